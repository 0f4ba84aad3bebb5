"""The tables that set every case side by side: forces, tensions and remedies."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from calcreport.calcs.lashing.clauses.cargo import LashedCargo
from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.clauses.cross_lashing import CROSS_COUNTS, CROSS_RATIO
from calcreport.calcs.lashing.clauses.remedies import MassHeld, load_figures
from calcreport.calcs.lashing.clauses.rules import can_be_fitted, number_to_use
from calcreport.calcs.lashing.clauses.tension import MODES
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.trace.values import Value

_CASE = Text("ケース", "Case")
_LOADS_OF_TWO = (
    Text("側面の固縛に必要な\n破断荷重", "Breaking load\nneeded, side\nlashings"),
    Text("追加の固縛に必要な\n破断荷重", "Breaking load\nneeded, added\nlashings"),
)


def tabulate_results(sheet: Sheet, results: Sequence[CargoResult], is_abridged: bool) -> None:
    """Print the section of results. If it is abridged, only the notable cases have their tensions and remedies."""
    sheet.heading(Text("評価結果の一覧", "Results for every case"))
    shown = _notable_cases(results) if is_abridged else results
    if is_abridged:
        sheet.say(text.ONLY_NOTABLE_TABULATED)
    _tabulate_forces(sheet, results, is_abridged)
    _tabulate_tensions(sheet, shown)
    _tabulate_remedies(sheet, shown)


def _notable_cases(cases: Sequence[CargoResult]) -> list[CargoResult]:
    """Return each cargo's most severe case, and all that need a remedy by the guideline or by the elastic share."""
    worst = {id(each.cargo): each for each in sorted(cases, key=lambda each: each.u.number)}
    return [
        each
        for each in cases
        if each is worst[id(each.cargo)] or each.failing_groups or not each.n_req or each.n_req > each.cargo.groups[1].n
    ]


def _tabulate_forces(sheet: Sheet, cases: Sequence[CargoResult], is_abridged: bool) -> None:
    """Print each case's position and forces. An abridged table has only h, F_y and F_z, with two cases to a row."""
    by_case = [
        (each.forces.h, each.forces.F_y, each.forces.F_z)
        if is_abridged
        else (each.position.b, each.position.ell, each.forces.h, each.forces.F_y, each.forces.F_z, each.forces.M_R)
        for each in cases
    ]
    columns = [_CASE, *(Text.symbol(value.symbol) for value in by_case[0])]
    rows: list[list[Entry]] = [[each.subject, *values] for each, values in zip(cases, by_case, strict=True)]
    if is_abridged:
        half = (len(rows) + 1) // 2
        blank: list[Entry] = [BLANK] * len(columns)
        rows = [left + right for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank)]
        columns *= 2
    sheet.table(Text("貨物の位置と外力", "Positions and forces"), columns, rows)


def _tabulate_tensions(sheet: Sheet, cases: Sequence[CargoResult]) -> None:
    has_two = any(each.cargo.arrangement.has_two_groups for each in cases)
    rows: list[list[Entry]] = []
    for result in cases:
        for group, T_a in result.case.T_a.items():
            row: list[Entry] = [result.cargo.arrangement.titled(result.subject, group), T_a]
            row += [cell for each in result.strength.values() for cell in (each.T[group], each.checks[group])]
            rows.append(row + [each.elastic.get(group) for each in result.strength.values() if has_two])
    columns = [_CASE, Text("許容荷重", "Allowable")]
    columns += [each for title in MODES.values() for each in (title, Text("比・判定", "Ratio"))]
    columns += [title.of(Text("弾性分担", "elastic")) for title in MODES.values() if has_two]
    sheet.table(Text("固縛装置 1 本の張力と判定", "Tension in one lashing, and its check"), columns, rows)


def _tabulate_remedies(sheet: Sheet, cases: Sequence[CargoResult]) -> None:
    has_two = any(each.cargo.arrangement.has_two_groups for each in cases)
    failing = [each.case for each in cases if each.failing_groups]
    remarks = [text.IN_BRACKETS] * any(each.n_req and not can_be_fitted(each.case, each.n_req) for each in cases)
    remarks += [text.ANY_ONE_REMEDY] * bool(failing) + [text.ON_REMEDIES_FOR_TWO] * has_two
    if any(case.ship.theta_p and case.cargo.w.number > 25 and case.cargo.mu.number for case in failing):
        remarks.append(text.YARDSTICK)
    remarks += [text.POINTS_TOO] * any(group.BL_p for each in cases for group in each.cargo.groups.values())
    remarks += [text.FITTING_FIRST.format(case=each.subject) for each in cases if each.cargo.has_wrong_fitting]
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
                each.cargo.groups[1].n,
                _number_cell(each),
                *(_load_cell(each.BL_req.get(group)) for group in (1, 2)[: 1 + has_two]),
                mass_cell(each.cargo, each.mass_held),
            )
            for each in cases
        ],
        sum(remarks, text.ON_REMEDIES),
    )


def tabulate_cross_lashings(
    sheet: Sheet, cases: Sequence[CargoResult], crossed: Mapping[CargoCase, dict[int, Value]]
) -> None:
    """Print the ratios with cross lashings added, for the cases in which they were tried."""
    rows: list[list[Entry]] = [
        [each.subject, each.u, *crossed[each.case].values()] for each in cases if each.case in crossed
    ]
    if rows:
        added = (Text("片側 {n} 本を追加", "With {n} a side").format(n=count) for count in CROSS_COUNTS)
        sheet.table(CROSS_RATIO, (_CASE, Text("現在", "At present"), *added), rows, text.CROSS_LASHING_METHOD)


def mass_cell(cargo: LashedCargo, held: MassHeld) -> Entry:
    """Return the table cell for the greatest mass: what the lashings hold, or the cargo's limit if that is less."""
    return shown_as(held.w_max, held.figure) if held.w_max and held.w_max < cargo.w_limit else cargo.w_limit


def _number_cell(result: CargoResult) -> Entry:
    """Return the cell for the number to use, in brackets if it does not fit. None if no number is enough."""
    if not result.n_req:
        return None
    n = number_to_use(result.case, result.n_req)
    return n if can_be_fitted(result.case, n) else shown_as(n, f"({n})")


def _load_cell(BL_req: Value | None) -> Entry:
    return shown_as(BL_req, "{} ({} tf)".format(*load_figures(BL_req))) if BL_req else None
