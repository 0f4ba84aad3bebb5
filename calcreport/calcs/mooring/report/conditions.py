"""The section on the conditions of a mooring: all that is known before the fender is chosen."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.kind import warn_of_unused
from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses import current, wind
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.lines import LineGroup, record_group
from calcreport.calcs.mooring.clauses.load_cases import LoadCase, record_case
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.mooring.warnings import slips
from calcreport.calcs.worked_example import with_introduction
from calcreport.common.errors import Problems, refusal
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Working
from calcreport.trace.values import Value

_OF_THE_WIND = ("frontal_area", "side_area", "side_centre", "wind_centre_shift", "air_density")
_OF_THE_WATER = ("water_depth", "midship_coefficient", "current_coefficient", "form_coefficient", "propeller_area")
_OF_THE_MOTION = ("roughness", "records", "duration", "run_in", "seed")


@dataclass(frozen=True)
class MooredShip:
    """A moored ship with its lines and load cases. What is written on `sheet` is printed after the fender's curves."""

    sheet: Sheet
    keys: Analysis
    hull: Hull
    groups: Sequence[LineGroup]
    fenders_at: Sequence[Value]
    cases: Sequence[LoadCase]


def record_mooring(berth: Sheet, keys: Analysis, hull: Hull) -> MooredShip:
    """Record the moored ship, its lines and the steady loads of its cases, to be printed later by `analyse_mooring`.

    Raise InputError for an impossible input, and warn of likely slips.
    """
    sheet = berth.unprinted().part("mooring")
    sheet.heading(Text("係留の条件", "Conditions of the mooring"), 3)
    sheet.say(text.INTRODUCTION, ship=hull.name)
    sheet.say(text.AXES)
    _print_ship(sheet, keys)
    warn_of_unused(sheet, keys)
    fenders_at = [
        sheet.given(each.named(f"x_{number}", text.FENDER_POSITION.format(number=number), f"fender_{number}.x"))
        for number, each in enumerate(keys.fenders_at, 1)
    ]
    rows = [(text.FENDER_NUMBER.format(number=number), x) for number, x in enumerate(fenders_at, 1)]
    sheet.table(Text("防舷材の位置", "Positions of the fenders"), (text.FENDER, Text.symbol("x")), rows)
    problems, groups = Problems(), list[LineGroup]()
    with problems.gathered(keys.place):
        _require_possible_lengths(sheet, hull, fenders_at)
        slips.warn_of_ship(sheet, hull, fenders_at)
    for line_id, line in keys.lines.items():
        with problems.gathered(line.place):
            if line_id in (f"fender_{number}" for number in range(1, len(fenders_at) + 1)):
                raise refusal(text.NAMED_AS_A_FENDER, line.place, id=line_id)
            groups.append(record_group(sheet.unprinted(), line_id, line))
    problems.raise_any()
    _print_lines(sheet, groups)
    sheet.include(with_introduction(groups[0].sheet.written, text.FIRST_LINE_WORKED.format(line=groups[0].name)))
    sheet.include(block for each in groups[1:] for block in each.sheet.written if not isinstance(block, Working))
    slips.warn_of_lines(sheet, hull, groups)

    current.record_depth(sheet, keys, hull)
    if keys.applies("form_coefficient"):
        current.calculate_hull_drag(sheet, hull)
    cases = [record_case(sheet, hull, case_id, each) for case_id, each in keys.cases.items()]
    sheet.side_by_side(Text("荷重ケース", "Load cases"), [(each.name, each.conditions) for each in cases])
    return MooredShip(sheet, keys, hull, groups, fenders_at, cases)


def _print_ship(sheet: Sheet, keys: Analysis) -> None:
    """Record the moored ship's inputs that apply, and print them as a table of conditions."""

    def recorded(*names: str) -> list[Value]:
        return [sheet.given(given) for name in names if keys.applies(name) and (given := getattr(keys, name))]

    windage = keys.wind_coefficients if keys.applies("wind_coefficients") else None
    table = sheet.reserve()  # any warnings follow it
    values = [
        *recorded("loa", *_OF_THE_WIND),
        *(wind.record_coefficients(sheet, windage) if windage else ()),
        *recorded(*_OF_THE_WATER, "safety_factor", *_OF_THE_MOTION),
    ]
    table.conditions(Text("係留する船舶の条件", "Conditions of the moored ship"), values)


def _require_possible_lengths(sheet: Sheet, hull: Hull, fenders_at: Sequence[Value]) -> None:
    """Raise InputError for a length overall under that between perpendiculars, or a fender past the ship's end."""
    if L_oa := sheet.get("L_oa"):
        sheet.require(L_oa >= hull.L_pp, text.SHORTER_OVERALL, L_oa.place, L_oa=L_oa, L_pp=hull.L_pp)
    half = hull.L_pp.number / 2
    if x := next((each for each in fenders_at if abs(each.number) > half), None):
        sheet.require((x <= half) & (x >= -half), text.FENDER_PAST_THE_SHIP, x.place)


def _print_lines(sheet: Sheet, groups: Sequence[LineGroup]) -> None:
    def table(caption: Text, values: Sequence[Sequence[Value]], remark: Text) -> None:
        columns = text.LINE, *(Text.symbol(each.symbol) for each in values[0])
        names = (text.NUMBERED.format(number=number, line=each.name) for number, each in enumerate(groups, 1))
        sheet.table(caption, columns, zip(names, *zip(*values, strict=True), strict=True), remark)

    ends = [(*each.on_ship, *each.on_quay, each.L_0) for each in groups]
    table(Text("係留索の取付位置", "Ends of the lines"), ends, text.ENDS)
    particulars = [(each.n, each.EA, each.T_0, each.T_B, each.T_a) for each in groups]
    table(Text("係留索の諸元", "Particulars of the lines"), particulars, text.PARTICULARS)
