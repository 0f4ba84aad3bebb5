"""Expected values are from the tables of NILIM Technical Note 864, or from SciPy's own routines."""

import io
import math
import re

import numpy as np
import openpyxl
import pytest
from scipy import stats

from calcreport import InputError
from calcreport.calcs.velocity.clauses.goodness_of_fit import FitTest, decide_log_normal
from calcreport.calcs.velocity.inputs.columns import LAYOUT
from calcreport.common.errors import Place
from calcreport.common.text import BLANK
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.long_columns import LongColumns
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Variable
from tests.support import HEADER, numbers_of, refusal_of, run, sample, warnings_of
from tests.support.velocity import (
    HEADING,
    ROWS,
    SIZES,
    SPEEDS,
    refit_published_records,
    run_study,
    sample_numbers,
    study_numbers,
)


@pytest.mark.parametrize(
    ("name", "printed", "tolerance"),
    [
        # β, R², ξ from table B-1; mean and deviation of V*, and σ_ln from table 19; D from table 24
        ("ferry", (-0.114, 0.011, 0.421, 1.091, 0.480, 0.415, 0.087), 0.0005),
        ("bulk", (-0.048, 0.001, 0.709, 1.245, 0.781, 0.704, 0.112), 0.0006),
        # The appendix rounds the records of these two, which were read from graphs.
        ("cargo", (-0.260, 0.096, 0.522, 1.132, 0.553, 0.518, 0.051), 0.004),
        ("car_carrier", (-0.167, 0.018, 0.497, 1.126, 0.584, 0.480, 0.098), 0.005),
    ],
)
def test_the_regression_and_statistics_match_tables_b1_19_and_24(name, printed, tolerance):
    found = [sample_numbers(name)[key] for key in ("beta", "R2", "xi", "V_star_mean", "V_star_sd", "sigma_ln", "D")]
    assert found == pytest.approx(printed, abs=tolerance)


def test_the_fitted_ferry_curves_match_equations_34_to_39():
    found = [sample_numbers("ferry")[f"coverage_{coverage}.a_P"] for coverage in (50, 75, 90, 95, 98, 99)]
    assert found == pytest.approx([0.163, 0.216, 0.279, 0.325, 0.387, 0.434], abs=0.0005)


@pytest.mark.parametrize(("name", "printed"), [("ferry", (24.65, 13.28, 9.49)), ("bulk", (11.40, 16.81, 12.59))])
def test_the_chi_square_test_matches_table_23(name, printed):
    assert [sample_numbers(name)[key] for key in ("chi2", "chi2_1", "chi2_5")] == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("name", "A_star", "critical"),
    [
        ("ferry", 0.499, (0.193, 0.161, 1.020, 0.743)),
        ("bulk", 1.851, (0.139, 0.116, 1.027, 0.747)),
        ("car_carrier", 0.168, (0.298, 0.248, 0.999, 0.731)),
    ],
)
def test_the_a_d_statistic_and_critical_values_match_tables_24_and_25(name, A_star, critical):
    assert sample_numbers(name)["A_star"] == pytest.approx(
        A_star, abs={"ferry": 0.0005, "bulk": 0.004, "car_carrier": 0.007}[name]
    )
    assert [sample_numbers(name)[key] for key in ("D_1", "D_5", "C_1", "C_5")] == pytest.approx(critical, abs=0.0005)


@pytest.mark.parametrize(("study", "printed"), [("ferry", (0.020, 0.170, 0.070)), ("lng", (0.024, 0.062, 0.038))])
def test_the_measured_velocities_are_described_as_in_table_b1(study, printed):
    values = sample("nilim-velocity").values
    found = [values[f"velocity.{study}.records.V_{each}"].number for each in ("min", "max", "mean")]
    assert found == pytest.approx(printed, abs=0.0005)


def test_bands_at_the_papers_own_boundary_match_table_20():
    found = refit_published_records("car-carrier", "bands = [18000]")
    assert (found["band_1.n"], found["band_2.n"]) == (16, 14)
    assert (found["band_1.V_star_mean"], found["band_2.V_star_mean"]) == pytest.approx((1.152, 1.096), abs=0.005)


def test_the_default_number_of_classes_is_that_of_the_paper():
    assert [refit_published_records(name)["classes"] for name in ("ferry", "bulk")] == [5, 7]


@pytest.mark.parametrize(
    ("mean", "deviation", "printed"),
    [
        (46.1, 28.5, (81.1, 99.8, 125.9, 146.6)),
        (34.0, 27.0, (65.1, 84.1, 112.0, 135.2)),
        (80.8, 43.2, (135.0, 162.3, 199.1, 227.8)),
        (78.5, 34.8, (122.9, 143.6, 170.5, 191.1)),
        (91.3, 42.1, (145.0, 170.2, 203.6, 229.0)),
        (50, 30, (87.0, 106.7, 133.7, 155.2)),
        (80, 40, (130.7, 155.3, 188.2, 213.7)),
    ],
)
def test_velocities_from_a_mean_and_deviation_match_tables_6_and_7(mean, deviation, printed):
    trace = run(f'{HEADER}[velocity.s]\nmean = "{mean} mm/s"\nstandard_deviation = "{deviation} mm/s"')
    found = [trace.values[f"velocity.s.coverage_{coverage}.V_P"].to("mm/s") for coverage in (90, 95, 98, 99)]
    assert found == pytest.approx(printed, rel=0.007)


def test_one_size_gets_no_regression_and_no_papers_chi_square():
    found = sample_numbers("lng")
    assert found["mu_v"] == pytest.approx(-3.316, abs=0.0005)  # table B-1
    assert not {"beta", "chi2"} & set(found)


def test_the_regression_k_s_statistic_and_weibull_match_scipy():
    found, line = study_numbers(), stats.linregress(np.log(SIZES), np.log(SPEEDS / 100))
    residuals = np.log(SPEEDS / 100) - line.intercept - line.slope * np.log(SIZES)
    assert (found["beta"], found["R2"]) == pytest.approx((line.slope, line.rvalue**2))
    assert found["D_exact"] == pytest.approx(stats.kstest(residuals, stats.norm(0, residuals.std()).cdf).statistic)
    shape, _, scale = stats.weibull_min.fit(np.exp(residuals), floc=0)
    assert (found["weibull.shape"], found["weibull.scale"]) == pytest.approx((shape, scale), rel=1e-4)


def test_the_confidence_interval_covers_the_truth_95_times_in_100():
    """The limits' factors on ξ, tried on 20,000 simulated studies of the same sizes."""
    found, x = study_numbers(), np.log(SIZES)
    noise = np.random.default_rng(1).normal(size=(40, 20_000))
    slope, intercept = np.polyfit(x, noise, 1)
    scatter = np.sqrt(((noise - intercept - np.outer(x, slope)) ** 2).sum(axis=0) / 38)
    for side, below in (("lower", 0.975), ("upper", 0.025)):
        factor = math.log(found[f"V_P_{side}"] / found["V_P"]) / found["xi"] + found["S"]
        limits = intercept + slope * math.log(20000) + factor * scatter
        assert np.mean(limits < found["S"]) == pytest.approx(below, abs=0.004)


def test_the_larger_of_two_velocities_counts():
    rows = [
        f"{size},{speed},{speed / 2}" if size % 2 else f"{size},,{speed}"
        for size, speed in zip(SIZES, SPEEDS, strict=True)
    ]
    assert study_numbers(rows, "載貨重量トン数,初期接触(cm/s),着岸(cm/s)")["V_P"] == study_numbers()["V_P"]


def test_sizes_in_another_measure_are_converted_by_table_10():
    rows = [
        f"cargo,{size},,{speed}" if size % 3 else f"貨物船,,{size * 0.529},{speed}"
        for size, speed in zip(SIZES, SPEEDS, strict=True)
    ]
    assert study_numbers(rows, "ship_type,dwt,gt,velocity [cm/s]")["V_P"] == pytest.approx(study_numbers()["V_P"])


def test_a_workbook_with_unusual_headings_is_read_once_its_columns_are_named():
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["Log"], [], ["Ship", "Vb"], *zip(SIZES.tolist(), SPEEDS.tolist(), strict=True)):
        workbook.active.append(row)
    workbook.save(content)
    keys = 'design_size = 20000\ncolumns = { size = "Ship", velocity = "Vb", velocity_unit = "cm/s" }'
    assert study_numbers(keys=keys, content=content.getvalue())["V_P"] == study_numbers()["V_P"]


def test_unusable_rows_are_listed_by_line():
    trace = run_study([*ROWS, "9000,", "9000,fast", ",5", *ROWS[:1], "9000,-3"])
    assert trace.values["velocity.s.n"].number == 41
    assert "lines 42–44, 46" in warnings_of(trace)


def test_too_few_records_are_refused_or_warned_of():
    assert "At least 10 are needed" in refusal_of(run_study, ROWS[:9])
    assert study_numbers(ROWS[:10], keys="")["n"] == 10
    assert "At least 30 are advised" in warnings_of(run_study(ROWS[:29]))
    assert "has no unit" in refusal_of(run_study, heading="dwt,velocity")


def test_records_and_keys_that_allow_no_study_are_refused_with_the_cause():
    assert "no scatter" in refusal_of(run_study, [f"{size},5" for size in SIZES])
    assert "outside the curve's range" in refusal_of(run_study, keys="design_size = 90000")
    typed = [f"{row},ferry" for row in ROWS], HEADING + ",ship_type"
    assert "Did you mean ferry?" in refusal_of(run_study, *typed, 'filter = { ship_type = "fery" }')
    assert "no column “kind”" in refusal_of(run_study, *typed, 'filter = { kind = "ferry" }')
    assert "either records or mean" in refusal_of(run_study, keys='mean = "5 cm/s"')


def test_over_500_records_are_summarised():
    trace = run_study(ROWS * 13)
    assert len(trace.chapters[0].appendix[0].rows) == 20
    two_smallest = SPEEDS[np.argsort(SIZES)[:2]] / 100
    first_row = [trace.series[f"velocity.s.summary.{key}"].numbers[0] for key in ("X_min", "n", "V_mean", "V_max")]
    assert first_row == pytest.approx([SIZES.min(), 26, two_smallest.mean(), two_smallest.max()])


QUAY = f"""{HEADER}[berth.quay]
structure = "gravity"
fender_spacing = "10 m"
[berth.quay.ships.cargo]
type = "cargo"
dwt = 14000
angle = "5 deg"
parallel_ratio = 0.5
displacement = "11390 t"
lpp = "125 m"
beam = "20 m"
draught = "7 m"
velocity = {{ coverage = "95 %", study = "s" }}
"""


def test_a_ship_takes_its_velocity_from_a_study_later_in_the_file():
    trace = run(QUAY + '[velocity.s]\nrecords = "r.csv"\ndesign_size = 14000', {"r.csv": "\n".join([HEADING, *ROWS])})
    assert trace.values["berth.quay.cargo.V_b"].number == trace.values["velocity.s.V_P"].number
    assert "no calculation “velocity.s”" in refusal_of(run, QUAY)


def test_a_study_by_displacement_serves_a_ship_and_is_compared_by_table_10():
    rows = [f"{size / 4},{speed}" for size, speed in zip(SIZES, SPEEDS, strict=True)]
    later = '[velocity.s]\nrecords = "r.csv"\ntype = "cargo"\ndesign_size = "11390 t"'
    trace = run(QUAY + later, {"r.csv": "\n".join(["排水量(t),接岸速度(cm/s)", *rows])})
    found = numbers_of(trace, "velocity.s")
    assert trace.values["berth.quay.cargo.V_b"].number == pytest.approx(found["V_P"])
    assert found["published.V_pub"] == pytest.approx(1.328 * 10000**-0.260)  # (19)
    assert found["ratio_to_published"] == pytest.approx(found["V_P"] / (1.328 * 10000**-0.260))


def test_records_of_another_type_than_that_stated_get_a_warning():
    rows = [f"{row},{'bulk' if index < 7 else 'cargo'}" for index, row in enumerate(ROWS)]
    assert "7 of the records used are not of the type" in warnings_of(
        run_study(rows, HEADING + ",ship_type", 'type = "cargo"')
    )
    assert "type stated" not in warnings_of(run_study(keys='type = "cargo"'))


def test_a_design_size_in_another_measure_is_refused():
    assert study_numbers(keys='design_size = "20,000 DWT"')["X"] == 20000
    for typed in ("20000 GT", "２万総トン"):
        assert "is in GT, but the records' sizes are in DWT" in refusal_of(run_study, keys=f'design_size = "{typed}"')


def test_keys_that_the_records_contradict_are_refused_or_warned_of():
    assert "contradicts" in refusal_of(run_study, keys='columns = { velocity_unit = "m/s" }')
    assert study_numbers(keys='columns = { velocity_unit = "cm/sec" }')["n"] == 40
    assert "boundary 100 is outside" in warnings_of(run_study(keys="bands = [100]"))


def test_sizes_that_hardly_vary_are_refused():
    rows = [f"{5000 + (index == 0)},{speed}" for index, speed in enumerate(SPEEDS)]
    assert "hardly vary" in refusal_of(run_study, rows, keys="design_size = 5000")


def test_the_distribution_and_the_exact_chi_square_match_scipy():
    trace, line = run_study(), stats.linregress(np.log(SIZES), np.log(SPEEDS / 100))
    found, V_star = numbers_of(trace, "velocity.s"), SPEEDS / 100 / np.exp(line.intercept) / SIZES**line.slope
    log_normal = stats.lognorm(np.log(V_star).std())
    assert (found["mu_LN"], found["m_LN"]) == pytest.approx((log_normal.mean(), log_normal.median()))
    assert found["COV"] == pytest.approx(stats.variation(V_star))
    assert found["log_normal.log_likelihood"] == pytest.approx(log_normal.logpdf(V_star).sum())
    assert found["normal.log_likelihood"] == pytest.approx(stats.norm(*stats.norm.fit(V_star)).logpdf(V_star).sum())
    edges = [0, 0.5, 1, 1.5, 2, np.inf]
    chi2 = stats.chisquare(np.histogram(V_star, edges)[0], 40 * np.diff(log_normal.cdf(edges))).statistic
    assert (found["chi2_exact"], found["chi2_exact_5"]) == pytest.approx((chi2, stats.chi2.isf(0.05, 2)))
    assert trace.series["velocity.s.cumulative"].numbers[4] == pytest.approx(100 * np.mean(V_star < 1))


def test_one_size_has_the_textbook_tolerance_limits():
    found, logs = study_numbers([f"9000,{speed}" for speed in SPEEDS], keys=""), np.log(SPEEDS / 100)
    factors = stats.nct.ppf([0.025, 0.975], 39, stats.norm.ppf(0.95) * math.sqrt(40)) / math.sqrt(40)
    assert [found["V_P_lower"], found["V_P_upper"]] == pytest.approx(np.exp(logs.mean() + factors * logs.std(ddof=1)))


def test_default_bands_hold_equal_counts_and_a_ship_on_a_boundary_is_above_it():
    rows = [f"{1000 + 100 * index},{SPEEDS[index % 40]}" for index in range(150)]
    assert [study_numbers(rows, keys="")[f"band_{band}.n"] for band in (1, 2, 3)] == [50, 50, 50]
    assert study_numbers(rows, keys="bands = [1500, 1200]")["band_1.n"] == 2


@pytest.mark.parametrize(
    ("statistics", "word", "is_warned"),
    [
        # The paper's χ², the exact χ², the paper's K-S, and A-D, each against a critical value of 1 (§4.4 (3)).
        ("0000", "holds", False),
        ("1000", "holds", False),
        ("0010", "partly", False),
        ("1100", "partly", True),
        ("1011", "rejected", True),
    ],
)
def test_the_log_normal_stands_unless_all_the_papers_tests_reject_it(statistics, word, is_warned):
    sheet = Sheet(Ledger(), "velocity.s", BLANK)
    critical, *values = (
        sheet.given(Variable(f"x_{index}", BLANK).default(digit, BLANK)) for index, digit in enumerate("1" + statistics)
    )
    forms = (True, False), (False, True), (True, False), (True, True)
    tests = [FitTest(BLANK, value, critical, critical, *form) for value, form in zip(values, forms, strict=True)]
    assert (decide_log_normal(sheet, tests, tests[0]).magnitude, bool(sheet.ledger.warnings)) == (word, is_warned)


def test_errors_of_the_records_and_of_the_keys_are_reported_together():
    message = refusal_of(run_study, heading="dwt,remark", keys="coverage = 95")
    assert "A column is missing: velocity" in message
    assert "coverage" in message.replace("No header row", "")


def test_keys_of_records_are_unused_with_a_mean():
    trace = run(f'{HEADER}[velocity.s]\nmean = "5 cm/s"\nstandard_deviation = "2 cm/s"\nclasses = 6')
    assert "velocity.s.classes: Given, but not used" in warnings_of(trace)


def test_rows_beyond_the_limits_are_refused(monkeypatch):
    monkeypatch.setattr("calcreport.inputs.data.velocity_records.MOST_ROWS", 45)
    monkeypatch.setattr("calcreport.inputs.data.long_columns.MOST_IRREGULAR", 3)
    assert study_numbers(["DWT,cm/s", *ROWS, *["9000,fast"] * 5])["n"] == 40
    assert "at most 45 rows" in refusal_of(run_study, [*ROWS, *ROWS[:6]])
    assert "r.csv:45: velocity [cm/s]: Over 3 different" in refusal_of(
        run_study, [*ROWS, *(f"9000,x{i}" for i in range(4))]
    )


@pytest.mark.parametrize("others", [("1;2", "3;4"), ("1.5;2.5", "3;4"), ("1,5;2,5", "3;4"), ("1,5;2.5", "3;4")])
def test_the_quick_reader_of_long_columns_agrees_with_the_full_reader(others):
    cells = (
        "7 0 007 1.5 1,5 1.234 1,234 12,345 123.456 0,123 0.123 1,234.5 1.234,5 1,23,456 1,234,567 １２，３４５ -3 1e3"
    )
    rows = [
        f"{cell}{unit};{cell}{unit}"
        for cell in cells.split()
        for unit in ("", " DWT", "GT", " m/s", "mm/s", "k", "トン")
    ]
    # A cell with a decimal comma changes how its table is read, so a table has either all of them or none.
    kept = rows if "," in others[0] else [row for row in rows if not re.match(r"(1,5|0,123|1\.234,5);", row)]
    content = "\n".join(["dwt;velocity [cm/s]", *others, *kept]).encode()
    table = open_table(DataFile("r.csv", content, Place("p")), ["dwt"], ["velocity"])
    for column, variable in zip(table.columns, (LAYOUT.sizes["DWT"], LAYOUT.velocity), strict=True):
        quick, full = LongColumns(table).reader(column, variable), table.reader(column, variable)
        for row in table.rows:
            try:
                expected = pytest.approx(full(row).magnitude, rel=1e-13)
            except InputError as error:
                expected = error.problems[0].message
            assert quick(row) == expected, row


def test_the_confidence_limits_about_a_line_match_scipy():
    x, v, at = np.log(SIZES), np.log(SPEEDS / 100), math.log(20000)
    line = stats.linregress(x, v)
    scatter = math.sqrt(((v - line.intercept - line.slope * x) ** 2).sum() / 38)
    error = math.sqrt(1 / 40 + (at - x.mean()) ** 2 / ((x - x.mean()) ** 2).sum())
    factors = stats.nct.ppf([0.025, 0.975], 38, stats.norm.ppf(0.95) / error) * error
    found, expected = study_numbers(), np.exp(line.intercept + line.slope * at + factors * scatter)
    assert [found["V_P_lower"], found["V_P_upper"]] == pytest.approx(expected)
