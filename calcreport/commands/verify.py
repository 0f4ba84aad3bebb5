"""`calcreport verify`: confirm or refute a PDF or an archive, from the inputs stored in it."""

from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path

from calcreport.commands import Status
from calcreport.commands.progress import progress
from calcreport.core.errors import InputError, Place, refusal
from calcreport.core.storage import read_file
from calcreport.core.text import Language, Text
from calcreport.core.trace import Trace
from calcreport.inputs.files import Files
from calcreport.outputs import report_pdf
from calcreport.program import this_program
from calcreport.project import calculate
from calcreport.review import archive
from calcreport.review.stored import StoredPdf
from calcreport.review.verify import Findings, verify


def run(arguments: Namespace) -> Status:
    with progress(str(arguments.report)):
        findings, language = _findings(arguments.report)
    for line in (findings.sentence, *findings.details):
        print(line.plain(arguments.lang or language))
    return Status.FAILED if findings.is_refuted else Status.WELL


def _findings(path: Path) -> tuple[Findings, Language]:
    archived = None
    if path.is_dir():
        if not archive.is_archive(path):
            message = Text(
                "発行済みの版のフォルダ（archive/<版>）ではありません。そのフォルダか PDF を指定してください。",
                "This is not the folder of an issued revision (archive/<revision>). Give such a folder, or a PDF.",
            )
            raise refusal(message, Place(str(path)))
        archived, path = archive.files_in(path), path / archive.REPORT
    try:
        stored = StoredPdf(read_file(path), str(path))
        language = stored.trace.language
    except InputError:
        if archived is not None and (departures := list(archive.departures_from_manifest(archived))):
            return Findings("altered", departures), "en"
        raise
    return verify(stored, archived, _rebuild, this_program()), language


def _rebuild(inputs: Mapping[str, bytes], name: str, language: Language) -> tuple[Trace, bytes]:
    files = Files(inputs)
    trace = calculate(files, name, language)
    return trace, report_pdf(trace, files.contents)
