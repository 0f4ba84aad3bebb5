"""Horizontal fenders in several rows: the level of each row, and how many the hull covers or meets."""

from collections.abc import Sequence
from itertools import pairwise

from calcreport.calcs.berth.fender.clauses.shape import list_rows
from calcreport.calcs.berth.fender.text import shape as text
from calcreport.common.sources import GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_ROUNDING = 1e-9  # m

_TOP = Text("{row} 段目の受衝面の上端の高さ", "Level of the top of row {row}")
_BOTTOM = Text("{row} 段目の受衝面の下端の高さ", "Level of the bottom of row {row}")
NEXT_ROW = Formula("z = z_above - s_r", Text("下の段の高さ", "Level in the next row"), GEOMETRY, "m")
COVERED = Text("船体が受衝面の全高に接する段数", "Rows that the hull wholly covers")
FEWEST_COVERED = Formula("n_r = min(n_1, n_2, n_3, n_4, n_5)", COVERED, OWN_METHOD, key="rows_covered", whole=True)
_BETWEEN = Variable(
    "n_5",
    Text("中間の潮位と喫水で全高に接する最少の段数", "Fewest rows covered at any tide and draught in between"),
    key="rows_covered_between",
    whole=True,
)
_MET = Variable("n_m", Text("船体が接する段数", "Rows that the hull meets"), key="rows_met", whole=True)


def has_several_rows(sheet: Sheet) -> bool:
    """Return whether the fenders lie in two or more rows. Only then is a spacing of rows accepted."""
    return bool(sheet.get("s_r"))


def record_lower_rows(sheet: Sheet) -> None:
    """Record and print the levels of the rows below the highest, if there are any. Refuse rows that overlap."""
    if not (s_r := sheet.get("s_r")):
        return
    n_rows, h_p, top, bottom = (sheet[key] for key in ("n_rows", "h_p", "z_t", "z_b"))
    sheet.require(s_r >= h_p, text.ROWS_OVERLAP, s_r.place, s_r=s_r, h_p=h_p)
    row = 2
    while sheet.assume(n_rows >= row):
        own = sheet.under(n_rows >= row)
        top = own.step(NEXT_ROW, symbol=f"z_t{row}", title=_TOP.format(row=row), z_above=top)
        bottom = own.step(NEXT_ROW, symbol=f"z_b{row}", title=_BOTTOM.format(row=row), z_above=bottom)
        row += 1


def record_best_overlap(state: Sheet, overlap: Variable, z_k: Value, z_d: Value) -> Value:
    """Record and return the overlap of the hull, between its keel and deck, with the row that it covers most."""
    return state.solve(overlap, _find_best_overlap, text.GREATEST_OVERLAP, GEOMETRY, z_k, z_d, *_list_levels(state))


def record_row_counts(ship: Sheet, hulls: Sequence[tuple[Value, Value]]) -> list[Value]:
    """Record the rows that the hull covers and meets. `hulls` are its keel and deck, lowest state first.

    Return the number covered in each state, which is not printed. The fewest, and the number met, are printed.
    """
    levels, covered = _list_levels(ship), []
    for number, hull in enumerate(hulls, 1):
        variable = Variable(f"n_{number}", COVERED, key=f"rows_covered_{number}", whole=True)
        covered.append(ship.unprinted().solve(variable, _count_covered, text.COUNT_COVERED, GEOMETRY, *hull, *levels))
    lowest, highest = hulls[0], hulls[-1]
    between = ship.solve(_BETWEEN, _count_fewest_between, text.COUNT_BETWEEN, OWN_METHOD, *lowest, highest[0], *levels)
    ship.step(FEWEST_COVERED, bound={each.symbol: each for each in (*covered, between)})
    ship.solve(_MET, _count_met, text.COUNT_MET, OWN_METHOD, lowest[0], highest[1], *levels)
    return covered


def _list_levels(sheet: Sheet) -> list[Value]:
    """Return the top and then the bottom of each row, in one list."""
    return [level for row in list_rows(sheet) for level in row]


def _list_overlaps(keel: float, deck: float, levels: Sequence[Value]) -> list[float]:
    """Return the hull's overlap with each row, in m. It is negative for a row that the hull misses."""
    return [min(top.si, deck) - max(bottom.si, keel) for top, bottom in zip(levels[::2], levels[1::2], strict=True)]


def _find_best_overlap(z_k: Value, z_d: Value, *levels: Value) -> float:
    """Return the greatest of the hull's overlaps with the rows, in m."""
    return max(_list_overlaps(z_k.si, z_d.si, levels))


def _count_within(keel: float, deck: float, levels: Sequence[Value]) -> int:
    """Return the number of rows that lie wholly between two levels, which are in m."""
    face = levels[0].si - levels[1].si
    return len([each for each in _list_overlaps(keel, deck, levels) if each > face - _ROUNDING])


def _count_covered(z_k: Value, z_d: Value, *levels: Value) -> int:
    """Return the number of rows that lie wholly between the keel and the deck."""
    return _count_within(z_k.si, z_d.si, levels)


def _count_fewest_between(lowest_keel: Value, lowest_deck: Value, highest_keel: Value, *levels: Value) -> int:
    """Return the fewest rows that the hull covers as it rises from its lowest level to its highest.

    The count changes only where the keel or the deck passes the edge of a row, so one level between each two such
    places is tried.
    """
    low, high, depth = lowest_keel.si, highest_keel.si, lowest_deck.si - lowest_keel.si
    passing = (keel for edge in levels for keel in (edge.si, edge.si - depth) if low < keel < high)
    keels = [(one + other) / 2 for one, other in pairwise(sorted((low, *passing, high)))]
    return min(_count_within(keel, keel + depth, levels) for keel in keels)


def _count_met(lowest_keel: Value, highest_deck: Value, *levels: Value) -> int:
    """Return how many rows the hull meets at some tide and draught, or 1 if it meets none."""
    return max(1, len([each for each in _list_overlaps(lowest_keel.si, highest_deck.si, levels) if each > _ROUNDING]))
