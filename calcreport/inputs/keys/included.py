"""A key that names another TOML file. It is read with the project, and so is archived with it."""

import posixpath
from dataclasses import dataclass, replace
from typing import Any

from calcreport.common.text import Text
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES, decode
from calcreport.inputs.keys.fields import Reader, typed
from calcreport.inputs.keys.section import ReadingContext, ReportedError, Section, validate
from calcreport.inputs.project_file.toml import read_toml


@dataclass(frozen=True)
class Included(Reader):
    """Gives the `model`. Paths in the file are relative to it."""

    title: Text
    model: type[Section]

    def read(self, item: Any, context: ReadingContext) -> Section:
        name, content = context.files.read(typed(item), MAX_PROJECT_FILE_BYTES)
        table = read_toml(decode(content, name), name, item.place.key)
        if section := validate(self.model, table, table.place, replace(context, folder=posixpath.dirname(name))):
            return section
        raise ReportedError
