"""Expected values are from the tables of NILIM Technical Note 864, or from SciPy's own routines."""

import io
import math

import numpy as np
import openpyxl
import pytest
from scipy import stats

from tests.support import HEADER, edited, numbers_of, refusal_of, run, sample, warnings_of

RANDOM = np.random.default_rng(864)
SIZES = RANDOM.integers(5000, 60000, 40)
SPEEDS = np.round(60 * SIZES**-0.25 * RANDOM.lognormal(0, 0.4, 40), 1)
ROWS = [f"{size},{speed}" for size, speed in zip(SIZES, SPEEDS, strict=True)]
HEADING = "dwt,velocity [cm/s]"


def paper(study):
    return numbers_of(sample("nilim-velocity"), f"velocity.{study}")


def study(rows=ROWS, heading=HEADING, keys="design_size = 20000", content=None):
    return run(f'{HEADER}[velocity.s]\nrecords = "r.csv"\n{keys}', {"r.csv": content or "\n".join([heading, *rows])})


def fitted(*arguments, **named):
    return numbers_of(study(*arguments, **named), "velocity.s")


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
def test_tables_b1_19_and_24(name, printed, tolerance):
    found = [paper(name)[key] for key in ("beta", "R2", "xi", "V_star_mean", "V_star_sd", "sigma_ln", "D")]
    assert found == pytest.approx(printed, abs=tolerance)


def test_curves_34_to_39():
    found = [paper("ferry")[f"coverage_{coverage}.a_P"] for coverage in (50, 75, 90, 95, 98, 99)]
    assert found == pytest.approx([0.163, 0.216, 0.279, 0.325, 0.387, 0.434], abs=0.0005)


@pytest.mark.parametrize(("name", "printed"), [("ferry", (24.65, 13.28, 9.49)), ("bulk", (11.40, 16.81, 12.59))])
def test_table_23(name, printed):
    assert [paper(name)[key] for key in ("chi2", "chi2_1", "chi2_5")] == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("name", "A_star", "critical"),
    [
        ("ferry", 0.499, (0.193, 0.161, 1.020, 0.743)),
        ("bulk", 1.851, (0.139, 0.116, 1.027, 0.747)),
        ("car_carrier", 0.168, (0.298, 0.248, 0.999, 0.731)),
    ],
)
def test_tables_24_and_25(name, A_star, critical):
    assert paper(name)["A_star"] == pytest.approx(
        A_star, abs={"ferry": 0.0005, "bulk": 0.004, "car_carrier": 0.007}[name]
    )
    assert [paper(name)[key] for key in ("D_1", "D_5", "C_1", "C_5")] == pytest.approx(critical, abs=0.0005)


def test_table_20_with_the_papers_own_boundary():
    found = numbers_of(
        edited("nilim-velocity", ("design_size = 20000", "design_size = 20000\nbands = [18000]")),
        "velocity.car_carrier",
    )
    assert (found["band_1.n"], found["band_2.n"]) == (16, 14)
    assert (found["band_1.V_star_mean"], found["band_2.V_star_mean"]) == pytest.approx((1.152, 1.096), abs=0.005)


def test_the_default_classes_are_the_papers():
    trace = edited("nilim-velocity", ("classes = 5", ""), ("classes = 7", ""))
    assert [trace.values[f"velocity.{name}.classes"].number for name in ("ferry", "bulk")] == [5, 7]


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
def test_tables_6_and_7(mean, deviation, printed):
    trace = run(f'{HEADER}[velocity.s]\nmean = "{mean} mm/s"\nstandard_deviation = "{deviation} mm/s"')
    found = [trace.values[f"velocity.s.coverage_{coverage}.V_P"].to("mm/s") for coverage in (90, 95, 98, 99)]
    assert found == pytest.approx(printed, rel=0.007)


def test_one_size_gets_no_regression_and_no_papers_chi_square():
    found = paper("lng")
    assert found["mu_v"] == pytest.approx(-3.316, abs=0.0005)  # table B-1
    assert not {"beta", "chi2"} & set(found)


def test_the_fit_and_its_tests_against_scipy():
    found, line = fitted(), stats.linregress(np.log(SIZES), np.log(SPEEDS / 100))
    residuals = np.log(SPEEDS / 100) - line.intercept - line.slope * np.log(SIZES)
    assert (found["beta"], found["R2"]) == pytest.approx((line.slope, line.rvalue**2))
    assert found["D_exact"] == pytest.approx(stats.kstest(residuals, stats.norm(0, residuals.std()).cdf).statistic)
    shape, _, scale = stats.weibull_min.fit(np.exp(residuals), floc=0)
    assert (found["weibull.shape"], found["weibull.scale"]) == pytest.approx((shape, scale), rel=1e-4)


def test_the_confidence_interval_covers_the_truth_95_times_in_100():
    """The limits' factors on ξ, tried on 20,000 simulated studies of the same sizes."""
    found, x = fitted(), np.log(SIZES)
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
    assert fitted(rows, "載貨重量トン数,初期接触(cm/s),着岸(cm/s)")["V_P"] == fitted()["V_P"]


def test_sizes_in_another_measure_are_converted_by_table_10():
    rows = [
        f"cargo,{size},,{speed}" if size % 3 else f"貨物船,,{size * 0.529},{speed}"
        for size, speed in zip(SIZES, SPEEDS, strict=True)
    ]
    assert fitted(rows, "ship_type,dwt,gt,velocity [cm/s]")["V_P"] == pytest.approx(fitted()["V_P"])


def test_unusual_headings_and_a_workbook():
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["Log"], [], ["Ship", "Vb"], *zip(SIZES.tolist(), SPEEDS.tolist(), strict=True)):
        workbook.active.append(row)
    workbook.save(content)
    keys = 'design_size = 20000\ncolumns = { size = "Ship", velocity = "Vb", velocity_unit = "cm/s" }'
    assert fitted(keys=keys, content=content.getvalue())["V_P"] == fitted()["V_P"]


def test_unusable_rows_are_listed_by_line():
    trace = study([*ROWS, "9000,", "9000,fast", ",5", *ROWS[:1], "9000,-3"])
    assert trace.values["velocity.s.n"].number == 41
    assert "lines 42–44, 46" in warnings_of(trace)


def test_too_few_records():
    assert "At least 10 are needed" in refusal_of(study, ROWS[:9])
    assert "At least 30 are advised" in warnings_of(study(ROWS[:29]))
    assert "has no unit" in refusal_of(study, heading="dwt,velocity")


def test_refusals():
    assert "no scatter" in refusal_of(study, [f"{size},5" for size in SIZES])
    assert "outside the curve's range" in refusal_of(study, keys="design_size = 90000")
    assert "Did you mean ferry?" in refusal_of(edited, "nilim-velocity", ('"ferry" }', '"fery" }'))
    assert "no column “kind”" in refusal_of(edited, "nilim-velocity", ("ship_type =", "kind ="))


def test_over_500_records_are_summarised():
    (chapter,) = study(ROWS * 13).chapters
    assert len(chapter.appendix[0].rows) == 20


def test_a_ship_takes_its_velocity_from_a_study_later_in_the_file():
    edit = ('"12 cm/s"', '{ coverage = "95 %", study = "s", extrapolate = true }')
    later = '[velocity.s]\nrecords = "r.csv"\ndesign_size = 10000\nextrapolate = true'
    trace = edited("caisson-quay-fails", edit, append=later, files={"r.csv": "\n".join([HEADING, *ROWS])})
    assert trace.values["berth.quay.cargo.V_b"].number == trace.values["velocity.s.V_P"].number
    assert "no calculation “velocity.s”" in refusal_of(edited, "caisson-quay-fails", edit)


def test_a_study_by_displacement_serves_a_ship_and_is_compared_by_table_10():
    rows = [f"{size / 4},{speed}" for size, speed in zip(SIZES, SPEEDS, strict=True)]
    later = '[velocity.s]\nrecords = "r.csv"\ntype = "cargo"\ndesign_size = "11390 t"'
    files = {"r.csv": "\n".join(["排水量(t),接岸速度(cm/s)", *rows])}
    trace = edited("caisson-quay-fails", ('"12 cm/s"', '{ coverage = "95 %", study = "s" }'), append=later, files=files)
    assert trace.values["berth.quay.cargo.V_b"].number == pytest.approx(trace.values["velocity.s.V_P"].number)
    assert trace.values["velocity.s.published.V_pub"].number == pytest.approx(1.328 * 10000**-0.260)  # (19)


def test_records_of_another_type_than_that_stated_get_a_warning():
    rows = [f"{row},{'bulk' if index < 7 else 'cargo'}" for index, row in enumerate(ROWS)]
    assert "7 of the records used are not of the type" in warnings_of(
        study(rows, HEADING + ",ship_type", 'type = "cargo"')
    )
    assert "type stated" not in warnings_of(study(keys='type = "cargo"'))


def test_a_design_size_in_another_measure_is_refused():
    assert fitted(keys='design_size = "20,000 DWT"')["X"] == 20000
    for typed in ("20000 GT", "２万総トン"):
        assert "is in GT, but the records' sizes are in DWT" in refusal_of(study, keys=f'design_size = "{typed}"')


def test_keys_that_the_records_contradict():
    assert "contradicts" in refusal_of(study, keys='columns = { velocity_unit = "m/s" }')
    assert fitted(keys='columns = { velocity_unit = "cm/sec" }')["n"] == 40
    assert "boundary 100 is outside" in warnings_of(study(keys="bands = [100]"))


def test_sizes_that_hardly_vary():
    rows = [f"{5000 + (index == 0)},{speed}" for index, speed in enumerate(SPEEDS)]
    assert "hardly vary" in refusal_of(study, rows, keys="design_size = 5000")
