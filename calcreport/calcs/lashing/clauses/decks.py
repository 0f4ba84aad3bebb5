"""A deck's stowage area, its worst position, and its zones."""

from dataclasses import dataclass, replace
from itertools import pairwise

from calcreport.calcs.lashing.clauses.motion import ACROSS, ALONG, Position
from calcreport.calcs.lashing.inputs import CONDITIONS, DECK_HEIGHT, Deck
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION, OWN_METHOD, Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import figures_in
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

ZONE_LETTERS = "ABCDEF"  # from aft
STRIPS = (Text("左舷", "Port"), Text("中央", "Centre"), Text("右舷", "Starboard"))
_ENDS = {
    "x": (
        Text("積載範囲の後端", "Aft end of the stowage area"),
        Text("積載範囲の前端", "Forward end of the stowage area"),
    ),
    "y": (
        Text("積載範囲の左舷端", "Port edge of the stowage area"),
        Text("積載範囲の右舷端", "Starboard edge of the stowage area"),
    ),
}
_EDGES_ALONG = Variable(
    "x", Text("区画の境界（船長方向）", "Boundaries of the zones along the ship"), "m", key="x_zones"
)
_EDGES_ACROSS = Variable(
    "y", Text("区画の境界（船幅方向）", "Boundaries of the zones across the ship"), "m", key="y_zones"
)
_SYMMETRY = Source(Text("反対側と対称", "By symmetry"))

OPPOSITE_END = Formula("x_1 = -x_2", Text("積載範囲の端", "End of the stowage area"), _SYMMETRY, "m")
FARTHEST_ACROSS = Formula("b = max(abs(y_1), abs(y_2))", ACROSS.title, CONDITIONS, "m")
FARTHEST_ALONG = Formula("ell = max(abs(x_1), abs(x_2))", ALONG.title, CONDITIONS, "m", key="l")
HEIGHT_OF_DECK = Formula("H_d = H_deck", DECK_HEIGHT.title, DEFINITION, "m")


@dataclass(frozen=True)
class StowageArea:
    """A deck's height, and the limits within which a cargo's centre may stand on it."""

    sheet: Sheet
    H_d: Value
    x_1: Value
    x_2: Value
    y_1: Value
    y_2: Value

    def record_worst_position(self, sheet: Sheet) -> Position:
        """Record the deck's height and its farthest corner on a case's sheet, and print where the corner is."""
        aside = sheet.unprinted()
        aside.step(HEIGHT_OF_DECK, H_deck=self.H_d)
        b = aside.step(FARTHEST_ACROSS, y_1=self.y_1, y_2=self.y_2)
        ell = aside.step(FARTHEST_ALONG, x_1=self.x_1, x_2=self.x_2)
        sheet.say(text.AT_FARTHEST_CORNER, b=b.equation, ell=ell.equation)
        return Position(b, ell)


@dataclass(frozen=True)
class Zone:
    """A part of a deck that has one number of lashings. Parts that mirror each other to port and starboard are one."""

    key: str
    names: tuple[str, ...]  # as on the plan, one for each of `across`
    along: tuple[float, float]
    across: tuple[tuple[float, float], ...]  # both sides, where they are alike

    @property
    def corner(self) -> tuple[float, float]:
        """The distances across and along the ship to the zone's farthest corner, in metres."""
        return max(map(abs, self.across[0])), max(map(abs, self.along))


@dataclass(frozen=True)
class ZoneBoundaries:
    """The boundaries of a deck's zones."""

    along: DataSeries
    across: DataSeries

    @property
    def zones(self) -> list[Zone]:
        """The zones between the boundaries, from aft to forward."""
        port, centre, starboard = pairwise(self.across.numbers)
        strips: dict[str, dict[int, tuple[float, float]]]
        if port[0] == -starboard[1]:
            strips = {"centre": {2: centre}, "sides": {1: port, 3: starboard}}
        else:
            strips = {"port": {1: port}, "centre": {2: centre}, "starboard": {3: starboard}}
        return [
            Zone(f"{letter}_{key}", tuple(f"{letter}{number}" for number in across), along, tuple(across.values()))
            for letter, along in zip(ZONE_LETTERS, pairwise(self.along.numbers), strict=True)
            for key, across in strips.items()
        ]


def record_deck(sheet: Sheet, deck: Deck) -> StowageArea:
    """Record a deck's height and the ends of its stowage area. Refuse an extent with more than two ends.

    The engineer's notes are printed. Ends that are out of order are refused too.
    """
    deck.annotate(sheet)
    ends = []
    for axis, key, extent in (("x", "longitudinal", deck.longitudinal), ("y", "transverse", deck.transverse)):
        if len(extent) > 2:
            raise refusal(text.TWO_ENDS, deck.place_of(key))
        first, last = _ENDS[axis]
        ends += [*(each.named(f"{axis}_1", first) for each in extent[:-1]), extent[-1].named(f"{axis}_2", last)]
    H_d, *_ = map(sheet.given, (deck.height, *ends))
    return StowageArea(sheet, H_d, *_require_ends(sheet, "x"), *_require_ends(sheet, "y"))


def _require_ends(sheet: Sheet, axis: str) -> tuple[Value, Value]:
    """Return the two ends along an axis, and refuse them if they are out of order.

    If only one distance is given, the same distance on the opposite side is recorded as the first end.
    """
    first, last = sheet.get(f"{axis}_1"), sheet[f"{axis}_2"]
    if not first:
        mirrored = replace(OPPOSITE_END, figures=min(figures_in(last.figure), OPPOSITE_END.figures))  # as it was typed
        first = sheet.unprinted().step(mirrored, symbol=f"{axis}_1", title=_ENDS[axis][0], x_2=last)
    sheet.require(first < last, text.ENDS_IN_ORDER, last.place)
    return first, last


def divide_into_zones(stowage: StowageArea) -> ZoneBoundaries:
    """Record the boundaries that divide a stowage area into equal zones, with the inner ones rounded to 0.1 m."""
    solve = stowage.sheet.solve_series
    return ZoneBoundaries(
        solve(_EDGES_ALONG, _edges_along, text.EQUAL_PARTS, OWN_METHOD, stowage.x_1, stowage.x_2),
        solve(_EDGES_ACROSS, _edges_across, text.EQUAL_PARTS, OWN_METHOD, stowage.y_1, stowage.y_2),
    )


def _edges_along(x_1: Value, x_2: Value) -> list[float]:
    return _edges(x_1.number, x_2.number, len(ZONE_LETTERS))


def _edges_across(y_1: Value, y_2: Value) -> list[float]:
    return _edges(y_1.number, y_2.number, len(STRIPS))


def _edges(first: float, last: float, count: int) -> list[float]:
    """Return the boundaries of `count` equal parts, with both ends. The inner ones are rounded to 0.1 m."""
    inner = (round(first + (last - first) * index / count, 1) + 0.0 for index in range(1, count))
    return [first, *inner, last]
