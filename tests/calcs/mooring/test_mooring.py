"""The moored ship under steady loads. Expected values are published or in closed form, as each test says."""

import math
import random

import pytest

from calcreport.calcs.mooring.clauses.wind import _COEFFICIENTS
from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.fender import FROM_CATALOGUE, LOADS, MODELS, STRAIGHT, prose
from tests.support.mooring import BREASTS, SLOW, SPRINGS, beam_wind, line, metres, moor, results, wind


def slips_in(trace):
    """The warnings on a mooring, less those on what its cases leave out."""
    omissions = ".gusts", ".natural_period", ".offshore_wind"
    return [each.id for each in trace.warnings if ".mooring." in each.id and not each.id.endswith(omissions)]


@pytest.mark.parametrize(("share", "kips"), [(0.096, 123), (0.288, 148), (0.576, 231), (0.72, 293), (0.96, 427)])
def test_the_current_of_the_published_example(share, kips):  # UFC 4-159-03, chapter 4
    ship = {"lpp": "124.36 m", "beam": "11.58 m", "draught": "4.389 m", "displacement": f"{3555.7 * 1.026} t"}
    keys = {"midship_coefficient": 0.78, "water_depth": f"{4.389 / share} m"}
    current = {"current": {"speed": "1.5 m/s", "direction": "270 deg"}}
    values = moor(current, keys=keys, ship=ship, water_density="1026 kg/m^3").values
    assert values["berth.q.mooring.C_0"].number == pytest.approx(0.8489, abs=1e-4)
    assert values["berth.q.mooring.c.F_current_y"].to("kip") == pytest.approx(kips, rel=0.005)


def test_two_breast_lines_share_a_wind_from_the_land():
    found = results(wind(20, 270))
    assert found["fore.T"] == found["aft.T"] == pytest.approx(beam_wind(20) / 2)
    assert (found["sway"], found["surge"], found["yaw"]) == (pytest.approx(beam_wind(20) / 2 / 5000 * 20), 0, 0)


@pytest.mark.parametrize(
    ("berth", "give"),
    [({}, 0), ({"stiffness": "4000 kN/m"}, 1 / 4000), ({"load_deflection": "s.csv"}, 1 / 4000)],
)
def test_two_linear_fenders_share_a_wind_from_the_sea(berth, give):
    found = results(wind(20, 90), curve=STRAIGHT, files={"s.csv": LOADS + "0.1,400\n0.2,2000"}, **berth)
    R, rate = beam_wind(20) / 2, SLOW * 800 / 0.7
    assert (found["R_max"], found["deflection"]) == pytest.approx((R, 100 * R / rate))
    assert found["sway"] == pytest.approx(-R / rate - R * give)


@pytest.mark.parametrize("seed", range(12))
def test_the_forces_worked_afresh_always_balance(seed):
    draw = random.Random(seed)
    lines = {
        f"l{index}": line(
            (x, -8, 6),
            (x + lead + draw.randint(-5, 5), -draw.randint(13, 30), 2),
            axial_stiffness=f"{draw.choice([2000, 8000, 40000])} kN",
            pretension=f"{draw.choice([0, 40])} kN",
            count=draw.randint(1, 3),
        )
        for index, (x, lead) in enumerate([(60, 20), (50, 0), (40, -30), (-40, 30), (-50, 0), (-60, -20)])
    }
    current = {"speed": "0.6 m/s", "direction": f"{draw.randint(0, 359)} deg", "arm": "10 m"}
    found = results(wind(12, draw.randint(0, 359)) | {"current": current}, lines, stiffness="9000 kN/m")
    sums = [found[f"{curve}.S_{axis}"] for curve in ("lower", "upper") for axis in "xyM"]
    assert sums == pytest.approx([0] * 6, abs=0.011)


@pytest.mark.parametrize(("speed", "holds"), [(31.2, True), (31.4, False)])
def test_a_steady_load_past_the_first_peak_fails(speed, holds):  # two peaks of 541.7 kN hold 31.28 m/s
    trace = moor(wind(speed, 90), curve="deflection [%],reaction [%]\n20,100\n50,80\n70,100\n80,300")
    check = trace.checks["berth.q.steady_load"]
    assert (check.passed, trace.verdict == "pass") == (holds, holds)
    assert check.ratio == (
        pytest.approx(beam_wind(speed) / 2 / (SLOW * 800)) if holds else pytest.approx(3.5, abs=0.01)
    )
    assert holds or "greater allowable deflection" in prose(trace)


@pytest.mark.parametrize(
    ("case", "lines", "keys", "cause"),
    [
        (wind(32, 90), BREASTS, {}, "past the end of its curve"),
        (wind(10, 90), {"fore": BREASTS["aft"]}, {"fenders_at": metres(20)}, "turns by over 5°"),
        (wind(20, 270), {"fore": BREASTS["fore"]}, {}, "turns by over 5°|Nothing holds"),
        (
            wind(20, 270),
            {name: line((x, 10, 3), (x, 90, 3)) for name, x in (("a", 50), ("b", -50))},
            {},
            "Nothing holds",
        ),
    ],
)
def test_no_equilibrium_fails_and_gives_no_number(case, lines, keys, cause):
    trace = moor(case, lines, keys)
    reason = trace.checks["berth.q.mooring.c.equilibrium"].reason.en
    assert any(each in reason for each in cause.split("|")), reason
    assert trace.verdict == "fail"
    assert not {"sway", "fore.T", "deflection"} & numbers_of(trace, "berth.q.mooring.c").keys()
    assert not trace.checks["berth.q.moored_deflection"].passed


def test_a_search_that_does_not_converge_gives_no_number(monkeypatch):
    monkeypatch.setattr("calcreport.calcs.mooring.numerics.statics._MOST_ITERATIONS", 1)
    assert "does not converge" in moor(wind(20, 240)).checks["berth.q.mooring.c.equilibrium"].reason.en


def test_all_directions_give_the_worst_of_each_and_the_wind_that_is_just_held():
    lines = BREASTS | SPRINGS
    every = results(wind(12, "all"), lines)
    singles = [results(wind(12, direction), lines) for direction in range(0, 360, 15)]
    for key in ("fore.T", "as.T", "deflection", "R_max"):
        assert every[key] == pytest.approx(max(each[key] for each in singles))
    assert [moor(wind(every["wind_held"] + more, "all"), lines).verdict for more in (0, 0.1)] == ["pass", "fail"]


def test_a_current_from_all_directions_is_worst_abeam():
    found = results({"current": {"speed": "1 m/s", "direction": "全方向"}}, BREASTS | SPRINGS)
    assert found["theta_c"] in (90, 255, 270, 285)
    assert found["R_max"] == pytest.approx(
        results({"current": {"speed": "1 m/s", "direction": "90 deg"}})["R_max"], rel=0.05
    )


def test_the_remedy_names_the_lines_to_add():  # 886 kN on each of two groups needs three lines of 350 kN
    trace = moor(wind(40, 270))
    assert "2 to “fore” and 2 to “aft”" in prose(trace)
    assert numbers_of(trace, "berth.q.mooring")["T_req"] == pytest.approx(beam_wind(40))
    assert moor(wind(40, 270), {key: each | {"count": 3} for key, each in BREASTS.items()}).verdict == "pass"


def test_lines_to_one_bollard_are_added_and_set_beside_the_tractive_force():  # 7,000 GT: 700 and 500 kN
    trace = moor(wind(32, 270), BREASTS | {"fore2": BREASTS["fore"], "aft2": BREASTS["aft"]})
    found = numbers_of(trace, "berth.q.mooring")
    assert (found["lines.fore.pull"], found["P_post"], found["P_bollard"]) == pytest.approx(
        (beam_wind(32) / 2, 700, 500)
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
def test_each_class_of_the_tractive_forces_at_both_its_ends(above, most, post, bollard):
    assert tractive_forces(above + 1) == tractive_forces(most) == (post, bollard)


@pytest.mark.parametrize("tonnage", [200, 100_001])
def test_there_is_no_tractive_force_outside_the_table(tonnage):
    assert tractive_forces(tonnage) == (None, None)


BLENDERMANN = {  # Blendermann 1994: C_t, C_l from the bow, C_l from the stern, and delta
    "ferry": (0.90, 0.45, 0.50, 0.80),
    "car-carrier": (0.95, 0.55, 0.60, 0.80),
    "cargo-laden": (0.85, 0.65, 0.55, 0.40),
    "container": (0.90, 0.55, 0.55, 0.40),
    "tanker-laden": (0.70, 0.90, 0.55, 0.40),
    "tanker-ballast": (0.70, 0.75, 0.55, 0.40),
}


@pytest.mark.parametrize("ship_type", sorted(BLENDERMANN.keys() | _COEFFICIENTS.keys()))
@pytest.mark.parametrize("direction", [315, 225])
def test_each_row_of_the_wind_coefficients_gives_the_published_force(ship_type, direction):
    C_t, bow, stern, delta = BLENDERMANN[ship_type]
    C_l, sign = (bow, 1) if direction == 315 else (stern, -1)
    each_way = 0.5 * 1.23e-3 * 10**2 * math.sqrt(0.5) / (1 - delta / 2 * (1 - C_l * 500 / (C_t * 2000)))
    found = results(wind(10, direction), BREASTS | SPRINGS, {"wind_coefficients": ship_type})
    assert (found["F_wind_x"], found["F_wind_y"]) == pytest.approx(
        (-sign * each_way * 500 * C_l, each_way * 2000 * C_t)
    )
    assert found["M_wind"] == pytest.approx(found["F_wind_y"] * sign * 0.18 * math.pi / 4 * 140)


def test_a_typed_result_counts_where_it_is_the_greater():
    checks = moor(wind(20, 90), keys={"deflection": "71 %", "steady_load": "1 kN"}).checks
    assert checks["berth.q.moored_deflection"].passed is False
    assert checks["berth.q.steady_load"].ratio == pytest.approx(beam_wind(20) / 2 / (SLOW * 800))


def test_a_selection_rejects_a_fender_that_the_wind_would_buckle():
    files = {"m.csv": MODELS + "soft,1000,440,800\nhard,1100,605,1000"}
    chosen = [moor(wind(each, 90), fender=FROM_CATALOGUE, files=files).values["berth.q.fender"] for each in (31, 32)]
    assert [each.magnitude for each in chosen] == ["soft", "hard"]


def test_own_wind_coefficients():
    own = {"transverse": 1.2, "bow": 0.8, "stern": 0.7, "cross_force": 0}
    found = results(wind(20, 210), BREASTS | SPRINGS, {"wind_coefficients": own, "air_density": "1.3 kg/m^3"})
    assert (found["F_wind_x"], found["F_wind_y"]) == pytest.approx((0.26 * 350 * math.sqrt(3) / 2, 0.26 * 2400 / 2))


@pytest.mark.parametrize(
    ("named", "cause"),
    [
        ({"lines": {"a": line((50, -10, 3), (50, -10, 3))}}, "lines.a: The line's two ends"),
        ({"lines": {"a": line((50, -10), (50, -30, 3))}}, "on_ship: A position has x, y and z"),
        ({"lines": BREASTS | {"fender_2": BREASTS["aft"]}}, "lines.fender_2: “fender_2” is the id of a fender"),
        ({"water_depth": "5.6 m"}, "aground"),
        ({"water_depth": "6 m", "tide": {"high": "1 m", "low": "-0.5 m"}}, "aground"),
        ({"keys": {"fenders_at": metres(20, 70)}}, "past the end of the ship"),
        ({"keys": {"loa": "120 m"}}, "less than"),
        ({"keys": {"safety_factor": None}}, "safety_factor"),
        ({"keys": {"safety_factor": 0.5}}, "at least 1"),
        ({"keys": {"ship": "b"}}, "by its id: a"),
        ({"other": {"name": "b"}}, "by its id: a, b"),
    ],
)
def test_an_impossible_mooring_is_refused(named, cause):
    assert cause in refusal_of(moor, wind(20, 270), **named)


@pytest.mark.parametrize(
    ("named", "warning"),
    [
        ({"lines": BREASTS | {"a": line((0, -10, 3), (0, 30, 3))}}, "a.on_quay"),
        ({"lines": BREASTS | {"a": line((0, -30, 3), (0, -11, 3))}}, "a.on_ship"),
        ({"lines": BREASTS | {"a": line((0, -10, 20), (0, -20, 3))}}, "a.steep"),
        ({"lines": BREASTS | {"a": line((0, -10, 3), (0, -30, 3), breaking_load="700 tf")}}, "a.strain"),
        ({"keys": {"side_area": "200 m^2"}}, "A_L"),
        ({"keys": {"frontal_area": "50 m^2"}}, "A_F"),
        ({"keys": {"side_centre": "70 m"}}, "x_L"),
        ({"keys": {"fenders_at": metres(-20, 20, 20)}}, "fenders_twice"),
        ({"keys": {"side_area": "500 m^2"}}, "A_L"),
        ({"keys": {"fenders_at": metres(0, 20)}}, "fenders_one_side"),
        ({"lines": BREASTS | {"a": line((50, -10, 3), (-50, -30, 3))}}, "a.long"),
        ({"keys": {"records": 4}}, "records"),
        ({"keys": {"fenders_at": metres(-9, 9)}}, "fenders_close"),
        ({"keys": {"fenders_at": metres(*range(-20, 21, 4))}}, "fenders_close"),
    ],
)
def test_a_likely_slip_is_warned_of(named, warning):
    assert f".{warning}: " in warnings_of(moor(wind(20, 270), **named))
    assert not slips_in(moor(wind(20, 270)))


def test_a_slip_in_the_depth_or_the_arm_of_a_current_is_warned_of():
    current = {"speed": "0.5 m/s", "direction": "270 deg"}
    slipped = warnings_of(moor({"current": current | {"arm": "70 m"}}, keys={"water_depth": "80 m"}))
    assert ".A_pr: " in warnings_of(moor({"current": current}, keys={"propeller_area": "300 m^2"}))
    assert ".h_w: " in slipped
    assert ".x_c: " in slipped
    assert not slips_in(moor({"current": current | {"arm": "10 m"}}, keys={"water_depth": "10 m"}))


def test_a_steady_load_that_crushes_the_fenders_fails_and_asks_for_more_of_them():
    trace = moor(wind(32, 90))
    assert trace.checks["berth.q.steady_load"].passed is False
    assert "let more of them meet the hull" in prose(trace)


def test_the_conclusion_gives_the_moored_reaction_apart_from_the_berthings():  # half of the wind's 442.8 kN
    said = " ".join(each.text.plain("en") for each in moor(wind(20, 90)).chapters[0].conclusion)
    assert "In berthing, the fender's greatest reaction" in said
    assert "221.4" in said.partition("With the ship moored, the design reaction")[2][:100]
