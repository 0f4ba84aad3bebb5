"""The order, headings and tables of a pile's chapter."""

from calcreport.extension import Sheet, Text, draw_flow

from . import words
from .figures import draw_energy
from .guards import warn_of_great_margin, warn_of_impossible_strength, warn_of_inconsistent_seabed
from .model import Pile
from .repeated_loading import TABLE_9_2_1, deflections, energy_absorbed, factors, stays_elastic


def write_chapter(sheet: Sheet, pile: Pile) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    pile.annotate(sheet)
    given = (pile.load, pile.height, pile.seabed_deflection, pile.seabed_slope, pile.rigidity, pile.berthing_energy)
    sheet.conditions(Text("杭の条件", "Conditions of the pile"), (*given, pile.allowable_load))
    warn_of_inconsistent_seabed(sheet)
    energy = words.CHECKING_ENERGY if pile.berthing_energy else words.FINDING_ENERGY
    draw_flow(sheet, (*words.FIRST_STEPS, energy, *([words.CHECKING_LOAD] if pile.allowable_load else [])))

    sheet.heading(Text("繰返し載荷による変位", "Deflection under repeated loading"))
    table = factors(sheet)
    sheet.table(
        Text("繰返し載荷による影響係数", "Factors for repeated loading"),
        (Text("求める値", "To find"), Text("$A_1$", "$A_1$"), Text("$A_2$", "$A_2$")),
        [(row.finds.title, row.A_1, row.A_2) for row in table],
        words.FACTORS.format(source=TABLE_9_2_1.label),
    )
    found = deflections(sheet, table)

    sheet.heading(Text("吸収エネルギー", "Energy absorbed"))
    E_pile = energy_absorbed(sheet, found.y_energy, sheet.get("E_f"))
    warn_of_great_margin(sheet, "E_f", sheet.get("E_f"), E_pile)
    draw_energy(sheet, sheet["P"], found, E_pile)

    sheet.heading(Text("弾性限界の確認", "Elastic limit"))
    stays_elastic(sheet, sheet["P"], sheet.get("P_a"))
    warn_of_impossible_strength(sheet)
    warn_of_great_margin(sheet, "P_a", sheet["P"], sheet.get("P_a"))
    sheet.in_conclusion().say(
        words.CONCLUSION,
        E_pile=E_pile.equation,
        y_max=found.y_max.equation,
        y_residual=found.y_residual.equation,
        y_set=found.y_set.equation,
    )
