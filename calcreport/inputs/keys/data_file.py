"""A key that names a data file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from calcreport.common.errors import Place
from calcreport.common.table_use import TableUse
from calcreport.common.text import Text
from calcreport.inputs.project_file.toml import Typed


class ReadingLog(Protocol):
    def record(self, key: str, file: str) -> TableUse:
        """Return the record of the columns and rows that were used. `key` is the key that names the file."""

    def doubts(self, file: str) -> Iterator[tuple[str, Text]]:
        """Yield each warning about the table, after the ending of its id."""


@dataclass(frozen=True)
class DataFile:
    name: str
    content: bytes = field(repr=False)
    place: Place
    sheet: str = ""
    columns: Mapping[str, Typed] = field(default_factory=dict, compare=False)  # headings, by what they are
    logs: list[ReadingLog] = field(default_factory=list, compare=False, repr=False)  # one, once it is opened

    @property
    def short_name(self) -> str:
        """For a sentence. The end of the report lists each file in full."""
        return self.name.rpartition("/")[2]
