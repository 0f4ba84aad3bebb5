"""Rules of PDF/A-3b on a report with figures and images, and its links.

The numbers are clauses of ISO 19005-3, as veraPDF's "PDF/A-3B validation profile" lists them.
"""

import io
import re
from functools import cache
from itertools import accumulate
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from PIL import Image, ImageCms
from pypdf import PdfReader
from pypdf.generic import ContentStream, IndirectObject, NameObject, StreamObject

from tests.support.pdf_archive import built
from tests.support.pictures import KINDS


@cache
def reader():
    return PdfReader(io.BytesIO(built()[0]), strict=True)


@cache
def everything():
    """Every object that the trailer leads to, direct or not."""
    found, seen, waiting = [], set(), [reader().trailer]
    while waiting:
        item = waiting.pop()
        if isinstance(item, IndirectObject):
            if item.idnum not in seen:
                seen.add(item.idnum)
                waiting.append(item.get_object())
            continue
        found.append(item)
        waiting += [*item, *dict.values(item)] if isinstance(item, dict) else item if isinstance(item, list) else []
    return found


def dictionaries(**entries):
    return [
        each
        for each in everything()
        if isinstance(each, dict) and all(each.get(f"/{key}") == f"/{value}" for key, value in entries.items())
    ]


def names():
    return {each for each in everything() if isinstance(each, NameObject)}


@cache
def contents():
    """The resources and operations of each page, form and tiling pattern."""
    pages = [(page["/Resources"], page.get_contents().operations) for page in reader().pages]
    drawn = dictionaries(Subtype="Form") + [each for each in dictionaries() if each.get("/PatternType") == 1]
    return pages + [(each["/Resources"], ContentStream(each, reader()).operations) for each in drawn]


def test_6_1_7_and_6_1_9_streams_and_objects_are_spelt_strictly():
    content = built()[0]
    for number, offset in reader().xref[0].items():
        assert content[offset - 1 :].startswith(b"\n%d 0 obj\n" % number)
        if isinstance(stream := reader().get_object(number), StreamObject):
            start = content.index(b"\nstream\n", offset)
            length = int(re.search(rb"/Length (\d+)", content[offset:start])[1])
            assert content[start + 8 + length :].removeprefix(b"\r").startswith(b"\nendstream\nendobj\n")
            assert stream.get("/Filter") in (None, "/FlateDecode", "/DCTDecode")
            assert not {"/F", "/FFilter", "/FDecodeParms"} & stream.keys()


def test_6_1_13_the_file_is_within_the_implementation_limits():
    operands = [each for _, operations in contents() for operands, _ in operations for each in operands]
    for each in [*everything(), *operands]:
        if isinstance(each, int):
            assert -(2**31) <= each < 2**31
        elif isinstance(each, float):
            assert each == 0 or 1.175e-38 <= abs(each) <= 3.403e38
        elif isinstance(each, NameObject):
            assert len(each.encode()) <= 128  # with its slash
        elif hasattr(each, "original_bytes"):
            assert len(each.original_bytes) < 32767
    assert reader().trailer.get("/Size", len(everything())) <= 8_388_607
    for _, operations in contents():
        assert max(accumulate((operator == b"q") - (operator == b"Q") for _, operator in operations)) <= 28
    for page in reader().pages:
        for box in (page.mediabox, page.cropbox, page.bleedbox, page.trimbox, page.artbox):
            assert 3 <= box.width <= 14400 and 3 <= box.height <= 14400


def test_6_1_10_and_6_2_2_operators_are_defined_and_their_resources_named():
    # Those of ISO 32000-1, less inline images, CMYK (6.2.4.3) and rendering intents (6.2.6).
    allowed = b"q Q cm w J j M d gs m l c v y h re S s f f* B B* b b* n W W* BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T*"
    allowed += b" Tj TJ CS cs SC SCN sc scn G g RG rg sh Do BMC BDC EMC"
    kinds = {b"Tf": "/Font", b"Do": "/XObject", b"gs": "/ExtGState", b"sh": "/Shading"}
    for resources, operations in contents():
        assert {operator for _, operator in operations} <= set(allowed.split())
        assert all(operands[0] in resources[kinds[operator]] for operands, operator in operations if operator in kinds)


def test_6_2_8_images_are_not_interpolated_and_are_in_the_colours_of_the_output_intent():
    images = dictionaries(Subtype="Image")
    assert len(images) > len(KINDS)
    for image in images:
        assert image["/Interpolate"].value is False
        assert image["/ColorSpace"] in ("/DeviceRGB", "/DeviceGray")
        if image["/Filter"] == "/DCTDecode":
            assert Image.open(io.BytesIO(image.get_data())).mode in ("RGB", "L")


@pytest.mark.parametrize(
    ("clause", "keys"),
    [
        ("6.2.3", "DestOutputProfileRef"),
        ("6.2.4.3, 6.2.4.4", "DeviceCMYK DeviceN Separation"),
        ("6.2.5, 6.2.6, 6.2.10", "TR TR2 HT HTP RI Intent BM"),
        ("6.2.8, 6.2.9", "Alternates OPI JPXDecode PS Subtype2 Ref"),
        ("6.3.3, 6.4", "AP AcroForm XFA NeedsRendering"),
        ("6.5", "A AA OpenAction JavaScript"),
        ("6.9, 6.10, 6.11", "OCProperties AlternatePresentations PresSteps Requirements"),
    ],
)
def test_what_a_clause_forbids_or_restricts_is_absent(clause, keys):
    assert not {f"/{key}" for key in keys.split()} & names()


def test_6_2_11_2_and_6_2_11_3_fonts_are_composite_with_the_identity_encoding():
    assert {each["/Encoding"] for each in dictionaries(Subtype="Type0")} == {"/Identity-H"}
    for font in dictionaries(Type="Font"):
        assert font["/Subtype"] in ("/Type0", "/CIDFontType0", "/CIDFontType2") and font["/BaseFont"]
        assert font["/Subtype"] != "/CIDFontType2" or "/CIDToGIDMap" in font


def test_6_1_2_and_6_1_3_the_file_has_a_header_and_an_identifier_and_is_not_encrypted():
    assert re.search(rb"%%EOF\n?\Z", built()[0])
    assert re.match(rb"%PDF-1\.7\n%[\x80-\xff]{4}", built()[0])
    assert len(reader().trailer["/ID"]) == 2
    assert not reader().is_encrypted


def test_6_6_2_1_and_6_6_4_xmp_names_the_standard_and_agrees_with_the_document_information():
    xmp = reader().root_object["/Metadata"].get_data()
    found = {
        key.rpartition("}")[2]: text
        for element in ElementTree.fromstring(xmp).iter()
        for key, text in (*element.attrib.items(), (element.tag, element.text))
    }
    assert (found["part"], found["conformance"]) == ("3", "B")
    assert not re.search(rb"<\?xpacket[^>]*(bytes|encoding)=", xmp)
    assert reader().metadata.title.encode() in xmp
    assert found["Producer"] == reader().metadata.producer


def test_6_2_3_and_6_2_4_2_the_output_intent_and_any_other_profile_are_rgb():
    (intent,) = reader().root_object["/OutputIntents"]
    assert intent["/S"] == "/GTS_PDFA1"
    others = [each[1].get_object() for each in everything() if isinstance(each, list) and each[:1] == ["/ICCBased"]]
    for stream in (intent["/DestOutputProfile"], *others):
        profile = ImageCms.ImageCmsProfile(io.BytesIO(stream.get_data())).profile
        assert (profile.xcolor_space, profile.device_class, profile.version < 5) == ("RGB ", "mntr", True)


def test_6_2_11_4_5_and_8_every_glyph_shown_is_embedded_with_its_true_width_and_its_unicode():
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


def test_6_8_the_inputs_and_the_trace_are_attached_with_their_relationships():
    specifications = [each.get_object() for each in reader().root_object["/AF"]]
    assert {each["/UF"]: each["/AFRelationship"] for each in specifications} == {
        "project.toml": "/Source",
        "report.css": "/Source",
        **dict.fromkeys(KINDS, "/Source"),
        "trace.json": "/Data",
        "provenance.json": "/Supplement",
    }
    assert all(
        "/Subtype" in each["/EF"]["/F"] and "/ModDate" in each["/EF"]["/F"]["/Params"] for each in specifications
    )
    assert all(each["/F"] for each in specifications)
    assert reader().attachments["project.toml"] == [built()[1]["project.toml"]]


def test_6_3_annotations_are_printable_links_and_a_substituted_value_leads_to_its_origin():
    annotations = [each.get_object() for page in reader().pages for each in page.annotations or ()]
    assert {(each["/Subtype"], each["/F"], "/A" in each) for each in annotations} == {("/Link", 4, False)}
    targets = {each["/Dest"] for each in annotations}
    assert targets <= set(reader().named_destinations)
    assert {f"v-berth.pier.{key}" for key in ("cargo.C_m", "cargo.L_pp", "rho")} <= targets
