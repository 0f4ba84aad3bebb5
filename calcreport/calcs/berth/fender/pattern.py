"""Which influences on the fender's performance must be counted: figure 9.2.2 of the standard."""

from collections.abc import Sequence

from calcreport.calcs.berth.model import PATTERN, Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds

_HULL_LIMIT = 700  # kN/m²


def choose_pattern(sheet: Sheet, berth: Berth, ships: Sequence[Sheet]) -> str:
    limits = [limit for ship in ships if (limit := ship.get("p_a"))]
    weakest = min(limits, key=lambda limit: limit.number, default=None)
    asked = berth.pattern.word if berth.pattern else None
    word = "B"
    if asked == "C" or berth.mooring:
        word = "C"
        reason = Text(
            "係留船舶の動揺を考慮するため、各種の影響要因で補正した性能曲線を用いる。"
            "接岸時は係数パターンBと同じ式で照査する。",
            "The motion of a moored ship is considered, so the curves are corrected for every influence. "
            "Berthing is checked as in pattern B.",
        )
    elif berth.is_sensitive:
        reason = Text(
            "{structure}は防舷材反力の影響が大きい構造であるため、各種の影響要因を考慮する。",
            "A {structure} is sensitive to the fender's reaction, so every influence on its performance is counted.",
        )
    elif weakest and holds(weakest.number, "<", _HULL_LIMIT):
        reason = Text(
            "対象船舶の許容面圧 {limit} が 700 kN/m² 未満であるため、各種の影響要因を考慮する。",
            "A ship's allowable hull pressure, {limit}, is under 700 kN/m², "
            "so every influence on the fender is counted.",
        )
    elif asked == "B":
        reason = Text(
            "製造誤差のみの考慮で足りる条件であるが、設計者の指定により各種の影響要因を考慮する。",
            "The manufacturing tolerance alone would do, but the designer asks for every influence to be counted.",
        )
    else:
        word = "A"
        reason = Text(
            "{structure}は防舷材反力の影響が小さい構造であり、許容面圧を 700 kN/m² 未満に制限する船舶もないため、"
            "製造誤差のみを考慮する。",
            "A {structure} is insensitive to the fender's reaction, and no ship limits its hull pressure to under "
            "700 kN/m², so only the manufacturing tolerance is counted.",
        )
    reason = reason.format(structure=berth.structure.wording.lowered(), limit=weakest)
    if asked and asked < word:
        message = Text("係数パターン{asked}は使えません。{reason}", "Pattern {asked} cannot be used. {reason}")
        raise refusal(message, berth.place_of("pattern"), asked=asked, reason=reason)
    title, source = Text("適用する係数", "Factors applied"), PORT_STANDARD.clause("9.2.4 (5)")
    sheet.choose("pattern", title, word, PATTERN.words[word], reason, source, sheet["structure"], *limits)
    if word == "A" and (silent := [ship.subject for ship in ships if not ship.get("p_a")]):
        message = Text(
            "係数パターンAは、許容面圧の入力がない船舶（{ships}）に面圧の制限がないことを前提としている。",
            "Pattern A assumes no hull-pressure limit for ships with none specified ({ships}).",
        )
        sheet.warn("pattern", message, ships=Text.listed(silent))
    return word
