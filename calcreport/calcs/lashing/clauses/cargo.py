"""Annex 1: a cargo and its lashings, wherever it stands."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.lashing.clauses.tension import Arrangement
from calcreport.calcs.lashing.inputs import CONDITIONS, FITTING, MASS, Cargo, Group
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.errors import Place, Problems, refusal
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.trace.conditions import any_of
from calcreport.trace.values import Value

MASS_BY_TYPE = {"truck": "25", "chassis": "28", "chassis-relaxed": "36", "container-10ft": "10", "container-20ft": "24"}
_MASS_OF_TYPE = Variable("w_type", Text("法定・規格上の最大重量", "Legal or standard greatest mass"), "t")
_FRICTION = Variable("mu", Text("摩擦係数", "Coefficient of friction"))
_FRICTION_BY_CONTACT = {"rubber": "0.4", "steel": "0"}


@dataclass(frozen=True)
class LashingGroup:
    """The recorded values of one group of lashings, on one side of the cargo."""

    n: Value
    p_x: Value
    p_y: Value
    p_z: Value
    BL: Value
    BL_p: Value | None
    EA: Value | None
    fitting: Value

    @property
    def conditions(self) -> tuple[Value | None, ...]:
        """The group's values, in the order of its table. One that is not given is None."""
        return self.n, self.p_x, self.p_y, self.p_z, self.BL, self.BL_p, self.EA, self.fitting


@dataclass(frozen=True)
class LashedCargo:
    """The recorded values of a cargo and its lashings.

    `conditions` lists all that is given or prescribed for the cargo, apart from its lashings. No table shows a mass
    above `w_limit`, which is the cargo's own mass, or the greatest of its type if that is more.
    """

    conditions: tuple[Value | None, ...]
    w: Value
    w_limit: Value
    n_max: Value | None
    contact: Value
    mu: Value
    b_c: Value
    h_c: Value
    groups: dict[int, LashingGroup]
    arrangement: Arrangement
    is_container: bool

    @property
    def has_wrong_fitting(self) -> bool:
        """Whether any group has a hook on a cloverleaf, which halves its strength and fails."""
        return any(group.fitting.is_one_of("hook-on-cloverleaf") for group in self.groups.values())


def record_cargo(sheet: Sheet, cargo: Cargo) -> LashedCargo:
    """Record a cargo and its lashings. Refuse lashings that cannot hold it, or that the equations do not cover."""
    arrangement = _require_arrangement(cargo)
    cargo_type = sheet.given(cargo.type) if cargo.type else None
    w, w_type = record_mass(sheet, cargo_type, cargo.mass)
    w_limit = max(w_type, w, key=lambda each: each.number)
    contact = sheet.given(cargo.contact)
    mu = sheet.under(contact).given(_FRICTION.constant(_FRICTION_BY_CONTACT[cargo.contact.word], CONDITIONS))
    b_c, h_c = sheet.given(cargo.width), sheet.given(cargo.cg_height)
    position = [sheet.given(each) for each in (cargo.deck_height, cargo.transverse, cargo.longitudinal) if each]
    groups = {number: _record_group(sheet, each, number, arrangement) for number, each in enumerate(cargo.lashings, 1)}
    _require_holding(sheet, list(groups.values()), mu, cargo.place_of("lashings"))
    n_max = sheet.given(cargo.max_lashings) if cargo.max_lashings else None
    if n_max:
        for fewer in (groups[1].n, sheet["n_min"]):
            sheet.require(n_max >= fewer, text.MOST_UNDER_FEWEST, n_max.place, most=n_max, title=fewer.title, n=fewer)
    conditions = cargo_type, w, None if w_type is w else w_type, contact, mu, b_c, h_c, *position, n_max
    is_container = cargo.contact.word == "steel" or str(cargo_type).startswith("container")
    return LashedCargo(conditions, w, w_limit, n_max, contact, mu, b_c, h_c, groups, arrangement, is_container)


def record_mass(sheet: Sheet, cargo_type: Value | None, mass: Given | None) -> tuple[Value, Value]:
    """Record the mass that is checked, and the greatest of its type. With no type, the two are the same."""
    if not cargo_type:
        assert mass, "the model asks for a mass where there is no type"
        return (w := sheet.given(mass)), w
    of_type, most = sheet.under(cargo_type), MASS_BY_TYPE[str(cargo_type)]
    if mass:
        return sheet.given(mass), of_type.given(_MASS_OF_TYPE.constant(most, CONDITIONS))
    reason = text.GREATEST_MASS_OF_TYPE.format(type=cargo_type.wording)
    return (w := of_type.given(MASS.default(most, reason, CONDITIONS))), w


def _require_arrangement(cargo: Cargo) -> Arrangement:
    """Return how the lashings are arranged. Refuse no group, more than two, or a stiffness for only one of two."""
    place, stiffnesses = cargo.place_of("lashings"), [group.axial_stiffness is not None for group in cargo.lashings]
    if not cargo.lashings:
        raise refusal(text.NO_LASHINGS, place)
    if len(cargo.lashings) > 2:
        raise refusal(text.TOO_MANY_GROUPS, place)
    if any(stiffnesses) and not all(stiffnesses):
        raise refusal(text.ONE_STIFFNESS, place)
    return Arrangement(len(cargo.lashings), two_materials=stiffnesses == [True, True])


def _record_group(sheet: Sheet, group: Group, number: int, arrangement: Arrangement) -> LashingGroup:
    """Record and return the inputs of one group of lashings. `number` is 1 for side lashings and 2 for added ones."""

    def record(given: Given) -> Value:
        """The guideline numbers its symbols only where there are two groups: p_y, or p_1y and p_2y."""
        variable = given.variable
        base, _, subscript = variable.symbol.partition("_")
        key = f"{base}_{number}{subscript}"
        symbol = key if arrangement.has_two_groups else variable.symbol
        return sheet.given(given.named(symbol, arrangement.titled(variable.title, number), key))

    n, p_x, p_y, p_z, BL = map(record, (group.count, group.px, group.py, group.pz, group.breaking_load))
    BL_p, EA = (record(each) if each else None for each in (group.point_breaking_load, group.axial_stiffness))
    chosen, title = group.fitting, arrangement.titled(FITTING.title, number)
    fitting = sheet.word(f"fitting_{number}", title, chosen.word, chosen.wording, chosen.origin)
    return LashingGroup(n, p_x, p_y, p_z, BL, BL_p, EA, fitting)


def _require_holding(sheet: Sheet, groups: Sequence[LashingGroup], mu: Value, place: Place | None) -> None:
    """Refuse lashings whose directions cannot stop tipping or sliding, or cannot share the load."""
    problems = Problems()
    rises = sheet.assume(any_of(group.p_z > 0 for group in groups))
    spreads = sheet.assume(any_of(group.p_y > 0 for group in groups))
    if not rises:
        problems.add(text.LIES_FLAT, place)
    if not spreads and not sheet.assume(mu > 0):
        problems.add(text.NOTHING_STOPS_SLIDING, place)
    elif not spreads and len(groups) == 2:
        problems.add(text.CANNOT_SHARE, place)
    if rises and not all((group.p_y > 0) | (group.p_z > 0) for group in groups):  # each is assumed above
        problems.add(text.HOLDS_NOTHING, place)
    problems.raise_any()
