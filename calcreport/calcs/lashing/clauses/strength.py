"""Annex 2 (3): the allowable load of a lashing, and the checks of its tensions."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from calcreport.calcs.lashing.clauses.cargo import LashedCargo
from calcreport.calcs.lashing.clauses.tension import (
    MODES,
    Arrangement,
    ByGroup,
    Mode,
    calculate_tensions,
    record_cross_checks,
)
from calcreport.calcs.lashing.inputs import PROPER_USE, STRENGTH
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.sources import DEFINITION, GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check, Value


@cache
def length(group: int) -> Formula:
    """Return the formula for the length of a lashing in this group."""
    return Formula(
        f"p = sqrt(p_{group}x**2 + p_{group}y**2 + p_{group}z**2)",
        Text("固縛装置の長さ", "Length of a lashing"),
        GEOMETRY,
        "m",
    )


def weakest_link(group: int, has_points: bool) -> str:
    """Return the expression for a group's breaking load: the lashing's, or its points' if that is given and less."""
    return f"min(BL_{group}, BL_{group}p)" if has_points else f"BL_{group}"


@cache
def allowable_load(group: int, has_wrong_fitting: bool, has_points: bool = False) -> Formula:
    """Return the formula for a group's allowable load, which a wrong fitting halves."""
    title, link = Text("固縛装置の許容荷重", "Allowable load of a lashing"), weakest_link(group, has_points)
    why = text.WEAKEST_LINK if has_points else BLANK
    if not has_wrong_fitting:
        return Formula(f"T_a = {link} / S_F", title, STRENGTH.adapted if has_points else STRENGTH, "kN", why=why)
    return Formula(f"T_a = 0.5 * {link} / S_F", title, PROPER_USE, "kN", why=text.HALF_STRENGTH + why)


@cache
def utilisation(groups: int) -> Formula:
    """Return the formula for the greatest ratio of tension to allowable load, over all groups and modes."""
    ratios = ", ".join(f"T_{group}_{mode} / T_a{group}" for group in range(1, groups + 1) for mode in MODES)
    return Formula(
        f"u = max({ratios})",
        Text("張力と許容荷重の比の最大値", "Greatest ratio of tension to allowable load"),
        DEFINITION,
        key="utilisation",
    )


@dataclass(frozen=True)
class ModeResult:
    """The tensions and checks against tipping or against sliding. `elastic` is empty unless there are two groups."""

    T: ByGroup
    checks: dict[int, Check]
    elastic: ByGroup


def calculate_allowable_loads(sheet: Sheet, cargo: LashedCargo) -> ByGroup:
    """Calculate each group's length and allowable load, and return the loads. A wrong fitting is a failed check."""
    arrangement = cargo.arrangement

    def step(on: Sheet, formula: Formula, key: str, number: int) -> Value:
        symbol = key if arrangement.has_two_groups else formula.symbol
        return on.step(formula, key=key, symbol=symbol, title=arrangement.titled(formula.title, number))

    T_a = {}
    for number, group in cargo.groups.items():
        has_wrong_fitting = bool(group.fitting.is_one_of("hook-on-cloverleaf"))
        step(sheet, length(number), f"p_{number}", number)
        formula = allowable_load(number, has_wrong_fitting, group.BL_p is not None)
        T_a[number] = step(sheet.under(group.fitting), formula, f"T_a{number}", number)
        if has_wrong_fitting:
            sheet.failed(f"fitting_{number}", group.fitting.title, text.WRONG_FITTING, PROPER_USE, group.fitting)
    return T_a


def note_unchecked_points(sheet: Sheet, cargoes: Iterable[tuple[Text, LashedCargo]]) -> None:
    """Record the lashing points as not checked, for the cargoes that do not give their breaking load."""
    if names := [name for name, cargo in cargoes if not all(group.BL_p for group in cargo.groups.values())]:
        title, reason = Text("固縛点の強度", "Strength of the lashing points"), text.POINTS_NOT_GIVEN
        sheet.not_checked("points", title, reason.format(cargoes=Text.listed(names)), PROPER_USE, required=False)


def check_strength(
    sheet: Sheet, arrangement: Arrangement, T_a: ByGroup, with_cross_checks: bool
) -> dict[Mode, ModeResult]:
    """Check each group against tipping and sliding, and warn where an elastic share exceeds the allowable load.

    Return the tensions and the checks of each mode. `with_cross_checks` also records the steps that confirm the
    tensions.
    """
    by_mode = {}
    for mode, title in MODES.items():
        T = calculate_tensions(sheet, arrangement, mode)
        if with_cross_checks:
            record_cross_checks(sheet, arrangement, mode, T)
        checks = {
            group: sheet.check(
                f"{mode}_{group}", arrangement.titled(title, group), T[group], "<=", T_a[group], STRENGTH
            )
            for group in T
        }
        by_mode[mode] = ModeResult(T, checks, calculate_tensions(sheet, arrangement, mode, elastic=True))
    for mode, strength in by_mode.items():
        for group, T_e in strength.elastic.items():
            if T_e > T_a[group]:
                sheet.warn(
                    f"T_{group}_{mode}_elastic", text.ELASTIC_SHARE_TOO_GREAT, title=T_e.title, T=T_e, T_a=T_a[group]
                )
    return by_mode


def calculate_utilisation(trial: Sheet, arrangement: Arrangement) -> Value:
    """Calculate the greatest ratio of tension to allowable load from the forces on a trial, with no checks."""
    for mode in MODES:
        calculate_tensions(trial, arrangement, mode)
    return trial.step(utilisation(arrangement.group_count))
