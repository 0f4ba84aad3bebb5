"""The tables of the fender's part of the chapter."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile, zip_longest

from calcreport.calcs.berth.fender.clauses import factors
from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.catalogue import CatalogueModel
from calcreport.calcs.berth.fender.clauses.curve import Performance, StandardPoints
from calcreport.calcs.berth.fender.clauses.grid import Grid
from calcreport.calcs.berth.fender.clauses.mooring import CorrectedCurves
from calcreport.calcs.berth.fender.clauses.selection import ListedModel, Selection
from calcreport.calcs.berth.fender.clauses.structure import LoadCurve
from calcreport.calcs.berth.fender.clauses.trials import Outcome
from calcreport.calcs.berth.fender.text import checks, curves
from calcreport.calcs.berth.fender.text import factors as factor_text
from calcreport.calcs.berth.fender.text import selection as selection_text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, cells_of
from calcreport.inputs.data.load_deflection import LoadTable
from calcreport.maths.numbers import fixed, shortest, significant
from calcreport.maths.variable import Given
from calcreport.trace.check_figures import ratio_figure
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_MOST_ROWS_UNFOLDED = 8  # a longer curve is set in two halves, side by side
_SHIP = Text("対象船舶", "Ship")
_DEFLECTION = Text("変形量", "Deflection")
_FACTOR_CAPTIONS = {
    factors.ANGLE: Text("メーカーの傾斜係数", "Maker's angle factors"),
    factors.VELOCITY: Text("メーカーの速度係数", "Maker's velocity factors"),
    factors.TEMPERATURE: Text("メーカーの温度係数", "Maker's temperature factors"),
    factors.AGEING: Text("メーカーの経年変化係数", "Maker's ageing factors"),
}


def print_load_curve(sheet: Sheet, table: LoadTable, curve: LoadCurve, energies: DataSeries) -> None:
    """Print the structure's load-deflection curve as typed, with the energy stored at each point."""

    def as_typed(series: DataSeries, cells: Sequence[Given]) -> Iterable[Entry]:
        return [replace(each, figure=cell.figure) for each, cell in zip(cells_of(series), cells, strict=True)]

    columns = as_typed(curve.deflections, table.deflections), as_typed(curve.loads, table.loads), cells_of(energies)
    sheet.table(
        Text("係留施設の荷重－変位曲線", "Load-deflection curve of the structure"),
        (Text("変位", "Deflection"), Text("荷重", "Load"), Text("吸収エネルギー", "Energy")),
        zip(*columns, strict=True),
        curves.LINEAR_AND_ELASTIC,
    )


def print_makers_factors(sheet: Sheet, influence: factors.Influence, table: factors.FactorTable) -> None:
    """Print the maker's table of factors for one influence."""
    rows = zip(table.energy, table.reaction, strict=True)
    symbols = Text.symbol(influence.energy.symbol), Text.symbol(influence.reaction.symbol)
    sheet.table(
        _FACTOR_CAPTIONS[influence],
        (Text("行", "Row"), table.energy[0][0].title, *symbols),
        [(at.symbol.rpartition("_")[2], at, energy, reaction) for (at, energy), (_, reaction) in rows],
        factor_text.DECELERATING if table.energy[0][0].unit in ("%/s", "m/s") else BLANK,
    )


def print_grid(sheet: Sheet, grid: Grid, selection: Selection, count: int) -> None:
    """Print the governing ratio of each candidate, by height and by length or grade. There are `count` in all."""
    headings = [
        Text.literal(each) or Text("照査の比", "Ratio")
        if isinstance(each, str)
        else Text.symbol("L_f") + Text.literal(f" = {shortest(each)} m")
        for each in grid.columns
    ]
    heights = sheet.ledger.series[f"{sheet.scope}.catalogue_H"]
    height_cells = dict(zip(heights.numbers, cells_of(heights, partial(fixed, places=3)), strict=True))
    rows = []
    for row in grid.rows:
        models = [cell[0] for cell in row if cell]
        words = zip(*(each.name.split() for each in models), strict=False)
        common = " ".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, words))
        name = Text.literal(
            common if models[0].grade in common or isinstance(grid.columns[0], str) else models[0].grade
        )
        cells = (_describe_cell(*cell, selection.model) if cell else None for cell in row)
        rows.append((name or None, height_cells[models[0].particulars[0].magnitude], *cells))
    remark = selection_text.GRID_REMARK
    if not grid.is_whole:
        centre = selection.model.label if selection.model else selection.nearest[0].name
        remark += selection_text.GRID_IS_A_PART.format(count=f"{count:,}", name=centre)
    sheet.table(selection_text.GRID, (Text("型式", "Model"), Text("高さ", "Height"), *headings), rows, remark)


def _describe_cell(model: CatalogueModel, worst: Outcome, selected: CatalogueModel | None) -> Text:
    """Return one cell of the grid: the governing ratio, with a mark if the candidate fails or is selected."""
    ratio = ratio_figure(worst.check) if worst.check and worst.check.ratio is not None else ""
    if model is selected:
        return selection_text.SELECTED_CELL.format(ratio=ratio)
    if worst.key in ("contact", "energy") and worst.fails and not ratio:
        return selection_text.NO_CONTACT_CELL
    return Text.literal(f"{ratio} {'NG' if worst.fails else 'OK'}".strip())


def print_rejected_models(sheet: Sheet, selection: Selection) -> None:
    """Print the failing models that come nearest to passing, and why each one fails."""
    remark = checks.NEAREST
    if model := selection.model:
        earlier = selection_text.EARLIER_FAIL if model.price or model.shares_name else checks.SMALLER_FAIL
        remark = earlier.format(count=f"{selection.rejected:,}") if selection.rejected else BLANK
        remark += checks.NEAREST if model.shares_name else checks.NEAREST_OF_ANY_SIZE
    if selection.outside:
        remark += checks.REJECTED_AS_OUTSIDE.format(count=f"{selection.outside:,}")
    caption, last = Text("選定しなかった型式", "Nearest models rejected"), Text("理由", "Reason")
    _print_models(sheet, caption, last, selection.nearest, remark)


def print_runners_up(sheet: Sheet, selection: Selection) -> None:
    """Print the next models that also pass, with the governing check of each."""
    caption, last = Text("照査を満足する他の型式", "Other models that pass"), Text("最も厳しい照査", "Governing check")
    _print_models(sheet, caption, last, selection.runners_up, checks.RUNNERS_UP)


def _print_models(sheet: Sheet, caption: Text, last: Text, models: Sequence[ListedModel], remark: Text) -> None:
    columns = Text("型式", "Model"), *map(Text.symbol, ("H", "E_cat", "R_cat")), last
    sheet.table(
        caption, columns, [(Text.literal(each.name), *each.particulars[:3], each.reason) for each in models], remark
    )


def print_standard_curve(sheet: Sheet, curve: Performance, points: StandardPoints) -> None:
    """Print the points of the model's standard curve. A long curve is set in two halves."""
    by_area = curves.ENERGY_BY_AREA.format(scale=significant(curve.E_cat.number / curve.area_to_rated))
    columns = cells_of(points.deflection, partial(fixed, places=1)), cells_of(points.reaction), cells_of(points.energy)
    headings = (
        Text("変形量 $delta$", "Deflection $delta$"),
        Text("反力 $R$", "Reaction $R$"),
        Text("吸収エネルギー $E$", "Energy $E$"),
    )
    rows: list[tuple[Entry, ...]] = list(zip(*columns, strict=True))
    if is_folded := len(rows) > _MOST_ROWS_UNFOLDED:
        half = (len(rows) + 1) // 2
        rows = [(*left, *right) for left, right in zip_longest(rows[:half], rows[half:], fillvalue=(None,) * 3)]
    sheet.table(
        Text("防舷材の標準性能曲線", "Standard performance curve of the fender"),
        headings * 2 if is_folded else headings,
        rows,
        curves.LINEAR_BETWEEN + (curves.MAKERS_ENERGY if curve.makers.energy else by_area),
    )


def print_results(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Print one row of results for each ship. A column that no ship has is left out."""
    rows: list[tuple[Value | None, ...]] = [
        (each.ship.E_f, each.sheet.get("L_contact"), each.E_s, each.E_total, each.R_s, each.p_hull, each.A_required)
        + ((each.point.deflection, each.point.P, each.V_E) if each.point else (each.V_E,))
        for each in berthings
    ]
    columns = [column for column in zip(*rows, strict=True) if any(column)]
    sheet.table(
        Text("対象船舶ごとの結果", "Results for each ship"),
        (_SHIP, *(Text.symbol(next(filter(None, column)).symbol) for column in columns)),
        zip((each.ship.name for each in berthings), *columns, strict=True),
        curves.SAME_METHOD if sum(bool(each.point and each.point.P) for each in berthings) > 1 else BLANK,
    )


def print_corrected_curves(sheet: Sheet, corrected: CorrectedCurves) -> None:
    """Print the lower and the upper curve for use under a moored ship."""
    columns = (
        (_DEFLECTION, cells_of(corrected.deflection, partial(fixed, places=1))),
        (_DEFLECTION, cells_of(corrected.length, partial(fixed, places=3))),
        (Text("下限 $R$", "Lower $R$"), cells_of(corrected.lower_reaction)),
        (Text("下限 $E$", "Lower $E$"), cells_of(corrected.lower_energy)),
        (Text("上限 $R$", "Upper $R$"), cells_of(corrected.upper_reaction)),
        (Text("上限 $E$", "Upper $E$"), cells_of(corrected.upper_energy)),
    )
    sheet.table(
        Text("動揺計算に用いる補正後の性能曲線", "Corrected curves for the motion analysis"),
        (heading for heading, _ in columns),
        zip(*(cells for _, cells in columns), strict=True),
        curves.CORRECTED,
    )
