"""Runs a project. The commands, the workbench and the Python API all come through here."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from calcreport.app.runs.calculations import run_calculations
from calcreport.app.runs.cover import cover_of
from calcreport.app.runs.failures import Failures
from calcreport.app.runs.reading import ValidatedProject, language_of, parse_project_file, read_project
from calcreport.app.runs.recording import trace_of
from calcreport.common.errors import InputError, Place, located, refusal
from calcreport.common.folders import PROJECT_FILE, is_template
from calcreport.common.text import BLANK, Language, Text
from calcreport.engine.ledger import Ledger
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES, Files, decode
from calcreport.inputs.project_file.toml import TomlTable
from calcreport.trace.record import Cover, Revision, Trace

_NO_COVER = Cover(BLANK, (Revision("", "", BLANK),))


@dataclass(frozen=True)
class Run:
    """The outcome of running a project. If it has failures, its trace is only of what succeeded, and is no report."""

    trace: Trace
    files: Files
    failures: Failures

    def require_complete(self) -> Self:
        """Return this run if it has no failures. Otherwise raise InputError with every problem found."""
        with in_language(self.trace.language):
            self.failures.raise_any()
        return self


def locate(path: str | os.PathLike[str]) -> tuple[Path, str]:
    """Return the folder of a project and the name of its file, given either. Refuse a path with no project file."""
    path = Path(path)
    file = path / PROJECT_FILE if path.is_dir() else path
    if not file.is_file():
        message = Text(
            "プロジェクトファイル {file} がありません。calcreport new で作成できます。",
            "There is no project file {file}. calcreport new makes one.",
        )
        raise refusal(message, file=file)
    return file.parent, file.name


def run_at(path: str | os.PathLike[str], language: Language | None = None) -> Run:
    """Run a project on disk. Raises InputError with every problem found.

    If `language` is None, the project's own is used.
    """
    folder, name = locate(path)
    files = Files(folder)
    return _run(parse_project_file(files, name), files, language).require_complete()


def calculate(
    files: Files, name: str, language: Language | None = None, simulations: Simulations | None = None
) -> Trace:
    """Run the project file `name`, and return its trace. Raises InputError with every problem found.

    If `language` is None, the project's own is used. If `simulations` is None, any simulation is run afresh.
    """
    return _run(parse_project_file(files, name), files, language, simulations).require_complete().trace


def run_partly(
    files: Files,
    name: str,
    language: Language | None = None,
    document: TomlTable | None = None,
    simulations: Simulations | None = None,
) -> Run:
    """Run as much of the project file `name` as can be run, and return any errors in the result's `failures`.

    `document` is that file, if it has been parsed already.
    """
    failures = Failures()
    with failures.gathered():
        with located(Place(name)):
            files.read(name, MAX_PROJECT_FILE_BYTES)
        return _run(document or parse_project_file(files, name), files, language, simulations)
    return Run(trace_of(ValidatedProject(), _NO_COVER, language or "ja", files, Ledger(), {}), files, failures)


def files_read(files: Files, name: str) -> dict[str, bytes]:
    """Return every file that the project reads, as far as it can be run. Simulations read none, and are skipped."""
    return dict(run_partly(files, name, simulations=Simulations(is_deferred=True)).files.contents)


def with_overrides(files: Files, name: str, overrides: Mapping[str, object], language: Language | None = None) -> Files:
    """Return the same files with new values written into the project file, so that a report carries what it used."""
    from calcreport.inputs.project_file.editing import edited

    with in_language(language or language_of(parse_project_file(files, name))):
        return files.replacing(name, edited(files.read(name, MAX_PROJECT_FILE_BYTES)[1], name, overrides))


def _run(document: TomlTable, files: Files, language: Language | None, simulations: Simulations | None = None) -> Run:
    """Validate and calculate a parsed project file. Problems are returned in the run's `failures`, and not raised."""
    failures, project, cover = Failures(), ValidatedProject(), _NO_COVER
    with failures.gathered():
        project = read_project(document, files, failures)
    ledger, chapters = run_calculations(project, failures, simulations or Simulations())
    if project.header:
        with failures.gathered():
            cover = cover_of(project.header, files)
    return Run(trace_of(project, cover, language or language_of(document), files, ledger, chapters), files, failures)


def own_templates(contents: Mapping[str, bytes]) -> dict[str, str]:
    """Return the content of the project's own templates by file name. Raise InputError if two have one name.

    The names report.html and report.css are recognised in upper or lower case.
    """
    found: dict[str, str] = {}
    for path in filter(is_template, contents):
        name = path.partition("/")[2]
        name = name.casefold() if name.casefold() in ("report.html", "report.css") else name
        if name in found:
            message = Text("{name} という名前のテンプレートが二つあります。", "Two templates have the name {name}.")
            raise refusal(message, Place(path), name=name)
        found[name] = decode(contents[path], path)
    return found


@contextmanager
def in_language(language: Language) -> Iterator[None]:
    """Make an InputError that is raised inside the `with` statement print in this language."""
    try:
        yield
    except InputError as error:
        error.language = language
        raise
