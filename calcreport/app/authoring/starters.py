"""The files of a commented project that builds as it stands."""

import json
import re
from datetime import date
from pathlib import Path

from calcreport.app.authoring.schema import project_schema
from calcreport.calcs.registry import all_kinds
from calcreport.common.errors import refusal, suggestion
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text

SCHEMA_FILE = "project.schema.json"

_HEADER = Path(__file__).with_name("new_header.toml.in")
_CALCULATION = "calculation.toml.in"


def starter_files(name: str, language: Language) -> dict[str, bytes]:
    starters = {each: kind.starter for each, kind in all_kinds().items() if kind.starter}
    if name not in starters:
        message = Text(
            "「{kind}」という種類はありません。{hint}使える種類: {kinds}",
            "There is no kind “{kind}”. {hint} The kinds are {kinds}.",
        )
        raise refusal(message, kind=name, hint=suggestion(name, starters), kinds=", ".join(starters))
    bilingual = _HEADER.read_text("utf-8").replace("TODAY", date.today().isoformat()) + (
        starters[name] / _CALCULATION
    ).read_text("utf-8")
    toml = re.sub("«(.*?)¦(.*?)»", r"\1" if language == "ja" else r"\2", bilingual)
    data = {path.name: path.read_bytes() for path in sorted(starters[name].iterdir()) if path.name != _CALCULATION}
    return {
        PROJECT_FILE: toml.encode(),
        **data,
        SCHEMA_FILE: json.dumps(project_schema(), ensure_ascii=False, indent=1).encode(),
    }
