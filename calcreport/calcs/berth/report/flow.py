"""The steps of a berth's verification, read from what was calculated."""

from collections.abc import Iterator, Sequence

from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet

_LONGEST_LINE = 11  # characters
# A box of the figure holds the checks of one group that were made.
_GROUPS = (
    {"energy": Text("吸収エネルギー", "energy")},
    {"reaction": Text("反力", "reaction"), "hull_pressure": Text("面圧", "hull pressure")},
    {"shear": Text("せん断力", "shear"), "hull_clearance": Text("船体の離隔", "clearance")},
    {"block_reaction": Text("反力の合計", "block load"), "setback": Text("後退量", "set-back")},
    {"contact": Text("取付け高", "level"), "risk": Text("超過確率", "risk")},
    {"moored_deflection": Text("係留時変形量", "moored deflection"), "steady_load": Text("定常荷重", "load")},
)


def steps_taken(sheet: Sheet, berth: Berth, ships: Sequence[DesignShip]) -> Iterator[Text]:
    yield Text("設計条件と\n対象船舶の設定", "Conditions and\ndesign ships")
    yield Text("接岸速度の設定", "Berthing velocity")
    yield Text("接岸エネルギーの算定", "Berthing energy")
    if not berth.fender:
        return
    yield Text("防舷材の性能の補正\n（{pattern}）", "Fender's performance\n({pattern})").format(
        pattern=sheet["pattern"].wording
    )
    if berth.fender.catalogue and not all(ship.is_simplified for ship in ships):
        yield Text("型式の選定", "Selection of a model")
    if any(ship.sheet.get("E_total") for ship in ships):
        yield Text("係留施設の\n吸収エネルギーの算定", "Energy stored\nin the structure")
    scopes = [sheet.scope, *(ship.sheet.scope for ship in ships)]
    for group in _GROUPS:
        if "moored_deflection" in group and berth.mooring and berth.mooring.lines:
            yield Text("係留時の釣合いと\n係留索の照査", "Moored ship\nand its lines")
        if made := [name for key, name in group.items() if any(_is_made(sheet, f"{each}.{key}") for each in scopes)]:
            yield _checks_of(made)


def _checks_of(names: Sequence[Text]) -> Text:
    """Japanese that needs two lines is broken between the names, so that no line starts with a particle."""
    japanese = "・".join(each.ja for each in names) + "の照査"
    if len(japanese) > _LONGEST_LINE:
        japanese = japanese.replace("・", "・\n")
    return Text(japanese, "Check:\n" + ", ".join(each.en for each in names))


def _is_made(sheet: Sheet, check_id: str) -> bool:
    check = sheet.ledger.checks.get(check_id)
    return check is not None and check.passed is not None
