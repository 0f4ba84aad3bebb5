"""Every row that is shipped from NILIM Technical Note 864. Each expected figure is transcribed from that paper."""

import csv
import math

import pytest

from calcreport.calcs.nilim.curves import COVERAGES, CURVES
from calcreport.calcs.nilim.past_designs import PAST_VELOCITIES, PastDesigns, past_velocities
from calcreport.calcs.nilim.ships import SHIP_TYPE, ShipSize, usual_measure
from calcreport.calcs.velocity.clauses.goodness_of_fit import AD_CRITICAL_1, AD_CRITICAL_5, KS_CRITICAL_1, KS_CRITICAL_5
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.variable import Variable
from tests.support import ROOT
from tests.support.velocity import refit_published_records, sample_numbers

# §4.3 and §4.5: the first equation's number, the exponent, and the coefficients at 50, 75, 90, 95, 98 and 99 %
EQUATIONS = {
    "container": (10, -0.280, (1.071, 1.558, 2.184, 2.672, 3.353, 3.900)),
    "cargo": (16, -0.260, (0.563, 0.800, 1.099, 1.328, 1.644, 1.895)),
    "bulk": (22, -0.048, (0.074, 0.119, 0.183, 0.237, 0.316, 0.384)),
    "tanker": (28, -0.616, (92.235, 138.360, 199.471, 248.160, 317.398, 373.833)),
    "ferry": (34, -0.114, (0.163, 0.216, 0.279, 0.325, 0.387, 0.434)),
    "car-carrier": (40, -0.167, (0.223, 0.312, 0.422, 0.505, 0.619, 0.709)),
    "all": (55, -0.102, (0.149, 0.222, 0.319, 0.395, 0.504, 0.592)),
}
# Table B-1: the number of records, the least and greatest size, β, ln α and ξ
TABLE_B1 = {
    "container": (220, 1_890, 111_000, -0.280, 0.069, 0.556),
    "cargo": (128, 1_904, 42_570, -0.260, -0.575, 0.522),
    "bulk": (138, 8_624, 327_180, -0.048, -2.608, 0.709),
    "tanker": (56, 95_636, 319_400, -0.616, 4.524, 0.602),
    "ferry": (71, 2_186, 7_367, -0.114, -1.816, 0.421),
    "car-carrier": (30, 7_559, 41_891, -0.167, -1.500, 0.497),
    "all": (673, 1_019, 327_180, -0.102, -1.905, 0.594),
}
# The text gives none for car carriers.
RANGES_IN_THE_TEXT = {
    "container": (2_000, 111_000),
    "cargo": (2_000, 43_000),
    "bulk": (9_000, 327_000),
    "tanker": (96_000, 319_000),
    "ferry": (2_000, 7_000),
    "all": (1_000, 327_000),
}
# §3.2 to §3.7: each class of size, with the least and greatest design velocity in cm/s
PAST_DESIGNS = {
    "container": [(30_000, 70_000, 10, 15), (70_000, 140_000, 10, 10)],
    "cargo": [(0, 5_000, 10, 30), (5_000, 35_000, 10, 15), (35_000, 55_000, 10, 10)],
    "bulk": [(0, 150_000, 5, 15), (150_000, 350_000, 5, 12)],
    "tanker": [(0, 500_000, 5, 20)],
    "lng": [(90_000, 125_000, 10, 15), (125_000, math.inf, 15, 15)],
    "ferry": [(0, 10_000, 15, 30)],
}
# Table 10, but for the car carriers' DT, which takes another GT. Table 9 counts bulk carriers as cargo ships.
TABLE_10 = {
    "cargo": ["GT = 0.529 DWT", "DT = 1.139 DWT"],
    "bulk": ["GT = 0.529 DWT", "DT = 1.139 DWT"],
    "container": ["GT = 0.882 DWT", "DT = 1.344 DWT"],
    "tanker": ["GT = 0.535 DWT", "DT = 1.138 DWT"],
    "car-carrier": ["GT = 1.241 DWT"],
    "lng": ["GT = 1.370 DWT", "DT = 1.015 GT"],
    "ferry": ["GT = 2.146 DWT", "DT = 1.052 GT"],
}


def velocity(key, size, coverage):
    sheet = Sheet(Ledger(), "velocity.s", BLANK)
    X = sheet.given(Variable("X", BLANK).constant(str(size), DEFINITION))
    P = sheet.given(Variable("P", BLANK, "%").constant(str(coverage), DEFINITION))
    return CURVES[key].record_velocity(sheet, X, P, "V", BLANK)


def test_nothing_is_shipped_that_is_not_tested_here():
    assert CURVES.keys() == EQUATIONS.keys() == TABLE_B1.keys()
    assert PAST_VELOCITIES.keys() == PAST_DESIGNS.keys()
    converted = {each for each in SHIP_TYPE.words if ShipSize(each, {"DWT": 1}).measured_in("GT")}
    assert converted == TABLE_10.keys()
    assert ShipSize("car-carrier", {"GT": 1}).measured_in("DT") is None


@pytest.mark.parametrize("key", EQUATIONS)
def test_each_printed_curve_matches_the_paper_and_cites_its_equation(key):
    first, exponent, coefficients = EQUATIONS[key]
    size = TABLE_B1[key][2]
    for number, (coverage, a) in enumerate(zip((50, 75, 90, 95, 98, 99), coefficients, strict=True), first):
        found = velocity(key, size, coverage)
        assert (found.number, CURVES[key].velocity_at(coverage, size)) == pytest.approx(
            (a * size**exponent,) * 2, rel=1e-12
        )
        assert f"({number})" in found.source.label.en


@pytest.mark.parametrize("key", TABLE_B1)
def test_velocities_between_the_printed_curves_follow_table_b1(key):
    """By eq. (8). 84.1345 % is one standard deviation above the line."""
    records, least, greatest, beta, ln_alpha, xi = TABLE_B1[key]
    for size, coverage, S in ((least, 84.1344746, 1), (greatest, 84.1344746, 1), (least, 15.8655254, -1)):
        assert velocity(key, size, coverage).number == pytest.approx(math.exp(ln_alpha + S * xi) * size**beta)
    assert CURVES[key].records == records


@pytest.mark.parametrize("key", TABLE_B1)
def test_a_range_of_sizes_is_the_wider_of_table_b1_and_the_text(key):
    ends = (*TABLE_B1[key][1:3], *RANGES_IN_THE_TEXT.get(key, ()))
    assert CURVES[key].sizes == (min(ends), max(ends))


def test_table_9_gives_each_type_its_measure():
    by_deadweight, by_gross = ("container", "cargo", "bulk", "tanker"), ("lng", "ferry", "car-carrier")
    assert [usual_measure(each) for each in (*by_deadweight, *by_gross)] == ["DWT"] * 4 + ["GT"] * 3
    assert CURVES["all"].measure == "DWT"


@pytest.mark.parametrize(("ship_type", "row"), [(key, row) for key, rows in TABLE_10.items() for row in rows])
def test_sizes_convert_by_table_10_in_both_directions(ship_type, row):
    result, _, coefficient, operand = row.split()
    assert ShipSize(ship_type, {operand: 1000}).measured_in(result) == pytest.approx(1000 * float(coefficient))
    assert ShipSize(ship_type, {result: 1000}).measured_in(operand) == pytest.approx(1000 / float(coefficient))


@pytest.mark.parametrize("ship_type", PAST_DESIGNS)
def test_past_design_velocities_hold_just_inside_each_class_and_not_outside(ship_type):
    rows = PAST_DESIGNS[ship_type]
    for low, high, *printed in rows:
        for size in (low + 1, min(high, 1e9) - 1):
            found = past_velocities(ship_type, size)
            assert [100 * found.least, 100 * found.greatest] == pytest.approx(printed)
    outside = [size for size in (rows[0][0] - 1, rows[-1][1] + 1) if size < math.inf]
    assert not any(past_velocities(ship_type, size) for size in outside)


def test_past_ferries_are_under_10000_gt():
    assert past_velocities("ferry", 10_000) is None


@pytest.mark.parametrize(
    ("ship_type", "clause", "designs", "at_measured_berths"),
    [
        ("container", "3.2", 28, ""),
        ("cargo", "3.3", 63, ""),
        ("bulk", "3.4", 58, "0.10 to 0.15 m/s"),
        ("tanker", "3.5", 58, "0.10 to 0.15 m/s"),
        ("lng", "3.6", 21, "0.15 m/s"),
        ("ferry", "3.7", 7, ""),
    ],
)
def test_the_comparison_cites_the_number_of_designs_in_tables_11_to_16(ship_type, clause, designs, at_measured_berths):
    said = PastDesigns(ShipSize(ship_type, {})).describe(None).plain("en")
    assert f"among the {designs} collected" in said
    assert f"§{clause}." in said
    assert said.partition("were designed for ")[2].removesuffix(".") == at_measured_berths


def test_the_factors_for_the_coverages_match_table_18():
    found = [sample_numbers("ferry")[f"coverage_{each}.S"] for each in COVERAGES]
    assert found == pytest.approx([0.000, 0.674, 1.282, 1.645, 2.054, 2.326], abs=0.0005)


@pytest.mark.parametrize(("classes", "printed"), [(5, (13.28, 9.49)), (6, (15.09, 11.07)), (7, (16.81, 12.59))])
def test_the_critical_values_of_chi_square_match_table_23(classes, printed):
    found = refit_published_records("bulk", f"classes = {classes}")
    assert (found["chi2_1"], found["chi2_5"]) == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("n", "printed"),
    [
        (220, (0.110, 0.092, 1.030, 0.749)),
        (128, (0.144, 0.120, 1.027, 0.747)),
        (138, (0.139, 0.116, 1.027, 0.747)),
        (56, (0.218, 0.182, 1.016, 0.741)),
        (71, (0.193, 0.161, 1.020, 0.743)),
        (30, (0.298, 0.248, 0.999, 0.731)),
    ],
)
def test_the_critical_values_of_k_s_and_a_d_match_tables_24_and_25(n, printed):
    found = [evaluate(each.tree, {"n": n}) for each in (KS_CRITICAL_1, KS_CRITICAL_5, AD_CRITICAL_1, AD_CRITICAL_5)]
    assert found == pytest.approx(printed, abs=0.0005)


@pytest.mark.parametrize(
    ("ship_type", "measure", "legible", "sizes", "velocities"),
    [
        ("container", "dwt", 132, 1_062_089_814, 1_247_762),
        ("cargo", "dwt", 128, 127_359_304, 437_655),
        ("bulk", "dwt", 138, 1_864_811_661, 458_150),
        ("tanker", "dwt", 20, 30_673_856, 15_710),
        ("lng", "gt", 30, 50_978_880, 18_034),
        ("ferry", "gt", 71, 11_386_245, 173_440),
        ("car-carrier", "gt", 30, 10_529_510, 19_185),
    ],
)
def test_the_shipped_records_match_the_sums_of_appendix_a(ship_type, measure, legible, sizes, velocities):
    """The sums were taken from the paper's text, over the records whose velocity is legible.

    Each size, and each velocity in mm/s, is multiplied by its record's number, so that a changed or moved row shows.
    """
    with (ROOT / "calcreport/calcs/nilim/measurements.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["ship_type"] == ship_type]
    assert len(rows) == legible
    assert sum(int(row["no"]) * int(row[measure]) for row in rows) == sizes
    assert sum(int(row["no"]) * round(10 * float(row["velocity [cm/s]"])) for row in rows) == velocities
