"""Curves of straight segments. Expected values are the areas of triangles and trapezoids, worked by hand."""

import pytest

from calcreport.maths.polyline import Polyline, first_reaching

BUCKLING = Polyline((0, 2, 4, 6), (0, 10, 6, 12))


def test_a_curve_gives_its_value_area_and_peak():
    assert (BUCKLING(3), BUCKLING.area(3), BUCKLING.area(6)) == (8, 19, 44)
    assert (BUCKLING.peak(1), BUCKLING.peak(5), BUCKLING.peak(6)) == ((1, 5), (2, 10), (6, 12))


def test_the_first_of_several_crossings_is_found():
    assert first_reaching(BUCKLING, 8, BUCKLING.xs) == pytest.approx(1.6)
    assert first_reaching(BUCKLING, 12.1, BUCKLING.xs) is None
