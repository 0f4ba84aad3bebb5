"""The trace: all that a report says, as plain, versioned data in both languages."""

import json
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from calcreport.common.errors import Place, refusal
from calcreport.common.sources import Document
from calcreport.common.table_use import TableUse
from calcreport.common.text import BLANK, Language, Text
from calcreport.trace.blocks import Chapter
from calcreport.trace.conditions import Assumption
from calcreport.trace.migrations import FORMAT, migrated
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, SourceNote, TracedWarning, Value, Verdict, verdict_of


@dataclass(frozen=True)
class Revision:
    """One line of a report's history: the revision's name, its date and the reason for it."""

    revision: str
    date: str  # ISO 8601, or empty
    reason: Text


@dataclass(frozen=True)
class Cover:
    """All that is printed on a report's cover. `revisions` ends with the present one."""

    title: Text
    revisions: tuple[Revision, ...]
    number: str = ""
    facility: Text = BLANK
    client: Text = BLANK
    company: Text = BLANK
    prepared_by: Text = BLANK
    checked_by: Text = BLANK
    approved_by: Text = BLANK
    logo: str = ""  # a data URI

    @property
    def current(self) -> Revision:
        """The revision that this report is."""
        return self.revisions[-1]


@dataclass(frozen=True)
class Trace:
    """The whole record of a calculated project, from which every output is made."""

    format: int
    program: str
    language: Language
    force_unit: Literal["kN", "tf"]
    rounding: Literal["full", "stepwise"]
    cover: Cover
    files: dict[str, str]  # the SHA-256 of each file read, by name; the project file is first
    documents: tuple[Document, ...]
    chapters: tuple[Chapter, ...]
    values: dict[str, Value]
    checks: dict[str, Check]
    warnings: tuple[TracedWarning, ...]
    source_notes: tuple[SourceNote, ...]
    editions: dict[str, Text] = field(default_factory=dict)  # by document key
    series: dict[str, DataSeries] = field(default_factory=dict)
    assumptions: tuple[Assumption, ...] = ()  # were one to fail, there would be other checks, or a refusal
    is_graph_complete: bool = True  # whether every value names all that can move it
    tables: tuple[TableUse, ...] = ()  # format 1 kept no record of them
    detail: Literal["full", "short"] = "full"
    bases: dict[str, Text] = field(default_factory=dict)  # the engineer's grounds for an input, by its id
    idle_bases: tuple[str, ...] = ()  # the keys that have a basis, and gave no value
    responses: dict[str, Text] = field(default_factory=dict)  # by the id of a warning, an unmade check or a note

    @property
    def verdict(self) -> Verdict:
        """The verdict on all the project's checks together."""
        return verdict_of(self.checks.values())

    @property
    def project_file(self) -> str:
        """The name of the project's TOML file."""
        return next(iter(self.files), "")

    @property
    def has_manual(self) -> bool:
        """Whether any calculation has pages for the crew's manual."""
        return any(chapter.manual for chapter in self.chapters)

    def node(self, node_id: str) -> Value | DataSeries:
        """Return the value or the series with this id. Raise KeyError if there is neither."""
        return self.values.get(node_id) or self.series[node_id]

    def behind(self, ids: Iterable[str]) -> set[str]:
        """Return the given ids, and those of all the values and series that they rest on."""
        found, waiting = set(), list(ids)
        while waiting:
            if (each := waiting.pop()) not in found:
                found.add(each)
                waiting += self.node(each).operand_ids
        return found

    def in_language(self, language: Language | None) -> "Trace":
        """Return a copy that is printed in the given language. None keeps the present one."""
        return replace(self, language=language or self.language)

    def checks_of(self, chapter: Chapter) -> list[Check]:
        """Return the checks of the calculation that the chapter prints."""
        return [check for check in self.checks.values() if check.id.startswith(chapter.id + ".")]

    @cached_property
    def governing(self) -> frozenset[str]:
        """The ids of the governing checks: those with the highest ratio among one calculation's checks of one name."""
        groups: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
        for check in self.checks.values():
            if check.ratio is not None:
                kind, calculation, *_, name = check.id.split(".")
                groups[kind, calculation, name][check.id] = check.ratio
        return frozenset(
            check_id
            for ratios in groups.values()
            for highest in [max(ratios.values())]
            for check_id, ratio in ratios.items()
            if math.isclose(ratio, highest)
        )

    def to_json(self) -> bytes:
        """Return the content of trace.json."""
        return _adapter().dump_json(self) + b"\n"

    @staticmethod
    def from_json(content: bytes, name: str = "trace.json") -> "Trace":
        """Read a stored trace of any released format. Raise InputError if it is damaged or of a newer format."""
        try:
            stored = json.loads(content)
            require_known_format(stored["format"], FORMAT, Place(name))
            trace = _adapter().validate_python(migrated(stored))
            for check in trace.checks.values():
                if check.left and any(trace.values[side].wording for side in (check.left, check.right)):
                    raise ValueError
            return trace
        except (ValueError, ValidationError, KeyError, TypeError, RecursionError):
            message = Text(
                "計算記録（トレース）として読めません。破損しています。", "This is not a trace, or it is damaged."
            )
            raise refusal(message, Place(name)) from None


def require_known_format(found: int, newest: int, place: Place) -> None:
    """Raise InputError if a file's format number is newer than the newest that this program reads."""
    if found > newest:
        message = Text(
            "形式 {found} のファイルです。この calcreport が読めるのは形式 {newest} までです。"
            "新しい版を使ってください。",
            "The file is in format {found}, and this calcreport reads up to format {newest}. Use a newer version.",
        )
        raise refusal(message, place, found=found, newest=newest)


@cache
def _adapter() -> TypeAdapter[Trace]:
    return TypeAdapter(Trace)
