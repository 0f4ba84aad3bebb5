"""Every figure that is shipped from the lashing guideline. Each expected one is transcribed from the guideline."""

import pytest

from calcreport.calcs.lashing.inputs import AREA, CARGO_TYPE, CONTACT, CONTAINER_TYPE, FITTING
from tests.support import numbers_of, refusal_of
from tests.support.lashing import SHIP, G, deck, group, lashed

ANGLES = {"open-sea": (25, 5), "limited-coastal": (10, None), "smooth-water": (5, None)}  # annex §1 (1), footnote 1
FRICTION = {"rubber": 0.4, "steel": 0}  # annex §1 (1)
MASSES = {"truck": 25, "chassis": 28, "chassis-relaxed": 36, "container-10ft": 10, "container-20ft": 24}  # annex §1 (2)
STRENGTH_LEFT = {"matched": 1, "hook-on-cloverleaf": 0.5}  # §2 (4)


def test_nothing_is_shipped_that_is_not_tested_here():
    shipped = [each.words.keys() for each in (AREA, CONTACT, CARGO_TYPE, FITTING)]
    assert shipped == [each.keys() for each in (ANGLES, FRICTION, MASSES, STRENGTH_LEFT)]


@pytest.mark.parametrize(
    ("typed", "area"),
    [
        *((each, each) for each in ANGLES),
        ("平水区域", "smooth-water"),
        ("限定沿海区域", "limited-coastal"),
        *((each, "open-sea") for each in ("沿海", "近海", "遠洋")),  # the footnote relaxes none of these
    ],
)
def test_each_area_has_the_guidelines_angles(typed, area):
    found = numbers_of(lashed(group(), ship=f'{SHIP}\narea = "{typed}"'), "lashing.s")
    assert (found["theta_r"], found.get("theta_p")) == ANGLES[area]


@pytest.mark.parametrize(
    ("typed", "contact"),
    [("rubber", "rubber"), ("タイヤ", "rubber"), ("ゴムマット", "rubber"), ("steel", "steel"), ("鉄", "steel")],
)
def test_each_contact_has_the_guidelines_friction(typed, contact):
    assert lashed(group(), contact=typed).values["lashing.s.c.mu"].number == FRICTION[contact]


@pytest.mark.parametrize("kind", MASSES)
def test_the_greatest_mass_of_the_type_is_recorded_beside_a_stated_one(kind):
    assert lashed(group(), type=kind, mass="9 t").values["lashing.s.c.w_type"].number == MASSES[kind]


@pytest.mark.parametrize("kind", CONTAINER_TYPE.words)
def test_a_containers_mass_defaults_to_the_greatest_of_its_type(kind):
    keys = f'type = "{kind}"\nwidth = "2.26 m"\ncg_height = "1.3 m"\ndecks = "d"\nsecuring = "twistlocks"'
    trace = lashed(group(), more=f"{deck()}[lashing.s.containers.b]\n{keys}")
    assert trace.values["lashing.s.containers.b.w"].number == MASSES[kind]


@pytest.mark.parametrize("fitting", STRENGTH_LEFT)
def test_gear_of_16_tf_may_be_worked_to_4_tf_with_the_right_fitting(fitting):
    """Reference 2."""
    found = lashed(group(more=f', fitting = "{fitting}"')).values["lashing.s.c.T_a1"]
    assert found.number == pytest.approx(4 * G * STRENGTH_LEFT[fitting])


def test_the_default_safety_factor_and_wet_friction_are_the_guidelines():
    """Annex §1 (1), and reference 3."""
    found = numbers_of(lashed(group()), "lashing.s")
    assert (found["S_F"], found["mu_wet"]) == (4, 0.3)
    assert "safety_factor" in refusal_of(lashed, group(), ship=SHIP + "\nsafety_factor = 3.99")


def test_the_periods_and_the_centre_of_rotation_follow_the_guideline():
    """Eq. (1) is 0.7 × 20 / √4 and eq. (2) is 0.5 × √144. The centre is (9 + 3) / 2, or 0.5 × (14 / 2 + 6)."""
    hull = 'lpp = "144 m"\nbeam = "20 m"\ngm = "4 m"\n'
    by_kg, by_depth = (
        numbers_of(lashed(group(), ship=hull + keys), "lashing.s")
        for keys in ('kg = "9 m"\nkb = "3 m"', 'depth = "14 m"\ndraught = "6 m"')
    )
    assert (by_kg["T_r"], by_kg["T_p"], by_kg["KG_rot"], by_depth["KG_rot"]) == pytest.approx((7, 6, 6, 6.5))
