"""The flow chart of a berth's verification. It shows only the steps that were taken."""

from collections.abc import Iterator, Sequence

from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.flow import draw_flow
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Table

_LONGEST_LINE = 11  # characters
_VERIFICATION = Text("照査の手順", "Flow of the verification")
_SHOWN_AS_ANOTHER = {"selection", "contact_pressure", "moored_setback"}  # another box of the chart stands for each
# The checks of a group share one box, under these short names. Any other check gets its own box, under its title.
_GROUPS = (
    {"energy": Text("吸収エネルギー", "energy")},
    {"reaction": Text("反力", "reaction"), "hull_pressure": Text("面圧", "hull pressure")},
    {"shear": Text("せん断力", "shear"), "hull_clearance": Text("船体の離隔", "clearance")},
    {"block_reaction": Text("反力の合計", "block load"), "setback": Text("後退量", "set-back")},
    {"contact": Text("取付け高", "level"), "risk": Text("超過確率", "risk")},
    {"moored_deflection": Text("係留時変形量", "moored deflection"), "steady_load": Text("定常荷重", "load")},
)


def draw_berth_flow(sheet: Sheet, berth: Berth, ships: Sequence[DesignShip]) -> None:
    """Draw the flow chart of the steps that were taken. All the berth's checks must be recorded already."""
    caption = _VERIFICATION if berth.fender else Text("算定の手順", "Flow of the calculation")
    draw_flow(sheet, list(_list_steps(sheet, berth, ships)), caption)


def _list_steps(sheet: Sheet, berth: Berth, ships: Sequence[DesignShip]) -> Iterator[Text]:
    yield Text("設計条件と\n対象船舶の設定", "Conditions and\ndesign ships")
    yield Text("接岸速度の設定", "Berthing velocity")
    yield Text("接岸エネルギーの算定", "Berthing energy")
    if sheet.get("n_fenders"):
        yield Text("防舷材の配置と基数", "Layout and number\nof fenders")
    if not berth.fender:
        return
    yield Text("防舷材の性能の補正\n（{pattern}）", "Fender's performance\n({pattern})").format(
        pattern=sheet["pattern"].wording
    )
    if berth.fender.catalogue and not all(ship.is_simplified for ship in ships):
        yield Text("型式の選定", "Selection of a model")
    if any(ship.sheet.get("E_total") for ship in ships):
        yield Text("係留施設の\n吸収エネルギーの算定", "Energy stored\nin the structure")
    scopes = {sheet.scope, *(ship.sheet.scope for ship in ships)}
    made = {}
    for check in sheet.ledger.checks.values():
        scope, _, key = check.id.rpartition(".")
        if check.passed is not None and scope in scopes and key not in _SHOWN_AS_ANOTHER:
            made[key] = check.title
    for group in _GROUPS:
        if "moored_deflection" in group and berth.mooring and berth.mooring.lines:
            yield Text("係留時の釣合いと\n係留索の照査", "Moored ship\nand its lines")
        if names := [name for key, name in group.items() if made.pop(key, None)]:
            yield _label_box(names)
    yield from (_label_box([title]) for title in made.values())
    if any(isinstance(each, Table) and each.opens_summary for each in sheet.conclusion):
        yield Text("防舷材の仕様の決定", "Specification")


def _label_box(names: Sequence[Text]) -> Text:
    """Return the label of a box of checks. Japanese is broken between names, so no line starts with a particle."""
    japanese = "・".join(each.ja for each in names) + "の照査"
    if len(japanese) > _LONGEST_LINE:
        japanese = japanese.replace("・", "・\n")
    return Text(japanese, "Check:\n" + ", ".join(each.en for each in names))
