"""The lashings that a cargo needs zone by zone: at the statutory angles, at each level of weather, and when wet."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.clauses.decks import StowageArea, Zone, ZoneBoundaries, divide_into_zones
from calcreport.calcs.lashing.clauses.motion import (
    ACROSS,
    ALONG,
    TRANSVERSE_FORCE,
    calculate_normal_force,
    with_slow_roll,
)
from calcreport.calcs.lashing.clauses.remedies import (
    GREATEST_MASS,
    NUMBER_NEEDED,
    MassHeld,
    calculate_greatest_mass,
    find_number_needed,
    round_mass_down,
)
from calcreport.calcs.lashing.clauses.strength import calculate_utilisation, utilisation
from calcreport.calcs.lashing.clauses.weather import RecordedLevel
from calcreport.calcs.lashing.text import calculation as calculation_text
from calcreport.calcs.lashing.text import rules as text
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_MASS_HELD = Variable("w_max", GREATEST_MASS.title, "t")
_RATIO = Variable("u", utilisation(1).title, key="utilisation")
_WET_RATIO = Variable("u_wet", _RATIO.title.of(text.WET), key="utilisation_wet")
_WET_NUMBER = Variable("n_wet", NUMBER_NEEDED.title.of(text.WET), key="n_required_wet", whole=True)
_WET_FRICTION = Formula("mu = min(mu_dry, mu_wet)", BLANK, OWN_METHOD)
_CORNER = Variable("b", ACROSS.title, "m"), Variable("l", ALONG.title, "m")


@dataclass(frozen=True)
class NumbersNeeded:
    """The numbers of side lashings that a cargo needs at one level of weather, or at the statutory angles.

    `level` is None for the statutory angles. A number is None where no number is enough.
    """

    level: RecordedLevel | None
    by_zone: tuple[Value | None, ...]  # a cargo at its own position has one
    u: Value  # at the worst position, as are the rest
    u_wet: Value
    n_wet: Value | None
    may_be_wider: bool  # whether they hold for a wider cargo too


@dataclass(frozen=True)
class CargoRules:
    """The numbers of lashings and the masses for one cargo on one deck. `numbers` begins with the statutory ones."""

    name: Text
    result: CargoResult
    numbers: tuple[NumbersNeeded, ...]
    masses: tuple[MassHeld, ...]

    @property
    def may_be_wider(self) -> bool:
        """Whether every number also holds for a cargo that is wider than the one evaluated."""
        return all(each.may_be_wider for each in self.numbers)


@dataclass(frozen=True)
class DeckRules:
    """The rules for every cargo on a deck or, where `grid` is None, for the cargoes at positions of their own."""

    key: str
    name: Text
    grid: ZoneBoundaries | None
    rules: tuple[CargoRules, ...]


def number_to_use(case: CargoCase, *needed: Value) -> Value:
    """Return the greatest number needed, or the minimum if that is more: a small force eases nothing, §2 (2)."""
    return max((*needed, case.ship.n_min), key=lambda each: each.number)


def can_be_fitted(case: CargoCase, n: Value | None) -> bool:
    """Return whether there is room on the cargo for `n` side lashings. None, for “no number is enough”, never fits.

    The limit is `max_lashings`. If that is not given, it is the present number, or the ship's minimum if that is more.
    """
    return bool(n and n <= (case.cargo.n_max or number_to_use(case, case.cargo.groups[1].n)))


def find_rules(
    cargoes: Iterable[CargoCase],
    stowages: Mapping[str, StowageArea],
    results: Sequence[CargoResult],
    levels: Sequence[RecordedLevel],
) -> list[DeckRules]:
    """Record and return the rules of each deck, followed by those of any cargoes at their own positions."""
    names = {id(each.cargo): each.sheet.subject for each in cargoes}

    def rules_on(deck_id: str | None, grid: ZoneBoundaries | None) -> tuple[CargoRules, ...]:
        there = (each for each in results if each.case.deck_id == deck_id)
        return tuple(_find_cargo_rules(names[id(each.cargo)], each, grid, levels) for each in there)

    decks = []
    for key, stowage in stowages.items():
        grid = divide_into_zones(stowage)
        decks.append(DeckRules(key, stowage.sheet.subject, grid, rules_on(key, grid)))
    if placed := rules_on(None, None):
        decks.append(DeckRules("", text.OWN_POSITIONS, None, placed))
    return decks


def _find_cargo_rules(
    name: Text, result: CargoResult, grid: ZoneBoundaries | None, levels: Sequence[RecordedLevel]
) -> CargoRules:
    """Record and return the numbers of lashings that one cargo needs on one deck, by zone and level of weather.

    They hold at the ship's stated GM, and at any that is less. `grid` is None for a cargo at its own position.
    """
    case, sheet = result.case, result.case.sheet.unprinted()
    statutory = _record_zones(case, grid) if grid else []
    by_zone = tuple(n_req for n_req, _ in statutory) or (result.n_req,)
    numbers = [NumbersNeeded(None, by_zone, result.u, *_record_wet_deck(sheet, case, {}))]
    numbers += [_record_level(sheet, case, grid, each, text.WITH_LEVELS_ANGLES) for each in levels]
    if slow := with_slow_roll(sheet, result.forces.h):
        numbers = [
            _greater_of(each, _record_level(slow, case, grid, each.level, text.WITH_SLOW_ROLL)) for each in numbers
        ]
    return CargoRules(name, result, tuple(numbers), tuple(mass for _, mass in statutory))


def _greater_of(evaluated: NumbersNeeded, slow: NumbersNeeded) -> NumbersNeeded:
    """Return `evaluated`, the numbers for the ship's own roll period, made to hold in a `slow` roll too.

    Each zone and the wet deck take the greater number of lashings, or None (no number is enough) if either is None. The
    cargo may be wider only if both allow it. The ratios `u` and `u_wet` stay those of `evaluated`.
    """

    def greater(first: Value | None, second: Value | None) -> Value | None:
        return max(first, second, key=lambda each: each.number) if first and second else None

    return replace(
        evaluated,
        by_zone=tuple(map(greater, evaluated.by_zone, slow.by_zone)),
        n_wet=greater(evaluated.n_wet, slow.n_wet),
        may_be_wider=evaluated.may_be_wider and slow.may_be_wider,
    )


class _Trial(NamedTuple):
    sheet: Sheet
    F_z: Value
    u: Value


def _try_position(trial: Sheet, case: CargoCase, angles: dict[str, Value], zone: Zone | None) -> _Trial:
    """Calculate F_z and the ratio on a trial, at the zone's farthest corner or, for None, at the case's position."""
    if zone:
        for variable, distance in zip(_CORNER, zone.corner, strict=True):
            trial.given(variable.constant(repr(distance), OWN_METHOD))
    if angles:  # F_y does not vary over a deck
        trial.step(TRANSVERSE_FORCE, bound=angles)
    return _Trial(
        trial, calculate_normal_force(trial, case.ship, angles), calculate_utilisation(trial, case.cargo.arrangement)
    )


def _numbers_needed(case: CargoCase, tried: Sequence[_Trial]) -> list[float | None]:
    """Return the number of lashings for each trial, or None where no number is enough. Few trials are searched.

    Zones differ only in F_z, and no tension falls when F_z falls. So if two zones need the same number, every zone
    whose F_z lies between theirs needs it too.
    """
    order = sorted(range(len(tried)), key=lambda index: tried[index].F_z.number)
    counts: dict[int, float | None] = {}

    def needed(rank: int) -> float | None:
        if (index := order[rank]) not in counts:
            count = find_number_needed(tried[index].sheet, case.cargo.arrangement, case.T_a)
            counts[index] = count.number if count else None
        return counts[index]

    def fill(low: int, high: int) -> None:
        if needed(low) == needed(high):
            counts.update(dict.fromkeys(order[low:high], needed(low)))
        elif high - low > 1:
            fill(low, (low + high) // 2)
            fill((low + high) // 2, high)

    fill(0, len(tried) - 1)
    return [counts[index] for index in range(len(tried))]


def _record_zones(case: CargoCase, grid: ZoneBoundaries) -> list[tuple[Value | None, MassHeld]]:
    """Record and return the number of lashings and the greatest mass in each zone, at the statutory angles.

    A number is None where no number is enough.
    """
    zones = grid.zones
    sheets = [case.sheet.part(zone.key).unprinted() for zone in zones]
    tried = [_try_position(sheet.trial(sketch=True), case, {}, zone) for sheet, zone in zip(sheets, zones, strict=True)]
    return [
        _record_zone(case, grid, *each) for each in zip(zones, sheets, tried, _numbers_needed(case, tried), strict=True)
    ]


def _record_zone(
    case: CargoCase, grid: ZoneBoundaries, zone: Zone, sheet: Sheet, tried: _Trial, count: float | None
) -> tuple[Value | None, MassHeld]:
    """Record and return one zone's number of lashings, or None if `count` is None, and the greatest mass held."""
    trial, _, u = tried
    mass = calculate_greatest_mass(trial, u)

    b, ell = map(shortest, zone.corner)
    method, read = calculation_text.AT_ZONES_CORNER.format(b=b, ell=ell), (grid.along, grid.across, *trial.consulted)
    if not mass:
        return sheet.solved(NUMBER_NEEDED, count, method, OWN_METHOD, *read) if count else None, MassHeld(None)
    w_max = sheet.solved(_MASS_HELD, mass.number, method, OWN_METHOD, *read)
    # The number rests on the same through w_max: listing it all twice would swell the trace of a ship with many decks.
    n_req = sheet.solved(NUMBER_NEEDED, count, calculation_text.AT_SAME_CORNER, OWN_METHOD, w_max) if count else None
    return n_req, round_mass_down(trial, w_max, case.ship, case.cargo.arrangement, case.T_a)


def _record_level(
    sheet: Sheet, case: CargoCase, grid: ZoneBoundaries | None, level: RecordedLevel | None, method: Text
) -> NumbersNeeded:
    """Record the numbers for each zone and for a wet deck, at a level's angles, or the statutory ones for None."""
    angles = level.angles if level else {"theta_r": case.ship.theta_r}
    if level:
        sheet = sheet.part("weather").part(level.key)
    trials = sheet.trial(sketch=True)
    zones: Sequence[Zone | None] = grid.zones if grid else [None]
    tried = [_try_position(trials.trial(sketch=True), case, angles, zone) for zone in zones]
    counts = _numbers_needed(case, tried)
    # Each number rests on all that was read through the ratio, which lists it once.
    read = (*trials.consulted, *((grid.along, grid.across) if grid else ()))
    u = sheet.solved(_RATIO, max(each.u.number for each in tried), method, OWN_METHOD, *read)
    by_zone = tuple(
        (sheet.part(zone.key) if zone else sheet).solved(NUMBER_NEEDED, count, text.BY_SAME_TRIALS, OWN_METHOD, u)
        if count
        else None
        for zone, count in zip(zones, counts, strict=True)
    )
    return NumbersNeeded(level, by_zone, u, *_record_wet_deck(sheet, case, angles))


def _record_wet_deck(sheet: Sheet, case: CargoCase, angles: dict[str, Value]) -> tuple[Value, Value | None, bool]:
    """Record the ratio and the number of lashings on a wet deck, at the worst position.

    Return the ratio, the number (None if no number is enough), and whether they also hold for a wider cargo.
    """
    trial = sheet.trial(sketch=True).part("wet")
    trial.step(_WET_FRICTION, mu_dry=case.cargo.mu)
    ratio, count = (
        _try_position(trial, case, angles, None).u,
        find_number_needed(trial, case.cargo.arrangement, case.T_a),
    )
    u = sheet.solved(_WET_RATIO, ratio.number, text.WITH_WET_FRICTION, OWN_METHOD, *trial.consulted)
    n_wet = sheet.solved(_WET_NUMBER, count.number, text.BY_SAME_TRIALS, OWN_METHOD, u) if count else None
    return u, n_wet, _width_eases_tipping(trial)


def _width_eases_tipping(trial: Sheet) -> bool:
    """Return whether a wider cargo has no more tension against tipping, as it does unless it lifts off hard.

    The expression has the opposite sign to the slope of eqs. (8) and (13) to (16) against b_c.
    """
    h_c, F_y, F_z, p_y = (trial[key].number for key in ("h_c", "F_y", "F_z", "p_1y"))
    return h_c * F_y + p_y / 2 * F_z >= 0
