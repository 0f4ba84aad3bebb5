"""The section at the fender: the structure, the fender's shape, the tides and the hulls that govern."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.inputs.shape import BARE_SHAPES
from calcreport.calcs.berth.fender.report.drawings.hulls import Hull
from calcreport.calcs.berth.fender.report.drawings.outlines import add_parts, reach
from calcreport.calcs.berth.fender.report.drawings.sketch import Sketch, in_metres, with_symbol
from calcreport.calcs.berth.fender.report.drawings.subject import STRUCTURE_SHADE, Subject
from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Label, rectangle

# Sizes on the page, in points.
_LEVELS_HEIGHT = 105
_MARGIN = 26  # beyond the levels: it holds a hull's label
_STRUCTURE_WIDTH = 36
_HULL_WIDTH = 50
_WATER_WIDTH = 10
_DETAIL_SIZE = 54


def draw_section(sheet: Sheet, subject: Subject, hulls: Sequence[Hull]) -> None:
    """Print the section, once for each hull. A fixed fender with no levels is drawn alone."""
    if not (subject.rows or subject.floats):
        alone = _sketch_fender(subject, subject.name)
        sheet.figure(text.FENDER_ALONE, alone.panel, remark=subject.remark, height_mm=alone.height_mm)
        return
    has_detail = subject.shape in BARE_SHAPES and subject.H is not None
    low, high = _find_range(subject, hulls)
    side = reach(subject.side_view())[0]
    sketch = Sketch(max((high - low) / _LEVELS_HEIGHT, side / (26 if has_detail else 56)))
    pt = sketch.pt
    floor, ceiling = low - _MARGIN * pt, high + _MARGIN * pt
    width = side + (_HULL_WIDTH + _WATER_WIDTH) * pt
    pitch, views = width + (_STRUCTURE_WIDTH + 12) * pt, list[Hull | None](hulls) or [None]
    for index, hull in enumerate(views):
        sketch.include(_sketch_view(subject, hull, pt, floor, ceiling), (index * pitch, 0))
    right, left = (len(views) - 1) * pitch + width, -_STRUCTURE_WIDTH * pt
    for _, level in subject.face_levels:
        sketch.line((left, level.si), (side, level.si))
    sketch.mark_levels([*(subject.crown_levels if subject.tides else []), *subject.face_levels], left)
    sketch.mark_levels(subject.tides, right, on_right=True)
    if subject.H:
        middle = _find_middles(subject, views[0])[0]
        above = max(_find_top(subject, views[0], pt), middle + reach(subject.side_view())[1]) + 14 * pt
        sketch.width_dimension(0, subject.height, middle, above)
        sketch.label(Label(with_symbol(subject.H), (0, above), "left"))
    if has_detail:
        detail = _sketch_fender(subject)
        title = text.ENLARGED_SECTION if subject.mounting == "horizontal" else text.ENLARGED_PLAN
        detail.label(Label(title, (0, detail.vertical_extent[0]), "below"))
        sketch.include(detail, (right + 104 * pt, (low + high) / 2 - 10 * pt))
    remark = sum((each.remark for each in hulls), BLANK) + subject.remark
    sheet.figure(text.SECTION, sketch.panel, remark=remark, height_mm=sketch.height_mm)


def _find_middles(subject: Subject, hull: Hull | None) -> list[float]:
    """Return the level of the middle of each row. A pneumatic fender rests on the water."""
    if subject.floats:
        return [(hull.water if hull else subject.tides[0][1].si if subject.tides else 0) + subject.height / 2]
    return [(top.si + bottom.si) / 2 for top, bottom in subject.rows]


def _find_range(subject: Subject, hulls: Sequence[Hull]) -> tuple[float, float]:
    """Return the lowest and the highest level that must be seen. A deep or a tall hull is cut off beyond them."""
    half = reach(subject.side_view())[1]
    middles = [each for hull in list[Hull | None](hulls) or [None] for each in _find_middles(subject, hull)]
    levels = [each + offset for each in middles for offset in (-half, half)]
    if subject.tides:
        levels += [level.si for _, level in (*subject.tides, *subject.crown_levels, *subject.face_levels)]
    levels += [end for each in hulls if each.measure for end in each.ends]
    decks = [each.deck for each in hulls if each.deck is not None]
    return min(levels + decks), max(levels + [each.keel for each in hulls])


def _find_top(subject: Subject, hull: Hull | None, pt: float) -> float:
    """Return the level to which the structure is drawn: its crown, or just above the fender and the tide."""
    if subject.crown and subject.tides:
        return subject.crown.si
    fender = _find_middles(subject, hull)[0] + reach(subject.side_view())[1]
    tides = [level.si + (subject.height if subject.floats else 0) for _, level in subject.tides]
    return max([fender, *tides]) + 8 * pt


def _sketch_view(subject: Subject, hull: Hull | None, pt: float, floor: float, ceiling: float) -> Sketch:
    """Return the section with one hull, or with none. The face of the structure is at x = 0."""
    sketch, parts, middles = Sketch(pt), subject.side_view(), _find_middles(subject, hull)
    side, half = reach(parts)
    top = _find_top(subject, hull, pt)
    lowest = subject.tides[0][1].si if subject.floats and subject.tides else middles[-1] - half
    _add_structure(sketch, subject, floor, min(lowest - 3 * pt, top - 14 * pt), top)
    for middle in middles:
        add_parts(sketch, parts, (0, middle), subject.name)
    if subject.floats:
        sketch.line((0, min(top, middles[0] + 1.2 * half)), (half, middles[0]), style="solid")  # its chain
    far = side + _HULL_WIDTH * pt
    for water in [level.si for _, level in subject.tides] or [middles[0] - half]:
        is_present = hull is None or water == hull.water
        is_behind_hull = hull and hull.keel <= water and (hull.deck is None or water <= hull.deck + 4 * pt)
        is_behind_fender = any(abs(water - middle) < 0.99 * half for middle in middles)
        start = side if is_behind_fender else 0
        spans = (
            [(start, side), (far, far + _WATER_WIDTH * pt)] if is_behind_hull else [(start, far + _WATER_WIDTH * pt)]
        )
        for left, right in (each for each in spans if each[0] < each[1]):
            sketch.line((left, water), (right, water), style="solid" if is_present else "dotted")
    if hull:
        _add_hull(sketch, hull, side, floor, ceiling)
    return sketch


def _add_structure(sketch: Sketch, subject: Subject, floor: float, soffit: float, top: float) -> None:
    """Add a wall, a deck on piles or a dolphin, cut off at `floor`. Its face reaches down to `soffit` at least."""
    pt, name = sketch.pt, subject.structure.wording
    back = -_STRUCTURE_WIDTH * pt
    cut = [] if subject.crown and subject.tides else ["top"]
    if subject.is_dolphin:
        for head, foot in ((-8, -3), (-28, -33)):
            pile = (head - 3, soffit), (head + 3, soffit), (foot + 3, floor), (foot - 3, floor)
            sketch.area([(x * pt, y) for x, y in pile], 0.05)
        sketch.area(sketch.cut_box(back, soffit, 0, top, cut), STRUCTURE_SHADE, name)
    elif subject.is_on_piles:
        under_deck = top - 13 * pt
        for x in (-10 * pt, -31 * pt):
            sketch.area(rectangle(x, floor, x + 6 * pt, under_deck), 0.05)
        deck = sketch.cut_box(back, under_deck, 0, top, [*cut, "left"])
        downstand = [(-14 * pt, under_deck), (-14 * pt, soffit), (0, soffit)]
        sketch.area([deck[0], *downstand, *deck[2:]], STRUCTURE_SHADE, name)
    elif subject.structure.is_one_of("sheet-pile", "relieving-platform"):
        sketch.area(sketch.cut_box(back, floor, -8 * pt, top, [*cut, "left", "bottom"]), 0.04)
        sketch.area(rectangle(-9 * pt, floor, -6 * pt, soffit), 0.5)
        sketch.area(sketch.cut_box(-18 * pt, soffit, 0, top, cut), STRUCTURE_SHADE, name)
    else:
        sketch.area(sketch.cut_box(back, floor, 0, top, [*cut, "left", "bottom"]), STRUCTURE_SHADE, name)


def _add_hull(sketch: Sketch, hull: Hull, side: float, floor: float, ceiling: float) -> None:
    """Add the side of a hull against the fender, with its dimension and the name of its state."""
    pt = sketch.pt
    keel, deck = max(hull.keel, floor), ceiling if hull.deck is None else min(hull.deck, ceiling)
    cut = ["right", *["bottom"] * (keel != hull.keel), *["top"] * (deck != hull.deck)]
    sketch.area(sketch.cut_box(side, keel, side + _HULL_WIDTH * pt, deck, cut), 0.06, text.HULL)
    sketch.label(Label(hull.state, (side + 8 * pt, floor - 2 * pt), "below"))
    if hull.measure:
        x = side + 6 * pt
        for end in hull.ends:
            sketch.line((side, end), (x + 2 * pt, end))
        sketch.dimension((x, hull.ends[0]), (x, hull.ends[1]))
        level = min(max(sum(hull.ends) / 2, keel + 14 * pt), deck - 13 * pt)
        words = text.TWO_LINES.format(first=Text.symbol(hull.measure.symbol), second=in_metres(hull.measure))
        sketch.label(Label(words, (x, level), "right"))


def _sketch_fender(subject: Subject, name: Text = BLANK) -> Sketch:
    """Return the fender's own cross-section, face up and centred on x = 0, with its height and its face's width."""
    parts = subject.side_view() if subject.has_panel else subject.cross_section()
    tall, half = reach(parts)
    sketch = Sketch(max(2 * half, 1.4 * tall) / _DETAIL_SIZE / (1.5 if name else 1))
    pt, height = sketch.pt, subject.height
    sketch.area(rectangle(-half - 3 * pt, -4 * pt, half + 3 * pt, 0), STRUCTURE_SHADE)
    add_parts(sketch, [each._replace(outline=[(y, x) for x, y in each.outline]) for each in parts], (0, 0), name)
    if subject.H:
        x = half + 7 * pt
        sketch.line((0, height), (x + 2 * pt, height))
        sketch.line((half, 0), (x + 2 * pt, 0))
        sketch.dimension((x, 0), (x, height))
        sketch.label(Label(with_symbol(subject.H) if name else Text.symbol(subject.H.symbol), (x, height / 2), "right"))
    if subject.b_f and subject.shape != "cylinder" and abs(subject.b_f.si - subject.face_width) < 1e-6:
        edge = subject.b_f.si / 2
        sketch.width_dimension(-edge, edge, tall, tall + 8 * pt, with_symbol(subject.b_f))
    return sketch
