"""Trying a failing project with each number multiplied and divided by 10 and by 1,000, as a slip of unit would."""

import re
from contextlib import suppress

from calcreport import InputError
from calcreport.app.runs.project import calculate
from calcreport.common.origins import Input
from calcreport.inputs.files import Files
from calcreport.inputs.project_file.editing import edited

FACTORS = {"×10": 10, "÷10": 0.1, "×1000": 1000, "÷1000": 0.001}


def _slipped(contents, trace, factor):
    """Yield each slip's name and changed files: for every number in the project file, then every CSV column."""
    for value in trace.values.values():
        is_typed_number = isinstance(value.origin, Input) and value.place.file == "project.toml" and not value.wording
        if is_typed_number and value.number:
            key, typed = value.place.key, f"{value.number * factor:.9g} {value.unit}".strip()
            yield key, {"project.toml": edited(contents["project.toml"], "project.toml", {key: typed})}
    for name in (name for name in contents if name.endswith(".csv")):
        header, *rows = (line.split(",") for line in contents[name].decode().splitlines())
        for column, heading in enumerate(header):
            if all(re.fullmatch(r"-?[0-9.]+", row[column]) for row in rows):
                scaled = ([*row[:column], f"{float(row[column]) * factor:.9g}", *row[column + 1 :]] for row in rows)
                yield f"{name}:{heading}", {name: "\n".join(map(",".join, (header, *scaled))).encode()}


def silent_slips(toml, files=None):
    """Return the slips that turn a failing project into a pass with no new warning, each as `key ×10`."""
    contents = {name: each.encode() for name, each in {"project.toml": toml, **(files or {})}.items()}
    trace = calculate(Files(contents), "project.toml")
    assert trace.verdict == "fail"
    warned, silent = [each.id for each in trace.warnings], set()
    for name, factor in FACTORS.items():
        for key, changes in _slipped(contents, trace, factor):
            with suppress(InputError):
                after = calculate(Files(contents | changes), "project.toml")
                ids = [each.id for each in after.warnings]
                if after.verdict == "pass" and all(ids.count(each) <= warned.count(each) for each in ids):
                    silent.add(f"{key} {name}")
    return silent
