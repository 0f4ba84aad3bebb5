"""A link to the wrong one of several like results. Which governs is a property of each project."""

import pytest

from tests.support import HEADER, run, warnings_of
from tests.support.failing_designs import PILE, STATED

SHIP = """[berth.q.ships.{name}]
type = "cargo"
displacement = "{mass} t"
lpp = "130 m"
beam = "20 m"
draught = "7 m"
velocity = "0.12 m/s"
angle = "5 deg"
eccentricity = 0.5
"""
BERTH = """[berth.q]
structure = "gravity"
fender = { height = "800 mm", rated_energy = "200 kJ", rated_reaction = "500 kN" }
"""
BERTH += SHIP.format(name="large", mass=14000) + SHIP.format(name="small", mass=9000)
STUDY = '[velocity.v]\nmean = "8 cm/s"\nstandard_deviation = "4 cm/s"\n'
RUBBER = STATED.replace("count = 6", 'count = 12\nstiffness = "1600 tf/m"')


def is_warned_of(source, *targets):
    inputs = ", ".join(f'x_{index} = {{ from = "{each}" }}' for index, each in enumerate(targets))
    return "_governing" in warnings_of(run(f"{HEADER}{source}[custom.c]\ninputs = {{ {inputs} }}"))


@pytest.mark.parametrize(
    ("source", "lesser", "governing"),
    [
        (BERTH, "berth.q.small.E_f", "berth.q.large.E_f"),
        (BERTH, "berth.q.R_cat", "berth.q.large.R_s"),
        (BERTH, "berth.q.E_cat", "berth.q.large.E_s"),
        (STUDY, "velocity.v.mu_V", "velocity.v.V_P"),
        (RUBBER, "rubber_elements.r.R_required", "rubber_elements.r.R"),
    ],
)
def test_a_link_is_warned_of_only_if_it_takes_the_lesser_result_alone(source, lesser, governing):
    assert is_warned_of(source, lesser)
    assert not is_warned_of(source, governing)
    assert not is_warned_of(source, lesser, governing)


def test_a_link_to_either_of_two_equal_reactions_gets_no_warning():  # pattern A has no factor that depends on the ship
    assert not is_warned_of(BERTH, "berth.q.small.R_s")


def test_a_pile_checked_for_the_smaller_ship_is_told_of_the_larger():
    trace = run(HEADER + BERTH + PILE + 'berthing_energy = { from = "berth.q.small.E_f" }')
    (warning,) = (each for each in trace.warnings if each.id == "pile.p.E_f_governing")
    assert "(berth.q.large.E_f)" in warning.message.plain("en")
