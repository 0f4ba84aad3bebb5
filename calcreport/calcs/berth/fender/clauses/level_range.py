"""The range of levels at which a fender's face gives every ship the contact that it needs. It is plain geometry."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.contact import is_mounted
from calcreport.calcs.berth.fender.clauses.rows import has_several_rows
from calcreport.calcs.berth.fender.clauses.shape import list_rows
from calcreport.calcs.berth.fender.clauses.verification import ENERGY_PATTERN_A, ENERGY_PATTERN_B
from calcreport.calcs.berth.fender.text import selection as text
from calcreport.common.sources import GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_WHOLE = Text("防舷材 1 基の全長の吸収エネルギー", "Energy absorbed by one whole fender")
_NEEDED = Text("必要な接触高さ", "Height of contact needed")
_LOWEST, _HIGHEST = Text("上端の下限", "Lowest top"), Text("上端の上限", "Highest top")

UPRIGHT_NEED = Formula("h = L_f * E_f / E_whole", _NEEDED, OWN_METHOD, "m")
ONE_ROW_NEED = Formula("h = h_p * ceil(E_f / E_whole)", _NEEDED, OWN_METHOD, "m")
ROWS_NEED = Formula("h = h_p + (ceil(E_f / E_whole) - 1) * s_r", _NEEDED, OWN_METHOD, "m")
PRESSURE_NEED = Formula("h = h_p * p_hull / p_a", _NEEDED, OWN_METHOD, "m")
HALF_NEED = Formula("h = h_p / 2", _NEEDED, OWN_METHOD, "m")
SPAN = Formula(
    "h_all = z_t - z_last", Text("受衝面の上端から下端までの高さ", "Height over all the rows"), GEOMETRY, "m"
)
WITHIN_SPAN = Formula("h_req = min(h, h_all)", _NEEDED, GEOMETRY, "m")
LOWEST_TOP = Formula("z_lo = z_k + h_req", _LOWEST, GEOMETRY, "m")
HIGHEST_TOP = Formula("z_hi = z_d - h_req + h_all", _HIGHEST, GEOMETRY, "m")
HIGHEST_BOTTOM = Formula("z_bmax = z_t_max - h_all", Text("下端の上限", "Highest bottom"), GEOMETRY, "m", key="z_b_max")
_LOWEST_OF_ALL = Variable("z_tmin", _LOWEST, "m", key="z_t_min")
_HIGHEST_OF_ALL = Variable("z_tmax", _HIGHEST, "m", key="z_t_max")


@dataclass(frozen=True)
class ContactNeed:
    """The contact that one ship needs for one purpose, and the lowest and the highest top that give it.

    `is_enough` is false if the ship needs more than the whole face. The tops then give it the whole face.
    """

    ship: Text
    purpose: Text
    h_req: Value
    lowest: Value
    highest: Value
    span: Value
    is_enough: bool


def record_needs(berthings: Sequence[Berthing]) -> list[ContactNeed]:
    """Record, without printing, the contact that each ship needs. The ships must have been checked.

    Return no needs if a ship's depth is unknown, or if its side is so shallow that it could lie between two rows.
    """
    needs = []
    for berthing in berthings:
        sheet = berthing.sheet.unprinted()
        z_k, z_d = sheet.get("high_light.z_k"), sheet.get("low_laden.z_d")
        if not (z_k and z_d):
            return []
        span = sheet.step(SPAN, z_last=list_rows(sheet)[-1][1])
        for key, (formula, purpose) in _choose_formulas(berthing).items():
            own = sheet.part(key)
            h = own.step(formula, bound={"E_f": berthing.ship.E_f})
            h_req = own.step(WITHIN_SPAN)
            if sheet["depth"].si < h_req.si + (sheet["s_r"].si if has_several_rows(sheet) else 0):
                return []
            tops = own.step(LOWEST_TOP, z_k=z_k), own.step(HIGHEST_TOP, z_d=z_d)
            needs.append(ContactNeed(berthing.ship.name, purpose, h_req, *tops, span, bool(h <= span)))
    return needs


def _choose_formulas(berthing: Berthing) -> dict[str, tuple[Formula, Text]]:
    """Return the formulas for the contact that a ship needs, each with its purpose, by key.

    For a fender with no panel, the energy of its whole length is recorded, as the formula reads it.
    """
    sheet, found = berthing.sheet.unprinted(), {}
    if sheet.get("mounting"):
        pattern = berthing.shared.pattern
        energy = ENERGY_PATTERN_A if pattern.is_one_of("A") else ENERGY_PATTERN_B
        sheet.under(pattern).step(energy, symbol="E_whole", title=_WHOLE)
        lying = ROWS_NEED if has_several_rows(sheet) else ONE_ROW_NEED
        found["for_energy"] = UPRIGHT_NEED if is_mounted(sheet, "vertical") else lying, text.FOR_ENERGY
    if berthing.ship.p_a and berthing.fender.A_p:
        found["for_pressure"] = PRESSURE_NEED, text.FOR_PRESSURE
    return found or {"for_contact": (HALF_NEED, text.FOR_HALF)}


def find_top_range(needs: Sequence[ContactNeed]) -> tuple[float, float]:
    """Return the lowest and the highest top for all the needs, in m, each rounded to a centimetre on the safe side."""
    lowest, highest = max(each.lowest.si for each in needs), min(each.highest.si for each in needs)
    return math.ceil(round(100 * lowest, 7)) / 100, math.floor(round(100 * highest, 7)) / 100


def record_top_range(sheet: Sheet, needs: Sequence[ContactNeed], operands: Sequence[Operand]) -> tuple[Value, Value]:
    """Record and return the lowest and the highest top, without printing them. They rest on the `operands`."""
    (lowest, highest), unprinted = find_top_range(needs), sheet.unprinted()
    return (
        unprinted.solved(_LOWEST_OF_ALL, lowest, text.GREATEST_OF_SHIPS, GEOMETRY, *operands),
        unprinted.solved(_HIGHEST_OF_ALL, highest, text.LEAST_OF_SHIPS, GEOMETRY, *operands),
    )
