"""Nothing passes on the simplified method's energy. Each design here passes on the same figure when it is typed."""

import pytest

from tests.support.ship_links import linked_calculation
from tests.support.ships import SHIP, SIMPLIFIED, berth

LINK = f'{{ from = "{SHIP}.E_f" }}'
# Other quantities that rest on the energy, whatever their meaning.
DERIVED = f"""
[custom.d]
inputs = {{ E = {LINK}, y = "0.1 m", M = "10000 t" }}
steps = [{{ formula = "F = E / y", unit = "kN" }}, {{ formula = "V = sqrt(2 * E / M)", unit = "m/s" }}]
"""
OTHER_BERTH = """
[berth.z]
structure = "gravity"
fender_spacing = "10 m"
[berth.z.ships.s]
type = "cargo"
displacement = "10300 t"
lpp = "100 m"
beam = "20 m"
draught = "10 m"
velocity = { from = "custom.d.V" }
angle = "6 deg"
parallel_ratio = 0.4
[berth.z.fender]
"""
RUBBER = """
[rubber_elements.r]
outer_diameter = "45 cm"
inner_diameter = "15 cm"
length = "1.35 m"
stiffness = "1600 tf/m"
compression_limit = "30 %"
conditions.laden = { displacement = "10000 t", velocity = { from = "custom.d.V" } }
"""
CUSTOM = f'[custom.c]\ninputs = {{ E = {LINK}, E_a = "100 kJ" }}\nchecks = [{{ id = "e", condition = "E <= E_a" }}]\n'
CASES = CUSTOM + 'cases = { one = { E_a = "90 kJ" }, two = { E_a = "80 kJ" } }\n'
FILES = {"m.csv": "name,height [mm],energy [kJ],reaction [kN]\nK,1000,440,800"}
TAKERS = {
    "pile.p.energy": linked_calculation("pile", f"{SHIP}.E_f"),
    "custom.c.e": CUSTOM,
    "custom.c.two.e": CASES,
    "rubber_elements.r.energy": RUBBER + "count = 4",
    "berth.z.s.energy": OTHER_BERTH + 'height = "1 m"\nrated_energy = "440 kJ"\nrated_reaction = "800 kN"',
}


def with_simplified(more):
    return berth(more=DERIVED + more, files=FILES, **SIMPLIFIED)


def typed(more):
    energy = with_simplified("").values[f"{SHIP}.E_f"].number
    return berth(more=(DERIVED + more).replace(LINK, f'"{energy:.6f} kJ"'), files=FILES, **SIMPLIFIED)


@pytest.mark.parametrize("check", TAKERS)
def test_a_check_that_rests_on_a_simplified_energy_is_not_made(check):
    trace = with_simplified(TAKERS[check])
    assert (trace.verdict, trace.checks[check].passed) == ("incomplete", None)
    assert "simplified method" in trace.checks[check].reason.en
    assert typed(TAKERS[check]).checks[check].passed


@pytest.mark.parametrize("more", [RUBBER, OTHER_BERTH + 'catalogue = "m.csv"'], ids=["rubber", "catalogue"])
def test_no_fender_is_selected_on_a_simplified_energy(more):
    trace = with_simplified(more)
    assert trace.verdict == "incomplete" and "berth.z.fender" not in trace.values
    assert typed(more).verdict in ("pass", "none")


def test_a_failure_on_a_simplified_energy_stays_and_independent_checks_are_made():
    assert with_simplified(CUSTOM.replace("100 kJ", "10 kJ")).checks["custom.c.e"].passed is False
    trace = with_simplified(TAKERS["pile.p.energy"] + 'allowable_load = "900 kN"')
    assert trace.checks["pile.p.load"].passed
