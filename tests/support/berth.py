"""A small berth written as TOML text, with one ship and one fender, for tests that add lines to it."""

from tests.support import HEADER, run

FACTORS = """
[berth.b.fender.factors]
angle = { energy = 0.97, reaction = 1.2 }
velocity = { energy = 1.03, reaction = 1.08 }
temperature = { energy = 0.96, reaction = 1.07 }
"""


def berth(structure="gravity", keys="", fender="", ship="", more="", **typed):
    """Calculate the berth. `keys`, `fender`, `ship` and `more` are extra lines, and `typed` replaces usual values."""
    typed = {"length": "100 m", "mass": "10300 t", "velocity": "0.2 m/s", "energy": "700 kJ", "angle": "6 deg"} | typed
    toml = f"""
        [berth.b]
        structure = "{structure}"
        fender_spacing = "10 m"
        {keys}
        [berth.b.fender]
        height = "1 m"
        rated_energy = "{typed["energy"]}"
        rated_reaction = "1000 kN"
        {fender}
        [berth.b.ships.large]
        type = "roro"
        displacement = "{typed["mass"]}"
        lpp = "{typed["length"]}"
        beam = "20 m"
        draught = "10 m"
        velocity = "{typed["velocity"]}"
        angle = "{typed["angle"]}"
        parallel_ratio = 0.4
        {ship}
        {more}
    """
    return run(HEADER + toml, {"curve.csv": "deflection [%],reaction [%]\n0,0\n70,100\n"})
