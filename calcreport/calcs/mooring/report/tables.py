"""The tables of one load case: its balance of forces, its directions, its waves, its peaks and its checks."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.equilibrium import ForceBalance
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.results import CaseResult, MotionResult, Peak, StaticResult
from calcreport.calcs.mooring.clauses.spectra import wave_cells
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, cells_of, shown_as
from calcreport.inputs.data.wave_forces import WaveForces
from calcreport.maths.numbers import fixed
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value


def print_balances(
    sheet: Sheet, system: MooringSystem, lower: ForceBalance, upper: ForceBalance, direction: Text, is_first: bool
) -> None:
    """Print the ship's position, the fenders' reactions and the balance of forces on each curve.

    `direction` says which direction they are for, if all are tried. With no fender in contact, the two curves give the
    same result, which is printed once.
    """
    curves = [(text.ON_THE_LOWER, lower), (text.ON_THE_UPPER, upper)]
    if not (touches := any(each.c.number for balance in (lower, upper) for each in balance.fenders)):
        curves = [(text.ON_EITHER, lower)]
    risen = text.RISEN.format(rise=system.rise.equation) if system.rise else BLANK
    headings = (text.WITH_SYMBOL.format(title=each.title, symbol=Text.symbol(each.symbol)) for each in lower.position)
    sheet.table(
        Text("釣合いの位置", "Position at equilibrium").of(sheet.subject),
        (Text("防舷材の性能", "Fender's curve"), *headings),
        [(name, *each.position) for name, each in curves],
        direction + (BLANK if touches else text.CLEAR_AT_REST) + risen,
    )
    if touches:
        _print_fenders(sheet, system, curves)
    for name, each in curves:
        _print_balance(sheet, system, name, each, text.SUMS_CLOSE if is_first and each is lower else BLANK)


def _print_fenders(sheet: Sheet, system: MooringSystem, curves: Sequence[tuple[Text, ForceBalance]]) -> None:
    rows: list[list[Entry]] = [[text.FENDER_NUMBER.format(number=at), x] for at, x in enumerate(system.fenders_at, 1)]
    for _, balance in curves:
        for row, fender in zip(rows, balance.fenders, strict=True):
            row += fender.c, fender.delta, fender.R
    headings = [Text.symbol(symbol).of(name) for name, _ in curves for symbol in ("c", "delta", "R")]
    caption = Text("防舷材の変形量と反力", "Deflection and reaction of the fenders").of(sheet.subject)
    sheet.table(caption, (text.FENDER, Text.symbol("x"), *headings), rows)


def _print_balance(sheet: Sheet, system: MooringSystem, curve: Text, balance: ForceBalance, remark: Text) -> None:
    """Print the table of every force on the ship, with their sums, on one of the fender's curves."""

    def tenths(*values: Value | None) -> list[Entry]:
        return [each and shown_as(each, fixed(each.number, 1)) for each in values]

    none = (None,) * 4
    rows: list[tuple[Entry, ...]] = [(name, *none, *tenths(*forces)) for name, forces in balance.loads]
    rows += [
        (group.name, each.l_x, each.l_y, each.L, each.T, *tenths(*each.forces))
        for group, each in zip(system.groups, balance.lines, strict=True)
    ]
    rows += [
        (text.FENDER_NUMBER.format(number=number), *none, *tenths(None, each.R, each.M))
        for number, each in enumerate(balance.fenders, 1)
        if each.c.number
    ]
    rows.append((Text("合計", "Sum"), *none, *tenths(*balance.sums)))
    columns = Text("項目", "Item"), *map(Text.symbol, ("l_x", "l_y", "L", "T", "F_x", "F_y", "M"))
    caption = text.BALANCE.format(case=sheet.subject, curve=curve)
    sheet.table(caption, columns, rows, remark)


def print_by_direction(
    sheet: Sheet, case: LoadCase, columns: Sequence[DataSeries], lines: Sequence[Text], winds: DataSeries | None
) -> None:
    """Print the results in each direction, with its governing line and, if there are `winds`, the greatest held."""
    columns = [*columns, winds] if winds else columns
    cells = [cells_of(each, partial(fixed, places=n)) for each, n in zip(columns, (0, 2, 1, 0, 1), strict=False)]
    sheet.table(
        Text("向きごとの結果", "Results by direction").of(case.name),
        (columns[0].title, Text("最も厳しい係留索", "Governing line"), *(each.title for each in columns[1:])),
        zip(cells[0], lines, *cells[1:], strict=True),
        text.BY_DIRECTION + (case.gust_caveat if winds else BLANK),
    )


def print_wave_forces(sheet: Sheet, table: WaveForces, columns: Mapping[str, DataSeries]) -> None:
    """Print the table of wave forces, with each number as it was typed."""
    typed = (
        [replace(one, figure=cell.figure) for one, cell in zip(cells_of(columns[key]), cells, strict=True)]
        for key, cells in wave_cells(table).items()
    )
    caption = Text("振幅 1 m 当たりの波強制力", "Wave forces for a metre of amplitude").of(sheet.subject)
    sheet.table(caption, [each.title for each in columns.values()], zip(*typed, strict=True), text.WAVE_TABLE)


def print_peaks(sheet: Sheet, system: MooringSystem, movements: Sequence[Peak], motion: MotionResult) -> None:
    """Print the simulated peaks of the ship's movements, of the fenders, and of each group of lines."""
    rows = [(peak.mean.title, *peak) for peak in (*movements, motion.deflection, motion.reaction)]
    lines = zip(system.groups, motion.tensions, strict=True)
    rows += [(text.TENSION_OF.format(line=group.name), *peak) for group, peak in lines]
    columns = Text("項目", "Item"), Text("最大値の平均", "Mean of the maxima"), Text("全試行の最大", "Greatest of all")
    sheet.table(Text("動揺計算の結果", "Results of the simulation").of(sheet.subject), columns, rows, text.PEAKS)


def print_line_checks(sheet: Sheet, system: MooringSystem, result: CaseResult, static: StaticResult) -> None:
    """Print each group's tensions in one case, with its allowable tension and its check."""
    peaks, limits = result.tensions if result.motion else (), [each.T_a for each in system.groups]
    values = [each for each in (static.directions, static.tensions, peaks, limits) if each]
    remark = text.WORST_DIRECTION if result.case.tries_all_directions else text.GREATER_OF_TWO
    sheet.table(
        Text("係留索の照査", "Checks of the lines").of(sheet.subject),
        (text.LINE, *(Text.symbol(each[0].symbol) for each in values), Text("比・判定", "Ratio")),
        zip((each.name for each in system.groups), *values, result.line_checks, strict=True),
        remark + (text.PEAK_IS_A_MEAN if peaks else BLANK),
    )
