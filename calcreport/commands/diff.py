"""The command `calcreport diff`, which shows what changed between two projects, archives or PDFs."""

import json
from argparse import Namespace
from dataclasses import replace
from functools import partial

from calcreport.app.reports.comparing import difference_of
from calcreport.app.runs.project import in_language
from calcreport.commands import Status
from calcreport.commands.opening import is_stored, stored_inputs_at, trace_at
from calcreport.commands.terminal import print_table
from calcreport.common.storage import replace_files
from calcreport.common.text import Language, Text
from calcreport.review.diff.difference import Difference


def run(arguments: Namespace) -> Status:
    """Print the changes as tables or JSON, and with `--pdf` write them too. Any change gives the status FAILED."""
    paths = arguments.old, arguments.new
    old, new = (trace_at(path, arguments.lang) for path in paths)
    difference = difference_of(old, new, *(partial(stored_inputs_at, path) for path in paths))
    if all(map(is_stored, paths)):
        difference = replace(difference, counts_language=True)
    if arguments.pdf:
        from calcreport.render.pdf.comparison import comparison_pdf

        with in_language(new.language):
            content = comparison_pdf(old, new, difference.tables(), new.language)
            replace_files(arguments.pdf.parent, {arguments.pdf.name: content})
    if arguments.json:
        print(json.dumps(difference.to_dict(), indent=1))
    else:
        _print(difference, new.language)
    return Status.FAILED if difference else Status.OK


def _print(difference: Difference, language: Language) -> None:
    """Print the tables of changes, or that nothing has changed, and then the names of any files that differ."""
    for table in difference.tables():
        print(table.caption.plain(language))
        rows = [[cell.plain(language) if isinstance(cell, Text) else str(cell) for cell in row] for row in table.rows]
        print_table([column.plain(language) for column in table.columns], rows)
        print()
    if not difference:
        print(Text("計算書の内容に変更はありません。", "Nothing in the report has changed.").plain(language))
    if difference.files:
        message = Text("内容の異なるファイル: {names}", "Files that differ: {names}")
        print(message.format(names=", ".join(difference.files)).plain(language))
