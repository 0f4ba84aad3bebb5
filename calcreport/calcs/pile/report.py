"""The order, headings, table and figure of a pile's chapter."""

from calcreport.extension import Axis, Panel, Series, Sheet, Text, Value, draw_flow

from . import text
from .clauses import TABLE_9_2_1, Deflections, calculate_deflections, check_energy, check_load, record_factors
from .inputs import Pile
from .warnings import warn_of_great_margin, warn_of_impossible_strength, warn_of_inconsistent_seabed


def write_chapter(sheet: Sheet, pile: Pile) -> None:
    """Calculate and check one pile, and print its chapter."""
    sheet.heading(Text("設計条件", "Design conditions"))
    pile.annotate(sheet)
    given = (pile.load, pile.height, pile.seabed_deflection, pile.seabed_slope, pile.rigidity, pile.berthing_energy)
    sheet.conditions(Text("杭の条件", "Conditions of the pile"), (*given, pile.allowable_load))
    warn_of_inconsistent_seabed(sheet)
    energy = text.CHECKING_ENERGY if pile.berthing_energy else text.FINDING_ENERGY
    draw_flow(sheet, (*text.FIRST_STEPS, energy, *([text.CHECKING_LOAD] if pile.allowable_load else [])))

    sheet.heading(Text("繰返し載荷による変位", "Deflection under repeated loading"))
    table = record_factors(sheet)
    sheet.table(
        Text("繰返し載荷による影響係数", "Factors for repeated loading"),
        (Text("求める値", "To find"), Text("$A_1$", "$A_1$"), Text("$A_2$", "$A_2$")),
        [(row.formula.title, row.A_1, row.A_2) for row in table],
        text.FACTORS.format(source=TABLE_9_2_1.label),
    )
    found = calculate_deflections(sheet, table)

    sheet.heading(Text("吸収エネルギー", "Energy absorbed"))
    E_pile = check_energy(sheet, found.y_energy, sheet.get("E_f"))
    warn_of_great_margin(sheet, "E_f", sheet.get("E_f"), E_pile)
    _draw_energy(sheet, sheet["P"], found, E_pile)

    sheet.heading(Text("弾性限界の確認", "Elastic limit"))
    check_load(sheet, sheet["P"], sheet.get("P_a"))
    warn_of_impossible_strength(sheet)
    warn_of_great_margin(sheet, "P_a", sheet["P"], sheet.get("P_a"))
    results = (E_pile, found.y_max, found.y_residual, found.y_set)
    sheet.in_conclusion().say(text.CONCLUSION, **{each.symbol: each.equation for each in results})


def _draw_energy(sheet: Sheet, P: Value, found: Deflections, E_pile: Value) -> None:
    """Draw the load against the deflection, at first loading and at a later berthing, with the energy shaded."""
    load, first, greatest = P.number, found.y_first.number, found.y_max.number
    across = Axis(Text("載荷点変位 (m)", "Deflection at the load (m)"), start=0, end=1.1 * greatest)
    up = Axis(Text("荷重 (kN)", "Load (kN)"), start=0, end=1.1 * load)
    at_first = (
        Series("area", ((0, 0), (first, load), (first, 0)), shade=0.1),
        Series("marker", ((first, load),), found.y_first.equation),
    )
    triangle = ((greatest - found.y_energy.number, 0), (greatest, load), (greatest, 0))
    at_berthing = (
        Series("area", triangle, E_pile.equation, shade=0.35),
        Series("marker", ((greatest, load),), found.y_max.equation, variant=1),
        Series("marker", ((found.y_set.number, 0),), found.y_set.equation, variant=2),
        Series("marker", ((found.y_residual.number, 0),), found.y_residual.equation, variant=3),
    )
    caption = Text("杭の変形による吸収エネルギー", "Energy absorbed by the pile's deflection")
    panels = Panel(at_first, across, up), Panel(at_berthing, across, up)
    sheet.figure(caption, *panels, remark=text.FIGURE_REMARK, height_mm=56)
