"""The Python API: load a project, run it, read its values and write its report."""

import os
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pint

from calcreport.app.runs.failures import Failures
from calcreport.app.runs.project import calculate, in_language, locate, run_partly, with_overrides
from calcreport.common.errors import InputError, Place, Problem, suggestion
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.storage import read_file, replace_files
from calcreport.common.table_use import Ranges, TableUse
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files, plain_name
from calcreport.trace.open_items import open_items
from calcreport.trace.record import Trace
from calcreport.trace.values import Verdict, calculation_of


@dataclass(frozen=True, kw_only=True)
class InputProblem:
    """One error of a partial run. `calculation` is an id such as `berth.pier`, or None for the project as a whole."""

    calculation: str | None
    file: str | None
    line: int | None
    key: str | None
    message: str

    def __str__(self) -> str:
        return f"{Place(self.file, self.line, self.key or '')}: {self.message}" if self.file else self.message


class Result:
    """The values, checks and verdict of a run, from which its report can be written."""

    def __init__(self, trace: Trace, inputs: Mapping[str, bytes], failures: Failures | None = None) -> None:
        self._trace = trace
        self._inputs = inputs
        self._failures = failures or Failures()

    @property
    def errors(self) -> tuple[InputProblem, ...]:
        """The errors in the input. Only a partial run can have any."""
        return tuple(
            InputProblem(
                calculation=self._failures.calculation_of.get(each),
                file=each.place.file if each.place else None,
                line=each.place.line if each.place else None,
                key=each.place.key or None if each.place else None,
                message=each.message.plain(self._trace.language),
            )
            for each in self._failures.listed()
        )

    @property
    def verdict(self) -> Verdict:
        """The overall verdict: "pass", "fail", "incomplete" or "none". With errors it is "fail" or "incomplete"."""
        verdict = self._trace.verdict
        return "incomplete" if self._failures.found and verdict != "fail" else verdict

    def value(self, value_id: str) -> "pint.Quantity[float] | str":
        """Return the value with this id, or raise KeyError.

        A number is a quantity of pint's application registry. A word, such as a pattern's letter, is a string.
        """
        value = self._trace.values.get(value_id)
        if value is None:
            if (calculation := calculation_of(value_id)) in self._failures.calculation_of.values():
                raise KeyError(f"There is no value {value_id}, as {calculation} has errors.")
            raise KeyError(f"There is no value {value_id}. {suggestion(value_id, self._trace.values).en}".strip())
        if isinstance(value.magnitude, str):
            return value.magnitude
        quantity: pint.Quantity[float] = pint.Quantity(value.magnitude, value.unit)
        return quantity

    def to_dict(self) -> dict[str, Any]:
        """Return what `calcreport check --json` prints."""
        trace, language = self._trace, self._trace.language
        return {
            "verdict": self.verdict,
            "values": {value.id: {"value": value.magnitude, "unit": value.unit} for value in trace.values.values()},
            "checks": {
                check.id: {"passed": check.passed, "ratio": check.ratio, "governing": check.id in trace.governing}
                | ({"reason": check.reason.plain(language)} if check.reason else {})
                for check in trace.checks.values()
                if check.required
            },
            "not_checked": {
                check.id: check.reason.plain(language) for check in trace.checks.values() if not check.required
            },
            "warnings": [{"id": each.id, "message": each.message.plain(language)} for each in trace.warnings],
            "notes": [{"id": each.id, "message": each.text.plain(language)} for each in trace.source_notes],
            **{name: list(ids) for name, ids in asdict(open_items(trace)).items()},
            "tables": [_table_dict(each, language) for each in trace.tables],
        } | ({"errors": [asdict(each) for each in self.errors]} if self._failures.found else {})

    def write(self, folder: str | os.PathLike[str], *, xlsx: bool = False, docx: bool = False) -> list[Path]:
        """Write report.pdf, report.html, trace.json and any manual.pdf into the folder. Return their paths.

        `xlsx` adds check.xlsx, and `docx` adds report.docx. Raises InputError if the run has errors, or if a file
        cannot be made or written. If Pango is missing, the files other than PDFs are written before the error is
        raised.
        """
        with in_language(self._trace.language):
            if problems := self._failures.listed():
                message = Text(
                    "入力に誤りがあるため、計算書は作成できません。", "No report can be written while there are errors."
                )
                raise InputError(Problem(message), *problems)
            from calcreport.app.reports.outputs import files_without_pdf, report_files
            from calcreport.render.pdf.pango import NoPangoError

            try:
                return replace_files(Path(folder), report_files(self._trace, self._inputs, xlsx, docx))
            except NoPangoError as error:
                written = replace_files(Path(folder), files_without_pdf(self._trace, self._inputs, xlsx, docx))
                message = Text(
                    "PDF 以外（{names}）は {folder} に作成しました。そこに PDF があれば、以前に作成した古いものです。",
                    "All but the PDF ({names}) is written to {folder}. Any PDF there is an old one, from an earlier "
                    "build.",
                ).format(names=", ".join(each.name for each in written), folder=folder)
                raise InputError(*error.problems, Problem(message)) from None


def _table_dict(table: TableUse, language: Language) -> dict[str, Any]:
    """Return, for the JSON output, which columns and rows of a table were used and which were passed over."""

    def lines(ranges: Ranges) -> list[list[int]]:
        return [list(each) for each in ranges]

    return {
        "key": table.key,
        "file": table.file,
        "sheet": table.sheet,
        "across": table.is_across,
        "header": lines(table.header),
        "columns": [{"heading": each.heading, "read_as": each.remark.plain(language)} for each in table.columns],
        "columns_passed_over": [
            {"heading": each.heading, "reason": each.remark.plain(language)} for each in table.columns_passed_over
        ],
        "rows": lines(table.rows),
        "rows_passed_over": [
            {"rows": lines(each.lines), "reason": each.reason.plain(language)} for each in table.rows_passed_over
        ],
        "rows_filled": lines(table.rows_filled),
        "rows_hidden": lines(table.rows_hidden),
    }


class Project:
    """A project that can be run. It is either on disk, where each run reads its files afresh, or in memory."""

    def __init__(self, folder: Path | Mapping[str, bytes], name: str) -> None:
        self._origin = folder
        self._name = name

    def run(
        self, language: Language | None = None, *, overrides: Mapping[str, object] | None = None, partial: bool = False
    ) -> Result:
        """Calculate the project. Raise InputError with every problem found, unless `partial` is true.

        A partial run returns the calculations that succeeded, and lists the problems in its `errors`. `overrides` are
        new values by their path in the project file. The file itself is not changed.
        """
        if language not in (None, "ja", "en"):
            raise ValueError(f"language is 'ja' or 'en', not {language!r}")
        files = Files(self._origin)
        if overrides:
            files = with_overrides(files, self._name, overrides, language)
        if partial:
            run = run_partly(files, self._name, language)
            return Result(run.trace, files.contents, run.failures)
        return Result(calculate(files, self._name, language), files.contents)


def load(path: str | os.PathLike[str]) -> Project:
    """Return the project at `path`, which is a folder that holds project.toml, or a TOML file.

    Raises InputError if there is no such file. The file is not read until the project is run.
    """
    return Project(*locate(path))


def load_text(text: str, files: Mapping[str, bytes | str] | None = None) -> Project:
    """Return a project from the text of its project file and the contents of the files that it names.

    The disk is never read.
    """
    contents = {plain_name(name): content for name, content in (files or {}).items()} | {PROJECT_FILE: text}
    encoded = {name: each.encode() if isinstance(each, str) else bytes(each) for name, each in contents.items()}
    return Project(encoded, PROJECT_FILE)


def load_trace(path: str | os.PathLike[str]) -> Result:
    """Return the result stored in a trace.json. Its report can be written with no other file.

    Raises InputError if the file is unreadable, damaged or of a newer format.
    """
    return Result(Trace.from_json(read_file(Path(path)), Path(path).name), {})
