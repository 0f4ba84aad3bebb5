"""What the report says of the records: how many were used, which were not, and the appendix."""

import math
from collections.abc import Sequence
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from calcreport.calcs.velocity.records import Records
from calcreport.common.errors import Place, refusal
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed, shortest, significant

FEWEST = 10
ENOUGH = 30
MOST_LISTED = 500

_SIDE_BY_SIDE = 3
_LINES_IN_A_MESSAGE = 20


def line_ranges(lines: Sequence[int], most: int | None = None) -> str:
    """Consecutive lines are joined, as in 4, 7–9."""
    runs = [[line for _, line in run] for _, run in groupby(enumerate(lines), lambda each: each[1] - each[0])]
    written = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join(written[:most]) + (", …" if most and len(written) > most else "")


def require_enough(records: Records, place: Place) -> None:
    if len(records.lines) >= FEWEST:
        return
    message = Text(
        "使える実測データが {n} 件しかありません。少なくとも {fewest} 件（望ましくは {enough} 件以上）必要です。",
        "Only {n} records are usable. At least {fewest} are needed, and {enough} or more are advised.",
    ).format(n=len(records.lines), fewest=FEWEST, enough=ENOUGH)
    for line, reason in records.unusable[:3]:
        message += Text("{file}:{line}: {reason}", "{file}:{line}: {reason}").format(
            file=records.file, line=line, reason=reason
        )
    raise refusal(message, place)


def account_for_rows(sheet: Sheet, records: Records) -> None:
    used, unusable = len(records.lines), [line for line, _ in records.unusable]
    message = Text(
        "{file} の {rows} 行のうち、{used} 件を解析に用いる。初期接触時と着岸時の速度がある場合は大きい方をとる。",
        "Of the {rows} rows of {file}, {used} are analysed. "
        "Where a row has both an initial and a final velocity, the larger counts.",
    )
    sheet.say(message, file=records.file, rows=f"{records.rows_in_file:,}", used=f"{used:,}")
    if records.converted:
        message = Text(
            "うち {count} 件の船型は、国総研資料 第864号の表-10 の回帰式により {measure} に換算した。",
            "The sizes of {count} of them are converted to {measure} by table 10 of NILIM 864.",
        )
        sheet.say(message, count=f"{records.converted:,}", measure=records.measure)
    if unusable:
        message = Text(
            "{file} の {count} 行は値を使えないため除いた（行番号 {lines}）。理由は付録に示す。",
            "{count} row(s) of {file} have no usable value and are left out (lines {lines}). The appendix says why.",
        )
        sheet.warn(
            "records",
            message,
            file=records.file,
            count=f"{len(unusable):,}",
            lines=line_ranges(unusable, _LINES_IN_A_MESSAGE),
        )
    if records.implausible:
        message = Text(
            "速度が 1 m/s を超える、または船型が通常の範囲を外れる実測データを含む（行番号 {lines}）。"
            "値と単位を確認すること。",
            "Some records are faster than 1 m/s or of an unusual size (lines {lines}). Check their figures and units.",
        )
        sheet.warn("records", message, lines=line_ranges(records.implausible, _LINES_IN_A_MESSAGE))
    if used < ENOUGH:
        message = Text(
            "実測データが {n} 件と少なく、推定の精度は低い。{enough} 件以上が望ましい。",
            "With only {n} records the estimate is weak. At least {enough} are advised.",
        )
        sheet.warn("n", message, n=used, enough=ENOUGH)


def list_records(appendix: Sheet, records: Records, normalised: NDArray[np.float64]) -> None:
    if len(records.lines) <= MOST_LISTED:
        _every_record(appendix, records, normalised)
    else:
        _by_size(appendix, records)
    if records.unusable:
        rest = [line for line, _ in records.unusable[MOST_LISTED:]]
        more = Text("このほか次の行も除いた：{lines}。", "These lines are left out as well: {lines}.")
        appendix.table(
            Text("解析から除いた行", "Rows left out"),
            (Text("行", "Line"), Text("理由", "Reason")),
            [(str(line), reason) for line, reason in records.unusable[:MOST_LISTED]],
            more.format(lines=line_ranges(rest)) if rest else BLANK,
        )


def _every_record(appendix: Sheet, records: Records, normalised: NDArray[np.float64]) -> None:
    entries = [
        (str(line), shortest(size, 5), shortest(velocity, 4), fixed(ratio, 3))
        for line, size, velocity, ratio in zip(
            records.lines, records.sizes, records.velocities, normalised, strict=True
        )
    ]
    depth = math.ceil(len(entries) / _SIDE_BY_SIDE)
    entries += [("", "", "", "")] * (depth * _SIDE_BY_SIDE - len(entries))
    columns = (Text("行", "Line"), Text.literal(records.measure), Text("$V$ (m/s)", "$V$ (m/s)"), Text.symbol("V_star"))
    appendix.table(
        Text("解析に用いた実測データ", "Records analysed"),
        columns * _SIDE_BY_SIDE,
        [[cell for entry in entries[row::depth] for cell in entry] for row in range(depth)],
        Text("「行」は {file} の行番号である。", "Lines are those of {file}.").format(file=records.file),
    )


def _by_size(appendix: Sheet, records: Records) -> None:
    sizes, velocities = np.array(records.sizes), np.array(records.velocities)
    rows = []
    for group in np.array_split(np.argsort(sizes, kind="stable"), 20):
        speeds = velocities[group]
        statistics = (significant(float(each)) for each in (speeds.min(), speeds.mean(), speeds.max()))
        rows.append((shortest(sizes[group].min(), 5), shortest(sizes[group].max(), 5), f"{len(group):,}", *statistics))
    appendix.table(
        Text("実測データの要約", "Summary of the records"),
        (
            Text("最小の船型", "Least size"),
            Text("最大の船型", "Greatest size"),
            Text("件数", "Records"),
            Text("最小速度 (m/s)", "Slowest (m/s)"),
            Text("平均速度 (m/s)", "Mean (m/s)"),
            Text("最大速度 (m/s)", "Fastest (m/s)"),
        ),
        rows,
        Text(
            "実測データが {most} 件を超えるため、船型（{measure}）の順に 20 等分して示す。全データは {file} にある。",
            "There are over {most} records, so they are grouped in twentieths by size ({measure}). All are in {file}.",
        ).format(most=MOST_LISTED, measure=records.measure, file=records.file),
    )
