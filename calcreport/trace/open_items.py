"""Finds what a checker would still ask about: warnings without a response, and inputs without a basis."""

import re
from dataclasses import dataclass

from calcreport.common.origins import Input
from calcreport.trace.record import Trace
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_NEED_NONE = ("name", "condition", "formula")  # keys whose value is its own basis


@dataclass(frozen=True)
class OpenItems:
    """The responses and bases that a project lacks, and the idle ones, which refer to nothing in its results."""

    unanswered: tuple[str, ...]  # the ids of warnings, checks not made, and caveats on a source
    without_basis: tuple[str, ...]  # the keys and data files that drive a governing check
    idle_responses: tuple[str, ...]  # those to something that is not there
    idle_bases: tuple[str, ...]  # those of a key that gives no value


def open_items(trace: Trace) -> OpenItems:
    """Find the responses and bases that a calculated project lacks, and those that refer to nothing in its results."""
    raised = [each.id for each in trace.warnings] + [each.id for each in trace.checks.values() if each.passed is None]
    caveats = [each.id for each in trace.source_notes if each.subject]
    answerable = {*raised, *(each.id for each in trace.source_notes)}
    return OpenItems(
        tuple(dict.fromkeys(each for each in (*raised, *caveats) if each not in trace.responses)),
        _without_basis(trace),
        tuple(each for each in trace.responses if each not in answerable),
        trace.idle_bases,
    )


def _without_basis(trace: Trace) -> tuple[str, ...]:
    """Return the keys, or the data files, of the inputs that have no basis and that an important check rests on.

    A check is important if it governs or has no ratio.
    """
    decisive = (each for each in trace.checks.values() if each.id in trace.governing or each.ratio is None)
    drivers = trace.behind(key for each in decisive for key in (each.left, each.right, *each.rests_on) if key)
    project, names = trace.project_file, []
    nodes: list[Value | DataSeries] = [*trace.values.values(), *trace.series.values()]
    for node in nodes:
        if node.id in drivers and isinstance(node.origin, Input) and node.id not in trace.bases:
            place = node.origin.place
            key = re.sub(r"\[\d+\]$", "", place.key)
            if place.file != project or key.rpartition(".")[2] not in _NEED_NONE:
                names.append(key if place.file == project else place.file)
    return tuple(dict.fromkeys(names))
