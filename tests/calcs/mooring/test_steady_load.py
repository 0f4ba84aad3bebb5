"""The moored ship under steady loads. Expected values are published or in closed form, as each test says."""

import math
import random

import pytest

from calcreport.calcs.mooring.clauses.wind import _COEFFICIENTS
from tests.support import numbers_of
from tests.support.fender import FROM_CATALOGUE, LOADS, MODELS, STRAIGHT, prose
from tests.support.mooring import (
    BREASTS,
    LINES,
    SLOW_LOWER_SCALE,
    beam_wind_force,
    case_numbers,
    line,
    metres,
    moor,
    wind,
)


@pytest.mark.parametrize(("share", "kips"), [(0.096, 123), (0.288, 148), (0.576, 231), (0.72, 293), (0.96, 427)])
def test_the_force_of_a_current_matches_the_published_example(share, kips):  # UFC 4-159-03, chapter 4
    ship = {"lpp": "124.36 m", "beam": "11.58 m", "draught": "4.389 m", "displacement": f"{3555.7 * 1.026} t"}
    keys = {"midship_coefficient": 0.78, "water_depth": f"{4.389 / share} m"}
    current = {"current": {"speed": "1.5 m/s", "direction": "270 deg"}}
    values = moor(current, keys=keys, ship=ship, water_density="1026 kg/m^3").values
    assert values["berth.q.mooring.C_0"].number == pytest.approx(0.8489, abs=1e-4)
    assert values["berth.q.mooring.c.F_current_y"].to("kip") == pytest.approx(kips, rel=0.005)


def test_two_breast_lines_share_a_wind_from_the_land():
    found = case_numbers(wind(20, 270))
    assert found["fore.T"] == found["aft.T"] == pytest.approx(beam_wind_force(20) / 2)
    assert (found["sway"], found["surge"], found["yaw"]) == (pytest.approx(beam_wind_force(20) / 2 / 5000 * 20), 0, 0)


@pytest.mark.parametrize(
    ("berth", "give"),
    [({}, 0), ({"stiffness": "4000 kN/m"}, 1 / 4000), ({"load_deflection": "s.csv"}, 1 / 4000)],
)
def test_two_linear_fenders_share_a_wind_from_the_sea(berth, give):
    found = case_numbers(wind(20, 90), curve=STRAIGHT, files={"s.csv": LOADS + "0.1,400\n0.2,2000"}, **berth)
    R, rate = beam_wind_force(20) / 2, SLOW_LOWER_SCALE * 800 / 0.7
    assert (found["R_max"], found["deflection"]) == pytest.approx((R, 100 * R / rate))
    assert found["sway"] == pytest.approx(-R / rate - R * give)


@pytest.mark.parametrize("seed", range(12))
def test_the_forces_recalculated_at_the_equilibrium_sum_to_zero(seed):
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
    found = case_numbers(wind(12, draw.randint(0, 359)) | {"current": current}, lines, stiffness="9000 kN/m")
    sums = [found[f"{curve}.S_{axis}"] for curve in ("lower", "upper") for axis in "xyM"]
    assert sums == pytest.approx([0] * 6, abs=0.011)


@pytest.mark.parametrize(("speed", "holds"), [(31.2, True), (31.4, False)])
def test_a_steady_load_past_the_first_peak_fails(speed, holds):  # two peaks of 541.7 kN hold 31.28 m/s
    trace = moor(wind(speed, 90), curve="deflection [%],reaction [%]\n20,100\n50,80\n70,100\n80,300")
    check = trace.checks["berth.q.steady_load"]
    assert (check.passed, trace.verdict == "pass") == (holds, holds)
    assert check.ratio == (
        pytest.approx(beam_wind_force(speed) / 2 / (SLOW_LOWER_SCALE * 800)) if holds else pytest.approx(3.5, abs=0.01)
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
    every = case_numbers(wind(12, "all"), LINES)
    singles = [case_numbers(wind(12, direction), LINES) for direction in range(0, 360, 15)]
    for key in ("fore.T", "as.T", "deflection", "R_max"):
        assert every[key] == pytest.approx(max(each[key] for each in singles))
    assert [moor(wind(every["wind_held"] + more, "all"), LINES).verdict for more in (0, 0.1)] == ["pass", "fail"]


def test_a_current_from_all_directions_is_worst_abeam():
    found = case_numbers({"current": {"speed": "1 m/s", "direction": "全方向"}}, LINES)
    assert found["theta_c"] in (90, 255, 270, 285)
    assert found["R_max"] == pytest.approx(
        case_numbers({"current": {"speed": "1 m/s", "direction": "90 deg"}})["R_max"], rel=0.05
    )


def test_the_remedy_names_the_lines_to_add():  # 886 kN on each of two groups needs three lines of 350 kN
    trace = moor(wind(40, 270))
    assert "2 to “fore” and 2 to “aft”" in prose(trace)
    assert numbers_of(trace, "berth.q.mooring")["T_req"] == pytest.approx(beam_wind_force(40))
    assert moor(wind(40, 270), {key: each | {"count": 3} for key, each in BREASTS.items()}).verdict == "pass"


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
    found = case_numbers(wind(10, direction), LINES, {"wind_coefficients": ship_type})
    assert (found["F_wind_x"], found["F_wind_y"]) == pytest.approx(
        (-sign * each_way * 500 * C_l, each_way * 2000 * C_t)
    )
    assert found["M_wind"] == pytest.approx(found["F_wind_y"] * sign * 0.18 * math.pi / 4 * 140)


def test_the_greater_of_a_typed_and_a_calculated_result_is_checked():
    checks = moor(wind(20, 90), keys={"deflection": "71 %", "steady_load": "1 kN"}).checks
    assert checks["berth.q.moored_deflection"].passed is False
    assert checks["berth.q.steady_load"].ratio == pytest.approx(beam_wind_force(20) / 2 / (SLOW_LOWER_SCALE * 800))


def test_a_selection_rejects_a_fender_that_the_wind_would_buckle():
    files = {"m.csv": MODELS + "soft,1000,440,800\nhard,1100,605,1000"}
    chosen = [moor(wind(each, 90), fender=FROM_CATALOGUE, files=files).values["berth.q.fender"] for each in (31, 32)]
    assert [each.magnitude for each in chosen] == ["soft", "hard"]


def test_the_engineers_own_wind_coefficients_give_the_forces():
    own = {"transverse": 1.2, "bow": 0.8, "stern": 0.7, "cross_force": 0}
    found = case_numbers(wind(20, 210), LINES, {"wind_coefficients": own, "air_density": "1.3 kg/m^3"})
    assert (found["F_wind_x"], found["F_wind_y"]) == pytest.approx((0.26 * 350 * math.sqrt(3) / 2, 0.26 * 2400 / 2))


def test_a_steady_load_that_crushes_the_fenders_fails_and_asks_for_more_of_them():
    trace = moor(wind(32, 90))
    assert trace.checks["berth.q.steady_load"].passed is False
    assert "let more of them meet the hull" in prose(trace)


def test_the_conclusion_gives_the_moored_and_berthing_reactions_separately():  # half of the wind's 442.8 kN
    said = " ".join(
        each.text.plain("en") for each in moor(wind(20, 90)).chapters[0].conclusion if each.kind == "paragraph"
    )
    assert "In berthing, the fender's greatest reaction" in said
    assert "221.4" in said.partition("With the ship moored, the design reaction")[2][:100]
