"""The problems of a run, each with the calculation that it stopped."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcreport.common.errors import InputError, Place, Problem, Problems
from calcreport.common.text import Text


class Failures(Problems):
    def __init__(self) -> None:
        super().__init__()
        self.calculation_of: dict[Problem, str] = {}
        self.held_up: list[Problem] = []  # of calculations whose only fault is to need one that failed

    @contextmanager
    def of(self, calculation_id: str, place: Place | None = None) -> Iterator[None]:
        """As `gathered`. What is raised or added inside belongs to that calculation."""
        before = len(self.found)
        with self.gathered(place):
            yield
        for problem in self.found[before:]:
            self.calculation_of.setdefault(problem, calculation_id)

    def hold_up(self, calculation_id: str, need: str, place: Place) -> None:
        message = Text(
            "参照先の「{need}」を計算できないため、計算していません。",
            "This was not calculated, because it refers to “{need}”, which could not be.",
        )
        problem = Problem(message.format(need=need), place)
        self.held_up.append(problem)
        self.calculation_of[problem] = calculation_id

    def listed(self) -> list[Problem]:
        """Those that would be raised, then the calculations held up."""
        try:
            self.raise_any()
        except InputError as error:
            return [*error.problems, *self.held_up]
        return []
