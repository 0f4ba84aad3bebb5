"""`calcreport new`: a commented project that builds as it stands."""

import json
import re
from argparse import Namespace
from datetime import date
from pathlib import Path

from calcreport.app.project import in_language
from calcreport.app.schema import project_schema
from calcreport.calcs.registry import all_kinds
from calcreport.commands import Status
from calcreport.common.errors import refusal, suggestion
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.storage import replace_files
from calcreport.common.text import Language, Text

SCHEMA_FILE = "project.schema.json"

_HEADER = Path(__file__).with_name("new_header.toml.in")
_CALCULATION = "calculation.toml.in"


def run(arguments: Namespace) -> Status:
    language: Language = arguments.lang or "ja"
    with in_language(language):
        contents = starter_files(arguments.kind.lower().replace("-", "_"), language)
        if taken := [name for name in contents if (arguments.folder / name).exists()]:
            message = Text(
                "{folder} には既に {names} があります。別のフォルダを指定してください。",
                "{folder} already has {names}. Choose another folder.",
            )
            raise refusal(message, folder=arguments.folder, names=", ".join(taken))
        written = replace_files(arguments.folder, contents)
    print(*written, sep="\n")
    advice = Text("{file} を編集し、次のコマンドで計算書を作成します。", "Edit {file}, then write the report with:")
    print(advice.format(file=PROJECT_FILE).plain(language), f'\n  calcreport build "{arguments.folder}"')
    return Status.WELL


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
