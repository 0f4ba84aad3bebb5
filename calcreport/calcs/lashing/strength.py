"""Annex 2 (3): the allowable load of a lashing, and the checks of its tensions."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from calcreport.calcs.lashing import words
from calcreport.calcs.lashing.cargo import LashedCargo
from calcreport.calcs.lashing.model import (
    PROPER_USE,
    STRENGTH,
)
from calcreport.calcs.lashing.tension import MODES, Arrangement, ByGroup, Mode, cross_check, elastic_shares, tensions
from calcreport.common.sources import DEFINITION, GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check, Value


@cache
def length(group: int) -> Formula:
    return Formula(
        f"p = sqrt(p_{group}x**2 + p_{group}y**2 + p_{group}z**2)",
        Text("固縛装置の長さ", "Length of a lashing"),
        GEOMETRY,
        "m",
    )


def weakest_link(group: int, has_points: bool) -> str:
    return f"min(BL_{group}, BL_{group}p)" if has_points else f"BL_{group}"


@cache
def allowable_load(group: int, is_misfitted: bool, has_points: bool = False) -> Formula:
    title, link = Text("固縛装置の許容荷重", "Allowable load of a lashing"), weakest_link(group, has_points)
    why = words.WEAKEST_LINK if has_points else BLANK
    if not is_misfitted:
        return Formula(f"T_a = {link} / S_F", title, STRENGTH.adapted if has_points else STRENGTH, "kN", why=why)
    return Formula(f"T_a = 0.5 * {link} / S_F", title, PROPER_USE, "kN", why=words.HALF_STRENGTH + why)


@cache
def utilisation(groups: int) -> Formula:
    ratios = ", ".join(f"T_{group}_{mode} / T_a{group}" for group in range(1, groups + 1) for mode in MODES)
    return Formula(
        f"u = max({ratios})",
        Text("張力と許容荷重の比の最大値", "Greatest ratio of tension to allowable load"),
        DEFINITION,
        key="utilisation",
    )


@dataclass(frozen=True)
class Strength:
    """Against one mode. Only two groups have an `elastic` share."""

    T: ByGroup
    checks: dict[int, Check]
    elastic: ByGroup


def allowable_loads(sheet: Sheet, cargo: LashedCargo) -> ByGroup:
    """Also records each group's length, which the tensions need, and fails a wrong fitting."""
    arrangement = cargo.arrangement

    def step(on: Sheet, formula: Formula, key: str, number: int) -> Value:
        symbol = key if arrangement.groups == 2 else formula.symbol
        return on.step(formula, key=key, symbol=symbol, title=arrangement.titled(formula.title, number))

    T_a = {}
    for number, group in cargo.groups.items():
        is_misfitted = bool(group.fitting.is_one_of("hook-on-cloverleaf"))
        step(sheet, length(number), f"p_{number}", number)
        formula = allowable_load(number, is_misfitted, group.BL_p is not None)
        T_a[number] = step(sheet.under(group.fitting), formula, f"T_a{number}", number)
        if is_misfitted:
            sheet.failed(f"fitting_{number}", group.fitting.title, words.WRONG_FITTING, PROPER_USE, group.fitting)
    return T_a


def note_unchecked_points(sheet: Sheet, cargoes: Iterable[tuple[Text, LashedCargo]]) -> None:
    if names := [name for name, cargo in cargoes if not all(group.BL_p for group in cargo.groups.values())]:
        title, reason = Text("固縛点の強度", "Strength of the lashing points"), words.POINTS_NOT_GIVEN
        sheet.not_checked("points", title, reason.format(cargoes=Text.listed(names)), PROPER_USE, required=False)


def check_strength(
    sheet: Sheet, arrangement: Arrangement, T_a: ByGroup, with_cross_checks: bool
) -> dict[Mode, Strength]:
    found = {}
    for mode, title in MODES.items():
        T = tensions(sheet, arrangement, mode)
        if with_cross_checks:
            cross_check(sheet, arrangement, mode, T)
        checks = {
            group: sheet.check(
                f"{mode}_{group}", arrangement.titled(title, group), T[group], "<=", T_a[group], STRENGTH
            )
            for group in T
        }
        found[mode] = Strength(T, checks, elastic_shares(sheet, arrangement, mode))
    for mode, strength in found.items():
        for group, T_e in strength.elastic.items():
            if T_e > T_a[group]:
                sheet.warn(
                    f"T_{group}_{mode}_elastic", words.ELASTIC_SHARE_TOO_GREAT, title=T_e.title, T=T_e, T_a=T_a[group]
                )
    return found


def tried_utilisation(trial: Sheet, arrangement: Arrangement) -> Value:
    """Of the forces on a trial, with no checks."""
    for mode in MODES:
        tensions(trial, arrangement, mode)
    return trial.step(utilisation(arrangement.groups))
