"""The factors of (9.2.6) and (9.2.9), given as numbers or looked up in the maker's tables."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from calcreport.calcs.berth.fender.clauses.particulars import Site
from calcreport.calcs.berth.fender.clauses.temperature import Temperatures
from calcreport.calcs.berth.fender.inputs import factors as keys
from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.calcs.berth.fender.text import factors as text
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import InputError, Place, Problems, refusal
from calcreport.common.origins import Default
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text, key_names
from calcreport.engine.formula import Formula
from calcreport.engine.lookup import Rows, extreme_up_to, look_up
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

_CLAUSE = PORT_STANDARD.clause("9.2.4 (9)")


@dataclass(frozen=True, eq=False)
class Influence:
    """One thing that changes a fender's performance, with its two factors. `key` names it in the project file."""

    key: str
    title: Text
    energy: Variable
    reaction: Variable


ANGLE = Influence(
    "angle",
    keys.ANGLE_FACTOR.title,
    Variable("C_aE", Text("吸収エネルギーの傾斜係数", "Angle factor for the energy")),
    Variable("C_aR", Text("反力の傾斜係数", "Angle factor for the reaction")),
)
VELOCITY = Influence(
    "velocity",
    keys.VELOCITY_FACTOR.title,
    Variable("C_vE", Text("吸収エネルギーの速度係数", "Velocity factor for the energy")),
    Variable("C_vR", Text("反力の速度係数", "Velocity factor for the reaction")),
)
TEMPERATURE = Influence(
    "temperature",
    keys.TEMPERATURE_FACTOR.title,
    Variable("C_tE", Text("吸収エネルギーの温度係数", "Temperature factor for the energy")),
    Variable("C_tR", Text("反力の温度係数", "Temperature factor for the reaction")),
)
AGEING = Influence(
    "ageing",
    keys.AGEING_FACTOR.title,
    Variable("C_gE", Text("吸収エネルギーの経年変化係数", "Ageing factor for the energy")),
    Variable("C_gR", Text("反力の経年変化係数", "Ageing factor for the reaction")),
)
_UNCAPPED = Variable("C_aR0", Text("反力の傾斜係数（メーカー値）", "Angle factor for the reaction (the maker's)"))

CAPPED_ANGLE_FACTOR = Formula(
    "C_aR = min(C_aR0, 1.0)", ANGLE.reaction.title, PORT_STANDARD.equation("9.2.9"), why=text.AT_MOST_ONE
)
STRAIN_RATE = Formula(
    "v_c = V_b / H",
    Text("防舷材の初期圧縮速度", "Initial strain rate of the fender"),
    DEFINITION,
    "%/s",
    key="strain_rate",
)
_TIME = Text("圧縮時間", "Time of compression")
COMPRESSION_TIME = Formula("t_c = delta_r * H / (k_d * V_b)", _TIME, OWN_METHOD, "s", key="compression_time")
COMPRESSION_TIME_BY_LENGTH = replace(COMPRESSION_TIME, equation="t_c = delta_r / (k_d * V_b)")


@dataclass(frozen=True)
class FactorTable:
    """The recorded rows of the maker's table for one influence, in rising order."""

    place: Place
    energy: Rows
    reaction: Rows

    @property
    def operands(self) -> Iterator[Value]:
        """All the traced values of the table."""
        return (each for row in (*self.energy, *self.reaction) for each in row)


FactorTables = Mapping[Influence, FactorTable]


class OutsideTableError(InputError):
    """The error that one model's strain rate or time of compression is outside the maker's table.

    A selection rejects that model and goes on, because another model may be inside the table.
    """


def collect_factors(berth: Berth, fender: Fender) -> dict[Influence, keys.Factor]:
    """Return the factors that are given, for pattern B or C. Refuse any that are missing or incomplete.

    Which factors are needed depends on the pattern, which is calculated. So no rule between keys can require them.
    """
    influences = (ANGLE, VELOCITY, TEMPERATURE, AGEING)
    factors: dict[Influence, keys.Factor] = {
        each: factor for each in influences if (factor := getattr(fender.factors, each.key, None))
    }
    problems = Problems()
    for each in (ANGLE, VELOCITY, TEMPERATURE):
        if each not in factors:
            place = fender.factors.place_of(each.key) if fender.factors else fender.place_of("factors")
            problems.add(text.FACTOR_NEEDED, place, title=each.title, name=each.key)
    for each, factor in factors.items():
        if not len(factor.energy) == len(factor.reaction) == (len(factor.at) or 1) or len(factor.at) == 1:
            problems.add(text.UNEVEN_LISTS, factor.place)
        key = {TEMPERATURE: "temperature", AGEING: "service_life"}.get(each)
        if factor.at and key and not getattr(berth, key):
            problems.add(text.TABLE_NEEDS_KEY, berth.place_of(key), title=each.title, key=key_names(key))
    problems.raise_any()
    return factors


def list_single_factors(factors: Mapping[Influence, keys.Factor]) -> list[Given]:
    """Return the factors that are single numbers, under their symbols, with any defaults that apply."""
    numbers: list[tuple[Given, Variable]] = []
    for each, factor in factors.items():
        if not factor.at:
            reaction = _UNCAPPED if each is ANGLE else each.reaction
            numbers += [(factor.energy[0], each.energy), (factor.reaction[0], reaction)]
    if AGEING not in factors:
        usual = keys.FACTOR.default("1.0", text.USUAL_AGEING, _CLAUSE)
        numbers += [(usual, AGEING.energy), (usual, AGEING.reaction)]
    named = [number.named(variable.symbol, variable.title) for number, variable in numbers]
    velocity = factors[VELOCITY]
    assert isinstance(velocity, keys.VelocityFactor)
    return [*named, velocity.deceleration_factor] if _is_by_time(velocity) else named


def _is_by_time(factor: keys.Factor) -> bool:
    """Return whether the factor is a table by compression time, and not by speed or strain rate."""
    return bool(factor.at) and factor.at[0].unit == "s"


def apply_single_factors(sheet: Sheet, site: Site, factors: Mapping[Influence, keys.Factor]) -> None:
    """Cap a single angle factor at 1.0, and warn of ignored ageing or an unused deceleration factor."""
    if AGEING not in factors and site.is_sensitive:
        sheet.warn("C_gR", text.AGEING_IGNORED, source=PORT_STANDARD.clause("9.2.4 (8)").label)
    velocity = factors[VELOCITY]
    assert isinstance(velocity, keys.VelocityFactor)
    if not (_is_by_time(velocity) or isinstance(velocity.deceleration_factor.origin, Default)):
        sheet.warn("k_d", text.DECELERATION_UNUSED)
    if not factors[ANGLE].at:
        _cap_angle_factor(sheet, sheet[_UNCAPPED.symbol])


def record_table(sheet: Sheet, influence: Influence, factor: keys.Factor) -> FactorTable:
    """Record the maker's table for one influence. Refuse rows that are out of order, or lack a needed zero."""
    part, problems = sheet.part(f"{influence.key}_table"), Problems()
    energy, reaction = [], []
    for index, (at, E, R) in enumerate(zip(factor.at, factor.energy, factor.reaction, strict=True), 1):
        symbol, title = ("t", _TIME) if at.unit == "s" else (at.variable.symbol, None)
        x = part.given(at.named(f"{symbol}_{index}", title))
        energy.append((x, part.given(E.named(f"{influence.energy.symbol}_{index}", influence.energy.title))))
        reaction.append((x, part.given(R.named(f"{influence.reaction.symbol}_{index}", influence.reaction.title))))
    if sheet.assume(energy[0][0] > energy[-1][0]):
        energy.reverse()
        reaction.reverse()
    for (before, _), (x, _) in pairwise(energy):
        if not (x.unit == before.unit and sheet.assume(before < x)):
            problems.add(text.ROWS_MUST_RISE, x.place, one=before, other=x)
    first = energy[0][0]
    if influence in (ANGLE, AGEING) and not sheet.assume(first <= 0):
        problems.add(text.MUST_BEGIN_AT_ZERO, first.place)
    problems.raise_any()
    return FactorTable(factor.place, energy, reaction)


def record_temperature_factors(sheet: Sheet, table: FactorTable, temperatures: Temperatures) -> None:
    """Look up and print the factor on the energy at the high temperature, and that on the reaction at the low."""
    sheet.say(text.WHICH_TEMPERATURE)
    _look_up(sheet, TEMPERATURE.energy, table.energy, temperatures.T_high)
    _look_up(sheet, TEMPERATURE.reaction, table.reaction, temperatures.T_low)


def record_angle_factors(ship: DesignShip, tables: FactorTables) -> None:
    """Record the worst angle factors up to the ship's berthing angle, if they are given as a table."""
    if table := tables.get(ANGLE):
        assert ship.theta, "every method that designs a fender has an angle"
        _cap_angle_factor(
            ship.sheet, record_worst_factors(ship.sheet, replace(ANGLE, reaction=_UNCAPPED), table, ship.theta)
        )


def record_velocity_factor(ship: DesignShip, variable: Variable, rows: Rows) -> None:
    """Look up a ship's velocity factor by strain rate, speed or time, as the table's unit says.

    Raise OutsideTableError if the model's strain rate or time is outside the table.
    """
    sheet = ship.sheet
    if rows[0][0].unit == "m/s":
        _look_up(sheet, variable, rows, ship.V_b)
        return
    formula = STRAIN_RATE
    if rows[0][0].unit == "s":
        if not (delta_r := sheet.get("delta_r")):
            raise refusal(text.TIME_NEEDS_DEFLECTION, rows[0][0].place)
        formula = COMPRESSION_TIME if delta_r.unit == "%" else COMPRESSION_TIME_BY_LENGTH
    x = sheet.get(formula.key) or sheet.step(formula)
    try:
        _look_up(sheet, variable, rows, x)
    except InputError as error:
        raise OutsideTableError(*error.problems) from None


def _look_up(sheet: Sheet, variable: Variable, rows: Rows, x: Value) -> Value:
    return look_up(sheet, variable.symbol, variable.title, rows, x, _CLAUSE)


def record_worst_factors(sheet: Sheet, influence: Influence, table: FactorTable, up_to: Value) -> Value:
    """Record the least factor on the energy and the greatest on the reaction, and return the latter.

    The table is searched from its first row to `up_to`, which is a berthing angle or a service life.
    """
    energy, reaction = influence.energy, influence.reaction
    extreme_up_to(sheet, "min", energy.symbol, energy.title, table.energy, up_to, _CLAUSE)
    return extreme_up_to(sheet, "max", reaction.symbol, reaction.title, table.reaction, up_to, _CLAUSE)


def _cap_angle_factor(sheet: Sheet, makers: Value) -> None:
    """Record the angle factor on the reaction, capped at 1.0, and warn if the maker's was more."""
    sheet.step(CAPPED_ANGLE_FACTOR, C_aR0=makers)
    if makers.number > 1:
        sheet.warn("C_aR", text.ANGLE_FACTOR_CUT, factor=makers)
