"""What changed between two reports, with the user's edits told from a new version's rewording."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from calcreport.app.runs.project import calculate
from calcreport.common.errors import InputError
from calcreport.inputs.files import Files
from calcreport.review.diff.difference import Difference, compare
from calcreport.trace.record import Trace
from calcreport.version import __version__

StoredInputs = Callable[[], Mapping[str, bytes]]  # asked for only if another version made the trace


def difference_of(old: Trace, new: Trace, old_inputs: StoredInputs, new_inputs: StoredInputs) -> Difference:
    difference = compare(old, new)
    # A report issued with --lang is no change from its own, untouched project.
    difference = replace(difference, counts_language=bool(difference.files))
    if old.program != new.program and difference.files:
        before, after = _by_this_version(old, old_inputs), _by_this_version(new, new_inputs)
        if before and after:
            return replace(difference, redone=(before, after))
    return difference


def _by_this_version(trace: Trace, inputs: StoredInputs) -> Trace | None:
    if trace.program == f"calcreport {__version__}":
        return trace
    try:
        return calculate(Files(inputs()), trace.project_file, trace.language)
    except InputError:  # then every difference counts
        return None
