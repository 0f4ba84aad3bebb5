"""Selects a fender from a catalogue. Each model is tried with the same list of checks that the report prints."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.checks import BERTHING_STAGES, Stage, record_checks
from calcreport.calcs.berth.fender.clauses.cases import Berthing, SharedConditions
from calcreport.calcs.berth.fender.clauses.catalogue import CatalogueModel
from calcreport.calcs.berth.fender.clauses.contact import reject_other_length
from calcreport.calcs.berth.fender.clauses.curve import scale_curve_to_model
from calcreport.calcs.berth.fender.clauses.factors import OutsideTableError, record_angle_factors
from calcreport.calcs.berth.fender.clauses.mooring import moor_on_trial
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.inputs.fender import FENDER_NAME
from calcreport.calcs.berth.fender.text import checks as text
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
class ListedModel:
    """A model that was not selected, as a table shows it, with its worst check and that check's ratio."""

    name: str
    particulars: Sequence[Value]
    reason: Text
    ratio: float


@dataclass(frozen=True)
class Selection:
    """The result of a selection. `name` and `model` are None if no model is selected.

    `rejected` counts the smaller models that fail, and `outside` those of them that fall outside a table of factors.
    `nearest` are the failing models that come nearest to passing, and `runners_up` the next that pass.
    """

    name: Value | None
    model: CatalogueModel | None
    rejected: int
    outside: int
    nearest: Sequence[ListedModel]
    runners_up: Sequence[ListedModel]


@dataclass(frozen=True)
class _Outcome:
    """One check of a model on trial. If `check` is None, the model fell `outside` a table of factors."""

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
        if not (check and check.left):
            return text.REASON_FOR_SHIP.format(ship=ship, why=check.reason if check else self.outside)
        sides = side_figures(check, self.trial.ledger.values)
        demand, capacity, ratio = sides[check.demand], sides[check.capacity], ratio_figure(check)
        fields = {"demand": demand, "sign": "≤" if check.passed else ">", "capacity": capacity, "ratio": ratio}
        return text.GOVERNING_CHECK.format(ship=ship, title=check.title, **fields)


def select_model(
    sheet: Sheet,
    models: Sequence[CatalogueModel],
    columns: Sequence[DataSeries],
    shared: SharedConditions,
    ships: Sequence[DesignShip],
) -> Selection:
    """Select the first of the models that passes for every ship, and record the choice or the failure.

    `columns` are the catalogue's recorded columns, on which the choice rests.
    """
    trials = [replace(ship, sheet=ship.sheet.trial()) for ship in ships]
    for ship in trials:
        record_angle_factors(ship, shared.tables)
    remaining = iter(models)
    passing, smaller = _try_until_passing(remaining, 1, shared, trials)
    chosen = passing[0] if passing else None
    others, larger = _try_until_passing(remaining, _RUNNERS_UP, shared, trials)
    if chosen and len(others) == _RUNNERS_UP:
        larger += _try_until_passing(remaining, len(models), shared, _find_governing_ships(chosen, shared, trials))[1]
    groups = {
        "rejected": _rank_nearest(smaller, shared, trials),
        "rejected_larger": _rank_nearest(larger, shared, trials),
        "runner_up": [(model, _find_worst(model, shared, trials)) for model in others],
    }
    consulted: list[Operand] = [each for ship in trials for each in ship.sheet.consulted]
    consulted += [*columns, *shared.tables.values()]  # a table that rejected a model appears in no step

    name, count = None, f"{len(models):,}"
    source = PORT_STANDARD.clause("9.2.4 (5)")
    if chosen and (reason := sheet.reason_against_passing(*consulted)):
        sheet.not_checked("selection", TITLE, reason, source, required=True)
        return Selection(None, None, 0, 0, (), ())
    if chosen:
        reason, wording = text.LEAST_THAT_PASSES.format(count=count), Text.literal(chosen.name)
        name = sheet.choose("fender", FENDER_NAME, chosen.name, wording, reason, OWN_METHOD, *consulted)
    else:
        sheet.failed("selection", TITLE, text.NONE_PASSES.format(count=count), source, *consulted)

    unprinted = sheet.unprinted()
    listing = unprinted.under(
        name or unprinted.solved(_REJECTED, len(smaller), text.TRIED_IN_ORDER, OWN_METHOD, *consulted)
    )
    below, above, next_best = (
        [
            ListedModel(model.name, model.record(listing.part(f"{key}_{index}")), worst.reason, worst.ratio)
            for index, (model, worst) in enumerate(group, 1)
        ]
        for key, group in groups.items()
    )
    nearest = below[:1] + sorted(below[1:] + above, key=lambda each: each.ratio)[: _NEAREST - bool(below)]
    outside = sum(not failure.check for _, failure in smaller)
    return Selection(name, chosen, len(smaller), outside, sorted(nearest, key=lambda each: each.ratio), next_best)


def _try_until_passing(
    models: Iterator[CatalogueModel], count: int, shared: SharedConditions, ships: Sequence[DesignShip]
) -> tuple[list[CatalogueModel], list[tuple[CatalogueModel, _Outcome]]]:
    """Try models until `count` pass. Return those, and each failing model with its first failure."""
    passing, failing, order = list[CatalogueModel](), list[tuple[CatalogueModel, _Outcome]](), list(ships)
    while len(passing) < count and (model := next(models, None)):
        outcomes = _try_model(model, shared, order, sketch=True, stop_at_failure=True)
        if failure := next((each for each in outcomes if each.fails), None):
            failing.append((model, failure))
            scope = failure.trial.scope
            order.sort(key=lambda ship: ship.sheet.scope != scope)  # that ship is likely to reject the next model too
        else:
            passing.append(model)
    return passing, failing


def _find_governing_ships(
    model: CatalogueModel, shared: SharedConditions, ships: Sequence[DesignShip]
) -> list[DesignShip]:
    """Return the ships that govern a check other than the energy. They would reject a larger model."""
    worst: dict[str, _Outcome] = {}
    for each in sorted(_try_model(model, shared, ships, sketch=True), key=lambda each: each.ratio):
        worst[each.check.id.rpartition(".")[2] if each.check else ""] = each
    scopes = {each.trial.scope for key, each in worst.items() if each.ratio and key != "energy"}
    return [ship for ship in ships if ship.sheet.scope in scopes] or list(ships[:1])


def _rank_nearest(
    failing: Sequence[tuple[CatalogueModel, _Outcome]], shared: SharedConditions, ships: Sequence[DesignShip]
) -> list[tuple[CatalogueModel, _Outcome]]:
    """Return the failing models that come nearest to passing, each with its worst outcome.

    A model was dropped at its first failure, so the likeliest ones are tried again with every check and ship.
    """
    largest_first = failing[::-1]  # so that of equal ratios it is the largest that is kept
    likeliest = [model for model, _ in sorted(largest_first, key=lambda each: each[1].ratio)[: 8 * _NEAREST]]
    ranked = sorted(likeliest, key=lambda model: _find_worst(model, shared, ships, sketch=True).ratio)
    return [(model, _find_worst(model, shared, ships)) for model in ranked[:_NEAREST]]


def _find_worst(
    model: CatalogueModel, shared: SharedConditions, ships: Sequence[DesignShip], sketch: bool = False
) -> _Outcome:
    return max(_try_model(model, shared, ships, sketch), key=lambda each: (each.fails, each.ratio))


def _try_model(
    model: CatalogueModel,
    shared: SharedConditions,
    ships: Sequence[DesignShip],
    sketch: bool,
    stop_at_failure: bool = False,
) -> list[_Outcome]:
    """Make the listed checks on one model, in a trial for each ship, and return their outcomes.

    The moored ship is tried only on a model that every ship can berth on.
    """
    outcomes, trials = list[_Outcome](), []
    for ship in ships:
        trials.append(trial := ship.sheet.trial(sketch=sketch))
        model.record(trial)
        if misfit := reject_other_length(trial):
            return [*outcomes, _Outcome(trial, misfit)]
        berthing, outside = Berthing(replace(ship, sheet=trial), FenderParticulars.on(trial), shared), []
        try:
            record_checks(berthing, *BERTHING_STAGES, stop_at_failure=stop_at_failure)
        except OutsideTableError as error:
            outside.append(_Outcome(trial, outside=error.problems[0].message))
        outcomes += (own := [*(_Outcome(trial, check) for check in trial.ledger.checks.values()), *outside])
        if stop_at_failure and any(each.fails for each in own):
            return outcomes
    if shared.curve and shared.pattern.is_one_of("C") and not any(each.fails for each in outcomes):
        for trial in trials:
            curve = scale_curve_to_model(trial, shared.curve, FenderParticulars.on(trial))
            moored = moor_on_trial(trial, curve, shared)
            made = [moored] if isinstance(moored, Check) else record_checks(moored, Stage.MOORED)
            outcomes += (_Outcome(trial, check) for check in made)
            if stop_at_failure and any(each.passed is False for each in made):
                break
    return outcomes
