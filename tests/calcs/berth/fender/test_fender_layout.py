"""The number of fenders, the estimated bow radius and the greatest spacing. Expected values are worked by hand."""

import pytest

from calcreport.common.origins import Default
from tests.support import refusal_of
from tests.support.fender import design, numbers, passed

QUAY = {"structure": "piled-pier", "length": "150 m"}


def warned(**keys):
    return {each.id.removeprefix("berth.q.") for each in design(**keys).warnings}


@pytest.mark.parametrize(
    ("length", "end", "spacing", "count", "as_set_out"),
    [(130, 4, 5, 26, 4.88), (130, 5, 5, 25, 5), (130, None, 12, 11, 11.8), (16.8, 2.1, 4.2, 4, 4.2), (9, 4, 5, 2, 1)],
)
def test_the_number_of_fenders_keeps_them_within_the_spacing(length, end, spacing, count, as_set_out):
    found = numbers(length=f"{length} m", end_distance=end and f"{end} m", fender_spacing=f"{spacing} m")
    assert (found["n_fenders"], found["s_actual"]) == (count, pytest.approx(as_set_out))


def test_the_default_end_distance_is_listed_as_a_default():
    assert isinstance(design(length="150 m").values["berth.q.k_e"].origin, Default)


@pytest.mark.parametrize("keys", [{"length": "130 mm"}, {"length": "12 m"}, {"length": "20 m", "end_distance": "11 m"}])
def test_a_berth_with_no_room_between_its_ends_is_refused(keys):
    assert "leaves no room" in refusal_of(design, **keys)


@pytest.mark.parametrize(
    ("key", "slip"),
    [
        ("L_q_short", {"length": "15 m"}),
        ("a_e_large", {"end_distance": "40 m"}),
        ("n_c_large", {"length": "20 m", "fenders_in_contact": 3}),
        ("a.L_oa_large", {"ship": {"bow_radius": {"loa": "420 m"}}}),
        ("a.s_actual", {"length": "130 m", "fender_spacing": "50 m", "ship": {"contact_ratio": 0.6}}),
    ],
)
def test_a_slip_is_warned_of(key, slip):
    assert key in warned(**QUAY | slip) - warned(**QUAY)


# The block coefficient is the displacement over 16,197 t.
@pytest.mark.parametrize(("displacement", "x"), [(9500, 42), (9800, 35), (12900, 35), (13000, 28)])
def test_the_bow_radius_follows_the_block_coefficient(displacement, x):
    trace = design(ship={"displacement": f"{displacement} t", "bow_radius": {"loa": "140 m"}})
    assert trace.values["berth.q.a.R_B"].number == pytest.approx(x**2 / 21.6 + 5.4)
    assert trace.checks["berth.q.a.hull_clearance"].passed is not None
    assert "berth.q.hull_clearance" not in trace.checks


def test_a_radius_typed_as_the_length_overall_is_refused():
    assert "not a radius" in refusal_of(design, ship={"bow_radius": {"loa": "80 m"}})


def test_the_clearance_is_used_up_at_the_greatest_spacing():
    ships = {"ship": {"bow_radius": "100 m"}, "other": {"bow_radius": "60 m"}}
    found = numbers(**ships)  # 2 √(2 × 60 × 0.3 − 0.3²) = 11.985 m
    assert [found[key] for key in ("a.s_max", "b.s_max", "s_max")] == pytest.approx([15.480, 11.985, 11.985], abs=1e-3)
    assert [passed("b.hull_clearance", fender_spacing=s, **ships) for s in ("11.98 m", "11.99 m")] == [True, False]


def test_a_spacing_above_the_guide_is_warned_of_until_the_clearance_is_checked():
    assert "s_wide" in warned(**QUAY)  # the guide is 0.4 × 130 m / 5 = 10.4 m
    assert "s_wide" not in warned(**QUAY, fender_spacing="10.4 m")
    assert "s_wide" not in warned(**QUAY, ship={"bow_radius": {"loa": "140 m"}})
    assert "s_wide" not in warned(structure="dolphin")
