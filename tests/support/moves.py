"""A project with each of its inputs moved in turn."""

import math
import random
import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace

from calcreport import InputError
from calcreport.app.runs.project import calculate
from calcreport.common.origins import Input
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.project_file.editing import edited
from calcreport.trace.record import Trace
from tests.support import contents_of

FACTORS = (1.07, 0.45, 2.2)  # a nudge, and two moves that cross branches
_MOST_LINES = 732
OTHER_WORDS = {
    "structure": ("gravity", "dolphin"),
    "type": ("cargo", "container", "truck", "chassis"),
    "area": ("smooth-water", "open-sea"),
    "contact": ("steel", "rubber", "alongside"),
    "added_mass": ("ueda", "vasco-costa"),
    "method": ("japan", "simplified"),
    "fitting": ("hook-on-cloverleaf",),
    "energy": ("max", "mean"),
}


@dataclass(frozen=True)
class Move:
    """`cells` are what a checker would type in the workbook, by id, or by a series' id and an index.

    No `after` is a refusal.
    """

    name: str
    ids: frozenset[str]
    cells: dict[str | tuple[str, int], float | str]
    after: Trace | None


def _calculated(contents):
    """A simulation would take seconds at each move. calcs/mooring/test_motion.py follows its graph."""
    return calculate(Files(contents), "project.toml", simulations=Simulations(is_deferred=True))


def _run(contents):
    with suppress(InputError):
        return replace(_calculated(contents), chapters=())  # hundreds of these are kept
    return None


def _edits_of_the_project_file(trace):
    by_key = defaultdict(list)
    for value in trace.values.values():
        if isinstance(value.origin, Input) and value.place.file == "project.toml":
            by_key[value.place.key].append(value)
    for key, (value, *others) in by_key.items():
        if key.endswith((".condition", ".formula", ".name")):  # these hold no plain value
            continue
        ids = frozenset(each.id for each in (value, *others))
        if value.wording:
            words = OTHER_WORDS.get(key.rpartition(".")[2], ())
            edits = {word: dict.fromkeys(ids, word) for word in words if word != value.magnitude}
        else:
            numbers = {(value.number or 1) * factor for factor in FACTORS}
            numbers = {round(each) if value.number.is_integer() else float(f"{each:.4g}") for each in numbers}
            edits = {f"{each} {value.unit}": dict.fromkeys(ids, each) for each in sorted(numbers - {value.number})}
        yield from ((key, typed, ids, cells) for typed, cells in edits.items())


def _in_the_project_file(contents, trace, most):
    edits = list(_edits_of_the_project_file(trace))
    for key, typed, ids, cells in random.Random(0).sample(edits, min(most or len(edits), len(edits))):
        content = edited(contents["project.toml"], "project.toml", {key: typed})
        yield Move(f"{key} = {typed}", ids, cells, _run(contents | {"project.toml": content}))


def _in_data_files(contents, trace):
    nodes = [each for each in (*trace.values.values(), *trace.series.values()) if isinstance(each.origin, Input)]
    for file in (name for name in contents if name.endswith(".csv")):
        ids = frozenset(each.id for each in nodes if each.origin.place.file == file)
        rows = [line.split(",") for line in contents[file].decode().splitlines()]
        for row in sorted({len(rows) // 3, 2 * len(rows) // 3, len(rows) - 2} - {0}):
            for column, cell in enumerate(rows[row]):
                if re.fullmatch(r"[0-9.]+", cell):
                    moved = [list(each) for each in rows]
                    moved[row][column] = f"{float(cell) * 0.985:.5g}"
                    content = "\n".join(map(",".join, moved)).encode()
                    after = _run(contents | {file: content})
                    yield Move(f"{file}:{row + 1}:{column + 1}", ids, _cells_moved(trace, after, ids), after)


def _cells_moved(trace, after, ids):
    if not after:
        return {}
    cells = {
        key: after.values[key].number
        for key in ids & trace.values.keys() & after.values.keys()
        if not trace.values[key].wording and has_moved(trace.values[key], after.values[key])
    }
    for key in ids & trace.series.keys() & after.series.keys():
        pairs = enumerate(zip(trace.series[key].numbers, after.series[key].numbers, strict=False))
        cells |= {(key, index): new for index, (old, new) in pairs if old != new}
    return cells


def moves_of(name, most=None):
    """With `most`, a seeded choice of so many edits of the project file."""
    # Twenty years of daily temperatures would be read again for every move, and two show as much.
    contents = {file: b"".join(each.splitlines(True)[:_MOST_LINES]) for file, each in contents_of(name).items()}
    trace = _calculated(contents)
    return trace, [*_in_the_project_file(contents, trace, most), *_in_data_files(contents, trace)]


def has_moved(before, after):
    numbers = [getattr(each, "numbers", None) or (getattr(each, "magnitude", 0),) for each in (before, after)]
    return len(numbers[0]) != len(numbers[1]) or not all(
        one == other or (not isinstance(one, str) and math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12))
        for one, other in zip(*numbers, strict=True)
    )


def reachable(trace, ids):
    users = defaultdict(list)
    for node in (*trace.values.values(), *trace.series.values()):
        for operand in node.operand_ids:
            users[operand].append(node.id)
    found, waiting = set(), list(ids)
    while waiting:
        if (each := waiting.pop()) not in found:
            found.add(each)
            waiting += users[each]
    return found
