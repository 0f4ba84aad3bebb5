"""The lean route against plain WeasyPrint, which lays out and draws the same markup by itself."""

import io
import math
import re
from functools import cache

import numpy as np
import pytest
import uharfbuzz as hb
from pypdf import PdfReader
from scipy.ndimage import minimum_filter

from calcreport.render.html.page import Page
from calcreport.render.html.report import report_page
from calcreport.render.html.templating import render_shipped
from calcreport.render.pdf.writer import to_pdf
from calcreport.review.pdf.marks import MarkReader, frame_of
from calcreport.review.pdf.objects import Flattener
from tests.support import sample

DOTS_PER_POINT = 3
WHITE = 100
REPORTS = [("caisson-quay-fails", "ja"), ("shear-chain", "en")]


def by_both_routes(page):
    """For each of the two, its reader and the marks on each of its pages."""
    routes = []
    for page.is_as_shipped in (True, False):
        reader, marks = PdfReader(io.BytesIO(to_pdf(page))), MarkReader(Flattener())
        routes.append((reader, [marks.read(each) for each in reader.pages]))
    return routes


@cache
def report(name, language):
    return by_both_routes(report_page(sample(name, language), {}, with_figures=False))


@cache
def shaper(program):
    return hb.Font(hb.Face(program))


def glyphs(marks, but=""):
    """Along each baseline: what is printed, and where."""
    seen = [each for each in marks if each.kind == "glyph" and each.character.strip() and each.character not in but]
    seen.sort(key=lambda each: each.points[0][1])
    lines = np.cumsum(np.diff([each.points[0][1] for each in seen], prepend=0) > 0.1)
    seen = [each for _, each in sorted(zip(lines, seen, strict=True), key=lambda pair: (pair[0], pair[1].points[0]))]
    shapes = [
        (each.character, round(each.lightness, 2), shaper(each.face.program).get_glyph_extents(each.code))
        for each in seen
    ]
    return shapes, np.array([(*each.points[0], math.dist(each.points[0], each.points[2])) for each in seen])


def assert_same_text(ours, theirs, but=""):
    (our_shapes, our_places), (their_shapes, their_places) = glyphs(ours, but), glyphs(theirs, but)
    assert our_shapes == their_shapes != []
    # Across, up, and in size. WeasyPrint makes a row a little higher for a raised figure.
    assert (abs(our_places - their_places).max(axis=0) < (0.75, 0.4, 0.02)).all()


def inked(marks):
    """The page's fills, which are all made of rectangles, with black on top."""
    paper = np.full((595 * DOTS_PER_POINT, 842 * DOTS_PER_POINT), WHITE, np.uint8)
    for mark in (each for each in marks if each.kind == "fill"):
        parts = [mark.points[slice(*part.span())] for part in re.finditer("m[^m]*", mark.outline)]
        frames = [[round(side * DOTS_PER_POINT) for side in frame_of(part)] for part in parts]
        *holes, (left, bottom, right, top) = frames  # a border is the inner frame, and then the outer
        ink = np.full((right - left, top - bottom), round(WHITE * mark.lightness), np.uint8)
        for x_1, y_1, x_2, y_2 in holes:
            ink[x_1 - left : x_2 - left, y_1 - bottom : y_2 - bottom] = WHITE
        np.minimum(paper[left:right, bottom:top], ink, out=paper[left:right, bottom:top])
    return paper


@pytest.mark.parametrize(("name", "language"), REPORTS)
def test_every_glyph_is_the_same_and_in_the_same_place(name, language):
    (_, lean), (_, plain) = report(name, language)
    for number, (ours, theirs) in enumerate(zip(lean, plain, strict=True), 1):
        assert_same_text(ours, theirs, but="." if number == 2 else "")  # the contents' dots are counted otherwise


@pytest.mark.parametrize(("name", "language"), REPORTS)
def test_every_rule_and_fill_is_the_same(name, language):
    (_, lean), (_, plain) = report(name, language)
    for ours, theirs in zip(map(inked, lean), map(inked, plain), strict=True):
        assert theirs.min() == 0
        for one, other in (ours, theirs), (theirs, ours):
            assert (minimum_filter(one, 3) <= other).all()  # an edge may round to the next dot


@pytest.mark.parametrize(("name", "language"), REPORTS)
def test_links_lead_to_the_same_places(name, language):
    links, places = [], []
    for reader, _ in report(name, language):
        links.append([{link.get_object()["/Dest"] for link in each.annotations or ()} for each in reader.pages])
        named = reader.named_destinations.items()
        places.append({name: 1000 * reader.get_destination_page_number(each) - float(each.top) for name, each in named})
    assert links[0] == links[1] and any(links[0])
    assert places[0] == pytest.approx(places[1], abs=0.4)  # points, from the first page on


def test_the_contents_have_their_dots():
    lean, plain = (reader.pages[1].extract_text().count(".") for reader, _ in report("shear-chain", "en"))
    assert plain > 100 and lean == pytest.approx(plain, rel=0.05)


@pytest.mark.parametrize(
    "words",
    [
        "は\u3099しけ",
        "Vie\u0323\u0302t",
        "quay\u00adside",
        "AVATAR “To” §1",
        " two  spaces ",
        "one\n\nthree",
        "\n".join("taller than a page" for _ in range(70)),
        'ln\u00a0<var class="variable">α<sub>max</sub><sup>2</sup></var> in m<sup>−1</sup>',
        '<span class="outcome ng">NG</span>',
    ],
    ids=lambda words: ascii(words[:12]),
)
def test_unusual_text_is_printed_as_weasyprint_would(words):
    markup = render_shipped("companion.html", {"language": "ja", "iso_date": "", "title": ""})
    body = f'<body><p>{words}</p><table class="wide data"><tr><td class="value lines fits">{words}</td></tr></table>'
    (_, lean), (_, plain) = by_both_routes(Page(markup.replace("<body>", body)))
    for ours, theirs in zip(lean, plain, strict=True):
        assert_same_text(ours, theirs)
