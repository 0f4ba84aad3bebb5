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


def lines(keys):
    def typed(value):
        return "{" + ", ".join(lines(value)) + "}" if isinstance(value, dict) else json.dumps(value)

    return [f"{key} = {typed(value)}" for key, value in keys.items() if value is not None]


def berth(berth_keys=None, others=None, more="", files=None, **ship):
    """Keys replace those of CARGO, and None leaves one out."""
    toml = ["[berth.b]", *lines({"structure": "gravity", "fender_spacing": "10 m"} | (berth_keys or {}))]
    for name, keys in {"ship": ship, **(others or {})}.items():
        toml += [f"[berth.b.ships.{name}]", *lines(CARGO | keys)]
    return run(HEADER + "\n".join([*toml, more]), files)


def found(*arguments, **ship):
    return numbers_of(berth(*arguments, **ship), SHIP)


def blocks_of(trace, kind):
    chapter = trace.chapters[0]
    return [each for each in (*chapter.blocks, *chapter.conclusion) if isinstance(each, kind)]


def prose_of(trace):
    return "\n".join(each.text.plain("en") for each in blocks_of(trace, Paragraph))
