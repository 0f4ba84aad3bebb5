"""Compares two reports, and separates the user's edits from a new version's rewording."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from calcreport.app.runs.project import calculate
from calcreport.common.errors import InputError
from calcreport.inputs.files import Files
from calcreport.review.diff.difference import Difference, compare
from calcreport.trace.record import Trace
from calcreport.version import __version__

StoredInputs = Callable[[], Mapping[str, bytes]]  # called only if another version made the trace


def difference_of(old: Trace, new: Trace, old_inputs: StoredInputs, new_inputs: StoredInputs) -> Difference:
    """Return the difference between two traces.

    If both the program's version and the input files differ, the result also holds both projects as this version
    calculates them, unless it refuses either. `old_inputs` and `new_inputs` are called only then.
    """
    difference = compare(old, new)
    # A report issued with --lang is no change from its own, untouched project.
    difference = replace(difference, counts_language=bool(difference.files))
    if old.program != new.program and difference.files:
        before, after = _by_this_version(old, old_inputs), _by_this_version(new, new_inputs)
        if before and after:
            return replace(difference, recalculated_pair=(before, after))
    return difference


def _by_this_version(trace: Trace, inputs: StoredInputs) -> Trace | None:
    """Return the trace as this version calculates it, or None if this version refuses its inputs."""
    if trace.program == f"calcreport {__version__}":
        return trace
    try:
        return calculate(Files(inputs()), trace.project_file, trace.language)
    except InputError:  # then every difference counts
        return None
