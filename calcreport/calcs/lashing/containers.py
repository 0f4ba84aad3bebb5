"""§3: containers that stand on a vehicle deck, held by twistlocks or stowed as a block. Lashed ones are cargoes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.lashing import conditions, guard_words, motion
from calcreport.calcs.lashing import container_words as words
from calcreport.calcs.lashing.cargo import record_mass
from calcreport.calcs.lashing.decks import Stowage
from calcreport.calcs.lashing.guards import LEAST_SHARE_OF_TYPE
from calcreport.calcs.lashing.model import STRENGTH, Container
from calcreport.calcs.lashing.rule_words import WITH_LEVELS_ANGLES, WITH_SLOW_ROLL
from calcreport.calcs.lashing.weather import Level
from calcreport.common.errors import refusal, suggestion
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_METHODS = GUIDELINE.clause("3 (2)")
_NO_GAP = Variable("s_a", Text("許容される隙間", "Gap allowed"), "m").constant("0", _METHODS)
_WIDEST, _LOWEST_CENTRE = 2.6, 0.6  # m. An ISO container is 2.438 m wide, and some 2.6 m high
_RATIO = Variable("u", Text("ツイストロックの力と許容値の比", "Ratio of a twistlock's load to its allowable"))

SHEAR = Formula(
    "Q = abs(F_y) / 2",
    Text("ツイストロック 1 個のせん断力", "Shear on one twistlock"),
    OWN_METHOD,
    "kN",
    why=Text(
        "遊びがあるため四隅のうち 2 個が受け持つものとし、摩擦は見込まない。",
        "With their play, two of the four are taken to bear, and no friction is counted.",
    ),
)
UPLIFT = Formula(
    "P = M_R / (2 * b_c)",
    Text("ツイストロック 1 個の引張力", "Tension in one twistlock"),
    OWN_METHOD,
    "kN",
    why=Text(
        "浮き上がる側の 2 個が転倒モーメントを受け持つ。", "The two on the rising side take the overturning moment."
    ),
    zero_if_negative=Text("式の値は負であり、浮き上がらないため 0 とする。", "It is negative: no corner rises."),
)
ALLOWABLE_SHEAR = Formula("Q_a = BL_s / S_F", Text("許容せん断力", "Allowable shear"), STRENGTH.adapted, "kN")
ALLOWABLE_UPLIFT = Formula("P_a = BL_t / S_F", Text("許容引張力", "Allowable tension"), STRENGTH.adapted, "kN")


@dataclass(frozen=True)
class Stowed:
    """A kind of container, with the ids of its decks."""

    sheet: Sheet
    given: Container
    conditions: tuple[Value | None, ...]
    w: Value
    barred: tuple[tuple[str, Level], ...] = ()  # each deck's id, with a level at which the twistlocks would not hold
    barred_in_slow_roll: tuple[str, ...] = ()  # the ids of the decks on which less GM would overload them

    @property
    def has_twistlocks(self) -> bool:
        return self.given.securing.word == "twistlocks"

    @property
    def decks(self) -> list[str]:
        return list(dict.fromkeys(map(str, self.given.decks)))


def record_container(sheet: Sheet, given: Container, stowages: Mapping[str, object]) -> Stowed:
    for key in given.decks:
        if key not in stowages:
            raise refusal(words.NO_SUCH_DECK, key.place, key=key, hint=suggestion(key, stowages))
    given.annotate(sheet)
    kind = sheet.given(given.type)
    w, most = record_mass(sheet, kind, given.mass)
    if w > most or w < LEAST_SHARE_OF_TYPE * most.number:
        doubt = guard_words.HEAVY_FOR_TYPE if w > most else guard_words.LIGHT_FOR_TYPE
        sheet.warn("w_type", doubt, w=w, most=most.figure, type=kind.wording)
    own = (
        (given.shear_breaking_load, given.tension_breaking_load)
        if given.applies("shear_breaking_load")
        else (given.gap, given.ship)
    )
    others = [sheet.given(each) for each in (given.width, given.cg_height, given.securing, *own) if each]
    given.warn_of_unused(sheet)
    if (b_c := sheet["b_c"]) > _WIDEST:
        sheet.warn("b_c_wide", words.TOO_WIDE, b_c=b_c.equation)
    if (h_c := sheet["h_c"]) < _LOWEST_CENTRE:
        sheet.warn("h_c_low", words.CENTRE_TOO_LOW, h_c=h_c.equation)
    return Stowed(sheet, given, (kind, w, None if most is w else most, *others), w)


def check_containers(
    sheet: Sheet,
    ship: motion.RollingShip,
    containers: list[Stowed],
    stowages: Mapping[str, Stowage],
    levels: Sequence[Level],
) -> list[Stowed]:
    """Gives them back with the weather in which each may not be carried."""
    checked = []
    sheet.heading(Text("直積みコンテナの固定", "Containers on the deck"))
    sheet.say(words.THREE_METHODS)
    columns = [(each.sheet.subject, each.conditions) for each in containers]
    conditions.tabulate(sheet, Text("コンテナの条件", "Conditions of the containers"), columns)
    for each in containers:
        sheet.heading(each.sheet.subject, 3)
        each.sheet.say(words.NEEDS[each.given.securing.word])
        places = _forces(each, ship, stowages)
        if each.has_twistlocks:
            _check_twistlocks(each.sheet, places)
        else:
            _check_block(each.sheet)
        tried = replace(each, barred=_try_levels(each, ship, places, levels))
        checked.append(replace(tried, barred_in_slow_roll=_try_slow_roll(tried, ship, places, levels)))
        sheet.include(each.sheet.written)
    return checked


def _forces(container: Stowed, ship: motion.RollingShip, stowages: Mapping[str, Stowage]) -> list[Sheet]:
    """The sheet of each deck, with the forces at its farthest corner."""
    places, rows = [], []
    for key in container.decks:
        deck = stowages[key]
        name = Text("{cargo}・{deck}", "{cargo}, {deck}").format(cargo=container.sheet.subject, deck=deck.sheet.subject)
        aside = container.sheet.part(key, name).unprinted()
        position = deck.at_worst_position(aside)
        forces = motion.forces_on_cargo(aside, ship)
        places.append(aside)
        rows.append((deck.sheet.subject, position.b, position.ell, forces.h, forces.F_y, forces.F_z, forces.M_R))
    columns = Text("甲板", "Deck"), *map(Text.symbol, ("b", "ell", "h", "F_y", "F_z", "M_R"))
    container.sheet.table(words.FORCES.of(container.sheet.subject), columns, rows, words.ON_FORCES)
    return places


def _check_twistlocks(sheet: Sheet, places: list[Sheet]) -> None:
    is_rated = sheet.get("BL_s") is not None
    allowed = [sheet.step(each) for each in (ALLOWABLE_SHEAR, ALLOWABLE_UPLIFT) if is_rated]
    for place in places:
        there = place.printed_with(sheet)
        if len(places) > 1:
            there.say(words.ON_DECK, case=place.subject)
        loads = there.step(SHEAR), there.step(UPLIFT)
        for key, load, limit in zip(("twistlock_shear", "twistlock_tension"), loads, allowed, strict=False):
            there.check(key, load.title, load, "<=", limit, STRENGTH.adapted)
    if not is_rated:
        sheet.not_checked("twistlocks", words.TWISTLOCK_STRENGTH, words.NOT_RATED, _METHODS, required=False)


def _try_levels(
    container: Stowed, ship: motion.RollingShip, places: Sequence[Sheet], levels: Sequence[Level]
) -> tuple[tuple[str, Level], ...]:
    """A level may exceed the statutory angles, and the manual lets the crew load up to the highest."""
    if not (levels and container.sheet.get("BL_s")):
        return ()
    ratios = [[_ratio_at(place, ship, level, WITH_LEVELS_ANGLES) for level in levels] for place in places]
    rows: list[list[Entry]] = [[place.subject, *row] for place, row in zip(places, ratios, strict=True)]
    columns = Text("ケース", "Case"), *(each.label for each in levels)
    container.sheet.table(_RATIO.title.of(Text("海象区分別", "by weather")), columns, rows, words.ON_LEVELS)
    by_deck = zip(container.decks, ratios, strict=True)
    return tuple((key, level) for key, row in by_deck for level, u in zip(levels, row, strict=True) if u > 1)


def _try_slow_roll(
    container: Stowed, ship: motion.RollingShip, places: Sequence[Sheet], levels: Sequence[Level]
) -> tuple[str, ...]:
    """The decks on which the twistlocks would fail in a slower roll, in weather that the manual allows."""
    barred = []
    for key, place in zip(container.decks, places, strict=True):
        if container.sheet.get("BL_s") and (slow := motion.with_slow_roll(place, place["h"])):
            ratios = [(each, _ratio_at(slow, ship, each, WITH_SLOW_ROLL)) for each in (None, *levels)]
            allowed = (u for each, u in ratios if (key, each) not in container.barred)
            if (u := max(allowed, key=lambda each: each.number)) > 1:
                container.sheet.say(words.WEAK_IN_SLOW_ROLL, case=place.subject, u=u)
                barred.append(key)
    return tuple(barred)


def _ratio_at(place: Sheet, ship: motion.RollingShip, level: Level | None, method: Text) -> Value:
    """With no level, it is at the statutory angles."""
    sheet = (place.part("weather").part(level.key) if level else place).unprinted()
    trial, angles = sheet.trial(sketch=True), level.angles if level else None
    trial.step(motion.TRANSVERSE_FORCE, bound=angles)
    motion.normal_force(trial, ship, angles)
    trial.step(motion.OVERTURNING_MOMENT)
    ratio = max(trial.step(SHEAR).si / trial["Q_a"].si, trial.step(UPLIFT).si / trial["P_a"].si)
    return sheet.solved(replace(_RATIO, key="utilisation"), ratio, method, OWN_METHOD, *trial.consulted)


def _check_block(sheet: Sheet) -> None:
    sheet.check("gap", sheet["s"].title, sheet["s"], "<=", sheet.given(_NO_GAP), _METHODS, words.ON_GAP)
    if sheet["ship"].is_one_of("new"):
        sheet.failed("method", sheet["securing"].title, words.NOT_FOR_NEW_SHIPS, _METHODS, sheet["ship"])
    else:
        sheet.warn("securing", words.A_STOPGAP)
