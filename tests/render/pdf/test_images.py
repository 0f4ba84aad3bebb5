"""The pixels in the PDF are those that the test drew."""

import io

import pytest
from PIL import Image
from pypdf import PdfReader

from calcreport.render.html.page import Page
from calcreport.render.pdf.writer import to_pdf
from tests.support.pictures import DARK, HEIGHT, KINDS, LIGHT, OPAQUE, WIDTH, as_uri, halves, saved, swapped_profile


def on_paper(content):
    pdf = to_pdf(Page(f'<img src="{as_uri(content, "image/png")}">', is_as_shipped=False))
    (found,) = PdfReader(io.BytesIO(pdf)).pages[0].images
    image = found.image.convert("RGBA")
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_of_image_prints_as_it_was_drawn(name):
    image = on_paper(KINDS[name])
    assert image.size == (WIDTH, HEIGHT)
    assert image.getpixel((4, 8)) == pytest.approx([DARK] * 3, abs=3)
    assert image.getpixel((28, 8)) == pytest.approx([LIGHT if name in OPAQUE else 255] * 3, abs=3)


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_colour_profile_is_applied(kind):
    image = on_paper(saved(halves("RGB", "red", "red"), kind, icc_profile=swapped_profile()))
    assert image.getpixel((4, 8)) == pytest.approx((0, 0, 255), abs=4)
