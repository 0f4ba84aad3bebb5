"""The lashings that a cargo needs zone by zone: at the statutory angles, at each level of weather, and when wet."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcreport.calcs.lashing import rule_words, words
from calcreport.calcs.lashing.case import CargoCase, CargoResult
from calcreport.calcs.lashing.decks import Zone, ZoneBoundaries
from calcreport.calcs.lashing.motion import ACROSS, ALONG, TRANSVERSE_FORCE, normal_force, with_slow_roll
from calcreport.calcs.lashing.remedies import GREATEST_MASS, NUMBER_NEEDED, greatest_mass, mass_figure, number_needed
from calcreport.calcs.lashing.strength import tried_utilisation, utilisation
from calcreport.calcs.lashing.weather import Level
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_MASS_HELD = Variable("w_max", GREATEST_MASS.title, "t")
_RATIO = Variable("u", utilisation(1).title, key="utilisation")
_WET_RATIO = Variable("u_wet", _RATIO.title.of(rule_words.WET), key="utilisation_wet")
_WET_NUMBER = Variable("n_wet", NUMBER_NEEDED.title.of(rule_words.WET), key="n_required_wet", whole=True)
_WET_FRICTION = Formula("mu = min(mu_dry, mu_wet)", BLANK, OWN_METHOD)
_CORNER = Variable("b", ACROSS.title, "m"), Variable("l", ALONG.title, "m")


@dataclass(frozen=True)
class MassHeld:
    """There is no `w_max` where the lashings are slack."""

    w_max: Value | None
    figure: str = ""  # w_max as it is printed


@dataclass(frozen=True)
class Numbers:
    """At one level of weather, or at the statutory angles. A number is None where none passes."""

    level: Level | None
    by_zone: tuple[Value | None, ...]  # a cargo at its own position has one
    u: Value  # at the worst position, as are the rest
    u_wet: Value
    n_wet: Value | None
    may_be_wider: bool  # whether they hold for a wider cargo too


@dataclass(frozen=True)
class Rules:
    """Of one cargo on one deck. `numbers` begins with the statutory ones."""

    name: Text
    found: CargoResult
    numbers: tuple[Numbers, ...]
    masses: tuple[MassHeld, ...]

    @property
    def may_be_wider(self) -> bool:
        """Whether every number also holds for a cargo that is wider than the one evaluated."""
        return all(each.may_be_wider for each in self.numbers)


@dataclass(frozen=True)
class Area:
    """A deck, or with no `grid` the cargoes that stand at positions of their own."""

    key: str
    name: Text
    grid: ZoneBoundaries | None
    rules: tuple[Rules, ...]


def number_to_use(case: CargoCase, *needed: Value) -> Value:
    """A small force is no reason to ease the lashings, §2 (2)."""
    return max((*needed, case.ship.n_min), key=lambda each: each.number)


def can_be_fitted(case: CargoCase, n: Value | None) -> bool:
    """Unless the engineer states the most, only the present number is known to fit."""
    return bool(n and n <= (case.cargo.n_max or number_to_use(case, case.cargo.groups[1].n)))


def rules_for(name: Text, found: CargoResult, grid: ZoneBoundaries | None, levels: Sequence[Level]) -> Rules:
    """Find one cargo's numbers on one deck. They hold at the GM evaluated, and at any that is less."""
    case, sheet = found.case, found.case.sheet.unprinted()
    statutory = _in_zones(case, grid) if grid else []
    by_zone = tuple(n_req for n_req, _ in statutory) or (found.n_req,)
    numbers = [Numbers(None, by_zone, found.u, *_when_wet(sheet, case, {}))]
    numbers += [_at_level(sheet, case, grid, each, rule_words.WITH_LEVELS_ANGLES) for each in levels]
    if slow := with_slow_roll(sheet, found.forces.h):
        numbers = [
            _greater_of(each, _at_level(slow, case, grid, each.level, rule_words.WITH_SLOW_ROLL)) for each in numbers
        ]
    return Rules(name, found, tuple(numbers), tuple(mass for _, mass in statutory))


def _greater_of(evaluated: Numbers, slow: Numbers) -> Numbers:
    def greater(first: Value | None, second: Value | None) -> Value | None:
        return max(first, second, key=lambda each: each.number) if first and second else None

    return replace(
        evaluated,
        by_zone=tuple(map(greater, evaluated.by_zone, slow.by_zone)),
        n_wet=greater(evaluated.n_wet, slow.n_wet),
        may_be_wider=evaluated.may_be_wider and slow.may_be_wider,
    )


class _Tried(NamedTuple):
    sheet: Sheet
    F_z: Value
    u: Value


def _tried(trial: Sheet, case: CargoCase, angles: dict[str, Value], zone: Zone | None) -> _Tried:
    """At the zone's farthest corner, or else at the case's own position."""
    if zone:
        for variable, distance in zip(_CORNER, zone.corner, strict=True):
            trial.given(variable.constant(repr(distance), OWN_METHOD))
    if angles:  # F_y does not vary over a deck
        trial.step(TRANSVERSE_FORCE, bound=angles)
    return _Tried(trial, normal_force(trial, case.ship, angles), tried_utilisation(trial, case.cargo.arrangement))


def _numbers_needed(case: CargoCase, tried: Sequence[_Tried]) -> list[float | None]:
    """Zones differ only in F_z, and no tension falls as it does. So those between two with one number have it too."""
    order = sorted(range(len(tried)), key=lambda index: tried[index].F_z.number)
    found: dict[int, float | None] = {}

    def needed(rank: int) -> float | None:
        if (index := order[rank]) not in found:
            count = number_needed(tried[index].sheet, case.cargo.arrangement, case.T_a)
            found[index] = count.number if count else None
        return found[index]

    def fill(low: int, high: int) -> None:
        if needed(low) == needed(high):
            found.update(dict.fromkeys(order[low:high], needed(low)))
        elif high - low > 1:
            fill(low, (low + high) // 2)
            fill((low + high) // 2, high)

    fill(0, len(tried) - 1)
    return [found[index] for index in range(len(tried))]


def _in_zones(case: CargoCase, grid: ZoneBoundaries) -> list[tuple[Value | None, MassHeld]]:
    zones = grid.zones
    sheets = [case.sheet.part(zone.key).unprinted() for zone in zones]
    tried = [_tried(sheet.trial(sketch=True), case, {}, zone) for sheet, zone in zip(sheets, zones, strict=True)]
    return [
        _in_zone(case, grid, *each) for each in zip(zones, sheets, tried, _numbers_needed(case, tried), strict=True)
    ]


def _in_zone(
    case: CargoCase, grid: ZoneBoundaries, zone: Zone, sheet: Sheet, tried: _Tried, count: float | None
) -> tuple[Value | None, MassHeld]:
    trial, _, u = tried
    mass = greatest_mass(trial, u)

    b, ell = map(shortest, zone.corner)
    method, read = words.AT_ZONES_CORNER.format(b=b, ell=ell), (grid.along, grid.across, *trial.consulted)
    if not mass:
        return sheet.solved(NUMBER_NEEDED, count, method, OWN_METHOD, *read) if count else None, MassHeld(None)
    w_max = sheet.solved(_MASS_HELD, mass.number, method, OWN_METHOD, *read)
    # The number rests on the same through w_max: listing it all twice would swell the trace of a ship with many decks.
    n_req = sheet.solved(NUMBER_NEEDED, count, words.AT_SAME_CORNER, OWN_METHOD, w_max) if count else None
    return n_req, MassHeld(w_max, mass_figure(trial, w_max, case.ship, case.cargo.arrangement, case.T_a))


def _at_level(sheet: Sheet, case: CargoCase, grid: ZoneBoundaries | None, level: Level | None, method: Text) -> Numbers:
    """With no level, it is at the statutory angles."""
    angles = level.angles if level else {"theta_r": case.ship.theta_r}
    if level:
        sheet = sheet.part("weather").part(level.key)
    trials = sheet.trial(sketch=True)
    zones: Sequence[Zone | None] = grid.zones if grid else [None]
    tried = [_tried(trials.trial(sketch=True), case, angles, zone) for zone in zones]
    counts = _numbers_needed(case, tried)
    # Each number rests on all that was read through the ratio, which lists it once.
    read = (*trials.consulted, *((grid.along, grid.across) if grid else ()))
    u = sheet.solved(_RATIO, max(each.u.number for each in tried), method, OWN_METHOD, *read)
    by_zone = tuple(
        (sheet.part(zone.key) if zone else sheet).solved(NUMBER_NEEDED, count, rule_words.BY_SAME_TRIALS, OWN_METHOD, u)
        if count
        else None
        for zone, count in zip(zones, counts, strict=True)
    )
    return Numbers(level, by_zone, u, *_when_wet(sheet, case, angles))


def _when_wet(sheet: Sheet, case: CargoCase, angles: dict[str, Value]) -> tuple[Value, Value | None, bool]:
    """The ratio and the number at the worst position, and whether the cargo may be wider there."""
    trial = sheet.trial(sketch=True).part("wet")
    trial.step(_WET_FRICTION, mu_dry=case.cargo.mu)
    ratio, count = _tried(trial, case, angles, None).u, number_needed(trial, case.cargo.arrangement, case.T_a)
    u = sheet.solved(_WET_RATIO, ratio.number, rule_words.WITH_WET_FRICTION, OWN_METHOD, *trial.consulted)
    n_wet = sheet.solved(_WET_NUMBER, count.number, rule_words.BY_SAME_TRIALS, OWN_METHOD, u) if count else None
    return u, n_wet, _width_eases_tipping(trial)


def _width_eases_tipping(trial: Sheet) -> bool:
    """This is the sign of the slope of (8) and (13) to (16) against b_c. Only a cargo that lifts off hard turns it."""
    h_c, F_y, F_z, p_y = (trial[key].number for key in ("h_c", "F_y", "F_z", "p_1y"))
    return h_c * F_y + p_y / 2 * F_z >= 0
