"""The ships' part of the chapter: their particulars, their energies, and the conclusion."""

from collections.abc import Callable, Mapping, Sequence

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars, particulars_on
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.berth.ships.inputs.ship import Ship
from calcreport.calcs.berth.ships.procedure import design_ship
from calcreport.calcs.berth.ships.report.velocity_figures import draw_plan, draw_velocities
from calcreport.calcs.berth.warnings import review_draught
from calcreport.common.errors import Problems
from calcreport.common.text import Text, key_names
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_SUMMARY: dict[Text, Callable[[DesignShip], Value | None]] = {
    Text("排水量", "Displacement"): lambda ship: ship.M_s,
    Text("接岸速度", "Velocity"): lambda ship: ship.V_b,
    Text("カバー率", "Coverage"): lambda ship: ship.velocity.coverage,
    Text.symbol("C_m"): lambda ship: ship.energy.C_m,
    Text.symbol("C_e"): lambda ship: ship.energy.C_e,
    Text.symbol("E_f"): lambda ship: ship.E_f,
}


def describe_ships(sheet: Sheet, ships: Mapping[str, Ship]) -> list[Particulars]:
    tables = sheet.reserve()  # before what is said of the ships as they are recorded
    described, columns = [], []
    for ship_id, ship in ships.items():
        part = sheet.part(ship_id, ship.name_or(ship_id))
        columns.append((part.subject, [part.given(each) for each in ship.conditions() if each]))
        described.append(particulars_on(part, ship))
        if unused := ship.keys_not_applying():
            part.warn("method", text.UNUSED_BY_METHOD, keys=key_names(*unused), method=ship.method.wording)
        review_draught(part)
        ship.annotate(part)
    _tabulate(tables, columns)
    return described


def _tabulate(tables: Sheet, ships: Sequence[tuple[Text, Sequence[Value]]]) -> None:
    if len(ships) == 1:
        name, values = ships[0]
        tables.conditions(Text("対象船舶の諸元", "Particulars of the design ship").of(name), values)
    else:
        tables.side_by_side(Text("対象船舶の諸元", "Particulars of the design ships"), ships)


def design_ships(sheet: Sheet, ships: Sequence[Particulars], has_fender: bool) -> list[DesignShip]:
    sheet.heading(Text("接岸エネルギー", "Berthing energy"))
    designed = []
    problems = Problems()
    for ship in ships:
        sheet.heading(ship.sheet.subject, 3)
        with problems.gathered(ship.inputs.place):
            designed.append(design_ship(ship, has_fender))
    problems.raise_any()
    if len(designed) > 1:
        _summarise(sheet, designed)
    _draw(sheet, designed)
    return designed


def _summarise(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    sheet.heading(Text("接岸エネルギーのまとめ", "Summary of the berthing energies"), 3)
    columns = {title: cell for title, cell in _SUMMARY.items() if any(map(cell, ships))}
    sheet.table(
        Text("対象船舶ごとの接岸エネルギー", "Berthing energy of each ship"),
        (Text("対象船舶", "Ship"), *columns),
        [(ship.name, *(cell(ship) for cell in columns.values())) for ship in ships],
    )


def _draw(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    draw_velocities(sheet, ships)
    if drawable := [(ship, ship.energy.approach) for ship in ships if ship.energy.approach]:
        (ship, approach), _ = greatest(drawable, lambda each: each[0].E_f)
        draw_plan(ship, approach)


def conclude_ships(conclusion: Sheet, ships: Sequence[DesignShip]) -> None:
    ship, _ = greatest(ships, lambda ship: ship.E_f)
    sentences = text.ENERGY_OF_THE_SHIP if len(ships) == 1 else text.GREATEST_ENERGY
    if ship.is_simplified:
        sentences += text.FOR_COMPARISON
    conclusion.say(sentences, ship=ship.name, E_f=ship.E_f.equation)
