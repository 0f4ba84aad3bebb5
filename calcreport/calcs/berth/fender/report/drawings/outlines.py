"""The outline of each shape of fender, from plain numbers. Proportions that are not arguments are only typical."""

import math
from typing import Literal, NamedTuple

from calcreport.calcs.berth.fender.report.drawings.sketch import Outline, Sketch
from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.common.text import BLANK, Text
from calcreport.trace.plots import Point, rectangle

_SHADES = {"rubber": 0.72, "face": 0.88, "panel": 0.42, "hollow": 0.0}
_PANEL_THICKNESS = 0.16  # of the fender's height


class Part(NamedTuple):
    """One area of a fender's drawing, and what it shows."""

    outline: Outline
    kind: Literal["rubber", "face", "panel", "hollow"] = "rubber"


def add_parts(sketch: Sketch, parts: list[Part], at: Point, name: Text = BLANK) -> None:
    """Add a fender to a sketch, with its origin at this point. With a name, its rubber and panel are in the legend."""
    names = {"rubber": name, "panel": text.PANEL} if name else {}
    for outline, kind in parts:
        sketch.area([(at[0] + x, at[1] + y) for x, y in outline], _SHADES[kind], names.get(kind, BLANK))


def cross_section(shape: str, height: float, face: float, room: float = math.inf) -> list[Part]:
    """Return the cross-section of a fender with no panel. It stands on x = 0, and is centred on y = 0.

    `face` is the width that the hull meets, and `room` is the most that the feet of a V-type may take.
    """
    half = face / 2
    if shape == "v":
        foot = max(min(max(height, half + 0.3 * height), 0.48 * room), half)
        leg = half + 0.55 * (foot - half)
        side = [(0, 0.55 * leg), (0, foot), (0.1 * height, foot), (0.1 * height, leg), (height, half)]
        inside = [(0.76 * height, -0.25 * half), (0.76 * height, 0.25 * half)]
        return [Part([*side, *_mirrored(side), *inside])]
    if shape == "pneumatic":
        return [Part(_circle(height / 2, height / 2))]
    body = _circle(height / 2, height / 2) if shape == "cylinder" else rectangle(0, -half, height, half)
    bore = height / 4 if shape == "cylinder" else min(height, face) / 4
    return [Part(body), Part(_circle(height / 2, bore), "hollow")] if shape else [Part(body)]


def upright_side(shape: str, height: float, length: float) -> list[Part]:
    """Return an upright fender with no panel, seen from the side: a V-type with its foot, or a tube cut open."""
    half = length / 2
    parts = [Part(rectangle(0, -half, height, half))]
    if shape == "v":
        parts.append(Part(rectangle(0, -half, 0.1 * height, half), "face"))
    elif shape:
        parts.append(Part(rectangle(0.25 * height, -half, 0.75 * height, half), "hollow"))
    return parts


def side_with_panel(shape: str, height: float, panel_height: float) -> list[Part]:
    """Return a cone, a cell or a plain block with its panel, seen from the side."""
    profiles = {
        "cone": [(0, 0.8), (0.08, 0.8), (0.08, 0.7), (0.92, 0.4), (0.92, 0.48), (1, 0.48)],
        "cell": [(0, 0.65), (0.08, 0.65), (0.08, 0.5), (0.92, 0.5), (0.92, 0.65), (1, 0.65)],
    }
    half = panel_height / 2
    side = [(x * height, y * min(height, 1.2 * half)) for x, y in profiles.get(shape, [(0, 0.5), (1, 0.5)])]
    panel = rectangle(height, -half, (1 + _PANEL_THICKNESS) * height, half)
    return [Part([*side, *_mirrored(side)]), Part(panel, "panel")]


def front_view(shape: str, size: Point, *, has_panel: bool, foot: Point = (0, 0)) -> list[Part]:
    """Return a fender seen from the sea, centred on the origin.

    `size` is the width and the height of its face. `foot` is those of a V-type's base, where that is larger.
    """
    (width, tall), radius = size, min(size) / 2
    face = rectangle(-width / 2, -tall / 2, width / 2, tall / 2)
    if shape == "pneumatic":
        turns = [math.pi * (step / 8 - 0.5) for step in range(9)]
        end = [(width / 2 - radius + radius * math.cos(turn), tall / 2 * math.sin(turn)) for turn in turns]
        return [Part([*end, *((-x, -y) for x, y in end)])]
    if has_panel:
        return [Part(face, "panel")]
    if shape == "v":
        x, y = max(width, foot[0]) / 2, max(tall, foot[1]) / 2
        return [Part(rectangle(-x, -y, x, y)), Part(face, "face")]
    return [Part(face)]


def reach(parts: list[Part]) -> Point:
    """Return the greatest x and the greatest y of a fender's parts."""
    return max(x for each in parts for x, _ in each.outline), max(y for each in parts for _, y in each.outline)


def _mirrored(side: Outline) -> Outline:
    """Return the other side of an outline that is symmetrical about y = 0, in the order that closes it."""
    return [(x, -y) for x, y in reversed(side)]


def _circle(x: float, radius: float) -> Outline:
    """Return a circle whose centre is at `x` on y = 0."""
    turns = [math.tau * step / 32 for step in range(32)]
    return [(x + radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]
