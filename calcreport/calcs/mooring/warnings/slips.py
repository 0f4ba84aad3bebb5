"""Warnings of likely slips of sign, unit or column in a mooring's inputs. The thresholds are this program's own."""

import math
import statistics
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.common.text import Text, in_a_sentence
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.wave_forces import MODES
from calcreport.maths.numbers import significant
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_USUAL_AREAS = {"A_L": (0.012, 0.3), "A_F": (0.25, 2.5)}  # A_L over the length squared, and A_F over the beam squared
_STRAINS_AT_BREAKING = 0.008, 0.45  # from wire to worn-in nylon
_STEEPEST = 30  # degrees
_LEAST_SIDE = 1.5  # of the frontal area
_LONGEST_LINE, _NEVER_LONG = 0.6, 50  # of the ship's length, and in m
_HIGHEST_TIDE = 7  # m
_CLOSEST_FENDERS, _LEAST_SPREAD = 0.75, 0.15  # of the berth's spacing, and of the ship's length
_DEEP_WAVELENGTH, _STEEPEST_WAVE = 1.56, 0.142  # m over the period squared; height over length
_WATER = 10  # kN/m³
_FASTEST_CURRENT = 1.5  # m/s, up to which the formulas hold
# Of the weight of water a metre deep over the waterplane's rectangle, and for yaw of that times the length.
_USUAL_WAVE_FORCES = {"surge": (0.001, 1), "sway": (0.01, 3), "yaw": (0.001, 0.5)}
_SPIKE, _FALL_AT_THE_END = 5, 8  # times its neighbours


def warn_of_ship(sheet: Sheet, hull: Hull, fenders_at: Sequence[Value]) -> None:
    """Warn of lengths, areas, positions of fenders and a depth that are out of proportion to the ship."""
    length = hull.L_pp.number
    if (L_oa := sheet.get("L_oa")) and L_oa.number > 1.25 * length:
        sheet.warn("L_oa", text.OUT_OF_PROPORTION, title=L_oa.title, value=L_oa)
    for symbol, size in (("A_L", length), ("A_F", hull.B.number)):
        low, high = _USUAL_AREAS[symbol]
        if symbol == "A_L" and (A_F := sheet.get("A_F")):
            low = max(low, _LEAST_SIDE * A_F.number / size**2)
        if (area := sheet.get(symbol)) and not low <= area.number / size**2 <= high:
            sheet.warn(symbol, text.OUT_OF_PROPORTION, title=area.title, value=area)
    if (x_L := sheet.get("x_L")) and abs(x_L.number) > 0.2 * length:
        sheet.warn("x_L", text.NOT_FROM_THE_CENTRE, title=x_L.title, value=x_L)
    flat = length * (hull.alpha.number if hull.alpha else 0.6) / 2
    if curved := [Text.literal(str(each)) for each in fenders_at if abs(each.number) > flat]:
        sheet.warn("fenders_at", text.PAST_THE_PARALLEL_SIDE, places=in_a_sentence(curved), flat=significant(flat, 3))
    if len({each.number for each in fenders_at}) < len(fenders_at):
        sheet.warn("fenders_twice", text.FENDERS_TWICE)
    if not min(each.number for each in fenders_at) < 0 < max(each.number for each in fenders_at):
        sheet.warn("fenders_one_side", text.FENDERS_ON_ONE_SIDE)
    _warn_of_spacing(sheet, sorted({each.number for each in fenders_at}), length)
    if (A_pr := sheet.get("A_pr")) and A_pr.number > hull.B.number * hull.d.number:
        sheet.warn("A_pr", text.OUT_OF_PROPORTION, title=A_pr.title, value=A_pr)
    if (h_w := sheet.get("h_w")) and (h := sheet.get("water_depth")) and h_w.number > h.number + _HIGHEST_TIDE:
        sheet.warn("h_w", text.DEEPER_THAN_THE_BERTH, h_w=h_w, h=h)


def _warn_of_spacing(sheet: Sheet, places: Sequence[float], length: float) -> None:
    """Warn of fenders that are too close or too many, as they would share the load more evenly than the real ones."""
    if not (gaps := [after - before for before, after in pairwise(places)]):
        return
    if (s := sheet.get("s")) and max(gaps) < _CLOSEST_FENDERS * s.number:
        sheet.warn("fenders_close", text.CLOSER_THAN_THE_SPACING, gap=significant(max(gaps), 3), s=s)
    elif sum(gaps) < _LEAST_SPREAD * length:
        sheet.warn("fenders_close", text.BUNCHED, spread=significant(sum(gaps), 3))


def warn_of_current(sheet: Sheet, hull: Hull) -> None:
    """Warn of a current too fast for its formulas, and of a point of action far from the centre of gravity."""
    if sheet["V_c"].number > _FASTEST_CURRENT:
        sheet.warn("V_c", text.FAST_CURRENT, V_c=sheet["V_c"])
    if (x_c := sheet.get("x_c")) and abs(x_c.number) > 0.4 * hull.L_pp.number:
        sheet.warn("x_c", text.NOT_FROM_THE_CENTRE, title=x_c.title, value=x_c)


def warn_of_breaking_waves(sheet: Sheet) -> None:
    """Warn of waves that are higher than Miche's limit, with Eckart's approximation of the wavelength."""
    H, T = sheet["H_w"], sheet["T_w"]
    depth = h_w.number if (h_w := sheet.get("h_w")) else math.inf
    in_deep_water = _DEEP_WAVELENGTH * T.number**2
    length = in_deep_water * math.sqrt(math.tanh(2 * math.pi * depth / in_deep_water))
    highest = _STEEPEST_WAVE * length * math.tanh(2 * math.pi * depth / length)
    if H.number > highest:
        sheet.warn("H_w_breaking", text.BREAKING_WAVE, H=H, T=T, highest=significant(highest, 2))


def warn_of_wave_forces(sheet: Sheet, hull: Hull, columns: Mapping[str, DataSeries]) -> None:
    """Warn of a table of wave forces with an unusual size, an outlying cell, exchanged columns or a missing mode."""
    forces = {key: each for key, each in columns.items() if key in MODES}
    length, beam = hull.L_pp.number, hull.B.number
    greatest = {mode: max(column.numbers) for mode, column in forces.items()}
    for mode, column in forces.items():
        (low, high), scale = _USUAL_WAVE_FORCES[mode], _WATER * length * beam * (length if mode == "yaw" else 1)
        if greatest[mode] and not low <= greatest[mode] / scale <= high:
            sheet.warn(f"wave_{mode}", text.UNUSUAL_WAVE_FORCE, title=column.title)
        elif (row := _outlying_row(column.numbers)) is not None:
            period = f"{columns['period'].numbers[row]:g}"
            sheet.warn(f"wave_{mode}_cell", text.OUTLYING_CELL, title=column.title, period=period)
    # Surge does lead in a head sea, but then it has only the ship's ends to act on, and there is little yaw.
    surge, sway, yaw = (greatest.get(mode, 0) for mode in MODES)
    if surge > sway and (surge > 2 * _WATER * beam * hull.d.number or ("sway" in forces and yaw > length * sway / 2)):
        sheet.warn("wave_columns", text.SURGE_OVER_SWAY)
    if absent := [mode for mode in MODES if mode not in forces]:
        sheet.warn("wave_modes", text.MODES_ABSENT, modes=", ".join(absent))


def _outlying_row(forces: Sequence[float]) -> int | None:
    """Return the index of a force that is far from its neighbours, or None if there is none.

    The first row is not tested, because the force falls steeply at the shortest periods.
    """
    if len(forces) < 4:
        return None
    for row in range(1, len(forces)):
        force, beside = forces[row], [forces[row - 1], *forces[row + 1 : row + 2]]
        usual, factor = statistics.fmean(beside), _SPIKE if len(beside) == 2 else _FALL_AT_THE_END
        is_dip = force < min(beside) / 2 and force < usual / factor
        if (is_dip or force > max(*beside, factor * usual)) and max(force, usual) > 0.05 * max(forces):
            return row
    return None


def warn_of_lines(mooring: Sheet, hull: Hull, groups: Sequence[LineGroup]) -> None:
    """Warn of lines whose ends, length, slope or strain at breaking look mistyped."""
    half_beam = hull.B.number / 2
    for group in groups:
        sheet = group.sheet.printed_with(mooring)
        (x, y, z), (_, y_q, z_q) = group.spring.on_ship, group.spring.on_quay
        if abs(x) > 0.62 * hull.L_pp.number or abs(y) > 1.05 * half_beam or z < 0:
            sheet.warn("on_ship", text.OFF_THE_SHIP)
        if y_q > -half_beam:
            sheet.warn("on_quay", text.NOT_ASHORE, y=group.on_quay[1])
        if group.L_0.number > max(_LONGEST_LINE * hull.L_pp.number, _NEVER_LONG):
            sheet.warn("long", text.LONG_LINE, L_0=group.L_0)
        if abs(z - z_q) > group.L_0.number * math.sin(math.radians(_STEEPEST)):
            sheet.warn("steep", text.STEEP, angle=_STEEPEST)
        if not _STRAINS_AT_BREAKING[0] <= (strain := group.T_B.number / group.EA.number) <= _STRAINS_AT_BREAKING[1]:
            sheet.warn("strain", text.UNUSUAL_STRAIN, strain=significant(100 * strain, 2))
