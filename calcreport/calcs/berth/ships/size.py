"""A ship's size in the measure that a formula needs, by table 10 of NILIM 864."""

from calcreport.calcs.berth.ships import words
from calcreport.calcs.berth.ships.particulars import SIZE_SYMBOLS, Particulars
from calcreport.calcs.nilim.ships import DISPLACEMENT, SHIP_TYPE, SizeMeasure, conversion, usual_measure
from calcreport.common.errors import refusal
from calcreport.common.text import BLANK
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
                why=words.BY_REGRESSION.format(type=SHIP_TYPE.words["cargo" if ship_type == "bulk" else ship_type]),
                bound={source: ship.sizes[source]},
            )
    return None


def displacement(ship: Particulars) -> Value:
    M_s = size_in(ship, "DT")
    if M_s is None:
        raise refusal(words.NO_REGRESSION, ship.inputs.place_of("displacement"), type=ship.type.wording)
    if "DT" not in ship.sizes:
        estimated = words.FERRY_DISPLACEMENT_ESTIMATED if ship.type.is_one_of("ferry") else words.DISPLACEMENT_ESTIMATED
        ship.sheet.warn("M_s", estimated, M_s=M_s)
    elif (DWT := ship.sizes.get("DWT")) and M_s < DWT.number:
        ship.sheet.warn("M_s", words.LIGHTER_THAN_DEADWEIGHT, M_s=M_s, DWT=DWT)
    return M_s
