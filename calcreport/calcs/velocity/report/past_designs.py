"""The section that compares a study's design velocity with those of past designs."""

from calcreport.calcs.nilim.past_designs import PastDesigns
from calcreport.calcs.nilim.ships import ShipSize, usual_measure
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.nilim.text import PAST_DESIGNS_USED
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.records import labelled_measure
from calcreport.calcs.velocity.report import figures
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.trace.values import Value


def design_ship_of(study: Study) -> ShipSize:
    """Return the type and size that a study designs for. Records of a single size give it without a design size."""
    size = study.get("X")
    if not study.has_sizes:
        measure = (size and labelled_measure(study.ledger, size)) or usual_measure(study.ship_type)
        return ShipSize(study.ship_type, {measure: size.number} if size else {})
    least, greatest = study.sizes
    number = size.number if size else least if least == greatest else None
    return ShipSize(study.ship_type, {study.measure: number} if number else {})


def compare_with_past_designs(sheet: Sheet, study: Study, V_P: Value | None) -> None:
    """Print how the design velocity compares with past designs, and warn if it is below them.

    The comparison is also stated in the conclusion, and drawn if the study has no records. If `V_P` is None, only the
    past designs are described.
    """
    practice = PastDesigns(design_ship_of(study))
    sheet.heading(Text("既往の設計値との比較", "Comparison with past designs"))
    sheet.say(practice.describe(V_P))
    if not V_P:
        return
    if least := practice.warn_if_below(sheet, V_P):
        times = significant((least / V_P.number) ** 2, 3)
        sheet.add_to_warning("V_P_below_practice", text.ENERGY_AT_PAST.format(least=f"{least:.2f} m/s", times=times))
    if (past := practice.past or practice.range_above(V_P)) and (standing := practice.standing(V_P)):
        ships = past.ships(study.ship_type)
        sheet.in_conclusion().say(PAST_DESIGNS_USED + standing.sentence, ships=ships, span=past.span, V=V_P)
    if not study.has_sizes:
        figures.draw_past_designs(sheet, practice, V_P)
