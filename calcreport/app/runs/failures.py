"""The problems of a run, each with the calculation that it stopped."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcreport.common.errors import InputError, Place, Problem, Problems
from calcreport.common.text import Text


class Failures(Problems):
    """A collection of problems that also knows which calculation each belongs to."""

    def __init__(self) -> None:
        super().__init__()
        self.calculation_of: dict[Problem, str] = {}
        self.blocked: list[Problem] = []  # for calculations that were skipped because they need one that failed

    @contextmanager
    def of(self, calculation_id: str, place: Place | None = None) -> Iterator[None]:
        """Collect the problems raised or added inside the `with` statement, as those of one calculation."""
        before = len(self.found)
        with self.gathered(place):
            yield
        for problem in self.found[before:]:
            self.calculation_of.setdefault(problem, calculation_id)

    def add_blocked(self, calculation_id: str, need: str, place: Place) -> None:
        """Note that a calculation was skipped, because it refers at `place` to the failed calculation `need`."""
        message = Text(
            "参照先の「{need}」を計算できないため、計算していません。",
            "This was not calculated, because it refers to “{need}”, which could not be.",
        )
        problem = Problem(message.format(need=need), place)
        self.blocked.append(problem)
        self.calculation_of[problem] = calculation_id

    def listed(self) -> list[Problem]:
        """Return the problems as they would be raised, followed by the notes of skipped calculations."""
        try:
            self.raise_any()
        except InputError as error:
            return [*error.problems, *self.blocked]
        return []
