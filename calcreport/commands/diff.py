"""`calcreport diff`: what changed between two projects, archives or PDFs."""

import json
from argparse import Namespace

from calcreport.commands import Status
from calcreport.commands.opening import trace_at
from calcreport.commands.terminal import print_table
from calcreport.core.storage import replace_files
from calcreport.core.text import Text
from calcreport.project import in_language
from calcreport.review.diff import compare


def run(arguments: Namespace) -> Status:
    old, new = (trace_at(path, arguments.lang) for path in (arguments.old, arguments.new))
    difference, language = compare(old, new), new.language
    if arguments.pdf:
        from calcreport.report.comparison import comparison_pdf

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
                    "値、判定、図書情報に変更はありません。",
                    "No value, verdict or particular of the report has changed.",
                ).plain(language)
            )
        if difference.files:
            files = Text("内容の異なるファイル: {names}", "Files that differ: {names}").format(
                names=", ".join(difference.files)
            )
            print(files.plain(language))
    return Status.FAILED if difference else Status.WELL
