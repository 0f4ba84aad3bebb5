"""§9.2 beyond given factors. Expected values are worked by hand as each test shows, or are published."""

import math
from datetime import date, timedelta

import pytest

from calcreport.trace.blocks import Paragraph, Table
from calcreport.trace.check_figures import verdict_sentence
from tests.support import edited, numbers_of, refusal_of, sample, warnings_of

DOLPHIN, SOFT, PIER, MOORED = "bulk-dolphin", "soft-dolphin", "container-pier", "moored-pier"
CURVE, CATALOGUE = "../data/sample-cone-curve.csv", "../data/sample-cone-catalogue.csv"
TEMPERATURES = '{ low = "3.7 degC", high = "30.1 degC" }'


def blocks(trace, kind):
    return [block for chapter in trace.chapters for block in chapter.blocks if isinstance(block, kind)]


def prose(trace):
    return " ".join(block.text.plain("en") for block in blocks(trace, Paragraph))


def table(trace, caption):
    return next(each for each in blocks(trace, Table) if caption in each.caption.en)


# Factors


def test_tables_are_interpolated():
    found = numbers_of(sample(DOLPHIN), "berth.dolphin")
    assert found["panamax.C_aE"] == pytest.approx(0.98 - 0.04 / 5)
    assert (found["C_tE"], found["C_tR"]) == pytest.approx((1 - 0.05 * 7.1 / 17, 1.08 - 0.08 * 3.7 / 23))
    assert found["handy.C_vR"] == pytest.approx(1.09 + 0.08 * (100 * found["handy.V_b"] / 1.3 - 10) / 40)


def test_the_small_fast_ship_governs_the_reaction():
    assert {"berth.dolphin.handy.reaction", "berth.dolphin.panamax.energy"} <= sample(DOLPHIN).governing
    assert "berth.dolphin.panamax.reaction" not in sample(DOLPHIN).governing


def test_the_angle_factor_is_the_worst_from_zero_up():
    trace = edited(
        DOLPHIN,
        ("[1.0, 0.98, 0.94, 0.86]", "[1.0, 0.90, 1.0, 0.5]"),
        ("[1.0, 0.99, 0.97, 0.93]", "[0.9, 1.05, 0.9, 0.9]"),
    )
    found = numbers_of(trace, "berth.dolphin.handy")
    assert (found["C_aE"], found["C_aR"]) == (0.90, 1.0)
    assert "cut to 1.0" in warnings_of(trace)


def test_a_table_by_speed_and_an_ageing_table():
    found = numbers_of(sample(MOORED), "berth.pier")
    assert found["ferry.V_b"] == pytest.approx(12 / math.sqrt(5060 * 0.9))
    assert found["ferry.C_vE"] == pytest.approx(1.05 + 0.05 * (found["ferry.V_b"] - 0.1) / 0.2)
    assert found["C_gR"] == pytest.approx(1.04)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('angle = "8 deg"', 'angle = "16 deg"', "not extrapolated"),
        ('"3.7 degC"', '"-25 degC"', "not extrapolated"),
        ('"3.7 degC"', '"35 degC"', "above the high one"),
        ('"0 deg", "5 deg"', '"1 deg", "5 deg"', "begin at zero"),
        ('"5 deg", "10 deg"', '"10 deg", "5 deg"', "must rise"),
        ('"10 %/s"', '"10 m/s"', "one kind of unit"),
        ("[1.0, 0.98, 0.94, 0.86]", "[1.0, 0.98]", "as long as at"),
        ("temperature = { low", "# ", "needs the berth's temperature"),
        ('"dolphin"', '"gravity"', "is rigid"),
        ("allowable_reaction =", "#", "must stay elastic"),
    ],
)
def test_refusals(old, new, cause):
    assert cause in refusal_of(edited, DOLPHIN, (old, new))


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
    return edited(DOLPHIN, (TEMPERATURES, f"{{ records = {list(files)} }}"), files=files)


def test_downloads_are_merged_and_flagged_days_left_out():
    flagged = [(date(2021, 1, 1), -19.0, 4), (date(2021, 1, 2), "", 0), (date(2021, 1, 3), -19.0, 2)]
    last = [(days(249, 250)[0][0], 24.9, 5)]
    trace = with_records(a=download(days(0, 150)), b=download(days(100, 249) + last + flagged, six_lines=True))
    found = numbers_of(trace, "berth.dolphin")
    assert (found["days"], found["days_flagged"], found["days_repeated"]) == (250, 3, 50)
    assert (found["T_low"], found["T_high"]) == (0.4, 24.4)  # ranks 5 and 245
    assert "less than the standard's 20" in warnings_of(trace)


def test_twenty_years_in_a_plain_table_get_no_warning():
    rows = (f"{date(2000, 1, 1) + timedelta(index)},{index % 100 / 4}" for index in range(7305))
    trace = with_records(a="\n".join(["date,temperature [degC]", *rows]))
    assert trace.values["berth.dolphin.T_low"].number == 0.25  # 74 days at 0 and 74 at 0.25; rank 147
    assert "standard's 20" not in warnings_of(trace)


def test_records_that_disagree_are_warned_of_and_bad_ones_refused():
    trace = with_records(a=download(days(0, 50)), b=download([(date(2020, 1, 1), 9.9, 8)], station="神戸"))
    assert "different stations" in warnings_of(trace)
    assert "records disagree" in warnings_of(trace)
    assert "a:3: date" in refusal_of(with_records, a="date,mean [degC]\n2020-01-01,5\n01/02/2020,6")


# Curves


def test_an_absolute_curve_gives_the_result_of_the_relative_one():
    relative = "deflection [%],reaction [%]\n0,0\n30,100\n50,90\n70,100"
    absolute = "変位(mm),反力(kN)\n360,1152\n600,1036.8\n840,1152"
    first, second = (numbers_of(edited(PIER, files={CURVE: each}), "berth.pier") for each in (relative, absolute))
    assert second == pytest.approx(first)


def test_the_makers_energy_column_is_used_for_a_pneumatic_shape():
    curve = "deflection [%],reaction [%],energy [%]\n0,0,0\n35,25,20\n70,100,100"
    found = numbers_of(edited(PIER, files={CURVE: curve}), "berth.pier.large")
    assert found["deflection"] == pytest.approx(35 + 35 * (found["E_f"] / found["E_s"] - 0.2) / 0.8)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("0,0\n40,90\n30,100\n70,100", "curve.csv:4: deflection [%]: Deflection must rise"),
        ("0,5\n70,100", "curve.csv:2: reaction [%]"),
        ("0,0\n30,-5\n70,100", "curve.csv:3: reaction [%]"),
        ("0,0\n30,\n70,100", "curve.csv:3: reaction [%]: The cell is empty"),
        ("0,0\n60,100", "curve.csv:3: deflection [%]: The curve ends before"),
    ],
)
def test_a_senseless_curve_is_refused_by_row(rows, cause):
    assert cause in refusal_of(edited, PIER, files={CURVE: "deflection [%],reaction [%]\n" + rows})


def test_a_peak_above_the_rated_reaction_is_warned_of():
    assert "above the rated" in warnings_of(edited(PIER, files={CURVE: "deflection [%],reaction [%]\n30,110\n70,100"}))


# Flexible structures


def test_a_soft_structure_passes_a_fender_that_alone_would_fail():
    trace = sample(SOFT)
    found = numbers_of(trace, "berth.dolphin.panamax")
    assert found["E_1"] == pytest.approx((1440 * found["E_s"] / 942) ** 2 / (2 * 3000))
    assert trace.checks["berth.dolphin.panamax.energy"].source.label.en == "Standard §9.2.3 (2)"
    assert "alone would fail" in warnings_of(trace)


def test_a_straight_load_deflection_curve_is_a_spring():
    curve = edited(
        SOFT,
        ('stiffness = "3000 kN/m"', 'load_deflection = "s.csv"'),
        files={"s.csv": "deflection [m],load [kN]\n0.5,1500\n1,3000"},
    )
    assert numbers_of(curve, "berth.dolphin.panamax") == pytest.approx(
        numbers_of(sample(SOFT), "berth.dolphin.panamax")
    )


def test_a_bent_load_deflection_curve_is_integrated():
    found = numbers_of(sample(MOORED), "berth.pier.ferry")
    beyond = 0.025 * (found["R_r"] - 300) / 300
    assert found["E_1"] == pytest.approx(300 * 0.020 / 2 + (300 + found["R_r"]) / 2 * beyond)


# Selection


def test_the_least_height_then_the_least_reaction_is_selected():
    rows = "tall,1600,2000,1500\nstrong,1400,1500,1700\nbest,1400,1400,1600\n"
    rows += "weak,1400,500,900\nharsh,1300,1500,2900\ntiny,200,9,50"
    trace = edited(DOLPHIN, files={CATALOGUE: "name,height [mm],energy [kJ],reaction [kN]\n" + rows})
    assert trace.values["berth.dolphin.fender"].magnitude == "best"
    reasons = {row[0].en: row[-1].en for row in table(trace, "rejected").rows}
    assert list(reasons) == ["harsh", "weak", "tiny"]
    assert ("reaction" in reasons["harsh"], "energy" in reasons["weak"], "not extrapolated" in reasons["tiny"]) == (
        True,
    ) * 3
    assert "illustrative" not in warnings_of(trace)
    assert "illustrative" in warnings_of(sample(DOLPHIN))


def test_no_model_passing_is_a_failed_check():
    trace = edited(DOLPHIN, ('"3000 kN"', '"1000 kN"'))
    assert (trace.verdict, trace.checks["berth.dolphin.selection"].passed) == ("fail", False)


def test_the_panel_area_required():
    found = numbers_of(sample(DOLPHIN), "berth.dolphin.handy")
    assert found["A_required"] == pytest.approx(found["R_s"] / 200)


# Pattern C and the arrangement


def test_pattern_c():
    trace = sample(MOORED)
    found = numbers_of(trace, "berth.pier")
    slow = 0.9 * 0.94 * (1 - 0.05 * 6 / 17)
    assert (found["R_b"], found["E_per_deflection"]) == pytest.approx((slow * 512, 223 / 0.56))
    assert len(table(trace, "Corrected curves").rows) == 16
    assert edited(MOORED, ('"250 kN"', '"450 kN"')).checks["berth.pier.steady_load"].passed is False
    assert edited(MOORED, ('"420 mm"', '"71 %"')).checks["berth.pier.moored_deflection"].passed is False
    assert edited(MOORED, ('deflection = "420 mm", ', "")).verdict == "incomplete"


def test_the_hull_must_clear_the_quay():
    assert sample(MOORED).checks["berth.pier.ferry.hull_clearance"].ratio == pytest.approx(
        (110 - math.sqrt(110**2 - 36)) / 0.24
    )
    assert edited(MOORED, ('"110 m"', '"60 m"')).verdict == "fail"
    assert "designer to confirm" in sample(PIER).checks["berth.pier.hull_clearance"].reason.en


def test_advice_follows_the_berth():
    assert all(words in prose(sample(PIER)) for words in ("0.2 to 0.5 m", "slip under", "two of the ship's frames"))
    close = prose(edited("caisson-quay-fails", ('"10 m"', '"4 m"')))
    assert "outside the usual 5 to 20 m" in close
    assert "0.2 to 0.5 m" not in close and "slip under" not in close


# Other methods


def test_pianc_against_roubos_et_al_2024():
    found = numbers_of(sample("other-methods"), "berth.jetty.lng")
    assert (found["E_N"], found["E_f"]) == pytest.approx((1520, 1901), rel=0.002)


def test_pianc_against_the_shibatafenderteam_manual():
    edits = {
        "178579": "125000",
        '"332 m"': '"236 m"',
        '"53.8 m"': '"43 m"',
        '"12 m"': '"15.1 m"',
        '"4 deg"': '"5 deg"',
        "= 0.33": "= 0.33333",
    }
    found = numbers_of(edited("other-methods", *edits.items()), "berth.jetty.lng")
    assert [found[key] for key in ("C_b", "r", "R", "gamma", "C_e")] == pytest.approx(
        [0.796, 61.7, 44.8, 56.3, 0.761], rel=0.002
    )


@pytest.mark.parametrize(
    ("line", "C_m"),
    [
        ('keel_clearance = "0.5 m"', 1.8),
        ('keel_clearance = "9 m"', 1.5),
        ('added_mass = "vasco-costa"', 1 + 24 / 53.8),
        ('added_mass = "ueda"', 1 + math.pi / 1.62568 * 12 / 53.8),
    ],
)
def test_pianc_virtual_mass(line, C_m):
    trace = edited("other-methods", ('keel_clearance = "2.31 m"', line))
    assert trace.values["berth.jetty.lng.C_m"].number == pytest.approx(C_m, rel=1e-5)


def test_no_fender_is_passed_on_the_simplified_method():
    more = 'contact = "alongside"\ndeflection = "0.3 m"\n[berth.wharf.fender]\n'
    more += 'height = "1 m"\nrated_energy = "900 kJ"\nrated_reaction = "900 kN"'
    trace = edited("other-methods", ('"piled-pier"', '"gravity"'), append=more)
    found = numbers_of(trace, "berth.wharf.coaster")
    assert (found["E_f"], found["P"]) == pytest.approx((58.5, 390))
    assert (trace.verdict, sample("other-methods").verdict) == ("incomplete", "none")


def test_a_pile_is_checked_against_a_berthing_energy():
    trace = edited(DOLPHIN, append='berthing_energy = { from = "berth.dolphin.handy.E_f" }')
    y = 0.4 * 0.045 + 0.6 * 0.006 * 20 + 1500 * 20**3 / 21e7
    assert trace.checks["pile.monopile.energy"].ratio == pytest.approx(372.639 / (1500 * y / 2), rel=1e-5)


def test_a_moored_ship_is_not_allowed_past_the_deflection_that_the_checks_cover():
    assert "past the rated 70 %" in refusal_of(edited, MOORED, ('"420 mm"', '"590 mm", allowable_deflection = "74 %"'))


@pytest.mark.parametrize("typed", ['"420 mm"', '"70 %"'])
def test_a_bare_deflection_could_be_metres_or_a_share(typed):
    assert "has no unit" in refusal_of(edited, MOORED, (typed, "0.6"))


def test_a_drift_velocity_has_its_coverage_assessed():
    """4 m/s of wind gives 0.0593 m/s, and the ferries' median is 0.163 × 7000^−0.114 = 0.0594."""
    trace = edited(MOORED, ('"12 m/s"', '"4 m/s"'))
    assert trace.values["berth.pier.ferry.coverage"].number == pytest.approx(50, abs=0.5)
    assert "under 90 %" in warnings_of(trace)


def test_a_tolerance_may_have_its_sign_and_a_ratio_be_a_fraction():
    trace = edited(MOORED, ("friction =", 'tolerance = "±5 %"\nfriction ='), ("ratio = 0.4", 'ratio = "1/3"'))
    found = numbers_of(trace, "berth.pier")
    assert (found["phi_min"], found["phi_max"], found["ferry.alpha"]) == pytest.approx((0.95, 1.05, 1 / 3))


def test_keys_that_change_nothing_get_a_warning():
    trace = edited(PIER, ("fender_spacing", 'service_life = "50 year"\npier_mass = "900 t"\nfender_spacing'))
    assert "not used in this calculation: service_life, pier_mass" in warnings_of(trace)
    assert "not used" not in warnings_of(sample(MOORED))


def test_a_pass_says_how_many_checks_were_not_made():
    assert "not checked" not in verdict_sentence(sample(MOORED).checks.values()).en
    without_shear = edited(MOORED, ('allowable_shear = "200 kN"', ""))
    assert "(1 not checked)" in verdict_sentence(without_shear.checks.values()).en


@pytest.mark.parametrize("heading", ["rated_deflection", "設計変形量", "規格の設計変形量"])
def test_a_catalogue_may_give_the_rated_deflection(heading):
    models = f"name,height [mm],rated_energy [kJ],rated_reaction [kN],{heading} [%]\nA,1300,1197,1690,65\n"
    trace = edited(DOLPHIN, ('rated_deflection = "70 %"', ""), files={CATALOGUE: models})
    assert trace.values["berth.dolphin.delta_r"].number == 65
