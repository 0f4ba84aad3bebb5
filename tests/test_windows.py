"""What goes wrong on Japanese Windows, as far as Linux can show it. `make try-windows` tries the rest under Wine."""

import builtins
import io
import os
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from calcreport.cli import main
from calcreport.commands.console import replace_unprintable_characters
from calcreport.common import storage
from calcreport.render.pdf import pango
from calcreport.review.pdf.stored import StoredPdf
from calcreport.workbench.jobs import make_output
from tests.support import ROOT
from tests.support.forging import PROJECT, make_project


@pytest.fixture
def project(tmp_path):
    return make_project(tmp_path / "第 1 岸壁")


def test_a_japanese_temporary_folder_changes_no_page_whatever_the_locale(project, tmp_path):
    (tmp_path / "山田").mkdir()
    assert main(["build", str(project)]) == 0
    # WeasyPrint takes the locale's encoding once, on import.
    script = "import locale; locale.getpreferredencoding = lambda _: 'cp932'; from calcreport.cli import run; run()"
    environment = os.environ | {"TMPDIR": str(tmp_path / "山田"), "FONTCONFIG_FILE": "absent.conf"}
    command = [sys.executable, "-c", script, "build", project, "--out", tmp_path / "other"]
    done = subprocess.run(command, env=environment, cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stderr == ""
    one, other = (StoredPdf((each / "report.pdf").read_bytes(), "") for each in (project / "build", tmp_path / "other"))
    assert (one.page_digests, one.resource_digests) == (other.page_digests, other.resource_digests)
    assert list((tmp_path / "山田").iterdir()) == []


def test_a_font_that_did_not_load_stops_the_build(project, monkeypatch, capsys):
    configuration = pango.load_weasyprint().text.fonts.FontConfiguration
    real = configuration.add_font_face

    def all_but_the_gothic(self, descriptors, fetcher):
        return None if descriptors["font_family"] == "calcreport-gothic" else real(self, descriptors, fetcher)

    monkeypatch.setattr(configuration, "add_font_face", all_but_the_gothic)
    assert main(["build", str(project)]) == 2
    assert "(calcreport-gothic) did not load" in capsys.readouterr().err
    assert not (project / "build/report.pdf").exists()


def test_the_lack_of_a_temporary_folder_with_an_ascii_name_is_reported(project, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(tempfile, "tempdir", str(project))
    monkeypatch.setattr(pango, "_other_places", lambda usual: [str(tmp_path / "absent")])
    assert main(["build", str(project)]) == 2
    assert "Set TMPDIR" in capsys.readouterr().err


def test_without_pango_all_but_the_pdf_works(project, monkeypatch, capsys):
    assert main(["issue", str(project)]) == 0
    real_import = builtins.__import__

    def import_without_pango(name, *arguments, **named):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments, **named)

    monkeypatch.delitem(sys.modules, "weasyprint")
    monkeypatch.setattr(builtins, "__import__", import_without_pango)
    assert main(["build", str(project), "--xlsx", "--docx"]) == 2
    assert "Install it with" in capsys.readouterr().err
    assert {each.name for each in (project / "build").iterdir()} == {
        "report.html",
        "trace.json",
        "check.xlsx",
        "report.docx",
    }
    assert make_output({"project.toml": PROJECT.encode()}, "report.docx", None).startswith(b"PK")
    assert [main(["verify", str(project / "archive/A"), *flag]) for flag in ([], ["--strict"])] == [0, 1]
    assert "Pango" in capsys.readouterr().out


def test_a_cp932_pipe_gets_signs_that_it_can_show(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp932", write_through=True))
    replace_unprintable_characters()
    print("面圧 200 kN/m² ≤ 1×10⁻⁵ kN·m – 𠮷", end="")
    assert sys.stdout.buffer.getvalue().decode("cp932") == "面圧 200 kN/m^2 <= 1×10^-5 kN*m - \\U00020bb7"


@pytest.mark.parametrize(
    ("locale", "flags", "is_japanese"), [("ja_JP.UTF-8", [], 1), ("C", [], 0), ("C", ["--lang", "ja"], 1)]
)
def test_help_and_errors_are_in_the_systems_language(locale, flags, is_japanese, monkeypatch, capsys):
    monkeypatch.setenv("LANGUAGE", locale)
    for arguments in (["build", "--help"], ["build"], ["sweep", "a", "--vary", "b", "--steps", "x"], ["bild"]):
        with pytest.raises(SystemExit):
            main([*arguments, *flags])
        said = "".join(capsys.readouterr())
        assert ("使い方" in said, "usage" in said or "argument" in said) == (is_japanese, not is_japanese), said


@pytest.mark.parametrize("revision", ["CON", "nul", "Aux.1", "COM1", "LPT²"])
def test_a_revision_with_a_name_that_windows_reserves_is_refused(revision, tmp_path, capsys):
    assert main(["issue", str(make_project(tmp_path, '"A"', f'"{revision}"'))]) == 2
    assert "Windows reserves" in capsys.readouterr().err


def test_a_rename_waits_for_a_virus_scanner(tmp_path, monkeypatch):
    real, held = Path.replace, iter([True, True, False])

    def replace(path, target):
        if next(held):
            raise PermissionError
        return real(path, target)

    monkeypatch.setattr(Path, "replace", replace)
    assert [each.read_bytes() for each in storage.replace_files(tmp_path, {"a": b"new"})] == [b"new"]


def test_a_template_is_found_in_any_letter_case(project, capsys):
    (project / "Templates").mkdir()
    (project / "Templates/Report.CSS").write_text("h1 { color: #123456 }")
    assert main(["build", str(project)]) == 0
    assert "#123456" in (project / "build/report.html").read_text("utf-8")
    main(["verify", str(project / "build/report.pdf")])
    assert "own template (Templates/Report.CSS)" in capsys.readouterr().out


@pytest.fixture
def builder(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "windows")
    return __import__("build_zip")


def test_the_zip_takes_the_libraries_that_are_imported_and_no_others(builder, tmp_path, monkeypatch):
    imports = {"libpango-1.0-0.dll": ["libglib.dll", "kernel32.dll"], "LibGlib.dll": ["libintl.dll"]}
    monkeypatch.setattr(builder, "_imports_of", lambda library: imports.get(library.name, []))
    for name in (*builder.OPENED, "LibGlib.dll", "libintl.dll", "libcairo.dll"):
        (tmp_path / name).touch()
    assert {each.name for each in builder.libraries_needed(tmp_path)} == {*builder.OPENED, "LibGlib.dll", "libintl.dll"}
    with pytest.raises(SystemExit, match="holds no licences"):
        builder.build(tmp_path, tmp_path, tmp_path / "absent", tmp_path, tmp_path)
    (tmp_path / "libfontconfig-1.dll").unlink()
    with pytest.raises(SystemExit, match="lacks libfontconfig"):
        builder.libraries_needed(tmp_path)


@pytest.mark.parametrize(
    "path",
    [
        r"C:\R&D",
        r"C:\a^b",
        r"C:\100%PATH%",
        r"C:\!new!",
        r"C:\岸壁(1)",
        r"C:\a,b;c=d",
        "C:\\第1　岸壁",
        "D:\\",
        r"\\課\R & D (2)",
    ],
)
def test_a_dropped_path_arrives_whole(path):
    """Explorer fills in the command `"%1" %*`, with quotation marks only around a path that has a space."""
    dropped_paths = runpy.run_path(ROOT / "windows/start.py")["dropped_paths"]
    opening = r"C:\WINDOWS\system32\cmd.exe /c **C:\港湾 & ツール\start.cmd* "
    assert dropped_paths(opening + (f"*{path}*" if " " in path else path) + "*") == [path]
    assert dropped_paths(opening + "*") == dropped_paths("") == []


def test_every_launcher_shuts_out_the_user_s_own_packages(builder, tmp_path):
    (tmp_path / "python").mkdir()
    builder.add_launchers(tmp_path)
    lines = [line for each in tmp_path.glob("*.cmd") for line in each.read_text("cp932").splitlines()]
    assert [line.split()[1] for line in lines if line.lstrip("@").startswith('"%~dp0python')] == ["-s"] * 3


def test_workers_shut_out_the_user_s_own_packages_too():
    script = """
from calcreport.commands.pools import process_pool
from calcreport.render.worker import Worker
flag = "__import__('sys').flags.no_user_site"
with process_pool(1, beside_a_server=True) as pool:
    print(pool.submit(eval, flag).result(), Worker("calcreport.render.figures.background").submit(eval, flag).result())
"""
    done = subprocess.run([sys.executable, "-s", "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["1", "1"]
