"""The forces of the lines and fenders on the ship, for many positions at once. Each column is one position.

Only +, −, ×, ÷ and square roots are used, in a fixed order, as those give the same bits on any machine.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcreport.calcs.mooring.numerics.layout import Failure, Layout

Array = NDArray[np.float64]

_FAR_TRAVEL = 256.0  # m, which is more than any fender can travel


def column(numbers: Iterable[float]) -> Array:
    """Return the numbers as an array of one column."""
    return np.array(list(numbers), dtype=float)[:, None]


class RestraintForces(NamedTuple):
    """The total force of the lines and fenders on the ship, with the state of each of them.

    `force` has the rows surge, sway and yaw. `tension` has a row for each group of lines, and `travel` for each fender.
    """

    force: Array
    tension: Array
    travel: Array


class Restraints:
    """The lines and fenders of a layout, as arrays with one column for each position that is calculated."""

    def __init__(self, layout: Layout, curves: NDArray[np.int_]) -> None:
        """Build the arrays. `curves` gives the fender's curve, LOWER or UPPER, for each column."""

        def spread(numbers: Iterable[float]) -> Array:  # NumPy is quicker on small arrays of one shape
            return np.repeat(column(numbers), len(curves), axis=1)

        lines, self.layout = layout.lines, layout
        self.x, self.y = (spread(each.on_ship[axis] for each in lines) for axis in (0, 1))
        self._dx, self._dy, dz = (spread(each.on_quay[i] - each.on_ship[i] for each in lines) for i in range(3))
        self._length = np.sqrt(self._dx * self._dx + self._dy * self._dy + dz * dz)
        self._dz_squared = (dz - layout.rise) * (dz - layout.rise)
        self.rate = column(each.stiffness for each in lines) / self._length
        self.count, self._pretension = spread(each.count for each in lines), spread(each.pretension for each in lines)
        self.fenders_at = spread(layout.fenders_at)
        self.travel_limit = np.array([each.travel[-1] for each in layout.fender_springs])[curves]
        # The curves lie end to end, so that one look-up serves every column. Past its end a curve only keeps the
        # numbers finite: a result that reaches there is a failure.
        self._offset = 2 * _FAR_TRAVEL * curves
        self._travels, self._reactions = np.empty((2, 0))
        for index, each in enumerate(layout.fender_springs):
            far_reaction = each.reaction[-1] + each.steepest * (_FAR_TRAVEL - each.travel[-1])
            self._travels = np.append(self._travels, np.array([*each.travel, _FAR_TRAVEL]) + 2 * _FAR_TRAVEL * index)
            self._reactions = np.append(self._reactions, [*each.reaction, far_reaction])

    def forces_at(self, position: Array) -> RestraintForces:
        """Calculate the forces of the lines and fenders at each position. Its rows are surge, sway and yaw."""
        surge, sway, yaw = position
        dx, dy = self._dx - surge + yaw * self.y, self._dy - sway - yaw * self.x
        length = np.sqrt(dx * dx + dy * dy + self._dz_squared)
        tension = np.maximum(self._pretension + self.rate * (length - self._length), 0)
        per_metre = self.count * tension / length
        along, across = per_metre * dx, per_metre * dy
        travel = -(sway + yaw * self.fenders_at)
        reaction = np.interp(np.maximum(travel, 0) + self._offset, self._travels, self._reactions)
        force, total = np.empty_like(position), np.add.reduce
        force[0] = total(along)
        force[1] = total(across) + total(reaction)
        force[2] = total(self.x * across - self.y * along) + total(self.fenders_at * reaction)
        return RestraintForces(force, tension, travel)

    def failures(self, size: Array, travel: Array) -> list[Failure]:
        """Return the failure of each column, or "", from the size of its movements and its greatest fender travel."""
        is_past = ~(size <= column(self.layout.movement_limits))
        return [
            "crushed" if crushed else "adrift" if surge or sway else "yaw" if yaw else ""
            for crushed, (surge, sway, yaw) in zip(travel > self.travel_limit, is_past.T, strict=True)
        ]
