"""calcreport from Python: load a project, run it, read its values, write its report."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pint

from calcreport.app.project import calculate, in_language, locate
from calcreport.common.errors import suggestion
from calcreport.common.storage import read_file, replace_files
from calcreport.common.text import Language
from calcreport.inputs.files import Files
from calcreport.trace.record import Trace
from calcreport.trace.values import Verdict


class Result:
    """What a run found."""

    def __init__(self, trace: Trace, inputs: Mapping[str, bytes]) -> None:
        self._trace = trace
        self._inputs = inputs

    @property
    def verdict(self) -> Verdict:
        return self._trace.verdict

    def value(self, value_id: str) -> "pint.Quantity[float] | str":
        """A quantity of pint's application registry, or a word such as a pattern's letter."""
        value = self._trace.values.get(value_id)
        if value is None:
            raise KeyError(f"There is no value {value_id}. {suggestion(value_id, self._trace.values).en}".strip())
        if isinstance(value.magnitude, str):
            return value.magnitude
        quantity: pint.Quantity[float] = pint.Quantity(value.magnitude, value.unit)
        return quantity

    def to_dict(self) -> dict[str, Any]:
        """What `calcreport check --json` prints."""
        trace, language = self._trace, self._trace.language
        return {
            "verdict": trace.verdict,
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
        }

    def write(self, folder: str | os.PathLike[str], *, xlsx: bool = False) -> list[Path]:
        """Write report.pdf, report.html and trace.json, and if asked check.xlsx. Gives their paths."""
        from calcreport.app.outputs import report_files

        with in_language(self._trace.language):
            return replace_files(Path(folder), report_files(self._trace, self._inputs, xlsx))


class Project:
    """A project on disk. Each run reads its files afresh."""

    def __init__(self, folder: Path, name: str) -> None:
        self._folder = folder
        self._name = name

    def run(self, language: Language | None = None) -> Result:
        """Calculate. Raises InputError with every problem found."""
        if language not in (None, "ja", "en"):
            raise ValueError(f"language is 'ja' or 'en', not {language!r}")
        files = Files(self._folder)
        return Result(calculate(files, self._name, language), files.contents)


def load(path: str | os.PathLike[str]) -> Project:
    """`path` is a folder that holds project.toml, or a TOML file."""
    return Project(*locate(path))


def load_trace(path: str | os.PathLike[str]) -> Result:
    """The result stored in a trace.json. Its report can be written with no other file."""
    return Result(Trace.from_json(read_file(Path(path)), Path(path).name), {})
