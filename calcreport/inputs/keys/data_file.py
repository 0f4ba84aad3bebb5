"""A data file that a project names, with its content and the log of how it was read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from calcreport.common.errors import Place
from calcreport.common.table_use import TableUse
from calcreport.common.text import Text
from calcreport.inputs.project_file.toml import Typed


class ReadingLog(Protocol):
    """The log of how a table was read, as the rest of the program sees it. `tables.log` implements it."""

    def record(self, key: str, file: str) -> TableUse:
        """Return the record of the columns and rows that were used. `key` is the key that names the file."""

    def warnings(self, file: str) -> Iterator[tuple[str, Text]]:
        """Yield each warning about the table as a pair: the ending of the warning's id, and its message."""


@dataclass(frozen=True)
class DataFile:
    """A data file's name and content, with the sheet and the headings that the project file chooses in it.

    `place` is that of the key that names the file.
    """

    name: str
    content: bytes = field(repr=False)
    place: Place
    sheet: str = ""
    columns: Mapping[str, Typed] = field(default_factory=dict, compare=False)  # the user's headings, by column key
    logs: list[ReadingLog] = field(default_factory=list, compare=False, repr=False)  # one after it is opened

    @property
    def short_name(self) -> str:
        """The file's name without its folders, for use in a sentence. The end of the report lists each file in full."""
        return self.name.rpartition("/")[2]
