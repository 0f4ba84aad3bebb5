"""The front elevation: the fenders along the berth, and an enlarged part where the whole is too small to read."""

from dataclasses import dataclass

from calcreport.calcs.berth.fender.report.drawings.outlines import add_parts, reach
from calcreport.calcs.berth.fender.report.drawings.sketch import Sketch, in_metres, with_symbol
from calcreport.calcs.berth.fender.report.drawings.subject import STRUCTURE_SHADE, Subject
from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.common.text import BLANK
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Label, rectangle
from calcreport.trace.values import Value

# Sizes on the page, in points.
_WHOLE_WIDTH = 410
_LABELLED_WIDTH = 310  # leaves room for the levels on the left, and the fender's length on the right
_LEAST_HEIGHT, _USUAL_HEIGHT = 36, 60  # of the range of levels, where they are labelled
_MOST_FENDERS = 400  # more would merge on the page, so only those at the ends are drawn


@dataclass(frozen=True)
class _Layout:
    """Where the fenders stand. With no length, a few of them stand for the berth, and `end` is None."""

    length: float
    positions: list[float]
    spacing: Value
    end: Value | None


def draw_front(sheet: Sheet, subject: Subject) -> None:
    """Print the front elevation. The spacing must be on the sheet."""
    low, high = _find_range(subject)
    usual, coarsest = (high - low) / _USUAL_HEIGHT, (high - low) / _LEAST_HEIGHT
    layout = _read_layout(sheet, subject, coarsest * _LABELLED_WIDTH)
    if layout.length / _LABELLED_WIDTH <= (coarsest if _is_levelled(subject) else 2 * coarsest):
        sketch = _sketch_stretch(subject, layout, 0, layout.length, max(layout.length / _LABELLED_WIDTH, usual))
        _dimension_whole(sketch, sheet, subject, layout)
        _mark_levels_and_length(sketch, subject, layout, 0, layout.length)
    else:
        whole = _sketch_stretch(subject, layout, 0, layout.length, layout.length / _WHOLE_WIDTH)
        _dimension_whole(whole, sheet, subject, layout)
        if layout.end:
            whole.label(Label(text.WHOLE_BERTH, (layout.length / 2, whole.vertical_extent[1]), "above"))
        sketch, middle = _sketch_enlarged(subject, layout, usual, coarsest)
        level = sketch.vertical_extent[1] + (10 - whole.vertical_extent[0] / whole.pt) * sketch.pt
        sketch.include(whole, (middle - (_WHOLE_WIDTH / 2 + 10) * sketch.pt, level))
    remark = BLANK if layout.end else text.NO_LENGTH
    remark += text.AT_LOW_WATER if subject.floats and subject.tides else BLANK
    remark += text.TO_SCALE if subject.rows or subject.floats else subject.remark
    sheet.figure(text.FRONT, sketch.panel, remark=remark, height_mm=sketch.height_mm)


def _read_layout(sheet: Sheet, subject: Subject, room: float) -> _Layout:
    """Return the layout that was calculated. With no length, return two fenders, or three if they fit in `room`."""
    if L_q := sheet.get("L_q"):
        end, spacing, count = sheet["a_e"], sheet["s_actual"], round(sheet["n_fenders"].si)
        drawn = range(count) if count <= _MOST_FENDERS else (*range(50), *range(count - 50, count))
        return _Layout(L_q.si, [end.si + index * spacing.si for index in drawn], spacing, end)
    spacing = sheet["s"]
    count = 2 if subject.is_dolphin or 2.6 * spacing.si > room else 3
    return _Layout((count - 0.4) * spacing.si, [(index + 0.3) * spacing.si for index in range(count)], spacing, None)


def _is_levelled(subject: Subject) -> bool:
    """Return whether the fender's level is known, so that the tides and the crown can be drawn with it."""
    return bool(subject.tides and (subject.rows or subject.floats))


def _find_middles(subject: Subject) -> list[float]:
    """Return the level of the middle of each row. A pneumatic fender rests on low water, and an unknown level is 0."""
    if subject.floats and subject.tides:
        return [subject.tides[0][1].si + subject.height / 2]
    return [(top.si + bottom.si) / 2 for top, bottom in subject.rows] or [0.0]


def _find_range(subject: Subject) -> tuple[float, float]:
    """Return the lowest level that must be seen, and the highest."""
    middles, half = _find_middles(subject), reach(subject.front_view())[1]
    levels = [middles[-1] - half, middles[0] + half]
    if not _is_levelled(subject):
        return levels[0] - 0.5, levels[1] + 0.5
    levels += [level.si for _, level in (*subject.tides, *subject.crown_levels)]
    return min(levels), max(levels) + (0 if subject.crown else 0.5)


def _find_floor(subject: Subject, pt: float) -> float:
    """Return the level at which the structure is cut off. Piles need more room to be seen than a wall does."""
    return _find_range(subject)[0] - (16 if subject.is_on_piles else 7) * pt


def _find_block_width(subject: Subject, layout: _Layout) -> float:
    """Return the schematic width of what carries one fender: a dolphin, or the downstand of a pier's deck."""
    fender, (low, high) = 2 * reach(subject.front_view())[0], _find_range(subject)
    wanted = max(2 * fender, 1.3 * (high - low)) if subject.is_dolphin else fender + 0.8
    return min(wanted, max(0.7 * layout.spacing.si, fender))


def _sketch_stretch(subject: Subject, layout: _Layout, left: float, right: float, pt: float) -> Sketch:
    """Return the structure and its fenders between two distances along the berth."""
    sketch, name = Sketch(pt), subject.structure.wording
    positions = [x for x in layout.positions if left <= x <= right + 1e-6]
    (low, high), floor = _find_range(subject), _find_floor(subject, pt)
    parts, middles = subject.front_view(), _find_middles(subject)
    top = subject.crown.si if subject.crown and _is_levelled(subject) else high
    cut = ["left"] * (left != 0 or not layout.end) + ["right"] * (right != layout.length or not layout.end)
    if subject.is_on_piles:
        half = _find_block_width(subject, layout) / 2
        soffit = min(middles[-1] - reach(parts)[1], top) - 2 * pt
        pile = min(0.4, half / 4)
        for x in positions:
            for side in (-1, 1) if subject.is_dolphin else (0,):
                head, foot = x + 0.6 * side * half, x + side * (0.6 * half + 0.2 * (soffit - floor))
                outline = (head - pile, soffit), (head + pile, soffit), (foot + pile, floor), (foot - pile, floor)
                sketch.area(outline, 0.05)
            ends = (x - half, x + half) if subject.is_dolphin else (max(x - half, left), min(x + half, right))
            sketch.area(rectangle(ends[0], soffit, ends[1], top), STRUCTURE_SHADE, name)
        if not subject.is_dolphin:
            sketch.area(sketch.cut_box(left, top - 0.25 * (top - low), right, top, cut), STRUCTURE_SHADE, name)
    else:
        sketch.area(sketch.cut_box(left, floor, right, top, cut), STRUCTURE_SHADE, name)
    for x in positions:
        for middle in middles:
            add_parts(sketch, parts, (x, middle), subject.name)
    return sketch


def _dimension_whole(sketch: Sketch, sheet: Sheet, subject: Subject, layout: _Layout) -> None:
    """Dimension the spacing and the end distances above the berth, and its length below."""
    pt, high, first, last = sketch.pt, _find_range(subject)[1], layout.positions[0], layout.positions[-1]
    start, level = high + pt, high + 9 * pt
    if not layout.end:
        for left, right in zip(layout.positions, layout.positions[1:], strict=False):
            sketch.width_dimension(left, right, start, level, with_symbol(layout.spacing))
        return
    count, floor = round(sheet["n_fenders"].si), _find_floor(subject, pt)
    words = text.BAYS.format(bays=count - 1, spacing=in_metres(layout.spacing), count=count)
    sketch.width_dimension(first, last, start, level, words)
    if layout.end > 0:
        for left, right in ((0, first), (last, layout.length)):
            sketch.width_dimension(left, right, start, level, in_metres(layout.end))
    sketch.width_dimension(0, layout.length, floor - pt, floor - 8 * pt, with_symbol(sheet["L_q"]))


def _sketch_enlarged(subject: Subject, layout: _Layout, usual: float, coarsest: float) -> tuple[Sketch, float]:
    """Return the end of the berth, or one position if two would be too small, and the distance to its middle.

    `usual` and `coarsest` are scales, in metres to a point.
    """
    first, spacing = layout.positions[0], layout.spacing.si
    if layout.end and (first + 1.5 * spacing) / _LABELLED_WIDTH <= coarsest:
        bays = max(1, int((usual * _LABELLED_WIDTH - first) / spacing - 0.5))
        left, right, title = 0.0, min(first + (bays + 0.5) * spacing, layout.length), text.ENLARGED_END
        sketch = _sketch_stretch(subject, layout, left, right, max(right / _LABELLED_WIDTH, usual))
        high = _find_range(subject)[1]
        heights = high + sketch.pt, high + 9 * sketch.pt
        sketch.width_dimension(first, first + spacing, *heights, with_symbol(layout.spacing))
        if layout.end > 0:
            sketch.width_dimension(0, first, *heights)
            is_roomy = first > 56 * sketch.pt
            at = first / 2 if is_roomy else 0, heights[1] + (0 if is_roomy else 3 * sketch.pt)
            sketch.label(Label(with_symbol(layout.end), at, "above" if is_roomy else "left"))
    else:
        half = min(_find_block_width(subject, layout) / 2 + 20 * usual, spacing / 2)
        left, right, title = first - half, first + half, text.ENLARGED_FENDER
        left = left if subject.is_dolphin else max(left, 0)
        sketch = _sketch_stretch(subject, layout, left, right, max((right - left) / _LABELLED_WIDTH, usual))
    _mark_levels_and_length(sketch, subject, layout, left, right)
    sketch.label(Label(title, ((left + right) / 2, sketch.vertical_extent[1]), "above"))
    return sketch, (left + right) / 2


def _mark_levels_and_length(sketch: Sketch, subject: Subject, layout: _Layout, left: float, right: float) -> None:
    """Add the tides, the labelled levels and the length of one fender to a stretch of the berth."""
    pt, middles, (half_width, half) = sketch.pt, _find_middles(subject), reach(subject.front_view())
    positions = [x for x in layout.positions if left <= x <= right + 1e-6]
    edge = min(left, positions[0] - (_find_block_width(subject, layout) / 2 if subject.is_dolphin else half_width))
    if _is_levelled(subject):
        sketch.mark_levels([*subject.crown_levels, *subject.face_levels, *subject.tides], edge)
        for _, level in (*(subject.crown_levels if subject.is_dolphin else ()), *subject.face_levels):
            sketch.line((edge, level.si), (positions[0] - half_width, level.si))
        for _, level in subject.tides:
            hidden = positions if any(abs(level.si - middle) < 0.99 * half for middle in middles) else []
            starts, ends = [edge, *(x + half_width for x in hidden)], [*(x - half_width for x in hidden), right]
            for start, end in zip(starts, ends, strict=True):
                if start < end:
                    sketch.line((start, level.si), (end, level.si), style="dash-dot")
    if not subject.L_f or subject.has_panel:
        return
    if subject.floats or subject.mounting == "horizontal":
        x, level = positions[len(positions) // 2 - 1], _find_floor(subject, pt) - 7 * pt
        if right - left == layout.length and layout.end:
            level -= 20 * pt  # below the berth's length
            x = positions[0]
        sketch.width_dimension(x - half_width, x + half_width, middles[-1] - half, level, with_symbol(subject.L_f))
    elif subject.mounting and abs(2 * half - subject.L_f.si) < 0.051:
        x = max(right, positions[-1] + _find_block_width(subject, layout) / 2) + 9 * pt
        for level in (middles[0] - half, middles[0] + half):
            sketch.line((positions[-1] + half_width, level), (x + 2 * pt, level))
        sketch.dimension((x, middles[0] - half), (x, middles[0] + half))
        sketch.label(Label(with_symbol(subject.L_f), (x, middles[0]), "right"))
