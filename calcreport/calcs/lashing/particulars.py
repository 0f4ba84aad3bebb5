"""What opens the chapter: which ship it is, and how it is verified."""

from calcreport.calcs.flow import draw_flow
from calcreport.calcs.lashing import guard_words, words
from calcreport.calcs.lashing.model import PARTICULARS, Lashing
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

# GT / (L_pp B²), in metres. Japanese tonnage leaves out much of a vehicle deck: about 0.1, against 0.3 elsewhere.
_TONNAGE_OF_HULL = 0.02, 0.6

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
    def described(key: str) -> Value | None:
        text, place = getattr(ship, key), ship.place_of(key)
        return sheet.word(key, PARTICULARS[key].title, text.ja, text, Input(place, text.ja)) if text and place else None

    name, route, loading = map(described, PARTICULARS)
    if name or ship.gt or route or loading:
        sheet.conditions(Text("船舶の要目", "Particulars of the ship"), (name, ship.gt, route, loading))
    sheet.say(words.SCOPE)
    draw_flow(sheet, (*_FLOW, _BY_ZONE) if ship.decks else _FLOW)


def warn_of_tonnage(sheet: Sheet) -> None:
    GT, L_pp, B = map(sheet.get, ("GT", "L_pp", "B"))
    low, high = _TONNAGE_OF_HULL
    if GT and L_pp and B and not low <= GT.number / (L_pp.number * B.number**2) <= high:
        sheet.warn("GT_proportion", guard_words.UNLIKE_THE_HULL, GT=GT, L_pp=L_pp.equation, B=B.equation)
