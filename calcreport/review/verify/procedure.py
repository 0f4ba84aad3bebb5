"""The steps of `verify`: recalculate a report from its stored inputs, draw it again, and compare."""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Protocol

from calcreport.common.errors import InputError
from calcreport.common.folders import is_template
from calcreport.common.text import Language, Text
from calcreport.review.corrections import corrections_since
from calcreport.review.pdf.stored import StoredPdf
from calcreport.review.verify.archive_files import judge_archive
from calcreport.review.verify.calculation import judge_calculation, judge_refused_inputs
from calcreport.review.verify.findings import Findings
from calcreport.review.verify.manual import judge_manual
from calcreport.review.verify.pages import Evidence, RedrawnReport, judge_pages
from calcreport.review.verify.simulation import SimulatedNumbers, simulated_numbers, with_stored_results
from calcreport.trace.provenance import Program, digest
from calcreport.trace.record import Trace


class ReportBuilder(Protocol):
    """The functions of this program that `verify` needs. They are handed in, since `review` may not import them."""

    def program(self) -> Program:
        """Return the version, fingerprint and libraries of this program."""

    def calculate(self, inputs: Mapping[str, bytes], name: str, language: Language, stored: SimulatedNumbers) -> Trace:
        """Run a project. Each `stored` number that is within its tolerance of a simulated result takes its place."""

    def draw(self, trace: Trace, inputs: Mapping[str, bytes]) -> bytes:
        """Return the report's PDF."""

    def draw_html(self, trace: Trace, inputs: Mapping[str, bytes]) -> bytes:
        """Return the report's HTML."""

    def draw_manual(self, trace: Trace, inputs: Mapping[str, bytes]) -> bytes | None:
        """Return the manual's PDF, or None if the project has no manual."""

    def is_own_glyph(self, character: str, font_program: bytes, index: int) -> bool:
        """Return whether the glyph at `index` in an embedded font has the shape that our fonts give the character."""


def verify(
    stored: StoredPdf,
    archived: Mapping[str, bytes] | None,
    builder: ReportBuilder,
    sha256: str | None = None,
    manual: bytes | None = None,
) -> tuple[Findings, bytes | None]:
    """Verify a report. Return the findings, and the PDF drawn again with this machine's figures.

    That PDF is drawn with the shipped templates, and is None if it cannot be drawn. `archived` are the files of the
    report's archive, if it has one. `sha256` is the digest given at issue, and `manual` is a manual to verify with the
    report.
    """
    inputs = stored.inputs
    templates = tuple(each for each in inputs if is_template(each))
    findings = Findings({}, digest(stored.content), templates=templates)
    is_same_program = stored.provenance.program == builder.program()
    calculate = partial(builder.calculate, inputs, stored.trace.project_file, stored.trace.language)
    try:
        own = findings.recalculated = calculate({})
    except InputError as error:
        compared, calculation = None, judge_refused_inputs(stored, error, is_same_program)
    else:
        compared = with_stored_results(stored.trace, own, calculate)
        calculation = judge_calculation(stored, compared, own, is_same_program)
    redrawn = _redraw(builder, stored, compared, findings) if compared else None
    is_agreed = calculation.state in ("confirmed", "within tolerance")
    is_reproducible = is_same_program and is_agreed

    pages = judge_pages(Evidence(stored, redrawn, bool(templates), is_same_program, is_agreed, sha256))
    if (calculation.state, pages.state) == ("within tolerance", "confirmed"):
        pages.state = "within tolerance"  # they show the stored results, so they are no surer than those
    findings.answers |= {"calculation": calculation, "pages": pages}
    if manual is not None or (archived is not None and stored.trace.has_manual):
        again = builder.draw_manual(compared, inputs) if redrawn and compared else None
        findings.answers["manual"] = judge_manual(manual, stored, again, findings.sha256 == sha256, is_reproducible)
        since = corrections_since(stored.provenance.program.version)
        findings.answers["manual"].details += (each.sentence for each in since if each.is_of_manual)
    if archived is not None:
        html = None
        with suppress(InputError):  # a template that cannot be drawn is among the notes already
            html = builder.draw_html(compared, inputs) if compared and is_reproducible else None
        findings.answers["archive"] = judge_archive(archived, stored, html)
    if templates:
        message = Text(
            "紙面はプロジェクト独自のテンプレート（{names}）で作成されています。テンプレートは文言を自由に変えられます。",
            "The pages were made with the project's own template ({names}), which can change any of their words.",
        )
        findings.notes.append(message.format(names=", ".join(templates)))
    if not is_same_program:
        findings.notes.append(_versions_note(stored.provenance.program, builder.program()))
    if findings.recalculated and compared is not findings.recalculated:
        redrawn = _redraw(builder, stored, findings.recalculated, findings)
    return findings, redrawn.as_shipped.content if redrawn else None


def _redraw(builder: ReportBuilder, stored: StoredPdf, trace: Trace, findings: Findings) -> RedrawnReport | None:
    """Draw the report again from `trace`. If that fails, add the cause to the findings' notes and return None.

    If only the project's own template fails, the shipped templates' report stands in for both.
    """
    inputs = {name: content for name, content in stored.inputs.items() if name in trace.files}
    shipped = None
    try:
        if not findings.templates:
            shipped = StoredPdf(builder.draw(trace, inputs), "")
            return RedrawnReport(shipped, shipped, builder.is_own_glyph)
        plain = {name: content for name, content in inputs.items() if name not in findings.templates}
        plain_trace = builder.calculate(plain, trace.project_file, trace.language, simulated_numbers(trace))
        shipped = StoredPdf(builder.draw(plain_trace, plain), "")
        return RedrawnReport(StoredPdf(builder.draw(trace, inputs), ""), shipped, builder.is_own_glyph)
    except InputError as error:
        findings.notes += (each.message for each in error.problems if each.message not in findings.notes)
        return RedrawnReport(shipped, shipped, builder.is_own_glyph) if shipped else None


def _versions_note(then: Program, now: Program) -> Text:
    """Return a note that names both programs, with the libraries in which they differ."""

    def described(program: Program, other: Program) -> str:
        libraries = [
            f"{name} {version}" for name, version in program.libraries.items() if other.libraries.get(name) != version
        ]
        return ", ".join([f"calcreport {program.version} ({program.fingerprint[:8]})", *libraries])

    return Text(
        "作成時（ファイルの記載による）: {then}。今回: {now}。",
        "The file says that it was made with {then}; this is {now}.",
    ).format(then=described(then, now), now=described(now, then))
