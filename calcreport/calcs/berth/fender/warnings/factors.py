"""Warnings of factors that go against the way rubber behaves, with what the safe value would give."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from calcreport.calcs.berth.fender.clauses.cases import Berthing, find_check
from calcreport.calcs.berth.fender.clauses.factors import AGEING, ANGLE, TEMPERATURE, VELOCITY, FactorTables, Influence
from calcreport.calcs.berth.fender.text import warnings as text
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
    ANGLE: text.ANGLE_LOSES,
    VELOCITY: text.FASTER_IS_STIFFER,
    TEMPERATURE: text.COLDER_IS_STIFFER,
    AGEING: text.AGEING_HARDENS,
}


@dataclass(frozen=True)
class _SuspectFactor:
    """A factor that looks unsafe. `safe` is its safe value, or finds that from the value that a ship uses."""

    symbol: str
    is_on_energy: bool
    message: Text
    safe: float | Callable[[Value], float]


def warn_of_factors(sheet: Sheet, tables: FactorTables, berthings: Sequence[Berthing]) -> None:
    """Warn of factors or a tolerance that look unsafe, and say what the safe value would give."""
    for suspect in (*_find_suspect_numbers(sheet, tables), *_find_suspect_tables(sheet, tables)):
        sheet.warn(f"{suspect.symbol}_direction", suspect.message + _describe_consequence(suspect, berthings))
    if table := tables.get(VELOCITY):
        last = table.energy[-1][0]
        if last.number > _FASTEST.get(last.unit, last.number):
            sheet.warn("velocity_table_unit", text.TOO_FAST, last=last)
    if (epsilon := sheet["epsilon"]).number < _LEAST_TOLERANCE:
        message, share = text.SMALL_TOLERANCE.format(epsilon=epsilon), _USUAL_TOLERANCE / 100
        message += _describe_consequence(_SuspectFactor("phi_min", True, BLANK, 1 - share), berthings)
        message += _describe_consequence(_SuspectFactor("phi_max", False, BLANK, 1 + share), berthings)
        sheet.warn("epsilon_small", message)


def _find_suspect_numbers(sheet: Sheet, tables: FactorTables) -> Iterator[_SuspectFactor]:
    """Yield each factor that is a single number and lies on the unsafe side of its usual value."""
    low, high = sheet.get("T_low"), sheet.get("T_high")
    for influence, behaviour in _BEHAVIOUR.items():
        energy, reaction = sheet.get(influence.energy.symbol), sheet.get(influence.reaction.symbol)
        if influence in tables or not (energy and reaction):
            continue
        most = max(reaction.number, 1) if influence is VELOCITY else 1
        is_never_warm = influence is TEMPERATURE and high and high.number < _RATING_TEMPERATURE
        is_never_cold = influence is TEMPERATURE and low and low.number > _RATING_TEMPERATURE
        if energy.number > most and not is_never_warm:
            message = text.NUMBER_UNSAFE.format(factor=energy.equation) + behaviour
            yield _SuspectFactor(influence.energy.symbol, True, message, most)
        if reaction.number < (_LEAST_ANGLE_REACTION if influence is ANGLE else 1) and not is_never_cold:
            message = text.NUMBER_UNSAFE.format(factor=reaction.equation) + behaviour
            yield _SuspectFactor(influence.reaction.symbol, False, message, 1)


def _find_suspect_tables(sheet: Sheet, tables: FactorTables) -> Iterator[_SuspectFactor]:
    """Yield each column of a maker's table that runs against the usual behaviour of rubber."""
    for influence, table in tables.items():
        for variable, rows in ((influence.energy, table.energy), (influence.reaction, table.reaction)):
            is_on_energy = variable is influence.energy
            # Makers' tables may rise or fall for ageing on the energy, and for the angle on the reaction.
            if influence is (AGEING if is_on_energy else ANGLE):
                continue
            rises = influence in (VELOCITY, AGEING) and rows[0][0].unit != "s"
            if _runs_against(influence, [y.number if rises else -y.number for _, y in rows]):
                message = text.TABLE_AGAINST.format(symbol=Text.symbol(variable.symbol)) + _BEHAVIOUR[influence]
                yield _SuspectFactor(
                    variable.symbol, is_on_energy, message, partial(_read_in_order, sheet, rows, rises)
                )


def _runs_against(influence: Influence, rising: Sequence[float]) -> bool:
    """Return whether factors that should rise fall instead. Those that should fall are passed in negated."""
    if influence is ANGLE:  # a cone gains a little at small angles
        return rising[-1] < rising[0] - 3 * _SCATTER or rising[0] < -1 - _SCATTER
    return rising[-1] < rising[0] or any(after < before - _SCATTER for before, after in pairwise(rising))


def _read_in_order(sheet: Sheet, rows: Rows, rises: bool, used: Value) -> float:
    """Return the factor that the table would give if its values were sorted in the usual direction."""
    assert isinstance(used.origin, Step)
    line = Polyline([x.si for x, _ in rows], sorted((y.number for _, y in rows), reverse=not rises))
    return line(min(max(sheet.ledger.values[used.origin.argument].si, line.xs[0]), line.xs[-1]))


def _describe_consequence(suspect: _SuspectFactor, berthings: Sequence[Berthing]) -> Text:
    """Return a sentence on what the safe value would give for the ship that fares worst.

    The energy and the reaction are products of the factors, so each scales with any one of them.
    """
    if not (berthings := [each for each in berthings if each.E_s.number]):  # no factor helps where nothing is met
        return BLANK

    def outcome(each: Berthing) -> tuple[float, Text]:
        sheet = each.sheet
        used = sheet[suspect.symbol]
        safe = suspect.safe(used) if callable(suspect.safe) else suspect.safe
        scale, result = safe / used.number, each.E_s if suspect.is_on_energy else each.R_s
        if suspect.is_on_energy:
            absorbed = each.absorbed.number + result.number * (scale - 1)
            ratios = {"energy": each.ship.E_f.number / absorbed}
        else:
            made = filter(None, (find_check(sheet, "reaction"), *each.proportional_checks))
            ratios = {check.id.rpartition(".")[2]: (check.ratio or 0) * scale for check in made}
        key, ratio = max(ratios.items(), key=lambda item: item[1])
        message = text.WOULD_BE.format(
            symbol=Text.symbol(suspect.symbol),
            safe=shortest(round(safe, 3)),
            ship=each.ship.name,
            result=Text.symbol(result.symbol),
            figure=with_unit(significant(result.number * scale), result.unit),
        )
        if ratio > 1:
            message += text.WOULD_FAIL.format(title=sheet.ledger.checks[f"{sheet.scope}.{key}"].title)
        return ratio, message

    return max(map(outcome, berthings), key=lambda each: each[0])[1]
