"""The design of rubber elements. Expected values are from Haruta (1955), or worked by hand."""

import pytest

from calcreport.trace.blocks import Figure, Table
from calcreport.trace.conditions import Assumption
from tests.support import HEADER, numbers_of, refusal_of, run, sample, warnings_of

ID = "rubber_elements.r"
SPECIMEN = 'specimen = { stiffness = "2000 kN/m", length = "40 cm" }'
RECORDS = "load [kN],a [mm],b [mm],both [mm],back [mm]\n0,0,0,0,0\n10,20,10,40,60\n30,30,30,80,80\n"
CURVES = """
[rubber_elements.r.tests]
records = "tests.csv"
curves.both = { loading = "both", unloading = "back", stack_of = ["a", "b"] }
curves.a = { loading = "a" }
curves.b = { loading = "b" }
"""


def elements(keys=SPECIMEN, inner="20 cm", tests="", records=RECORDS):
    """K = 10,000 kN/m and y_0 = 0.12 m, so one element takes 72 kJ. The ships bring 100, 320 and 120 kJ."""
    project = f"""{HEADER}[rubber_elements.r]
outer_diameter = "60 cm"
inner_diameter = "{inner}"
length = "2 m"
{keys}
conditions.light = {{ displacement = "5000 t", velocity = "0.2 m/s" }}
conditions.fast = {{ displacement = "4000 t", velocity = "0.4 m/s", name = "Fast" }}
conditions.heavy = {{ displacement = "24000 t", velocity = "0.1 m/s" }}
{tests}"""
    return run(project, {"tests.csv": records})


def assert_found(trace, scope="", **expected):
    found = numbers_of(trace, ID + scope)
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("key", "printed", "unit", "tolerance"),
    [
        ("laden.V_b", 0.16, "m/s", 0.005 / 0.16),
        ("ballast.V_b", 0.30, "m/s", 0.005 / 0.30),
        ("laden.E", 28.8, "tf*m", 0.03),  # the paper rounds the velocities first
        ("ballast.E", 41.3, "tf*m", 0.03),
        ("E", 35.0, "tf*m", 0.005),
        ("K", 1600, "tf/m", 0.005),
        ("P", 144, "tf", 0.005),
        ("w", 6.48, "tf*m", 0.005),
        ("n_required", 5.4, "", 0.005),
        ("n", 6, "", 0),
        ("R_required", 780, "tf", 0.005),
    ],
)
def test_the_sample_reproduces_the_papers_figures(key, printed, unit, tolerance):
    found = sample("yokoshima-1955").values[f"rubber_elements.dolphin.{key}"]
    assert found.to(unit) == pytest.approx(printed, rel=tolerance)


def test_the_design_is_for_the_greatest_energy():
    trace = elements()
    assert_found(trace, E=320, K=10_000, y_0=0.12, P=1200, w=72, n_required=4.44444, n=5, R_required=5333.33)
    assert_found(trace, R=5656.85, R_upper=5932.96, y=0.113137)
    assert (trace.verdict, warnings_of(trace)) == ("none", "")
    assert f"{ID}.energy" in trace.values[f"{ID}.E"].operand_ids


def test_the_number_is_a_multiple_of_the_fenders():
    assert_found(elements(f"{SPECIMEN}\nfenders = 4"), n=8)


def test_designing_for_the_mean_shows_the_worst_condition():
    """Three elements meet 320 kJ with √(2 × 320 × 30,000) = 4,382 kN."""
    trace = elements(f'{SPECIMEN}\nenergy = "mean"')
    assert_found(trace, E=180, n=3)
    assert_found(trace, ".fast", R=4381.78, y=0.146059, n_required=4.44444, n=5)
    assert f"{ID}.fast.E: The design is for the mean energy, 180.0 kJ" in warnings_of(trace)
    assert Assumption(f"{ID}.fast.E", ">=", f"{ID}.heavy.E") in trace.assumptions
    assert {f"{ID}.light.E", f"{ID}.energy"} <= set(trace.values[f"{ID}.fast.R"].operand_ids)


@pytest.mark.parametrize(("count", "verdict"), [(3, "fail"), (4, "pass"), (5, "pass")])
def test_a_stated_count_passes_only_if_it_absorbs_the_energy(count, verdict):
    """One element takes 16,000 × 0.1² / 2 = 80 kJ, so four just take the 320."""
    trace = elements(f'stiffness = "16000 kN/m"\ncompression_limit = "25 %"\ncount = {count}')
    assert (trace.verdict, trace.checks[f"{ID}.energy"].ratio) == (verdict, pytest.approx(4 / count))


def test_measured_energies_are_the_areas_under_the_curves():
    """Trapezoids in kN·mm: 5 × 40 + 20 × 40 on loading, 5 × 60 + 20 × 20 on unloading, 5 × 30 + 20 × 30 summed."""
    trace = elements(tests=CURVES)
    assert_found(trace, ".tests.both", E=1, E_returned=0.7, hysteresis=30, E_series=0.75, series_ratio=0.75)
    assert numbers_of(trace, f"{ID}.tests.a") == pytest.approx({"E": 0.3})
    assert "60 mm at the greatest load, against 80 mm" in trace.values[f"{ID}.tests.both.E_series"].origin.method.en
    assert trace.series[f"{ID}.tests.both.summed"].operand_ids == (f"{ID}.tests.a.loading", f"{ID}.tests.b.loading")
    table = [each for each in trace.chapters[0].blocks if isinstance(each, Table)][-1]
    assert [float(cell.figure) for cell in table.rows[1]] == [10, 40, 60, 20, 10]
    assert warnings_of(trace) == ""


@pytest.mark.parametrize(("loading", "unloading", "is_warned"), [("back", "both", True), ("both", "both", False)])
def test_more_energy_returned_than_absorbed_is_warned_of(loading, unloading, is_warned):
    curves = CURVES.replace('"both", unloading = "back"', f'"{loading}", unloading = "{unloading}"')
    assert ("More energy returns" in warnings_of(elements(tests=curves))) == is_warned


def test_two_rows_make_a_curve_and_a_compression_may_stand_still():
    rows = "load [kN],a [mm],b [mm],both [mm],back [mm]\n0,0,0,0,0\n10,20,10,40,40\n"
    for records in (rows, rows + "30,20,10,40,40\n"):
        assert_found(elements(tests=CURVES, records=records), ".tests.a", E=0.1)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"inner": "600 mm"}, "inner_diameter: The inner diameter, 0.6"),
        ({"keys": ""}, "specimen is missing"),
        ({"keys": f'{SPECIMEN}\nstiffness = "1 kN/m"'}, "Give either specimen or stiffness"),
        ({"tests": CURVES.replace('"back"', '"bak"')}, "no column “bak”"),
        ({"tests": CURVES.replace('"b"]', '"bb"]')}, "Did you mean b?"),
        ({"tests": CURVES, "records": RECORDS + "30,31,31,81,81"}, "must rise"),
        ({"tests": CURVES, "records": RECORDS + "40,29,31,81,81"}, "tests.csv:5: a [mm]: The compression falls"),
        ({"tests": CURVES, "records": "load [kN],a [mm]\n0,1\n1,1"}, "never changes"),
        ({"tests": CURVES, "records": "load [kN],a [mm]\n0,1"}, "at least two rows"),
        ({"tests": CURVES, "records": "a,b\n0,1"}, "No header row"),
    ],
)
def test_bad_dimensions_stiffness_or_records_are_refused(inputs, cause):
    assert cause in refusal_of(elements, **inputs)


def test_problems_in_the_records_and_the_project_are_reported_together():
    said = refusal_of(elements, inner="20 kN", tests=CURVES, records=RECORDS + "40,29,31,81,81")
    assert "wanted a length" in said and "The compression falls" in said


def test_the_comparison_names_each_condition_once():
    trace = elements(
        f'{SPECIMEN}\ncomparison = {{ source = "X", values = {{ "fast.V_b" = "1 m/s", "fast.E" = "1 kJ" }} }}'
    )
    titles = [row[0].en for row in trace.chapters[0].blocks[-1].rows]
    assert titles == ["Berthing velocity (Fast)", "Energy of the ship (Fast)"]


def test_a_single_condition_is_the_design_energy():
    shape = 'outer_diameter = "60 cm"\ninner_diameter = "20 cm"\nlength = "2 m"'
    ship = 'conditions.only = { displacement = "5000 t", velocity = "0.2 m/s" }'
    E = run(f"{HEADER}[{ID}]\n{shape}\n{SPECIMEN}\n{ship}").values[f"{ID}.E"]
    assert (E.number, E.origin.expression) == (pytest.approx(100), "E_1")


def test_the_figures_draw_the_stiffness_installed_and_the_summed_curve():
    """Five elements of 10,000 kN/m give 6,000 kN at the safe 120 mm."""
    figures = [each for each in elements(tests=CURVES).chapters[0].blocks if isinstance(each, Figure)]
    design, stacked = (each.panels[0].series for each in figures[1:3])  # after the flow
    assert design[1].points[-1] == pytest.approx((120, 6000))
    assert stacked[-1].points == ((0, 0), (30, 10), (60, 30))


def test_fenders_share_the_reaction_and_the_travel_includes_the_bore():
    """320 kJ needs 4.44 elements, so 6 on two fenders: R = √(2 × 320 × 60,000) kN, and the bore is 0.2 m."""
    assert_found(elements(SPECIMEN + "\nfenders = 2"), R_fender=3098.39, y_total=0.303280)
    assert "R_fender" not in numbers_of(elements(), ID)


@pytest.mark.parametrize("count", [6, 7])
def test_a_count_that_the_fenders_cannot_share_equally_is_warned_of(count):
    assert ("divide equally" in warnings_of(elements(f"{SPECIMEN}\nfenders = 2\ncount = {count}"))) == (count == 7)
