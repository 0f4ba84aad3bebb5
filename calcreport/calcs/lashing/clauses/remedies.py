"""Guideline §2 (2): what would make the lashings hold, which is more of them, stronger ones or a lighter cargo."""

import itertools
import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.lashing.clauses.motion import RollingShip, calculate_forces
from calcreport.calcs.lashing.clauses.strength import weakest_link
from calcreport.calcs.lashing.clauses.tension import MODES, Arrangement, ByGroup, calculate_tensions, find_peak_counts
from calcreport.calcs.lashing.inputs import COUNT, MASS
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import rounded_down, rounded_up
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

MOST_LASHINGS = 200  # more are no remedy

REMEDIES = GUIDELINE.clause("2 (2)").adapted
NUMBER_NEEDED = Variable(
    "n_req", Text("必要な固縛装置の本数（片側）", "Number of lashings needed a side"), key="n_required", whole=True
)

NUMBER_OF_ONE_GROUP = Formula(
    "n_req = max(ceil(n_1 * utilisation), 1)",
    NUMBER_NEEDED.title,
    REMEDIES,
    why=Text(
        "張力は本数に反比例する（ceil は切上げ）。", "Tension falls in proportion to the number (ceil rounds up)."
    ),
    key="n_required",
    whole=True,
)
GREATEST_MASS = Formula(
    "w_max = w / utilisation",
    Text("現在の固縛で保持できる最大の質量", "Greatest mass that the present lashings hold"),
    REMEDIES,
    "t",
    why=Text("張力は質量に比例する。", "Tension rises in proportion to the mass."),
)


@dataclass(frozen=True)
class MassHeld:
    """The greatest mass that the present lashings hold. `w_max` is None where they are slack, and set no limit."""

    w_max: Value | None
    figure: str = ""  # w_max as it is printed


@cache
def breaking_load_needed(group: int, groups: int, has_points: bool = False) -> Formula:
    """Return the formula for the breaking load that a group needs with its present number.

    With two groups it covers the elastic share too, or it would invite a cross lashing too weak to hold.
    """
    symbols = ", ".join(f"T_{group}_{mode}{share}" for share in ("", "_elastic")[:groups] for mode in MODES)
    elastic = Text("弾性分担の張力も満足する値とする。", "It covers the elastic share as well.")
    return Formula(
        f"BL_req = {weakest_link(group, has_points)} * (max({symbols}) / T_a{group})",
        Text("現在の本数で必要な破断荷重", "Breaking load needed with the present number"),
        REMEDIES,
        "kN",
        why=(elastic if groups == 2 else BLANK) + (text.ROUNDED_UP_LATER if group == 1 else BLANK),
        key=f"BL_{group}_required",
    )


def find_number_needed(sheet: Sheet, arrangement: Arrangement, T_a: ByGroup) -> Value | None:
    """Record, print and return the least number of side lashings that passes, as does every greater number.

    If there is no such number up to MOST_LASHINGS, print a sentence that says so and return None.
    """
    if arrangement.group_count == 1:
        return sheet.step(NUMBER_OF_ONE_GROUP)
    search = sheet.trial(sketch=True)

    @cache
    def passes(count: int) -> bool:
        return all(T_a[group] >= T for each in _shares_with(search, arrangement, count) for group, T in each.items())

    if count := _least_from_which_all_pass(passes, find_peak_counts(search, arrangement)):
        return sheet.solved(NUMBER_NEEDED, count, text.EVERY_GREATER_PASSES, REMEDIES, *search.consulted, *T_a.values())
    sheet.say(text.NO_NUMBER_PASSES, most=MOST_LASHINGS)
    return None


def print_tensions_with_number(sheet: Sheet, arrangement: Arrangement, n_req: Value) -> None:
    """Print the greatest tensions with `n_req` side lashings, since a number found by search has no equation."""
    shares = list(_shares_with(sheet, arrangement, int(n_req.number)))
    greatest = {
        group: max((each[group] for each in shares), key=lambda T: T.number) for group in arrangement.group_numbers
    }
    listed = Text.listed(arrangement.titled(Text.literal(str(T)), group) for group, T in greatest.items())
    sheet.say(text.WITH_NUMBER_NEEDED, n=n_req, tensions=listed)


def _shares_with(sheet: Sheet, arrangement: Arrangement, count: int) -> Iterator[ByGroup]:
    """Yield the tensions that `count` side lashings would give in each mode, elastic and by the guideline."""
    trial = sheet.trial(sketch=sheet.ledger.is_sketch).part("trial")
    trial.given(COUNT.constant(str(count), REMEDIES).named("n_1"))
    return (calculate_tensions(trial, arrangement, mode, elastic) for elastic in (True, False) for mode in MODES)


def _least_from_which_all_pass(passes: Callable[[int], bool], peaks: Iterable[float]) -> int | None:
    """Return the least count from which every greater one passes, or None if it is above MOST_LASHINGS.

    Every tension falls as the number grows, except T_1 before its peak. So above the last number that fails beside a
    peak, each number that passes is followed only by others that do.
    """
    beside = {max(whole(peak), 1) for peak in peaks for whole in (math.floor, math.ceil)}
    failing = max((count for count in beside if not passes(count)), default=0)
    step = 1
    while failing < MOST_LASHINGS:
        tried = min(failing + step, MOST_LASHINGS)
        if passes(tried):
            return bisect_left(range(tried), True, lo=failing + 1, key=passes)
        failing, step = tried, 2 * step
    return None


def calculate_greatest_mass(sheet: Sheet, u: Value) -> Value | None:
    """Calculate and print the greatest mass that the present lashings hold.

    If they are slack, they set no limit: print a sentence that says so and return None.
    """
    if sheet.assume(u > 0):
        return sheet.step(GREATEST_MASS)
    sheet.say(text.NO_LIMIT_ON_MASS)
    return None


def calculate_breaking_loads_needed(sheet: Sheet, arrangement: Arrangement) -> ByGroup:
    """Calculate the breaking load that each group needs with its present number."""
    BL_req = {}
    for group in arrangement.group_numbers:
        formula = breaking_load_needed(group, arrangement.group_count, sheet.get(f"BL_{group}p") is not None)
        symbol = f"BL_{group}_req" if arrangement.has_two_groups else formula.symbol
        BL_req[group] = sheet.step(
            formula, key=formula.key, symbol=symbol, title=arrangement.titled(formula.title, group)
        )
    return BL_req


def round_mass_down(
    sheet: Sheet, w_max: Value | None, ship: RollingShip, arrangement: Arrangement, T_a: ByGroup
) -> MassHeld:
    """Return `w_max` with its figure in tonnes, rounded down so that it passes at the position last recorded.

    If `w_max` is None, as it is for slack lashings, the result has no mass and no figure.
    """
    if not w_max:
        return MassHeld(None)

    def passes(figure: str) -> bool:
        trial = sheet.trial().part("lighter")
        trial.given(MASS.constant(figure.replace(",", ""), REMEDIES))
        calculate_forces(trial, ship)
        return all(
            T_a[group] >= T for mode in MODES for group, T in calculate_tensions(trial, arrangement, mode).items()
        )

    # Rounded at each step, tension is not quite in proportion to the mass.
    figures = (rounded_down(w_max.number * 0.999**step, 1) for step in itertools.count())
    return MassHeld(w_max, next(each for each in figures if not sheet.ledger.stepwise or passes(each)))


def load_figures(BL_req: Value) -> tuple[str, str]:
    """Return a breaking load in kN and in tf, by which lashings are sold. Both are rounded up, so that they pass."""
    return rounded_up(BL_req.number, 1), rounded_up(BL_req.to("tf"), 1)
