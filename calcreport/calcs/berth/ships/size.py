"""A ship's size in the measure that a formula needs, by table 10 of NILIM 864."""

from calcreport.calcs.berth.ships.model import Ship
from calcreport.calcs.nilim.ships import DISPLACEMENT, SizeMeasure, conversion, usual_measure
from calcreport.common.errors import refusal
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_KEYS: dict[SizeMeasure, str] = {"DWT": "DWT", "GT": "GT", "DT": "M_s"}


def size_in(sheet: Sheet, ship: Ship, target: SizeMeasure) -> Value | None:
    """The size as given, or converted from another measure; None where table 10 has no row."""
    if value := sheet.get(_KEYS[target]):
        return value
    given: dict[SizeMeasure, object] = {"DWT": ship.dwt, "GT": ship.gt, "DT": ship.displacement}
    for source in (usual_measure(ship.type.word), *given):
        if given[source] and (formula := conversion(ship.type.word, source, target)):
            why = Text(
                "入力がないため、{type}の回帰式で換算する。", "It is not given, so the regression for a {type} is used."
            )
            row = Text("貨物船", "cargo ship") if ship.type.word == "bulk" else ship.type.wording.lowered()
            return sheet.step(
                formula,
                symbol=_KEYS[target],
                title=DISPLACEMENT.title if target == "DT" else BLANK,
                why=why.format(type=row),
                bound={source: sheet[_KEYS[source]]},
            )
    return None


def displacement(sheet: Sheet, ship: Ship) -> Value:
    M_s = size_in(sheet, ship, "DT")
    if M_s is None:
        message = Text(
            "船種「{type}」の排水量は推定できません。displacement を指定してください。",
            "The displacement cannot be estimated for the type “{type}”. Give displacement.",
        )
        raise refusal(message, ship.place_of("displacement"), type=ship.type.wording)
    if not ship.displacement:
        message = Text(
            "排水量 {M_s} は回帰式による推定値であり、実船より小さい場合がある。",
            "The displacement, {M_s}, is estimated by a regression and may be low.",
        ).format(M_s=M_s)
        if ship.type.word == "ferry":
            message += Text(
                "この回帰式は中距離フェリーのものである。", "The regression is for medium-distance ferries."
            )
        sheet.warn("M_s", message)
    elif (DWT := sheet.get("DWT")) and ship.dwt and M_s.number < DWT.number:
        message = Text(
            "排水量 {M_s} が載貨重量トン数 {DWT} より小さい。満載状態の値であるか確認すること。",
            "The displacement, {M_s}, is less than the deadweight, {DWT}. Check that it is for the loaded ship.",
        )
        sheet.warn("M_s", message, M_s=M_s, DWT=DWT)
    return M_s
