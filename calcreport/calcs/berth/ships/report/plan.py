"""The plan of a ship as it meets the fenders."""

import math
from collections.abc import Iterator, Sequence

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.results import Approach, DesignShip
from calcreport.common.text import Text
from calcreport.trace.plots import Label, Panel, Point, Series, points, rectangle
from calcreport.trace.values import Value


def draw_plan(ship: DesignShip, approach: Approach) -> None:
    """Draw the ship, the fenders and the structure in plan, with the dimensions that give the eccentricity.

    The centre of gravity is at x = 0, and the face of the fenders at y = 0.
    """
    L, B, spacing, lever = ship.L_pp.si, approach.B.si, approach.s.si, approach.lever.si
    alpha, theta, meets_nearer = approach.alpha.si, approach.theta.si, approach.k <= 0.5
    gap = L / 70

    def placed(along: float, across: float) -> Point:
        """Return the position in the figure of a point of the hull, given from the ship's centre."""
        rise = (alpha * L / 2 - along) * math.sin(theta) + (across + B / 2) * math.cos(theta)
        return along * math.cos(theta) + across * math.sin(theta), rise

    hull = [placed(along, across) for along, across in _hull_outline(L, B, alpha)]
    centre = placed(0, 0)
    top = max(y for _, y in hull)
    edge = max(0.56 * L, abs(lever) + spacing + gap)
    count = min(int(2 * edge / spacing) + 1, 200)
    fenders = [x for index in range(-count, count) if abs(x := lever + index * spacing) < edge - gap / 2]
    neighbour = lever + (spacing if meets_nearer else -spacing)
    half_width = min(gap / 2, spacing / 4)
    structure = ship.sheet["structure"]
    if structure.is_one_of("dolphin"):
        fenders = [x for x in fenders if abs(x) <= max(abs(lever), abs(neighbour)) + gap / 100]
    back = -4 * gap
    lever_y, spacing_y, length_across = back - 1.7 * gap, back - 4.5 * gap, B / 2 + 2.5 * gap
    stern, bow = placed(-L / 2, length_across), placed(L / 2, length_across)
    middle = placed(0, length_across + 2.2 * gap + L / 12 * math.tan(theta))
    shoulder, produced = placed(alpha * L / 2, -B / 2), placed(-0.56 * L, -B / 2)
    radius, turns = math.dist(shoulder, produced) - 2 * gap, [theta * step / 6 for step in range(7)]
    arc = points((shoulder[0] - radius * math.cos(turn) for turn in turns), (radius * math.sin(turn) for turn in turns))
    series = [
        *_structure_shapes(structure, fenders, spacing, edge, -gap, back),
        Series("area", points(*zip(*hull, strict=True)), shade=0.08),
        *(Series("area", rectangle(x - half_width, -gap, x + half_width, 0), shade=0.85) for x in fenders),
        Series("marker", (centre,), Text("重心", "Centre of gravity"), variant=1),
        Series("marker", ((lever, 0),), Text("接岸点の防舷材", "Fender in contact")),
        Series("dash-dot", (centre, (0, lever_y - gap))),
        Series("thin", ((lever, back), (lever, spacing_y - gap))),
        Series("thin", ((neighbour, back if meets_nearer else spacing_y + gap), (neighbour, spacing_y - gap))),
        Series("dimension", ((0, lever_y), (lever, lever_y))),
        Series("dimension", ((lever, spacing_y), (neighbour, spacing_y))),
        Series("dimension", (stern, bow)),
        *(Series("thin", (placed(end, B / 3), placed(end, length_across + gap / 2))) for end in (-L / 2, L / 2)),
        Series("thin", (shoulder, produced)),
        Series("thin", (shoulder, (produced[0], 0))),
        Series("thin", arc),
        Series("arrow", ((edge - 2 * gap, top + 2 * gap), (edge - 2 * gap, top - 4 * gap))),
    ]
    labels = (
        Label(approach.lever.equation, (min(0, lever, neighbour), lever_y), "left"),
        Label(approach.s.equation, (max(lever, neighbour), spacing_y), "right"),
        Label(ship.L_pp.equation, middle),
        Label(ship.V_b.equation, (edge - 2 * gap, top + 2 * gap), "above"),
        Label(
            approach.theta.equation, (min(produced[0], -edge) if theta < 0.06 else produced[0], produced[1] / 2), "left"
        ),
    )
    ship.sheet.figure(
        Text("接岸時の船舶と防舷材の位置関係", "Plan of the berthing").of(ship.name),
        Panel(tuple(series), labels=labels),
        remark=text.DOLPHINS_ARE_SCHEMATIC if structure.is_one_of("dolphin") else text.PLAN_IS_SCHEMATIC,
        height_mm=54,
    )


def _structure_shapes(
    structure: Value, fenders: Sequence[float], spacing: float, edge: float, face: float, back: float
) -> Iterator[Series]:
    """Yield the structure in plan: a block behind each fender, a deck on piles, or a wall with land behind it."""
    depth, name = face - back, structure.wording
    if structure.is_one_of("dolphin"):
        half = min(depth / 2, 0.35 * spacing)
        for x in fenders:
            yield Series("area", rectangle(x - half, back, x + half, face), name, shade=0.3)
    elif structure.is_one_of("piled-pier", "detached-pier"):
        yield Series("area", rectangle(-edge, back, edge, face), name, shade=0.15)
        bents = [edge * (index / 12 - 1) for index in range(1, 24)]
        for y in (face - 0.27 * depth, back + 0.27 * depth):
            yield from (Series("area", _circle(x, y, depth / 9), shade=0) for x in bents)
    else:
        yield Series("area", rectangle(-edge, face - depth / 2, edge, face), Text("岸壁", "Quay wall"), shade=0.4)
        for x in (edge * (index / 25 - 1) for index in range(49)):
            yield Series("thin", points((x, x + depth / 2), (back, face - depth / 2)))


def _circle(x: float, y: float, radius: float) -> tuple[Point, ...]:
    turns = [math.tau * step / 10 for step in range(10)]
    return points((x + radius * math.cos(turn) for turn in turns), (y + radius * math.sin(turn) for turn in turns))


def _hull_outline(length: float, beam: float, parallel_ratio: float) -> list[Point]:
    """Return a parallel side, a pointed bow and a blunt stern, as points (along, across) from the ship's centre."""
    shoulder, taper = parallel_ratio * length / 2, (1 - parallel_ratio) * length / 2
    shares = [step / 8 for step in range(9)]
    stern = [(-shoulder - taper * share, beam / 2 * (1 - 0.45 * share**2)) for share in reversed(shares)]
    bow = [(shoulder + taper * share, beam / 2 * (1 - 0.6 * share - 0.4 * share**4)) for share in shares]
    side = stern + bow
    return side + [(along, -across) for along, across in reversed(side)]
