"""The opening of the chapter: the ship's particulars, the tables of conditions, and the allowable loads."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby

from calcreport.calcs.flow import draw_flow
from calcreport.calcs.lashing.clauses.cargo import LashedCargo
from calcreport.calcs.lashing.clauses.case import CargoCase
from calcreport.calcs.lashing.clauses.decks import StowageArea
from calcreport.calcs.lashing.clauses.weather import RecordedLevel
from calcreport.calcs.lashing.inputs import PARTICULARS, Lashing
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Working
from calcreport.trace.values import Value

_LASHINGS = {
    1: Text("固縛装置の条件", "Conditions of the lashings"),
    2: Text("追加の固縛を併用する固縛装置の条件", "Conditions of the side and added lashings"),
}
_LENGTH_AND_LOAD = Text("固縛装置の長さと許容荷重", "Length and allowable load of the lashings")


_FLOW = (
    Text("評価条件の設定", "Conditions"),
    Text("動揺周期と回転中心", "Periods and\ncentre of rotation"),
    Text("固縛装置の許容荷重", "Allowable load\nof a lashing"),
    Text("貨物に作用する外力", "Forces on the cargo"),
    Text("転倒・並行移動に\n対する張力", "Tension against\ntipping and sliding"),
    Text("張力と許容荷重の照査", "Check against\nthe allowable load"),
    Text("必要な本数・破断荷重\nと上限質量", "Lashings needed,\nand greatest mass"),
)
_BY_ZONE = Text("区画ごとの積載基準", "Rules for each zone")


def open_chapter(sheet: Sheet, ship: Lashing) -> None:
    """Print the ship's particulars, the scope of the evaluation and its flow chart."""

    def described(key: str) -> Value | None:
        stated, place = getattr(ship, key), ship.place_of(key)
        title = PARTICULARS[key].title
        return sheet.word(key, title, stated.ja, stated, Input(place, stated.ja)) if stated and place else None

    name, route, loading = map(described, PARTICULARS)
    if name or ship.gt or route or loading:
        sheet.conditions(Text("船舶の要目", "Particulars of the ship"), (name, ship.gt, route, loading))
    sheet.say(text.SCOPE)
    draw_flow(sheet, (*_FLOW, _BY_ZONE) if ship.decks else _FLOW)


def tabulate_decks(sheet: Sheet, given: Lashing, stowages: Mapping[str, StowageArea]) -> None:
    """Print the decks side by side, and list the cargoes that each carries."""
    columns = [(each.sheet.subject, (each.H_d, each.x_1, each.x_2, each.y_1, each.y_2)) for each in stowages.values()]
    tabulate(sheet, Text("甲板の条件", "Conditions of the decks"), columns)
    if stowages:
        sheet.say(text.STOWAGE_MEASURED)
    carrying: dict[tuple[str, ...], list[Text]] = {}
    for key, stowage in stowages.items():
        carrying.setdefault(tuple(given.decks[key].cargo or given.cargo), []).append(stowage.sheet.subject)
    for carried, names in carrying.items():
        listed = Text.listed(given.cargo[each].name_or(each) for each in carried)
        sheet.item(text.CARRIES, deck=Text.listed(names), cargoes=listed)


def tabulate_cargoes(sheet: Sheet, cases: Collection[CargoCase]) -> None:
    """Print the cargoes side by side, and then their lashings."""
    columns = [(case.sheet.subject, case.cargo.conditions) for case in cases]
    tabulate(sheet, Text("貨物の条件", "Conditions of the cargoes"), columns)
    for count, caption in _LASHINGS.items():  # the guideline has other symbols for two groups
        lashings = [
            (case.sheet.subject, [each for group in case.cargo.groups.values() for each in group.conditions])
            for case in cases
            if case.cargo.arrangement.group_count == count
        ]
        tabulate(sheet, caption, lashings)


def tabulate_weather(sheet: Sheet, levels: Iterable[RecordedLevel]) -> None:
    """Print the levels of weather side by side."""
    columns = [(each.sheet.subject, (each.H_w, each.theta_r, each.theta_p)) for each in levels]
    tabulate(sheet, Text("海象区分", "Levels of weather"), columns)


def tabulate(sheet: Sheet, caption: Text, columns: Sequence[tuple[Text, Sequence[Value | None]]]) -> None:
    """Print a table of conditions with one column for each named subject, unless there are no subjects."""
    if columns:
        sheet.side_by_side(caption, [(name, [each for each in values if each]) for name, values in columns])


def print_lengths_and_loads(sheet: Sheet, cases: Collection[CargoCase], worked: Collection[LashedCargo]) -> None:
    """Print the working of the lashings' lengths and allowable loads, with each distinct calculation once.

    Only the `worked` cargoes and those with a wrong fitting are shown. If any step is left out, a table lists all.
    """
    sheet.heading(_LENGTH_AND_LOAD)
    rows, steps = [], dict[tuple[str | float, ...], tuple[Text, Working]]()
    shown = [case for case in cases if case.cargo.has_wrong_fitting or any(case.cargo is each for each in worked)]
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
            _LENGTH_AND_LOAD, columns, rows, text.LASHINGS_ALIKE if len(shown) < len(cases) else text.EACH_SUM_ONCE
        )
    for name, of_one in groupby(steps.values(), lambda each: each[0]):
        if len(cases) > 1:
            sheet.heading(name, 3)
        sheet.include([step for _, step in of_one])
