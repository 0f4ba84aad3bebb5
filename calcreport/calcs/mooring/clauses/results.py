"""The results of one load case: under its steady load, in its simulated motion, and in its checks."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.numerics.layout import Failure, Triple
from calcreport.calcs.mooring.numerics.statics import Equilibria
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Check, Value


@dataclass(frozen=True)
class StaticResult:
    """The greatest results under a case's steady load. `tensions` has one value for each group of lines.

    If all directions are tried, `directions` has the worst one for each group.
    """

    tensions: Sequence[Value]
    deflection: Value
    F_steady: Value
    R_max: Value
    equilibria: Equilibria = field(repr=False)
    directions: Sequence[Value] = ()


class Peak(NamedTuple):
    """The peak of a simulated quantity: the mean of the records' maxima, which is checked, and the greatest of them."""

    mean: Value
    greatest: Value


@dataclass(frozen=True)
class MotionResult:
    """The peaks of a case's simulated motion. `tensions` has one for each group of lines."""

    tensions: Sequence[Peak]
    deflection: Peak
    reaction: Peak
    reach: Triple  # the furthest that any record moves the ship in surge, sway and yaw


@dataclass(frozen=True)
class CaseResult:
    """All the results of one load case. `static` is None if it has no equilibrium, and `motion` if it has no peaks.

    If a result that the case needs is missing, `why_missing` gives the reason. `line_checks` has one for each group.
    """

    case: LoadCase
    static: StaticResult | None
    motion: MotionResult | None = None
    failure: Failure = ""
    why_missing: Text = BLANK
    line_checks: Sequence[Check] = ()

    @property
    def tensions(self) -> Sequence[Value]:
        """The tensions that are checked: the simulated peaks if there are any, and otherwise the steady ones."""
        if self.motion:
            return [each.mean for each in self.motion.tensions]
        return self.static.tensions if self.static else ()

    @property
    def reaction(self) -> Value | None:
        """The reaction that is checked: the simulated peak, or else the steady one. It is None with no equilibrium."""
        return self.motion.reaction.mean if self.motion else self.static.R_max if self.static else None

    def is_within_limits(self, system: MooringSystem) -> bool:
        """Return whether the steady results, and any simulated peaks, are within every limit that the berth sets.

        A case with no gusts or waves needs no simulation, so it is judged on its steady results alone. The answer is
        False if there is no equilibrium, or if a simulation that is needed failed or was not run.
        """
        if self.why_missing or not self.static or self.static.equilibria.ratios(system.limits).max() > 1:
            return False
        return not self.motion or (
            all(each.passed for each in self.line_checks)
            and self.motion.deflection.mean.number <= system.deflection_per_cent(system.limits.deflection)
            and self.motion.reaction.mean.number <= system.limits.reaction
        )


def record_greatest(sheet: Sheet, variable: Variable, values: Sequence[Value]) -> Value:
    """Record and return the greatest of the values. The step is not printed, because a table shows them all."""
    formula = _greatest(variable.symbol, variable.title, variable.unit or "", len(values))
    bound = dict(zip(formula.operand_names, values, strict=True))
    return sheet.unprinted().step(formula, key=variable.key, bound=bound)


@cache
def _greatest(symbol: str, title: Text, spelling: str, count: int) -> Formula:
    """Return the formula for the greatest of `count` operands, which are named a_1, a_2 and so on."""
    members = ", ".join(f"a_{number}" for number in range(1, count + 1))
    return Formula(f"{symbol} = max({members})" if count > 1 else f"{symbol} = a_1", title, DEFINITION, spelling)
