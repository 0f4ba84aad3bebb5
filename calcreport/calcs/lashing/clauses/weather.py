"""Guideline §2 (2) ③: the engineer's levels of weather, each a wave height with its angles. No check uses them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.calcs.lashing.clauses.motion import RollingShip
from calcreport.calcs.lashing.inputs import Lashing, WeatherLevel
from calcreport.calcs.lashing.text import rules as text
from calcreport.calcs.lashing.warnings.contradictions import warn_of_angles
from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@dataclass(frozen=True)
class RecordedLevel:
    """A level of weather whose wave height and angles are recorded on its own sheet."""

    key: str
    sheet: Sheet
    H_w: Value
    theta_r: Value
    theta_p: Value | None

    @property
    def angles(self) -> dict[str, Value]:
        """The angle of roll, and that of pitch if it is counted, by their symbols."""
        return {each.symbol: each for each in (self.theta_r, self.theta_p) if each}

    @property
    def label(self) -> Text:
        """The level's name in the tables, such as “Waves ≤ 3 m”."""
        return text.WAVES_UP_TO.format(height=self.H_w)


def record_levels(sheet: Sheet, given: Lashing, ship: RollingShip) -> list[RecordedLevel]:
    """Record the levels of weather. Refuse them unless their waves rise and their angles never fall.

    A level with unlikely angles is warned of.
    """
    levels = [
        _record_level(key, sheet.unprinted().part("weather").part(key, each.name or Text.literal(key)), each, ship)
        for key, each in given.weather.items()
    ]
    for lower, higher in pairwise(levels):
        names = {"lower": lower.sheet.subject, "higher": higher.sheet.subject}
        sheet.require(lower.H_w < higher.H_w, text.LEVELS_IN_ORDER, higher.H_w.place, **names)
        for less, more in zip(lower.angles.values(), higher.angles.values(), strict=True):
            sheet.require(less <= more, text.ANGLES_IN_ORDER, more.place, title=more.title, **names)
    return levels


def _record_level(key: str, sheet: Sheet, given: WeatherLevel, ship: RollingShip) -> RecordedLevel:
    """Record one level of weather, and warn of unlikely angles. Refuse a pitch that is missing or does not apply."""
    if bool(given.pitch) != bool(ship.theta_p):
        raise refusal(text.PITCH_NEEDED if ship.theta_p else text.NO_PITCH_HERE, given.place_of("pitch") or given.place)
    H_w, theta_r = sheet.given(given.wave_height), sheet.given(given.roll)
    theta_p = sheet.given(given.pitch) if given.pitch else None
    warn_of_angles(sheet, H_w, theta_r, theta_p)
    return RecordedLevel(key, sheet, H_w, theta_r, theta_p)


def exceeds_statute(levels: Sequence[RecordedLevel], ship: RollingShip) -> bool:
    """Return whether the highest level has an angle above the statutory one.

    If it has, the crew cannot fall back on the statutory numbers in waves above that level.
    """
    return any(own > statutory for own, statutory in _pair_with_statutory_angles(levels, ship))


def supersedes_statute(levels: Sequence[RecordedLevel], ship: RollingShip) -> bool:
    """Return whether the highest level exceeds one statutory angle and is under none.

    If so, the crew has no use for the statutory numbers, and might take them for the strictest.
    """
    return exceeds_statute(levels, ship) and all(
        own >= statutory for own, statutory in _pair_with_statutory_angles(levels, ship)
    )


def _pair_with_statutory_angles(levels: Sequence[RecordedLevel], ship: RollingShip) -> Iterable[tuple[Value, Value]]:
    """Pair each angle of the highest level, which has the greatest angles, with the statutory one."""
    return zip(levels[-1].angles.values(), filter(None, (ship.theta_r, ship.theta_p)), strict=True) if levels else ()
