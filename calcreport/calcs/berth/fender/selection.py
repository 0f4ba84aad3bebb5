"""Choosing a fender from a catalogue. Each model is tried by the very checks that the report prints."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender import mooring
from calcreport.calcs.berth.fender.catalogue import Model
from calcreport.calcs.berth.fender.curve import performance_of
from calcreport.calcs.berth.fender.factors import OutsideTableError, angle_factors
from calcreport.calcs.berth.fender.model import FENDER_NAME
from calcreport.calcs.berth.fender.particulars import Particulars
from calcreport.calcs.berth.fender.verification import Basis, checks
from calcreport.calcs.berth.fender.words import checks as words
from calcreport.calcs.berth.ships.result import DesignShip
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
_REJECTED = Variable("N_ng", Text("照査を満足しない型式の数", "Models rejected"), key="models_rejected", whole=True)


@dataclass(frozen=True)
class Rejected:
    name: str
    particulars: Sequence[Value]
    reason: Text


@dataclass(frozen=True)
class Selection:
    """`name` and `model` are None where no model passes. Of the `rejected`, some fell `outside` a table of factors."""

    name: Value | None
    model: Model | None
    rejected: int
    outside: int
    nearest: Sequence[Rejected]


@dataclass(frozen=True)
class _Failure:
    trial: Sheet
    check: Check | None = None
    outside: Text = BLANK

    @property
    def ratio(self) -> float:
        return (self.check.ratio if self.check else None) or math.inf

    @property
    def reason(self) -> Text:
        ship, check = self.trial.subject, self.check
        if not check:
            return words.OUTSIDE_A_TABLE.format(ship=ship, why=self.outside)
        sides = side_figures(check, self.trial.ledger.values)
        demand, capacity, ratio = sides[check.demand], sides[check.capacity], ratio_figure(check)
        return words.FAILS_A_CHECK.format(ship=ship, title=check.title, demand=demand, capacity=capacity, ratio=ratio)


def select(
    sheet: Sheet, models: Sequence[Model], columns: Sequence[DataSeries], basis: Basis, ships: Sequence[DesignShip]
) -> Selection:
    """The first model that passes for every ship. `columns` are the catalogue's."""
    trials = [replace(ship, sheet=ship.sheet.trial()) for ship in ships]
    for ship in trials:
        angle_factors(ship, basis.tables)
    chosen, ratios = _first_passing(models, basis, trials)
    nearest = _nearest(models, ratios, basis, trials)
    consulted: list[Operand] = [each for ship in trials for each in ship.sheet.consulted]
    consulted += [*columns, *basis.tables.values()]  # a table that refuses is in no step

    name, count = None, f"{len(models):,}"
    if chosen:
        reason, wording = words.LEAST_THAT_PASSES.format(count=count), Text.literal(chosen.name)
        name = sheet.choose("fender", FENDER_NAME, chosen.name, wording, reason, OWN_METHOD, *consulted)
    else:
        source = PORT_STANDARD.clause("9.2.4 (5)")
        sheet.failed("selection", TITLE, words.NONE_PASSES.format(count=count), source, *consulted)

    unprinted = sheet.unprinted()
    listing = unprinted.under(
        name or unprinted.solved(_REJECTED, len(ratios), words.TRIED_IN_ORDER, OWN_METHOD, *consulted)
    )
    rejected = [
        Rejected(model.name, model.record(listing.part(f"rejected_{index}")), failure.reason)
        for index, (model, failure) in enumerate(nearest, 1)
    ]
    return Selection(name, chosen, len(ratios), ratios.count(math.inf), rejected)


def _first_passing(
    models: Sequence[Model], basis: Basis, ships: Sequence[DesignShip]
) -> tuple[Model | None, list[float]]:
    """With the ratio of the first failure of each model before it."""
    ratios: list[float] = []
    order = list(ships)
    for model in models:
        failure = next(_failures(model, basis, order, sketch=True), None)
        if failure is None:
            return model, ratios
        ratios.append(failure.ratio)
        scope = failure.trial.scope
        order.sort(key=lambda ship: ship.sheet.scope != scope)  # it is likely to reject the next model too
    return None, ratios


def _nearest(
    models: Sequence[Model], ratios: Sequence[float], basis: Basis, ships: Sequence[DesignShip]
) -> list[tuple[Model, _Failure]]:
    """A model was dropped at its first failure. The likeliest are tried in full, to rank them by their worst."""
    indices = sorted(range(len(ratios)), key=lambda index: (ratios[index], -index))
    likeliest = [models[index] for index in indices[: 8 * _NEAREST]]
    worst = [(model, max(_failures(model, basis, ships), key=lambda each: each.ratio)) for model in likeliest]
    return sorted(worst, key=lambda each: each[1].ratio)[:_NEAREST]


def _failures(model: Model, basis: Basis, ships: Sequence[DesignShip], sketch: bool = False) -> Iterator[_Failure]:
    """The moored ship is tried only on a model that every ship can berth on."""
    trials = []
    can_berth = True
    for ship in ships:
        trial = ship.sheet.trial(sketch=sketch)
        trials.append(trial)
        model.record(trial)
        try:
            for check in checks(replace(ship, sheet=trial), Particulars.on(trial), basis):
                if check.passed is False:
                    can_berth = False
                    yield _Failure(trial, check)
        except OutsideTableError as error:
            can_berth = False
            yield _Failure(trial, outside=error.problems[0].message)
    if can_berth and basis.curve and basis.pattern.is_one_of("C"):
        for trial in trials:
            moored = mooring.checks_on_trial(trial, performance_of(trial, basis.curve, Particulars.on(trial)))
            yield from (_Failure(trial, check) for check in moored if check.passed is False)
