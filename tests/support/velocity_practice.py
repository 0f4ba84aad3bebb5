"""A berth with one ship of any type and size, for comparing its velocity with past designs."""

from tests.support import HEADER, run

BERTH = """[berth.q]
structure = "gravity"
fender_spacing = "12 m"
[berth.q.ships.s]
displacement = "7000 t"
lpp = "120 m"
beam = "20 m"
draught = "5.2 m"
angle = "5 deg"
parallel_ratio = 0.4
"""


def ship(ship_type, size, velocity, before=""):
    """Run the berth with this ship and return its trace. `size` is a line of TOML, and `before` is further TOML."""
    return run(f'{HEADER}{before}{BERTH}type = "{ship_type}"\n{size}\nvelocity = {velocity}\n')


def warned(trace):
    """Return the English warnings of a trace by the last part of their ids."""
    return {each.id.rpartition(".")[2]: each.message.en for each in trace.warnings}
