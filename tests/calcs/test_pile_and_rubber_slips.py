"""No slip of a digit turns a failing pile or set of rubber elements into a silent pass. These are properties."""

import pytest

from tests.support import HEADER, run, warnings_of
from tests.support.failing_designs import PILE, RUBBER, STATED
from tests.support.slips import silent_slips


@pytest.mark.parametrize(
    "toml",
    [
        PILE + 'berthing_energy = "130 kJ"\nallowable_load = "20000 kN"',
        PILE + 'berthing_energy = "130 kJ"\nallowable_load = "1800 kN"',
        PILE + 'berthing_energy = "100 kJ"\nallowable_load = "1300 kN"',
        RUBBER + 'specimen = { stiffness = "1480 kgf/cm", length = "12.5 cm" }',
        STATED + 'stiffness = "1600 tf/m"',
    ],
)
def test_no_slip_is_silent(toml):
    assert silent_slips(HEADER + toml) == set()


def test_a_pile_with_no_limit_on_its_load_says_so_and_still_passes():
    trace = run(HEADER + PILE + 'berthing_energy = "100 kJ"')
    assert (trace.verdict, trace.checks["pile.p.load"].passed) == ("pass", None)
    assert "Give allowable_load" in warnings_of(trace)


@pytest.mark.parametrize(("limit", "passed"), [(1500, True), (1499, False)])
def test_the_load_is_held_to_its_limit_without_a_warning(limit, passed):
    trace = run(HEADER + PILE + f'allowable_load = "{limit} kN"')
    assert (trace.checks["pile.p.load"].passed, trace.warnings) == (passed, ())


@pytest.mark.parametrize("beta_h", [0.1, 1, 5])
def test_a_pile_in_an_elastic_soil_is_found_consistent(beta_h):
    """Chang's closed form for a long pile with a free head, here with P = 1000 kN, h = 10 m and EI = 1e7 kN m²."""
    beta = beta_h / 10
    y_0, i_0 = 1000 * (1 + beta_h) / (2e7 * beta**3), 1000 * (1 + 2 * beta_h) / (2e7 * beta**2)
    keys = f'load = "1000 kN"\nheight = "10 m"\nrigidity = "1e7 kN*m^2"\nseabed_deflection = "{y_0} m"\n'
    assert "y_0_implied" not in warnings_of(run(f'{HEADER}[pile.p]\n{keys}seabed_slope = "{i_0} rad"'))


def test_an_element_ten_times_too_long_and_a_ballast_ten_times_too_light_are_warned_of():
    toml = HEADER + RUBBER + 'specimen = { stiffness = "1480 kgf/cm", length = "12.5 cm" }\n'
    toml += 'conditions.b = { displacement = "22000 t", velocity = "0.16 m/s" }'
    assert not run(toml).warnings
    assert "r.L_slender" in warnings_of(run(toml.replace("1.35 m", "13.5 m")))
    assert "r.a.M_s_light" in warnings_of(run(toml.replace("9000 t", "900 t")))


@pytest.mark.parametrize(("limit", "is_warned"), [(7800, False), (13_000, True)])
def test_an_allowable_load_too_great_for_any_pipe_of_that_rigidity_is_warned_of(limit, is_warned):
    """By hand: a pipe of 2.6 m × 55 mm has I = 0.356 m⁴ and Z = 0.274 m³, so 570 N/mm² at 20 m is 7,800 kN."""
    trace = run(HEADER + PILE.replace("1500 kN", "2500 kN") + f'allowable_load = "{limit} kN"')
    assert (trace.verdict, "P_a_implied" in warnings_of(trace)) == ("pass", is_warned)
