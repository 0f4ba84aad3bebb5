"""All that is known of a moored ship before its fender is: the conditions, and the steady loads."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.kind import UNUSED
from calcreport.calcs.mooring.clauses import current, wind
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.lines import LineGroup, record_group
from calcreport.calcs.mooring.clauses.load_cases import LoadCase, record_case
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.mooring.report import tables
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.calcs.mooring.warnings import slips as guards
from calcreport.calcs.worked_example import introduced
from calcreport.common.errors import Problems, refusal
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text, key_names
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Working
from calcreport.trace.values import Value

_DEPTH = Text("係留時の水深", "Depth of water when moored")
AT_THE_DATUM = Formula("h_w = h", _DEPTH, DEFINITION, "m")
AT_LOW_WATER = Formula("h_w = h + min(z, 0)", _DEPTH, DEFINITION, "m", why=words.LOW_WATER)

_OF_THE_WIND = ("frontal_area", "side_area", "side_centre", "wind_centre_shift", "air_density")
_OF_THE_WATER = ("water_depth", "midship_coefficient", "current_coefficient", "form_coefficient", "propeller_area")
_OF_THE_MOTION = ("roughness", "records", "duration", "run_in", "seed")


@dataclass(frozen=True)
class Moored:
    """`sheet` has a body of its own, to be printed once the fender's curves have been."""

    sheet: Sheet
    keys: Analysis
    hull: Hull
    groups: Sequence[LineGroup]
    fenders_at: Sequence[Value]
    cases: Sequence[LoadCase]


def record_mooring(berth: Sheet, keys: Analysis, hull: Hull) -> Moored:
    sheet = berth.unprinted().part("mooring")
    sheet.heading(Text("係留の条件", "Conditions of the mooring"), 3)
    sheet.say(words.INTRODUCTION, ship=hull.name)
    sheet.say(words.AXES)
    _tabulate(sheet, keys)
    if unused := keys.keys_not_applying():
        sheet.warn(unused[0], UNUSED, keys=key_names(*unused))
    fenders_at = [
        sheet.given(each.named(f"x_{number}", words.FENDER_POSITION.format(number=number), f"fender_{number}.x"))
        for number, each in enumerate(keys.fenders_at, 1)
    ]
    columns = (words.FENDER_NUMBER.format(number=number) for number in range(1, len(fenders_at) + 1))
    sheet.table(
        Text("防舷材の位置", "Positions of the fenders"),
        (Text("防舷材", "Fender"), Text.symbol("x")),
        zip(columns, fenders_at, strict=True),
    )
    problems, groups = Problems(), list[LineGroup]()
    with problems.gathered(keys.place):
        guards.review_ship(sheet, hull, fenders_at)
    for line_id, line in keys.lines.items():
        with problems.gathered(line.place):
            if line_id in (f"fender_{number}" for number in range(1, len(fenders_at) + 1)):
                raise refusal(doubts.NAMED_AS_A_FENDER, line.place, id=line_id)
            groups.append(record_group(sheet.unprinted(), line_id, line))
    problems.raise_any()
    tables.lines(sheet, groups)
    sheet.include(introduced(groups[0].sheet.written, words.FIRST_LINE_WORKED.format(line=groups[0].name)))
    sheet.include(block for each in groups[1:] for block in each.sheet.written if not isinstance(block, Working))
    guards.review_lines(sheet, hull, groups)

    needs_depth = keys.applies("form_coefficient") and not keys.current_coefficient
    _afloat(sheet if needs_depth else sheet.unprinted(), keys, hull, needs_depth)
    if keys.applies("form_coefficient"):
        current.drag_of_the_hull(sheet, hull)
    cases = [record_case(sheet, hull, case_id, each) for case_id, each in keys.cases.items()]
    sheet.side_by_side(Text("荷重ケース", "Load cases"), [(each.name, each.conditions) for each in cases])
    return Moored(sheet, keys, hull, groups, fenders_at, cases)


def _tabulate(sheet: Sheet, keys: Analysis) -> None:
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


def _afloat(sheet: Sheet, keys: Analysis, hull: Hull, is_needed: bool) -> None:
    h_w = sheet.get("h_w")
    if not h_w and (h := sheet.get("water_depth")):
        low = sheet.get("tide_low")
        h_w = sheet.step(AT_LOW_WATER, h=h, z=low) if low else sheet.step(AT_THE_DATUM, h=h)
    if h_w:
        sheet.require(hull.d < h_w, doubts.AGROUND, h_w.place or keys.place, d=hull.d, h=h_w)
    elif is_needed:
        raise refusal(doubts.NEEDS_DEPTH, keys.place_of("water_depth"))
