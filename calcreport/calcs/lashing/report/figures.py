"""The drawings of a cargo's section, of a deck's zones, and of how the lashings lead."""

from collections.abc import Sequence
from itertools import pairwise

from calcreport.calcs.lashing.clauses.cargo import LashedCargo
from calcreport.calcs.lashing.clauses.decks import STRIPS, ZoneBoundaries
from calcreport.calcs.lashing.clauses.motion import Forces
from calcreport.calcs.lashing.clauses.rules import CargoRules, DeckRules, can_be_fitted, number_to_use
from calcreport.calcs.lashing.clauses.tension import GROUPS
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.trace.plots import Label, Panel, Series, rectangle

ALONG, ACROSS, UP = Text("前後", "Along"), Text("横", "Across"), Text("高さ", "Up")

_PLAN_ASPECT = 5.0  # length over breadth as drawn, so that every zone has room for its figure


def draw_section(sheet: Sheet, cargo: LashedCargo, forces: Forces) -> None:
    """Draw a cargo's section with its forces. It is pushed to the right, and held by the lashings on its left."""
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
        remark=text.ON_SECTION,
        height_mm=58,
    )


def _lashing_name(cargo: LashedCargo, group: int) -> Text:
    name = GROUPS[group] if cargo.arrangement.has_two_groups else Text("固縛装置", "lashings")
    return Text("{name} {count} 本", "{count} × {name}").format(name=name, count=cargo.groups[group].n)


def draw_plan(sheet: Sheet, deck: DeckRules, rules: CargoRules) -> None:
    """Draw a deck's zones with one cargo's number of lashings, shaded by the mass that its present ones hold."""
    assert deck.grid
    case, masses = rules.result.case, [each.w_max for each in rules.masses]
    known = [mass.number for mass in masses if mass] or [0.0]
    lightness = [(mass.number - min(known)) / ((max(known) - min(known)) or 1) if mass else 1 for mass in masses]
    numbers = [
        Text("{n} 本", "{n}").format(n=number_to_use(case, n)) if n else Text.literal("–")
        for n in rules.numbers[0].by_zone
    ]
    marks = [BLANK if can_be_fitted(rules.result.case, n) else Text.literal("×") for n in rules.numbers[0].by_zone]
    notes = [number + mark for number, mark in zip(numbers, marks, strict=True)]
    caption = Text("{deck}の区画と固縛の本数", "Zones and lashings on {deck}").format(deck=deck.name)
    sheet.figure(
        caption.of(rules.name), _plan(deck.grid, [0.42 * (1 - each) for each in lightness], notes), height_mm=42
    )


def draw_zones(sheet: Sheet, grid: ZoneBoundaries) -> None:
    """Draw a deck's zones for the crew. No number is shown, since it could be taken for that of every cargo."""
    count = len(grid.zones)
    sheet.figure(
        Text("区画図（右が船首）", "Zones, with the bow to the right"),
        _plan(grid, [0.04] * count, [BLANK] * count),
        height_mm=38,
    )


def _plan(grid: ZoneBoundaries, shades: Sequence[float], notes: Sequence[Text]) -> Panel:
    """Return the plan of a deck's zones. `shades` and `notes` have one entry for each zone."""
    along, across = grid.along.numbers, grid.across.numbers
    stretch = (along[-1] - along[0]) / (across[-1] - across[0]) / _PLAN_ASPECT
    series, labels = [], []
    for zone, shade, note in zip(grid.zones, shades, notes, strict=True):
        for name, (port, starboard) in zip(zone.names, zone.across, strict=True):
            top, bottom = -port * stretch, -starboard * stretch  # port is up, with the bow to the right
            series.append(Series("area", rectangle(zone.along[0], bottom, zone.along[1], top), shade=shade))
            label = (
                Text("{name}：{note}", "{name}: {note}").format(name=name, note=note) if note else Text.literal(name)
            )
            labels.append(Label(label, (sum(zone.along) / 2, (top + bottom) / 2)))
    top, bottom = -across[0] * stretch, -across[-1] * stretch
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
    return Panel(tuple(series), labels=tuple(labels))


def draw_leads(sheet: Sheet, has_cross: bool) -> None:
    """Draw a vehicle from its end and from its side for the crew, with the spans that the tables name."""

    def view(length: float, lashings: Sequence[Series], span: Text, caption: Text) -> Panel:
        series = (
            Series("area", rectangle(-1.7, -0.08, length + 1.7, 0), shade=0.45),
            Series("area", rectangle(0, 0.7, length, 2.4), shade=0.07),
            *(Series("area", rectangle(x, 0, x + 0.45, 0.7), shade=0.3) for x in (0.15, length - 0.6)),
            Series("bold", ((-1, 0), (0, 1))),
            Series("bold", ((length + 1, 0), (length, 1))),
            *lashings,
            Series("dimension", ((-1, -0.3), (0, -0.3))),
            Series("dimension", ((-1.35, 0), (-1.35, 1))),
            Series("thin", ((-1.5, 1), (0, 1))),
        )
        labels = Label(span, (-0.5, -0.3), "below"), Label(UP, (-1.35, 0.5), "left"), Label(caption, (length / 2, 1.7))
        return Panel(series, labels=labels)

    name = Text("追加の固縛（たすき掛けの例）", "Added lashings (here crossed)")
    crossed = [Series("dashed", ((-1, 0), (2.4, 1)), name), Series("dashed", ((3.4, 0), (0, 1)))] * has_cross
    sheet.figure(
        Text("固縛の掛け方（模式図）", "How the lashings lead (not to scale)"),
        view(2.4, crossed, ACROSS, Text("後面", "End")),
        view(4.6, (), ALONG, Text("側面", "Side")),
        height_mm=40,
    )
