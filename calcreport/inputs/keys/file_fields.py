"""The keys that name another file: a data file, an included TOML file or an image."""

import base64
import io
import posixpath
from dataclasses import dataclass, replace
from typing import Any

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES, decode, plain_name
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.fields import Reader
from calcreport.inputs.keys.items import (
    require_typed,
    unknown_key_message,
    wrong_type_message,
)
from calcreport.inputs.keys.section import ReadingContext, ReportedError, Section, validate
from calcreport.inputs.project_file.toml import TomlTable, read_toml

MAX_PIXELS = 50_000_000

_KEYS = ("file", "sheet", "columns")


@dataclass(frozen=True)
class File(Reader):
    """A key that names a data file, by a path or by `{ file = "…", sheet = "…", columns = { … } }`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> DataFile:
        """Load the file without parsing it, and add it to the context's `data_files`.

        Refuse a file that cannot be loaded, and any key other than `file`, `sheet` and `columns`.
        """
        path, sheet, columns = item, "", {}
        if isinstance(item, TomlTable) and "file" in item:
            for key in item:
                if key not in _KEYS:
                    raise refusal(unknown_key_message(key, _KEYS), item.key_places[key])
            path, sheet = item["file"], str(require_typed(item["sheet"])) if "sheet" in item else ""
            if not isinstance(stated := item.get("columns", {}), dict):
                raise refusal(
                    wrong_type_message(stated, Text.literal('columns = { height = "…" }')), item.key_places["columns"]
                )
            columns = {key: require_typed(heading) for key, heading in stated.items()}
        wanted = Text('ファイル名、または { file = "…", sheet = "…" }', 'a file name, or { file = "…", sheet = "…" }')
        name = posixpath.join(context.folder, plain_name(require_typed(path, wanted)))
        file = DataFile(*context.files.read(name), item.place, sheet, columns)
        context.data_files.append(file)
        return file


@dataclass(frozen=True)
class Included(Reader):
    """A key that names another TOML file. That file is read with the project, and so is archived with it."""

    title: Text
    model: type[Section]

    def read(self, item: Any, context: ReadingContext) -> Section:
        """Read the file as a section of `model`. Paths in the file are relative to the file itself.

        If its keys have problems, they are kept in the context, and ReportedError is raised.
        """
        name, content = context.files.read(require_typed(item), MAX_PROJECT_FILE_BYTES)
        table = read_toml(decode(content, name), name, item.place.key)
        if section := validate(self.model, table, table.place, replace(context, folder=posixpath.dirname(name))):
            return section
        raise ReportedError


@dataclass(frozen=True)
class ImagePath(Reader):
    """A key that names a PNG or JPEG image, such as a drawing or a logo."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> str:
        """Return the image as a data URI. Refuse one that is damaged, too large or in another format."""
        from PIL import Image, ImageFile

        name, content = context.files.read(require_typed(item))
        # WeasyPrint turns this on, and half a drawing must not pass for the whole.
        ImageFile.LOAD_TRUNCATED_IMAGES = False
        try:
            with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
                if image.width * image.height > MAX_PIXELS:
                    raise Image.DecompressionBombError
                image.load()
                kind = "png" if image.format == "PNG" else "jpeg"
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
            message = Text(
                "「{name}」を画像として読めません。5,000 万画素までの PNG または JPEG を指定してください。",
                "“{name}” cannot be read as an image. Use a PNG or JPEG of up to 50 million pixels.",
            )
            raise refusal(message, name=name) from None
        return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
