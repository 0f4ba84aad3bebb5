"""Slips of sign, unit and column in a mooring's geometry and wave forces, by thresholds of our own."""

import math
import statistics
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.common.text import Text, in_a_sentence
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.wave_forces import MODES
from calcreport.maths.numbers import significant
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_MEAN_HEIGHTS = {"A_L": (0.012, 0.3), "A_F": (0.25, 2.5)}  # over the length and the beam squared
_STRAINS_AT_BREAKING = 0.008, 0.45  # from wire to worn-in nylon
_STEEPEST = 30  # degrees
_LEAST_SIDE = 1.5  # of the frontal area
_LONGEST_LINE, _NEVER_LONG = 0.6, 50  # of the ship's length, and in m
_HIGHEST_TIDE = 7  # m
_CLOSEST_FENDERS, _LEAST_SPREAD = 0.75, 0.15  # of the berth's spacing, and of the ship's length
_DEEP_WAVELENGTH, _STEEPEST_WAVE = 1.56, 0.142  # m over the period squared; height over length
_WATER = 10  # kN/m³
# Of the weight of water a metre deep over the waterplane's rectangle, and for yaw of that times the length.
_USUAL_WAVE_FORCES = {"surge": (0.001, 1), "sway": (0.01, 3), "yaw": (0.001, 0.5)}
_SPIKE, _FALL_AT_THE_END = 5, 8  # times its neighbours


def review_ship(sheet: Sheet, hull: Hull, fenders_at: Sequence[Value]) -> None:
    length = hull.L_pp.number
    if L_oa := sheet.get("L_oa"):
        sheet.require(L_oa >= hull.L_pp, doubts.SHORTER_OVERALL, L_oa.place, L_oa=L_oa, L_pp=hull.L_pp)
        if L_oa.number > 1.25 * length:
            sheet.warn("L_oa", doubts.OUT_OF_PROPORTION, title=L_oa.title, value=L_oa)
    for symbol, size in (("A_L", length), ("A_F", hull.B.number)):
        low, high = _MEAN_HEIGHTS[symbol]
        if symbol == "A_L" and (A_F := sheet.get("A_F")):
            low = max(low, _LEAST_SIDE * A_F.number / size**2)
        if (area := sheet.get(symbol)) and not low <= area.number / size**2 <= high:
            sheet.warn(symbol, doubts.OUT_OF_PROPORTION, title=area.title, value=area)
    if (x_L := sheet.get("x_L")) and abs(x_L.number) > 0.2 * length:
        sheet.warn("x_L", doubts.NOT_FROM_THE_CENTRE, title=x_L.title, value=x_L)
    if beyond := [each for each in fenders_at if abs(each.number) > length / 2]:
        sheet.require(
            (beyond[0] <= length / 2) & (beyond[0] >= -length / 2), doubts.FENDER_PAST_THE_SHIP, beyond[0].place
        )
    flat = length * (hull.alpha.number if hull.alpha else 0.6) / 2
    if curved := [Text.literal(str(each)) for each in fenders_at if abs(each.number) > flat]:
        sheet.warn("fenders_at", doubts.PAST_THE_PARALLEL_SIDE, places=in_a_sentence(curved), flat=significant(flat, 3))
    if len({each.number for each in fenders_at}) < len(fenders_at):
        sheet.warn("fenders_twice", doubts.FENDERS_TWICE)
    if not min(each.number for each in fenders_at) < 0 < max(each.number for each in fenders_at):
        sheet.warn("fenders_one_side", doubts.FENDERS_ON_ONE_SIDE)
    _review_spacing(sheet, sorted({each.number for each in fenders_at}), length)
    if (A_pr := sheet.get("A_pr")) and A_pr.number > hull.B.number * hull.d.number:
        sheet.warn("A_pr", doubts.OUT_OF_PROPORTION, title=A_pr.title, value=A_pr)
    if (h_w := sheet.get("h_w")) and (h := sheet.get("water_depth")) and h_w.number > h.number + _HIGHEST_TIDE:
        sheet.warn("h_w", doubts.DEEPER_THAN_THE_BERTH, h_w=h_w, h=h)


def _review_spacing(sheet: Sheet, places: Sequence[float], length: float) -> None:
    """Fenders that are too close or too many share the load more evenly than the real ones do."""
    if not (gaps := [after - before for before, after in pairwise(places)]):
        return
    if (s := sheet.get("s")) and max(gaps) < _CLOSEST_FENDERS * s.number:
        sheet.warn("fenders_close", doubts.CLOSER_THAN_THE_SPACING, gap=significant(max(gaps), 3), s=s)
    elif sum(gaps) < _LEAST_SPREAD * length:
        sheet.warn("fenders_close", doubts.BUNCHED, spread=significant(sum(gaps), 3))


def review_waves(sheet: Sheet) -> None:
    """Miche's limit, with Eckart's approximation of the wavelength."""
    H, T = sheet["H_w"], sheet["T_w"]
    depth = h_w.number if (h_w := sheet.get("h_w")) else math.inf
    in_deep_water = _DEEP_WAVELENGTH * T.number**2
    length = in_deep_water * math.sqrt(math.tanh(2 * math.pi * depth / in_deep_water))
    highest = _STEEPEST_WAVE * length * math.tanh(2 * math.pi * depth / length)
    if H.number > highest:
        sheet.warn("H_w_breaking", doubts.BREAKING, H=H, T=T, highest=significant(highest, 2))


def review_wave_forces(sheet: Sheet, hull: Hull, periods: DataSeries, forces: Mapping[str, DataSeries]) -> None:
    length, beam = hull.L_pp.number, hull.B.number
    greatest = {mode: max(column.numbers) for mode, column in forces.items()}
    for mode, column in forces.items():
        (low, high), scale = _USUAL_WAVE_FORCES[mode], _WATER * length * beam * (length if mode == "yaw" else 1)
        if greatest[mode] and not low <= greatest[mode] / scale <= high:
            sheet.warn(f"wave_{mode}", doubts.ODD_WAVE_FORCE, title=column.title)
        elif (row := _odd_row(column.numbers)) is not None:
            period = f"{periods.numbers[row]:g}"
            sheet.warn(f"wave_{mode}_cell", doubts.ODD_CELL, title=column.title, period=period)
    # Surge does lead in a head sea, but then it has only the ship's ends to act on, and there is little yaw.
    surge, sway, yaw = (greatest.get(mode, 0) for mode in MODES)
    if surge > sway and (surge > 2 * _WATER * beam * hull.d.number or ("sway" in forces and yaw > length * sway / 2)):
        sheet.warn("wave_columns", doubts.SURGE_OVER_SWAY)


def _odd_row(forces: Sequence[float]) -> int | None:
    """One far from its neighbours. The first is spared, as the force falls steeply at the shortest periods."""
    if len(forces) < 4:
        return None
    for row in range(1, len(forces)):
        force, beside = forces[row], [forces[row - 1], *forces[row + 1 : row + 2]]
        usual, factor = statistics.fmean(beside), _SPIKE if len(beside) == 2 else _FALL_AT_THE_END
        is_dip = force < min(beside) / 2 and force < usual / factor
        if (is_dip or force > max(*beside, factor * usual)) and max(force, usual) > 0.05 * max(forces):
            return row
    return None


def review_lines(mooring: Sheet, hull: Hull, groups: Sequence[LineGroup]) -> None:
    half_beam = hull.B.number / 2
    for group in groups:
        sheet = group.sheet.printed_with(mooring)
        (x, y, z), (_, y_q, z_q) = group.rope.on_ship, group.rope.on_quay
        if abs(x) > 0.62 * hull.L_pp.number or abs(y) > 1.05 * half_beam or z < 0:
            sheet.warn("on_ship", doubts.OFF_THE_SHIP)
        if y_q > -half_beam:
            sheet.warn("on_quay", doubts.NOT_ASHORE, y=group.on_quay[1])
        if group.L_0.number > max(_LONGEST_LINE * hull.L_pp.number, _NEVER_LONG):
            sheet.warn("long", doubts.LONG_LINE, L_0=group.L_0)
        if abs(z - z_q) > group.L_0.number * math.sin(math.radians(_STEEPEST)):
            sheet.warn("steep", doubts.STEEP, angle=_STEEPEST)
        if not _STRAINS_AT_BREAKING[0] <= (strain := group.T_B.number / group.EA.number) <= _STRAINS_AT_BREAKING[1]:
            sheet.warn("strain", doubts.ODD_STRAIN, strain=significant(100 * strain, 2))
