"""Recalculate a report from the inputs stored with it, and say what can be confirmed of it."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from calcreport.common.errors import InputError
from calcreport.common.folders import is_template
from calcreport.common.text import Language, Text
from calcreport.review.archive_check import judge_archive
from calcreport.review.calculation import judge_calculation
from calcreport.review.findings import Findings
from calcreport.review.manual_check import judge_manual
from calcreport.review.pages import Evidence, Redrawn, judge_pages
from calcreport.review.stored import StoredPdf
from calcreport.trace.provenance import Program, digest
from calcreport.trace.record import Trace
from calcreport.trace.values import Solution


class Rebuilder(Protocol):
    """This program, which `review` is handed and does not import."""

    def program(self) -> Program: ...

    def calculate(self, inputs: Mapping[str, bytes], name: str, language: Language) -> Trace: ...

    def accept_simulated(self, numbers: Mapping[str, Sequence[float]]) -> None:
        """From now on, each of these that is within its tolerance of a simulated result is taken in its place."""

    def draw(self, trace: Trace, inputs: Mapping[str, bytes]) -> bytes: ...

    def draw_manual(self, trace: Trace, inputs: Mapping[str, bytes]) -> bytes | None: ...

    def is_own_glyph(self, character: str, font_program: bytes, index: int) -> bool: ...


def verify(
    stored: StoredPdf,
    archived: Mapping[str, bytes] | None,
    rebuilder: Rebuilder,
    sha256: str | None = None,
    manual: bytes | None = None,
) -> tuple[Findings, bytes | None]:
    """`archived` are the files of the PDF's archive, if it has one, and `manual` is one to hold to it.

    Also gives the report drawn afresh.
    """
    inputs = stored.inputs
    templates = tuple(each for each in inputs if is_template(each))
    findings = Findings({}, digest(stored.content), templates=templates)
    outcome: Trace | InputError
    try:
        outcome = findings.recalculated = _recalculated(rebuilder, stored, findings)
    except InputError as error:
        outcome = error
    redrawn = _redrawn(rebuilder, stored, findings)
    is_same_program = stored.provenance.program == rebuilder.program()

    findings.answers["calculation"] = calculation = judge_calculation(stored, outcome, is_same_program)
    findings.answers["pages"] = judge_pages(
        Evidence(stored, redrawn, bool(templates), is_same_program, calculation.state == "confirmed", sha256)
    )
    if manual is not None or (archived is not None and stored.trace.has_manual):
        again = rebuilder.draw_manual(findings.recalculated, inputs) if redrawn and findings.recalculated else None
        is_reproducible = is_same_program and calculation.state == "confirmed"
        findings.answers["manual"] = judge_manual(manual, stored, again, findings.sha256 == sha256, is_reproducible)
    if archived is not None:
        findings.answers["archive"] = judge_archive(archived, stored)
    if templates:
        message = Text(
            "紙面はプロジェクト独自のテンプレート（{names}）で作成されています。テンプレートは文言を自由に変えられます。",
            "The pages were made with the project's own template ({names}), which can change any of their words.",
        )
        findings.notes.append(message.format(names=", ".join(templates)))
    if not is_same_program:
        findings.notes.append(_versions(stored.provenance.program, rebuilder.program()))
    return findings, redrawn.as_shipped.content if redrawn else None


def _recalculated(rebuilder: Rebuilder, stored: StoredPdf, findings: Findings) -> Trace:
    """Where a simulation comes out otherwise here, the stored results stand if they are near and change no verdict."""
    arguments = stored.inputs, stored.trace.project_file, stored.trace.language
    own, numbers = rebuilder.calculate(*arguments), _simulated(stored.trace)
    if not numbers or numbers == _simulated(own):
        return own
    rebuilder.accept_simulated(numbers)
    near = rebuilder.calculate(*arguments)
    if [each.passed for each in near.checks.values()] != [each.passed for each in own.checks.values()]:
        rebuilder.accept_simulated({})
        return own
    if numbers == _simulated(near):
        message = Text(
            "動揺計算の結果は、この計算機では完全には一致しませんが、計算書に記載の許容差の範囲内にあり、判定は同じです。",
            "On this machine the simulated motion is not the same to the last digit. It is within the tolerance that "
            "the report states, and every verdict is the same.",
        )
        findings.notes.append(message)
    return near


def _simulated(trace: Trace) -> dict[str, Sequence[float]]:
    def is_simulated(origin: object) -> bool:
        return isinstance(origin, Solution) and origin.tolerance > 0

    values = {key: (each.number,) for key, each in trace.values.items() if is_simulated(each.origin)}
    return {**values, **{key: each.numbers for key, each in trace.series.items() if is_simulated(each.origin)}}


def _redrawn(rebuilder: Rebuilder, stored: StoredPdf, findings: Findings) -> Redrawn | None:
    if not (trace := findings.recalculated):
        return None
    inputs = {name: content for name, content in stored.inputs.items() if name in trace.files}
    shipped = None
    try:
        if not findings.templates:
            shipped = StoredPdf(rebuilder.draw(trace, inputs), "")
            return Redrawn(shipped, shipped, rebuilder.is_own_glyph)
        plain = {name: content for name, content in inputs.items() if name not in findings.templates}
        shipped = StoredPdf(rebuilder.draw(rebuilder.calculate(plain, trace.project_file, trace.language), plain), "")
        return Redrawn(StoredPdf(rebuilder.draw(trace, inputs), ""), shipped, rebuilder.is_own_glyph)
    except InputError as error:
        findings.notes += (each.message for each in error.problems)
        return Redrawn(shipped, shipped, rebuilder.is_own_glyph) if shipped else None


def _versions(then: Program, now: Program) -> Text:
    def described(program: Program, other: Program) -> str:
        libraries = [
            f"{name} {version}" for name, version in program.libraries.items() if other.libraries.get(name) != version
        ]
        return ", ".join([f"calcreport {program.version} ({program.fingerprint[:8]})", *libraries])

    return Text(
        "作成時（ファイルの記載による）: {then}。今回: {now}。",
        "The file says that it was made with {then}; this is {now}.",
    ).format(then=described(then, now), now=described(now, then))
