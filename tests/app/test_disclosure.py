"""Files that a PDF would carry to an authority unnoticed."""

import openpyxl
import pytest

import calcreport
from calcreport.app.reports.disclosure import attachment_notices
from calcreport.cli import main
from calcreport.inputs.files import Files
from tests.support import HEADER, refusal_of
from tests.support.pictures import KINDS

CALCULATION = '[custom.c]\ninputs = { a = 1 }\nsteps = [{ formula = "b = a" }]\n'


@pytest.fixture
def quay(tmp_path):
    (tmp_path / "quay").mkdir()
    (tmp_path / "quay/project.toml").write_text(HEADER + CALCULATION)
    return tmp_path / "quay"


def notices(folder, name, language="en"):
    files = Files(folder)
    files.read(name)
    return attachment_notices(files, language)


@pytest.mark.parametrize(("command", "language", "word"), [("build", "en", "Notice"), ("issue", "ja", "お知らせ")])
def test_a_file_from_outside_gets_a_notice_on_the_terminal_only(quay, capsys, command, language, word):
    (quay.parent / "logo.png").write_bytes(KINDS["grey.png"])
    header = 'logo = "../logo.png"\nrevision = "A"\ndate = 2026-01-05\nprepared_by = "p"\nchecked_by = "c"\n'
    (quay / "project.toml").write_text(HEADER.replace('"en"', f'"{language}"') + header + CALCULATION)
    assert main([command, str(quay)]) == 0
    (line,) = [line for line in capsys.readouterr().out.splitlines() if line.startswith(word)]
    assert "../logo.png" in line
    assert word not in next(quay.rglob("report.html")).read_text("utf-8")


def test_a_file_counts_as_outside_by_its_real_path(quay):
    (quay.parent / "quay-costs.csv").write_text("1")
    (quay / "file.csv").symlink_to(quay.parent / "quay-costs.csv")
    (quay / "folder").symlink_to(quay.parent)
    (quay / "inner.toml").symlink_to("project.toml")
    (quay.parent / "shortcut").symlink_to(quay)
    for name in ("file.csv", "folder/quay-costs.csv", "../quay-costs.csv"):
        (notice,) = notices(quay, name)
        assert name in notice and "quay-costs.csv" in notice
    assert not notices(quay, "inner.toml") + notices(quay, "../quay/project.toml")
    assert not notices(quay.parent / "shortcut", "project.toml")


def test_the_notice_for_a_workbook_names_all_its_sheets(quay):
    workbook = openpyxl.Workbook()
    workbook.active.title = "Curve"
    workbook.save(quay / "one.xlsx")
    workbook.create_sheet("Prices").sheet_state = "veryHidden"
    workbook.save(quay / "two.xlsx")
    assert not notices(quay, "one.xlsx")
    assert "Curve, Prices (hidden)" in notices(quay, "two.xlsx")[0]


@pytest.mark.parametrize(
    ("link", "target"),
    [
        ("templates/report.css", "../../house/report.css"),
        ("templates/report.css", "../project.toml"),
        ("templates/report.css", "../../missing.css"),
        ("templates", "../house"),
        ("templates", "../missing"),
    ],
)
def test_a_link_out_of_templates_is_refused(quay, link, target):
    (quay.parent / "house").mkdir()
    (quay.parent / "house/report.css").write_text("p { color: red }")
    (quay / link).parent.mkdir(exist_ok=True)
    (quay / link).symlink_to(target)
    assert f"“{link}” is a symbolic link" in refusal_of(calcreport.load(quay).run)


def test_a_link_within_templates_is_followed(quay):
    (quay / "templates").mkdir()
    (quay / "templates/house.txt").write_text("p { color: red }")
    (quay / "templates/report.css").symlink_to("house.txt")
    assert Files(quay).read("templates/report.css")[1] == b"p { color: red }"
