"""Selects a fender from a catalogue: its height, length and grade together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.clauses import level_range
from calcreport.calcs.berth.fender.clauses.cases import SharedConditions
from calcreport.calcs.berth.fender.clauses.catalogue import CatalogueModel
from calcreport.calcs.berth.fender.clauses.factors import record_angle_factors
from calcreport.calcs.berth.fender.clauses.grid import Grid, arrange_grid
from calcreport.calcs.berth.fender.clauses.trials import Outcome, Screen, Trials
from calcreport.calcs.berth.fender.inputs.fender import FENDER_NAME
from calcreport.calcs.berth.fender.text import checks as text
from calcreport.calcs.berth.fender.text import selection as selection_text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

TITLE = Text("防舷材の選定", "Selection of a fender")
_NEAREST = 5
_RUNNERS_UP = 3
_MOST_TRIED_AT_OTHER_LEVELS = 40
_CURED_BY_LEVELS = {"contact", "contact_pressure", "energy"}
_GRADE = Text("ゴム質", "Rubber grade")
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
    `at_other_levels` is for a failed selection: a model that would pass there, with its lowest and highest top.
    """

    name: Value | None
    model: CatalogueModel | None
    rejected: int
    outside: int
    nearest: Sequence[ListedModel]
    runners_up: Sequence[ListedModel]
    grid: Grid | None = None
    at_other_levels: tuple[CatalogueModel, Value, Value] | None = None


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
    remaining, tester, has_lengths = iter(models), Trials(shared), models[0].shares_name
    passing, smaller = _try_until_passing(remaining, 1, Screen(tester, trials, models))
    chosen = passing[0] if passing else None
    # Among lengths, the grid shows the rivals, so that the search can stop at the first candidate that passes.
    others, larger = _try_until_passing(remaining, 0 if has_lengths else _RUNNERS_UP, Screen(tester, trials, models))
    if chosen and len(others) == _RUNNERS_UP:
        screen = Screen(tester, _find_governing_ships(chosen, tester, trials), models)
        larger += _try_until_passing(remaining, len(models), screen)[1]
    groups = {
        "rejected": _rank_nearest(smaller, tester, trials),
        "rejected_larger": _rank_nearest(larger, tester, trials),
        "runner_up": [(model, tester.find_worst(model, trials)) for model in others],
    }
    grid = None
    if sheet.get("shape") or len({(each.length and each.length.magnitude, each.grade) for each in models}) > 1:
        centre = chosen or groups["rejected"][0][0]
        grid = arrange_grid(models, centre, lambda model: tester.find_worst(model, trials, sketch=True))
    movable = None if chosen or not sheet.get("z_t") else _find_passing_at_other_levels(models, tester, trials)
    consulted: list[Operand] = [each for ship in trials for each in ship.sheet.consulted]
    consulted += [*columns, *shared.tables.values()]  # a table that rejected a model appears in no step

    name, count = None, f"{len(models):,}"
    source = PORT_STANDARD.clause("9.2.4 (5)")
    if chosen and (reason := sheet.reason_against_passing(*consulted)):
        sheet.not_checked("selection", TITLE, reason, source, required=True)
        return Selection(None, None, 0, 0, (), ())
    if chosen:
        reason, wording = _describe_rule(chosen, count), Text.literal(chosen.name)
        name = sheet.choose("fender", FENDER_NAME, chosen.name, wording, reason, OWN_METHOD, *consulted)
        if chosen.grade:
            sheet.unprinted().choose(
                "grade", _GRADE, chosen.grade, Text.literal(chosen.grade), reason, OWN_METHOD, name
            )
    else:
        reason = selection_text.NO_CANDIDATE_PASSES if has_lengths else text.NONE_PASSES
        sheet.failed("selection", TITLE, reason.format(count=count), source, *consulted)
    moved = (movable[0], *level_range.record_top_range(sheet, movable[1], consulted)) if movable else None

    unprinted = sheet.unprinted()
    listing = unprinted.under(
        name or unprinted.solved(_REJECTED, len(smaller), text.TRIED_IN_ORDER, OWN_METHOD, *consulted)
    )
    below, above, next_best = (
        [
            ListedModel(model.label, model.record(listing.part(f"{key}_{index}")), worst.reason, worst.ratio)
            for index, (model, worst) in enumerate(group, 1)
        ]
        for key, group in groups.items()
    )
    nearest = below[:1] + sorted(below[1:] + above, key=lambda each: each.ratio)[: _NEAREST - bool(below)]
    outside = sum(not failure.check for _, failure in smaller)
    nearest.sort(key=lambda each: each.ratio)
    return Selection(name, chosen, len(smaller), outside, nearest, next_best, grid, moved)


def _describe_rule(chosen: CatalogueModel, count: str) -> Text:
    """Return the sentence that says by which rule the model was selected from `count` candidates."""
    if not chosen.price:
        return (selection_text.AMONG_LENGTHS if chosen.shares_name else text.LEAST_THAT_PASSES).format(count=count)
    rule = selection_text.CHEAPEST.format(count=count, price=shortest(round(chosen.price, 2)))
    return rule + (selection_text.PRICED_PER_METRE if chosen.shares_name else BLANK)


def _find_passing_at_other_levels(
    models: Sequence[CatalogueModel], tester: Trials, ships: Sequence[DesignShip]
) -> tuple[CatalogueModel, list[level_range.ContactNeed]] | None:
    """Return an early candidate that only its levels stop, with the ships' needs, or None if none is found.

    Of a long catalogue, an even sample is tried, which ends with the last candidate.
    """
    stride = math.ceil(len(models) / _MOST_TRIED_AT_OTHER_LEVELS)
    for model in models[(len(models) - 1) % stride :: stride]:
        outcomes = tester.try_model(model, ships, sketch=True)
        if {each.key for each in outcomes if each.fails} <= _CURED_BY_LEVELS:
            needs = level_range.record_needs(list({each.berthing: None for each in outcomes if each.berthing}))
            if needs and all(each.is_enough for each in needs):
                lowest, highest = level_range.find_top_range(needs)
                if lowest <= highest:
                    return model, needs
    return None


def _try_until_passing(
    models: Iterator[CatalogueModel], count: int, screen: Screen
) -> tuple[list[CatalogueModel], list[tuple[CatalogueModel, Outcome]]]:
    """Try models until `count` pass. Return those, and each failing model with a failure that rejects it."""
    passing, failing = list[CatalogueModel](), list[tuple[CatalogueModel, Outcome]]()
    while len(passing) < count and (model := next(models, None)):
        if failure := screen.find_failure(model):
            failing.append((model, failure))
        else:
            passing.append(model)
    return passing, failing


def _find_governing_ships(model: CatalogueModel, tester: Trials, ships: Sequence[DesignShip]) -> list[DesignShip]:
    """Return the ships that govern a check other than the energy. They would reject a larger model."""
    worst: dict[str, Outcome] = {}
    for each in sorted(tester.try_model(model, ships, sketch=True), key=lambda each: each.ratio):
        worst[each.key] = each
    scopes = {each.trial.scope for key, each in worst.items() if each.ratio and key != "energy"}
    return [ship for ship in ships if ship.sheet.scope in scopes] or list(ships[:1])


def _rank_nearest(
    failing: Sequence[tuple[CatalogueModel, Outcome]], tester: Trials, ships: Sequence[DesignShip]
) -> list[tuple[CatalogueModel, Outcome]]:
    """Return the failing models that come nearest to passing, each with its worst outcome.

    A model was dropped at its first failure, so the likeliest ones are tried again with every check and ship.
    """
    largest_first = failing[::-1]  # so that of equal ratios it is the largest that is kept
    likeliest = [model for model, _ in sorted(largest_first, key=lambda each: each[1].ratio)[: 8 * _NEAREST]]
    ranked = sorted(likeliest, key=lambda model: tester.find_worst(model, ships, sketch=True).ratio)
    return [(model, tester.find_worst(model, ships)) for model in ranked[:_NEAREST]]
