"""A dolphin with one ferry and one fender, built from dictionaries, and helpers that read its report."""

from calcreport.trace.blocks import Paragraph, Table
from tests.support import HEADER, numbers_of, run

BERTH = {"structure": "dolphin", "fender_spacing": "12 m", "allowable_reaction": "1500 kN"}
SHIP = {"type": "ferry", "gt": 7000, "displacement": "9500 t", "lpp": "130 m", "beam": "21.6 m", "draught": "5.6 m"}
SHIP |= {"velocity": "0.2 m/s", "angle": "8 deg", "parallel_ratio": 0.4}
MODEL = {"height": "1 m", "rated_energy": "440 kJ", "rated_reaction": "800 kN"}
FENDER = MODEL | {"rated_deflection": "70 %", "curve": "c.csv"}
FROM_CATALOGUE = dict.fromkeys(MODEL) | {"catalogue": "m.csv"}
# The lower curve is 0.9 × 0.95 × 1.1 × 0.8 × 0.99 of the standard, and the upper 1.1 × 0.98 × 1.2 × 1.05 × 1.02.
FACTORS = {
    "angle": {"energy": 0.95, "reaction": 0.98},
    "velocity": {"energy": 1.1, "reaction": 1.2},
    "temperature": {"energy": 0.8, "reaction": 1.05},
    "ageing": {"energy": 0.99, "reaction": 1.02},
}
LOWER, UPPER = 0.744876, 1.3854456
ANGLES = {"at": ["0 deg", "5 deg", "10 deg"], "energy": [1.0, 0.98, 0.94], "reaction": [0.9, 0.92, 0.97]}
RATES = {"at": ["1 %/s", "10 %/s", "50 %/s"], "energy": [1.0, 1.06, 1.1], "reaction": [1.0, 1.09, 1.17]}
SPEEDS = RATES | {"at": ["0.01 m/s", "0.1 m/s", "0.3 m/s"]}
WARMTH = {"at": ["0 degC", "20 degC", "40 degC"], "energy": [1.1, 1.0, 0.9], "reaction": [1.2, 1.0, 0.9]}
AGES = {"at": ["0 year", "30 year"], "energy": [1.0, 0.97], "reaction": [1.0, 1.06]}
CLIMATE = {"low": "5 degC", "high": "30 degC"}
RELATIVE = "deflection [%],reaction [%]\n"
CURVE = RELATIVE + "0,0\n20,100\n50,80\n70,100"  # its area is (0.10 + 0.27 + 0.18) × 1 m × 800 kN = 440 kJ
STRAIGHT = RELATIVE + "70,100"
LOADS = "deflection [m],load [kN]\n"
MODELS = "name,height [mm],energy [kJ],reaction [kN]\n"


def inline(item):
    """Write a value as inline TOML, leaving out any key whose value is None."""
    if isinstance(item, dict):
        return "{" + ", ".join(f"{key} = {inline(each)}" for key, each in item.items() if each is not None) + "}"
    return str(item).lower() if isinstance(item, bool) else repr(item)


def design(*, fender=(), factors=(), ship=(), other=None, curve=CURVE, files=(), append="", **berth):
    """Calculate the berth `q` and return its trace. The keys given replace the usual ones, and None leaves one out."""
    ships = {"a": SHIP | dict(ship), "b": other and SHIP | other}
    fender = FENDER | {"factors": FACTORS | dict(factors)} | dict(fender)
    table = inline(BERTH | berth | {"fender": fender, "ships": ships})
    return run(f"{HEADER}[berth]\nq = {table}\n{append}", {"c.csv": curve, **dict(files)})


def numbers(**keys):
    """Calculate the berth, and return its numbers by their ids within it."""
    return numbers_of(design(**keys), "berth.q")


def passed(key, **keys):
    """Calculate the berth, and return whether one check passes, or None if it is not made."""
    return design(**keys).checks[f"berth.q.{key}"].passed


def blocks(trace, kind):
    """Return the blocks of one type from all the chapters."""
    return [block for chapter in trace.chapters for block in chapter.blocks if isinstance(block, kind)]


def prose(trace):
    """Return all the paragraphs as one English text."""
    return " ".join(block.text.plain("en") for block in blocks(trace, Paragraph))


def table(trace, caption):
    """Return the first table whose English caption contains the text."""
    return next(each for each in blocks(trace, Table) if caption in each.caption.en)


def selected(rows, heading=MODELS, fender=(), **keys):
    """Calculate the berth with a fender selected from a catalogue that has these rows."""
    return design(fender=FROM_CATALOGUE | dict(fender), files={"m.csv": heading + rows}, **keys)
