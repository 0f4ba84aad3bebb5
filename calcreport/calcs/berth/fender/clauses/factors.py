"""The factors of (9.2.6) and (9.2.9), given as numbers or looked up in the maker's tables."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from calcreport.calcs.berth.fender.clauses.site import Site
from calcreport.calcs.berth.fender.clauses.temperature import Temperatures
from calcreport.calcs.berth.fender.inputs.factors import FACTOR, Factor, VelocityFactor
from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.calcs.berth.fender.text import factors as words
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
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_CLAUSE = PORT_STANDARD.clause("9.2.4 (9)")


@dataclass(frozen=True)
class FactorName:
    name: str
    title: Text


@dataclass(frozen=True)
class Influence:
    """`key` is the project file's."""

    key: str
    title: Text
    energy: FactorName
    reaction: FactorName


ANGLE = Influence(
    "angle",
    Text("傾斜係数", "Angle factor"),
    FactorName("C_aE", Text("吸収エネルギーの傾斜係数", "Angle factor for the energy")),
    FactorName("C_aR", Text("反力の傾斜係数", "Angle factor for the reaction")),
)
VELOCITY = Influence(
    "velocity",
    Text("速度係数", "Velocity factor"),
    FactorName("C_vE", Text("吸収エネルギーの速度係数", "Velocity factor for the energy")),
    FactorName("C_vR", Text("反力の速度係数", "Velocity factor for the reaction")),
)
TEMPERATURE = Influence(
    "temperature",
    Text("温度係数", "Temperature factor"),
    FactorName("C_tE", Text("吸収エネルギーの温度係数", "Temperature factor for the energy")),
    FactorName("C_tR", Text("反力の温度係数", "Temperature factor for the reaction")),
)
AGEING = Influence(
    "ageing",
    Text("経年変化係数", "Ageing factor"),
    FactorName("C_gE", Text("吸収エネルギーの経年変化係数", "Ageing factor for the energy")),
    FactorName("C_gR", Text("反力の経年変化係数", "Ageing factor for the reaction")),
)
_UNCAPPED = FactorName("C_aR0", Text("反力の傾斜係数（メーカー値）", "Angle factor for the reaction (the maker's)"))

CAPPED_ANGLE_FACTOR = Formula(
    "C_aR = min(C_aR0, 1.0)",
    ANGLE.reaction.title,
    PORT_STANDARD.equation("9.2.9"),
    why=Text("最大は 1.0 とする。", "It is at most 1.0."),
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
    place: Place
    energy: Rows
    reaction: Rows

    @property
    def operands(self) -> Iterator[Value]:
        return (each for row in (*self.energy, *self.reaction) for each in row)


FactorTables = Mapping[Influence, FactorTable]


class OutsideTableError(InputError):
    """This model's strain rate or time of compression is outside the table. Another's may not be."""


def given_factors(berth: Berth, fender: Fender) -> dict[Influence, Factor]:
    """Which are needed hangs on the pattern, so no rule between keys can say."""
    influences = (ANGLE, VELOCITY, TEMPERATURE, AGEING)
    factors: dict[Influence, Factor] = {
        each: factor for each in influences if (factor := getattr(fender.factors, each.key, None))
    }
    problems = Problems()
    for each in (ANGLE, VELOCITY, TEMPERATURE):
        if each not in factors:
            place = fender.factors.place_of(each.key) if fender.factors else fender.place_of("factors")
            problems.add(words.FACTOR_NEEDED, place, title=each.title, name=each.key)
    for each, factor in factors.items():
        if not len(factor.energy) == len(factor.reaction) == (len(factor.at) or 1) or len(factor.at) == 1:
            problems.add(words.UNEVEN_LISTS, factor.place)
        key = {TEMPERATURE: "temperature", AGEING: "service_life"}.get(each)
        if factor.at and key and not getattr(berth, key):
            problems.add(words.TABLE_NEEDS_KEY, berth.place_of(key), title=each.title, key=key_names(key))
    problems.raise_any()
    return factors


def plain_numbers(factors: Mapping[Influence, Factor]) -> list[Given]:
    """The factors that need no table."""
    numbers: list[tuple[Given, FactorName]] = []
    for each, factor in factors.items():
        if not factor.at:
            reaction = _UNCAPPED if each is ANGLE else each.reaction
            numbers += [(factor.energy[0], each.energy), (factor.reaction[0], reaction)]
    if AGEING not in factors:
        usual = FACTOR.default("1.0", words.USUAL_AGEING, _CLAUSE)
        numbers += [(usual, AGEING.energy), (usual, AGEING.reaction)]
    named = [number.named(symbol.name, symbol.title) for number, symbol in numbers]
    velocity = factors[VELOCITY]
    assert isinstance(velocity, VelocityFactor)
    return [*named, velocity.deceleration_factor] if _is_by_time(velocity) else named


def _is_by_time(factor: Factor) -> bool:
    return bool(factor.at) and factor.at[0].unit == "s"


def review_numbers(sheet: Sheet, site: Site, factors: Mapping[Influence, Factor]) -> None:
    if AGEING not in factors and site.is_sensitive:
        sheet.warn("C_gR", words.AGEING_IGNORED, source=PORT_STANDARD.clause("9.2.4 (8)").label)
    velocity = factors[VELOCITY]
    assert isinstance(velocity, VelocityFactor)
    if not (_is_by_time(velocity) or isinstance(velocity.deceleration_factor.origin, Default)):
        sheet.warn("k_d", words.DECELERATION_UNUSED)
    if not factors[ANGLE].at:
        _cap(sheet, sheet[_UNCAPPED.name])


def record_table(sheet: Sheet, influence: Influence, factor: Factor) -> FactorTable:
    part, problems = sheet.part(f"{influence.key}_table"), Problems()
    energy, reaction = [], []
    for index, (at, E, R) in enumerate(zip(factor.at, factor.energy, factor.reaction, strict=True), 1):
        symbol, title = ("t", _TIME) if at.unit == "s" else (at.variable.symbol, None)
        x = part.given(at.named(f"{symbol}_{index}", title))
        energy.append((x, part.given(E.named(f"{influence.energy.name}_{index}", influence.energy.title))))
        reaction.append((x, part.given(R.named(f"{influence.reaction.name}_{index}", influence.reaction.title))))
    if sheet.assume(energy[0][0] > energy[-1][0]):
        energy.reverse()
        reaction.reverse()
    for (before, _), (x, _) in pairwise(energy):
        if not (x.unit == before.unit and sheet.assume(before < x)):
            problems.add(words.ROWS_MUST_RISE, x.place, one=before, other=x)
    first = energy[0][0]
    if influence in (ANGLE, AGEING) and not sheet.assume(first <= 0):
        problems.add(words.MUST_BEGIN_AT_ZERO, first.place)
    problems.raise_any()
    return FactorTable(factor.place, energy, reaction)


def temperature_factors(sheet: Sheet, table: FactorTable, temperatures: Temperatures) -> None:
    sheet.say(words.WHICH_TEMPERATURE)
    _look_up(sheet, TEMPERATURE.energy, table.energy, temperatures.T_high)
    _look_up(sheet, TEMPERATURE.reaction, table.reaction, temperatures.T_low)


def ageing_factors(sheet: Sheet, table: FactorTable, service_life: Value) -> None:
    _worst(sheet, AGEING, table, service_life)


def angle_factors(ship: DesignShip, tables: FactorTables) -> None:
    if table := tables.get(ANGLE):
        assert ship.theta, "every method that designs a fender has an angle"
        _cap(ship.sheet, _worst(ship.sheet, replace(ANGLE, reaction=_UNCAPPED), table, ship.theta))


def velocity_factor(ship: DesignShip, symbol: FactorName, rows: Rows) -> None:
    """By strain rate, by speed or by time, as the table's unit says."""
    sheet = ship.sheet
    if rows[0][0].unit == "m/s":
        _look_up(sheet, symbol, rows, ship.V_b)
        return
    formula = STRAIN_RATE
    if rows[0][0].unit == "s":
        if not (delta_r := sheet.get("delta_r")):
            raise refusal(words.TIME_NEEDS_DEFLECTION, rows[0][0].place)
        formula = COMPRESSION_TIME if delta_r.unit == "%" else COMPRESSION_TIME_BY_LENGTH
    x = sheet.get(formula.key) or sheet.step(formula)
    try:
        _look_up(sheet, symbol, rows, x)
    except InputError as error:
        raise OutsideTableError(*error.problems) from None


def _look_up(sheet: Sheet, symbol: FactorName, rows: Rows, x: Value) -> Value:
    return look_up(sheet, symbol.name, symbol.title, rows, x, _CLAUSE)


def _worst(sheet: Sheet, influence: Influence, table: FactorTable, up_to: Value) -> Value:
    """Records the least factor on the energy and the greatest on the reaction, and gives the latter."""
    energy, reaction = influence.energy, influence.reaction
    extreme_up_to(sheet, "min", energy.name, energy.title, table.energy, up_to, _CLAUSE)
    return extreme_up_to(sheet, "max", reaction.name, reaction.title, table.reaction, up_to, _CLAUSE)


def _cap(sheet: Sheet, makers: Value) -> None:
    sheet.step(CAPPED_ANGLE_FACTOR, C_aR0=makers)
    if makers.number > 1:
        sheet.warn("C_aR", words.ANGLE_FACTOR_CUT, factor=makers)
