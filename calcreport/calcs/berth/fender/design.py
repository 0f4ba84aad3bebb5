"""Fender design by §9.2, for all the ships of a berth."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender import verification
from calcreport.calcs.berth.fender.arrangement import advise
from calcreport.calcs.berth.fender.catalogue import ILLUSTRATIVE, is_illustrative, read_catalogue
from calcreport.calcs.berth.fender.curve import describe_performance, performance_of, read_curve
from calcreport.calcs.berth.fender.factors import angle_factors, record_factors
from calcreport.calcs.berth.fender.figures import draw_combined, draw_performance
from calcreport.calcs.berth.fender.model import FENDER_NAME, Fender
from calcreport.calcs.berth.fender.mooring import check_mooring
from calcreport.calcs.berth.fender.operating_point import operating_point
from calcreport.calcs.berth.fender.pattern import choose_pattern
from calcreport.calcs.berth.fender.selection import select
from calcreport.calcs.berth.fender.structure import Flexibility
from calcreport.calcs.berth.fender.temperature import design_temperatures
from calcreport.calcs.berth.fender.verification import Basis
from calcreport.calcs.berth.model import Berth
from calcreport.common.errors import Problems, refusal
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet


def record_fender(sheet: Sheet, fender: Fender) -> None:
    name = None
    if fender.name and fender.catalogue:
        message = Text(
            "catalogue を指定する場合、name はカタログから決まります。",
            "With a catalogue, the name comes from the catalogue.",
        )
        raise refusal(message, fender.place_of("name"))
    if fender.name:
        typed = fender.name.plain("en")
        name = sheet.word("fender", FENDER_NAME, typed, fender.name, Input(fender.place_of("name"), typed))
    rest = (fender.tolerance, fender.friction, fender.allowable_shear)
    sheet.conditions(Text("防舷材の諸元", "Particulars of the fender"), (name, *fender.particulars(), *rest))
    if name and is_illustrative(str(name)):
        sheet.say(ILLUSTRATIVE)
    if sheet["mu"].number < 0.3:
        message = Text(
            "摩擦係数 {mu} は乾燥したゴムと鉄の 0.3～0.4 より小さく、"
            "受衝板前面の合成樹脂板などを前提とする（§9.2.3 (3)、(4)）。",
            "The friction, {mu}, is under the 0.3 to 0.4 of dry rubber on steel. "
            "It presumes a resin facing or the like (§9.2.3 (3), (4)).",
        )
        sheet.say(message, mu=sheet["mu"].equation)


def design_fender(
    sheet: Sheet, berth: Berth, fender: Fender, structure: Flexibility | None, ships: Sequence[Sheet]
) -> None:
    sheet.heading(Text("防舷材の性能", "Performance of the fender"))
    basis = _basis(sheet, berth, fender, structure, ships)
    designed = [ship for ship in ships if str(ship["method"]) != "simplified"]
    has_model = not fender.catalogue
    if fender.catalogue and designed:
        if basis.curve and not basis.curve.is_relative:
            message = Text(
                "カタログから選定する場合、性能曲線は % で与えてください。",
                "With a catalogue, give the curve in per cent.",
            )
            raise refusal(message, fender.place_of("curve"))
        has_model = select(sheet, read_catalogue(fender.catalogue, fender), basis, designed)
    if has_model and designed:
        _verify(sheet, basis, designed)
    for ship in ships:
        if ship not in designed:
            verification.refuse_simplified(ship)
    advise(sheet, berth, ships)


def _basis(sheet: Sheet, berth: Berth, fender: Fender, structure: Flexibility | None, ships: Sequence[Sheet]) -> Basis:
    problems = Problems()
    factors = curve = None
    with problems.gathered():
        pattern = choose_pattern(sheet, berth, ships)
        sheet.step(verification.LOWER_TOLERANCE)
        sheet.step(verification.UPPER_TOLERANCE)
        if berth.temperature:
            design_temperatures(sheet, berth.temperature)
        if pattern != "A":
            factors = record_factors(sheet, berth, fender)
        elif fender.factors:
            message = Text(
                '入力された影響係数は、係数パターンAでは用いない。用いる場合は pattern = "B" と指定する。',
                'The factors given are not used in pattern A. To use them, set pattern = "B".',
            )
            sheet.warn("factors", message)
        if berth.temperature and ("temperature", "E") not in (factors or {}):
            message = Text(
                "温度係数の表を用いないため、気温は計算に影響しない。",
                "No table of temperature factors is used, so the temperatures change nothing.",
            )
            sheet.warn("T_low", message)
        if pattern == "C" and not fender.curve:
            problems.add(
                Text("係数パターンCには性能曲線が必要です。", "Pattern C needs the fender's curve."),
                fender.place_of("curve"),
            )
    with problems.gathered():
        curve = read_curve(fender.curve) if fender.curve else None
    problems.raise_any()
    return Basis(berth, factors, curve, structure)


def _verify(sheet: Sheet, basis: Basis, ships: Sequence[Sheet]) -> None:
    curve = performance_of(sheet, basis.curve) if basis.curve else None
    if curve and basis.curve:
        sheet.heading(Text("性能曲線", "Performance curve"), 3)
        describe_performance(sheet, basis.curve, curve)

    sheet.heading(Text("性能照査", "Verification"))
    sheet.say(
        Text(
            "主たる作用が船舶の接岸である変動状態に対する要求性能は使用性であり、"
            "接岸エネルギーが防衝設備の吸収エネルギーを超えないことを照査する（基準告示第61条、別表11-31）。",
            "The requirement is serviceability in the variable situation whose main action is berthing: "
            "the berthing energy must not exceed that absorbed (Public Notice art. 61, attached table 11-31).",
        )
    )
    operating_points = []
    problems = Problems()
    for ship in ships:
        ship.heading(ship.subject, 3)
        with problems.gathered():
            angle_factors(ship, basis.factors)
            list(verification.verify(ship, basis))
            if curve:
                operating_points.append(operating_point(ship, curve, basis.structure))
    problems.raise_any()

    sheet.heading(Text("照査のまとめ", "Summary of the verification"), 3)
    verification.summarise(sheet, ships)
    if not curve:
        sheet.say(
            Text(
                "性能曲線の入力がないため、応答点は求めない。",
                "No performance curve is given, so no operating point is found.",
            )
        )
        return
    draw_performance(sheet, curve, operating_points)
    if basis.structure:
        draw_combined(max(ships, key=lambda ship: ship["E_f"].number / ship["E_total"].number), curve, basis.structure)
    if str(sheet["pattern"]) == "C":
        check_mooring(sheet, basis.berth.mooring, curve, ships)
