"""What the drawings show of a berth, read from its sheet."""

import math
from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.shape import has_no_panel, list_rows
from calcreport.calcs.berth.fender.inputs.shape import PANEL_SHAPES
from calcreport.calcs.berth.fender.report.drawings import outlines
from calcreport.calcs.berth.fender.report.drawings.sketch import NamedLevel
from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

STRUCTURE_SHADE = 0.18
_UNKNOWN_HEIGHT = 0.5  # m: how far a fender is drawn to project when no model has been selected
_TYPICAL_FACE = {"v": 0.65, "cone": 2.2, "cell": 2.2}  # across the face, over the fender's height
_TYPICAL_LENGTH = {"pneumatic": 1.8, "v": 4.0, "cylinder": 4.0, "square": 4.0}  # likewise


@dataclass(frozen=True)
class Subject:
    """A berth's fender, structure and levels. A value that is not known is None, and a word is then empty."""

    shape: str
    mounting: str
    has_panel: bool
    name: Text
    structure: Value
    H: Value | None
    L_f: Value | None
    b_f: Value | None
    A_p: Value | None
    rows: list[tuple[Value, Value]]
    crown: Value | None
    tides: list[NamedLevel]  # low water first

    @classmethod
    def on(cls, sheet: Sheet) -> "Subject":
        """Read the subject from the berth's sheet. A panel is drawn only where the shape or an area shows one."""
        shape, mounting, A_p = sheet.get("shape"), sheet.get("mounting"), sheet.get("A_p")
        tides = (text.LOW_WATER, sheet.get("tide_low")), (text.HIGH_WATER, sheet.get("tide_high"))
        return cls(
            shape=str(shape or ""),
            mounting=str(mounting or ""),
            has_panel=str(shape) in PANEL_SHAPES or bool(A_p and not mounting and not has_no_panel(sheet)),
            name=text.FENDER.of(shape.wording) if shape else text.FENDER,
            structure=sheet["structure"],
            H=sheet.get("H"),
            L_f=sheet.get("L_f"),
            b_f=sheet.get("b_f"),
            A_p=A_p,
            rows=list_rows(sheet),
            crown=sheet.get("crown_level"),
            tides=[(name, level) for name, level in tides if level],
        )

    @property
    def floats(self) -> bool:
        """Whether the fender is pneumatic."""
        return self.shape == "pneumatic"

    @property
    def is_on_piles(self) -> bool:
        """Whether the structure is a pier or a dolphin."""
        return bool(self.structure.is_one_of("piled-pier", "detached-pier", "dolphin"))

    @property
    def is_dolphin(self) -> bool:
        """Whether the structure is a dolphin."""
        return bool(self.structure.is_one_of("dolphin"))

    @property
    def height(self) -> float:
        """The fender's height as it is drawn."""
        return self.H.si if self.H else _UNKNOWN_HEIGHT

    @property
    def face_width(self) -> float:
        """The width across the fender's face as it is drawn."""
        if self.rows and self.mounting == "horizontal":
            return self.rows[0][0].si - self.rows[0][1].si
        return self.b_f.si if self.b_f else _TYPICAL_FACE.get(self.shape, 1) * self.height

    @property
    def length(self) -> float:
        """The fender's length as it is drawn."""
        return self.L_f.si if self.L_f else _TYPICAL_LENGTH.get(self.shape, 2.2) * self.height

    @property
    def row_spacing(self) -> float:
        """The distance between the rows, which is infinite for one row."""
        return self.rows[0][0].si - self.rows[1][0].si if self.rows[1:] else math.inf

    @property
    def face_levels(self) -> list[NamedLevel]:
        """The top and the bottom of each row, with their names."""
        return [each for top, bottom in self.rows for each in ((text.TOP, top), (text.BOTTOM, bottom))]

    @property
    def crown_levels(self) -> list[NamedLevel]:
        """The crown with its name, or nothing if its level is not given."""
        return [(text.CROWN, self.crown)] if self.crown else []

    @property
    def remark(self) -> Text:
        """The sentences that say how far a drawing of this subject may be relied on."""
        shape = BLANK if self.shape else text.NO_SHAPE
        return text.TO_SCALE + shape + (BLANK if self.rows or self.floats else text.NO_LEVELS)

    def cross_section(self) -> list[outlines.Part]:
        """Return the cross-section of a fender with no panel."""
        return outlines.cross_section(self.shape, self.height, self.face_width, self.row_spacing)

    def side_view(self) -> list[outlines.Part]:
        """Return one row as the berth's section shows it, standing on x = 0 and centred on y = 0."""
        tall = self.rows[0][0].si - self.rows[0][1].si if self.rows else self.face_width
        if self.has_panel:
            return outlines.side_with_panel(self.shape, self.height, tall)
        if self.rows and self.mounting != "horizontal":
            return outlines.upright_side(self.shape, self.height, tall)
        return self.cross_section()

    def front_view(self) -> list[outlines.Part]:
        """Return one fender as it is seen from the sea, centred on the origin."""
        tall = self.rows[0][0].si - self.rows[0][1].si if self.rows else None
        base = 2 * outlines.reach(self.cross_section())[1]
        if self.has_panel:
            tall = tall or (math.sqrt(self.A_p.si) if self.A_p else self.face_width)
            size = self.A_p.si / tall if self.A_p else self.face_width, tall
            return outlines.front_view(self.shape, size, has_panel=True)
        across = self.face_width if self.shape == "v" else base
        if self.floats or self.mounting == "horizontal":
            return outlines.front_view(self.shape, (self.length, across), has_panel=False, foot=(0, base))
        return outlines.front_view(self.shape, (across, tall or self.length), has_panel=False, foot=(base, 0))
