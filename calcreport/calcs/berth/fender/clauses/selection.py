"""Choosing a fender from a catalogue. Each model is tried by the very checks that the report prints."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.clauses import contact, levels, mooring, neighbours, risk
from calcreport.calcs.berth.fender.clauses.catalogue import Model
from calcreport.calcs.berth.fender.clauses.curve import performance_of
from calcreport.calcs.berth.fender.clauses.factors import OutsideTableError, angle_factors
from calcreport.calcs.berth.fender.clauses.operating_point import operating_point
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.clauses.verification import Basis, checks
from calcreport.calcs.berth.fender.inputs.fender import FENDER_NAME
from calcreport.calcs.berth.fender.text import checks as words
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.check_figures import ratio_figure, side_figures
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Value

TITLE = Text("防舷材の選定", "Selection of a fender")
_NEAREST = 5
_RUNNERS_UP = 3
_REJECTED = Variable("N_ng", Text("照査を満足しない型式の数", "Models rejected"), key="models_rejected", whole=True)


@dataclass(frozen=True)
class Listed:
    name: str
    particulars: Sequence[Value]
    reason: Text
    ratio: float


@dataclass(frozen=True)
class Selection:
    """`name` and `model` are None where none is selected. Of the smaller `rejected`, some fell `outside` a table."""

    name: Value | None
    model: Model | None
    rejected: int
    outside: int
    nearest: Sequence[Listed]
    runners_up: Sequence[Listed]


@dataclass(frozen=True)
class _Outcome:
    """With no `check`, the model fell outside a table."""

    trial: Sheet
    check: Check | None = None
    outside: Text = BLANK

    @property
    def ratio(self) -> float:
        ratio = self.check.ratio if self.check else None
        return ratio if ratio is not None else math.inf if self.fails else 0

    @property
    def fails(self) -> bool:
        return not self.check or self.check.passed is False

    @property
    def reason(self) -> Text:
        ship, check = self.trial.subject, self.check
        if not check:
            return words.OUTSIDE_A_TABLE.format(ship=ship, why=self.outside)
        if not check.left:
            return words.OUTSIDE_A_TABLE.format(ship=ship, why=check.reason)
        sides = side_figures(check, self.trial.ledger.values)
        demand, capacity, ratio = sides[check.demand], sides[check.capacity], ratio_figure(check)
        fields = {"demand": demand, "sign": "≤" if check.passed else ">", "capacity": capacity, "ratio": ratio}
        return words.GOVERNING_CHECK.format(ship=ship, title=check.title, **fields)


def select(
    sheet: Sheet, models: Sequence[Model], columns: Sequence[DataSeries], basis: Basis, ships: Sequence[DesignShip]
) -> Selection:
    """The first model that passes for every ship. `columns` are the catalogue's."""
    trials = [replace(ship, sheet=ship.sheet.trial()) for ship in ships]
    for ship in trials:
        angle_factors(ship, basis.tables)
    remaining = iter(models)
    passing, smaller = _until_passing(remaining, 1, basis, trials)
    chosen = passing[0] if passing else None
    others, larger = _until_passing(remaining, _RUNNERS_UP, basis, trials)
    if chosen and len(others) == _RUNNERS_UP:
        larger += _until_passing(remaining, len(models), basis, _governing(chosen, basis, trials))[1]
    groups = {
        "rejected": _nearest(smaller, basis, trials),
        "rejected_larger": _nearest(larger, basis, trials),
        "runner_up": [(model, _worst(model, basis, trials)) for model in others],
    }
    consulted: list[Operand] = [each for ship in trials for each in ship.sheet.consulted]
    consulted += [*columns, *basis.tables.values()]  # a table that refuses is in no step

    name, count = None, f"{len(models):,}"
    source = PORT_STANDARD.clause("9.2.4 (5)")
    if chosen and (reason := sheet.reason_against_passing(*consulted)):
        sheet.not_checked("selection", TITLE, reason, source, required=True)
        return Selection(None, None, 0, 0, (), ())
    if chosen:
        reason, wording = words.LEAST_THAT_PASSES.format(count=count), Text.literal(chosen.name)
        name = sheet.choose("fender", FENDER_NAME, chosen.name, wording, reason, OWN_METHOD, *consulted)
    else:
        sheet.failed("selection", TITLE, words.NONE_PASSES.format(count=count), source, *consulted)

    unprinted = sheet.unprinted()
    listing = unprinted.under(
        name or unprinted.solved(_REJECTED, len(smaller), words.TRIED_IN_ORDER, OWN_METHOD, *consulted)
    )
    below, above, next_best = (
        [
            Listed(model.name, model.record(listing.part(f"{key}_{index}")), worst.reason, worst.ratio)
            for index, (model, worst) in enumerate(group, 1)
        ]
        for key, group in groups.items()
    )
    nearest = below[:1] + sorted(below[1:] + above, key=lambda each: each.ratio)[: _NEAREST - bool(below)]
    outside = sum(not failure.check for _, failure in smaller)
    return Selection(name, chosen, len(smaller), outside, sorted(nearest, key=lambda each: each.ratio), next_best)


def _until_passing(
    models: Iterator[Model], count: int, basis: Basis, ships: Sequence[DesignShip]
) -> tuple[list[Model], list[tuple[Model, _Outcome]]]:
    """So many that pass, and the first failure of each model met on the way."""
    passing, failing, order = list[Model](), list[tuple[Model, _Outcome]](), list(ships)
    while len(passing) < count and (model := next(models, None)):
        if failure := next((each for each in _outcomes(model, basis, order, sketch=True) if each.fails), None):
            failing.append((model, failure))
            scope = failure.trial.scope
            order.sort(key=lambda ship: ship.sheet.scope != scope)  # it is likely to reject the next model too
        else:
            passing.append(model)
    return passing, failing


def _governing(model: Model, basis: Basis, ships: Sequence[DesignShip]) -> list[DesignShip]:
    """The ships that govern one of its checks. It is they that would reject a much larger model."""
    worst: dict[str, _Outcome] = {}
    for each in sorted(_outcomes(model, basis, ships, sketch=True), key=lambda each: each.ratio):
        worst[each.check.id.rpartition(".")[2] if each.check else ""] = each
    scopes = {each.trial.scope for key, each in worst.items() if each.ratio and key != "energy"}
    return [ship for ship in ships if ship.sheet.scope in scopes] or list(ships[:1])


def _nearest(
    failing: Sequence[tuple[Model, _Outcome]], basis: Basis, ships: Sequence[DesignShip]
) -> list[tuple[Model, _Outcome]]:
    """A model was dropped at its first failure. The likeliest are tried on every ship, to rank them by their worst."""
    largest_first = failing[::-1]  # so that of equal ratios it is the largest that is kept
    likeliest = [model for model, _ in sorted(largest_first, key=lambda each: each[1].ratio)[: 8 * _NEAREST]]
    ranked = sorted(likeliest, key=lambda model: _worst(model, basis, ships, sketch=True).ratio)
    return [(model, _worst(model, basis, ships)) for model in ranked[:_NEAREST]]


def _worst(model: Model, basis: Basis, ships: Sequence[DesignShip], sketch: bool = False) -> _Outcome:
    return max(_outcomes(model, basis, ships, sketch), key=lambda each: (each.fails, each.ratio))


def _outcomes(model: Model, basis: Basis, ships: Sequence[DesignShip], sketch: bool) -> Iterator[_Outcome]:
    """The moored ship is tried only on a model that every ship can berth on."""
    trials = []
    can_berth = True
    for ship in ships:
        trial = ship.sheet.trial(sketch=sketch)
        trials.append(trial)
        model.record(trial)
        if misfit := contact.reject_other_length(trial):
            yield _Outcome(trial, misfit)
            return
        try:
            for check in _berthing_checks(replace(ship, sheet=trial), FenderParticulars.on(trial), basis):
                can_berth &= check.passed is not False
                yield _Outcome(trial, check)
        except OutsideTableError as error:
            can_berth = False
            yield _Outcome(trial, outside=error.problems[0].message)
    if can_berth and basis.curve and basis.pattern.is_one_of("C"):
        for trial in trials:
            curve = performance_of(trial, basis.curve, FenderParticulars.on(trial))
            yield from (_Outcome(trial, check) for check in mooring.checks_on_trial(trial, curve, basis))


def _berthing_checks(ship: DesignShip, fender: FenderParticulars, basis: Basis) -> Iterator[Check]:
    verified, point = (yield from checks(ship, fender, basis)), None
    yield from risk.checks_on_trial(verified)
    yield from levels.pressure_checks(verified)
    if basis.site.has_small_fenders and basis.curve:
        curve = performance_of(ship.sheet, basis.curve, fender)
        point = operating_point(verified, curve, basis.structure, is_printed=False)
    yield from neighbours.checks_of(verified, basis.site, fender, point)
