"""The command `calcreport verify`, which confirms or refutes a PDF or an archive from the inputs stored in it."""

import json
from argparse import Namespace
from pathlib import Path

from calcreport.app.api import Result
from calcreport.app.reports.verifying import verify_report
from calcreport.app.runs.project import in_language
from calcreport.commands import Status
from calcreport.commands.progress import progress
from calcreport.commands.terminal import print_checks
from calcreport.common.errors import refusal
from calcreport.common.storage import replace_files
from calcreport.common.text import Language, Text
from calcreport.review.archive import REPORT, is_archive
from calcreport.review.verify.findings import Findings
from calcreport.trace.provenance import MANUAL_FILE

_OFFER = Text(
    "--rebuilt ファイル名 を付けると、再計算して作り直した計算書を出力します。そちらをお読みください。",
    "Add --rebuilt FILE to write the report as it is drawn afresh, and read that instead.",
)
_WRITTEN = Text(
    "再計算して作り直した計算書（独自のテンプレートは用いていません）: {path}",
    "The report drawn afresh, with no template of the project's own: {path}",
)
_NOT_WRITTEN = Text(
    "計算書を作り直せないため、{path} は出力していません。",
    "{path} is not written, as the report cannot be drawn afresh.",
)


def run(arguments: Namespace) -> Status:
    """Verify the report and print the findings. With `--rebuilt`, also write the rebuilt PDF if it can be made.

    The status is FAILED if the report is refuted. With `--strict`, it is FAILED unless the report is confirmed.
    """
    if arguments.rebuilt:
        _require_apart(arguments.rebuilt, arguments.report)
    with progress(str(arguments.report)):
        findings, rebuilt, stored_language = verify_report(arguments.report, arguments.sha256)
    language = arguments.lang or stored_language
    if arguments.rebuilt:
        if rebuilt:
            with in_language(language):
                replace_files(arguments.rebuilt.parent, {arguments.rebuilt.name: rebuilt})
        findings.notes.append((_WRITTEN if rebuilt else _NOT_WRITTEN).format(path=arguments.rebuilt))
    elif rebuilt and (findings.state != "confirmed" or findings.templates):
        findings.notes.append(_OFFER)
    (_print_json if arguments.json else _print)(findings, language)
    return Status.FAILED if findings.is_refuted or (arguments.strict and findings.state != "confirmed") else Status.OK


def _require_apart(rebuilt: Path, report: Path) -> None:
    """Refuse a path for `--rebuilt` that would overwrite the report, or that lies in an archive."""
    read = (report, report.with_name(REPORT)) if report.name.casefold() == MANUAL_FILE else (report,)
    if rebuilt.resolve() in map(Path.resolve, read) or any(map(is_archive, rebuilt.resolve().parents)):
        message = Text(
            "{path} は照合する計算書そのもの、または保存フォルダの中です。--rebuilt には別の場所を指定してください。",
            "{path} is the report itself, or lies in an archive. Give --rebuilt another place.",
        )
        raise refusal(message, path=rebuilt)


def _print(findings: Findings, language: Language) -> None:
    """Print the findings, and then the recalculated checks if there are any."""
    print(*findings.lines(language), sep="\n")
    if findings.recalculated:
        print("\n" + Text("再計算した照査結果", "The checks, recalculated").plain(language))
        print_checks(findings.recalculated.in_language(language))


def _print_json(findings: Findings, language: Language) -> None:
    """Print the findings as JSON, with the recalculated verdict, checks and warnings (empty if there are none)."""
    results: dict[str, object] = {"verdict": None, "checks": {}, "not_checked": {}, "warnings": []}
    if findings.recalculated:
        found = Result(findings.recalculated.in_language(language), {}).to_dict()
        results = {key: found[key] for key in results}
    print(json.dumps(findings.to_dict(language) | results, indent=1))
