"""The pull on each bollard, and the published tractive forces that it is compared with."""

import pytest

from tests.support import numbers_of, warnings_of
from tests.support.mooring import BREASTS, SPRINGS, beam_wind_force, metres, moor, wind


def test_lines_to_one_bollard_are_added_and_set_beside_the_tractive_force():  # 7,000 GT: 700 and 500 kN
    trace = moor(wind(32, 270), BREASTS | {"fore2": BREASTS["fore"], "aft2": BREASTS["aft"]})
    found = numbers_of(trace, "berth.q.mooring")
    assert (found["lines.fore.pull"], found["P_post"], found["P_bollard"]) == pytest.approx(
        (beam_wind_force(32) / 2, 700, 500)
    )
    assert "over a bollard's tractive force" in warnings_of(trace)


@pytest.mark.parametrize(
    ("ends", "lines_on_the_first"),
    [
        ([["5000 cm", "-30000 mm", "3 m"]], 2),
        ([["164 ft", "-98.4 ft", "9.8 ft"]], 2),
        ([metres(50.6, -30.8, 3.4)], 2),
        ([metres(51.1, -30, 3)], 1),
        ([metres(51.8, -30, 3), metres(50.9, -30, 3)], 3),  # the last joins the other two
    ],
)
def test_ends_within_a_metre_are_one_bollard(ends, lines_on_the_first):  # the pull is the sum of their tensions
    more = {f"more{index}": BREASTS["fore"] | {"on_quay": end} for index, end in enumerate(ends)}
    found = numbers_of(moor(wind(20, 270), BREASTS | more | SPRINGS), "berth.q.mooring")
    together = ["fore", *more][:lines_on_the_first]
    assert found["lines.fore.pull"] == pytest.approx(sum(found[f"c.{each}.T"] for each in together))
    assert ("lines.more0.pull" in found) == (lines_on_the_first == 1)


# KDS 64 10 10, table 4.1-1: the greatest tonnage of each class, and the force in kN on a post and on a bollard.
TONNAGES = [500, 1000, 2000, 3000, 5000, 10_000, 20_000, 50_000, 100_000]
POSTS = [150, 250, 350, 350, 500, 700, 1000, 1500, 2000]
BOLLARDS = [150, 250, 250, 350, 350, 500, 700, 1000, 1000]


def tractive_forces(tonnage):
    found = numbers_of(moor(wind(20, 270), ship={"gt": tonnage}), "berth.q.mooring")
    return found.get("P_post"), found.get("P_bollard")


@pytest.mark.parametrize(
    ("above", "most", "post", "bollard"), list(zip([200, *TONNAGES], TONNAGES, POSTS, BOLLARDS, strict=False))
)
def test_the_tractive_forces_match_the_table_at_both_ends_of_each_class(above, most, post, bollard):
    assert tractive_forces(above + 1) == tractive_forces(most) == (post, bollard)


@pytest.mark.parametrize("tonnage", [200, 100_001])
def test_there_is_no_tractive_force_outside_the_table(tonnage):
    assert tractive_forces(tonnage) == (None, None)
