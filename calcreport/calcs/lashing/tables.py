"""Every case side by side."""

from collections.abc import Sequence
from itertools import zip_longest

from calcreport.calcs.lashing import words
from calcreport.calcs.lashing.cargo import LashedCargo
from calcreport.calcs.lashing.case import CargoResult
from calcreport.calcs.lashing.remedies import load_figures
from calcreport.calcs.lashing.rules import MassHeld, can_be_fitted, number_to_use
from calcreport.calcs.lashing.tension import MODES
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.trace.values import Value

_CASE = Text("ケース", "Case")
_LOADS_OF_TWO = (
    Text("側面の固縛に必要な\n破断荷重", "Breaking load\nneeded, side\nlashings"),
    Text("追加の固縛に必要な\n破断荷重", "Breaking load\nneeded, added\nlashings"),
)


def notable(cases: Sequence[CargoResult]) -> list[CargoResult]:
    """The most severe of each cargo, and all that need a remedy, by the guideline or by the elastic share."""
    worst = {id(each.case.cargo): each for each in sorted(cases, key=lambda each: each.u.number)}
    return [
        each
        for each in cases
        if each is worst[id(each.case.cargo)]
        or each.failing_groups
        or not each.n_req
        or each.n_req > each.case.cargo.groups[1].n
    ]


def forces(sheet: Sheet, cases: Sequence[CargoResult], is_abridged: bool) -> None:
    """Abridged, it has only what the tensions' equations take and the conditions do not give, two cases to a row."""
    found = [
        (each.forces.h, each.forces.F_y, each.forces.F_z)
        if is_abridged
        else (each.position.b, each.position.ell, each.forces.h, each.forces.F_y, each.forces.F_z, each.forces.M_R)
        for each in cases
    ]
    columns = [_CASE, *(Text.symbol(value.symbol) for value in found[0])]
    rows: list[list[Entry]] = [[each.subject, *values] for each, values in zip(cases, found, strict=True)]
    if is_abridged:
        half = (len(rows) + 1) // 2
        blank: list[Entry] = [BLANK] * len(columns)
        rows = [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank)]
        columns *= 2
    sheet.table(Text("貨物の位置と外力", "Positions and forces"), columns, rows)


def tensions(sheet: Sheet, cases: Sequence[CargoResult]) -> None:
    has_two = has_two_groups(cases)
    rows: list[list[Entry]] = []
    for found in cases:
        for group, T_a in found.case.T_a.items():
            row: list[Entry] = [found.case.cargo.arrangement.titled(found.subject, group), T_a]
            row += [cell for each in found.strength.values() for cell in (each.T[group], each.checks[group])]
            rows.append(row + [each.elastic.get(group) for each in found.strength.values() if has_two])
    columns = [_CASE, Text("許容荷重", "Allowable")]
    columns += [each for title in MODES.values() for each in (title, Text("比・判定", "Ratio"))]
    columns += [title.of(Text("弾性分担", "elastic")) for title in MODES.values() if has_two]
    sheet.table(Text("固縛装置 1 本の張力と判定", "Tension in one lashing, and its check"), columns, rows)


def remedies(sheet: Sheet, cases: Sequence[CargoResult]) -> None:
    has_two = has_two_groups(cases)
    failing = [each.case for each in cases if each.failing_groups]
    remarks = [words.IN_BRACKETS] * any(each.n_req and not can_be_fitted(each.case, each.n_req) for each in cases)
    remarks += [words.ANY_ONE_REMEDY] * bool(failing) + [words.ON_REMEDIES_FOR_TWO] * has_two
    if any(case.ship.theta_p and case.cargo.w.number > 25 and case.cargo.mu.number for case in failing):
        remarks.append(words.YARDSTICK)
    remarks += [words.POINTS_TOO] * any(group.BL_p for each in cases for group in each.case.cargo.groups.values())
    remarks += [words.FITTING_FIRST.format(case=each.subject) for each in cases if each.case.cargo.is_misfitted]
    sheet.table(
        Text("必要な本数・破断荷重と固縛強度上の上限質量", "Number and breaking load needed, and the greatest mass"),
        (
            _CASE,
            Text("現在の本数", "Present number"),
            Text("必要な本数", "Number needed"),
            *(_LOADS_OF_TWO if has_two else [Text("必要な破断荷重", "Breaking load needed")]),
            Text("上限質量", "Greatest mass,\ncapped"),
        ),
        [
            (
                each.subject,
                each.case.cargo.groups[1].n,
                _number(each),
                *(_load(each.BL_req.get(group)) for group in (1, 2)[: 1 + has_two]),
                mass_cell(each.case.cargo, MassHeld(each.w_max, each.mass_figure)),
            )
            for each in cases
        ],
        sum(remarks, words.ON_REMEDIES),
    )


def has_two_groups(cases: Sequence[CargoResult]) -> bool:
    return any(each.case.cargo.arrangement.groups == 2 for each in cases)


def mass_cell(cargo: LashedCargo, held: MassHeld) -> Entry:
    return shown_as(held.w_max, held.figure) if held.w_max and held.w_max < cargo.w_limit else cargo.w_limit


def _number(found: CargoResult) -> Entry:
    if not found.n_req:
        return None
    n = number_to_use(found.case, found.n_req)
    return n if can_be_fitted(found.case, n) else shown_as(n, f"({n})")


def _load(BL_req: Value | None) -> Entry:
    return shown_as(BL_req, "{} ({} tf)".format(*load_figures(BL_req))) if BL_req else None
