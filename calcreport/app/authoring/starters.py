"""The files of a new project: a commented example of one kind, which builds as it stands."""

import json
import re
from datetime import date
from pathlib import Path

from calcreport.app.authoring.schema import project_schema
from calcreport.calcs.kind import Kind
from calcreport.calcs.registry import find_kind, kind_names
from calcreport.common.errors import refusal, suggestion
from calcreport.common.faults import blamed_on_extension
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text

SCHEMA_FILE = "project.schema.json"

_HEADER = Path(__file__).with_name("new_header.toml.in")
_CALCULATION = "calculation.toml.in"

_NO_KIND = Text(
    "「{kind}」という種類はありません。{hint}使える種類: {kinds}",
    "There is no kind “{kind}”. {hint} The kinds are {kinds}.",
)
_NO_STARTER = Text(
    "種類「{kind}」には記入例がありません。calcreport serve で空欄から入力するか、"
    "既存のプロジェクトファイルに [{kind}.main] の表を追加してください。",
    "The kind “{kind}” has no example to start from. Begin with its blank forms in calcreport serve, "
    "or add the table [{kind}.main] to a project file.",
)


def starter_files(typed_name: str, language: Language) -> dict[str, bytes]:
    """Return the contents of a new project's files, by file name. Refuse a kind that is unknown or has no starter."""
    kind, folder = _find_starter(typed_name)
    with blamed_on_extension(kind.extension):
        calculation = (folder / _CALCULATION).read_text("utf-8")
        data = {path.name: path.read_bytes() for path in sorted(folder.iterdir()) if path.name != _CALCULATION}
    bilingual = _HEADER.read_text("utf-8").replace("TODAY", date.today().isoformat()) + calculation
    toml = re.sub("«(.*?)¦(.*?)»", r"\1" if language == "ja" else r"\2", bilingual)
    schema = json.dumps(project_schema(), ensure_ascii=False, indent=1)
    return {PROJECT_FILE: toml.encode(), **data, SCHEMA_FILE: schema.encode()}


def _find_starter(typed: str) -> tuple[Kind, Path]:
    """Return the kind and the starter's folder for the name of a kind, or of one of its other starters.

    Refuse an unknown name, and a kind that has no starter.
    """
    names = kind_names()
    if name := _match(typed, names):
        kind = find_kind(name)
        if not (kind and kind.starter):
            raise refusal(_NO_STARTER, kind=name)
        return kind, kind.starter
    others: dict[str, tuple[Kind, Path]] = {}
    for kind in filter(None, map(find_kind, names)):
        others |= {each.name: (kind, each.folder) for each in kind.other_starters}
        if name := _match(typed, list(others)):
            return others[name]
    names += others
    raise refusal(_NO_KIND, kind=_plain(typed), hint=suggestion(_plain(typed), names), kinds=", ".join(names))


def _match(typed: str, names: list[str]) -> str | None:
    """Return the name that was typed, in any letter case and with - or _, or None if it is not among the names."""
    return typed if typed in names else next((each for each in names if _plain(each) == _plain(typed)), None)


def _plain(name: str) -> str:
    """Return a name in small letters, with _ in place of -."""
    return name.lower().replace("-", "_")
