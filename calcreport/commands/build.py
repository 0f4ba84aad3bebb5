"""`calcreport build`: calculate, and write the report."""

import sys
from argparse import Namespace
from dataclasses import dataclass, field
from pathlib import Path

from calcreport.api import Result
from calcreport.commands import Status
from calcreport.commands.terminal import explain_failure, print_checks, status_of
from calcreport.core.errors import refusal
from calcreport.core.text import Language, Text
from calcreport.core.trace import Trace
from calcreport.inputs.files import Files
from calcreport.project import PROJECT_FILE, calculate, locate


@dataclass(frozen=True)
class Job:
    project: Path
    out: Path
    language: Language | None
    xlsx: bool


@dataclass
class Outcome:
    status: Status = Status.WELL
    trace: Trace | None = None
    written: list[Path] = field(default_factory=list)
    complaint: str = ""

    def show(self) -> None:
        if self.trace:
            print_checks(self.trace)
        print(*self.written, sep="\n", end="\n" if self.written else "", flush=True)
        if self.complaint:
            print(self.complaint, file=sys.stderr, flush=True)


def run(arguments: Namespace) -> Status:
    jobs = _jobs(arguments)
    worst = Status.WELL
    for job in jobs:
        outcome = build(job)
        outcome.show()
        worst = max(worst, outcome.status)
    return worst


def build(job: Job) -> Outcome:
    """Never raises, so that one bad project does not stop the others."""
    outcome = Outcome()
    try:
        folder, name = locate(job.project)
        files = Files(folder)
        trace = calculate(files, name, job.language)
        outcome.written = Result(trace, files.contents).write(job.out, xlsx=job.xlsx)
        outcome.trace, outcome.status = trace, status_of(trace)
    except Exception as error:
        outcome.status, outcome.complaint = explain_failure(error)
    return outcome


def _jobs(arguments: Namespace) -> list[Job]:
    projects = list({project.resolve(): project for project in arguments.projects}.values())
    jobs = [
        Job(project, _out(project, arguments.out, len(projects) > 1), arguments.lang, arguments.xlsx)
        for project in projects
    ]
    taken: dict[Path, Job] = {}
    for job in jobs:
        if (other := taken.setdefault(job.out.resolve(), job)) is not job:
            message = Text(
                "{first} と {second} の出力先がどちらも {out} になります。別々に実行してください。",
                "{first} and {second} would both be written to {out}. Build them separately.",
            )
            raise refusal(message, first=other.project, second=job.project, out=job.out)
    return jobs


def _out(project: Path, out: Path | None, is_one_of_many: bool) -> Path:
    """Among many, each project gets a folder of its own name."""
    is_file = project.suffix == ".toml" or project.is_file()
    folder = project.parent if is_file else project
    has_own_name = is_file and project.name != PROJECT_FILE
    if not is_one_of_many or not (out or has_own_name):
        return out or folder / "build"
    return (out or folder / "build") / (project.stem if has_own_name else folder.resolve().name)
