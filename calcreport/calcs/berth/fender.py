"""Fender design by §9.2, for all the ships of a berth."""

from collections.abc import Sequence

from calcreport.calcs.berth.curve import describe_performance, performance_of, read_curve
from calcreport.calcs.berth.factors import record_factors
from calcreport.calcs.berth.fender_figures import draw_performance
from calcreport.calcs.berth.fender_model import Fender
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.berth.operating_point import operating_point
from calcreport.calcs.berth.pattern import choose_pattern
from calcreport.calcs.berth.verification import LOWER_TOLERANCE, UPPER_TOLERANCE, Basis, verify
from calcreport.core.errors import Problems
from calcreport.core.sheet import Sheet
from calcreport.core.text import Text
from calcreport.core.values import Input

FENDER_NAME = Text("防舷材の形式", "Fender")


def record_fender(sheet: Sheet, fender: Fender) -> None:
    name = None
    if fender.name:
        typed = fender.name.plain("en")
        name = sheet.word("fender", FENDER_NAME, typed, fender.name, Input(fender.place_of("name"), typed))
    rated = (fender.height, fender.rated_energy, fender.rated_reaction, fender.rated_deflection)
    rest = (fender.tolerance, fender.panel_area, fender.friction, fender.allowable_shear)
    sheet.conditions(Text("防舷材の諸元", "Particulars of the fender"), (name, *rated, *rest))


def design_fender(sheet: Sheet, berth: Berth, fender: Fender, ships: Sequence[Sheet]) -> None:
    sheet.heading(Text("防舷材の性能", "Performance of the fender"))
    basis = _basis(sheet, berth, fender, ships)
    curve = performance_of(sheet, basis.curve) if basis.curve else None
    if curve and basis.curve:
        describe_performance(sheet, basis.curve, curve)

    sheet.heading(Text("性能照査", "Verification"))
    operating_points = []
    problems = Problems()
    for ship in ships:
        ship.heading(ship.subject, 3)
        with problems.gathered():
            list(verify(ship, basis))
            if curve:
                operating_points.append(operating_point(ship, curve, None))
    problems.raise_any()
    if curve:
        sheet.heading(Text("性能曲線と作動点", "Performance curves and operating points"), 3)
        draw_performance(sheet, curve, operating_points)
    else:
        sheet.say(
            Text(
                "性能曲線の入力がないため、作動点は求めない。",
                "No performance curve is given, so no operating point is found.",
            )
        )


def _basis(sheet: Sheet, berth: Berth, fender: Fender, ships: Sequence[Sheet]) -> Basis:
    problems = Problems()
    factors = curve = None
    with problems.gathered():
        pattern = choose_pattern(sheet, berth, ships)
        sheet.step(LOWER_TOLERANCE)
        sheet.step(UPPER_TOLERANCE)
        if pattern != "A":
            factors = record_factors(sheet, berth, fender)
        elif fender.factors:
            message = Text(
                '入力された影響係数は、係数パターンAでは用いない。用いる場合は pattern = "B" と指定する。',
                'The factors given are not used in pattern A. To use them, set pattern = "B".',
            )
            sheet.warn("factors", message)
    with problems.gathered():
        curve = read_curve(fender.curve) if fender.curve else None
    problems.raise_any()
    return Basis(berth, factors, curve)
