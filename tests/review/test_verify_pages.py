"""Verifying the pages: honest reports are not accused, and false ones do not pass. Outcomes are properties."""

import hashlib
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader
from pypdf.annotations import FreeText, Text
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, NumberObject, RectangleObject

from calcreport.app.reports.program import this_program
from calcreport.cli import main
from calcreport.review.pdf.marks import frame_of
from calcreport.review.pdf.stored import StoredPdf
from tests.support.forging import claim_another_version, forge_provenance, make_project, paint, replace_page_text

SUMMARY = 2
AS_PASSING = ("150 kJ", "100 kJ"), ("1.36", "0.91"), ("NG", "OK")


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    project = make_project(tmp_path_factory.mktemp("failing"), "100 kJ", "150 kJ")
    assert main(["build", str(project)]) == 1
    return project / "build" / "report.pdf"


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def frame_around(path, words):
    """Where those words first stand in the summary."""
    glyphs = [each for each in StoredPdf(path.read_bytes(), "").marks[SUMMARY] if each.kind == "glyph"]
    start = "".join(each.character for each in glyphs).index(words)
    return frame_of([point for each in glyphs[start : start + len(words)] for point in each.points])


def annotate(**entries):
    def edit(writer):
        annotation = DictionaryObject({NameObject(f"/{key}"): each for key, each in entries.items()})
        writer.add_annotation(SUMMARY, annotation)

    return edit


@pytest.mark.parametrize(
    ("change", "sign"),
    [
        (replace_page_text(*AS_PASSING), "do not show this check"),
        (replace_page_text(*AS_PASSING, pages=slice(2, 3)), "pile.p.energy: page 3 reads"),
        (replace_page_text(("150", "110"), pages=slice(2, 3)), "pile.p.energy: page 3 reads"),
        (replace_page_text(("NG", "OK"), pages=slice(3, None)), "no check has that ratio and verdict"),
        (replace_page_text(("One or more checks are not satisfied", "All checks are satisfied")), "at odds"),
        (
            replace_page_text(("0.2641", "0.1641"), pages=slice(3, None)),
            "0.1641 in the place of pile.p.y_max = 0.2641 m",
        ),
        (lambda writer: writer.remove_page(SUMMARY), None),
    ],
)
def test_edited_pages_never_pass_as_another_versions(change, sign, failing, tampered, verify):
    status, found = verify(tampered(change, claim_another_version, original=failing), "--json")
    assert (found["verdict"], found["calculation"]["confirmed"], found["pages"]["confirmed"]) == ("fail", True, False)
    assert status == bool(sign)
    assert (sign or "Nothing else on them is vouched for") in str(found["pages"]["details"])


def test_a_figure_that_is_painted_over_counts_as_missing(failing, tampered, verify):
    left, bottom, right, top = frame_around(failing, "150")
    cover = paint(SUMMARY, f"1 1 1 rg {left} {bottom} {(right - left) / 3} {top - bottom} re f".encode())
    status, said = verify(tampered(cover, claim_another_version, original=failing))
    assert status == 1
    assert "Ef=50kJ" in said


def set_in(find, key, value):
    return lambda writer: find(writer).__setitem__(NameObject(key), value)


def damage_a_font(writer):
    font = writer.pages[0]["/Resources"]["/Font"]["/roman"]["/DescendantFonts"][0].get_object()
    program = font["/FontDescriptor"]["/FontFile2"]
    program.set_data(program.get_data() + b"\0")


@pytest.mark.parametrize(
    "change",
    [
        replace_page_text(("Horizontal load", "Vertical load")),
        paint(SUMMARY, b"0 0 0 rg 20 20 1 1 re f"),
        lambda writer: writer.remove_page(1),
        set_in(lambda writer: writer.pages[0], "/Rotate", NumberObject(90)),
        set_in(lambda writer: writer.pages[0], "/CropBox", RectangleObject((0, 0, 300, 300))),
        set_in(lambda writer: writer.pages[0], "/UserUnit", NumberObject(2)),
        set_in(lambda writer: writer.root_object, "/OCProperties", DictionaryObject()),
        set_in(lambda writer: writer.root_object["/Names"], "/JavaScript", DictionaryObject()),
        damage_a_font,
    ],
)
def test_any_change_to_what_a_viewer_shows_prevents_confirmation(change, tampered, verify):
    assert verify(tampered(change, forge_provenance()))[1].startswith("Altered")
    status, said = verify(tampered(change, claim_another_version), "--strict")
    assert status == 1
    assert not said.startswith("Confirmed") and "no sign" not in said


@pytest.mark.parametrize(("shift", "status"), [("0.001", 0), ("1", 1)])
def test_another_machines_rounding_is_within_the_tolerance(shift, status, tampered, verify):
    def move(writer):
        stream = writer.pages[SUMMARY]["/Contents"].get_object()
        stream.set_data(f"1 0 0 1 {shift} 0 cm\n".encode() + stream.get_data())

    assert verify(tampered(move, forge_provenance()), "--strict")[0] == status


def test_a_later_layout_is_confirmed_only_by_the_digest(issued, verify, monkeypatch, tmp_path):
    from calcreport.render.html import templating

    monkeypatch.undo()  # drawn_once would give the present layout
    monkeypatch.setattr(
        "calcreport.app.reports.verifying._ThisProgram.program", lambda _: replace(this_program(), version="99")
    )
    render = templating.render
    monkeypatch.setattr(
        templating, "render", lambda *given: re.sub("It leaves out the last|0.09600", "", render(*given))
    )
    status, said = verify(issued)
    assert status == 0
    assert "The pages cannot be confirmed" in said and "--rebuilt" in said
    assert verify(issued, "--strict", "--rebuilt", tmp_path / "afresh.pdf")[0] == 1
    assert verify(tmp_path / "afresh.pdf", "--strict")[0] == 0
    assert verify(issued, "--strict", "--sha256", sha256(issued / "report.pdf").upper())[0] == 0
    assert verify(issued, "--sha256", "0" * 64)[0] == 1
    assert verify(issued, "--sha256", "abc")[0] == 2
    assert verify(issued, "--rebuilt", issued / "report.pdf")[0] == 2


def test_comments_and_a_signature_do_not_count_as_alterations(issued, tampered, verify):
    digest = "--sha256", sha256(issued / "report.pdf")
    note = Text(text="Seen", rect=(20, 20, 40, 40))
    for flags in ((), digest):
        commented = tampered(lambda writer: writer.add_annotation(SUMMARY, note), appended=True)
        status, found = verify(commented, "--json", *flags)
        assert (status, found["pages"]["state"]) == (0, "annotated")
        assert verify(commented, "--strict", *flags)[0] == 1

        unseen = annotate(Subtype=NameObject("/Widget"), FT=NameObject("/Sig"), Rect=RectangleObject((0, 0, 0, 0)))
        status, said = verify(tampered(unseen, appended=True), "--strict", *flags)
        assert (status, "A signature has been added" in said) == (0, True)

        status, found = verify(tampered(paint(0, b"20 20 9 9 re f"), appended=True), "--json", *flags)
        assert (status, found["pages"]["state"]) == (1, "altered")


def test_an_annotation_that_hides_a_figure_is_named(issued, tampered, verify):
    frame = frame_around(issued / "report.pdf", "110.4")
    border = ArrayObject(map(NumberObject, (0, 0, 9)))
    for change in (
        lambda writer: writer.add_annotation(SUMMARY, FreeText(text="999.9", rect=frame)),
        annotate(Subtype=NameObject("/Link"), Rect=RectangleObject(frame), Border=border),
    ):
        status, said = verify(tampered(change))
        assert status == 1
        assert "a comment lies over: 110.4" in said


def with_template(folder, name, source):
    (make_project(folder, "100 kJ", "150 kJ") / "templates").mkdir()
    (folder / "templates" / name).write_text(source, "utf-8")
    assert main(["build", str(folder)]) == 1
    return folder / "build" / "report.pdf"


@pytest.mark.parametrize(
    ("name", "source"),
    [
        (
            "report.html",
            '{% block summary %}{{ super() | replace("1.36", "0.91") | replace("NG", "OK") }}{% endblock %}',
        ),
        ("report.html", "{% block summary %}{% endblock %}{% block chapters %}{% endblock %}"),
        (
            "report.css",
            '.outcome.ng { background: none; color: white } .outcome.ng::after { content: "OK"; color: black }',
        ),
        ("report.css", ".outcome.ng { font-size: 0.1pt }"),
        ("report.css", ".outcome.ng { opacity: 0.01 }"),
    ],
)
def test_a_template_that_hides_a_failure_is_refuted_even_with_its_digest(name, source, tmp_path, verify):
    report = with_template(tmp_path, name, source)
    status, found = verify(report, "--json", "--sha256", sha256(report), "--rebuilt", tmp_path / "afresh.pdf")
    assert (status, found["pages"]["state"]) == (1, "contradicted")
    assert (found["verdict"], found["templates"]) == ("fail", [f"templates/{name}"])
    assert "1.36 NG" in PdfReader(tmp_path / "afresh.pdf").pages[SUMMARY].extract_text().replace("\xa0", " ")


@pytest.mark.parametrize(
    ("source", "state"),
    [
        ("{% block header_left %}Office 03-0000-0000{% endblock %}{% block symbols %}{% endblock %}", "confirmed"),
        ('{% block chapters %}{{ super() | replace("1,500", "") }}{% endblock %}', "not confirmed"),
        (
            "{% block chapters %}{% endblock %}{% block summary %}<p>Overall verdict: NG</p>"
            "<p>NG: 150 kJ against 110.4 kJ</p><p>OK: 1,500 kN against 1,800 kN</p>{% endblock %}",
            "not confirmed",
        ),
    ],
)
def test_an_honest_template_is_named_and_is_confirmed_if_it_keeps_every_figure(source, state, tmp_path, verify):
    status, found = verify(with_template(tmp_path, "report.html", source), "--json")
    assert (status, found["pages"]["state"]) == (0, state)
    assert "templates/report.html" in found["notes"][0]
