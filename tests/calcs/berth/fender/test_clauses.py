"""§9.2 for the fender. Expected values are worked by hand as each test shows, from the ship's energy as found."""

import math
from datetime import date, timedelta

import pytest

from calcreport.trace.check_figures import verdict_sentence
from calcreport.trace.conditions import Assumption
from tests.support import numbers_of, refusal_of, sample, warnings_of
from tests.support.fender import (
    AGES,
    ANGLES,
    CLIMATE,
    LOADS,
    LOWER,
    MODELS,
    RATES,
    RELATIVE,
    SPEEDS,
    STRAIGHT,
    UPPER,
    WARMTH,
    design,
    inline,
    numbers,
    passed,
    prose,
    selected,
    table,
)
from tests.support.moves import reachable

# The pattern


@pytest.mark.parametrize(
    ("keys", "pattern"),
    [
        ({"structure": "gravity"}, "A"),
        ({"structure": "gravity", "ship": {"allowable_hull_pressure": "700 kPa"}}, "A"),
        (
            {
                "structure": "gravity",
                "ship": {"allowable_hull_pressure": "800 kPa"},
                "other": {"allowable_hull_pressure": "699 kPa"},
            },
            "B",
        ),
        ({"structure": "gravity", "pattern": "B"}, "B"),
        ({"structure": "detached-pier"}, "B"),
        ({"pattern": "C"}, "C"),
        ({"mooring": {"deflection": "10 %"}}, "C"),
    ],
)
def test_the_conditions_decide_the_pattern_and_its_formulas(keys, pattern):
    trace = design(**keys)
    found = numbers_of(trace, "berth.q.a")
    lower, upper = (0.9, 1.1) if pattern == "A" else (LOWER, UPPER)
    assert trace.values["berth.q.pattern"].magnitude == pattern
    assert (found["E_s"], found["R_s"]) == pytest.approx((440 * lower, 800 * upper))


# Factors


def test_tables_of_factors_are_interpolated():
    factors = {"angle": ANGLES, "velocity": RATES, "temperature": WARMTH, "ageing": AGES}
    found = numbers(factors=factors, temperature=CLIMATE, service_life="20 year", fender={"height": "0.8 m"})
    expected = {"a.C_aE": 0.956, "a.C_aR": 0.95, "C_tE": 0.95, "C_tR": 1.15, "C_gE": 0.98, "C_gR": 1.04}
    expected |= {"a.strain_rate": 25, "a.C_vE": 1.075, "a.C_vR": 1.12}
    assert {key: found[key] for key in expected} == pytest.approx(expected)


def test_a_table_by_speed_is_read_at_the_berthing_velocity():
    found = numbers(factors={"velocity": SPEEDS})
    assert (found["a.C_vE"], found["a.C_vR"]) == pytest.approx((1.08, 1.13))


def test_the_angle_factor_is_the_worst_from_zero_up():
    trace = design(factors={"angle": ANGLES | {"energy": [1.0, 0.9, 1.0], "reaction": [0.9, 1.05, 0.9]}})
    found = numbers_of(trace, "berth.q.a")
    assert (found["C_aE"], found["C_aR"]) == (0.90, 1.0)
    assert "cut to 1.0" in warnings_of(trace)


def test_the_two_temperatures_may_be_equal():
    found = numbers(factors={"temperature": WARMTH}, temperature={"low": "10 degC", "high": "10 degC"})
    assert (found["C_tE"], found["C_tR"]) == pytest.approx((1.05, 1.1))


def test_a_table_can_be_read_at_its_last_row():
    assert numbers(factors={"angle": ANGLES}, ship={"angle": "10 deg"})["a.C_aE"] == pytest.approx(0.94)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"factors": {"angle": ANGLES}, "ship": {"angle": "11 deg"}}, "not extrapolated"),
        ({"factors": {"temperature": WARMTH}, "temperature": CLIMATE | {"low": "-1 degC"}}, "not extrapolated"),
        ({"temperature": CLIMATE | {"low": "31 degC"}}, "above the high one"),
        ({"temperature": {"low": "1 degC"}}, "high"),
        ({"factors": {"angle": ANGLES | {"at": ["1 deg", "5 deg", "10 deg"]}}}, "begin at zero"),
        ({"factors": {"angle": ANGLES | {"at": ["0 deg", "10 deg", "10 deg"]}}}, "must rise"),
        ({"factors": {"velocity": RATES | {"at": ["1 %/s", "10 m/s", "50 m/s"]}}}, "one kind of unit"),
        ({"factors": {"angle": ANGLES | {"energy": [1.0, 0.98]}}}, "as long as at"),
        ({"factors": {"temperature": WARMTH}}, "needs the berth's temperature"),
        ({"factors": {"velocity": None}}, "(factors.velocity) is needed"),
        ({"stiffness": "3000 kN/m", "structure": "gravity"}, "is rigid"),
        ({"stiffness": "3000 kN/m", "allowable_reaction": None}, "must stay elastic"),
        ({"stiffness": "3000 kN/m", "fender": {"curve": None}}, "needs the fender's curve"),
        ({"stiffness": "3000 kN/m", "load_deflection": "s", "files": {"s": LOADS + "1,2000"}}, "Give either"),
        ({"load_deflection": "s", "files": {"s": LOADS + "1,1499"}}, "s:2: load [kN]: The load-deflection curve ends"),
        ({"pattern": "C", "fender": {"curve": None}}, "Pattern C needs"),
        ({"fender": {"rated_deflection": None}}, "rated_deflection"),
        ({"fender": {"catalogue": "m.csv"}, "files": {"m.csv": MODELS + "x,1,1,1"}}, "Give either"),
        ({"curve": "deflection [m],reaction [%]\n1.1,100"}, "exceeds the fender's height"),
        ({"curve": "deflection [m],reaction [%]\n0.69,100"}, "ends before the rated"),
        ({"mooring": {"allowable_deflection": "74 %"}}, "past the rated 70 %"),
        ({"mooring": {"allowable_deflection": "701 mm"}}, "past the rated 70 %"),
        ({"mooring": {"deflection": 0.6}}, "has no unit"),
        ({"fender": {"rated_deflection": 0.6}}, "has no unit"),
        ({"ship": {"bow_radius": "5.9 m"}}, "passes between"),
    ],
)
def test_impossible_or_incomplete_inputs_are_refused_with_their_cause(keys, cause):
    assert cause in refusal_of(design, **keys)


def test_errors_in_a_data_file_are_reported_with_those_of_the_project_file():
    refused = refusal_of(design, curve=RELATIVE + "30,-5", fender_spacing="12 kg")
    assert "c.csv:2" in refused and "fender_spacing" in refused


# Temperatures


def download(days, station="横浜", six_lines=False):
    """In the layout of the Japan Meteorological Agency, with the mean after another element."""
    lines = ["ダウンロードした時刻：2026/01/01 00:00:00", "", "," + ",".join([station] * 6)]
    lines.append("年月日," + ",".join(["最高気温(℃)"] * 3 + ["平均気温(℃)"] * 3))
    lines += [",,,,,,"] * six_lines + [",,品質情報,均質番号,,品質情報,均質番号"]
    lines += [f"{day.year}/{day.month}/{day.day},39.9,8,1,{mean},{quality},1" for day, mean, quality in days]
    return "\r\n".join(lines).encode("cp932")


def days(start, stop):
    """Day i has the temperature i / 10."""
    return [(date(2020, 1, 1) + timedelta(index), index / 10, 8) for index in range(start, stop)]


def with_records(**files):
    return design(temperature={"records": list(files)}, files=files)


def test_downloads_are_merged_and_flagged_days_left_out():
    flagged = [(date(2021, 1, 1), -19.0, 4), (date(2021, 1, 2), "", 0), (date(2021, 1, 3), -19.0, 2)]
    last = [(days(249, 250)[0][0], 24.9, 5)]
    trace = with_records(a=download(days(0, 150)), b=download(days(100, 249) + last + flagged, six_lines=True))
    found = numbers_of(trace, "berth.q")
    assert (found["days"], found["days_flagged"], found["days_repeated"]) == (250, 3, 50)
    assert (found["T_low"], found["T_high"]) == (0.4, 24.4)  # ranks 5 and 245
    assert "berth.q.T_high" in reachable(trace, ["berth.q.daily_means_2"])
    assert "less than the standard's 20" in warnings_of(trace)


def test_twenty_years_in_a_plain_table_get_no_warning():
    rows = (f"{date(2000, 1, 1) + timedelta(index)},{index % 100 / 4}" for index in range(7305))
    trace = with_records(a="\n".join(["date,temperature [degC]", *rows]))
    assert trace.values["berth.q.T_low"].number == 0.25  # 74 days at 0 and 74 at 0.25; rank 147
    assert [trace.values[f"berth.q.{rank}"].number for rank in ("k_2", "k_98")] == [147, 7159]  # 146.1 and 7158.9
    assert "standard's 20" not in warnings_of(trace)


def test_records_that_disagree_are_warned_of_and_bad_ones_refused():
    trace = with_records(a=download(days(0, 50)), b=download([(date(2020, 1, 1), 9.9, 8)], station="神戸"))
    assert "different stations" in warnings_of(trace)
    assert "records disagree" in warnings_of(trace)
    assert "a:3: date" in refusal_of(with_records, a="date,mean [degC]\n2020-01-01,5\n01/02/2020,6")
    assert "No day has a usable" in refusal_of(with_records, a=download([(date(2020, 1, 1), "", 0)]))


# Curves


def test_an_absolute_curve_gives_the_result_of_the_relative_one():
    absolute = design(curve="変位(mm),反力(kN)\n400,800\n1000,640\n1400,800", fender={"height": "2 m"})
    assert numbers_of(absolute, "berth.q.a") == pytest.approx(numbers_of(design(fender={"height": "2 m"}), "berth.q.a"))


def test_a_rated_deflection_may_be_a_length():
    trace = design(fender={"height": "0.8 m", "rated_deflection": "560 mm"})
    assert trace.series["berth.q.standard_deflection"].numbers == pytest.approx((0, 20, 50, 70))
    assert trace.series["berth.q.standard_energy"].numbers == pytest.approx((0, 80, 296, 440))


def test_the_standard_curve_is_tabulated_from_series():
    trace = design()
    assert trace.series["berth.q.standard_energy"].numbers == pytest.approx((0, 80, 296, 440))
    assert [cell.figure for cell in table(trace, "Standard performance").rows[2]] == ["50.0", "640.0", "296.0"]
    assert "berth.q.E_cat" not in warnings_of(trace) and "berth.q.R_cat" not in warnings_of(trace)


def test_the_operating_point_matches_the_hand_calculation():
    """On a straight curve the energy goes as the square of the deflection."""
    found = numbers(curve=STRAIGHT)
    assert found["a.deflection"] == pytest.approx(70 * math.sqrt(found["a.E_f"] / (440 * LOWER)))
    assert found["a.P"] == pytest.approx(800 * UPPER * math.sqrt(found["a.E_f"] / (440 * UPPER)))


def test_the_berthing_force_is_the_greatest_reaction_up_to_the_operating_point():
    assert numbers()["a.P"] == pytest.approx(800 * UPPER)


def test_the_makers_energy_column_is_used_for_a_pneumatic_shape():
    found = numbers(curve="deflection [%],reaction [%],energy [%]\n0,0,0\n35,25,20\n70,100,100")
    assert found["a.deflection"] == pytest.approx(35 + 35 * (found["a.E_f"] / (440 * LOWER) - 0.2) / 0.8)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("0,0\n40,90\n30,100\n70,100", "c.csv:4: deflection [%]: Deflection must rise"),
        ("0,5\n70,100", "c.csv:2: reaction [%]"),
        ("0,0\n30,-5\n70,100", "c.csv:3: reaction [%]"),
        ("0,0\n30,\n70,100", "c.csv:3: reaction [%]: The cell is empty"),
        ("0,0\n60,100", "c.csv:3: deflection [%]: The curve ends before"),
    ],
)
def test_a_senseless_curve_is_refused_by_row(rows, cause):
    assert cause in refusal_of(design, curve=RELATIVE + rows)


@pytest.mark.parametrize(
    ("curve", "cause"),
    [
        (RELATIVE + "30,110\n70,100", "above the rated"),
        (RELATIVE + "5,80\n70,80", "far below"),
        (STRAIGHT, "280.0 kJ, differs"),
        ("deflection [%],reaction [%],energy [%]\n70,100,97", "not the rated"),
    ],
)
def test_a_curve_at_odds_with_the_rating_is_warned_of(curve, cause):
    assert cause in warnings_of(design(curve=curve))


# Flexible structures


def test_a_soft_structure_passes_a_fender_that_alone_would_fail():
    trace = design(stiffness="1000 kN/m", fender={"rated_energy": "200 kJ"}, curve=RELATIVE + "20,100\n70,90")
    stored = (0.9 * 800 * LOWER) ** 2 / 2000
    assert trace.values["berth.q.a.E_total"].number == pytest.approx(200 * LOWER + stored)
    assert trace.checks["berth.q.a.energy"].source.label.en == "Standard §9.2.3 (2)"
    assert "alone would fail" in warnings_of(trace)


def test_a_straight_load_deflection_curve_is_a_spring():
    curve = design(load_deflection="s", files={"s": LOADS + "0.25,750\n0.5,1500"})
    assert numbers_of(curve, "berth.q.a") == pytest.approx(numbers_of(design(stiffness="3000 kN/m"), "berth.q.a"))


def test_the_structure_takes_its_share_at_the_operating_point():
    found = numbers(stiffness="3000 kN/m", curve=STRAIGHT)
    at_rated = 440 * LOWER + (800 * LOWER) ** 2 / 6000
    assert found["a.deflection"] == pytest.approx(70 * math.sqrt(found["a.E_f"] / at_rated))


def test_a_bent_load_deflection_curve_is_integrated_and_never_extrapolated():
    found, R_r = numbers(load_deflection="s", files={"s": LOADS + "0.02,300\n0.14,1500"}), 800 * LOWER
    assert found["a.E_1"] == pytest.approx(300 * 0.02 / 2 + (300 + R_r) / 2 * (R_r - 300) / 10_000)
    short = numbers(load_deflection="s", allowable_reaction="300 kN", files={"s": LOADS + "0.02,300"})
    assert (short["a.Y_1"], short["a.E_1"]) == pytest.approx((0.02, 3))


# The checks


def test_hull_pressure_shear_and_their_guides_match_the_hand_calculation():
    trace = design(
        fender={"panel_area": "5 m^2", "allowable_shear": "400 kN"}, ship={"allowable_hull_pressure": "250 kPa"}
    )
    found, R_s = numbers_of(trace, "berth.q.a"), 800 * UPPER
    shares = {"p_hull": 1 / 5, "A_required": 1 / 250, "F_shear": 0.4, "F_10": 0.1, "F_25": 0.25, "R_2": 2, "R_3": 3}
    assert {key: found[key] / R_s for key in shares} == pytest.approx(shares)
    assert (found["s_6"], found["s_5"]) == pytest.approx((52 / 6, 52 / 5))
    assert [trace.checks[f"berth.q.a.{key}"].passed for key in ("hull_pressure", "shear")] == [True, False]
    assert "are farther apart" in prose(trace)


def test_the_small_fast_ship_governs_the_reaction():
    trace = design(
        factors={"velocity": SPEEDS}, other={"displacement": "6000 t", "draught": "4 m", "velocity": "0.22 m/s"}
    )
    assert {"berth.q.b.reaction", "berth.q.a.energy"} <= trace.governing
    assert "berth.q.a.reaction" not in trace.governing
    assert str(trace.values["berth.q.b.R_s"]) in " ".join(
        each.text.en for each in trace.chapters[0].conclusion if each.kind == "paragraph"
    )


@pytest.mark.parametrize("rated", ["70 %", "700 mm"])
def test_the_hull_must_clear_the_quay(rated):
    trace = design(fender={"rated_deflection": rated}, ship={"bow_radius": "110 m"}, other={"bow_radius": "60 m"})
    assert trace.checks["berth.q.a.hull_clearance"].ratio == pytest.approx((110 - math.sqrt(110**2 - 36)) / 0.3)
    assert [trace.checks[f"berth.q.{ship}.hull_clearance"].passed for ship in "ab"] == [True, False]


def test_a_pass_says_how_many_checks_were_not_made():
    trace = design()
    assert "designer to confirm" in trace.checks["berth.q.hull_clearance"].reason.en
    assert "(3 not checked)" in verdict_sentence(trace.checks.values()).en


def test_no_fender_is_passed_on_the_simplified_method():
    simplified = {"method": "simplified", "contact": "alongside", "deflection": "0.3 m"}
    trace = design(other=simplified)
    assert (trace.verdict, trace.checks["berth.q.b.energy"].passed) == ("incomplete", None)


def test_a_tolerance_may_have_its_sign_and_a_ratio_be_a_fraction():
    found = numbers(fender={"tolerance": "±5 %"}, ship={"parallel_ratio": "1/3"})
    assert (found["phi_min"], found["phi_max"], found["a.alpha"]) == pytest.approx((0.95, 1.05, 1 / 3))


def test_keys_that_change_nothing_get_a_warning():
    trace = design(service_life="50 year", pier_mass="900 t")
    assert "not used in this calculation: service_life, pier_mass" in warnings_of(trace)
    assert "not used" not in warnings_of(design(service_life="20 year", factors={"ageing": AGES}))


# Selection


def test_the_least_height_then_the_least_reaction_is_selected():
    rows = "tall,1200,500,700\nstrong,1000,600,900\nbest,1000,500,800\nweak,1000,100,700\n"
    rows += "harsh,900,500,1200\ntiny,200,9,50"
    trace = selected(rows, factors={"velocity": RATES})
    assert trace.values["berth.q.fender"].magnitude == "best"
    reasons = [(row[0].en, row[-1].en) for row in table(trace, "rejected").rows]
    causes = [("harsh", "Reaction"), ("weak", "Energy"), ("tiny", "not extrapolated")]
    for (name, reason), (wanted, cause) in zip(reasons, causes, strict=True):
        assert name == wanted and cause in reason
    assert "illustrative" not in warnings_of(trace)
    assert "illustrative" in warnings_of(selected("Sample 1,1000,500,800"))


def test_a_tie_in_height_and_reaction_goes_to_the_greater_energy():
    assert selected("A,1000,500,800\nB,1000,510,800").values["berth.q.fender"].magnitude == "B"


def test_no_model_passing_is_a_failed_check():
    trace = selected("weak,1000,100,700")
    assert (trace.verdict, trace.checks["berth.q.selection"].passed) == ("fail", False)
    assert "berth.q.rejected_1.H" in reachable(trace, ["berth.q.a.V_b"])


@pytest.mark.parametrize("heading", ["rated_deflection", "設計変形量", "規格の設計変形量"])
def test_a_catalogue_may_give_the_rated_deflection(heading):
    columns = f"{MODELS.strip()},{heading} [%]\n"
    trace = selected("A,1000,500,800,65", columns, {"rated_deflection": None})
    assert trace.values["berth.q.delta_r"].number == 65
    assert "both in the catalogue" in refusal_of(selected, "A,1000,500,800,65", columns)


# Pattern C and the arrangement


def test_pattern_c_corrects_the_curves_and_checks_the_moored_ship():
    trace = design(mooring={"deflection": "42 %", "steady_load": "250 kN", "allowable_deflection": "500 mm"})
    found, slow = numbers_of(trace, "berth.q"), LOWER / 1.1
    assert (found["R_b"], found["E_per_deflection"]) == pytest.approx((slow * 800, 296 / 0.5))
    keys = ("moored_length", "lower_reaction", "lower_energy", "upper_reaction", "upper_energy")
    row = [trace.series[f"berth.q.{key}"].numbers[2] for key in keys]
    assert row == pytest.approx([0.5, slow * 640, slow * 296, UPPER * 640, UPPER * 296])
    assert trace.verdict == "pass"
    assert passed("steady_load", mooring={"steady_load": "542 kN"}) is False
    assert passed("moored_deflection", mooring={"deflection": "701 mm"}) is False
    assert design(mooring={"steady_load": "1 kN"}).verdict == "incomplete"


@pytest.mark.parametrize(("rows", "load"), [("70,100", 400), ("10,60\n20,60\n70,100", 480)])
def test_a_steady_load_is_held_up_to_the_first_peak_or_the_allowable_deflection(rows, load):
    assert numbers(curve=RELATIVE + rows, mooring={"allowable_deflection": "35 %"})["R_peak"] == pytest.approx(load)


def test_the_moored_curves_are_the_worst_of_the_ships():
    trace = design(pattern="C", factors={"angle": ANGLES}, ship={"angle": "5 deg"}, other={"angle": "10 deg"})
    found = numbers_of(trace, "berth.q")
    assert (found["f_low"], found["f_high"]) == pytest.approx((LOWER / 1.1 / 0.95 * 0.94, UPPER / 0.98 * 0.97))
    assert {"berth.q.f_low", "berth.q.f_high"} <= reachable(trace, ["berth.q.a.theta"])


def test_only_the_advice_that_applies_to_the_berth_is_printed():
    pier = prose(design(structure="piled-pier", fender_spacing="10 m"))
    assert all(words in pier for words in ("0.2 to 0.5 m", "slip under", "within the", "flare", "Vasco Costa"))
    assert "panel" not in pier and "panel" in prose(design(fender={"panel_area": "4 m^2"}))
    dolphin = prose(design(structure="dolphin", fender_spacing="10 m", ship={"type": "tanker", "angle": "3 deg"}))
    assert not any(words in dolphin for words in ("0.2 to 0.5 m", "the usual 5", "flare", "Vasco Costa"))
    close = prose(design(structure="gravity", fender_spacing="4 m"))
    assert "outside the usual 5 to 20 m" in close
    assert "0.2 to 0.5 m" not in close and "slip under" not in close


@pytest.mark.parametrize(("spacing", "verdict"), [("4 m", "are no farther apart"), ("19 m", "are farther apart")])
def test_the_spacing_is_set_beside_a_fifth_of_the_parallel_side(spacing, verdict):
    assert verdict in prose(design(fender_spacing=spacing))


# The graph


def test_an_input_that_decides_a_value_has_a_path_to_it_in_the_trace():
    trace = design(structure="gravity", ship={"allowable_hull_pressure": "700 kPa"})
    assert {"berth.q.a.E_s", "berth.q.a.R_s"} <= reachable(trace, ["berth.q.a.p_a"])
    assert Assumption("berth.q.a.p_a", ">=", 700) in trace.values["berth.q.pattern"].assumes
    assert "berth.q.R_peak" in reachable(design(pattern="C"), ["berth.q.curve_reaction"])
    trace = selected("A,1000,500,800")
    assert all("berth.q.H" in reachable(trace, [f"berth.q.{key}"]) for key in ("R_f", "C_tE", "catalogue_H"))


# Beside the fender


def test_the_pianc_energy_matches_roubos_et_al_2024():
    found = numbers_of(sample("other-methods"), "berth.jetty.lng")
    assert (found["E_N"], found["E_f"]) == pytest.approx((1520, 1901), rel=0.002)


def test_a_pile_is_checked_against_a_berthing_energy():
    pile = {"load": "1500 kN", "height": "20 m", "seabed_deflection": "45 mm", "seabed_slope": "0.006 rad"}
    pile |= {"rigidity": "7.0e7 kN*m^2", "berthing_energy": {"from": "berth.q.a.E_f"}}
    trace = design(append=f"[pile]\np = {inline(pile)}")
    y = 0.4 * 0.045 + 0.6 * 0.006 * 20 + 1500 * 20**3 / 21e7
    assert trace.checks["pile.p.energy"].ratio == pytest.approx(trace.values["berth.q.a.E_f"].number / (1500 * y / 2))


def test_a_drift_velocity_has_its_coverage_assessed():
    """4 m/s of wind gives 0.0593 m/s, and the ferries' median is 0.163 × 7000^−0.114 = 0.0594."""
    trace = design(ship={"velocity": {"wind": "4 m/s", "area_ratio": 0.9}})
    assert trace.values["berth.q.a.coverage"].number == pytest.approx(50, abs=0.5)
    assert "under 90 %" in warnings_of(trace)
