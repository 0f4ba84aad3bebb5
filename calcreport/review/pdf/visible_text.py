"""The text that a reader of a page can see, in the order painted."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from calcreport.review.pdf.marks import Frame, Mark, frame_of

_SMALLEST = 2.5  # points
_FAINTEST = 0.15  # of the contrast of black on white
_OPAQUE = 0.9

Mask = Any  # a NumPy array of booleans, one for each glyph


class VisibleText:
    """The text of one page, without the glyphs that a reader could not see."""

    def __init__(self, marks: Sequence[Mark]) -> None:
        self._marks = marks
        self._order = np.array([index for index, mark in enumerate(marks) if mark.kind == "glyph"], dtype=int)
        self._glyphs = [marks[index] for index in self._order]
        corners = np.array([each.points for each in self._glyphs]).reshape(-1, 3, 2)
        up = corners[:, 2] - corners[:, 0]
        self._x, self._y = ((corners[:, 0] + corners[:, 1]) / 2 + 0.35 * up).T
        self._seen = (np.hypot(*up.T) >= _SMALLEST) & self._legible()

    def seen(self, covers: Sequence[Frame] = ()) -> str:
        """Return the text, without what is too small, too faint, cut off, painted over or under one of `covers`."""
        seen = self._seen.copy()
        for cover in covers:
            seen &= ~self._within(cover)
        return self._text(seen)

    def clearly_seen(self, is_true_to_its_character: Callable[[Mark], bool]) -> str:
        """Return the visible text, less each glyph that a later mark touches or that has another character's shape."""
        clear = self._seen & np.array([is_true_to_its_character(each) for each in self._glyphs], dtype=bool)
        for index, mark in enumerate(self._marks):
            if mark.kind != "clip" and not mark.character.isspace():
                clear &= ~((self._order < index) & self._touched_by(mark))
        return self._text(clear)

    def _legible(self) -> Mask:
        """Return a mask of the glyphs that are not cut off or covered, and that contrast with what is behind them."""
        behind, is_covered = np.ones(len(self._glyphs)), np.zeros(len(self._glyphs), dtype=bool)
        for index, mark in enumerate(self._marks):
            if mark.kind in ("fill", "image") and mark.opacity >= _OPAQUE and (under := self._inside_shape(mark)).any():
                is_covered |= under & (self._order < index)
                # Nothing is known of an image's colour, so text upon one is taken to stand out.
                behind[under & (self._order > index)] = mark.lightness if mark.kind == "fill" else -1
        lightness, opacity = np.array([(each.lightness, each.opacity) for each in self._glyphs]).reshape(-1, 2).T
        is_inside = self._within(np.array([each.clip for each in self._glyphs]).reshape(-1, 4).T)
        return is_inside & ~is_covered & (abs(lightness - behind) * opacity >= _FAINTEST)

    def _within(self, frame: Any, margin: float = 0) -> Mask:
        """Return a mask of the glyphs whose centres lie in a frame, or within `margin` of it."""
        left, bottom, right, top = frame
        is_across = (self._x >= left - margin) & (self._x <= right + margin)
        return is_across & (self._y >= bottom - margin) & (self._y <= top + margin)

    def _inside_shape(self, shape: Mark) -> Mask:
        """Return a mask of the glyphs whose centres lie in a shape, by the winding number.

        A curve is taken as the polygon of its control points.
        """
        near = self._within(shape.clip)
        if not near.any() or not (near := near & self._within(frame_of(shape.points))).any():
            return near
        x, y, winding = self._x[near], self._y[near], np.zeros(near.sum(), dtype=int)
        starts = [0, *(index for index, letter in enumerate(shape.outline) if letter == "m" and index)]
        for start, end in zip(starts, [*starts[1:], None], strict=True):
            part = shape.points[start:end]
            for (x_1, y_1), (x_2, y_2) in zip(part, (*part[1:], part[0]), strict=True):
                side = (x_2 - x_1) * (y - y_1) - (x - x_1) * (y_2 - y_1)
                winding += ((y_1 <= y) & (y < y_2) & (side > 0)).astype(int) - ((y_2 <= y) & (y < y_1) & (side < 0))
        near[near] = winding % 2 != 0 if shape.is_even_odd else winding != 0
        return near

    def _touched_by(self, mark: Mark) -> Mask:
        """Return a mask of the glyphs whose centres the mark may paint over, whichever of the two is painted first."""
        if mark.kind == "other":
            return self._within(mark.clip)
        if mark.kind == "fill" and mark.is_even_odd:  # a border, whose frame holds all that it surrounds
            return self._inside_shape(mark)
        return self._within(mark.clip) & self._within(frame_of(mark.points), mark.width / 2)

    def _text(self, kept: Mask) -> str:
        """Join the glyphs in the mask `kept`, with a space wherever one does not follow straight on from the last."""
        characters, last = [], None
        for glyph in (each for each, is_kept in zip(self._glyphs, kept, strict=True) if is_kept):
            size = math.dist(glyph.points[0], glyph.points[2])
            if last and math.dist(last.points[1], glyph.points[0]) > 0.14 * size:
                characters.append(" ")
            characters.append(glyph.character)
            last = glyph
        return " ".join("".join(characters).split())
