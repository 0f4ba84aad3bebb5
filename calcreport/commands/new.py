"""The command `calcreport new`, which writes a commented project that builds as it stands."""

from argparse import Namespace

from calcreport.app.authoring.starters import starter_files
from calcreport.app.runs.project import in_language
from calcreport.commands import Status
from calcreport.common.errors import refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.storage import replace_files
from calcreport.common.text import Language, Text


def run(arguments: Namespace) -> Status:
    """Write a new project into the folder, and say what to do next. Refuse to overwrite any file."""
    language: Language = arguments.lang or "ja"
    with in_language(language):
        contents = starter_files(arguments.kind, language)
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
    return Status.OK
