"""A study whose velocity fails a berth. Its records are the quantiles of a log-normal about the ferry curve."""

import math
from statistics import NormalDist

import pytest

from tests.support import HEADER, run, warnings_of
from tests.support.slips import silent_slips

BERTH = """[berth.q]
structure = "piled-pier"
fender_spacing = "12 m"
allowable_reaction = "1000 kN"
[berth.q.fender]
height = "500 mm"
rated_energy = "60 kJ"
rated_reaction = "220 kN"
[berth.q.fender.factors]
angle = { energy = 0.96, reaction = 1.0 }
velocity = { energy = 1.0, reaction = 1.05 }
temperature = { energy = 0.95, reaction = 1.08 }
[berth.q.ships.s]
type = "ferry"
gt = 5000
displacement = "7000 t"
lpp = "120 m"
beam = "20 m"
draught = "5.2 m"
velocity = { coverage = "95 %", study = "s" }
angle = "5 deg"
parallel_ratio = 0.4
"""
RECORDS = 'records = "r.csv"\n'
MOMENTS = 'mean = "0.068 m/s"\nstandard_deviation = "0.03 m/s"\n'
FERRY = 'type = "ferry"\n'
SIZE = "design_size = 5000\n"


def records(unit="cm/s", scale=1.0):
    sizes = [2200 + 150 * (index * 13 % 32) for index in range(32)]
    scatter = [math.exp(0.42 * NormalDist().inv_cdf((index + 0.5) / 32)) for index in range(32)]
    rows = (f"{size * scale:g},{16.3 * size**-0.114 * each:.1f}" for size, each in zip(sizes, scatter, strict=True))
    return {"r.csv": "\n".join([f"gt,velocity [{unit}]", *rows])}


def study(keys, **named):
    return run(f"{HEADER}[velocity.s]\n{keys}", records(**named))


def warning_keys(trace):
    return {each.id.removeprefix("velocity.s.") for each in trace.warnings}


@pytest.mark.parametrize("keys", [RECORDS + FERRY + SIZE, RECORDS, MOMENTS])
def test_no_slip_of_a_studys_input_passes_without_a_warning(keys):
    slips = silent_slips(f"{HEADER}[velocity.s]\n{keys}{BERTH}", records())
    assert not {each for each in slips if not each.startswith("berth.")}


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        (RECORDS + FERRY + SIZE, "ratio_to_published"),
        (RECORDS + FERRY, "ratio_to_published"),
        (RECORDS + SIZE, "mu_v"),
        (RECORDS + 'type = "roro"', "mu_v"),
    ],
)
def test_centimetres_under_a_heading_of_millimetres_are_warned_of(keys, warning):
    assert warning not in warning_keys(study(keys))
    assert warning in warning_keys(study(keys, unit="mm/s"))


def test_the_warning_says_what_the_published_curve_would_give():
    warned = warnings_of(study(RECORDS + FERRY + SIZE, unit="mm/s"))
    assert "0.10 times the 0.123 m/s" in warned  # equation (37): 0.325 × 5000^−0.114


@pytest.mark.parametrize(
    ("mean", "deviation", "warnings"),
    [(6.8, 3, set()), (1.5, 0.7, {"mu_v"}), (6.8, 0.3, {"xi"}), (5, 10, {"xi_wide"})],
)
def test_an_unusual_mean_or_deviation_is_warned_of(mean, deviation, warnings):
    assert warning_keys(study(f'mean = "{mean} cm/s"\nstandard_deviation = "{deviation} cm/s"')) == warnings


def test_sizes_in_thousands_of_tonnes_are_warned_of():
    assert "X_max" in warning_keys(study(RECORDS, scale=0.02))  # 44 to 137: large ships in thousands, or small ferries
    assert "X_max" not in warning_keys(study(RECORDS + FERRY, scale=0.02))


@pytest.mark.parametrize(
    ("keys", "warnings"),
    [
        ("", {"type_mixed"}),
        ('filter.ship_type = ["ferry", "roro"]', {"type_mixed"}),
        ('filter.ship_type = "ferry"', set()),
        (FERRY, {"type"}),
    ],
)
def test_two_types_of_ship_in_one_sample_are_warned_of(keys, warnings):
    header, *rows = records()["r.csv"].splitlines()
    table = "\n".join([f"{header},ship_type", *(f"{row},{each}" for row in rows for each in ("ferry", "roro"))])
    trace = run(f"{HEADER}[velocity.s]\n{RECORDS}{keys}", {"r.csv": table})
    assert warning_keys(trace) == warnings
    assert ("Ferry: 32" in warnings_of(trace)) == ("type_mixed" in warnings)
