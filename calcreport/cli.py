"""The command line. Each command's module is imported only when it is run."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from calcreport.commands import Status
from calcreport.commands.process import run_as_process
from calcreport.version import __version__

_PROJECT = "a folder that holds project.toml, or a TOML file"
_STORED = "a project, an archive, a report.pdf or a trace.json"
_STATUSES = """exit status:
  0  all is well
  1  a check fails or could not be made, verify refutes, or diff finds a change
  2  bad input, or a refusal
  3  a fault in calcreport"""


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="calcreport",
        description="Calculation reports for port structures and ferry cargo lashing.\n"
        "港湾構造物とフェリー貨物固縛の計算書を作成します。",
        epilog="examples:\n  calcreport serve\n  calcreport new berth my-quay\n  calcreport build my-quay\n\n"
        + _STATUSES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"calcreport {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, purpose: str, *examples: str) -> argparse.ArgumentParser:
        epilog = "examples:\n" + "\n".join(f"  calcreport {name} {example}" for example in examples)
        added = commands.add_parser(
            name,
            help=purpose,
            description=purpose,
            epilog=epilog,
            formatter_class=parser.formatter_class,
            allow_abbrev=False,
        )
        added.add_argument(
            "--lang", choices=("ja", "en"), help="the language; by default the project's, and ja for a new one"
        )
        return added

    serve = command("serve", "open the workbench in a browser / ブラウザで作業する", "", "my-projects --port 8000")
    serve.add_argument(
        "folder", metavar="DIR", nargs="?", type=Path, default=Path(), help="a project, or a folder of them"
    )
    serve.add_argument("--port", metavar="N", type=int, help="listen on this port; 0 takes any that is free")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")

    new = command("new", "start a project / 新しいプロジェクトを作る", "berth my-quay", "lashing my-ferry --lang en")
    new.add_argument("kind", metavar="KIND", help="berth, velocity, lashing, pile, rubber_elements or custom")
    new.add_argument("folder", metavar="DIR", type=Path)

    build = command("build", "write the report / 計算書を作成する", "my-quay", "my-quay --lang en --out english")
    build.add_argument("projects", metavar="PROJECT", nargs="+", type=Path, help=_PROJECT)
    build.add_argument("--out", metavar="DIR", type=Path, help="write here and not to PROJECT/build")
    build.add_argument("--xlsx", action="store_true", help="also write check.xlsx, with every step as a live formula")
    build.add_argument("--docx", action="store_true", help="also write report.docx, an editable copy for Word")
    build.add_argument("--watch", action="store_true", help="rebuild whenever an input is saved")

    check = command("check", "calculate and print the checks / 照査結果を表示する", "my-quay", "my-quay --json")
    check.add_argument("project", metavar="PROJECT", type=Path, help=_PROJECT)
    check.add_argument("--json", action="store_true", help="print every value and check as JSON")

    sweep = command(
        "sweep",
        "vary one input, and find where the verdict turns / 入力を変えて判定の境界を求める",
        'my-quay --vary "berth.quay.ships.cargo.velocity=0.1..0.2 m/s" --show berth.quay.cargo.E_f',
    )
    sweep.add_argument("project", metavar="PROJECT", type=Path, help=_PROJECT)
    sweep.add_argument(
        "--vary", metavar="KEY=FROM..TO", required=True, help="KEY is the input's path in the project file"
    )
    sweep.add_argument("--steps", metavar="N", type=int, default=11, help="how many values, with both ends (11)")
    sweep.add_argument(
        "--show", metavar="ID", action="append", default=[], help="a value or a check to list; may be repeated"
    )
    sweep.add_argument("--json", action="store_true", help="print the results as JSON")

    explain = command("explain", "show how one value arises / 値の根拠をたどる", "my-quay berth.quay.cargo.E_f")
    explain.add_argument("project", metavar="PROJECT", type=Path, help=_STORED)
    explain.add_argument("id", metavar="ID", help="of a value or a check, as check --json lists them")

    issue = command("issue", "archive the current revision / 現在の版を発行して保存する", "my-quay")
    issue.add_argument("project", metavar="PROJECT", type=Path, help=_PROJECT)
    issue.add_argument("--allow-failing", action="store_true", help="issue although a check fails or could not be made")

    verify = command(
        "verify", "recalculate a report and compare / 再計算して照合する", "report.pdf", "my-quay/archive/A"
    )
    verify.add_argument("report", metavar="PDF-OR-ARCHIVE", type=Path)
    verify.add_argument("--sha256", metavar="DIGEST", help="the digest that issue printed, which confirms the pages")
    verify.add_argument("--strict", action="store_true", help="exit 1 also where the pages cannot be confirmed")
    verify.add_argument("--rebuilt", metavar="FILE", type=Path, help="write the report as it is drawn afresh")
    verify.add_argument("--json", action="store_true", help="print the findings as JSON")

    diff = command(
        "diff", "show what changed / 新旧を対照する", "my-quay/archive/A my-quay", "old.pdf new.pdf --pdf changes.pdf"
    )
    diff.add_argument("old", metavar="OLD", type=Path, help=_STORED)
    diff.add_argument("new", metavar="NEW", type=Path, help="likewise")
    diff.add_argument("--json", action="store_true", help="print the changes as JSON")
    diff.add_argument("--pdf", metavar="FILE", type=Path, help="also write a comparison table (新旧対照表)")

    commands.add_parser("schema", help="print the project file's JSON Schema, for an editor / JSON Schema を出力する")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # cp932 has no ², and that must not stop a run
    arguments = _parser().parse_args(argv)
    try:
        return int(import_module(f"calcreport.commands.{arguments.command}").run(arguments))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as head, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        from calcreport.commands.terminal import explain_failure

        status: Status
        status, complaint = explain_failure(error)
        print(complaint, file=sys.stderr)
        return status


def run() -> NoReturn:
    run_as_process(main)
