"""The section and the front elevation. Expected points are the inputs' own levels and sizes, or worked by hand."""

from functools import cache
from itertools import combinations

import pytest

from calcreport.trace.blocks import Figure
from tests.support.fender import MODELS, blocks, design, selected

QUAY = {"structure": "gravity", "crown_level": "3.0 m", "tide": {"high": "1.8 m", "low": "0 m"}}
QUAY |= {"length": "130 m", "end_distance": "4 m", "fender_spacing": "5 m"}
HULL = {"depth": "7.5 m", "light_draught": "3 m"}  # laden at low water, the deck is at 7.5 - 5.6 = +1.9 m
WHOLE = {"curve": None}
BARE = WHOLE | {"height": "500 mm", "rated_energy": "61.3 kN*m/m", "rated_reaction": "368 kN/m", "length": "2 m"}
UPRIGHT = BARE | {"mounting": "vertical", "levels": {"top": "2.5 m", "bottom": "0.5 m"}}
LYING = BARE | {"mounting": "horizontal", "levels": {"top": "2.5 m", "bottom": "2.1 m"}}
PANELLED = WHOLE | {"panel_area": "6 m^2", "levels": {"top": "3.2 m", "bottom": "0.2 m"}}
FLOATING = WHOLE | {"shape": "pneumatic", "height": "1.5 m", "length": "3 m"}
NO_LENGTH = {"length": None, "end_distance": None}
CASES = {
    "v": (UPRIGHT | {"shape": "v", "face_width": "0.325 m"}, {}),
    "v in rows": (LYING | {"shape": "v", "rows": 2, "row_spacing": "1.2 m"}, {"structure": "sheet-pile"}),
    "cylinder": (LYING | {"shape": "cylinder"}, {"structure": "piled-pier", "length": "20 m"}),
    "square": (UPRIGHT | {"shape": "square"}, {"crown_level": None} | NO_LENGTH),
    "cone": (PANELLED | {"shape": "cone"}, {"structure": "piled-pier", "length": "400 m", "fender_spacing": "15 m"}),
    "cell": (PANELLED | {"shape": "cell"}, {"structure": "dolphin", "length": "68 m", "fender_spacing": "60 m"}),
    "pneumatic": (FLOATING, {"fender_spacing": "12 m"}),
    "no tide": (FLOATING, {"tide": None, "structure": "dolphin", "fender_spacing": "14 m"} | NO_LENGTH),
    "no shape": (PANELLED | {"panel_area": None}, NO_LENGTH),
    "no levels": (UPRIGHT | {"shape": "v", "levels": None}, {}),
    "missed": (
        UPRIGHT | {"shape": "cylinder", "levels": {"top": "4.2 m", "bottom": "2.2 m"}},
        {"crown_level": "4.5 m"},
    ),
}


def drawings(trace):
    """Return the section and the front elevation, as far as they are drawn."""
    return [each for each in blocks(trace, Figure) if each.caption.en.startswith(("Section", "Shape of", "Front"))]


@cache
def figures(case):
    """Return the drawings of one of the cases."""
    fender, berth = CASES[case]
    return drawings(design(fender=fender, ship=HULL, **QUAY | berth))


def boxes(figure, name):
    """Return the left, bottom, right and top of each area whose name in the legend starts with this."""
    outlines = [zip(*each.points, strict=True) for each in figure.panels[0].series if each.label.en.startswith(name)]
    return [(min(xs), min(ys), max(xs), max(ys)) for xs, ys in outlines]


def words(figure):
    """Return the English labels."""
    return [each.text.plain("en") for each in figure.panels[0].labels]


def test_the_section_has_the_fenders_size_and_the_governing_hull():
    section = figures("v")[0]
    assert boxes(section, "Fender")[0] == pytest.approx((0, 0.5, 0.5, 2.5))
    assert boxes(section, "Gravity")[0][2:] == pytest.approx((0, 3))
    left, _, _, deck = boxes(section, "Hull")[0]
    assert (left, deck) == pytest.approx((0.5, 1.9))
    contact = next(each.points for each in section.panels[0].series if each.style == "dimension")
    assert [y for _, y in contact] == pytest.approx([0.5, 1.9])
    assert {"Crown +3.00 m", "H.W.L. +1.80 m", "L.W.L. ±0.00 m", "(a) Low water, laden"} <= set(words(section))


@pytest.mark.parametrize("case", CASES)
def test_only_a_cone_or_a_cell_has_a_panel(case):
    assert [bool(boxes(each, "Panel")) for each in figures(case)] == [case in ("cone", "cell")] * 2


def test_a_fender_of_no_stated_shape_is_a_box():
    section = figures("no shape")[0]
    assert {len(each.points) for each in section.panels[0].series if each.label.en == "Fender"} == {4}
    assert "not specified" in section.remark.en


def test_each_row_is_at_its_level():
    middles = [(bottom + top) / 2 for _, bottom, _, top in boxes(figures("v in rows")[0], "Fender")]
    assert middles == pytest.approx([2.3, 1.1] * 2)


def test_a_pneumatic_fender_floats_at_each_tide():
    levels = [level for box in boxes(figures("pneumatic")[0], "Fender") for level in box[1::2]]
    assert levels == pytest.approx([0, 1.5, 1.8, 3.3])


def test_the_whole_berth_has_every_fender_to_scale_and_its_end_is_enlarged():
    front = figures("v")[1]
    end, (left, _, right, _) = boxes(front, "Gravity")
    scale, fenders = (right - left) / 130, boxes(front, "Fender")
    whole = [box for box in fenders if box[1] > end[3]]
    expected = [4 + 4.88 * index for index in range(26)]  # ceil(122 / 5) = 25 bays
    assert [((box[0] + box[2]) / 2 - left) / scale for box in whole] == pytest.approx(expected, abs=1e-3)
    assert (whole[0][3] - whole[0][1]) / scale == pytest.approx(2, abs=1e-3)
    assert fenders[1] == pytest.approx((8.38, 0.5, 9.38, 2.5))
    assert "25 @ 4.88 m (26 positions)" in words(front)


def test_dolphins_stand_apart():
    assert all(a[2] < b[0] for a, b in combinations(boxes(figures("no tide")[1], "Dolphin"), 2))
    assert len(boxes(figures("no tide")[1], "Dolphin")) == 2


@pytest.mark.parametrize(
    ("case", "absent"),
    [("no tide", ("W.L.", "Crown", "L_q")), ("no levels", ("W.L.", "Top")), ("square", ("Crown", "L_q", "@", "b_f"))],
)
def test_what_is_not_known_is_not_written(case, absent):
    assert not [label for each in figures(case) for label in words(each) if any(word in label for word in absent)]


def test_a_hull_that_misses_has_no_height_in_contact():
    assert "(a) Low water, laden\nNo contact" in words(figures("missed")[0])


def test_a_failed_selection_keeps_the_section_without_a_height():
    (section,) = drawings(selected("A,500,1,100", MODELS, PANELLED, ship=HULL, **QUAY))
    assert not [each for each in words(section) if each.startswith("H =")]


@pytest.mark.parametrize(("fender", "hulls"), [(UPRIGHT, 0), (FLOATING, 2)])
def test_a_ship_of_unknown_depth_has_no_height_dimensioned(fender, hulls):
    section, _ = drawings(design(fender=fender, **QUAY | {"end_distance": "0 m"}))
    assert len(boxes(section, "Hull")) == hulls
    assert [each for each in words(section) if "\n" in each] == []


def test_nothing_is_drawn_with_no_shape_levels_or_length():
    assert drawings(design()) == []
