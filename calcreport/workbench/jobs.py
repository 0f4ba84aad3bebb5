"""The slow work, which runs in other processes on inputs held in memory."""

import asyncio
from collections.abc import Callable, Hashable, Mapping
from concurrent.futures import BrokenExecutor, Executor
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path
from typing import Any, Literal, TypeVar

from calcreport.app.reports.comparing import difference_of
from calcreport.app.reports.printable import locating_missing_glyphs
from calcreport.app.runs.project import calculate, in_language
from calcreport.common.errors import refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files
from calcreport.review.verify.findings import Findings
from calcreport.trace.blocks import Table
from calcreport.trace.record import Trace
from calcreport.workbench.queues import Queues, in_thread

T = TypeVar("T")
Inputs = Mapping[str, bytes]
Output = Literal["report.pdf", "report.docx", "check.xlsx", "report.html", "manual.pdf"]
PoolMaker = Callable[[], AbstractContextManager[Executor]]


class Jobs:
    """A runner that gives each job a process that is doing nothing else, and starts another when all are busy.

    Jobs of one owner, such as a project, wait for each other. One idle process is kept for the next job.
    """

    def __init__(self, make_pool: PoolMaker, cleanup: ExitStack) -> None:
        self._make_pool, self._cleanup = make_pool, cleanup
        self._queues = Queues()
        self._idle: tuple[Executor, ExitStack] | None = None

    async def run(self, owner: Hashable, work: Callable[..., T], *arguments: Any) -> T:
        """Call `work` in another process, and return its result. It must be a module-level function."""
        async with self._queues.of(owner):
            (pool, ending), self._idle = self._idle or self._started(), None
            (outcome,) = await asyncio.gather(_result_of(pool, work, arguments), return_exceptions=True)
            if self._idle or isinstance(outcome, BrokenExecutor):
                await in_thread(ending.close)
            else:
                self._idle = pool, ending
        if isinstance(outcome, BaseException):
            raise outcome
        return outcome

    def _started(self) -> tuple[Executor, ExitStack]:
        """Make a pool of one process. Return it, and an ExitStack that ends the pool when it is closed.

        If the caller does not close it, it is closed when the server ends.
        """
        ending = self._cleanup.enter_context(ExitStack())
        return ending.enter_context(self._make_pool()), ending


async def _result_of(pool: Executor, work: Callable[..., T], arguments: tuple[Any, ...]) -> T:
    """Run `work(*arguments)` in the pool, and wait for its result."""
    return await asyncio.wrap_future(pool.submit(work, *arguments))


def _trace(inputs: Inputs, language: Language | None = None) -> Trace:
    """Calculate the project from its files in memory. Raises InputError with every problem found."""
    return calculate(Files(inputs), PROJECT_FILE, language)


def make_output(inputs: Inputs, name: Output, language: Language | None) -> bytes:
    """Calculate the project, and return the content of one of its output files.

    If `language` is None, the project's own is used. Raises InputError for bad input, or if the manual is asked for and
    the project has none.
    """
    from calcreport.app.reports.outputs import editable_copies, manual_pdf, report_files, report_html

    trace = _trace(inputs, language)
    if name == "report.html":
        return report_html(trace, inputs)
    if name == "manual.pdf":
        if manual := manual_pdf(trace, inputs):
            return manual
        raise refusal(Text("このプロジェクトにマニュアルはありません。", "This project has no manual."))
    if name == "report.pdf":
        return report_files(trace, inputs)[name]
    with in_language(trace.language), locating_missing_glyphs(inputs):
        return editable_copies(trace, xlsx=name == "check.xlsx", docx=name == "report.docx")[name]


def issue_revision(folder: Path, inputs: Inputs, allow_failing: bool) -> tuple[Path, str]:
    """Calculate the project and issue it. Return the revision's folder and the SHA-256 of its PDF."""
    from calcreport.app.reports.issuing import issue

    return issue(folder, _trace(inputs), inputs, allow_failing)


def verify_received(pdf: bytes, sha256: str) -> Findings:
    """Verify an uploaded PDF. `sha256` is the digest given at its issue, or "" if there is none."""
    from calcreport.app.reports.verifying import verify_pdf

    return verify_pdf(pdf, "PDF", sha256 or None)


def compare_with_issued(pdf: bytes, inputs: Inputs, language: Language, as_pdf: bool) -> list[Table] | bytes:
    """Return the changes from an issued report to the draft, as tables or as a PDF."""
    from calcreport.review.pdf.stored import StoredPdf

    stored = StoredPdf(pdf, "PDF")
    old, new = stored.trace, _trace(inputs)
    tables = list(difference_of(old, new, lambda: stored.inputs, lambda: inputs).tables())
    if not as_pdf:
        return tables
    from calcreport.render.pdf.comparison import comparison_pdf

    return comparison_pdf(old, new, tables, language)
