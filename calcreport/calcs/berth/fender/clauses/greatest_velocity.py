"""A ship's greatest berthing velocity, found by repeating the listed checks at other velocities.

Velocities are counted in whole steps of 0.001 m/s, so the one that is printed is itself one that was tried.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.checks import BERTHING_STAGES, record_checks
from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.factors import COMPRESSION_TIME, STRAIN_RATE, VELOCITY
from calcreport.calcs.berth.fender.text import greatest_velocity as text
from calcreport.calcs.berth.ships.clauses.energy import recalculate_energy
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.errors import InputError
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Check, Value

_STEPS_PER_UNIT = 1000  # in 1 m/s
GREATEST_VELOCITY = Variable("V_max", Text("接岸速度の上限", "Greatest berthing velocity"), "m/s")
LIMIT_TITLE = Text("上限を決める照査", "What limits it")


@dataclass(frozen=True)
class _Limit:
    """What stops a ship at one velocity: its word in the trace, its wording, and the check if it is one."""

    word: str
    wording: Text
    check: Check | None = None


class _Search:
    """The trials of one ship at other velocities, with a share of its design displacement. It records nothing."""

    def __init__(self, berthing: Berthing, guesses: Sequence[float], share: float = 1) -> None:
        """Prepare the trials. `guesses` are velocities in m/s near which the limit may lie, and are tried first."""
        self.berthing, self.guesses = berthing, guesses
        self.sheet = _start_trial_without_velocity(berthing.ship)
        self.limits: dict[int, _Limit | None] = {}
        self.repeated: set[str] = set()  # the ids of the checks that the trials have made
        if share != 1:
            M_s = berthing.ship.M_s
            self.sheet.solved(Variable("M_s", BLANK, M_s.unit), share * M_s.number, BLANK, OWN_METHOD)

    def limit_at(self, steps: int) -> _Limit | None:
        """Return what stops the ship at this velocity, or None if all its checks pass. Each is tried only once."""
        if steps not in self.limits:
            self.limits[steps] = self._try(steps / _STEPS_PER_UNIT)
        return self.limits[steps]

    def find_range(self) -> tuple[int, int] | None:
        """Return the first and the last velocity of the slowest unbroken range that passes, or None if none passes.

        A faster range beyond a failure is of no use to an operator, whose ship may come at any lesser velocity. The
        first velocity is exact only where a check fails below it.
        """
        first = last = before = 0
        for steps in self._list_probes():
            if not self.limit_at(steps):
                if not first:
                    has_failed = before and (below := self.limit_at(before)) and below.check
                    first = self._find_change(before, steps) if has_failed else steps
                last = steps
            elif last:
                return first, self._find_change(last, steps) - 1
            before = steps
        if not last:
            return None
        while not self.limit_at(2 * last):  # the energy grows without bound, so this ends
            last *= 2
        return first, self._find_change(last, 2 * last) - 1

    def _find_change(self, low: int, high: int) -> int:
        """Return the first velocity after `low` that passes or fails as `high` does."""
        fails = bool(self.limit_at(high))
        return bisect_left(range(high), True, low + 1, key=lambda steps: bool(self.limit_at(steps)) == fails)

    def _list_probes(self) -> list[int]:
        """Return the velocities to try first, in rising order.

        They lie on both sides of each row of the table of factors. Between two rows a factor only rises or only falls,
        so a check that passes at both passes between them. The others lie beside the guesses.
        """
        below = [math.floor(each * _STEPS_PER_UNIT) for each in (0, *self.guesses, *self._list_table_rows())]
        return sorted({*below, *(each + 1 for each in below)} - {0})

    def _list_table_rows(self) -> Iterator[float]:
        """Yield the velocity in m/s at each row of the table of velocity factors, if there is one."""
        sheet, V_b, table = self.berthing.sheet, self.berthing.ship.V_b.si, self.berthing.shared.tables.get(VELOCITY)
        for at, _ in table.energy if table else ():
            if at.unit == "m/s":
                yield at.si
            elif at.unit != "s":
                yield V_b * at.si / sheet[STRAIN_RATE.key].si
            elif at.si:
                yield V_b * sheet[COMPRESSION_TIME.key].si / at.si

    def _try(self, velocity: float) -> _Limit | None:
        """Make the listed checks at a velocity in m/s. Return the first thing that stops the ship, or None."""
        ship, shared, trial = self.berthing.ship, self.berthing.shared, self.sheet.trial(sketch=True)
        V_b = trial.solved(Variable("V_b", BLANK, "m/s"), velocity, BLANK, OWN_METHOD)
        energy = replace(ship.energy, E_f=recalculate_energy(trial, ship.method))
        on_trial = replace(ship, sheet=trial, velocity=replace(ship.velocity, V_b=V_b), energy=energy)
        try:
            made = record_checks(
                Berthing(on_trial, self.berthing.fender, shared), *BERTHING_STAGES, stop_at_failure=True
            )
        except InputError as error:
            table = shared.tables.get(VELOCITY)
            if table and error.problems[0].place == table.energy[0][0].place:
                return _Limit("factor_table", text.END_OF_TABLE)
            return _Limit("calculation", text.CANNOT_BE_CALCULATED)
        self.repeated.update(each.id for each in made)
        stops = [each for each in made if each.passed is False] or [each for each in made if _is_missing(each)]
        return _Limit(_key_of(stops[0]), stops[0].title, stops[0]) if stops else None


def record_greatest_velocity(berthing: Berthing) -> tuple[Value | None, Value]:
    """Record, without printing, the ship's greatest velocity and the word for what limits it, and return both.

    Call it after all the ship's checks. The velocity is None if a check fails at every velocity, or if a required one
    is not made. The word then names that check.
    """
    sheet, V_b, E_f = berthing.sheet.unprinted(), berthing.ship.V_b.si, berthing.ship.E_f.si
    search = _Search(berthing, (V_b, V_b * math.sqrt(berthing.absorbed.si / E_f)))
    found = search.find_range()
    own = [each for key, each in sheet.ledger.checks.items() if key.startswith(f"{sheet.scope}.")]
    sides = [sheet.ledger.values.get(key) for each in own for key in (each.left, each.right, *each.rests_on) if key]
    operands = [*search.sheet.consulted, *sides, berthing.shared.tables.get(VELOCITY)]

    def record_limit(word: str, wording: Text) -> Value:
        """Record and return the word for what limits the velocity."""
        return sheet.choose("V_max_limit", LIMIT_TITLE, word, wording, text.METHOD, OWN_METHOD, *operands)

    if obstacle := _find_obstacle(sheet, search, own, has_range=bool(found)):
        return None, record_limit(*obstacle)
    assert found, "without a range there is an obstacle"
    first, last = found
    limit, slower = search.limit_at(last + 1), search.limits.get(first - 1)
    assert limit, "the range ends there"
    wording = limit.wording
    if slower and slower.check:
        least = f"{first / _STEPS_PER_UNIT:.3f}"
        wording = text.FAILS_WHEN_SLOWER.format(limit=wording, velocity=least, title=slower.wording)
    word, variable = record_limit(limit.word, wording), replace(GREATEST_VELOCITY, figures=len(str(last)))
    return sheet.under(word).solved(variable, last / _STEPS_PER_UNIT, text.METHOD, OWN_METHOD, *operands), word


def find_velocity_when_lighter(berthing: Berthing, V_max: Value, share: float) -> float | None:
    """Return the greatest velocity in m/s at a share of the displacement, for a figure, or None if there is none."""
    at_same_energy = [(V_max.si + steps / _STEPS_PER_UNIT) / math.sqrt(share) for steps in (0, 1)]
    found = _Search(berthing, at_same_energy, share).find_range()
    return found[1] / _STEPS_PER_UNIT if found else None


def _find_obstacle(sheet: Sheet, search: _Search, own: list[Check], has_range: bool) -> tuple[str, Text] | None:
    """Return the word and the wording for why the ship has no greatest velocity, or None if it has one.

    `own` are the ship's checks in the report. Those that no trial repeats, such as the contact, hold at any velocity.
    """
    in_trials = [limit.check for _, limit in sorted(search.limits.items()) if limit and limit.check]
    if has_range:
        lasting = [each for each in own if each.id not in search.repeated]
    else:  # what fails at the slowest velocity is the cause, and a contact that fails is the cause of that
        lasting = [each for each in own if _key_of(each) == "contact"] + in_trials[:1]
    if failed := next((each for each in lasting if each.passed is False), None):
        return _key_of(failed), text.ALWAYS_FAILS.format(title=failed.title)
    for check in (*own, *lasting):
        sides = (sheet.ledger.values.get(key) for key in (check.left, check.right) if key)
        if _is_missing(check) or sheet.reason_against_passing(*sides):
            return _key_of(check), text.NOT_MADE.format(title=check.title)
    return None if has_range else ("factor_table", text.NOWHERE_IN_THE_TABLE)


def _start_trial_without_velocity(ship: DesignShip) -> Sheet:
    """Return a trial that sees all but those of the ship's values that were calculated from its velocity.

    A clause may take a value that is already on the sheet, such as the strain rate, and that one would be stale.
    """
    sheet, stale = ship.sheet, {ship.V_b.id}
    for key, value in sheet.ledger.values.items():
        if key.startswith(f"{sheet.scope}.") and not stale.isdisjoint(value.operand_ids):
            stale.add(key)
    kept = {key: value for key, value in sheet.ledger.values.items() if key not in stale}
    return replace(sheet, ledger=replace(sheet.ledger, values=kept)).trial(sketch=True)


def _is_missing(check: Check) -> bool:
    """Return whether a check is required, and was not made."""
    return check.passed is None and check.required


def _key_of(check: Check) -> str:
    """Return the last part of a check's id."""
    return check.id.rpartition(".")[2]
