"""Advice on the arrangement, §9.2.2, §9.2.4 (6), (10), (11) and §9.3. None of it is a check."""

from collections.abc import Sequence

from calcreport.calcs.berth.model import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry

_SPACING = PORT_STANDARD.clause("9.2.2 (2)")
_TOGETHER = PORT_STANDARD.clause("9.2.4 (6)")
_VASCO_COSTA = PORT_STANDARD.clause("9.2.4 (11)")

SPACING_LEAST = Formula(
    "s_6 = alpha * L_pp / 6", Text("平行舷の長さの 1/6", "A sixth of the parallel side"), _SPACING, "m"
)
SPACING_MOST = Formula(
    "s_5 = alpha * L_pp / 5", Text("平行舷の長さの 1/5", "A fifth of the parallel side"), _SPACING, "m"
)
TWO_FENDERS = Formula("R_2 = 2 * R_s", Text("2 基の反力の合計", "Reaction of two fenders"), _TOGETHER, "kN")
THREE_FENDERS = Formula("R_3 = 3 * R_s", Text("3 基の反力の合計", "Reaction of three fenders"), _TOGETHER, "kN")
SHEAR_LEAST = Formula("F_10 = 0.10 * R_s", Text("反力の 10 %", "10 % of the reaction"), _VASCO_COSTA, "kN")
SHEAR_MOST = Formula("F_25 = 0.25 * R_s", Text("反力の 25 %", "25 % of the reaction"), _VASCO_COSTA, "kN")

_ONE_FENDER_CHECKED = Text(
    "許容耐力 $R_f$ は 1 基の反力に対して照査しており、反力の合計に対する係留施設の照査は別途行う。",
    "$R_f$ is checked against one fender's reaction; the structure is to be checked for the sum separately.",
)
_GENERAL = (
    (
        "9.2.2 (3)",
        Text(
            "小型船用の防舷材を中間に設ける場合は、その前面を大型船用より十分に後退させる。",
            "Where fenders for small ships stand between these, set their faces well back.",
        ),
    ),
    (
        "9.2.2 (6), (7)",
        Text(
            "舷の高さ、潮位差及び波を考慮して取付け高を定め、必要に応じて横 2 段や縦型の取付けとする。",
            "Set the mounting level to suit the freeboards, the tide and the waves; "
            "use two rows or vertical fenders if necessary.",
        ),
    ),
    (
        "9.2.2 (8)",
        Text(
            "フレアーの大きい船舶の舷側が、係船柱や荷役機械に接触しないよう配慮する。",
            "Keep the flare of a ship's side clear of bollards and cranes.",
        ),
    ),
    (
        "9.2.2 (9)",
        Text(
            "係留索が受衝板の上部や下部に干渉しないよう対策する。",
            "Keep mooring lines from catching on the top or under the foot of a panel.",
        ),
    ),
    (
        "9.2.3 (3)",
        Text(
            "波浪の影響を受ける場合は、過度のせん断変形と、せん断による圧縮反力の低下に注意する。",
            "In waves, beware of excessive shear, under which some fenders also lose reaction.",
        ),
    ),
    (
        "9.2.4 (10)",
        Text(
            "受衝板は船舶の 2 つの肋骨にわたって接触する大きさとする。許容面圧は概ね 200～400 kN/m² である。",
            "A panel should span two of the ship's frames. Allowable hull pressures are usually 200 to 400 kN/m².",
        ),
    ),
)


def advise(sheet: Sheet, berth: Berth, ships: Sequence[Sheet]) -> None:
    sheet.heading(Text("配置に関する留意事項", "Advice on the arrangement"))
    sheet.say(
        Text(
            "以下は設計上の留意事項であり、照査の判定には含めない。",
            "What follows is advice to the designer, and no part of the verdict.",
        )
    )
    advice = [*_on_spacing(sheet), *_GENERAL]
    if berth.is_sensitive:
        advice.append(
            (
                "9.2.2 (5)",
                Text(
                    "接岸力が主たる作用となる構造であるため、防舷材の配置に特に配慮する。",
                    "Berthing is a main action on this structure, so the arrangement needs special care.",
                ),
            )
        )
        advice.append(
            (
                "9.3.1",
                Text(
                    "小型の船が潜り込むおそれがあれば、潮位差を考慮して潜り止めを設ける。",
                    "Where small boats could slip under the structure, fit a guard that suits the range of the tide.",
                ),
            )
        )
    for clause, text in sorted(advice, key=lambda each: each[0]):
        sheet.item(Text(f"{text.ja[:-1]}（§{clause}）。", f"{text.en[:-1]} (§{clause})."))
    _tabulate(sheet, ships)


def _on_spacing(sheet: Sheet) -> list[tuple[str, Text]]:
    if not (s := sheet.get("s")):
        return []
    where = Text("内にある", "within") if 5 <= s.number <= 20 else Text("を外れる", "outside")
    usual = Text(
        "取付間隔 {s} は、一般的な 5～20 m（木材防舷材の集中方式では 8～13 m）の範囲{where}。",
        "The spacing of {s} is {where} the usual 5 to 20 m (8 to 13 m for clusters of timber fenders).",
    )
    advice = [("9.2.2 (2), (4)", usual.format(s=s, where=where))]
    if s.number >= 10:
        seat = Text(
            "間隔が 10 m 以上であるため、船体が直接接触するおそれがあれば、"
            "取付部の上部コンクリートを 0.2～0.5 m 突出させることが望ましい。",
            "At spacings of 10 m or more, the fender seats should project 0.2 to 0.5 m if the hull could touch between "
            "them.",
        )
        advice.append(("9.2.2 (2)", seat))
    return advice


def _tabulate(sheet: Sheet, ships: Sequence[Sheet]) -> None:
    spacings: list[list[Entry]] = []
    forces: list[list[Entry]] = []
    for ship in (each.unprinted() for each in ships):
        if ship.get("alpha"):
            least, most, s = ship.step(SPACING_LEAST), ship.step(SPACING_MOST), ship["s"]
            remark = (
                Text("目安より広い", "Exceeds guide") if s.number > most.number else Text("目安以下", "Within guide")
            )
            spacings.append([ship.subject, least, most, s, remark])
        if ship.get("R_s"):
            shear = [ship.step(each) for each in (SHEAR_LEAST, SHEAR_MOST)]
            forces.append([ship.subject, ship.step(TWO_FENDERS), ship.step(THREE_FENDERS), ship["theta"], *shear])
    name = Text("対象船舶", "Ship")
    if spacings:
        sheet.table(
            Text("取付間隔の目安", "Guide to the spacing"),
            (
                name,
                Text("$alpha$ $L_pp$/6", "$alpha$ $L_pp$/6"),
                Text("$alpha$ $L_pp$/5", "$alpha$ $L_pp$/5"),
                Text("間隔 $s$", "Spacing $s$"),
                Text("比較", "Comparison"),
            ),
            spacings,
            Text(
                "平行舷の長さの 1/5～1/6 程度とされる（§9.2.2 (2)）。",
                "It is a fifth to a sixth of the parallel side (§9.2.2 (2)).",
            ),
        )
    if forces:
        sheet.table(
            Text("同時接触時の反力とせん断力の目安", "Summed reactions, and a guide to the shear"),
            (
                name,
                Text("2 $R_s$", "2 $R_s$"),
                Text("3 $R_s$", "3 $R_s$"),
                Text.symbol("theta"),
                Text("0.10 $R_s$", "0.10 $R_s$"),
                Text("0.25 $R_s$", "0.25 $R_s$"),
            ),
            forces,
            Text(
                "定反力型防舷材は設計エネルギー吸収量の 1/3 を吸収した時点で最大に近い反力を示すため、"
                "2～3 基に同時に接岸すると反力の合計値が大きくなることがある（§9.2.4 (6)）。"
                "バスコ・コスタによれば、接岸角度 6～14° のときのせん断力は接岸力の 10～25 % である（§9.2.4 (11)）。",
                "A buckling fender nears its full reaction at a third of its energy, "
                "so the total can be large when two or three are contacted at once (§9.2.4 (6)). "
                "By Vasco Costa, the shear at angles of 6° to 14° is 10 % to 25 % of the berthing force (§9.2.4 (11)).",
            )
            + (_ONE_FENDER_CHECKED if sheet.get("R_f") else BLANK),
        )
