"""Section III of Haruta (1955): the ship's energy, the work of one element, and how many are needed."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.drift import DRIFT_VELOCITY, Drift
from calcreport.calcs.rubber_elements import words
from calcreport.calcs.rubber_elements.model import STIFFNESS, LoadingCondition, RubberElements
from calcreport.common.sources import OWN_METHOD, Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import greatest
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


def _section(number: str) -> Source:
    return HARUTA_1955.at(Text(number, number))


DESIGN_ENERGY = Text("設計に用いるエネルギー", "Design energy")
_ENERGY_CHECK = Text("吸収エネルギー", "Energy absorption")
SHIP_ENERGY = Formula(
    "E = 1 / 2 * M_s * V_b**2", Text("船舶のエネルギー", "Energy of the ship"), _section("III-2"), "kJ"
)
SCALED_STIFFNESS = Formula(
    "K = K_s * (L / L_s)",
    STIFFNESS.title,
    _section("III-4"),
    "kN/m",
    why=words.SCALES_WITH_LENGTH,
)
SAFE_COMPRESSION = Formula(
    "y_0 = epsilon * (D_o - D_i)", Text("許容圧縮量", "Safe compression"), _section("III-4"), "m"
)
ELEMENT_FORCE = Formula("P = K * y_0", Text("ゴム 1 本の受ける力", "Force on one element"), _section("III-4"), "kN")
ELEMENT_WORK = Formula(
    "w = 1 / 2 * K * y_0**2", Text("ゴム 1 本当たりの仕事量", "Work of one element"), _section("III-4"), "kJ"
)
NUMBER_REQUIRED = Formula(
    "n_req = E / w", Text("必要な本数", "Number of elements required"), _section("III-4"), key="n_required"
)
NUMBER_INSTALLED = Formula(
    "n = m * ceil(n_required / m)",
    Text("ゴムの本数", "Number of elements"),
    _section("III-4"),
    why=words.ROUNDED_UP,
    whole=True,
)
WORK_INSTALLED = Formula("W = n * w", Text("ゴム全体の仕事量", "Work of all the elements"), _section("III-3"), "kJ")
REACTION_REQUIRED = Formula(
    "R_req = n_required * P",
    Text("必要本数での反力", "Reaction of the number required"),
    _section("III-4"),
    "kN",
    why=words.THE_PAPERS_REACTION,
    key="R_required",
)
REACTION = Formula(
    "R = sqrt(2 * E * n * K)",
    Text("設置本数での反力", "Reaction of the elements installed"),
    OWN_METHOD,
    "kN",
    why=words.MORE_ARE_STIFFER,
)
REACTION_STIFFER = Formula(
    "R_upper = sqrt(2 * E * n * (1.1 * K))",
    Text("ばね定数が 10 % 大きい場合の反力", "Reaction at 10 % more stiffness"),
    OWN_METHOD,
    "kN",
    why=words.STIFFNESS_TOLERANCE,
)
COMPRESSION = Formula(
    "y = R / (n * K)", Text("設置本数での圧縮量", "Compression of the elements installed"), _section("III-3"), "m"
)
TRAVEL = Formula(
    "y_total = D_i + y",
    Text("内孔のつぶれを含む変位", "Travel, with the closing of the bore"),
    OWN_METHOD,
    "m",
    why=words.BORE_CLOSES_FIRST,
)
REACTION_OF_ONE_FENDER = Formula(
    "R_f = R / m",
    Text("防舷材 1 組の反力", "Reaction of one fender"),
    _section("III-4"),
    "kN",
    why=words.SHARED_EQUALLY,
    key="R_fender",
)


@dataclass(frozen=True)
class LoadedShip:
    """In one loading condition."""

    sheet: Sheet
    E: Value


@dataclass(frozen=True)
class Design:
    E: Value
    y_0: Value
    K: Value
    n_required: Value
    n: Value
    R: Value
    R_upper: Value
    y: Value


def require_a_wall(sheet: Sheet, elements: RubberElements) -> None:
    D_i, D_o = sheet["D_i"], sheet["D_o"]
    sheet.require(D_i < D_o, words.NO_WALL, elements.place_of("inner_diameter"), inner=D_i, outer=D_o)


def ship_energy(sheet: Sheet, condition: LoadingCondition, number: int) -> LoadedShip:
    if isinstance(condition.velocity, Drift):
        sheet.step(DRIFT_VELOCITY)
    E = sheet.step(SHIP_ENERGY, key="E", symbol=f"E_{number}", title=SHIP_ENERGY.title.of(sheet.subject))
    return LoadedShip(sheet, E)


def design_energy(sheet: Sheet, ships: Sequence[LoadedShip], rule: Value) -> Value:
    energies = {ship.E.symbol: ship.E for ship in ships}
    is_mean = rule.is_one_of("mean")
    if len(ships) == 1:
        expression = ships[0].E.symbol
    elif is_mean:
        expression = f"({' + '.join(energies)}) / {len(energies)}"
    else:
        expression = f"max({', '.join(energies)})"
    formula = Formula(f"E = {expression}", DESIGN_ENERGY, SHIP_ENERGY.source if is_mean else OWN_METHOD, "kJ")
    return sheet.under(rule).step(formula, bound=energies)


def size_elements(sheet: Sheet, elements: RubberElements, E: Value) -> Design:
    if elements.specimen:
        sheet.step(SCALED_STIFFNESS)
    y_0 = sheet.step(SAFE_COMPRESSION)
    sheet.step(ELEMENT_FORCE)
    sheet.step(ELEMENT_WORK)
    n_required = sheet.step(NUMBER_REQUIRED, E=E)
    if elements.count:
        n, W = sheet["n"], sheet.step(WORK_INSTALLED)
        sheet.check("energy", _ENERGY_CHECK, W, ">=", E, WORK_INSTALLED.source)
    else:
        n = sheet.step(NUMBER_INSTALLED)
        if reason := sheet.reason_against_passing(n):  # or the number would read as enough
            sheet.not_checked("energy", _ENERGY_CHECK, reason, WORK_INSTALLED.source, required=True)
    R_required = sheet.step(REACTION_REQUIRED)
    R = sheet.step(REACTION, E=E)
    sheet.governs(R, [R_required] if R_required.si < R.si else [])
    R_upper = sheet.step(REACTION_STIFFER, E=E)
    if sheet.assume(sheet["m"] > 1):
        sheet.step(REACTION_OF_ONE_FENDER)
    y = sheet.step(COMPRESSION)
    sheet.step(TRAVEL)
    sheet.note_on_source(words.LIMITS_OF_THE_METHOD, "rubber_method")
    return Design(E, y_0, sheet["K"], n_required, n, R, R_upper, y)


def worst_condition(ships: Sequence[LoadedShip], rule: Value) -> LoadedShip:
    ship, grounds = greatest(ships, lambda each: each.E)
    ship.sheet.assume(grounds)  # another would have these values under its own ids
    return LoadedShip(ship.sheet.under(rule, grounds), ship.E)


def warn_of_designing_for_the_mean(worst: LoadedShip, design: Design) -> Text:
    """What the elements, sized for the mean, meet in the condition of most energy. Gives it for the conclusion."""
    sheet = worst.sheet

    def step(formula: Formula, **operands: Value) -> Value:
        key, title = formula.key or formula.symbol, formula.title.of(sheet.subject)
        return sheet.step(formula, key=key, symbol=f"{formula.symbol}_w", title=title, bound=operands)

    R = step(REACTION, E=worst.E, n=design.n)
    y = step(COMPRESSION, R=R, n=design.n)
    step(TRAVEL, y=y)
    n = step(NUMBER_INSTALLED, n_required=step(NUMBER_REQUIRED, E=worst.E))
    sheet.warn("E", words.DESIGNED_FOR_THE_MEAN, mean=design.E, E=worst.E, y=y, y_0=design.y_0, R=R, n=n)
    if worst.E <= design.E:
        return BLANK
    sentence = words.WORST_EXCEEDS if y > design.y_0 else words.WORST_HOLDS
    return sentence.format(case=sheet.subject, E=worst.E, y=y, y_0=design.y_0, R=R, n=n)
