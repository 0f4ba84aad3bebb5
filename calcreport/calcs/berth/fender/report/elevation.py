"""The drawing of the fender from the side, with the tides and the hulls."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.levels import Contact, LevelState
from calcreport.calcs.berth.fender.text import levels as text
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Label, Panel, Series, points, rectangle


def draw_elevation(sheet: Sheet, contacts: Sequence[Contact]) -> None:
    """Draw the fender beside the lowest deck and beside the highest keel of all the ships."""
    lowest = min(contacts, key=lambda each: each.states[0].z_d.si)
    highest = max(contacts, key=lambda each: each.states[-1].z_k.si)
    shown = (lowest, lowest.states[0]), (highest, highest.states[-1])
    levels = [sheet[key].si for key in ("z_t", "z_b", "tide_low", "tide_high")]
    levels += [crown.si] if (crown := sheet.get("crown_level")) else []
    reach = 0.8 * (max(levels) - min(levels))  # a deep hull is cut off, so that the panel can be seen
    ends = [level.si for _, state in shown for level in (state.z_k, state.z_d)]
    floor = min(max(min(ends), min(levels) - reach), min(levels) - 0.5, shown[0][1].z_d.si - 0.5)
    ceiling = max(min(max(ends), max(levels) + reach), max(levels) + 0.5, shown[1][1].z_k.si + 0.5)
    sheet.figure(
        Text("防舷材の取付け高と船体", "Elevation of the fender and the hulls"),
        *(_draw_state(sheet, each.ship.name, state, floor, ceiling) for each, state in shown),
        remark=text.ELEVATION_REMARK,
        height_mm=68,
    )


def _draw_state(sheet: Sheet, name: Text, state: LevelState, floor: float, ceiling: float) -> Panel:
    top, bottom, size = sheet["z_t"], sheet["z_b"], (ceiling - floor) / 10
    H, crown = sheet.get("H"), sheet.get("crown_level")
    thickness = 0 if sheet.get("mounting") else 0.2 * size
    face, middle, half = H.si if H else size, (top.si + bottom.si) / 2, (top.si - bottom.si) / 2
    side, far = face + thickness, face + thickness + 4 * size
    keel, deck = max(state.z_k.si, floor), min(state.z_d.si, ceiling)
    water = sheet["tide_low"], sheet["tide_high"]
    structure = rectangle(-size, floor, 0, crown.si if crown else top.si)
    cone = points((0, face, face, 0), (middle + share * half for share in (-0.6, -0.35, 0.35, 0.6)))
    rubber = cone if thickness else rectangle(0, bottom.si, side, top.si)  # with no panel, the hull meets the rubber
    body = [Series("area", rubber, Text("防舷材", "Fender"), shade=0.85)]
    if thickness:
        body.append(Series("area", rectangle(face, bottom.si, side, top.si), Text("受衝面", "Panel"), shade=0.55))
    series = [
        Series("area", structure, Text("係留施設", "Structure"), shade=0.25),
        Series("area", rectangle(side, keel, far, deck), Text("船体", "Hull"), shade=0.06),
        *body,
        *(
            Series("solid" if each is state.z else "dotted", points((0, far + size / 2), (each.si,) * 2))
            for each in water
        ),
        *(Series("thin", points((-1.5 * size, face), (each.si,) * 2)) for each in (top, bottom)),
        Series("area", rectangle(far, ceiling, far, ceiling), shade=0),  # both panels then have one scale
    ]
    labels = [Label(each.equation, (-1.5 * size, each.si), "left") for each in (top, bottom)]
    tide = Text.literal(f"{'L' if state.z is water[0] else 'H'}.W.L. {state.z}")
    labels.append(Label(tide, (far + size / 2, state.z.si), "right"))
    caption = text.STATE_CAPTION.format(name=name, state=state.name, h=state.h.equation)
    labels.append(Label(caption, (side, floor), "below"))
    if state.h.si > 0:
        ends = max(bottom.si, state.z_k.si), min(top.si, state.z_d.si)
        series.append(Series("dimension", points((side + size,) * 2, ends)))
    return Panel(tuple(series), labels=tuple(labels))
