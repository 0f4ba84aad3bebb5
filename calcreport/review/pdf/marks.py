"""Reads what a page draws, and where: each glyph, shape and image, in the order painted."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from pypdf import PageObject
from pypdf.generic import ContentStream

from calcreport.review.pdf.objects import Flattener, entry

Matrix = tuple[float, float, float, float, float, float]
Point = tuple[float, float]
Frame = tuple[float, float, float, float]  # left, bottom, right and top, in points

UNREADABLE = "\ufffd"

_IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)
_DEEPEST_FORM = 20
_INVISIBLE_TEXT = (3, 7)
_LINE_STYLE = ("d", "j", "J", "M", "ri", "i")
_TEXT_STATE = {"Tc": "spacing", "Tz": "stretch", "TL": "leading", "Ts": "rise", "Tr": "mode"}
_WITHOUT_EFFECT = ("ET", "BMC", "EMC", "MP", "DP", "BX", "EX", "Tw")  # Tw leaves two-byte codes alone


@dataclass(frozen=True)
class Typeface:
    """A font as a PDF holds it. Only a font of two-byte codes, which is all that a report uses, has `characters`."""

    identity: str
    characters: dict[int, str]
    widths: dict[int, float]
    usual_width: float
    program: bytes = field(repr=False)


class Mark(NamedTuple):
    """One thing that a page draws. Two look alike if `style` is equal, and `points` and `width` are close."""

    kind: Literal["glyph", "fill", "stroke", "clip", "image", "other"]
    style: tuple[object, ...]
    points: tuple[Point, ...]  # for a glyph: its origin, the end of its advance, and one em up
    clip: Frame
    width: float = 0  # of a line
    lightness: float = 0
    opacity: float = 1
    outline: str = ""  # of a shape: a letter for each point, m where a part begins
    is_even_odd: bool = False
    character: str = ""
    face: Typeface | None = None
    code: int = 0


@dataclass
class _State:
    """The graphics state of a PDF: the settings with which the next mark is drawn."""

    clip: Frame
    matrix: Matrix = _IDENTITY
    clips: tuple[int, ...] = ()  # the marks that clip, by their index
    fill: tuple[object, ...] = (0.0,)
    stroke: tuple[object, ...] = (0.0,)
    width: float = 1
    settings: dict[str, str] = field(default_factory=dict)
    opacity: float = 1
    group_opacity: float = 1
    face: Typeface | None = None
    size: float = 0
    spacing: float = 0
    stretch: float = 100
    leading: float = 0
    rise: float = 0
    mode: float = 0


def frame_of(points: Sequence[Point]) -> Frame:
    """Return the smallest upright rectangle that holds the points."""
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _multiplied(first: Sequence[float], then: Matrix) -> Matrix:
    """Return the matrix that transforms by `first` and then by `then`."""
    a, b, c, d, e, f = first
    g, h, i, j, k, m = then
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m


def _transformed(matrix: Matrix, *points: Point) -> tuple[Point, ...]:
    a, b, c, d, e, f = matrix
    return tuple((a * x + c * y + e, b * x + d * y + f) for x, y in points)


def _lightness(colour: tuple[object, ...]) -> float:
    """Return how light a grey, RGB or CMYK colour is, from 0 for black to 1 for white. A pattern counts as 0.5."""
    parts = [each for each in colour if isinstance(each, float)]
    if len(parts) == 4:
        return (1 - sum(parts[:3]) / 3) * (1 - parts[3])
    return sum(parts) / len(parts) if parts else 0.5


class MarkReader:
    """A reader of the pages of one PDF. An unknown operator becomes a mark too, so that nothing is overlooked."""

    def __init__(self, flatten: Flattener) -> None:
        self._flatten = flatten
        self._faces: dict[str, Typeface] = {}

    def read(self, page: PageObject) -> list[Mark]:
        """Return the marks of a page, in the order painted."""
        left, bottom, right, top = map(float, page.cropbox)
        self._marks: list[Mark] = []
        self._state = _State(frame_of([(left, bottom), (right, top)]))
        self._text = self._line = _IDENTITY
        self._path: list[tuple[str, Point]] = []
        self._clipping = ""
        if (content := page.get_contents()) is not None:
            self._run(content, entry(page, "/Resources"), 0)
        return self._marks

    def _run(self, content: ContentStream, resources: Any, depth: int) -> None:
        """Carry out the operators of a content stream, and add their marks. `depth` counts nested forms."""
        saved = []
        for operands, raw in content.operations:
            operator, state = raw.decode("latin-1"), self._state
            if operator in ("m", "l", "c", "v", "y", "re", "h"):
                self._extend_path(operator, list(map(float, operands)))
            elif operator == "q":
                saved.append(replace(state))
            elif operator == "Q":
                self._state = saved.pop() if saved else state
            elif operator in ("W", "W*"):
                self._clipping = operator
            elif operator in ("n", "f", "F", "f*", "S", "s", "B", "B*", "b", "b*"):
                self._paint(operator)
            elif operator == "cm":
                state.matrix = _multiplied(list(map(float, operands)), state.matrix)
            elif operator == "Do":
                self._add_object(entry(resources, "/XObject", operands[0]), resources, depth)
            elif not (
                self._set_style(operator, operands, resources) or self._run_text_operator(operator, operands, resources)
            ):
                self._add_other(operator, operands, resources)

    def _add(self, mark: Mark) -> None:
        """Add a mark to the page, with the present clips and graphics settings appended to its `style`."""
        state = self._state
        self._marks.append(mark._replace(style=(*mark.style, state.clips, *sorted(state.settings.items()))))

    def _add_other(self, operator: str, operands: Any, resources: Any) -> None:
        """Add a mark of the kind "other" for an uninterpreted operator, unless it is known to show nothing."""
        if operator in _WITHOUT_EFFECT or (operator == "BDC" and operands[0] != "/OC"):
            return
        named = entry(resources, "/Shading", operands[0]) if operator == "sh" else operands
        corners = _transformed(self._state.matrix, (0, 0), (1, 0), (0, 1))
        self._add(Mark("other", (operator, self._flatten(named)), corners, self._state.clip))

    # Style

    def _set_style(self, operator: str, operands: Any, resources: Any) -> bool:
        """Apply an operator that sets a colour, a line style or an opacity. Return False for any other operator."""
        state, side = self._state, "fill" if operator.islower() else "stroke"
        if operator.lower() in ("g", "rg", "k"):
            setattr(state, side, tuple(round(float(each), 3) for each in operands))
        elif operator.lower() == "cs":
            setattr(state, side, (self._flatten(entry(resources, "/ColorSpace", operands[0]) or operands[0]),))
        elif operator.lower() in ("sc", "scn"):
            parts = (
                self._flatten(entry(resources, "/Pattern", each)) if isinstance(each, str) else round(float(each), 3)
                for each in operands
            )
            setattr(state, side, (*(each for each in getattr(state, side)[:1] if isinstance(each, str)), *parts))
        elif operator == "w":
            state.width = float(operands[0])
        elif operator in _LINE_STYLE:
            state.settings = state.settings | {operator: self._flatten(operands)}
        elif operator == "gs":
            settings = entry(resources, "/ExtGState", operands[0]) or {}
            state.settings = state.settings | {key: self._flatten(each) for key, each in settings.items()}
            state.opacity = float(entry(settings, "/ca")) if "/ca" in settings else state.opacity
        else:
            return False
        return True

    # Shapes and images

    def _extend_path(self, operator: str, numbers: list[float]) -> None:
        """Add the points of a path operator to the present path, in the page's coordinates."""
        if operator == "re":
            x, y, width, height = numbers
            corners = _transformed(self._state.matrix, (x, y), (x + width, y), (x + width, y + height), (x, y + height))
            self._path += zip("mllh", corners, strict=True)
        elif operator == "h":
            self._path += [("h", point) for _, point in self._path[-1:]]
        else:
            points = _transformed(self._state.matrix, *zip(numbers[::2], numbers[1::2], strict=True))
            self._path += ((operator, point) for point in points)

    def _paint(self, operator: str) -> None:
        """Add marks that fill or stroke the present path, as the operator asks, apply any clip, and clear the path."""
        state, outline = self._state, "".join(letter for letter, _ in self._path)
        points = tuple(point for _, point in self._path)
        if points and operator[0] in "fFbB":
            shown = _lightness(state.fill), state.opacity * state.group_opacity
            style = operator, outline, state.fill
            self._add(Mark("fill", style, points, state.clip, 0, *shown, outline, "*" in operator))
        if points and operator[0] in "sSbB":
            scale = max(map(abs, state.matrix[:4]))
            skew = tuple(round(each / (scale or 1), 2) for each in state.matrix[:4])
            style_of_line = operator, outline, state.stroke, skew
            self._add(Mark("stroke", style_of_line, points, state.clip, state.width * scale, outline=outline))
        if points and self._clipping:
            self._clip_to(points, (self._clipping, outline))
        self._path, self._clipping = [], ""

    def _clip_to(self, points: tuple[Point, ...], style: tuple[object, ...]) -> None:
        """Add a clip mark, and narrow the state's clipping frame to the rectangle around the points."""
        state = self._state
        self._add(Mark("clip", style, points, state.clip))
        old, new = state.clip, frame_of(points)
        state.clip = max(old[0], new[0]), max(old[1], new[1]), min(old[2], new[2]), min(old[3], new[3])
        state.clips += (len(self._marks) - 1,)

    def _add_object(self, item: Any, resources: Any, depth: int) -> None:
        """Add an image as one mark, or the marks that a form (a reusable drawing) holds."""
        outer = self._state
        opacity = outer.opacity * outer.group_opacity
        if entry(item, "/Subtype") != "/Form" or depth > _DEEPEST_FORM:
            corners = _transformed(outer.matrix, (0, 0), (1, 0), (1, 1), (0, 1))
            is_masked = any(entry(item, key) for key in ("/SMask", "/Mask", "/ImageMask"))
            style = self._flatten(item), outer.fill
            self._add(Mark("image", style, corners, outer.clip, 0, 0.5, 0.5 if is_masked else opacity, "mllh"))
            return
        matrix = _multiplied([float(each) for each in entry(item, "/Matrix") or _IDENTITY], outer.matrix)
        self._state = replace(outer, matrix=matrix, opacity=1, group_opacity=opacity)
        left, bottom, right, top = map(float, entry(item, "/BBox"))
        grouping = {key: each for key, each in item.items() if key in ("/Group", "/OC", "/Ref")}
        corners = _transformed(matrix, (left, bottom), (right, bottom), (right, top), (left, top))
        self._clip_to(corners, ("form", self._flatten(grouping)))
        self._run(ContentStream(item, None), entry(item, "/Resources") or resources, depth + 1)
        self._state = outer

    # Text

    def _run_text_operator(self, operator: str, operands: Any, resources: Any) -> bool:
        """Apply an operator that places or shows text. Return False for any other operator."""
        state = self._state
        if operator == "BT":
            self._text = self._line = _IDENTITY
        elif operator == "Tf":
            state.face, state.size = self._typeface(entry(resources, "/Font"), operands[0]), float(operands[1])
        elif operator in _TEXT_STATE:
            setattr(state, _TEXT_STATE[operator], float(operands[0]))
        elif operator == "Tm":
            self._text = self._line = _multiplied(list(map(float, operands)), _IDENTITY)
        elif operator in ("Td", "TD", "T*"):
            x, y = (0, -state.leading) if operator == "T*" else map(float, operands)
            state.leading = -y if operator == "TD" else state.leading
            self._text = self._line = _multiplied((1, 0, 0, 1, x, y), self._line)
        elif operator in ("Tj", "TJ"):
            self._add_glyphs(operands if operator == "Tj" else operands[0])
        else:
            return False
        return True

    def _add_glyphs(self, pieces: Sequence[Any]) -> None:
        """Add a mark for each glyph in the strings of a Tj or TJ operator, and move the text position past them."""
        state, x = self._state, 0.0
        face, matrix, stretch = state.face, _multiplied(self._text, state.matrix), state.stretch / 100
        assert face
        shown = _lightness(state.fill), 0 if state.mode in _INVISIBLE_TEXT else state.opacity * state.group_opacity
        outlined = (state.stroke, state.width) if state.mode else None
        for piece in pieces:
            if isinstance(piece, int | float):
                x -= float(piece) / 1000 * state.size * stretch
                continue
            for code in _codes(piece.original_bytes):
                advance = face.widths.get(code, face.usual_width) / 1000 * state.size * stretch
                points = _transformed(matrix, (x, state.rise), (x + advance, state.rise), (x, state.rise + state.size))
                style = face.identity, code, state.fill, state.mode, outlined
                character = face.characters.get(code, UNREADABLE)
                self._add(Mark("glyph", style, points, state.clip, 0, *shown, "", False, character, face, code))
                x += advance + state.spacing * stretch
        self._text = _multiplied((1, 0, 0, 1, x, 0), self._text)

    def _typeface(self, fonts: Any, name: str) -> Typeface:
        """Return the font with this name among the resources' `fonts`. Each font is read only once."""
        identity = self._flatten(fonts.raw_get(name))
        if identity not in self._faces:
            font = entry(fonts, name)
            descendant = (entry(font, "/DescendantFonts") or [font])[0].get_object()
            programs = (entry(descendant, "/FontDescriptor", key) for key in ("/FontFile2", "/FontFile3"))
            is_readable = entry(font, "/Encoding") == "/Identity-H" and entry(font, "/ToUnicode") is not None
            self._faces[identity] = Typeface(
                identity,
                dict(_characters(entry(font, "/ToUnicode").get_data().decode("latin-1"))) if is_readable else {},
                dict(_widths([each.get_object() for each in entry(descendant, "/W") or ()])),
                float(entry(descendant, "/DW") or 1000),
                next((each.get_data() for each in programs if each is not None), b""),
            )
        return self._faces[identity]


def _codes(string: bytes) -> list[int]:
    """Split a PDF string into its two-byte glyph codes."""
    return [int.from_bytes(string[start : start + 2]) for start in range(0, len(string), 2)]


def _characters(unicode_map: str) -> Iterator[tuple[int, str]]:
    """Yield each glyph code with the characters that it stands for, from a font's /ToUnicode map."""
    for block in re.findall(r"beginbfchar(.*?)endbfchar", unicode_map, re.DOTALL):
        for code, units in re.findall(r"<([0-9A-Fa-f]+)>\s*<((?:[0-9A-Fa-f]{4})*)>", block):
            yield int(code, 16), bytes.fromhex(units).decode("utf-16-be", "replace")


def _widths(items: list[Any]) -> Iterator[tuple[int, float]]:
    """Yield each code of a font with its width, from the font's /W array.

    An entry is either a first code and a list of widths, or a first code, a last code and one width.
    """
    position = 0
    while position < len(items):
        first, second = int(items[position]), items[position + 1]
        if isinstance(second, list):
            yield from enumerate(map(float, second), first)
            position += 2
        else:
            yield from ((code, float(items[position + 2])) for code in range(first, min(int(second), 0xFFFF) + 1))
            position += 3
