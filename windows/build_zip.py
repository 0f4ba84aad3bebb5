"""Build the portable zip for Windows, on any system. docs/windows.md says where its parts come from."""

import argparse
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pefile

HERE = Path(__file__).parent
ROOT = HERE.parent
# WeasyPrint opens these libraries, and finds them in a folder only under these names.
OPENED = [
    f"lib{each}.dll"
    for each in "gobject-2.0-0 pango-1.0-0 pangoft2-1.0-0 harfbuzz-0 harfbuzz-subset-0 fontconfig-1".split()
]
_ONLY_ON_WINDOWS = ("colorama", "tzdata")  # pip reads a requirement's markers for this machine, and not for the target
_PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def add_python(embeddable: Path, folder: Path) -> str:
    """Unpack the embeddable Python into the folder, set its search path, and return its version, such as "3.11"."""
    shutil.unpack_archive(embeddable, folder, "zip")
    paths = next(folder.glob("python3*._pth"), None)
    if not paths or not (folder / "python.exe").is_file():
        sys.exit(f"{embeddable} is not an embeddable Python: it has no python.exe and python3*._pth.")
    paths.write_bytes(f"{paths.stem}.zip\r\n.\r\n..\\packages\r\nimport site\r\n".encode())
    return "3." + paths.stem.removeprefix("python3")


def add_packages(folder: Path, version: str, constraints: Path, scratch: Path) -> str:
    """Install calcreport and its dependencies for Python `version` on Windows. Return calcreport's version."""
    subprocess.run([*_PIP, "wheel", "--no-deps", "--wheel-dir", scratch, ROOT], check=True)
    (wheel,) = scratch.glob("calcreport-*.whl")
    target = ["--target", str(folder), "--platform", "win_amd64", "--python-version", version, "--only-binary", ":all:"]
    subprocess.run([*_PIP, "install", *target, "--no-compile", "-c", constraints, wheel, *_ONLY_ON_WINDOWS], check=True)
    # Scripts and direct_url.json name this machine's folders. The libraries' own tests are a third of the size.
    for each in (folder / "bin", *folder.glob("*/**/tests")):
        shutil.rmtree(each, ignore_errors=True)
    for each in folder.glob("*.dist-info/direct_url.json"):
        each.unlink()
    shutil.copy(HERE / "sitecustomize.py", folder)
    return wheel.name.split("-")[1]


def libraries_needed(folder: Path) -> list[Path]:
    """Return the DLLs that WeasyPrint opens, and all in the folder that they import in turn. Exit if one is missing."""
    by_name = {each.name.lower(): each for each in folder.iterdir()}
    if absent := [name for name in OPENED if name not in by_name]:
        sys.exit(f"{folder} lacks {', '.join(absent)}. The DLLs must have the names that MSYS2 gives them.")
    waiting = [by_name[name] for name in OPENED]
    needed: set[Path] = set()
    while waiting:
        if (library := waiting.pop()) not in needed:
            needed.add(library)
            waiting += [by_name[name] for name in _imports_of(library) if name in by_name]
    return sorted(needed)


def _imports_of(library: Path) -> list[str]:
    image = pefile.PE(data=library.read_bytes(), fast_load=True)
    if image.FILE_HEADER.Machine != pefile.MACHINE_TYPE["IMAGE_FILE_MACHINE_AMD64"]:
        sys.exit(f"{library} is not for 64-bit Windows.")
    image.parse_data_directories([pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]])
    return [each.dll.decode().lower() for each in getattr(image, "DIRECTORY_ENTRY_IMPORT", ())]


def add_pango(libraries: list[Path], licences: Path, folder: Path) -> None:
    """Copy the DLLs and their licences into the folder."""
    shutil.copytree(licences, folder / "licences")
    for each in libraries:
        shutil.copy(each, folder)


def add_launchers(folder: Path) -> None:
    """Copy the launchers and the README into the folder, in the encodings that Japanese Windows needs.

    A batch file is read in the console's code page, which is cp932. Notepad needs a byte order mark.
    """
    for name, encoding in (("start.cmd", "cp932"), ("calcreport.cmd", "cp932"), ("README.txt", "utf-8-sig")):
        (folder / name).write_text((HERE / name).read_text("utf-8"), encoding, newline="\r\n")
    shutil.copy(HERE / "start.py", folder / "python")


def build(python: Path, pango: Path, licences: Path, constraints: Path, out: Path) -> Path:
    """Write the zip and a copy of its README into `out`, and return the zip's path."""
    libraries = libraries_needed(pango)
    if not licences.is_dir() or not any(licences.iterdir()):
        sys.exit(f"{licences} holds no licences. The libraries may not be passed on without them: give --licences.")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "calcreport")
        version = add_packages(folder / "packages", add_python(python, folder / "python"), constraints, Path(scratch))
        add_pango(libraries, licences, folder / "pango")
        add_launchers(folder)
        shutil.copytree(folder / "packages/calcreport/samples", folder / "samples")
        shutil.copytree(ROOT / "docs", folder / "docs", ignore=shutil.ignore_patterns("*.py", "__pycache__"))
        out.mkdir(parents=True, exist_ok=True)
        path = out / f"calcreport-{version}-windows.zip"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for each in sorted(folder.rglob("*")):
                archive.write(each, each.relative_to(scratch))
        # Its first step comes before extracting, so it is handed out beside the zip too.
        shutil.copy(folder / "README.txt", out / f"{path.stem}-README.txt")
    return path


def main() -> None:
    """Build the zip from the folders that the command line names, and print its path."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=Path, help="the zip of the embeddable Python, 64-bit")
    parser.add_argument("pango", type=Path, help="the folder of the Pango DLLs, such as MSYS2's ucrt64/bin")
    parser.add_argument("--licences", type=Path, help="a folder of their licences; by default PANGO/../share/licenses")
    parser.add_argument(
        "--constraints", type=Path, default=ROOT / "constraints.txt", help="the versions of the packages"
    )
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="the folder for the zip")
    given = parser.parse_args()
    licences = given.licences or given.pango.resolve().parent / "share" / "licenses"
    print(build(given.python, given.pango, licences, given.constraints, given.out))


if __name__ == "__main__":
    main()
