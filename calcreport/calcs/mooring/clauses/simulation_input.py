"""A case's gusts, waves, masses and damping: traced, and then as the problem that is simulated."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from calcreport.calcs.mooring.clauses import current, spectra
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.steady_load import Held
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.inputs.analysis import USUAL, Analysis
from calcreport.calcs.mooring.inputs.case import ADDED_SURGE, CURRENT_DIRECTION, CURRENT_SPEED, Sea
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, portable, triple
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.calcs.mooring.warnings import slips as guards
from calcreport.common.errors import refusal
from calcreport.common.origins import Input
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import cells_of
from calcreport.inputs.data.curve_columns import place_of
from calcreport.inputs.data.wave_forces import MODES
from calcreport.maths.variable import Given, Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.numerics.dynamics import MotionProblem

_LEAST_COVERED = 95  # per cent of the waves' energy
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
    "sway": Formula("k_y = C_m - 1", Text("スウェイの付加質量比", "Added-mass ratio in sway"), OWN_METHOD),
    "yaw": Formula("k_psi = C_m - 1", Text("ヨーの付加慣性モーメント比", "Added-inertia ratio in yaw"), OWN_METHOD),
}
_ENDS = (
    Variable("T_min", Text("波強制力の表の最短の周期", "Shortest period of the table"), "s"),
    Variable("T_max", Text("波強制力の表の最長の周期", "Longest period of the table"), "s"),
)


@dataclass(frozen=True)
class Posed:
    problem: "MotionProblem"
    operands: Sequence[Operand]


def pose(rig: Rig, keys: Analysis, case: LoadCase, held: Held) -> Posed:
    from calcreport.calcs.mooring.numerics.dynamics import MotionProblem, Weather

    sheet, sea = case.sheet, case.keys.waves
    masses, damping = masses_and_damping(sheet, rig, keys, case)
    if not case.keys.current:
        sheet.given(CURRENT_SPEED.default("0", words.STILL_WATER))
        sheet.given(CURRENT_DIRECTION.default("0", words.STILL_WATER))
        current.drag_along(sheet, rig.hull)
    gusts = _gusts(sheet) if case.keys.gusts else None
    waves, columns = _waves(sheet, rig, sea) if sea else (None, [])

    speed, flow = sheet["V_c"].number, case.flows.get("current")
    angles = [math.radians(flow.directions[each[-1]] if flow else 0) for each in case.combinations]
    weathers = tuple(
        Weather(
            load,
            wind,
            (round(-speed * math.cos(angle), 9), round(-speed * math.sin(angle), 9)),
            (triple(*position[:, LOWER]), triple(*position[:, UPPER])),
        )
        for load, wind, angle, position in zip(
            case.loads(), case.loads("wind"), angles, held.rest.position.transpose(1, 0, 2), strict=True
        )
    )
    D_x, D_y, N_r, t_0, t_r, n_s = settings = [sheet[key] for key in ("D_x", "D_y", "N_r", "t_0", "t_r", "n_s")]
    problem = MotionProblem(
        rig.layout,
        triple(*(each.number for each in masses)),
        triple(*(each.number if each else 0 for each in damping)),
        (portable(D_x.number), portable(D_y.number)),
        weathers,
        gusts,
        waves,
        int(N_r.number) if gusts or not (waves and waves.is_regular) else 1,
        portable(t_0.number),
        portable(t_r.number),
        int(n_s.number),
    )
    if _is_too_large(problem):
        fields = {"steps": f"{problem.steps:,}", "records": problem.records, "directions": len(weathers)}
        raise refusal(doubts.TOO_LONG, case.keys.place, **fields)
    named = [sheet.get(key) for key in ("V_c", "theta_c", "U", "K", "H_w", "T_w")]
    return Posed(_with_starts(sheet, problem), [rig, case, *masses, *damping, *settings, *named, *columns])


def _is_too_large(problem: "MotionProblem") -> bool:
    samples = problem.steps * problem.records
    work = 2 * samples * len(problem.weathers)
    return samples > _MOST_SAMPLES or work > _MOST_WORK or problem.steps > _MOST_SAMPLES / 8


def _with_starts(sheet: Sheet, problem: "MotionProblem") -> "MotionProblem":
    """Add as many starts in regular waves as there is room for, and warn if that is not all of them."""
    from calcreport.calcs.mooring.numerics.starts import pushes_for, with_pushes

    wanted = pushes_for(problem)
    pushes = list(wanted)
    while pushes and _is_too_large(with_pushes(problem, pushes)):
        pushes.pop()
    started = with_pushes(problem, pushes)
    if pushes:
        sheet.say(words.SEVERAL_STARTS, pushes=len(pushes), duration=f"{started.duration:,.0f}")
    if len(pushes) < len(wanted):
        sheet.warn("starts", doubts.FEW_STARTS, made=len(pushes) + 1, wanted=len(wanted) + 1)
    return started


def masses_and_damping(
    sheet: Sheet, rig: Rig, keys: Analysis, case: LoadCase
) -> tuple[list[Value], list[Value | None]]:
    """Record the ship's virtual masses and its linear damping in surge, sway and yaw."""

    def stated(table: str, mode: str) -> Given | None:
        given: Given | None = getattr(getattr(case.keys, table), mode, None) or getattr(
            getattr(keys, table), mode, None
        )
        return given

    shares = {mode: stated("added_mass", mode) for mode in MODES}
    shares["surge"] = shares["surge"] or ADDED_SURGE.default("0.1", USUAL)
    damping = [stated("damping", mode) for mode in MODES]
    sheet.conditions(Text("付加質量と減衰", "Added mass and damping").of(case.name), (*shares.values(), *damping))
    for mode in (each for each in _AS_IN_BERTHING if not shares[each]):
        sheet.step(_AS_IN_BERTHING[mode], bound=rig.hull.by_symbol)
    if not shares["sway"]:
        sheet.warn("added_mass", doubts.ADDED_MASS_IN_SHALLOW_WATER)
    masses = [sheet.step(each, bound=rig.hull.by_symbol) for each in _MASSES]
    rates = [sheet[each.variable.symbol] if each else None for each in damping]
    for mode, rate, mass in zip(MODES, rates, masses, strict=True):
        if rate and rate.number > _HEAVIEST_DAMPING * mass.number:
            sheet.warn(f"damping_{mode}", doubts.HEAVY_DAMPING, title=rate.title, value=rate)
    return masses, rates


def _gusts(sheet: Sheet) -> spectra.Gusts:
    sheet.step(spectra.GUST_DEVIATION)
    sheet.step(spectra.GUST_SPECTRUM, f=sheet.step(spectra.GUST_FREQUENCY))
    return spectra.Gusts(portable(sheet["U"].number), portable(sheet["K"].number))


def _waves(sheet: Sheet, rig: Rig, sea: Sea) -> tuple[spectra.Waves, list[DataSeries]]:
    table, T_w, place = sea.forces, sheet["T_w"], sea.place_of("forces")
    cells = {"period": table.periods, **table.forces, **{f"{mode}_phase": each for mode, each in table.phases.items()}}
    columns = {key: _column(sheet, key, each) for key, each in cells.items()}
    headings = [each.title for each in columns.values()]
    typed = (
        [replace(one, figure=cell.figure) for one, cell in zip(cells_of(columns[key]), each, strict=True)]
        for key, each in cells.items()
    )
    caption = Text("振幅 1 m 当たりの波強制力", "Wave forces for a metre of amplitude").of(sheet.subject)
    sheet.table(caption, headings, zip(*typed, strict=True), words.WAVE_TABLE)

    periods = columns["period"]
    T_min, T_max = (
        sheet.unprinted().solved(variable, periods.numbers[index], words.END_OF_THE_TABLE, DEFINITION, periods)
        for variable, index in zip(_ENDS, (0, -1), strict=True)
    )
    if sea.regular:
        sheet.require((T_min <= T_w) & (T_w <= T_max), doubts.PERIOD_OUTSIDE, place, T=T_w, low=T_min, high=T_max)
        sheet.say(words.REGULAR)
    else:
        sheet.step(spectra.WAVE_SPECTRUM, f=sheet.step(spectra.WAVE_FREQUENCY))
        covered = sheet.step(spectra.ENERGY_COVERED)
        sheet.require(covered >= _LEAST_COVERED, doubts.SPECTRUM_MISSED, place, covered=covered, low=T_min, high=T_max)
    guards.review_waves(sheet)
    guards.review_wave_forces(sheet, rig.hull, periods, {mode: columns[mode] for mode in table.forces})
    if absent := [mode for mode in MODES if mode not in columns]:
        sheet.warn("wave_modes", doubts.MODES_ABSENT, modes=", ".join(absent))

    def rows(suffix: str, scale: float) -> tuple[tuple[float, float, float], ...]:
        by_mode = (
            columns[key].numbers if (key := mode + suffix) in columns else [0] * len(table.periods) for mode in MODES
        )
        return tuple(triple(*(scale * each for each in row)) for row in zip(*by_mode, strict=True))

    waves = spectra.Waves(
        portable(sheet["H_w"].number),
        portable(T_w.number),
        sea.regular,
        tuple(map(portable, periods.numbers)),
        rows("", 1),
        rows("_phase", math.pi / 180),
    )
    return waves, list(columns.values())


def _column(sheet: Sheet, key: str, cells: Sequence[Given]) -> DataSeries:
    place = place_of(cells[0])
    variable = replace(cells[0].variable, key=f"wave_{key}")
    return sheet.given_series(variable, (each.magnitude for each in cells), Input(place, place.key))
