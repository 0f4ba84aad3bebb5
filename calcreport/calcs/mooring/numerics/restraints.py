"""What the lines and fenders do to the ship, for many positions at once. Each column is one ship.

Only +, −, ×, ÷ and square roots are used, in a fixed order, as those give the same bits on any machine.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcreport.calcs.mooring.numerics.layout import Fault, Layout

Array = NDArray[np.float64]

_REACH = 256.0  # m of travel, past any that counts


def column(numbers: Iterable[float]) -> Array:
    return np.array(list(numbers), dtype=float)[:, None]


class Pull(NamedTuple):
    """`force` has the rows surge, sway and yaw. `tension` has one for each group of lines, and `travel` each fender."""

    force: Array
    tension: Array
    travel: Array


class Restraints:
    def __init__(self, layout: Layout, curves: NDArray[np.int_]) -> None:
        """`curves` says on which of the cushions each column lies."""

        def spread(numbers: Iterable[float]) -> Array:  # NumPy is quicker on small arrays of one shape
            return np.repeat(column(numbers), len(curves), axis=1)

        ropes, self.layout = layout.ropes, layout
        self.x, self.y = (spread(each.on_ship[axis] for each in ropes) for axis in (0, 1))
        self._dx, self._dy, dz = (spread(each.on_quay[i] - each.on_ship[i] for each in ropes) for i in range(3))
        self._length = np.sqrt(self._dx * self._dx + self._dy * self._dy + dz * dz)
        self._dz_squared = (dz - layout.rise) * (dz - layout.rise)
        self.rate = column(each.stiffness for each in ropes) / self._length
        self.count, self._pretension = spread(each.count for each in ropes), spread(each.pretension for each in ropes)
        self.at = spread(layout.fenders_at)
        self.end = np.array([each.travel[-1] for each in layout.cushions])[curves]
        # The curves lie end to end, so that one look-up serves every column. Past its end a curve only keeps the
        # numbers finite: a result that reaches there is a fault.
        self._offset = 2 * _REACH * curves
        self._travels = np.concatenate(
            [np.array([*each.travel, _REACH]) + 2 * _REACH * index for index, each in enumerate(layout.cushions)]
        )
        self._reactions = np.concatenate(
            [
                [*each.reaction, each.reaction[-1] + each.steepest * (_REACH - each.travel[-1])]
                for each in layout.cushions
            ]
        )

    def pull(self, position: Array) -> Pull:
        surge, sway, yaw = position
        dx, dy = self._dx - surge + yaw * self.y, self._dy - sway - yaw * self.x
        length = np.sqrt(dx * dx + dy * dy + self._dz_squared)
        tension = np.maximum(self._pretension + self.rate * (length - self._length), 0)
        per_metre = self.count * tension / length
        along, across = per_metre * dx, per_metre * dy
        travel = -(sway + yaw * self.at)
        reaction = np.interp(np.maximum(travel, 0) + self._offset, self._travels, self._reactions)
        force, total = np.empty_like(position), np.add.reduce
        force[0] = total(along)
        force[1] = total(across) + total(reaction)
        force[2] = total(self.x * across - self.y * along) + total(self.at * reaction)
        return Pull(force, tension, travel)

    def faults(self, size: Array, travel: Array) -> list[Fault]:
        """By column, from the size of each movement and the fenders' greatest travel."""
        is_past = ~(size <= column(self.layout.limits))
        return [
            "crushed" if crushed else "adrift" if surge or sway else "yaw" if yaw else ""
            for crushed, (surge, sway, yaw) in zip(travel > self.end, is_past.T, strict=True)
        ]
