"""A cargo and its lashings, wherever it stands: their conditions, lengths and allowable loads."""

from functools import cache

from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.lashing.model import CONDITIONS, FITTING, MASS, STRENGTH, Cargo, Group
from calcreport.calcs.lashing.tension import GROUPS, Arrangement
from calcreport.common.errors import Problems, refusal
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

_GREATEST_MASS = {
    "truck": "25",
    "chassis": "28",
    "chassis-relaxed": "36",
    "container-10ft": "10",
    "container-20ft": "24",
}
_FRICTION = Variable("mu", Text("摩擦係数", "Coefficient of friction"))
_FRICTION_BY_CONTACT = {"rubber": "0.4", "steel": "0"}
_PROPER_USE = GUIDELINE.clause("2 (4)")


def in_group(title: Text, group: int, arrangement: Arrangement) -> Text:
    return title.of(GROUPS[group]) if arrangement.groups == 2 else title


def symbol_in_group(symbol: str, group: int, arrangement: Arrangement) -> str:
    """The guideline numbers its symbols only where there are two groups: p_y, or p_1y and p_2y."""
    return _key(symbol, group) if arrangement.groups == 2 else symbol


def _key(symbol: str, group: int) -> str:
    base, _, subscript = symbol.partition("_")
    return f"{base}_{group}{subscript}"


@cache
def length(group: int) -> Formula:
    return Formula(
        f"p = sqrt(p_{group}x**2 + p_{group}y**2 + p_{group}z**2)",
        Text("固縛装置の長さ", "Length of a lashing"),
        GEOMETRY,
        "m",
    )


@cache
def allowable_load(group: int, is_misfitted: bool) -> Formula:
    title = Text("固縛装置の許容荷重", "Allowable load of a lashing")
    if not is_misfitted:
        return Formula(f"T_a = BL_{group} / S_F", title, STRENGTH, "kN")
    why = Text(
        "クローバーリーフにフックを掛けると強度は半分程度となる。",
        "A hook on a cloverleaf has about half its strength.",
    )
    return Formula(f"T_a = 0.5 * BL_{group} / S_F", title, _PROPER_USE, "kN", why=why)


def record_cargo(sheet: Sheet, cargo: Cargo) -> Arrangement:
    arrangement = _arrangement(cargo)
    mass = cargo.mass
    if not mass and cargo.type:
        reason = Text("{type}の法定・規格上の最大重量", "The legal or standard maximum for a {type}").format(
            type=cargo.type.wording.lowered()
        )
        mass = MASS.default(_GREATEST_MASS[cargo.type.word], reason, CONDITIONS)
    entries: list[Given | Value | None] = [
        sheet.given(cargo.type) if cargo.type else None,
        mass,
        sheet.given(cargo.contact),
    ]
    entries += [_FRICTION.constant(_FRICTION_BY_CONTACT[cargo.contact.word], CONDITIONS), cargo.width, cargo.cg_height]
    entries += [cargo.deck_height, cargo.transverse, cargo.longitudinal]
    for number, group in enumerate(cargo.lashings, 1):
        entries += _group_conditions(sheet, group, number, arrangement)
    cargo.annotate(sheet)
    sheet.conditions(
        Text("貨物と固縛装置の条件", "Conditions of the cargo and its lashings").of(sheet.subject), entries
    )
    _require_holding(sheet, cargo, arrangement)
    for number, group in enumerate(cargo.lashings, 1):
        for formula, key in (
            (length(number), f"p_{number}"),
            (allowable_load(number, group.is_misfitted), f"T_a{number}"),
        ):
            symbol = key if arrangement.groups == 2 else formula.symbol
            sheet.step(formula, key=key, symbol=symbol, title=in_group(formula.title, number, arrangement))
        if group.is_misfitted:
            reason = Text(
                "クローバーリーフには専用の金具形状の固縛装置を用いなければならない。",
                "A cloverleaf socket requires a lashing with the fitting made for it.",
            )
            sheet.failed(f"fitting_{number}", in_group(FITTING.title, number, arrangement), reason, _PROPER_USE)
    _warn_of_arrangement(sheet, cargo, arrangement)
    return arrangement


def _arrangement(cargo: Cargo) -> Arrangement:
    if not cargo.lashings:
        message = Text(
            "固縛装置がなく、貨物を保持できません。lashings に一組以上を指定してください。",
            "With no lashings nothing holds the cargo. Give at least one group.",
        )
        raise refusal(message, cargo.place_of("lashings"))
    if len(cargo.lashings) > 2:
        message = Text(
            "ガイドラインの式は固縛装置 2 組までです。",
            "The guideline's equations cover one group of lashings, or two.",
        )
        raise refusal(message, cargo.place_of("lashings"))
    stiffnesses = [group.axial_stiffness is not None for group in cargo.lashings]
    if any(stiffnesses) and not all(stiffnesses):
        message = Text(
            "axial_stiffness は両方の組に指定するか、同一素材ならどちらにも指定しないでください。",
            "Give axial_stiffness for both groups, or for neither if they are of one material.",
        )
        raise refusal(message, cargo.place_of("lashings"))
    return Arrangement(len(cargo.lashings), two_materials=stiffnesses == [True, True])


def _group_conditions(sheet: Sheet, group: Group, number: int, arrangement: Arrangement) -> list[Given | Value]:
    given = (group.count, group.px, group.py, group.pz, group.breaking_load, group.axial_stiffness)
    entries: list[Given | Value] = [
        each.named(
            symbol_in_group(variable.symbol, number, arrangement),
            in_group(variable.title, number, arrangement),
            _key(variable.symbol, number),
        )
        for each in given
        if each and (variable := each.variable)
    ]
    fitting = group.fitting
    title = in_group(FITTING.title, number, arrangement)
    return [*entries, sheet.word(f"fitting_{number}", title, fitting.word, fitting.wording, fitting.origin)]


def _require_holding(sheet: Sheet, cargo: Cargo, arrangement: Arrangement) -> None:
    across, up = ([sheet[f"p_{group}{axis}"].number for group in arrangement.numbers] for axis in "yz")
    problems, place = Problems(), cargo.place_of("lashings")
    if not any(up):
        problems.add(
            Text(
                "pz が 0 の固縛装置は水平であり、転倒を止められません。",
                "With pz = 0 the lashings lie flat, and cannot stop the cargo tipping.",
            ),
            place,
        )
    if not any(across) and not sheet["mu"].number:
        problems.add(
            Text(
                "py が 0 で摩擦もない（鋼）ため、横滑りを止められません。",
                "With py = 0 and no friction on steel, nothing stops the cargo sliding.",
            ),
            place,
        )
    elif not any(across) and arrangement.groups == 2:
        problems.add(
            Text(
                "両方の組の py が 0 では、式(19)で力を分担できません。一組として指定してください。",
                "With py = 0 in both groups, eq. (19) cannot share the load. Give them as one group.",
            ),
            place,
        )
    if any(up) and not all(y or z for y, z in zip(across, up, strict=True)):
        problems.add(
            Text(
                "py も pz も 0 の組は、横方向の力を受け持てません。",
                "A group with both py and pz zero holds nothing across the ship.",
            ),
            place,
        )
    problems.raise_any()


def _warn_of_arrangement(sheet: Sheet, cargo: Cargo, arrangement: Arrangement) -> None:
    if arrangement.groups == 2:
        p_1y, p_2y = sheet["p_1y"].number, sheet["p_2y"].number
        if not (holds(p_1y, "<=", p_2y) and holds(p_2y, "<=", p_1y + sheet["b_c"].number)):
            message = Text(
                "式(12)は二組の固縛が甲板上の同じ線から出ることを前提とするが、"
                "$p_2y$ が $p_1y$～$p_1y$ + $b_c$ の範囲にない。",
                "Eq. (12) assumes that both groups start from one line on the deck, "
                "but $p_2y$ is not between $p_1y$ and $p_1y$ + $b_c$.",
            )
            sheet.warn("p_2y", message)
        if not arrangement.two_materials:
            sheet.say(
                Text(
                    "軸剛性の入力がないため、二組の固縛装置は同一素材とする。",
                    "No axial stiffness is given, so the two groups are taken to be of one material.",
                )
            )
            if sheet["BL_1"].number != sheet["BL_2"].number:
                message = Text(
                    "破断荷重の異なる二組を同一素材として計算している。"
                    "伸びやすさが異なる場合は軸剛性（axial_stiffness）を与えること。",
                    "Groups of different breaking loads are calculated as one material. "
                    "If they stretch differently, give axial_stiffness.",
                )
                sheet.warn("BL_2", message)
    if cargo.contact.word == "steel" or (cargo.type and cargo.type.word.startswith("container")):
        message = Text(
            "車両甲板に直積みしたコンテナをベルトやチェーンで固縛する方法は、移動の防止には非常に弱い。"
            "ツイストロック等の専用の固縛装置を設けること。"
            "現存船で困難な場合は、緊急措置として横方向の全域に隙間なく積み付け、"
            "四隅にスペーサーを設ける（ガイドライン §3）。",
            "Belts or chains are a very weak way to hold a container on a bare vehicle deck. "
            "Fit twistlocks or the like; where an existing "
            "ship cannot, as a stopgap stow tightly across the whole deck, with spacers at the corners (guideline §3).",
        )
        sheet.warn("contact", message)
