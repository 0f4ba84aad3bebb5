"""A key that names a data file."""

import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from calcreport.common.errors import Place, refusal
from calcreport.common.text import Text
from calcreport.inputs.files import plain_name
from calcreport.inputs.keys.fields import Reader, typed
from calcreport.inputs.keys.section import ReadingContext, unknown_key, wrong_kind
from calcreport.inputs.project_file.toml import TomlTable, Typed

if TYPE_CHECKING:
    from calcreport.inputs.tables.log import TableLog

_KEYS = ("file", "sheet", "columns")


@dataclass(frozen=True)
class DataFile:
    name: str
    content: bytes = field(repr=False)
    place: Place
    sheet: str = ""
    columns: Mapping[str, Typed] = field(default_factory=dict, compare=False)  # headings, by what they are
    logs: "list[TableLog]" = field(default_factory=list, compare=False, repr=False)  # one, once it is opened

    @property
    def short_name(self) -> str:
        """For a sentence. The end of the report lists each file in full."""
        return self.name.rpartition("/")[2]


@dataclass(frozen=True)
class File(Reader):
    """A path, or `{ file = "…", sheet = "…", columns = { … } }`. Gives a `DataFile`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> DataFile:
        path, sheet, columns = item, "", {}
        if isinstance(item, TomlTable) and "file" in item:
            for key in item:
                if key not in _KEYS:
                    raise refusal(unknown_key(key, _KEYS), item.key_places[key])
            path, sheet = item["file"], str(typed(item["sheet"])) if "sheet" in item else ""
            if not isinstance(stated := item.get("columns", {}), dict):
                raise refusal(
                    wrong_kind(stated, Text.literal('columns = { height = "…" }')), item.key_places["columns"]
                )
            columns = {key: typed(heading) for key, heading in stated.items()}
        wanted = Text('ファイル名、または { file = "…", sheet = "…" }', 'a file name, or { file = "…", sheet = "…" }')
        name = posixpath.join(context.folder, plain_name(typed(path, wanted)))
        file = DataFile(*context.files.read(name), item.place, sheet, columns)
        context.data_files.append(file)
        return file
