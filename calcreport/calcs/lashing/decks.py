"""A deck: its worst position, and zone by zone the lashings needed and the greatest mass held."""

from dataclasses import dataclass, replace
from itertools import pairwise

from calcreport.calcs.lashing import words
from calcreport.calcs.lashing.case import Case
from calcreport.calcs.lashing.model import (
    CONDITIONS,
    Deck,
)
from calcreport.calcs.lashing.motion import ACROSS, ALONG, Position, normal_force
from calcreport.calcs.lashing.remedies import GREATEST_MASS, NUMBER_NEEDED, greatest_mass, mass_figure, number_needed
from calcreport.calcs.lashing.strength import tried_utilisation
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION, OWN_METHOD, Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import figures_in, shortest
from calcreport.maths.variable import Given, Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

LENGTHWISE = "ABCDEF"  # from aft
STRIPS = (Text("左舷", "Port"), Text("中央", "Centre"), Text("右舷", "Starboard"))
_BOTH_SIDES = Text("両舷", "Sides")
_MASS_HELD = Variable("w_max", GREATEST_MASS.title, "t")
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
_CORNER = Variable("b", ACROSS.title, "m"), Variable("l", ALONG.title, "m")
_SYMMETRY = Source(Text("反対側と対称", "By symmetry"))

OPPOSITE_END = Formula("x_1 = -x_2", Text("積載範囲の端", "End of the stowage area"), _SYMMETRY, "m")
FARTHEST_ACROSS = Formula(
    "b = max(abs(y_1), abs(y_2))",
    ACROSS.title,
    CONDITIONS,
    "m",
)
FARTHEST_ALONG = Formula("ell = max(abs(x_1), abs(x_2))", ALONG.title, CONDITIONS, "m", key="l")
HEIGHT_OF_DECK = Formula(
    "H_d = H_deck", Text("船底からの甲板高さ", "Height of the deck above the keel"), DEFINITION, "m"
)


@dataclass(frozen=True)
class Stowage:
    """A deck, with the limits within which a cargo's centre may stand."""

    sheet: Sheet
    H_d: Value
    x_1: Value
    x_2: Value
    y_1: Value
    y_2: Value

    def at_worst_position(self, sheet: Sheet) -> Position:
        aside = sheet.unprinted()
        aside.step(HEIGHT_OF_DECK, H_deck=self.H_d)
        b = aside.step(FARTHEST_ACROSS, y_1=self.y_1, y_2=self.y_2)
        ell = aside.step(FARTHEST_ALONG, x_1=self.x_1, x_2=self.x_2)
        sheet.say(words.AT_FARTHEST_CORNER, b=b.equation, ell=ell.equation)
        return Position(b, ell)


@dataclass(frozen=True)
class Zone:
    key: str
    letter: str
    strip: Text
    along: tuple[float, float]
    across: tuple[tuple[float, float], ...]  # both sides, where they are alike

    @property
    def corner(self) -> tuple[float, float]:
        return max(map(abs, self.across[0])), max(map(abs, self.along))


@dataclass(frozen=True)
class Grid:
    """The boundaries of a deck's zones."""

    along: DataSeries
    across: DataSeries

    @property
    def zones(self) -> list[Zone]:
        port, centre, starboard = pairwise(self.across.numbers)
        strips: dict[str, tuple[Text, tuple[tuple[float, float], ...]]]
        if port[0] == -starboard[1]:
            strips = {"centre": (STRIPS[1], (centre,)), "sides": (_BOTH_SIDES, (port, starboard))}
        else:
            strips = {
                "port": (STRIPS[0], (port,)),
                "centre": (STRIPS[1], (centre,)),
                "starboard": (STRIPS[2], (starboard,)),
            }
        return [
            Zone(f"{letter}_{key}", letter, name, along, across)
            for letter, along in zip(LENGTHWISE, pairwise(self.along.numbers), strict=True)
            for key, (name, across) in strips.items()
        ]


@dataclass(frozen=True)
class ZoneRule:
    """There is no `n_req` where no number passes, and no `w_max` where the lashings are slack."""

    n_req: Value | None
    w_max: Value | None
    mass_figure: str = ""  # w_max as it is printed


def given_ends(deck: Deck) -> list[Given]:
    ends = []
    for axis, key, extent in (("x", "longitudinal", deck.longitudinal), ("y", "transverse", deck.transverse)):
        if len(extent) > 2:
            raise refusal(words.TWO_ENDS, deck.place_of(key))
        first, last = _ENDS[axis]
        ends += [*(each.named(f"{axis}_1", first) for each in extent[:-1]), extent[-1].named(f"{axis}_2", last)]
    return ends


def stowage_on(sheet: Sheet) -> Stowage:
    """Of the deck whose height and given ends are on the sheet."""

    def extent(axis: str) -> tuple[Value, Value]:
        last = sheet[f"{axis}_2"]
        mirrored = replace(OPPOSITE_END, figures=min(figures_in(last.figure), OPPOSITE_END.figures))  # as it was typed
        first = sheet.get(f"{axis}_1") or sheet.unprinted().step(
            mirrored, symbol=f"{axis}_1", title=_ENDS[axis][0], x_2=last
        )
        sheet.require(first < last, words.ENDS_IN_ORDER, last.place)
        return first, last

    return Stowage(sheet, sheet["H_d"], *extent("x"), *extent("y"))


def divide(stowage: Stowage) -> Grid:
    solve = stowage.sheet.solve_series
    return Grid(
        solve(_EDGES_ALONG, _edges_along, words.EQUAL_PARTS, OWN_METHOD, stowage.x_1, stowage.x_2),
        solve(_EDGES_ACROSS, _edges_across, words.EQUAL_PARTS, OWN_METHOD, stowage.y_1, stowage.y_2),
    )


def _edges_along(x_1: Value, x_2: Value) -> list[float]:
    return _edges(x_1.number, x_2.number, len(LENGTHWISE))


def _edges_across(y_1: Value, y_2: Value) -> list[float]:
    return _edges(y_1.number, y_2.number, len(STRIPS))


def _edges(first: float, last: float, count: int) -> list[float]:
    inner = (round(first + (last - first) * index / count, 1) + 0.0 for index in range(1, count))
    return [first, *inner, last]


def rule_for(case: Case, grid: Grid, zone: Zone) -> ZoneRule:
    """At the zone's farthest corner. Of the case's forces, only F_z varies over a deck."""
    sheet = case.sheet.part(zone.key).unprinted()
    trial, arrangement = sheet.trial(), case.cargo.arrangement
    b, ell = zone.corner
    for variable, distance in zip(_CORNER, (b, ell), strict=True):
        trial.given(variable.constant(repr(distance), OWN_METHOD))
    normal_force(trial, case.ship)
    u = tried_utilisation(trial, arrangement)
    count, mass = number_needed(trial, arrangement, case.T_a), greatest_mass(trial, u)

    method = words.AT_ZONES_CORNER.format(b=shortest(b), ell=shortest(ell))
    read = grid.along, grid.across, *trial.consulted
    if not mass:
        return ZoneRule(sheet.solved(NUMBER_NEEDED, count.number, method, OWN_METHOD, *read) if count else None, None)
    w_max = sheet.solved(_MASS_HELD, mass.number, method, OWN_METHOD, *read)
    # The number rests on the same through w_max: listing it all twice would swell the trace of a ship with many decks.
    n_req = sheet.solved(NUMBER_NEEDED, count.number, words.AT_SAME_CORNER, OWN_METHOD, w_max) if count else None
    return ZoneRule(n_req, w_max, mass_figure(trial, w_max, case.ship, arrangement, case.T_a))
