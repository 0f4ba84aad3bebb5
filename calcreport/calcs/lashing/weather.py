"""§2 (2) ③: the user's levels of weather, each a wave height with its angles. They bear on no check."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.calcs.lashing import rule_words as words
from calcreport.calcs.lashing.model import Lashing, WeatherLevel
from calcreport.calcs.lashing.motion import RollingShip
from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_LEAST_ROLL = 2  # degrees for each metre of the waves. Only a bound for doubt: no angle is found from it


@dataclass(frozen=True)
class Level:
    key: str
    sheet: Sheet
    H_w: Value
    theta_r: Value
    theta_p: Value | None

    @property
    def angles(self) -> dict[str, Value]:
        return {each.symbol: each for each in (self.theta_r, self.theta_p) if each}

    @property
    def label(self) -> Text:
        return words.WAVES_UP_TO.format(height=self.H_w)


def record_levels(sheet: Sheet, given: Lashing, ship: RollingShip) -> list[Level]:
    levels = [
        _level(key, sheet.unprinted().part("weather").part(key, each.name or Text.literal(key)), each, ship)
        for key, each in given.weather.items()
    ]
    for lower, higher in pairwise(levels):
        names = {"lower": lower.sheet.subject, "higher": higher.sheet.subject}
        sheet.require(lower.H_w < higher.H_w, words.LEVELS_IN_ORDER, higher.H_w.place, **names)
        for less, more in zip(lower.angles.values(), higher.angles.values(), strict=True):
            sheet.require(less <= more, words.ANGLES_IN_ORDER, more.place, title=more.title, **names)
    return levels


def _level(key: str, sheet: Sheet, given: WeatherLevel, ship: RollingShip) -> Level:
    if bool(given.pitch) != bool(ship.theta_p):
        raise refusal(
            words.PITCH_NEEDED if ship.theta_p else words.NO_PITCH_HERE, given.place_of("pitch") or given.place
        )
    H_w, theta_r = sheet.given(given.wave_height), sheet.given(given.roll)
    theta_p = sheet.given(given.pitch) if given.pitch else None
    if theta_p and theta_p > theta_r:
        sheet.warn("theta_p_swapped", words.PITCH_OVER_ROLL, roll=theta_r, pitch=theta_p)
    if theta_r.number < _LEAST_ROLL * H_w.number:
        sheet.warn("theta_r_low", words.LITTLE_ROLL, roll=theta_r, height=H_w)
    return Level(key, sheet, H_w, theta_r, theta_p)


def exceeds_statute(levels: Sequence[Level], ship: RollingShip) -> bool:
    """Then the statutory table is no answer to waves above the highest level."""
    return any(own > statutory for own, statutory in _beside_statute(levels, ship))


def supersedes_statute(levels: Sequence[Level], ship: RollingShip) -> bool:
    """Then the crew has no use for the statutory table, and might take it for the strictest."""
    return exceeds_statute(levels, ship) and all(own >= statutory for own, statutory in _beside_statute(levels, ship))


def _beside_statute(levels: Sequence[Level], ship: RollingShip) -> Iterable[tuple[Value, Value]]:
    """The angles of the highest level, which are the greatest."""
    return zip(levels[-1].angles.values(), filter(None, (ship.theta_r, ship.theta_p)), strict=True) if levels else ()
