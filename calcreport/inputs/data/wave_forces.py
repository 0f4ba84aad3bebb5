"""Reading the forces of waves on a ship, for each metre of amplitude and by period, from a diffraction analysis."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calcreport.common.errors import Problems, refusal
from calcreport.common.text import Text
from calcreport.inputs.data.curve_columns import check_rising
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.section import ReadingContext
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Given, Variable

MODES = ("surge", "sway", "yaw")

_MOST_ROWS = 500
_PERIOD_HEADINGS = ("period", "周期", "wave period", "波の周期")
_HEADINGS = {
    "surge": ("surge", "サージ", "前後揺れ", "Fx"),
    "sway": ("sway", "スウェイ", "スウェー", "左右揺れ", "Fy"),
    "yaw": ("yaw", "ヨー", "ヨウ", "船首揺れ", "Mz"),
}
_PHASE_FORMS = ("{}_phase", "{} phase", "phase {}", "{}位相", "{}の位相")
_PHASE_HEADINGS = {mode: [form.format(name) for name in _HEADINGS[mode] for form in _PHASE_FORMS] for mode in MODES}
_PERIOD = Variable("T", Text("周期", "Period"), "s", above=0, at_most=1000)
_FORCES = {
    "surge": Variable("f_x", Text("サージの波強制力", "Wave force in surge"), "kN/m", at_least=0),
    "sway": Variable("f_y", Text("スウェイの波強制力", "Wave force in sway"), "kN/m", at_least=0),
    "yaw": Variable("f_psi", Text("ヨーの波強制モーメント", "Wave moment in yaw"), "kN*m/m", at_least=0),
}
_PHASES = {
    mode: Variable(f"epsilon_{axis}", Text(f"{name}の位相", f"Phase in {mode}"), "deg", at_least=-360, at_most=360)
    for mode, axis, name in zip(MODES, ("x", "y", "psi"), ("サージ", "スウェイ", "ヨー"), strict=True)
}
_NO_FORCES = Text(
    "surge、sway、yaw のいずれかの列が必要です。位相の列は、その力の列とともに与えてください。",
    "It needs a column surge, sway or yaw. A phase needs the column of its force.",
)


@dataclass(frozen=True)
class WaveForces:
    """The wave forces and their phases, in order of rising period. They have only the modes that the file has."""

    periods: Sequence[Given]
    forces: Mapping[str, Sequence[Given]]
    phases: Mapping[str, Sequence[Given]]


class WaveForcesFile(File):
    """A key that names a table of wave forces by period."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read the file as `WaveForces`. A table whose periods fall from row to row is reversed.

        Refuse one that has no force, a phase without its force, or periods out of order. A column that looks like a
        phase but is not read causes a warning.
        """
        file = super().read(item, context)
        optional = [*_HEADINGS.values(), *_PHASE_HEADINGS.values()]
        table = open_table(file, _PERIOD_HEADINGS, optional=optional, most_rows=_MOST_ROWS, points=True)
        problems = Problems()
        periods = table.quantities(table.column(*_PERIOD_HEADINGS), _PERIOD, problems)
        table.warn_if_unread("phase", "位相")
        phase_columns = {mode: column for mode in MODES if (column := table.find(*_PHASE_HEADINGS[mode]))}
        others = replace(table, columns=tuple(each for each in table.columns if each not in phase_columns.values()))
        force_columns = {mode: column for mode in MODES if (column := others.find(*_HEADINGS[mode]))}
        if not force_columns or phase_columns.keys() - force_columns.keys():
            raise refusal(_NO_FORCES, table.header_place())
        forces = {mode: table.quantities(column, _FORCES[mode], problems) for mode, column in force_columns.items()}
        phases = {mode: table.quantities(column, _PHASES[mode], problems) for mode, column in phase_columns.items()}
        problems.raise_any()
        if periods[0].magnitude > periods[-1].magnitude:  # as when it was made by rising frequency
            for cells in (periods, *forces.values(), *phases.values()):
                cells.reverse()
        check_rising(periods, problems)
        problems.raise_any()
        return WaveForces(periods, forces, phases)
