"""`calcreport diff`: what changed between two projects, archives or PDFs."""

import json
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from calcreport.app.project import calculate, in_language
from calcreport.commands import Status
from calcreport.commands.opening import trace_at
from calcreport.commands.terminal import print_table
from calcreport.common.errors import InputError
from calcreport.common.storage import read_file, replace_files
from calcreport.common.text import Text
from calcreport.inputs.files import Files
from calcreport.review.archive import REPORT, is_archive
from calcreport.review.diff import compare
from calcreport.trace.record import Trace
from calcreport.version import __version__


def run(arguments: Namespace) -> Status:
    old, new = (trace_at(path, arguments.lang) for path in (arguments.old, arguments.new))
    difference, language = compare(old, new), new.language
    # A report issued with --lang is no change from its own, untouched project.
    if difference.files or (_is_stored(arguments.old) and _is_stored(arguments.new)):
        difference = replace(difference, counts_language=True)
    if old.program != new.program and difference.files:
        before, after = _by_this_version(arguments.old, old), _by_this_version(arguments.new, new)
        if before and after:
            difference = replace(difference, redone=(before, after))
    if arguments.pdf:
        from calcreport.render.pdf.comparison import comparison_pdf

        with in_language(language):
            replace_files(
                arguments.pdf.parent, {arguments.pdf.name: comparison_pdf(old, new, difference.tables(), language)}
            )
    if arguments.json:
        print(json.dumps(difference.to_dict(), indent=1))
    else:
        for table in difference.tables():
            print(table.caption.plain(language))
            rows = [
                [cell.plain(language) if isinstance(cell, Text) else str(cell) for cell in row] for row in table.rows
            ]
            print_table([column.plain(language) for column in table.columns], rows)
            print()
        if not difference:
            print(
                Text(
                    "計算書の内容に変更はありません。",
                    "Nothing in the report has changed.",
                ).plain(language)
            )
        if difference.files:
            files = Text("内容の異なるファイル: {names}", "Files that differ: {names}").format(
                names=", ".join(difference.files)
            )
            print(files.plain(language))
    return Status.FAILED if difference else Status.WELL


def _is_stored(path: Path) -> bool:
    return is_archive(path) or path.suffix.lower() in (".pdf", ".json")


def _by_this_version(path: Path, trace: Trace) -> Trace | None:
    """From the inputs stored with it, so that the user's edits can be told from the program's rewording."""
    from calcreport.review.stored import StoredPdf

    if trace.program == f"calcreport {__version__}":
        return trace
    report = path / REPORT if is_archive(path) else path
    if report.suffix.lower() != ".pdf":
        return None
    try:
        inputs = StoredPdf(read_file(report), str(report)).inputs
        return calculate(Files(inputs), next(iter(trace.files), ""), trace.language)
    except InputError:  # then every difference counts
        return None
