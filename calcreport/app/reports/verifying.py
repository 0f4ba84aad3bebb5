"""Verifies a PDF or an archive with this program."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from calcreport.app.reports.outputs import manual_pdf, report_html, report_pdf
from calcreport.app.reports.program import this_program
from calcreport.app.runs.project import calculate
from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.storage import read_file
from calcreport.common.text import Language, Text
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.maths.spelling import fold
from calcreport.render.own_glyphs import is_own_glyph
from calcreport.review import archive
from calcreport.review.pdf.stored import StoredPdf
from calcreport.review.verify.archive_files import judge_archive
from calcreport.review.verify.findings import Findings
from calcreport.review.verify.procedure import verify
from calcreport.review.verify.simulation import SimulatedNumbers
from calcreport.trace.provenance import MANUAL_FILE
from calcreport.trace.record import Trace


class _ThisProgram:
    """This program as the `ReportBuilder` that `review` needs. It runs each simulation only once."""

    program = staticmethod(this_program)
    draw = staticmethod(report_pdf)
    draw_html = staticmethod(report_html)
    draw_manual = staticmethod(manual_pdf)
    is_own_glyph = staticmethod(is_own_glyph)

    def __init__(self) -> None:
        self._simulations = Simulations()

    def calculate(self, inputs: Mapping[str, bytes], name: str, language: Language, stored: SimulatedNumbers) -> Trace:
        """Calculate the project file `name`, given the simulation results `stored` in the report.

        Raises InputError if the inputs are refused.
        """
        return calculate(Files(inputs), name, language, replace(self._simulations, stored=stored))


def verify_report(path: Path, sha256: str | None = None) -> tuple[Findings, bytes | None, Language]:
    """Verify a PDF, a manual or an archive. Return the findings, the rebuilt PDF and the report's language.

    The PDF is None if it cannot be rebuilt. Raises InputError if `path` is no readable report or archive, or `sha256`
    is malformed.
    """
    sha256 = None if sha256 is None else _read_digest(sha256)
    archived = manual = None
    if path.is_dir():
        if not archive.is_archive(path):
            message = Text(
                "発行済みの版のフォルダ（archive/<版>）ではありません。そのフォルダか PDF を指定してください。",
                "This is not the folder of an issued revision (archive/<revision>). Give such a folder, or a PDF.",
            )
            raise refusal(message, Place(str(path)))
        archived, path = archive.read_archive(path), path / archive.REPORT
        manual = next((each for name, each in archived.items() if name.casefold() == MANUAL_FILE), None)
    elif path.name.casefold() == MANUAL_FILE and path.with_name(archive.REPORT).is_file():
        manual, path = read_file(path), path.with_name(archive.REPORT)
    try:
        stored = StoredPdf(read_file(path), str(path))
        language = stored.trace.language
    except InputError:
        if archived is not None and (answer := judge_archive(archived, None)).state == "altered":
            return Findings({"archive": answer}), None, "en"
        raise
    return *verify(stored, archived, _ThisProgram(), sha256, manual), language


def verify_pdf(content: bytes, name: str, sha256: str | None) -> Findings:
    """Verify a report's PDF that is in memory. `sha256` is the digest printed at its issue, or None if not known.

    Raises InputError if the PDF is no readable report, or the digest is malformed. `name` is used in the message.
    """
    return verify(StoredPdf(content, name), None, _ThisProgram(), None if sha256 is None else _read_digest(sha256))[0]


def _read_digest(typed: str) -> str:
    """Return a typed SHA-256 in lower case and without spaces, as Windows may print it otherwise. Refuse a bad one."""
    plain = "".join(fold(typed).lower().split()).removeprefix("sha256:")
    if not re.fullmatch("[0-9a-f]{64}", plain):
        message = Text(
            "「{typed}」は SHA-256（16 進数 64 桁）ではありません。",
            "“{typed}” is not a SHA-256, which has 64 hexadecimal digits.",
        )
        raise refusal(message, typed=typed[:80])
    return plain
