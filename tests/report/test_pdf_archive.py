"""Those rules of PDF/A-3b (ISO 19005-3) that can be read off the file, and its links."""

import io
import re
from functools import cache
from xml.etree import ElementTree

from fontTools.ttLib import TTFont
from PIL import ImageCms
from pypdf import PdfReader

from calcreport.inputs.files import Files
from calcreport.outputs import report_pdf
from calcreport.project import calculate
from tests.support import PROJECTS


@cache
def built():
    files = Files(PROJECTS / "container-pier")
    return report_pdf(calculate(files, "project.toml"), files.contents), files.contents


def reader():
    return PdfReader(io.BytesIO(built()[0]), strict=True)


def test_header_identifier_and_no_encryption():
    assert re.match(rb"%PDF-1\.7\n%[\x80-\xff]{4}", built()[0])
    assert len(reader().trailer["/ID"]) == 2
    assert not reader().is_encrypted


def test_xmp_names_the_standard_and_agrees_with_the_document_information():
    xmp = reader().root_object["/Metadata"].get_data()
    found = {
        key.rpartition("}")[2]: text
        for element in ElementTree.fromstring(xmp).iter()
        for key, text in (*element.attrib.items(), (element.tag, element.text))
    }
    assert (found["part"], found["conformance"]) == ("3", "B")
    assert reader().metadata.title.encode() in xmp
    assert found["Producer"] == reader().metadata.producer


def test_the_output_intent_is_an_rgb_profile_and_colours_are_rgb():
    (intent,) = reader().root_object["/OutputIntents"]
    assert intent["/S"] == "/GTS_PDFA1"
    assert ImageCms.ImageCmsProfile(io.BytesIO(intent["/DestOutputProfile"].get_data())).profile.xcolor_space == "RGB "
    assert not any(
        operator in (b"k", b"K") for page in reader().pages for _, operator in page.get_contents().operations
    )


def test_every_glyph_shown_is_embedded_with_its_true_width_and_its_unicode():
    fonts = {name: font.get_object() for name, font in reader().pages[0]["/Resources"]["/Font"].items()}
    shown = {name: set() for name in fonts}
    for page in reader().pages:
        for operands, operator in page.get_contents().operations:
            if operator == b"Tf":
                current = shown[operands[0]]
            elif operator in (b"Tj", b"TJ"):
                strings = [
                    each.original_bytes
                    for each in (operands[0] if operator == b"TJ" else operands)
                    if hasattr(each, "original_bytes")
                ]
                current.update(
                    int.from_bytes(each[index : index + 2]) for each in strings for index in range(0, len(each), 2)
                )
    for name, font in fonts.items():
        descendant = font["/DescendantFonts"][0].get_object()
        descriptor = descendant["/FontDescriptor"]
        program = TTFont(io.BytesIO((descriptor.get("/FontFile2") or descriptor["/FontFile3"]).get_data()))
        runs = zip(descendant["/W"][::2], descendant["/W"][1::2], strict=True)
        widths = {start + offset: width for start, run in runs for offset, width in enumerate(run)}
        mapped = dict(re.findall(r"<(\w{4})> <(\w+)>", font["/ToUnicode"].get_data().decode()))
        assert shown[name] and 0 not in shown[name]
        for index in shown[name]:
            glyph = program.getGlyphName(index)
            assert abs(widths[index] - program["hmtx"][glyph][0]) <= 1
            assert program.getBestCmap()[ord(bytes.fromhex(mapped[f"{index:04x}"]).decode("utf-16-be"))] == glyph
            assert "CFF " not in program or glyph == f"cid{index:05d}"  # or viewers would disagree on it


def test_the_inputs_and_the_trace_are_attached_with_their_relationships():
    specifications = [each.get_object() for each in reader().root_object["/AF"]]
    assert {each["/UF"]: each["/AFRelationship"] for each in specifications} == {
        "project.toml": "/Source",
        "sample-cone-curve.csv": "/Source",
        "trace.json": "/Data",
        "provenance.json": "/Supplement",
    }
    assert all(
        "/Subtype" in each["/EF"]["/F"] and "/ModDate" in each["/EF"]["/F"]["/Params"] for each in specifications
    )
    assert reader().attachments["project.toml"] == [built()[1]["project.toml"]]


def test_annotations_are_printable_links_and_a_substituted_value_leads_to_its_origin():
    annotations = [each.get_object() for page in reader().pages for each in page.annotations or ()]
    assert {(each["/Subtype"], each["/F"], "/A" in each) for each in annotations} == {("/Link", 4, False)}
    targets = {each["/Dest"] for each in annotations}
    assert targets <= set(reader().named_destinations)
    assert {f"v-berth.pier.{key}" for key in ("large.C_m", "large.L_pp", "feeder.a_P", "rho")} <= targets
