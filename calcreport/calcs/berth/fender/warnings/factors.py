"""Warnings of factors that go against the way rubber behaves, with what the safe value would give."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from calcreport.calcs.berth.fender.clauses.factors import AGEING, ANGLE, TEMPERATURE, VELOCITY, FactorTables, Influence
from calcreport.calcs.berth.fender.clauses.verification import Verified
from calcreport.calcs.berth.fender.text import warnings as words
from calcreport.common.text import BLANK, Text
from calcreport.engine.lookup import Rows
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.units import with_unit
from calcreport.trace.values import Step, Value

_RATING_TEMPERATURE = 23  # °C
_SCATTER = 0.02  # between neighbouring rows of a maker's measured table
_LEAST_ANGLE_REACTION = 0.9
_LEAST_TOLERANCE, _USUAL_TOLERANCE = 5, 10  # %
_FASTEST = {"m/s": 1.5, "%/s": 300}
_BEHAVIOUR = {
    ANGLE: words.ANGLE_LOSES,
    VELOCITY: words.FASTER_IS_STIFFER,
    TEMPERATURE: words.COLDER_IS_STIFFER,
    AGEING: words.AGEING_HARDENS,
}


@dataclass(frozen=True)
class _Doubt:
    """`safe` gives the safe value of the factor `symbol` from the one that a ship uses."""

    symbol: str
    is_on_energy: bool
    message: Text
    safe: Callable[[Value], float]


def review_factors(sheet: Sheet, tables: FactorTables, verified: Sequence[Verified]) -> None:
    for doubt in (*_of_numbers(sheet, tables), *_of_tables(sheet, tables)):
        sheet.warn(f"{doubt.symbol}_direction", doubt.message + _consequence(doubt, verified))
    if table := tables.get(VELOCITY):
        last = table.energy[-1][0]
        if last.number > _FASTEST.get(last.unit, last.number):
            sheet.warn("velocity_table_unit", words.TOO_FAST, last=last)
    if (epsilon := sheet["epsilon"]).number < _LEAST_TOLERANCE:
        message, share = words.SMALL_TOLERANCE.format(epsilon=epsilon), _USUAL_TOLERANCE / 100
        message += _consequence(_Doubt("phi_min", True, BLANK, partial(_always, 1 - share)), verified)
        message += _consequence(_Doubt("phi_max", False, BLANK, partial(_always, 1 + share)), verified)
        sheet.warn("epsilon_small", message)


def _always(safe: float, _: Value) -> float:
    return safe


def _of_numbers(sheet: Sheet, tables: FactorTables) -> Iterator[_Doubt]:
    low, high = sheet.get("T_low"), sheet.get("T_high")
    for influence, behaviour in _BEHAVIOUR.items():
        energy, reaction = sheet.get(influence.energy.name), sheet.get(influence.reaction.name)
        if influence in tables or not (energy and reaction):
            continue
        most = max(reaction.number, 1) if influence is VELOCITY else 1
        is_never_warm = influence is TEMPERATURE and high and high.number < _RATING_TEMPERATURE
        is_never_cold = influence is TEMPERATURE and low and low.number > _RATING_TEMPERATURE
        if energy.number > most and not is_never_warm:
            message = words.NUMBER_UNSAFE.format(factor=energy.equation) + behaviour
            yield _Doubt(influence.energy.name, True, message, partial(_always, most))
        if reaction.number < (_LEAST_ANGLE_REACTION if influence is ANGLE else 1) and not is_never_cold:
            message = words.NUMBER_UNSAFE.format(factor=reaction.equation) + behaviour
            yield _Doubt(influence.reaction.name, False, message, partial(_always, 1))


def _of_tables(sheet: Sheet, tables: FactorTables) -> Iterator[_Doubt]:
    for influence, table in tables.items():
        for symbol, rows in ((influence.energy, table.energy), (influence.reaction, table.reaction)):
            is_on_energy = symbol is influence.energy
            # Makers' tables go either way in these two.
            if influence is (AGEING if is_on_energy else ANGLE):
                continue
            rises = influence in (VELOCITY, AGEING) and rows[0][0].unit != "s"
            if _runs_against(influence, [y.number if rises else -y.number for _, y in rows]):
                message = words.TABLE_AGAINST.format(symbol=Text.symbol(symbol.name)) + _BEHAVIOUR[influence]
                yield _Doubt(symbol.name, is_on_energy, message, partial(_read_in_order, sheet, rows, rises))


def _runs_against(influence: Influence, rising: Sequence[float]) -> bool:
    if influence is ANGLE:  # a cone gains a little at small angles
        return rising[-1] < rising[0] - 3 * _SCATTER or rising[0] < -1 - _SCATTER
    return rising[-1] < rising[0] or any(after < before - _SCATTER for before, after in pairwise(rising))


def _read_in_order(sheet: Sheet, rows: Rows, rises: bool, used: Value) -> float:
    assert isinstance(used.origin, Step)
    line = Polyline([x.si for x, _ in rows], sorted((y.number for _, y in rows), reverse=not rises))
    return line(min(max(sheet.ledger.values[used.origin.argument].si, line.xs[0]), line.xs[-1]))


def _consequence(doubt: _Doubt, verified: Sequence[Verified]) -> Text:
    """For the ship that would fare worst. The results are products of the factors, so they scale with each."""
    if not (verified := [each for each in verified if each.E_s.number]):  # no factor helps where nothing is met
        return BLANK

    def outcome(each: Verified) -> tuple[float, Text]:
        sheet = each.ship.sheet
        used = sheet[doubt.symbol]
        safe = doubt.safe(used)
        scale, result = safe / used.number, each.E_s if doubt.is_on_energy else each.R_s
        if doubt.is_on_energy:
            absorbed = (each.E_total or result).number + result.number * (scale - 1)
            ratios = {"energy": each.ship.E_f.number / absorbed}
        else:
            made = {key: sheet.ledger.checks[f"{sheet.scope}.{key}"] for key in ("reaction", "hull_pressure", "shear")}
            ratios = {key: (check.ratio or 0) * scale for key, check in made.items()}
        key, ratio = max(ratios.items(), key=lambda item: item[1])
        message = words.WOULD_BE.format(
            symbol=Text.symbol(doubt.symbol),
            safe=shortest(round(safe, 3)),
            ship=each.ship.name,
            result=Text.symbol(result.symbol),
            figure=with_unit(significant(result.number * scale), result.unit),
        )
        if ratio > 1:
            message += words.WOULD_FAIL.format(title=sheet.ledger.checks[f"{sheet.scope}.{key}"].title)
        return ratio, message

    return max(map(outcome, verified), key=lambda each: each[0])[1]
