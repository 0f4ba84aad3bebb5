"""Properties of the layout."""

import pytest
from hypothesis import given

from calcreport.common.glyphs import FALLBACKS, is_common_character
from calcreport.document.model import Equation
from calcreport.document.notation import notation_of
from calcreport.maths.expression import Number, replace_names
from calcreport.maths.parsing import parse
from calcreport.render.drawing import TEXT_WIDTH, Glyphs
from calcreport.render.fonts import font
from calcreport.render.typesetter.equations import SIZE, typeset_equation
from calcreport.render.typesetter.lines import Typesetter
from tests.support import trees

TWELVE_TERMS = " + ".join(f"F_{index}" for index in range(1, 13))
EQUATION_21 = (
    "n_1 * EA_1 * p_1 * p_2**3 * p_1y / (n_1**2 * EA_1 * (mu * p_1z + p_1y) * p_2**3 * p_1y"
    " + n_2**2 * EA_2 * (mu * p_2z + p_2y) * p_1**3 * p_2y) * (F_y - mu * F_z)"
)


def with_numbers(tree, figure="1,234.5"):
    return replace_names(tree, lambda name: Number(figure, "kN/m^2"))


def worked(tree):
    return typeset_equation(Equation("T_1", [tree, with_numbers(tree), Number("1.0", "kN")], "(3.12)"))


def runs(drawing):
    return [item for item in drawing.items if isinstance(item, Glyphs)]


def assert_inside(drawing):
    for run in runs(drawing):
        glyphs = [font(run.font).glyph(character) for character in run.text]
        assert run.x >= 0
        assert run.x + run.size * sum(glyph.advance for glyph in glyphs) <= TEXT_WIDTH + 0.01
        assert run.y + run.size * run.stretch * max(glyph.top for glyph in glyphs) <= drawing.height
        assert run.y + run.size * run.stretch * min(glyph.bottom for glyph in glyphs) >= 0


def printed(tree, is_substitution=False):
    (line,) = Typesetter(SIZE, 1000).lines(notation_of(tree, is_substitution))
    return "".join(leaf.text for leaf in line.leaves() if isinstance(leaf, Glyphs)).replace(" ", "")


@given(trees())
def test_no_glyph_of_an_equation_lies_outside_its_box(tree):
    assert_inside(worked(tree))


@pytest.mark.parametrize("text", [TWELVE_TERMS, EQUATION_21])
def test_a_long_equation_breaks_at_an_operator_and_keeps_its_size(text):
    drawing = worked(parse(text))
    assert_inside(drawing)
    assert {run.size for run in runs(drawing) if "1,234.5" in run.text} == {SIZE}
    assert any(run.text in ("+ ", "× ") for run in runs(drawing))
    assert len({round(run.x, 6) for run in runs(drawing) if run.text == " = "}) == 1


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a-(b-c)", "a−(b−c)"),
        ("a*(b+c)", "a(b+c)"),
        ("(-a)**2", "(−a)2"),
        ("2*3", "2×3"),
        ("sin(a)**2", "(sina)2"),
        ("phi_min*GM", "φmin·GM"),
    ],
)
def test_an_expression_shows_the_brackets_and_signs_that_it_needs(text, expected):
    assert printed(parse(text)) == expected


def test_negative_values_and_quantities_under_a_power_are_bracketed():
    assert printed(with_numbers(parse("a - b"), "−2"), True) == "−2kN/m²−(−2kN/m²)"
    assert printed(with_numbers(parse("a**2"), "3"), True) == "(3kN/m²)2"


def test_the_fonts_have_every_character_that_the_glyph_check_skips():
    usual = [each for each in map(chr, range(0x10000)) if is_common_character(each)]
    assert len(usual) > 6879  # the characters of JIS X 0208
    assert [each for each in usual if not any(font(name).index(each) for name in FALLBACKS)] == []
