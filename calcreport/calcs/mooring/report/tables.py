"""The tables of the lines, and of the balance of forces."""

from collections.abc import Sequence

from calcreport.calcs.mooring.clauses.equilibrium import Balance
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.text import calculation as words
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.maths.numbers import fixed
from calcreport.trace.values import Value

_LINE = Text("係留索", "Line")


def lines(sheet: Sheet, groups: Sequence[LineGroup]) -> None:
    def table(caption: Text, values: Sequence[Sequence[Value]], remark: Text) -> None:
        columns = _LINE, *(Text.symbol(each.symbol) for each in values[0])
        names = (words.NUMBERED.format(number=number, line=each.name) for number, each in enumerate(groups, 1))
        sheet.table(caption, columns, zip(names, *zip(*values, strict=True), strict=True), remark)

    ends = [(*each.on_ship, *each.on_quay, each.L_0) for each in groups]
    table(Text("係留索の取付位置", "Ends of the lines"), ends, words.ENDS)
    particulars = [(each.n, each.EA, each.T_0, each.T_B, each.T_a) for each in groups]
    table(Text("係留索の諸元", "Particulars of the lines"), particulars, words.PARTICULARS)


def balances(sheet: Sheet, rig: Rig, lower: Balance, upper: Balance, direction: Text, is_first: bool) -> None:
    """`direction` says which it is, where all are tried. With no fender in contact, the two curves give one result."""
    curves = [(words.ON_THE_LOWER, lower), (words.ON_THE_UPPER, upper)]
    if not (touches := any(each.c.number for balance in (lower, upper) for each in balance.fenders)):
        curves = [(words.ON_EITHER, lower)]
    risen = words.RISEN.format(rise=rig.rise.equation) if rig.rise else BLANK
    sheet.table(
        Text("釣合いの位置", "Position at equilibrium").of(sheet.subject),
        (
            Text("防舷材の性能", "Fender's curve"),
            *(words.WITH_SYMBOL.format(title=each.title, symbol=Text.symbol(each.symbol)) for each in lower.position),
        ),
        [(name, *each.position) for name, each in curves],
        direction + (BLANK if touches else words.CLEAR_AT_REST) + risen,
    )
    if touches:
        _fenders(sheet, rig, curves)
    for name, each in curves:
        _balance(sheet, rig, name, each, words.SUMS_CLOSE if is_first and each is lower else BLANK)


def _fenders(sheet: Sheet, rig: Rig, curves: Sequence[tuple[Text, Balance]]) -> None:
    rows: list[list[Entry]] = [[words.FENDER_NUMBER.format(number=at), x] for at, x in enumerate(rig.fenders_at, 1)]
    for _, balance in curves:
        for row, fender in zip(rows, balance.fenders, strict=True):
            row += fender.c, fender.delta, fender.R
    headings = [Text.symbol(symbol).of(name) for name, _ in curves for symbol in ("c", "delta", "R")]
    caption = Text("防舷材の変形量と反力", "Deflection and reaction of the fenders").of(sheet.subject)
    sheet.table(caption, (Text("防舷材", "Fender"), Text.symbol("x"), *headings), rows)


def _balance(sheet: Sheet, rig: Rig, curve: Text, balance: Balance, remark: Text) -> None:
    def tenths(*values: Value | None) -> list[Entry]:
        return [each and shown_as(each, fixed(each.number, 1)) for each in values]

    none = (None,) * 4
    rows: list[tuple[Entry, ...]] = [(name, *none, *tenths(*forces)) for name, forces in balance.loads]
    rows += [
        (group.name, each.l_x, each.l_y, each.L, each.T, *tenths(*each.forces))
        for group, each in zip(rig.groups, balance.lines, strict=True)
    ]
    rows += [
        (words.FENDER_NUMBER.format(number=number), *none, *tenths(None, each.R, each.M))
        for number, each in enumerate(balance.fenders, 1)
        if each.c.number
    ]
    rows.append((Text("合計", "Sum"), *none, *tenths(*balance.sums)))
    columns = Text("項目", "Item"), *map(Text.symbol, ("l_x", "l_y", "L", "T", "F_x", "F_y", "M"))
    caption = words.BALANCE.format(case=sheet.subject, curve=curve)
    sheet.table(caption, columns, rows, remark)
