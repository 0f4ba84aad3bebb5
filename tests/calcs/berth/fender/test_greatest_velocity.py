"""The greatest berthing velocity. The property is tested by calculating the whole project again at that velocity."""

import math

import pytest

from calcreport.calcs.berth.fender import checks
from calcreport.common.errors import InputError
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.trace.blocks import Figure
from tests.support.fender import LOWER, RATES, SPEEDS, blocks, design, table

PIANC = {"method": "pianc-2002", "contact_from_bow": 0.25, "keel_clearance": "1 m", "abnormal_factor": 1.5}
STRONG = {"rated_energy": "550 kJ", "curve": None}
TIMES = {"at": ["2 s", "6 s", "60 s"], "energy": [1.1, 1.05, 1.0], "reaction": [1.2, 1.1, 1.0]}
HUMP = {"at": ["0.01 m/s", "0.1 m/s", "0.11 m/s", "0.12 m/s", "0.4 m/s"], "energy": [1] * 5}
HUMP |= {"reaction": [1, 1, 1.4, 1, 1]}
LEVELS = {"tide": {"high": "2 m", "low": "0 m"}}
HULL = {"depth": "7.6 m", "light_draught": "4 m", "allowable_hull_pressure": "400 kN/m^2"}
# Without its velocity factor the reaction is 923.6 kN.
BY_RATE = {"factors": {"velocity": RATES}, "fender": STRONG}
CASES = [
    ("energy", {}),
    ("energy", {"ship": PIANC | {"parallel_ratio": None}}),
    ("energy", {"stiffness": "5000 kN/m", "factors": {"velocity": RATES}}),
    ("energy", {"fender": {"rated_energy": "100 kJ", "curve": None}, "factors": {"velocity": TIMES}}),
    ("reaction", BY_RATE | {"allowable_reaction": "1030 kN"}),
    ("reaction", {"factors": {"velocity": TIMES}, "fender": STRONG, "allowable_reaction": "1050 kN"}),
    ("reaction", {"factors": {"velocity": HUMP}, "allowable_reaction": "1100 kN"}),
    ("shear", BY_RATE | {"fender": STRONG | {"friction": 0.3, "allowable_shear": "305 kN"}}),
    ("block_reaction", BY_RATE | {"fenders_in_contact": 2, "allowable_block_reaction": "2050 kN"}),
    ("setback", {"small_fender": {"setback": "0.4 m"}}),
    (
        "hull_pressure",
        BY_RATE | {"fender": STRONG | {"panel_area": "2.55 m^2"}, "ship": {"allowable_hull_pressure": "400 kN/m^2"}},
    ),
    (
        "contact_pressure",
        BY_RATE
        | LEVELS
        | {"fender": STRONG | {"panel_area": "5.1 m^2", "levels": {"top": "3 m", "bottom": "1 m"}}, "ship": HULL},
    ),
]


def greatest(trace):
    V_max = trace.values.get("berth.q.a.V_max")
    return V_max and float(V_max.figure), trace.values["berth.q.a.V_max_limit"].magnitude


def at(velocity, keys):
    return design(**keys | {"ship": keys.get("ship", {}) | {"velocity": f"{velocity:.4f} m/s"}})


@pytest.mark.parametrize(("limit", "keys"), CASES, ids=[limit for limit, _ in CASES])
def test_all_passes_up_to_the_printed_velocity_and_the_check_named_fails_just_above(limit, keys):
    V_max, named = greatest(design(**keys))
    assert named == limit
    assert [at(V_max * share, keys).verdict for share in (0.6, 1)] == ["pass", "pass"]
    above = at(V_max + 0.001, keys)
    assert above.checks[f"berth.q.a.{limit}"].passed is False
    assert greatest(above) == (V_max, limit)  # it does not depend on the design velocity


def test_by_the_energy_alone_it_is_the_square_root_rounded_down():
    trace = design()
    expected = 0.2 * math.sqrt(440 * LOWER / trace.values["berth.q.a.E_f"].number)
    assert greatest(trace)[0] == math.floor(1000 * expected) / 1000


def test_a_failure_below_a_passing_design_velocity_is_the_limit():
    # 923.63 kN × (1 + 40 × (V − 0.1)) = 1100 kN at 0.1048 m/s.
    trace = design(factors={"velocity": HUMP}, allowable_reaction="1100 kN")
    assert (trace.verdict, greatest(trace)) == ("pass", (0.104, "reaction"))


def test_a_check_that_fails_only_when_slower_is_named():
    # 923.63 kN × (1.3 − (V − 0.01)) = 1150 kN at 0.0649 m/s.
    falling = {"at": ["0.01 m/s", "0.31 m/s"], "energy": [1, 1], "reaction": [1.3, 1.0]}
    limit = design(factors={"velocity": falling}, allowable_reaction="1150 kN").values["berth.q.a.V_max_limit"]
    assert "below 0.065 m/s, “Reaction” fails" in limit.wording.en


@pytest.mark.parametrize(("rows", "end"), [(SPEEDS, 0.3), (RATES, 0.5)])
def test_a_table_of_factors_is_not_extrapolated(rows, end):
    keys = {"factors": {"velocity": rows}, "fender": STRONG, "ship": {"eccentricity": 0.1}}
    assert greatest(design(**keys)) == (end, "factor_table")
    with pytest.raises(InputError, match="not extrapolated"):
        at(end + 0.001, keys)


PANEL_TOO_HIGH = {"panel_area": "6 m^2", "levels": {"top": "5 m", "bottom": "3 m"}}


@pytest.mark.parametrize(
    ("limit", "wording", "keys"),
    [
        ("reaction", "fails", {"allowable_reaction": "900 kN"}),
        ("reaction", "fails", BY_RATE | {"allowable_reaction": "900 kN"}),
        ("hull_clearance", "fails", {"ship": {"bow_radius": "20 m"}}),
        ("contact", "fails", LEVELS | {"fender": PANEL_TOO_HIGH, "ship": HULL}),
        ("reaction", "not checked", {"allowable_reaction": None}),
        ("contact", "not checked", LEVELS | {"fender": PANEL_TOO_HIGH}),
    ],
)
def test_there_is_none_where_a_check_always_fails_or_a_required_one_is_not_made(limit, wording, keys):
    trace = design(**keys)
    assert greatest(trace) == (None, limit)
    assert wording in trace.values["berth.q.a.V_max_limit"].wording.en


def test_a_ship_of_the_simplified_method_has_a_row_and_no_velocity():
    trace = design(other={"method": "simplified", "parallel_ratio": None})
    assert "berth.q.b.V_max" not in trace.values
    assert "simplified" in table(trace, "Greatest berthing velocity").rows[1][3].en


def test_a_check_that_is_added_to_the_list_is_respected(monkeypatch):
    def check_energy_against_rating(berthing):
        half = berthing.sheet.step(checks.verification.ENERGY_PATTERN_A, symbol="E_x", phi_min=berthing.sheet["k"])
        berthing.sheet.check("added", Text("追加", "Added"), berthing.ship.E_f, "<=", half, OWN_METHOD)

    added = checks.ListedCheck(checks.Stage.ARRANGEMENT, check_energy_against_rating)
    monkeypatch.setattr(checks, "CHECKS", (*checks.CHECKS, added))
    trace = design()
    expected = 0.2 * math.sqrt(0.5 * 440 / trace.values["berth.q.a.E_f"].number)
    assert greatest(trace) == (math.floor(1000 * expected) / 1000, "added")


def test_the_operators_figure_never_goes_past_a_limit_on_the_reaction():
    trace = design(**BY_RATE, allowable_reaction="1030 kN", ship={"risk": {"berthings_per_year": 10}})
    figure = next(each for each in blocks(trace, Figure) if "against displacement" in each.caption.en)
    assert {velocity for _, velocity in figure.panels[0].series[0].points} == {greatest(trace)[0]}
