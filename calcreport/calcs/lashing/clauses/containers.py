"""Guideline §3: containers on a vehicle deck, held by twistlocks or as a block. A lashed one is a cargo."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.kind import warn_of_unused
from calcreport.calcs.lashing.clauses import motion
from calcreport.calcs.lashing.clauses.cargo import record_mass
from calcreport.calcs.lashing.clauses.weather import RecordedLevel
from calcreport.calcs.lashing.inputs import STRENGTH, Container
from calcreport.calcs.lashing.text import containers as text
from calcreport.calcs.lashing.text import rules as rule_text
from calcreport.calcs.lashing.warnings.contradictions import describe_mass_unlike_type, warn_of_container_size
from calcreport.common.errors import refusal, suggestion
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_METHODS = GUIDELINE.clause("3 (2)")
_NO_GAP = Variable("s_a", Text("許容される隙間", "Gap allowed"), "m").constant("0", _METHODS)
TWISTLOCK_RATIO = Variable("u", Text("ツイストロックの力と許容値の比", "Ratio of a twistlock's load to its allowable"))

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
class StowedContainer:
    """A recorded kind of container, with the decks and the weather in which it may not be carried."""

    sheet: Sheet
    given: Container
    conditions: tuple[Value | None, ...]
    w: Value
    barred: tuple[
        tuple[str, RecordedLevel], ...
    ] = ()  # each deck's id, with a level at which the twistlocks would not hold
    barred_in_slow_roll: tuple[str, ...] = ()  # the ids of the decks on which less GM would overload them

    @property
    def has_twistlocks(self) -> bool:
        """Whether the container is held by twistlocks, and not by block stowage."""
        return self.given.securing.word == "twistlocks"

    @property
    def decks(self) -> list[str]:
        """The ids of the decks that carry the container, each once."""
        return list(dict.fromkeys(map(str, self.given.decks)))


def record_container(sheet: Sheet, given: Container, stowages: Mapping[str, object]) -> StowedContainer:
    """Record a container, and warn of an unlikely mass or size. Refuse a deck that does not exist.

    The engineer's notes are printed, and keys that do not apply are warned of.
    """
    for key in given.decks:
        if key not in stowages:
            raise refusal(text.NO_SUCH_DECK, key.place, key=key, hint=suggestion(key, stowages))
    given.annotate(sheet)
    kind = sheet.given(given.type)
    w, most = record_mass(sheet, kind, given.mass)
    if message := describe_mass_unlike_type(w, most.number):
        sheet.warn("w_type", message, w=w, most=most.figure, type=kind.wording)
    own = (
        (given.shear_breaking_load, given.tension_breaking_load)
        if given.applies("shear_breaking_load")
        else (given.gap, given.ship)
    )
    others = [sheet.given(each) for each in (given.width, given.cg_height, given.securing, *own) if each]
    warn_of_unused(sheet, given)
    warn_of_container_size(sheet)
    return StowedContainer(sheet, given, (kind, w, None if most is w else most, *others), w)


def check_twistlocks(sheet: Sheet, places: list[Sheet]) -> None:
    """Calculate and print the loads on a twistlock on each deck, and check them against its allowable loads.

    `places` has the container's sheet for each deck. Without the breaking loads, the strength is recorded as not
    checked.
    """
    is_rated = sheet.get("BL_s") is not None
    allowed = [sheet.step(each) for each in (ALLOWABLE_SHEAR, ALLOWABLE_UPLIFT) if is_rated]
    for place in places:
        there = place.printed_with(sheet)
        if len(places) > 1:
            there.say(text.ON_DECK, case=place.subject)
        loads = there.step(SHEAR), there.step(UPLIFT)
        for key, load, limit in zip(("twistlock_shear", "twistlock_tension"), loads, allowed, strict=False):
            there.check(key, load.title, load, "<=", limit, STRENGTH.adapted)
    if not is_rated:
        sheet.not_checked("twistlocks", text.TWISTLOCK_STRENGTH, text.NOT_RATED, _METHODS, required=False)


def find_decks_barred_in_slow_roll(
    container: StowedContainer, ship: motion.RollingShip, places: Sequence[Sheet], levels: Sequence[RecordedLevel]
) -> tuple[str, ...]:
    """Return and print the decks on which a slower roll would overload the twistlocks, in weather that is allowed.

    The ratios are recorded, and the decks are returned by their ids. There are none if the breaking loads are not
    given.
    """
    barred = []
    for key, place in zip(container.decks, places, strict=True):
        if container.sheet.get("BL_s") and (slow := motion.with_slow_roll(place, place["h"])):
            ratios = [
                (each, record_twistlock_ratio(slow, ship, each, rule_text.WITH_SLOW_ROLL)) for each in (None, *levels)
            ]
            allowed = (u for each, u in ratios if (key, each) not in container.barred)
            if (u := max(allowed, key=lambda each: each.number)) > 1:
                container.sheet.say(text.WEAK_IN_SLOW_ROLL, case=place.subject, u=u)
                barred.append(key)
    return tuple(barred)


def record_twistlock_ratio(place: Sheet, ship: motion.RollingShip, level: RecordedLevel | None, method: Text) -> Value:
    """Record a twistlock's greater ratio, of shear or tension, at a level's angles, or the statutory ones for None."""
    sheet = (place.part("weather").part(level.key) if level else place).unprinted()
    trial, angles = sheet.trial(sketch=True), level.angles if level else None
    trial.step(motion.TRANSVERSE_FORCE, bound=angles)
    motion.calculate_normal_force(trial, ship, angles)
    trial.step(motion.OVERTURNING_MOMENT)
    ratio = max(trial.step(SHEAR).si / trial["Q_a"].si, trial.step(UPLIFT).si / trial["P_a"].si)
    return sheet.solved(replace(TWISTLOCK_RATIO, key="utilisation"), ratio, method, OWN_METHOD, *trial.consulted)


def check_block_stowage(sheet: Sheet) -> None:
    """Check that block stowage leaves no gap. It fails on a new ship, and gets a warning on an existing one."""
    sheet.check("gap", sheet["s"].title, sheet["s"], "<=", sheet.given(_NO_GAP), _METHODS, text.ON_GAP)
    if sheet["ship"].is_one_of("new"):
        sheet.failed("method", sheet["securing"].title, text.NOT_FOR_NEW_SHIPS, _METHODS, sheet["ship"])
    else:
        sheet.warn("securing", text.A_STOPGAP)
