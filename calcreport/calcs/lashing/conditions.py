"""The decks, the cargoes and their lashings, side by side; and what holds for a lashing wherever it is used."""

from collections.abc import Collection, Iterable, Sequence
from itertools import groupby

from calcreport.calcs.lashing import words
from calcreport.calcs.lashing.cargo import LashedCargo
from calcreport.calcs.lashing.case import CargoCase
from calcreport.calcs.lashing.decks import Stowage
from calcreport.calcs.lashing.weather import Level
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Working
from calcreport.trace.values import Value

_LASHINGS = {
    1: Text("固縛装置の条件", "Conditions of the lashings"),
    2: Text("追加の固縛を併用する固縛装置の条件", "Conditions of the side and added lashings"),
}
_LENGTH_AND_LOAD = Text("固縛装置の長さと許容荷重", "Length and allowable load of the lashings")


def of_decks(sheet: Sheet, stowages: Iterable[Stowage]) -> None:
    columns = [(each.sheet.subject, (each.H_d, each.x_1, each.x_2, each.y_1, each.y_2)) for each in stowages]
    tabulate(sheet, Text("甲板の条件", "Conditions of the decks"), columns)


def of_cargoes(sheet: Sheet, cases: Collection[CargoCase]) -> None:
    columns = [(case.sheet.subject, case.cargo.conditions) for case in cases]
    tabulate(sheet, Text("貨物の条件", "Conditions of the cargoes"), columns)
    for count, caption in _LASHINGS.items():  # the guideline has other symbols for two groups
        lashings = [
            (case.sheet.subject, [each for group in case.cargo.groups.values() for each in group.conditions])
            for case in cases
            if case.cargo.arrangement.groups == count
        ]
        tabulate(sheet, caption, lashings)


def of_weather(sheet: Sheet, levels: Iterable[Level]) -> None:
    columns = [(each.sheet.subject, (each.H_w, each.theta_r, each.theta_p)) for each in levels]
    tabulate(sheet, Text("海象区分", "Levels of weather"), columns)


def tabulate(sheet: Sheet, caption: Text, columns: Sequence[tuple[Text, Sequence[Value | None]]]) -> None:
    if columns:
        sheet.side_by_side(caption, [(name, [each for each in values if each]) for name, values in columns])


def lengths_and_loads(sheet: Sheet, cases: Collection[CargoCase], worked: Collection[LashedCargo]) -> None:
    """Works those of the `worked` cargoes, each distinct sum once, and tabulates them all."""
    sheet.heading(_LENGTH_AND_LOAD)
    rows, steps = [], dict[tuple[str | float, ...], tuple[Text, Working]]()
    shown = [case for case in cases if case.cargo.is_misfitted or any(case.cargo is each for each in worked)]
    for case in cases:
        for number, group in case.cargo.groups.items():
            p, T_a = case.sheet[f"p_{number}"], case.T_a[number]
            rows.append((case.cargo.arrangement.titled(case.sheet.subject, number), p, T_a))
            if case in shown:
                spans = group.p_x.number, group.p_y.number, group.p_z.number
                loads = group.BL.number, group.BL_p.number if group.BL_p else 0, T_a.number
                for operands, value in ((spans, p), (loads, T_a)):
                    step = next(each for each in case.preparation if each.id == value.id)
                    steps.setdefault((value.unit, *operands), (case.sheet.subject, step))
    if len(steps) < 2 * len(rows):
        columns = Text("貨物", "Cargo"), Text("長さ $p$", "Length $p$"), Text("許容荷重 $T_a$", "Allowable load $T_a$")
        sheet.table(
            _LENGTH_AND_LOAD, columns, rows, words.LASHINGS_ALIKE if len(shown) < len(cases) else words.EACH_SUM_ONCE
        )
    for name, of_one in groupby(steps.values(), lambda each: each[0]):
        if len(cases) > 1:
            sheet.heading(name, 3)
        sheet.include([step for _, step in of_one])
