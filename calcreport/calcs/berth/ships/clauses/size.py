"""A ship's size in the measure that a formula needs, by table 10 of NILIM 864, and its displacement."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses import kds
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.inputs.ship import DisplacementRule
from calcreport.calcs.documents import KDS_NOT_COMPARED
from calcreport.calcs.nilim.ships import (
    DISPLACEMENT,
    MEASURES,
    SHIP_TYPE,
    SIZE_SYMBOLS,
    SizeMeasure,
    conversion,
    usual_measure,
)
from calcreport.common.errors import refusal
from calcreport.common.text import BLANK, key_names
from calcreport.trace.values import Value


def size_in(ship: Particulars, target: SizeMeasure) -> Value | None:
    """The size as given, or converted from another measure; None where table 10 has no row."""
    if target in ship.sizes:
        return ship.sizes[target]
    ship_type = str(ship.type)
    for source in (usual_measure(ship_type), *ship.sizes):
        if source in ship.sizes and (formula := conversion(ship_type, source, target)):
            return ship.sheet.under(ship.type).step(
                formula,
                symbol=SIZE_SYMBOLS[target],
                title=DISPLACEMENT.title if target == "DT" else BLANK,
                why=text.BY_REGRESSION.format(type=SHIP_TYPE.words["cargo" if ship_type == "bulk" else ship_type]),
                bound={source: ship.sizes[source]},
            )
    return None


def displacement(ship: Particulars) -> Value:
    rule = ship.inputs.displacement
    M_s = _by_kds(ship, rule) if isinstance(rule, DisplacementRule) else size_in(ship, "DT")
    if M_s is None:
        raise refusal(text.NO_REGRESSION, ship.inputs.place_of("displacement"), type=ship.type.wording)
    if not rule:
        estimated = text.FERRY_DISPLACEMENT_ESTIMATED if ship.type.is_one_of("ferry") else text.DISPLACEMENT_ESTIMATED
        ship.sheet.warn("M_s", estimated, M_s=M_s)
    elif (DWT := ship.sizes.get("DWT")) and M_s < DWT.number:
        ship.sheet.warn("M_s", text.LIGHTER_THAN_DEADWEIGHT, M_s=M_s, DWT=DWT)
    return M_s


def _by_kds(ship: Particulars, rule: DisplacementRule) -> Value | None:
    sheet, ship_type = ship.sheet, str(ship.type)
    if not (measure := kds.measure_of(ship_type)):
        return None
    if ship_type == "car-carrier":
        if not (size := sheet.get("GT_international")):
            raise refusal(text.KDS_NEEDS_INTERNATIONAL, rule.place)
    elif not (size := ship.sizes.get(measure)):
        raise refusal(text.KDS_NEEDS_SIZE, ship.inputs.place_of(measure.lower()), measure=MEASURES[measure])
    if unused := rule.unused_for(ship_type):
        sheet.warn("regression", text.UNUSED_BY_TYPE, keys=key_names(*unused), type=ship.type.wording)
    sheet.note_on_source(KDS_NOT_COMPARED, "kds", text.KDS_REGRESSIONS)
    route = sheet.get("route")
    formula = kds.regression(ship_type, str(route) == "long")
    sheet = sheet.under(ship.type, sheet["regression"], *([route] if route else []))
    return sheet.step(formula, why=text.BY_KDS.format(type=ship.type.wording), X=size)
