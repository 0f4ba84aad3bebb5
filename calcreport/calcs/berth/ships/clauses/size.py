"""A ship's displacement, and its size in the measure that a formula needs, by table 10 of NILIM 864."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses import kds
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.inputs.displacement import DisplacementRule
from calcreport.calcs.documents import KDS_NOT_COMPARED
from calcreport.calcs.nilim.ships import DISPLACEMENT, MEASURES, SHIP_TYPE, SIZE_SYMBOLS, SizeMeasure, find_conversion
from calcreport.common.errors import refusal
from calcreport.common.text import BLANK, key_names
from calcreport.trace.values import Value


def record_size(ship: Particulars, target: SizeMeasure) -> Value | None:
    """Return the ship's size in a measure: as given, or converted by table 10 and recorded. None if neither can be."""
    if target in ship.sizes:
        return ship.sizes[target]
    ship_type = str(ship.type)
    if not (found := find_conversion(ship_type, ship.sizes, target)):
        return None
    source, formula = found
    return ship.sheet.under(ship.type).step(
        formula,
        symbol=SIZE_SYMBOLS[target],
        title=DISPLACEMENT.title if target == "DT" else BLANK,
        why=text.BY_REGRESSION.format(type=SHIP_TYPE.words["cargo" if ship_type == "bulk" else ship_type]),
        bound={source: ship.sizes[source]},
    )


def record_displacement(ship: Particulars) -> Value:
    """Return the displacement: as given, or estimated by a regression and recorded. Refuse if there is no way."""
    rule = ship.inputs.displacement
    M_s = _estimate_by_kds(ship, rule) if isinstance(rule, DisplacementRule) else record_size(ship, "DT")
    if M_s is None:
        raise refusal(text.NO_REGRESSION, ship.inputs.place_of("displacement"), type=ship.type.wording)
    return M_s


def _estimate_by_kds(ship: Particulars, rule: DisplacementRule) -> Value | None:
    """Record and return the displacement by the Korean standard's regression, or None if the type has none.

    A missing size is refused, keys for other types are warned of, and a note on the source is recorded.
    """
    sheet, ship_type = ship.sheet, str(ship.type)
    if not (measure := kds.measure_of(ship_type)):
        return None
    if ship_type == "car-carrier":
        if not (size := sheet.get("GT_international")):
            raise refusal(text.KDS_NEEDS_INTERNATIONAL, rule.place)
    elif not (size := ship.sizes.get(measure)):
        raise refusal(text.KDS_NEEDS_SIZE, ship.inputs.place_of(measure.lower()), measure=MEASURES[measure])
    if unused := [key for key in rule.keys_of_other_types(ship_type) if key in rule.model_fields_set]:
        sheet.warn("regression", text.UNUSED_BY_TYPE, keys=key_names(*unused), type=ship.type.wording)
    sheet.note_on_source(KDS_NOT_COMPARED, "kds", text.KDS_REGRESSIONS)
    route = sheet.get("route")
    formula = kds.regression(ship_type, str(route) == "long")
    sheet = sheet.under(ship.type, sheet["regression"], *([route] if route else []))
    return sheet.step(formula, why=text.BY_KDS.format(type=ship.type.wording), X=size)
