"""A traced column of numbers, such as the points of a curve or a study's records."""

from dataclasses import dataclass

from calcreport.common.origins import Constant, Input
from calcreport.common.text import Text
from calcreport.trace.values import Solution


@dataclass(frozen=True)
class DataSeries:
    """A traced column of numbers.

    A stored trace keeps the `numbers` of a long series only where a table shows them, since its file is attached.
    """

    id: str
    symbol: str
    title: Text
    numbers: tuple[float, ...]
    unit: str
    origin: Input | Constant | Solution

    @property
    def operand_ids(self) -> tuple[str, ...]:
        """The ids of the values and series from which this one was calculated."""
        return self.origin.operands if isinstance(self.origin, Solution) else ()
