"""Build the zip from stand-ins, and try it under Wine as a Japanese user would: `make try-windows`."""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

import build_zip
import stand_ins

HOME = r"C:\users\山田 太郎"
PROGRAM = HOME + r"\港湾 ツール\calcreport"
SHARE = r"\\設計課\共有 フォルダ"
# Between them they have every kind, a manual and a simulation.
SAMPLES = ("bulk-dolphin", "ferry-decks", "yokoshima-1955", "fender-fittings", "moored-ferry")
SIGNED = '[project]\nprepared_by = "（作成者）"\nchecked_by = "（照査者）"'


class Wine:
    """A new Wine prefix that behaves as Japanese Windows 10, with a Japanese name for its temporary folder."""

    def __init__(self, scratch: Path) -> None:
        self.prefix, locales = scratch / "wine", scratch / "locales"
        locales.mkdir(exist_ok=True)
        subprocess.run(["localedef", "-i", "ja_JP", "-f", "UTF-8", locales / "ja_JP.UTF-8"], check=True)
        # Wine takes its language, and so the code page 932, from the locale. The program is told nothing else.
        self._environment = {"PATH": os.environ["PATH"], "HOME": str(scratch), "LOCPATH": str(locales)}
        self._environment |= {
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml=",
        }
        self.run("winecfg", "-v", "win10")
        stand_ins.mend_wine(self.prefix)
        self.path(HOME + r"\一時").mkdir(parents=True, exist_ok=True)
        for name in ("TEMP", "TMP"):
            self.run("reg", "add", r"HKCU\Environment", "/v", name, "/d", HOME + r"\一時", "/f")

    def path(self, name: str) -> Path:
        """Return the Linux path of a Windows path. A share is a folder in the prefix, so no network is used."""
        return self.prefix / name.replace("C:", "drive_c").replace("\\\\", "dosdevices/unc/").replace("\\", "/")

    def start(self, *command: str, is_japanese: bool = True) -> "subprocess.Popen[bytes]":
        """Start a Windows command with its output piped, and return its process."""
        locale = {"LC_CTYPE": "ja_JP.UTF-8", "LANG": "ja_JP.UTF-8"} if is_japanese else {"LANG": "C.UTF-8"}
        pipes: dict[str, Any] = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        return subprocess.Popen(["wine", *command], env=self._environment | locale, cwd=self.prefix.parent, **pipes)

    def run(self, *command: str, status: int = 0, is_japanese: bool = True) -> tuple[str, str]:
        """Run a Windows command, and return its stdout and stderr. Exit unless it ends with `status`."""
        with self.start(*command, is_japanese=is_japanese) as process:
            out, err = (
                each.decode("cp932" if is_japanese else "cp1252", "replace")
                for each in process.communicate(timeout=600)
            )
        require(process.returncode == status, f"{command} gave {process.returncode}:\n{out}\n{err}")
        return out, err

    def calcreport(self, *arguments: str, status: int = 0, is_japanese: bool = True) -> str:
        """Run calcreport from the zip, and return all its output. Exit if it writes to stderr without refusing."""
        python = PROGRAM + r"\python\python.exe"
        out, err = self.run(python, "-s", "-m", "calcreport", *arguments, status=status, is_japanese=is_japanese)
        require(status == 2 or not err.strip(), f"{arguments} said:\n{err}")
        return out + err

    def stop(self) -> None:
        """End every process in this prefix, and wait until they have ended."""
        subprocess.run(["wineserver", "-k"], env=self._environment, check=False)
        subprocess.run(["wineserver", "-w"], env=self._environment, check=False)


def require(is_so: object, otherwise: str) -> None:
    """Exit with the message `otherwise` unless `is_so` is true."""
    if not is_so:
        sys.exit(f"FAILED: {otherwise}")


@contextmanager
def step(title: str) -> Iterator[None]:
    """Print the title and the time taken, once the steps inside the `with` statement have succeeded."""
    start = time.monotonic()
    yield
    print(f"ok  {title} ({time.monotonic() - start:.0f} s)", flush=True)


def on_linux(*arguments: str | Path) -> None:
    """Run calcreport outside Wine, and exit unless it succeeds."""
    done = subprocess.run([sys.executable, "-m", "calcreport", *arguments], capture_output=True, text=True, check=False)
    require(done.returncode == 0, f"on Linux, {arguments} gave {done.returncode}:\n{done.stdout}\n{done.stderr}")


def try_sample(wine: Wine, folder: str, name: str) -> None:
    """Check, issue and verify a sample under Wine, and then verify its archive on Linux."""
    project, file = rf"{folder}\{name}", wine.path(rf"{folder}\{name}\project.toml")
    lines = [
        each for each in file.read_text("utf-8").splitlines() if not each.startswith(("prepared_by", "checked_by"))
    ]
    file.write_text("\n".join(lines).replace("[project]", SIGNED, 1), "utf-8", newline="\r\n")
    require("\\" not in wine.calcreport("check", project).replace(project, ""), "check printed an escape")
    wine.calcreport("issue", project)
    archive = max((file.parent / "archive").iterdir()).name
    wine.calcreport("verify", rf"{project}\archive\{archive}", "--strict")
    on_linux("verify", file.parent / "archive" / archive, "--strict")


def try_workbench(wine: Wine, *folder: str) -> None:
    """Start the workbench through start.cmd, and create, edit, save and print a project through it."""
    opener = build_opener(ProxyHandler({}))
    with wine.start("cmd", "/c", "call", PROGRAM + r"\start.cmd", *folder, "--no-browser", "--port", "0") as server:
        try:
            assert server.stdout
            address = server.stdout.readline().decode().strip()
            require(address.startswith("http://127.0.0.1:"), f"the launcher said {address!r}")

            def fetch(route: str, **asked: object) -> bytes:
                return bytes(opener.open(address + route, json.dumps(asked).encode() if asked else None, 300).read())

            fetch("api/create", fields={"source": "sample:container-pier", "name": "第 1 岸壁"})
            stored = json.loads(fetch("api/stored", project="第 1 岸壁"))
            edit = {"op": "type", "path": ["berth", "pier", "ships", "large", "velocity"], "text": "0.2"}
            view = json.loads(fetch("api/view", project="第 1 岸壁", text=stored["text"], edits=[edit]))
            require('data-verdict="fail"' in view["panes"]["verdict"], "an edit did not change the verdict")
            fetch("api/save", project="第 1 岸壁", text=view["text"], base=stored["base"])
            pdf = fetch("api/download", project="第 1 岸壁", text=view["text"], fields={"file": "report.pdf"})
            require(pdf.startswith(b"%PDF"), "the workbench gave no PDF")
        finally:
            wine.stop()


def try_all(wine: Wine) -> None:
    """Make every trial of the unpacked zip, and exit at the first that fails."""
    projects, program = HOME + r"\設計 2026", wine.path(PROGRAM)
    for folder in (projects, SHARE):
        shutil.copytree(program / "samples", wine.path(folder))
    with step("help and complaints are in Japanese"):
        require("使い方" in wine.run("cmd", "/c", "call", PROGRAM + r"\calcreport.cmd", "--help")[0], "the help is not")
        require("の指定が必要です" in wine.calcreport("build", status=2), "a complaint is not")
    for name in SAMPLES:
        with step(f"{name} is checked, issued and verified"):
            try_sample(wine, projects, name)
    with step("on a share, a report is built with its workbook and Word copy, and issued"):
        wine.calcreport("build", SHARE + r"\shear-chain", "--xlsx", "--docx")
        try_sample(wine, SHARE, "shear-chain")
    with step("a PDF made on Linux verifies"):
        on_linux("build", wine.path(projects) / "yokoshima-1955")
        wine.calcreport("verify", projects + r"\yokoshima-1955\build\report.pdf", "--strict")
    with step("two projects are built side by side in the code page 1252"):
        wine.stop()
        wine.calcreport("build", projects + r"\shear-chain", projects + r"\fender-fittings", is_japanese=False)
        wine.stop()
    with step("the launcher opens the workbench on Documents, and on a share"):
        try_workbench(wine)
        require(list(wine.prefix.glob("drive_c/users/*/Documents/calcreport/第 1 岸壁")), "it is not in Documents")
        try_workbench(wine, SHARE)
    with step("without Pango, all but the PDF is made"):
        shutil.rmtree(program / "pango")
        said = wine.calcreport("build", SHARE + r"\container-pier", "--xlsx", "--docx", status=2)
        require("Pango" in said and wine.path(SHARE + r"\container-pier\build\report.docx").exists(), said)


def main() -> None:
    """Build the zip, unpack it in a new Wine prefix, and try it."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", metavar="DIR", type=Path, help="work in this new folder, and leave it")
    keep = parser.parse_args().keep
    with tempfile.TemporaryDirectory() as temporary:
        scratch = keep.resolve() if keep else Path(temporary)
        scratch.mkdir(exist_ok=not keep)
        with step("the zip is built"):
            parts = stand_ins.embeddable_python(scratch), *stand_ins.pango(scratch), stand_ins.constraints(scratch)
            archive = build_zip.build(*parts, scratch)
            print(f"    {archive.stat().st_size / 1e6:.0f} MB")
        wine = Wine(scratch)
        try:
            shutil.unpack_archive(archive, wine.path(PROGRAM).parent)
            try_all(wine)
        finally:
            wine.stop()


if __name__ == "__main__":
    main()
