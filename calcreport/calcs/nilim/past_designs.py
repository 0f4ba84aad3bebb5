"""The velocities that past designs have used (§3.2 to §3.7), and the comparison of a design velocity with them."""

from dataclasses import dataclass
from math import inf, nextafter

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim import text
from calcreport.calcs.nilim.ships import SHIP_TYPE, ShipSize, SizeMeasure, usual_measure
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import read_figure, shortest, significant
from calcreport.trace.values import Value

SOURCE = NILIM_864.at(Text("§3.2～3.7", "§3.2 to §3.7"))


@dataclass(frozen=True)
class PastVelocities:
    """The range of past design velocities, in m/s, for one class of size.

    `sizes` are the ends of the class, in the usual measure of the ship's type.
    """

    sizes: tuple[float, float]
    least: float
    greatest: float

    @property
    def figures(self) -> Text:
        """The range of velocities in words without a unit, such as “0.10 to 0.15”."""
        least, greatest = f"{self.least:.2f}", f"{self.greatest:.2f}"
        return Text.literal(least) if least == greatest else text.FROM_TO.format(low=least, high=greatest)

    @property
    def span(self) -> Text:
        """The range of velocities in words with its unit, such as “0.10 to 0.15 m/s”."""
        return text.IN_METRES_A_SECOND.format(figures=self.figures)

    def size_range(self, measure: SizeMeasure) -> Text:
        """Return the class of size in words, such as “under 10,000 GT”."""
        low, high = self.sizes
        if high == inf:
            return text.FROM_SIZE.format(low=f"{shortest(low)} {measure}")
        greatest = f"{shortest(round(high))} {measure}"
        if low:
            return text.FROM_TO.format(low=shortest(low), high=greatest)
        return (text.UP_TO_SIZE if high == round(high) else text.UNDER_SIZE).format(high=greatest)

    def ships(self, ship_type: str) -> Text:
        """Return the name of the ship type with its class of size, since the velocities differ from class to class."""
        return text.OF_THE_CLASS.format(
            type=SHIP_TYPE.words[ship_type], sizes=self.size_range(usual_measure(ship_type))
        )


PAST_VELOCITIES: dict[str, tuple[PastVelocities, ...]] = {
    "container": (PastVelocities((30_000, 70_000), 0.10, 0.15), PastVelocities((70_000, 140_000), 0.10, 0.10)),
    "cargo": (
        PastVelocities((0, 5_000), 0.10, 0.30),
        PastVelocities((5_000, 35_000), 0.10, 0.15),
        PastVelocities((35_000, 55_000), 0.10, 0.10),
    ),
    "bulk": (PastVelocities((0, 150_000), 0.05, 0.15), PastVelocities((150_000, 350_000), 0.05, 0.12)),
    "tanker": (PastVelocities((0, 500_000), 0.05, 0.20),),
    "lng": (PastVelocities((90_000, 125_000), 0.10, 0.15), PastVelocities((125_000, inf), 0.15, 0.15)),
    "ferry": (PastVelocities((0, nextafter(10_000, 0)), 0.15, 0.30),),
}
# For each type: the paper's clause, and the number of designs in its table (tables 11 to 16).
_CLAUSE_AND_COUNT = {
    "container": ("3.2", 28),
    "cargo": ("3.3", 63),
    "bulk": ("3.4", 58),
    "tanker": ("3.5", 58),
    "lng": ("3.6", 21),
    "ferry": ("3.7", 7),
}
_AT_MEASURED_BERTHS = {
    "bulk": PastVelocities((0, inf), 0.10, 0.15),
    "tanker": PastVelocities((0, inf), 0.10, 0.15),
    "lng": PastVelocities((0, inf), 0.15, 0.15),
}
_LEAST_OF_ALL = min(row.least for rows in PAST_VELOCITIES.values() for row in rows)
_LEAST_OF_MOST = 0.10  # of every type but bulk carriers and tankers
_FAR_BELOW = 2 / 3  # no published curve at 90 % falls under this share of the past designs


def past_velocities(ship_type: str, size: float) -> PastVelocities | None:
    """Return the past design velocities for a type and size of ship, or None if the paper has none."""
    return next((row for row in PAST_VELOCITIES.get(ship_type, ()) if row.sizes[0] <= size <= row.sizes[1]), None)


def _merge_size_classes(rows: tuple[PastVelocities, ...]) -> PastVelocities:
    """Return one range of sizes and velocities that covers all the rows."""
    sizes = rows[0].sizes[0], rows[-1].sizes[1]
    return PastVelocities(sizes, min(row.least for row in rows), max(row.greatest for row in rows))


def _as_printed(velocity: Value) -> float:
    """Return the velocity in m/s as it is printed, so that 0.1000 is never said to be below 0.10."""
    return read_figure(significant(velocity.si))


@dataclass(frozen=True)
class PastDesigns:
    """The past designs that apply to one ship, or to the design size of one study."""

    ship: ShipSize

    @property
    def size(self) -> float | None:
        """The ship's size in the usual measure of its type, or None if it is unknown."""
        return self.ship.measured_in(usual_measure(self.ship.type))

    @property
    def past(self) -> PastVelocities | None:
        """The past velocities for this size, or for the whole type if the size is unknown. None if there are none."""
        if self.size:
            return past_velocities(self.ship.type, self.size)
        rows = PAST_VELOCITIES.get(self.ship.type)
        return _merge_size_classes(rows) if rows else None

    def range_above(self, velocity: Value) -> PastVelocities | None:
        """Return the past velocities if all of them are above `velocity`, and otherwise None.

        Small ships berth faster, so a ship smaller than those of all past designs is compared with the smallest class.
        """
        rows = PAST_VELOCITIES.get(self.ship.type)
        past = rows[0] if rows and self.size and self.size < rows[0].sizes[0] else self.past
        return past if past and _as_printed(velocity) < past.least else None

    def standing(self, velocity: Value) -> text.Standing | None:
        """Return where the velocity lies among past designs: below, within, equal or above. None if there are none."""
        if self.range_above(velocity):
            return text.BELOW
        if not (past := self.past):
            return None
        if _as_printed(velocity) > past.greatest:
            return text.ABOVE
        return text.EQUAL if past.least == past.greatest else text.WITHIN

    def describe(self, velocity: Value | None) -> Text:
        """Return a paragraph that gives the past velocities, or says there are none, and compares `velocity`."""
        ship_type, measure = self.ship.type, usual_measure(self.ship.type)
        if not ship_type:
            return text.PAST_NEEDS_TYPE
        name = SHIP_TYPE.words[ship_type]
        if not (rows := PAST_VELOCITIES.get(ship_type)):
            return text.NO_PAST_OF_TYPE.format(type=name, source=SOURCE.label)
        clause, count = _CLAUSE_AND_COUNT[ship_type]
        shown = [row] if self.size and (row := self.past) else rows
        figures = Text.listed(text.SPAN_AT.format(span=each.span, sizes=each.size_range(measure)) for each in shown)
        paragraph = text.PAST_DESIGNS.format(
            type=name, source=NILIM_864.clause(clause).label, count=count, figures=figures
        )
        if self.size and measure not in self.ship.sizes:
            paragraph += text.PAST_SIZE_CONVERTED.format(size=f"{significant(self.size)} {measure}")
        if self.size and not self.past:
            size = f"{shortest(round(self.size))} {measure}"
            if velocity and self.range_above(velocity):
                return paragraph + text.SMALLER_THAN_PAST.format(size=size, V=velocity)
            return paragraph + text.NO_PAST_OF_SIZE.format(size=size)
        if velocity and (standing := self.standing(velocity)):
            paragraph += (BLANK if self.size else text.PAST_OF_ANY_SIZE) + standing.sentence.format(V=velocity)
        if measured := _AT_MEASURED_BERTHS.get(ship_type):
            paragraph += text.AT_MEASURED_BERTHS.format(span=measured.span)
        return paragraph

    def warn_if_below(self, sheet: Sheet, velocity: Value) -> float | None:
        """Warn if the velocity is below those of past designs. Return their least in m/s if so, and otherwise None.

        With the warning, the velocity is restricted. A calculation that takes it is warned too, unless it has a type of
        ship and so makes its own comparison.
        """
        if not (past := self.range_above(velocity)):
            return None
        message = text.BELOW_PRACTICE.format(
            V=velocity,
            ships=past.ships(self.ship.type),
            span=past.span,
            source=NILIM_864.clause(_CLAUSE_AND_COUNT[self.ship.type][0]).label,
        )
        sheet.warn(f"{velocity.symbol}_below_practice", message)
        # A ship that takes the velocity is compared with the past designs for its own type and size instead.
        sheet.restrict(
            velocity,
            "below_practice",
            lambda taking_sheet, taken: BLANK if taken.unit == "m/s" and ShipSize.on(taking_sheet).type else message,
        )
        return past.least


def warn_if_slow(sheet: Sheet, V_b: Value) -> float | None:
    """Warn if the velocity is so far below past designs for the ship on `sheet` that it is probably a mistake.

    Return the least velocity of past designs in m/s if it warns, and otherwise None.

    With the warning, the velocity is restricted, so that a calculation that takes it is warned too.
    """
    ship = ShipSize.on(sheet)
    if rows := PAST_VELOCITIES.get(ship.type):
        row = past_velocities(ship.type, ship.measured_in(usual_measure(ship.type)) or 0) or _merge_size_classes(rows)
        least = row.least
        practice = text.PRACTICE_OF_TYPE.format(ships=row.ships(ship.type), least=f"{least:.2f} m/s")
    else:
        least = _LEAST_OF_MOST if ship.type else _LEAST_OF_ALL
        practice = (text.PRACTICE_OF_MOST if ship.type else text.PRACTICE_OF_ALL).format(least=f"{least:.2f} m/s")
    if V_b.si >= max(round(_FAR_BELOW * least, 3), _LEAST_OF_ALL):
        return None
    message = text.FAR_BELOW_PRACTICE.format(V_b=V_b, source=SOURCE.label) + practice
    sheet.warn("V_b_slow", message)
    sheet.restrict(V_b, "slow_velocity", message)
    return least
