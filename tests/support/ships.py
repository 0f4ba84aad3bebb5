"""A berth with one design ship whose figures are easy to work by hand, and ways to read its trace."""

import json

from calcreport.trace.blocks import Paragraph
from tests.support import HEADER, numbers_of, run

SHIP = "berth.b.ship"
# It displaces half of its 100 × 20 × 10 m box, and half its parallel side is 20 m.
CARGO = {
    "type": "cargo",
    "dwt": 10000,
    "displacement": "10300 t",
    "lpp": "100 m",
    "beam": "20 m",
    "draught": "10 m",
    "velocity": "0.2 m/s",
    "angle": "10 deg",
    "parallel_ratio": 0.4,
}
PIANC = {
    "method": "pianc-2002",
    "parallel_ratio": None,
    "keel_clearance": "3 m",
    "contact_from_bow": 0.25,
    "abnormal_factor": 1.5,
}
SIMPLIFIED = {"method": "simplified", "beam": None, "angle": None, "parallel_ratio": None}
AT_95 = {"coverage": "95 %"}


def toml_lines(keys):
    """Return a line of TOML for each key whose value is not None."""

    def typed(value):
        return "{" + ", ".join(toml_lines(value)) + "}" if isinstance(value, dict) else json.dumps(value)

    return [f"{key} = {typed(value)}" for key, value in keys.items() if value is not None]


def berth(berth_keys=None, others=None, more="", files=None, **ship):
    """Run a berth with the cargo ship `ship` and any `others`, and return its trace.

    A ship's keys replace those of CARGO, and None leaves one out. `more` is further TOML.
    """
    toml = ["[berth.b]", *toml_lines({"structure": "gravity", "fender_spacing": "10 m"} | (berth_keys or {}))]
    for name, keys in {"ship": ship, **(others or {})}.items():
        toml += [f"[berth.b.ships.{name}]", *toml_lines(CARGO | keys)]
    return run(HEADER + "\n".join([*toml, more]), files)


def found(*arguments, **ship):
    """Run a berth as `berth` does, and return the numbers of its ship by their keys."""
    return numbers_of(berth(*arguments, **ship), SHIP)


def blocks_of(trace, kind):
    """Return the blocks of one class from the first chapter and its conclusion."""
    chapter = trace.chapters[0]
    return [each for each in (*chapter.blocks, *chapter.conclusion) if isinstance(each, kind)]


def prose_of(trace):
    """Return the English paragraphs of the first chapter and its conclusion, one to a line."""
    return "\n".join(each.text.plain("en") for each in blocks_of(trace, Paragraph))
