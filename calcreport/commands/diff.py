"""`calcreport diff`: what changed between two projects, archives or PDFs."""

import json
from argparse import Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from calcreport.app.reports.comparing import difference_of
from calcreport.app.runs.project import in_language
from calcreport.commands import Status
from calcreport.commands.opening import trace_at
from calcreport.commands.terminal import print_table
from calcreport.common.storage import read_file, replace_files
from calcreport.common.text import Text
from calcreport.review.archive import REPORT, is_archive


def run(arguments: Namespace) -> Status:
    old, new = (trace_at(path, arguments.lang) for path in (arguments.old, arguments.new))
    language = new.language
    difference = difference_of(old, new, partial(_inputs_at, arguments.old), partial(_inputs_at, arguments.new))
    if _is_stored(arguments.old) and _is_stored(arguments.new):
        difference = replace(difference, counts_language=True)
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


def _inputs_at(path: Path) -> dict[str, bytes]:
    from calcreport.review.pdf.stored import StoredPdf

    report = path / REPORT if is_archive(path) else path
    return StoredPdf(read_file(report), str(report)).inputs if report.suffix.lower() == ".pdf" else {}
