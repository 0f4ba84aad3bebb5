"""The command `calcreport build`, which calculates projects and writes their reports."""

import sys
from argparse import Namespace
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from calcreport.app.api import Result
from calcreport.app.reports.disclosure import attachment_notices
from calcreport.app.runs.project import calculate, locate
from calcreport.commands import Status
from calcreport.commands.progress import progress
from calcreport.commands.terminal import explain_failure, print_checks, status_of
from calcreport.commands.watching import Watch, wait_for_change
from calcreport.common.errors import refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace

_WATCHING = "保存するたびに作り直します。Ctrl+C で終了。 / Rebuilding on every save. Ctrl+C stops."
_OPENING_IN_WORD = Text(
    "report.docx を Word で開くと、フィールドを更新するか確認されます。「はい」を選ぶと、目次にページ番号が入ります。",
    "When Word opens report.docx, it asks whether to update the fields. Answer Yes to get the contents' page numbers.",
)


@dataclass(frozen=True)
class BuildJob:
    """One project to build, with the folder for its report and the options of the command."""

    project: Path
    out: Path
    language: Language | None
    xlsx: bool
    docx: bool


@dataclass
class BuildOutcome:
    """The result of building one project. `watch` knows the files that were read, for `--watch`."""

    watch: Watch
    status: Status = Status.OK
    trace: Trace | None = None
    written: list[Path] = field(default_factory=list)
    error_message: str = ""
    notices: list[str] = field(default_factory=list)

    def show(self) -> None:
        """Print the checks, the notices and the files written, or else the error."""
        if self.trace:
            print_checks(self.trace)
        for notice in self.notices:
            print(notice)
        print(*self.written, sep="\n", end="\n" if self.written else "", flush=True)
        if self.error_message:
            print(self.error_message, file=sys.stderr, flush=True)


def run(arguments: Namespace) -> Status:
    """Build each project and print its outcome. Return the worst status.

    With `--watch`, build again after each change, until interrupted.
    """
    jobs = dict(enumerate(_jobs(arguments)))
    outcomes = _build_all(jobs)
    while arguments.watch:
        print(_WATCHING, file=sys.stderr, flush=True)
        changed = wait_for_change({key: outcome.watch for key, outcome in outcomes.items()})
        outcomes |= _build_all({key: jobs[key] for key in changed})
    return max(outcome.status for outcome in outcomes.values())


def _build_all(jobs: Mapping[int, BuildJob]) -> dict[int, BuildOutcome]:
    """Build the projects and print each outcome. Return the outcomes under the keys of their jobs."""
    if len(jobs) > 1:
        return _build_side_by_side(jobs)
    ((key, job),) = jobs.items()
    with progress(str(job.project)):
        outcome = build(job)
    outcome.show()
    return {key: outcome}


def _build_side_by_side(jobs: Mapping[int, BuildJob]) -> dict[int, BuildOutcome]:
    """Build the projects in parallel processes, and print each outcome as it arrives. Return them by their keys."""
    from concurrent.futures import as_completed

    from calcreport.commands.pools import process_pool

    outcomes = {}
    with process_pool(len(jobs)) as pool:
        keys = {pool.submit(build, job): key for key, job in jobs.items()}
        for count, done in enumerate(as_completed(keys), 1):
            outcomes[keys[done]] = outcome = done.result()
            print(f"[{count}/{len(jobs)}] {jobs[keys[done]].project}", flush=True)
            if outcome.error_message:
                outcome.error_message = f"{jobs[keys[done]].project}:\n{outcome.error_message}"
            outcome.show()
    return outcomes


def build(job: BuildJob) -> BuildOutcome:
    """Calculate one project and write its report to `job.out`. Print nothing.

    An error is returned in the outcome, so that one bad project does not stop the others.
    """
    file = job.project / PROJECT_FILE if job.project.is_dir() else job.project
    files = Files(file.parent)
    files.wanted.add(file.name)
    outcome = BuildOutcome(Watch(file.parent, {}))
    try:
        trace = calculate(files, locate(job.project)[1], job.language)
        outcome.written = Result(trace, files.contents).write(job.out, xlsx=job.xlsx, docx=job.docx)
        outcome.trace, outcome.status = trace, status_of(trace)
        outcome.notices = attachment_notices(files, trace.language)
        if job.docx:
            outcome.notices.append(_OPENING_IN_WORD.plain(trace.language))
    except Exception as error:
        outcome.status, outcome.error_message = explain_failure(error)
    digests = {name: digest(content) for name, content in files.contents.items()}
    outcome.watch.read = {file.parent / name: digests.get(name) for name in files.wanted}
    return outcome


def _jobs(arguments: Namespace) -> list[BuildJob]:
    """Return a job for each distinct project. Refuse two projects that would be written to one folder."""
    projects = list({project.resolve(): project for project in arguments.projects}.values())
    jobs = [
        BuildJob(
            project,
            _output_folder(project, arguments.out, len(projects) > 1),
            arguments.lang,
            arguments.xlsx,
            arguments.docx,
        )
        for project in projects
    ]
    taken: dict[Path, BuildJob] = {}
    for job in jobs:
        if (other := taken.setdefault(job.out.resolve(), job)) is not job:
            message = Text(
                "{first} と {second} の出力先がどちらも {out} になります。別々に実行してください。",
                "{first} and {second} would both be written to {out}. Build them separately.",
            )
            raise refusal(message, first=other.project, second=job.project, out=job.out)
    return jobs


def _output_folder(project: Path, out: Path | None, is_one_of_many: bool) -> Path:
    """Return the folder for a project's report. Where several would share one, each gets a subfolder of its name."""
    is_file = project.suffix == ".toml" or project.is_file()
    folder = project.parent if is_file else project
    has_own_name = is_file and project.name != PROJECT_FILE
    if not is_one_of_many or not (out or has_own_name):
        return out or folder / "build"
    return (out or folder / "build") / (project.stem if has_own_name else folder.resolve().name)
