"""Warnings of slips in the inputs. The ratio that a warning predicts is compared with a project that has that value."""

import pytest

from tests.support import HEADER, refusal_of, run
from tests.support.lashing import CROSS, SHIP, deck, group, lashed
from tests.support.slips import silent_slips

BY_DEPTH = 'lpp = "160 m"\nbeam = "26 m"\ngm = "1.6 m"\ndepth = "17 m"\ndraught = "6.8 m"'
MEASURED = 'roll_period = "14 s"\npitch_period = "6.5 s"\nkg = "11.6 m"\nkb = "3.8 m"\nsafety_factor = 5'
SMALL = 'lpp = "28 m"\nbeam = "8 m"\ngm = "1.6 m"\ndepth = "3 m"\ndraught = "2 m"'
TRUCK = 'mass = "25 t"\ncontact = "rubber"\nwidth = "2.4 m"\ncg_height = "2 m"\n'
CAR = 'mass = "4 t"\ncontact = "rubber"\nwidth = "1.6 m"\ncg_height = "0.8 m"\n'
PLACE = 'deck_height = "17.5 m"\ntransverse = "10 m"\nlongitudinal = "70 m"\n'
STIFF = ', axial_stiffness = "9000 kN"'

# Cargo stands near the centre too, and belts and chains differ in stiffness by more than ten times.
UNGUARDABLE = {"transverse ÷10", "transverse ÷1000", "longitudinal ÷10", "longitudinal ÷1000"}
UNGUARDABLE |= {"axial_stiffness ×10", "axial_stiffness ÷10"}


@pytest.mark.parametrize(
    ("ship", "cargo", "groups", "more"),
    [
        pytest.param(SHIP, TRUCK + PLACE, [group(3)], "", id="sliding"),
        pytest.param(MEASURED, TRUCK + 'type = "truck"\n' + PLACE, [group(4)], "", id="measured"),
        pytest.param(SHIP, TRUCK.replace('"2 m', '"3 m') + PLACE, [group(4, 1, 1, 0.7)], "", id="tipping"),
        pytest.param(BY_DEPTH, TRUCK, [group(3)], deck(along='"66 m"'), id="deck"),
        pytest.param(SHIP, TRUCK + PLACE, [group(2, more=STIFF), group(1, 0.5, 3.3, 1.1, STIFF)], "", id="side"),
        pytest.param(SHIP, TRUCK + PLACE, [group(2), group(2, 0.5, 2, 1.1).replace("16", "11")], "", id="added"),
        pytest.param(
            SMALL,
            CAR + 'deck_height = "3 m"\ntransverse = "2.5 m"\nlongitudinal = "10 m"\n',
            [group(2, 0.5, 0.5, 0.4).replace("16", "3.5")],
            "",
            id="small",
        ),
    ],
)
def test_no_slip_passes_silently(ship, cargo, groups, more):
    toml = f"{HEADER}[lashing.s]\n{ship}\n[lashing.s.cargo.c]\n{cargo}lashings = [{', '.join(groups)}]\n{more}"
    assert 1.03 < max(check.ratio or 0 for check in run(toml).checks.values()) < 1.7
    assert {each.rpartition(".")[2] for each in silent_slips(toml)} <= (set() if more else UNGUARDABLE)


def ship(old="", new="", more=""):
    return {"ship": f"{SHIP.replace(old, new)}\n{more}"}


@pytest.mark.parametrize(
    ("key", "doubtful", "likelier"),
    [
        ("area", ship(more='area = "limited-coastal"'), {}),
        ("T_r_formula", ship(more='roll_period = "28 s"'), ship(more='roll_period = "14.1 s"')),
        ("T_p_formula", ship(more='pitch_period = "13 s"'), ship(more='pitch_period = "6.71 s"')),
        ("T_r_beam", ship('gm = "1.8 m', 'roll_period = "30 s'), ship('gm = "1.8 m', 'roll_period = "13.7 s')),
        ("GM_r_proportion", ship("1.8 m", "0.18 m"), ship("1.8 m", "1.89 m")),
        ("KG_proportion", ship("11.6", "21.6"), {}),
        ("KB_proportion", ship("3.8", "9"), ship("3.8", "3.78")),
        ("decks.d.H_d_proportion", {"more": deck(height=2)}, None),
        ("decks.d.l_proportion", {"more": deck(along='"7 m"')}, None),
        ("c.w_type", {"type": "truck", "mass": "2.5 t"}, {}),
        ("c.w_type", {"type": "truck", "mass": "30 t"}, {}),
        ("c.w_size", {"mass": "2.5 t"}, {}),
        ("c.h_c_proportion", {"cg_height": "0.3 m"}, {"cg_height": "2.04 m"}),
        ("c.p_1x_lead", {"groups": [group(px=0)]}, {"groups": [group(px=0.816)]}),
        ("c.p_1y_lead", {"groups": [group(py=0)]}, {"groups": [group(py=0.816)]}),
        ("c.p_2x_lead", {"groups": [group(), CROSS.replace("0.5", "0")]}, None),
        ("c.p_1z_proportion", {"groups": [group(pz=7)]}, {}),
        (
            "c.BL_1_high",
            {"groups": [group().replace("16 tf", "900 kN")]},
            {"groups": [group().replace("16 tf", "90 kN")]},
        ),
        (
            "c.BL_1_low",
            {"groups": [group().replace("16 tf", "30 kN")]},
            {"groups": [group().replace("16 tf", "120 kN")]},
        ),
        ("c.n_1_many", {"groups": [group(10)]}, {"groups": [group(5)]}),
    ],
)
def test_a_warning_gives_the_ratio_with_a_likelier_value(key, doubtful, likelier):
    def trace(groups=(group(),), **changes):  # noqa: B008 - it is a string
        return lashed(*groups, **changes)

    (warning,) = (each for each in trace(**doubtful).warnings if each.id == f"lashing.s.{key}")
    if likelier is not None:
        other, message = trace(**likelier), warning.message.plain("en")
        assert f"would be {other.values['lashing.s.c.utilisation']} " in message
        assert message.endswith("fails.") == (other.verdict == "fail")


def test_a_period_near_the_formulas_gets_no_warning():
    assert not lashed(group(), **ship(more='pitch_period = "7.2 s"')).warnings


def test_a_draught_swapped_with_the_depth_is_refused():
    swapped = 'lpp = "160 m"\nbeam = "26 m"\ngm = "1.6 m"\ndepth = "6.8 m"\ndraught = "17 m"'
    assert "not less than the depth" in refusal_of(lashed, group(), ship=swapped)
