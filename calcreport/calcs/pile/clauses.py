"""The pile's deflections by equation (9.2.3) and table 9.2.1, the energy that it absorbs, and its two checks."""

from typing import NamedTuple

from calcreport.extension import OWN_METHOD, PORT_STANDARD, Formula, Quantity, Sheet, Text, Value

from . import text

TABLE_9_2_1 = PORT_STANDARD.table("9.2.1")

_CLAUSE = PORT_STANDARD.clause("9.2.4 (4)")
_ON_DEFLECTION = Text("繰返し載荷による変位の影響係数", "Repeated-loading factor on the deflection")
_ON_SLOPE = Text("繰返し載荷によるたわみ角の影響係数", "Repeated-loading factor on the slope")
_SEABED = "A_1 * y_0 + A_2 * i_0 * h"


def _equation_9_2_3(symbol: str, title: Text) -> Formula:
    """Return eq. (9.2.3), the deflection at the load, as a formula for this symbol."""
    return Formula(f"{symbol} = {_SEABED} + P * h**3 / (3 * EI)", title, PORT_STANDARD.equation("9.2.3"), "m")


FIRST_LOADING = Formula(
    "y_first = y_0 + i_0 * h + P * h**3 / (3 * EI)",
    Text("処女載荷時の載荷点変位", "Deflection at first loading"),
    PORT_STANDARD.equation("9.2.3").adapted,
    "m",
    why=text.WITHOUT_FACTORS,
)
GREATEST = _equation_9_2_3("y_max", Text("最大変位", "Greatest deflection"))
ABSORBING = _equation_9_2_3("y_energy", Text("吸収エネルギーの算定に用いる変位", "Deflection that absorbs energy"))
RESIDUAL = _equation_9_2_3("y_residual", Text("残留変位", "Residual deflection"))
PERMANENT_SET = Formula(
    f"y_set = {_SEABED}", Text("弾性たわみを除いた残留変位", "Permanent set"), OWN_METHOD, "m", why=text.SPRINGS_BACK
)
ENERGY = Formula(
    "E_pile = 1 / 2 * P * y_energy", Text("杭の変形による吸収エネルギー", "Energy absorbed by the pile"), _CLAUSE, "kJ"
)


class FactorRow(NamedTuple):
    """One row of table 9.2.1: a deflection's formula, and the two factors that it takes."""

    formula: Formula
    A_1: Value
    A_2: Value


class FactorRows(NamedTuple):
    """The three rows of table 9.2.1."""

    greatest: FactorRow
    absorbing: FactorRow
    residual: FactorRow


class Deflections(NamedTuple):
    """The deflections at the height of the load: at first loading, and after repeated loading."""

    y_first: Value
    y_max: Value
    y_energy: Value
    y_residual: Value
    y_set: Value


def record_factors(sheet: Sheet) -> FactorRows:
    """Record the factors of table 9.2.1 without printing them, and return its rows."""

    def row(formula: Formula, A_1: str, A_2: str) -> FactorRow:
        part = sheet.part(f"for_{formula.symbol}")
        return FactorRow(
            formula,
            part.given(Quantity("A_1", _ON_DEFLECTION).constant(A_1, TABLE_9_2_1)),
            part.given(Quantity("A_2", _ON_SLOPE).constant(A_2, TABLE_9_2_1)),
        )

    return FactorRows(row(GREATEST, "1.4", "1.2"), row(ABSORBING, "0.4", "0.6"), row(RESIDUAL, "0.8", "0.5"))


def calculate_deflections(sheet: Sheet, table: FactorRows) -> Deflections:
    """Calculate, print and return five deflections of the pile. Its inputs must already be on the sheet.

    They are the deflection at first loading, the greatest, the energy-absorbing and the residual deflection under
    repeated loading, and the permanent set. A note on the source is recorded too: its residual deflection includes an
    elastic part.
    """
    y_first = sheet.step(FIRST_LOADING)
    y_max, y_energy, y_residual = (sheet.step(row.formula, A_1=row.A_1, A_2=row.A_2) for row in table)
    y_set = sheet.step(PERMANENT_SET, A_1=table.residual.A_1, A_2=table.residual.A_2)
    sheet.note_on_source(text.RESIDUAL_INCLUDES_ELASTIC, "pile_residual")
    return Deflections(y_first, y_max, y_energy, y_residual, y_set)


def check_energy(sheet: Sheet, y_energy: Value, E_f: Value | None) -> Value:
    """Calculate and return the energy that the pile absorbs, and check it against any berthing energy.

    If `E_f` is None but an allowable load is given, the energy is recorded as not checked.
    """
    E_pile, title = sheet.step(ENERGY, y_energy=y_energy), Text("吸収エネルギー", "Energy absorption")
    if E_f:
        sheet.check("energy", title, E_pile, ">=", E_f, _CLAUSE)
    elif sheet.get("P_a"):  # or the check of the load alone would read as "every check is satisfied"
        sheet.not_checked("energy", title, text.NO_BERTHING_ENERGY, _CLAUSE, required=False)
    return E_pile


def check_load(sheet: Sheet, P: Value, P_a: Value | None) -> None:
    """Check that the pile stays elastic under the load. If `P_a` is None, record that as not checked, and warn.

    The energy grows with the load, so without a limit on the load any energy would pass.
    """
    title = Text("杭に作用する水平力", "Load on the pile")
    if P_a:
        sheet.check("load", title, P, "<=", P_a, _CLAUSE)
    else:
        sheet.not_checked("load", title, text.NO_ALLOWABLE_LOAD, _CLAUSE, required=False)
        sheet.warn("P", text.LOAD_IS_UNLIMITED, P=P.equation)
