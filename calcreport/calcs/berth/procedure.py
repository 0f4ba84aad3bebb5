"""A berth's chapter: its conditions, the energy of each ship, then the fender."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.catalogue import ILLUSTRATIVE, is_illustrative
from calcreport.calcs.berth.fender.design import design_fender, record_fender
from calcreport.calcs.berth.fender.structure import flexibility_of
from calcreport.calcs.berth.fender.temperature import design_temperatures
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.berth.ships.figures import draw_plan
from calcreport.calcs.berth.ships.japan import japanese_energy
from calcreport.calcs.berth.ships.model import Ship
from calcreport.calcs.berth.ships.pianc import pianc_energy, simplified_energy
from calcreport.calcs.berth.ships.result import DesignShip
from calcreport.calcs.berth.ships.size import displacement
from calcreport.calcs.berth.ships.velocity import berthing_velocity, draw_velocities
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet

_ENERGY_METHODS = {"japan": japanese_energy, "pianc-2002": pianc_energy, "simplified": simplified_energy}


def design_berth(sheet: Sheet, berth: Berth) -> None:
    ships = [(sheet.part(ship_id, ship.name_or(ship_id)), ship) for ship_id, ship in berth.ships.items()]
    _conditions(sheet, berth, ships)
    structure = flexibility_of(sheet, berth)
    _energies(sheet, ships)
    if berth.fender:
        designed = [
            DesignShip(
                part,
                *(part[key] for key in ("method", "M_s", "L_pp", "V_b", "E_f")),
                *map(part.get, ("theta", "alpha", "p_a", "R_B")),
            )
            for part, _ in ships
        ]
        design_fender(sheet, berth, berth.fender, structure, [ship.sheet for ship in designed])
    elif berth.temperature:
        design_temperatures(sheet, berth.temperature)
    _conclude(sheet.in_conclusion(), berth, [part for part, _ in ships])


def _conditions(sheet: Sheet, berth: Berth, ships: Sequence[tuple[Sheet, Ship]]) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    berth.annotate(sheet)
    uses_density = any(ship.method.word != "simplified" for _, ship in ships)
    given = (berth.fender_spacing, berth.allowable_reaction, berth.stiffness, berth.pier_mass, berth.service_life)
    sheet.conditions(
        Text("係留施設の条件", "Conditions of the berth"),
        (berth.structure, *given, berth.water_density if uses_density else None),
    )
    factors = berth.fender and berth.fender.factors
    is_used: dict[str, object] = dict.fromkeys(
        ("allowable_reaction", "stiffness", "load_deflection", "pattern", "mooring"), berth.fender
    )
    is_used["service_life"] = factors and factors.ageing and factors.ageing.at
    is_used["pier_mass"] = any(ship.method.word == "simplified" for _, ship in ships)
    berth.warn_of_unused(sheet, is_used)
    if berth.fender:
        record_fender(sheet, berth.fender)
    for part, ship in ships:
        caption = Text("対象船舶の諸元", "Particulars of the design ship").of(part.subject)
        part.conditions(caption, ship.conditions())
        if unused := ship.unused_keys():
            message = Text("{keys} は{method}では用いない。", "The ship's method ({method}) does not use {keys}.")
            part.warn("method", message, keys=", ".join(unused), method=ship.method.wording)
        ship.annotate(part)


def _energies(sheet: Sheet, ships: Sequence[tuple[Sheet, Ship]]) -> None:
    sheet.heading(Text("接岸エネルギー", "Berthing energy"))
    design_points = []
    problems = Problems()
    for part, ship in ships:
        part.heading(part.subject, 3)
        with problems.gathered(ship.place):
            displacement(part, ship)
            design_points.append(berthing_velocity(part, ship))
            _ENERGY_METHODS[ship.method.word](part, ship)
    problems.raise_any()

    sheet.heading(Text("接岸エネルギーのまとめ", "Summary of the berthing energies"), 3)
    columns = {
        "M_s": Text("排水量", "Displacement"),
        "V_b": Text("接岸速度", "Velocity"),
        "coverage": Text("カバー率", "Coverage"),
        "C_m": Text.symbol("C_m"),
        "C_e": Text.symbol("C_e"),
        "E_f": Text("接岸エネルギー", "Energy"),
    }
    columns = {key: title for key, title in columns.items() if any(part.get(key) for part, _ in ships)}
    sheet.table(
        Text("対象船舶ごとの接岸エネルギー", "Berthing energy of each ship"),
        (Text("対象船舶", "Ship"), *columns.values()),
        [(part.subject, *map(part.get, columns)) for part, _ in ships],
    )
    draw_velocities(sheet, filter(None, design_points))
    if drawable := [part for part, ship in ships if ship.method.word == "japan"]:
        draw_plan(_greatest(drawable, "E_f"))


def _greatest(ships: Sequence[Sheet], key: str) -> Sheet:
    return max(ships, key=lambda ship: ship[key].number)


def _conclude(sheet: Sheet, berth: Berth, ships: Sequence[Sheet]) -> None:
    ship = _greatest(ships, "E_f")
    message = Text("最大の接岸エネルギーは {E_f}（{ship}）である。", "The greatest berthing energy is {E_f} ({ship}).")
    if len(ships) == 1:
        message = Text("{ship}の接岸エネルギーは {E_f} である。", "The berthing energy is {E_f} ({ship}).")
    if str(ship["method"]) == "simplified":
        message += Text("簡易法による比較のための値である。", "It is by the simplified method, for comparison only.")
    sheet.say(message, ship=ship.subject, E_f=ship["E_f"].equation)
    if not berth.fender:
        sheet.say(
            Text(
                "防舷材の入力がないため、接岸エネルギーのみを示した。",
                "No fender is given, so only energies are reported.",
            )
        )
    elif verified := [ship for ship in ships if ship.get("R_s")]:
        message = Text(
            "防舷材から係留施設に作用する最大の反力は {R_s}、せん断力は {F_shear} である。",
            "The fender's greatest reaction on the structure is {R_s}, with a shear force {F_shear}.",
        )
        ship = _greatest(verified, "R_s")
        if name := sheet.get("fender"):
            sheet.say(Text("照査した防舷材は {name} である。", "The fender checked is {name}."), name=name.wording)
            if is_illustrative(str(name)):
                sheet.say(ILLUSTRATIVE)
        sheet.say(message, R_s=ship["R_s"].equation, F_shear=ship["F_shear"].equation)
        if areas := [area for each in verified if (area := each.get("A_required"))]:
            message = Text("必要な受衝面積は {area} である。", "The panel area required is {area}.")
            sheet.say(message, area=max(areas, key=lambda area: area.number).equation)
