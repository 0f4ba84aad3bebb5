"""One entry in the list of corrections, and the tests for the projects that it can affect."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase

from calcreport.common.text import Text
from calcreport.trace.record import Trace

ProjectTest = Callable[[Trace, Mapping[str, bytes]], bool]  # of the recalculated trace and the input files

_CORRECTION = Text("該当する訂正（版 {version}）: {description}", "A correction in version {version}: {description}")


@dataclass(frozen=True)
class Correction:
    """A result or a manual that a release corrected, or an input that it began to refuse.

    `ids` are the results that can change, where * stands for any names. They are empty for a refusal and for a manual.
    `only_where` keeps a correction with wide `ids` from excusing a change in a project that it cannot affect.
    """

    version: str  # the first that has it
    ids: tuple[str, ...]
    description: Text
    only_where: ProjectTest | None = None
    is_of_manual: bool = False

    @property
    def is_refusal(self) -> bool:
        """Return whether this is an input that is now refused."""
        return not self.ids and not self.is_of_manual

    @property
    def sentence(self) -> Text:
        """The description with its version, as `verify` prints it."""
        return _CORRECTION.format(version=self.version, description=self.description)

    def concerns(self, result_id: str) -> bool:
        """Return whether the correction can change the result with this id."""
        return any(fnmatchcase(result_id, pattern) for pattern in self.ids)


def has_irregular_table(trace: Trace, inputs: Mapping[str, bytes]) -> bool:
    """Return whether any table of the project is more than plain headings over plain rows."""
    return any(table.is_irregular for table in trace.tables)


def has_value(pattern: str) -> ProjectTest:
    """Make a test for a project that has a value whose id fits the pattern."""
    return lambda trace, inputs: any(fnmatchcase(key, pattern) for key in trace.values)


def has_in_project_file(pattern: bytes) -> ProjectTest:
    """Make a test for a project whose TOML files hold a match of the regular expression."""
    return lambda trace, inputs: any(
        re.search(pattern, content.replace(b"\0", b""))  # without the zero bytes, UTF-16 matches too
        for name, content in inputs.items()
        if name == trace.project_file or name.casefold().endswith(".toml")
    )
