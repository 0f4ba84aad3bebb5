"""Tries one candidate of a selection, with the same list of checks that the report prints."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calcreport.calcs.berth.fender.checks import BERTHING_STAGES, Stage, record_checks
from calcreport.calcs.berth.fender.clauses import levels
from calcreport.calcs.berth.fender.clauses.cases import Berthing, SharedConditions
from calcreport.calcs.berth.fender.clauses.catalogue import CatalogueModel
from calcreport.calcs.berth.fender.clauses.contact import reject_other_length
from calcreport.calcs.berth.fender.clauses.curve import scale_curve_to_model
from calcreport.calcs.berth.fender.clauses.factors import OutsideTableError
from calcreport.calcs.berth.fender.clauses.mooring import moor_on_trial
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.text import checks as text
from calcreport.calcs.berth.fender.text.selection import NO_ENERGY_COUNTED
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.check_figures import ratio_figure, side_figures
from calcreport.trace.values import Check

_NO_BETTER_WHEN_LONGER = {"", "reaction", "block_reaction", "shear", "hull_pressure", "hull_clearance"}
_NO_BETTER_WHEN_SHORTER = {"energy", "contact"}


@dataclass(frozen=True)
class Outcome:
    """One check of a model on trial. If `check` is None, the model fell `outside` a table of factors."""

    trial: Sheet
    check: Check | None = None
    outside: Text = BLANK
    berthing: Berthing | None = None

    @property
    def key(self) -> str:
        """The last part of the check's id, or "" if there is no check."""
        return self.check.id.rpartition(".")[2] if self.check else ""

    @property
    def ratio(self) -> float:
        """The check's ratio. With none, it is infinite for a failure and zero otherwise."""
        ratio = self.check.ratio if self.check else None
        return ratio if ratio is not None else math.inf if self.fails else 0

    @property
    def fails(self) -> bool:
        """Whether this outcome rejects the model."""
        return not self.check or self.check.passed is False

    @property
    def reason(self) -> Text:
        """The ship and the check in words, with its figures. A sketch has no figures to give."""
        ship, check = self.trial.subject, self.check
        if not (check and check.left):
            return text.REASON_FOR_SHIP.format(ship=ship, why=check.reason if check else self.outside)
        if self.key == "energy" and check.ratio is None:
            return text.REASON_FOR_SHIP.format(ship=ship, why=NO_ENERGY_COUNTED)
        sides = side_figures(check, self.trial.ledger.values)
        demand, capacity, ratio = sides[check.demand], sides[check.capacity], ratio_figure(check)
        fields = {"demand": demand, "sign": "≤" if check.passed else ">", "capacity": capacity, "ratio": ratio}
        return text.GOVERNING_CHECK.format(ship=ship, title=check.title, **fields)


@dataclass
class Trials:
    """Makes the trials of one selection. Nothing is added to the project's trace, and an input error is raised.

    Where the bottom of the face follows the length, each ship's contact is found once for each length.
    """

    shared: SharedConditions
    _at_length: dict[tuple[str, float], Sheet] = field(default_factory=dict)

    def find_worst(self, model: CatalogueModel, ships: Sequence[DesignShip], sketch: bool = False) -> Outcome:
        """Return the model's worst outcome. A contact that passes does not count, as its ratio measures no strength."""
        outcomes = self.try_model(model, ships, sketch)
        return max(outcomes, key=lambda each: (each.fails, each.fails or each.key != "contact", each.ratio))

    def try_model(
        self, model: CatalogueModel, ships: Sequence[DesignShip], sketch: bool, stop_at_failure: bool = False
    ) -> list[Outcome]:
        """Make the listed checks on one model, in a trial for each ship, and return their outcomes.

        The moored ship is tried only on a model that every ship can berth on.
        """
        shared, outcomes, trials = self.shared, list[Outcome](), []
        for ship in ships:
            placed = self._place(model, ship)
            own = [Outcome(placed, check) for check in placed.ledger.checks.values()]
            trials.append(trial := placed.trial(sketch=sketch))
            model.record(trial)
            if misfit := reject_other_length(trial):
                return [*outcomes, Outcome(trial, misfit)]
            berthing, outside = Berthing(replace(ship, sheet=trial), FenderParticulars.on(trial), shared), []
            try:
                record_checks(berthing, *BERTHING_STAGES, stop_at_failure=stop_at_failure)
            except OutsideTableError as error:
                outside.append(Outcome(trial, outside=error.problems[0].message))
            own += (*(Outcome(trial, check, berthing=berthing) for check in trial.ledger.checks.values()), *outside)
            outcomes += own
            if stop_at_failure and any(each.fails for each in own):
                return outcomes
        if shared.curve and shared.pattern.is_one_of("C") and not any(each.fails for each in outcomes):
            for trial in trials:
                curve = scale_curve_to_model(trial, shared.curve, FenderParticulars.on(trial))
                moored = moor_on_trial(trial, curve, shared)
                made = [moored] if isinstance(moored, Check) else record_checks(moored, Stage.MOORED)
                outcomes += (Outcome(trial, check) for check in made)
                if stop_at_failure and any(each.passed is False for each in made):
                    break
        return outcomes

    def _place(self, model: CatalogueModel, ship: DesignShip) -> Sheet:
        """Return the ship's sheet. If the bottom follows the length, return a trial with that contact checked."""
        if not (model.length and ship.sheet.get("z_t")) or ship.sheet.get("z_b"):
            return ship.sheet
        key = ship.sheet.scope, model.length.magnitude
        if key not in self._at_length:
            placed = replace(ship, sheet=ship.sheet.trial())
            placed.sheet.given(model.length)
            levels.record_face(placed.sheet)
            levels.record_contact(placed, is_first=False)
            record_checks(placed, Stage.LEVELS)
            self._at_length[key] = placed.sheet
        return self._at_length[key]


class Screen:
    """Finds whether each candidate fails, in as few trials as it can.

    A row's energy and its reaction both grow with its length. So a row that is too weak at its greatest length is not
    tried at the others, and one that is too stiff is not tried again at a greater length.
    """

    def __init__(self, tester: Trials, ships: Sequence[DesignShip], models: Sequence[CatalogueModel]) -> None:
        self._tester, self._ships = tester, list(ships)
        by_length = sorted((each for each in models if each.shares_name), key=_length_of)
        self._longest = {each.name: each for each in by_length}
        self._failures: dict[str, list[tuple[float, Outcome]]] = {}
        self._was_too_weak = False

    def find_failure(self, model: CatalogueModel) -> Outcome | None:
        """Return an outcome that rejects the model, or None if it passes. It may be that of another length."""
        if self._was_too_weak and model.name not in self._failures and (longest := self._longest.get(model.name)):
            self._try(longest)
        length = _length_of(model)
        for tried, failure in self._failures.get(model.name, ()):
            if failure.key in (_NO_BETTER_WHEN_LONGER if length > tried else _NO_BETTER_WHEN_SHORTER):
                return failure
        return self._try(model)

    def _try(self, model: CatalogueModel) -> Outcome | None:
        """Try the model, and return its first failure or None. The failure is kept for the row's other lengths."""
        outcomes = self._tester.try_model(model, self._ships, sketch=True, stop_at_failure=True)
        if failure := next((each for each in outcomes if each.fails), None):
            self._failures.setdefault(model.name, []).append((_length_of(model), failure))
            self._was_too_weak = failure.key in _NO_BETTER_WHEN_SHORTER
            scope = failure.trial.scope
            self._ships.sort(key=lambda ship: ship.sheet.scope != scope)  # it is likely to reject the next model too
        return failure


def _length_of(model: CatalogueModel) -> float:
    """Return the candidate's length in m, or 0 if the selection does not choose one."""
    return model.length.magnitude if model.length else 0
