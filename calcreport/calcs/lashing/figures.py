"""The section of a cargo with its forces and lashings, and the plan of a deck's zones."""

from collections.abc import Sequence
from itertools import pairwise

from calcreport.calcs.lashing import words
from calcreport.calcs.lashing.cargo import LashedCargo
from calcreport.calcs.lashing.decks import LENGTHWISE, STRIPS, Grid, ZoneRule
from calcreport.calcs.lashing.motion import Forces
from calcreport.calcs.lashing.tension import GROUPS
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.trace.plots import Label, Panel, Series, rectangle
from calcreport.trace.values import Value

_PLAN_ASPECT = 5.0  # length over breadth as drawn, so that every zone has room for its figure


def draw_section(sheet: Sheet, cargo: LashedCargo, forces: Forces) -> None:
    """The cargo is pushed to the right, and held by the lashings on its left."""
    side = cargo.groups[1]
    half, h_c, p_y, p_z = cargo.b_c.number / 2, cargo.h_c.number, side.p_y.number, side.p_z.number
    foot = -half - p_y
    heads = [(foot + group.p_y.number, group.p_z.number) for group in cargo.groups.values()]
    top = max(1.6 * h_c, *(z for _, z in heads))
    gap = max(top, half) / 12
    right = max(half, *(y for y, _ in heads)) + 2 * gap
    lifts = forces.F_z.number < 0
    along = (0, h_c), (right + 2 * gap, h_c)
    series = [
        Series("area", rectangle(foot - 3 * gap, -gap / 2, right + 2 * gap, 0), shade=0.45),
        Series("area", rectangle(-half, 0, half, top), shade=0.07),
        *(
            Series("bold" if group == 1 else "dashed", ((foot, 0), head), _lashing_name(cargo, group))
            for group, head in enumerate(heads, 1)
        ),
        Series("marker", ((0, h_c),), Text("重心", "Centre of gravity"), variant=1),
        Series("marker", ((half, 0),), Text("転倒の支点", "Pivot for tipping")),
        Series("arrow", along if forces.F_y.number >= 0 else along[::-1]),
        Series("arrow", ((0, -2 * gap), (0, h_c)) if lifts else ((0, h_c), (0, -2 * gap))),
        Series("dimension", ((-half, top + gap), (half, top + gap))),
        Series("dimension", ((right, 0), (right, h_c))),
    ]
    labels = [
        Label(forces.F_y.equation, along[1], "right"),
        Label(forces.F_z.equation, (0, -2 * gap), "below"),
        Label(cargo.b_c.equation, (0, top + gap), "above"),
        Label(cargo.h_c.equation, (right, h_c / 2), "right"),
    ]
    if p_z:
        series.append(Series("dimension", ((foot - 2 * gap, 0), (foot - 2 * gap, p_z))))
        series.append(Series("thin", ((foot - 2.5 * gap, p_z), (-half, p_z))))
        labels.append(Label(side.p_z.equation, (foot - 3 * gap, max(p_z / 2, gap)), "left"))
    if p_y:
        series.append(Series("dimension", ((foot, -1.5 * gap), (-half, -1.5 * gap))))
        labels.append(Label(side.p_y.equation, (foot, -1.6 * gap), "left"))
    sheet.figure(
        Text("貨物の断面と外力・固縛装置", "Section of the cargo, with its forces and lashings").of(sheet.subject),
        Panel(tuple(series), labels=tuple(labels)),
        remark=words.ON_SECTION,
        height_mm=58,
    )


def _lashing_name(cargo: LashedCargo, group: int) -> Text:
    name = GROUPS[group] if cargo.arrangement.groups == 2 else Text("固縛装置", "lashings")
    return Text("{name} {count} 本", "{count} × {name}").format(name=name, count=cargo.groups[group].n)


def draw_plan(sheet: Sheet, grid: Grid, name: Text, w: Value, rules: Sequence[ZoneRule]) -> None:
    """The greatest mass in each zone, for the cargo with that name and mass."""
    along, across = grid.along.numbers, grid.across.numbers
    stretch = (along[-1] - along[0]) / (across[-1] - across[0]) / _PLAN_ASPECT
    masses = [rule.w_max for rule in rules]
    known = [mass.number for mass in masses if mass] or [0.0]
    series, labels = [], []
    for zone, rule, mass in zip(grid.zones, rules, masses, strict=True):
        lightness = (mass.number - min(known)) / ((max(known) - min(known)) or 1) if mass else 1
        held = Text.literal(f"{rule.mass_figure} t" + (" ×" if mass < w else "") if mass else "–")
        for port, starboard in zone.across:
            top, bottom = -port * stretch, -starboard * stretch  # port is up, with the bow to the right
            series.append(
                Series("area", rectangle(zone.along[0], bottom, zone.along[1], top), shade=0.42 * (1 - lightness))
            )
            labels.append(Label(held, (sum(zone.along) / 2, (top + bottom) / 2)))
    top, bottom = -across[0] * stretch, -across[-1] * stretch
    labels += [
        Label(Text.literal(letter), (sum(ends) / 2, top), "above")
        for letter, ends in zip(LENGTHWISE, pairwise(along), strict=True)
    ]
    labels += [Label(Text.literal(f"{shortest(x)} m"), (x, bottom), "below") for x in along]
    labels += [
        Label(
            Text.literal(f"{shortest(y)} m"), (along[0], -y * stretch + (top - bottom) / 20 * (y == across[-1])), "left"
        )
        for y in across
    ]
    labels += [
        Label(strip, (along[-1], -sum(ends) / 2 * stretch), "right")
        for strip, ends in zip(STRIPS, pairwise(across), strict=True)
    ]
    sheet.figure(
        Text("{deck}の固縛強度上の上限質量", "Greatest mass held on {deck}").format(deck=sheet.subject).of(name),
        Panel(tuple(series), labels=tuple(labels)),
        remark=words.ON_PLAN + (words.SHORT_ZONES.format(w=w) if any(mass and mass < w for mass in masses) else BLANK),
        height_mm=42,
    )
