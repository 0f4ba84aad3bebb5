"""Prints results and errors on the terminal."""

import sys
import traceback
from collections.abc import Iterable, Sequence

from calcreport.commands import Status
from calcreport.common.errors import InputError
from calcreport.common.faults import fault_message
from calcreport.common.text import Text, columns_taken
from calcreport.trace.check_figures import (
    has_negative_side,
    outcome,
    ratio_figure,
    relation_sign,
    side_figures,
    verdict_sentence,
)
from calcreport.trace.open_items import open_items
from calcreport.trace.record import Trace

_COLUMNS = (
    Text("照査", "Check"),
    Text("応答値", "Demand"),
    Text("限界値", "Capacity"),
    Text("比", "Ratio"),
    Text("判定", "Verdict"),
)
_USED = Text("表 {name} から用いた列と行: {used}", "Used from {name}: {used}")
_PASSED_OVER = Text("用いなかったもの: {what}", "Passed over: {what}")
_UNANSWERED = Text("見解（project.responses）が未記入の項目:", "Still without a response in project.responses:")
_WITHOUT_BASIS = Text(
    "最も厳しい照査を左右する入力で、根拠（basis）がないもの:",
    "Inputs that drive a governing check, and have no basis:",
)
_IDLE_RESPONSES = Text(
    "対象の注意などがないため、計算書に載らない見解:",
    "Responses to a warning or the like that is not there, which are not printed:",
)
_IDLE_BASES = Text(
    "対象の入力がないため、計算書に載らない根拠:",
    "Keys that have a basis but give no value, so that it is not printed:",
)


def status_of(trace: Trace) -> Status:
    """Return the exit status for a trace: FAILED if a check fails or a required one could not be made."""
    return Status.OK if trace.verdict in ("pass", "none") else Status.FAILED


def print_table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a table in the form that suits stdout, which may be a terminal, a file or a pipe."""
    (_print_on_terminal if sys.stdout.isatty() else _print_padded)(columns, rows)


def _print_padded(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a table for a file or a pipe. Each row keeps to one line however long, so that it can be searched for."""
    lines = [[" ".join(cell.splitlines()) for cell in row] for row in (columns, *rows)]
    widths = [max(map(columns_taken, column)) for column in zip(*lines, strict=True)]

    def padded(line: Sequence[str]) -> str:
        cells = (cell + " " * (width - columns_taken(cell)) for cell, width in zip(line, widths, strict=True))
        return " " + "   ".join(cells).rstrip()

    print(padded(lines[0]), "─" * (sum(widths) + 3 * len(widths) - 1), *map(padded, lines[1:]), sep="\n")


def _print_on_terminal(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a table folded to the terminal's width, with failures in colour."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text as Unmarked

    table = Table(box=box.SIMPLE_HEAD, show_edge=False)
    for column in columns:
        table.add_column(Unmarked(column), overflow="fold")
    for row in rows:
        table.add_row(*(Unmarked(cell, "bold reverse red" if cell.startswith("NG") else "") for cell in row))
    Console().print(table)


def print_tables_read(trace: Trace) -> None:
    """Print which columns and rows of each table were used, and which were passed over."""
    for table in trace.tables:
        print(_USED.format(name=table.name, used=table.used).plain(trace.language))
        for each in table.passed_over:
            print("  " + _PASSED_OVER.format(what=each).plain(trace.language))


def print_open_items(trace: Trace) -> None:
    """Print the responses and bases that are still missing, and those that refer to nothing."""
    items = open_items(trace)
    for heading, names in (
        (_UNANSWERED, items.unanswered),
        (_WITHOUT_BASIS, items.without_basis),
        (_IDLE_RESPONSES, items.idle_responses),
        (_IDLE_BASES, items.idle_bases),
    ):
        if names:
            print(heading.plain(trace.language), *names, sep="\n  ")


def print_checks(trace: Trace) -> None:
    """Print the table of checks, the reasons for those not made, the warnings, and the overall verdict."""
    language, rows = trace.language, []
    for check in trace.checks.values():
        sides = side_figures(check, trace.values)
        figures = sides.get(check.demand, ""), sides.get(check.capacity, ""), ratio_figure(check)
        if has_negative_side(check, trace.values):
            figures = f"{sides[check.left]} {relation_sign(check)} {sides[check.right]}", "", figures[2]
        rows.append((check.id, *figures, outcome(check).plain(language)))
    if rows:
        print_table([column.plain(language) for column in _COLUMNS], rows)
    for check in trace.checks.values():
        if check.required and check.reason:
            print(f"{outcome(check).plain(language)}: {check.id}: {check.reason.plain(language)}")
    for warning in trace.warnings:
        print(f"{Text('注意', 'Warning').plain(language)}: {warning.id}: {warning.message.plain(language)}")
    label = {"pass": "OK: ", "fail": "NG: "}.get(trace.verdict, "")
    print(label + verdict_sentence(trace.checks.values()).plain(language))


def explain_failure(error: Exception) -> tuple[Status, str]:
    """Return the exit status and the message for an error. Any error but bad input comes with its traceback."""
    if isinstance(error, InputError):
        return Status.REFUSED, str(error)
    message = fault_message(error)
    return Status.FAULT, "".join(traceback.format_exception(error)) + f"{message.ja}\n{message.en}"
