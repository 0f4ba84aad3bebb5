"""The input of a simulation: the ship's masses and damping, and the problem as bare numbers for the solver."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.results import StaticResult
from calcreport.calcs.mooring.clauses.spectra import Gusts, Waves
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.inputs.analysis import USUAL, Analysis
from calcreport.calcs.mooring.inputs.case import ADDED_SURGE, ADDED_SWAY, ADDED_YAW, Sea
from calcreport.calcs.mooring.numerics.dynamics import MotionProblem, Scenario
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Triple, portable, portable_triple
from calcreport.calcs.mooring.numerics.starts import pushes_for, with_pushes
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.wave_forces import MODES
from calcreport.maths.variable import Given
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_MOST_SAMPLES, _MOST_WORK = 4e6, 4e7  # steps times records, and that times directions and curves
_HEAVIEST_DAMPING = 1  # over the virtual mass, in 1/s

_MASSES = (
    Formula("m_x = (1 + k_x) * M_s", Text("サージの仮想質量", "Virtual mass in surge"), DEFINITION, "t"),
    Formula("m_y = (1 + k_y) * M_s", Text("スウェイの仮想質量", "Virtual mass in sway"), DEFINITION, "t"),
    Formula(
        "I_psi = (1 + k_psi) * M_s * r**2",
        Text("ヨーの仮想慣性モーメント", "Virtual inertia in yaw"),
        DEFINITION,
        "t*m^2",
    ),
)
_AS_IN_BERTHING = {
    "sway": Formula("k_y = C_m - 1", ADDED_SWAY.title, OWN_METHOD),
    "yaw": Formula("k_psi = C_m - 1", ADDED_YAW.title, OWN_METHOD),
}


@dataclass(frozen=True)
class SimulationInput:
    """The problem to simulate, and the traced values that it was made from."""

    problem: MotionProblem
    operands: Sequence[Operand]


def build_simulation_input(
    system: MooringSystem,
    case: LoadCase,
    static: StaticResult,
    masses: Sequence[Value],
    damping: Sequence[Value | None],
    columns: Mapping[str, DataSeries],
) -> SimulationInput:
    """Gather what is recorded of a case into the problem to simulate. Raise InputError if it is too large.

    `columns` are those of the table of wave forces.

    In regular waves the problem gains runs with pushes. A sentence on them is printed, and there is a warning if some
    do not fit.
    """
    sheet, sea = case.sheet, case.keys.waves
    gusts = Gusts(portable(sheet["U"].number), portable(sheet["K"].number)) if case.keys.gusts else None
    waves = _waves_of(sheet, sea, columns) if sea else None
    speed, flow = sheet["V_c"].number, case.flows.get("current")
    scenarios, positions = [], static.equilibria.position.transpose(1, 2, 0)
    for load, wind, indices, at in zip(case.loads(), case.loads("wind"), case.combinations, positions, strict=True):
        angle = math.radians(flow.directions[indices[-1]] if flow else 0)
        velocity = round(-speed * math.cos(angle), 9), round(-speed * math.sin(angle), 9)
        scenarios.append(Scenario(load, wind, velocity, (portable_triple(*at[LOWER]), portable_triple(*at[UPPER]))))
    D_x, D_y, N_r, t_0, t_r, n_s = settings = [sheet[key] for key in ("D_x", "D_y", "N_r", "t_0", "t_r", "n_s")]
    problem = MotionProblem(
        system.layout,
        portable_triple(*(each.number for each in masses)),
        portable_triple(*(each.number if each else 0 for each in damping)),
        (portable(D_x.number), portable(D_y.number)),
        tuple(scenarios),
        gusts,
        waves,
        int(N_r.number) if gusts or not (waves and waves.is_regular) else 1,
        portable(t_0.number),
        portable(t_r.number),
        int(n_s.number),
    )
    if _is_too_large(problem):
        fields = {"steps": f"{problem.steps:,}", "records": problem.records, "directions": len(scenarios)}
        raise refusal(text.SIMULATION_TOO_LARGE, case.keys.place, **fields)
    named = [sheet.get(key) for key in ("V_c", "theta_c", "U", "K", "H_w", "T_w")]
    operands = system, case, *masses, *damping, *settings, *named, *columns.values()
    return SimulationInput(_with_starts(sheet, problem), operands)


def _waves_of(sheet: Sheet, sea: Sea, columns: Mapping[str, DataSeries]) -> Waves:
    """Return the waves as bare numbers. A column that the table lacks is zero."""
    periods = tuple(map(portable, columns["period"].numbers))

    def rows(suffix: str, scale: float) -> tuple[Triple, ...]:
        by_mode = (columns[key].numbers if (key := mode + suffix) in columns else [0] * len(periods) for mode in MODES)
        return tuple(portable_triple(*(scale * each for each in row)) for row in zip(*by_mode, strict=True))

    height, period = portable(sheet["H_w"].number), portable(sheet["T_w"].number)
    return Waves(height, period, sea.regular, periods, rows("", 1), rows("_phase", math.pi / 180))


def _is_too_large(problem: MotionProblem) -> bool:
    """Return whether the simulation would have more time steps, samples or work than is allowed."""
    samples = problem.steps * problem.records
    work = 2 * samples * len(problem.scenarios)
    return samples > _MOST_SAMPLES or work > _MOST_WORK or problem.steps > _MOST_SAMPLES / 8


def _with_starts(sheet: Sheet, problem: MotionProblem) -> MotionProblem:
    """Return the problem with as many pushes as its size allows, and print how many. Warn if some are left out.

    Only regular waves have pushes. Any other problem is returned unchanged.
    """
    wanted = pushes_for(problem)
    pushes = list(wanted)
    while pushes and _is_too_large(with_pushes(problem, pushes)):
        pushes.pop()
    started = with_pushes(problem, pushes)
    if pushes:
        sheet.say(text.SEVERAL_STARTS, pushes=len(pushes), duration=f"{started.duration:,.0f}")
    if len(pushes) < len(wanted):
        sheet.warn("starts", text.FEW_STARTS, made=len(pushes) + 1, wanted=len(wanted) + 1)
    return started


def record_masses_and_damping(
    sheet: Sheet, system: MooringSystem, keys: Analysis, case: LoadCase
) -> tuple[list[Value], list[Value | None]]:
    """Record, print and return the ship's virtual masses and its linear damping in surge, sway and yaw.

    A damping that is not given is None. There are warnings of a default added mass in sway, and of a heavy damping.
    """

    def stated(table: str, mode: str) -> Given | None:
        own, common = (getattr(getattr(each, table), mode, None) for each in (case.keys, keys))
        return own or common

    shares = {mode: stated("added_mass", mode) for mode in MODES}
    shares["surge"] = shares["surge"] or ADDED_SURGE.default("0.1", USUAL)
    damping = [stated("damping", mode) for mode in MODES]
    sheet.conditions(Text("付加質量と減衰", "Added mass and damping").of(case.name), (*shares.values(), *damping))
    for mode in (each for each in _AS_IN_BERTHING if not shares[each]):
        sheet.step(_AS_IN_BERTHING[mode], bound=system.hull.by_symbol)
    if not shares["sway"]:
        sheet.warn("added_mass", text.ADDED_MASS_IN_SHALLOW_WATER)
    masses = [sheet.step(each, bound=system.hull.by_symbol) for each in _MASSES]
    rates = [sheet[each.variable.symbol] if each else None for each in damping]
    for mode, rate, mass in zip(MODES, rates, masses, strict=True):
        if rate and rate.number > _HEAVIEST_DAMPING * mass.number:
            sheet.warn(f"damping_{mode}", text.HEAVY_DAMPING, title=rate.title, value=rate)
    return masses, rates
