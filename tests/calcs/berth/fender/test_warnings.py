"""The fender's warnings and refusals, and its selection when moored. Expected values are worked by hand."""

import pytest

from tests.support import HEADER, refusal_of, run, warnings_of
from tests.support.fender import (
    AGES,
    ANGLES,
    CLIMATE,
    LOWER,
    MODELS,
    RATES,
    RELATIVE,
    SPEEDS,
    WARMTH,
    design,
    numbers,
    selected,
    table,
)

NO_CURVE = {"curve": None}
TABLES = {"angle": ANGLES, "velocity": RATES, "temperature": WARMTH, "ageing": AGES}
FOR_TABLES = {"temperature": CLIMATE, "service_life": "20 year"}
TIMES = {"at": ["4 s", "8 s", "10 s"], "energy": [1.0, 1.0, 1.0], "reaction": [1.20, 1.15, 1.13]}


def warned(trace):
    return [each.id.removeprefix("berth.q.") for each in trace.warnings]


def test_a_sound_design_gets_no_warning():
    assert warned(design()) == warned(design(factors=TABLES, **FOR_TABLES)) == []


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"fender": {"rated_energy": "600 kJ"}}, "800.0 kN × 0.7000 m = 560.0 kJ"),
        ({"fender": NO_CURVE | {"rated_energy": "850 kJ", "rated_deflection": None}}, "= 800.0 kJ"),
        ({"fender": {"rated_energy": "700 kJ"}, "curve": RELATIVE + "10,115\n70,100\n75,300"}, "= 644.0 kJ"),
        ({"fender": {"rated_reaction": {"from": "berth.q.R_f"}}, "allowable_reaction": "80 kN"}, "= 56.00 kJ"),
        ({"fender": NO_CURVE | {"rated_deflection": "7 m"}}, "not less than the fender's height"),
        ({"factors": {"angle": {"energy": 98, "reaction": 1}}}, 'write 0.98 or "98 %"'),
        ({"factors": {"ageing": AGES | {"reaction": [100, 106]}}}, 'write 0.98 or "98 %"'),
        ({"fender": {"tolerance": 10}}, "less than 100"),
        ({"factors": {"velocity": TIMES}, "fender": NO_CURVE | {"rated_deflection": None}}, "rated_deflection"),
    ],
)
def test_an_impossible_fender_input_is_refused(keys, cause):
    assert cause in refusal_of(design, **keys)


def test_a_peak_above_the_rating_and_a_rounded_energy_are_allowed_for():
    assert "E_cat_high" in warned(design(fender={"rated_energy": "620 kJ"}, curve=RELATIVE + "5,115\n70,115"))
    small = {"height": "0.1 m", "rated_energy": "2 kJ", "rated_reaction": "26 kN"}  # 1.5 kJ prints as 2, of 1.82
    assert "E_cat_high" in warned(design(fender=small))


def test_a_misprinted_row_is_refused_if_selected_and_otherwise_named():
    assert "m.csv:2" in refusal_of(selected, "slip,600,940,288\ngood,1000,440,800")
    trace = selected("good,1000,440,800\nslip,1200,7500,1150\nlow,800,22,512")
    assert warned(trace) == ["catalogue_impossible", "catalogue_implausible"]
    assert "(slip)" in warnings_of(trace) and "(low)" in warnings_of(trace)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"fender": NO_CURVE | {"rated_energy": "44 kJ"}}, "E_cat_low"),
        ({"factors": {"angle": {"energy": 1.05, "reaction": 1}}}, "C_aE_direction"),
        ({"factors": {"angle": {"energy": 1, "reaction": 0.8}}}, "C_aR_direction"),
        ({"factors": {"velocity": {"energy": 1.2, "reaction": 1.1}}}, "C_vE_direction"),
        ({"factors": {"velocity": {"energy": 0.9, "reaction": 0.9}}}, "C_vR_direction"),
        ({"factors": {"temperature": {"energy": 1.08, "reaction": 1.08}}}, "C_tE_direction"),
        ({"factors": {"temperature": {"energy": 0.95, "reaction": 0.95}}}, "C_tR_direction"),
        ({"factors": {"ageing": {"energy": 1.05, "reaction": 1.05}}}, "C_gE_direction"),
        ({"factors": {"ageing": {"energy": 1, "reaction": 0.95}}}, "C_gR_direction"),
        ({"factors": {"angle": ANGLES | {"energy": [1, 1.04, 1.09]}}}, "C_aE_direction"),
        ({"factors": {"velocity": RATES | {"reaction": [1.17, 1.09, 1]}}}, "C_vR_direction"),
        ({"factors": {"velocity": TIMES | {"reaction": [1.13, 1.15, 1.2]}}}, "C_vR_direction"),
        ({"factors": {"ageing": AGES | {"reaction": [1, 0.94]}}, "service_life": "20 year"}, "C_gR_direction"),
        ({"factors": {"velocity": RATES | {"at": ["0.1 m/s", "10 m/s", "50 m/s"]}}}, "velocity_table_unit"),
        ({"factors": {"velocity": SPEEDS | {"deceleration_factor": 0.7}}}, "k_d"),
        ({"fender": {"tolerance": "0 %"}}, "epsilon_small"),
        ({"fender": {"tolerance": "0.1 %"}}, "epsilon_small"),
        ({"allowable_reaction": "1000 tf"}, "reaction_margin"),
    ],
)
def test_an_implausible_fender_input_gets_one_warning(keys, warning):
    assert warned(design(**keys)) == [warning]


def test_a_reversed_table_is_warned_of_with_what_the_right_order_gives():
    """At 5 °C it gives 1.15: R_s = 1.1 × 800 × 0.98 × 1.2 × 1.15 × 1.02 = 1,214 kN."""
    factors = {"temperature": WARMTH | {"reaction": [0.9, 1.0, 1.2]}}
    said = warnings_of(design(factors=factors, temperature=CLIMATE, allowable_reaction="1100 kN"))
    assert "at 1.15" in said and "1,214 kN" in said and "“Reaction” would then be NG" in said


def test_tables_may_fall_and_factors_be_in_per_cent():
    falling = {name: {key: rows[::-1] for key, rows in each.items()} for name, each in TABLES.items()}
    one, other = (numbers(factors=each, **FOR_TABLES) for each in (TABLES, falling))
    assert (one["a.E_s"], one["a.R_s"]) == pytest.approx((other["a.E_s"], other["a.R_s"]))
    assert numbers(factors={"angle": {"energy": "95 %", "reaction": 1}})["a.E_s"] == pytest.approx(440 * LOWER)


@pytest.mark.parametrize("rated", ["72 %", "720 mm"])
def test_a_table_by_compression_time_is_read_at_the_calculated_time(rated):
    """0.72 / (0.74 × 0.12) = 8.108 s, and 0.72 / (0.8 × 0.12) = 7.5 s."""
    keys = {"fender": NO_CURVE | {"rated_deflection": rated}, "ship": {"velocity": "0.12 m/s"}}
    found = numbers(factors={"velocity": TIMES}, **keys)
    assert (found["a.compression_time"], found["a.C_vR"]) == pytest.approx((8.108, 1.1489), rel=1e-4)
    stated = numbers(factors={"velocity": TIMES | {"deceleration_factor": 0.8}}, **keys)
    assert stated["a.compression_time"] == pytest.approx(7.5)


@pytest.mark.parametrize(
    ("mooring", "check"),
    [
        ({"deflection": "50 %", "steady_load": "600 kN"}, "Steady load"),  # A holds 800 × LOWER / 1.1 = 542 kN
        ({"deflection": "750 mm"}, "Deflection when moored"),  # A may deflect 700 mm
        ({"deflection": "500 mm", "allowable_deflection": "750 mm"}, "Allowable deflection"),
    ],
)
def test_a_selection_applies_the_moored_checks(mooring, check):
    trace = selected("A,1000,440,800\nB,1200,660,1000", mooring=mooring)
    assert (trace.values["berth.q.fender"].magnitude, trace.verdict) == ("B", "pass")
    assert check in table(trace, "rejected").rows[0][-1].en
    assert selected("A,1000,440,800", mooring=mooring).checks["berth.q.selection"].passed is False


@pytest.mark.parametrize(
    ("reaction", "limit", "suffix"), [(700.03, 770.01, "stepwise_only"), (700.06, 770.08, "full_precision_only")]
)
def test_stepwise_rounding_reports_a_selection_made_in_only_one_run(reaction, limit, suffix):
    """1.1 × 700.03 = 770.033 rounds down to within its limit, and 1.1 × 700.06 = 770.066 up to past it."""
    toml = f"""{HEADER}rounding = "stepwise"
        [berth.q]
        structure = "gravity"
        fender_spacing = "12 m"
        allowable_reaction = "{limit} kN"
        fender.catalogue = "m.csv"
        [berth.q.ships.a]
        type = "ferry"
        displacement = "9500 t"
        lpp = "130 m"
        beam = "21.6 m"
        draught = "5.6 m"
        velocity = "0.2 m/s"
        angle = "8 deg"
        parallel_ratio = 0.4"""
    ids = warned(run(toml, {"m.csv": f"{MODELS}A,1000,380,{reaction}"}))
    assert {f"fender_{suffix}", f"a.checks_{suffix}", "project.rounding"} <= set(ids)
    assert len(ids) == len(set(ids))
