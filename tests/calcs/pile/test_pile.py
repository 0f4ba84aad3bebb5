"""A pile's deflections and checks. Expected values are worked by hand from eq. (9.2.3) and table 9.2.1."""

import pytest

from tests.support import numbers_of, refusal_of
from tests.support.pile import pile


def test_each_deflection_has_its_own_pair_of_factors():
    found = numbers_of(pile(), "pile.p")
    expected = {"y_max": 0.114, "y_energy": 0.076, "y_residual": 0.081, "y_set": 0.031, "E_pile": 22.8}
    assert {key: found[key] for key in expected} == pytest.approx(expected)
    assert pile().verdict == "none"


@pytest.mark.parametrize(("energy", "verdict"), [(20, "pass"), (22.8, "pass"), (22.9, "fail")])
def test_the_energy_absorbed_must_reach_the_berthing_energy(energy, verdict):
    trace = pile(f'berthing_energy = "{energy} kJ"')
    assert (trace.verdict, trace.checks["pile.p.energy"].ratio) == (verdict, pytest.approx(energy / 22.8))


def test_a_linked_input_is_converted_and_keeps_its_limits():
    def linked(value):
        return pile(f'[custom.c]\ninputs = {{ F = "{value}" }}', '{ from = "custom.c.F" }')

    assert linked("0.6 MN").values["pile.p.E_pile"].number == pytest.approx(22.8)
    assert "greater than 0" in refusal_of(linked, "-1 kN")
    assert "wanted a force" in refusal_of(linked, "1 m")


def test_the_table_and_the_conclusion_show_what_was_used():
    trace = pile()
    (table,) = (each for each in trace.chapters[0].blocks if each.kind == "table")
    assert [[trace.values[cell.id].number for cell in row[1:]] for row in table.rows] == [
        [1.4, 1.2],
        [0.4, 0.6],
        [0.8, 0.5],
    ]
    assert "residual y_residual = 0.08100 m (y_set = 0.03100 m without" in trace.chapters[0].conclusion[0].text.plain(
        "en"
    )


def test_a_pass_on_the_load_alone_says_that_the_energy_was_not_checked():
    trace = pile('allowable_load = "1000 kN"')
    assert (trace.verdict, trace.checks["pile.p.energy"].passed) == ("pass", None)
