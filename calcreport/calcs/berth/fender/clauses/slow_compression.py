"""The fender's lower curve under a moored ship, whose steady load compresses it far more slowly than a berthing."""

from calcreport.calcs.berth.fender.clauses.factors import VELOCITY, FactorTables
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed
from calcreport.trace.values import Check, Value

_LIKELY_SLOW_FACTOR = 0.8  # our own figure, for a fender that is rated at a berthing speed

_TITLE = Text("係留時の下限性能の倍率", "Scale of the lower curve when moored")
BY_THE_SLOWEST_ROW = Formula("f_low = f_min * min(C_vR_slow, 1) / C_vE", _TITLE, OWN_METHOD)
AS_RATED = Formula(
    "f_low = f_min / max(C_vE, 1)",
    _TITLE,
    OWN_METHOD,
    why=Text(
        "係留時の圧縮は遅いため、接岸速度による割増しは除く。"
        "速度係数の表がないため、緩速で圧縮してもこれより性能は下がらない（規格値は緩速圧縮での値である）と仮定する。",
        "A moored ship compresses the fender slowly, so any gain from the berthing speed is taken out. With no table "
        "of velocity factors, it is assumed that slow compression lowers the curve no further, as when the maker "
        "rates the fender at a slow speed.",
    ),
)

_SLOWEST_ROW = Text(
    "係留時の圧縮は遅いため、接岸時の速度係数に代えて、表の最も遅い行（{row}）の反力の係数を用いる。"
    "規格値を超える割増しはしない。",
    "A moored ship compresses the fender slowly. The berthing's velocity factor is therefore replaced by the factor on "
    "the reaction in the table's slowest row ({row}). No gain over the rated value is taken.",
)
_SLOW_FACTOR_UNKNOWN = Text(
    "速度係数が数値一つであるため、緩速圧縮でも反力は下がらないと仮定している。"
    "規格値が接岸速度での値であれば反力は下がり、{share} 倍を下回ると定常荷重の照査を満足しない。"
    "規格値の試験速度を確認し、緩速の行を含む速度係数の表を与えること。",
    "The velocity factor is a single number, so the reaction is assumed not to fall in slow compression. It does fall "
    "if the fender is rated at a berthing speed, and below {share} of the value used the steady load fails. Confirm "
    "the speed of the maker's test, and give a table of velocity factors with a slow row.",
)


def slow_lower_scale(sheet: Sheet, tables: FactorTables, f_min: Value, C_vE: Value, why: Text = BLANK) -> Value:
    """Calculate the scale of the lower curve in slow compression, from one ship's scale and factor in berthing.

    The reaction's column is read, because a steady load is held by the reaction. The result is then the same
    whichever speed of the table the maker rates at.
    """
    if not (table := tables.get(VELOCITY)):
        return sheet.step(AS_RATED, why=why + AS_RATED.why, f_min=f_min, C_vE=C_vE)
    is_by_time = table.reaction[0][0].unit == "s"
    row, factor = table.reaction[-1 if is_by_time else 0]  # the rows rise
    why += _SLOWEST_ROW.format(row=row)
    return sheet.step(BY_THE_SLOWEST_ROW, why=why, f_min=f_min, C_vE=C_vE, C_vR_slow=factor)


def warn_of_unknown_slow_factor(sheet: Sheet, tables: FactorTables, steady: Check) -> None:
    """Warn where the steady load passes only if slow compression takes little from the fender's reaction."""
    if VELOCITY not in tables and steady.passed and (ratio := steady.ratio or 0) > _LIKELY_SLOW_FACTOR:
        sheet.warn("f_low", _SLOW_FACTOR_UNKNOWN, share=fixed(ratio, 2))
