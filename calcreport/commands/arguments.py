"""The commands and their flags, with help and error messages in the user's language."""

import argparse
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from calcreport.commands.console import system_language
from calcreport.common.text import Language, Text
from calcreport.version import __version__

_PROJECT = Text("project.toml のあるフォルダ、または TOML ファイル", "a folder that holds project.toml, or a TOML file")
_STORED = Text(
    "プロジェクト、発行済みの版、report.pdf、trace.json のいずれか",
    "a project, an archive, a report.pdf or a trace.json",
)
_AS_JSON = Text("結果を JSON で出力する", "print the results as JSON")
_STATUSES = Text(
    "終了コード:\n  0  問題なし\n  1  満足しない、または実施できない照査がある。verify の不一致、diff の変更\n"
    "  2  入力の誤りなど\n  3  calcreport または拡張機能の内部エラー",
    "exit status:\n  0  all is well\n  1  a check fails or could not be made, verify refutes, or diff finds a change\n"
    "  2  bad input, or a refusal\n  3  a fault in calcreport, or in an extension",
)
# These translate the messages of argparse itself.
_IN_JAPANESE = {
    r"usage: ": "使い方: ",
    r"positional arguments:": "引数:",
    r"options:": "オプション:",
    r"show this help message and exit": "この説明を表示する",
    r"show program's version number and exit": "版を表示する",
    r"the following arguments are required: (.*)": r"\1 の指定が必要です",
    r"unrecognized arguments: (.*)": r"\1 は指定できません。空白を含む名前は引用符で囲んでください",
    r"argument (\S+): invalid choice: (.*) \(choose from (.*)\)": r"\1 に \2 は指定できません。指定できる値: \3",
    r"argument (\S+): expected (?:one|at least one) argument": r"\1 の値がありません",
    r"argument (\S+): invalid int value: (.*)": r"\1 には整数を指定してください（\2）",
}


class _Parser(argparse.ArgumentParser):
    """An argument parser whose help and errors are in one language."""

    def __init__(self, language: Language, examples: Sequence[str], **more: Any) -> None:
        epilog = "\n  ".join((Text("例:", "examples:").plain(language), *examples))
        super().__init__(
            epilog=epilog, formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False, **more
        )
        self.language = language

    def add(self, name: str, help: Text, metavar: str | None = None, **more: Any) -> None:
        """Add an argument, with its help in the parser's language."""
        self.add_argument(name, help=help.plain(self.language), metavar=metavar, **more)

    def add_flag(self, name: str, help: Text) -> None:
        """Add an option that takes no value, and is true if given."""
        self.add_argument(name, help=help.plain(self.language), action="store_true")

    def format_help(self) -> str:
        """Return the help, with argparse's own words in the parser's language."""
        return self._translated(super().format_help())

    def error(self, message: str) -> NoReturn:
        """Print the usage and the error in the parser's language, and exit with status 2."""
        word = Text("エラー", "error").plain(self.language)
        self.exit(2, self._translated(f"{self.format_usage()}{self.prog}: {word}: {message}\n"))

    def _translated(self, words: str) -> str:
        """Replace argparse's own English phrases with Japanese, if that is the parser's language."""
        for english, japanese in _IN_JAPANESE.items() if self.language == "ja" else ():
            words = re.sub(english, japanese, words)
        return words


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    """Parse the arguments, or sys.argv if they are None. Print help or an error and exit, as argparse does."""
    asked = re.search(r"--lang[ =](ja|en)\b", " ".join(sys.argv[1:] if argv is None else argv))
    return _parser(system_language() if not asked else "ja" if asked[1] == "ja" else "en").parse_args(argv)


def _parser(language: Language) -> _Parser:
    about = Text(
        "港湾構造物とフェリー貨物固縛の計算書を作成します。",
        "Calculation reports for port structures and ferry cargo lashing.",
    )
    examples = (
        "calcreport serve",
        "calcreport new berth my-quay",
        "calcreport build my-quay\n\n" + _STATUSES.plain(language),
    )
    parser = _Parser(language, examples, prog="calcreport", description=about.plain(language))
    parser.add_argument("--version", action="version", version=f"calcreport {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, purpose: Text, *examples: str) -> _Parser:
        said, lines = purpose.plain(language), [f"calcreport {name} {each}".strip() for each in examples]
        added: _Parser = commands.add_parser(name, help=said, description=said, language=language, examples=lines)
        if name != "schema":
            words = Text(
                "言語。省略するとプロジェクトの言語（新規は ja）",
                "the language; by default the project's, and ja for a new one",
            )
            added.add("--lang", words, choices=("ja", "en"))
        return added

    purpose = Text("ブラウザで作業する", "open the workbench in a browser")
    serve = command("serve", purpose, "", "my-projects --port 8000")
    folder = Text("プロジェクト、またはそれらを置いたフォルダ", "a project, or a folder of them")
    serve.add("folder", folder, "DIR", nargs="?", type=Path, default=Path())
    serve.add(
        "--port", Text("使うポート。0 は空いているもの", "listen on this port; 0 takes any that is free"), "N", type=int
    )
    serve.add_flag("--no-browser", Text("アドレスの表示だけを行う", "only print the address"))

    new = command(
        "new", Text("新しいプロジェクトを作る", "start a project"), "berth my-quay", "lashing my-ferry --lang en"
    )
    new.add("kind", Text.literal("berth, v-quay, velocity, lashing, pile, rubber_elements, custom"), "KIND")
    new.add("folder", Text("作成するフォルダ", "the folder to make"), "DIR", type=Path)

    build = command("build", Text("計算書を作成する", "write the report"), "my-quay", "my-quay --lang en --out english")
    build.add("projects", _PROJECT, "PROJECT", nargs="+", type=Path)
    build.add("--out", Text("PROJECT/build の代わりの出力先", "write here and not to PROJECT/build"), "DIR", type=Path)
    build.add_flag(
        "--xlsx",
        Text("各計算を数式にした check.xlsx も作成する", "also write check.xlsx, with every step as a live formula"),
    )
    build.add_flag(
        "--docx", Text("Word で編集できる report.docx も作成する", "also write report.docx, an editable copy for Word")
    )
    build.add_flag("--watch", Text("入力を保存するたびに作り直す", "rebuild whenever an input is saved"))

    check = command(
        "check", Text("計算して照査結果を表示する", "calculate and print the checks"), "my-quay", "my-quay --json"
    )
    check.add("project", _PROJECT, "PROJECT", type=Path)
    check.add_flag("--json", Text("すべての値と照査を JSON で出力する", "print every value and check as JSON"))

    sweep = command(
        "sweep",
        Text("一つの入力を変えて、判定の境界を求める", "vary one input, and find where the verdict turns"),
        'my-quay --vary "berth.quay.ships.cargo.velocity=0.1..0.2 m/s" --show berth.quay.cargo.E_f',
    )
    sweep.add("project", _PROJECT, "PROJECT", type=Path)
    sweep.add(
        "--vary",
        Text("KEY はプロジェクトファイルでの入力の位置", "KEY is the input's path in the project file"),
        "KEY=FROM..TO",
        required=True,
    )
    sweep.add(
        "--steps", Text("両端を含む値の個数（11）", "how many values, with both ends (11)"), "N", type=int, default=11
    )
    sweep.add(
        "--show",
        Text("表示する値や照査。繰り返し指定できる", "a value or a check to list; may be repeated"),
        "ID",
        action="append",
        default=[],
    )
    sweep.add_flag("--json", _AS_JSON)

    explain = command("explain", Text("値の根拠をたどる", "show how one value arises"), "my-quay berth.quay.cargo.E_f")
    explain.add("project", _STORED, "PROJECT", type=Path)
    explain.add(
        "id",
        Text("値や照査の ID（check --json に出るもの）", "of a value or a check, as check --json lists them"),
        "ID",
    )

    issue = command("issue", Text("現在の版を発行して保存する", "archive the current revision"), "my-quay")
    issue.add("project", _PROJECT, "PROJECT", type=Path)
    issue.add_flag(
        "--allow-failing",
        Text("満足しない、または未実施の照査があっても発行する", "issue although a check fails or could not be made"),
    )

    verify = command(
        "verify", Text("再計算して照合する", "recalculate a report and compare"), "report.pdf", "my-quay/archive/A"
    )
    verify.add(
        "report",
        Text("計算書の PDF、または発行済みの版のフォルダ", "a report, or an issued revision's folder"),
        "PDF-OR-ARCHIVE",
        type=Path,
    )
    verify.add(
        "--sha256",
        Text("issue が表示した値。紙面の確認に用いる", "the digest that issue printed, which confirms the pages"),
        "DIGEST",
    )
    verify.add_flag(
        "--strict",
        Text("紙面を確認できない場合も終了コードを 1 とする", "exit 1 also where the pages cannot be confirmed"),
    )
    verify.add(
        "--rebuilt", Text("作り直した計算書を出力する", "write the report as it is drawn afresh"), "FILE", type=Path
    )
    verify.add_flag("--json", _AS_JSON)

    diff = command(
        "diff",
        Text("新旧を対照する", "show what changed"),
        "my-quay/archive/A my-quay",
        "old.pdf new.pdf --pdf changes.pdf",
    )
    diff.add("old", _STORED, "OLD", type=Path)
    diff.add("new", Text("同上", "likewise"), "NEW", type=Path)
    diff.add_flag("--json", _AS_JSON)
    diff.add("--pdf", Text("新旧対照表も作成する", "also write a comparison table"), "FILE", type=Path)

    command(
        "schema", Text("エディタ用の JSON Schema を出力する", "print the project file's JSON Schema, for an editor"), ""
    )
    return parser
