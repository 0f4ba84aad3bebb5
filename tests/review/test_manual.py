"""The manual beside a report: what it says of its standing, and its verification. Expected outcomes are properties."""

import hashlib
import json
import shutil

import pytest
from pypdf import PdfReader, PdfWriter

from calcreport.cli import main
from calcreport.document.inline import characters_of
from calcreport.document.manual import compose_manual
from calcreport.document.model import PrintedTable
from calcreport.review.pdf.stored import StoredPdf
from calcreport.review.verify.manual import judge_manual
from calcreport.trace.record import Trace
from calcreport.workbench import jobs
from tests.support import HEADER, refusal_of
from tests.support.berth import FACTORS, berth
from tests.support.lashing import SHIP, deck, group, lashed

PROJECT = f"""{HEADER}revision = "A"
prepared_by = "(preparer)"
checked_by = "(checker)"
[lashing.s]
{SHIP}
[lashing.s.cargo.c]
type = "truck"
contact = "rubber"
width = "2.4 m"
cg_height = "2 m"
lashings = [{group()}]
{deck()}"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    project = tmp_path_factory.mktemp("manual")
    (project / "project.toml").write_text(PROJECT, "utf-8")
    assert main(["issue", str(project)]) == 0
    return project / "archive" / "A"


def test_a_failing_design_gets_a_notice_and_no_table():
    manual = compose_manual(lashed(group(2), more=deck()))
    (page,) = manual.pages
    assert characters_of(page.title) == characters_of(manual.standing) == "Not for use"
    assert not [each for each in page.blocks if isinstance(each, PrintedTable)]


def test_an_incomplete_report_gets_a_notice_and_no_table():
    """The lashings pass, but a pier in the same project has no allowable reaction to be checked against."""
    trace = berth("piled-pier", more=f"{FACTORS}\n{PROJECT[PROJECT.index('[lashing.s]') :]}")
    assert trace.verdict == "incomplete"
    assert all(each.passed is not False for each in trace.checks.values())
    manual = compose_manual(trace)
    (page,) = manual.pages
    assert characters_of(page.title) == characters_of(manual.standing) == "Not for use"
    assert not [each for each in page.blocks if isinstance(each, PrintedTable)]
    unmade = trace.checks["berth.b.large.reaction"]
    assert any(unmade.title.en in characters_of(each.text) for each in page.blocks)


def test_an_unanswered_warning_marks_it_as_a_draft():
    standings = [characters_of(compose_manual(lashed(group(), mass=mass)).standing) for mass in ("25 t", "2.5 t")]
    assert [each.startswith("DRAFT") for each in standings] == [False, True]


def test_an_issued_manual_verifies_and_an_edited_one_does_not(archive, tmp_path, verify):
    pages = [each.extract_text() for each in PdfReader(archive / "manual.pdf").pages]
    assert ["only once that report is approved" in each for each in pages] == [True, True]
    status, found = verify(archive / "manual.pdf", "--json")
    assert (status, found["state"], found["manual"]["state"]) == (0, "confirmed", "confirmed")

    copy = shutil.copytree(archive, tmp_path / "A")
    writer, before = PdfWriter(clone_from=copy / "manual.pdf"), (copy / "manual.pdf").read_bytes()
    writer.remove_page(0)
    writer.write(copy / "manual.pdf")
    old, new = (hashlib.sha256(each).hexdigest() for each in (before, (copy / "manual.pdf").read_bytes()))
    (copy / "SHA256SUMS").write_text((copy / "SHA256SUMS").read_text().replace(old, new))
    status, found = verify(copy, "--json")
    assert (status, found["archive"]["state"], found["manual"]["state"]) == (1, "confirmed", "altered")


def test_the_reports_record_alone_confirms_no_manual(archive):
    report, manual = StoredPdf((archive / "report.pdf").read_bytes(), ""), (archive / "manual.pdf").read_bytes()
    states = [
        judge_manual(manual, report, report.content, False, is_reproducible).state for is_reproducible in (True, False)
    ]
    assert states == ["altered", "not confirmed"]
    assert judge_manual(None, report, manual, True, True).state == "altered"


def test_the_workbench_gives_the_manual_that_is_issued(archive):
    assert (
        jobs.make_output({"project.toml": PROJECT.encode()}, "manual.pdf", None)
        == (archive / "manual.pdf").read_bytes()
    )
    other = f'{HEADER}[custom.c.inputs]\na = 1\n[[custom.c.steps]]\nformula = "b = a"\n'
    assert "no manual" in refusal_of(jobs.make_output, {"project.toml": other.encode()}, "manual.pdf", None)


def test_a_trace_from_before_manuals_is_read():
    stored = json.loads(lashed(group()).to_json())
    del stored["chapters"][0]["manual"]
    assert not Trace.from_json(json.dumps(stored).encode()).has_manual
