"""A key that names a data file."""

from dataclasses import dataclass, field
from typing import Any

from calcreport.common.errors import Place
from calcreport.common.text import Text
from calcreport.inputs.fields import Reader, typed
from calcreport.inputs.section import Context
from calcreport.inputs.toml import TomlTable


@dataclass(frozen=True)
class DataFile:
    name: str
    content: bytes = field(repr=False)
    place: Place
    sheet: str = ""

    @property
    def short_name(self) -> str:
        """For a sentence. The end of the report lists each file in full."""
        return self.name.rpartition("/")[2]


@dataclass(frozen=True)
class File(Reader):
    """A path, or `{ file = "…", sheet = "…" }` for a workbook. Gives a `DataFile`."""

    title: Text

    def read(self, item: Any, context: Context) -> DataFile:
        sheet = ""
        path = item
        if isinstance(item, TomlTable) and "file" in item and set(item) <= {"file", "sheet"}:
            path, sheet = item["file"], str(typed(item["sheet"])) if "sheet" in item else ""
        wanted = Text('ファイル名、または { file = "…", sheet = "…" }', 'a file name, or { file = "…", sheet = "…" }')
        return DataFile(*context.files.read(typed(path, wanted)), item.place, sheet)
