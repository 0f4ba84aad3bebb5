"""The ships' part of the chapter: their particulars, their energies, and the conclusion."""

from collections.abc import Callable, Mapping, Sequence

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars, read_particulars
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.berth.ships.inputs.ship import Ship
from calcreport.calcs.berth.ships.procedure import calculate_ship
from calcreport.calcs.berth.ships.report.plan import draw_plan
from calcreport.calcs.berth.ships.report.velocity_figures import draw_velocities
from calcreport.calcs.berth.warnings import warn_of_draught
from calcreport.common.errors import Problems
from calcreport.common.text import Text, key_names
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_SUMMARY_COLUMNS: dict[Text, Callable[[DesignShip], Value | None]] = {
    Text("排水量", "Displacement"): lambda ship: ship.M_s,
    Text("接岸速度", "Velocity"): lambda ship: ship.V_b,
    Text("カバー率", "Coverage"): lambda ship: ship.velocity.coverage,
    Text.symbol("C_m"): lambda ship: ship.energy.C_m,
    Text.symbol("C_e"): lambda ship: ship.energy.C_e,
    Text.symbol("E_f"): lambda ship: ship.E_f,
}


def record_ships(sheet: Sheet, ships: Mapping[str, Ship]) -> list[Particulars]:
    """Record and print the inputs of every ship, warn of any that its method does not use, and return them."""
    tables = sheet.reserve()  # the table comes before any warning about its entries
    described, columns = [], []
    for ship_id, ship in ships.items():
        part = sheet.part(ship_id, ship.name_or(ship_id))
        columns.append((part.subject, [part.given(each) for each in ship.conditions()]))
        described.append(read_particulars(part, ship))
        if unused := ship.keys_not_applying():
            part.warn("method", text.UNUSED_BY_METHOD, keys=key_names(*unused), method=ship.method.wording)
        warn_of_draught(part)
        ship.annotate(part)
    if len(columns) == 1:
        name, values = columns[0]
        tables.conditions(Text("対象船舶の諸元", "Particulars of the design ship").of(name), values)
    else:
        tables.side_by_side(Text("対象船舶の諸元", "Particulars of the design ships"), columns)
    return described


def calculate_ships(sheet: Sheet, ships: Sequence[Particulars], has_fender: bool) -> list[DesignShip]:
    """Calculate and print the berthing energy of every ship, then the summary and the figures.

    The refusals of all the ships are raised together.
    """
    sheet.heading(Text("接岸エネルギー", "Berthing energy"))
    designed = []
    problems = Problems()
    for ship in ships:
        sheet.heading(ship.sheet.subject, 3)
        with problems.gathered(ship.inputs.place):
            designed.append(calculate_ship(ship, has_fender))
    problems.raise_any()
    if len(designed) > 1:
        _print_summary(sheet, designed)
    draw_velocities(sheet, designed)
    if drawable := [(each, each.energy.approach) for each in designed if each.energy.approach]:
        (governing, approach), _ = greatest(drawable, lambda each: each[0].E_f)
        draw_plan(governing, approach)
    return designed


def _print_summary(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    sheet.heading(Text("接岸エネルギーのまとめ", "Summary of the berthing energies"), 3)
    columns = {title: cell for title, cell in _SUMMARY_COLUMNS.items() if any(map(cell, ships))}
    sheet.table(
        Text("対象船舶ごとの接岸エネルギー", "Berthing energy of each ship"),
        (Text("対象船舶", "Ship"), *columns),
        [(ship.name, *(cell(ship) for cell in columns.values())) for ship in ships],
    )


def conclude_ships(conclusion: Sheet, ships: Sequence[DesignShip]) -> None:
    """Print in the conclusion which ship has the greatest berthing energy, and how great it is."""
    ship, _ = greatest(ships, lambda ship: ship.E_f)
    sentences = text.ENERGY_OF_THE_SHIP if len(ships) == 1 else text.GREATEST_ENERGY
    if ship.is_simplified:
        sentences += text.FOR_COMPARISON
    conclusion.say(sentences, ship=ship.name, E_f=ship.E_f.equation)
