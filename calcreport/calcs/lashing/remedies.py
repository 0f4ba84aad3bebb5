"""What would make the lashings hold, §2 (2): more of them, stronger ones, or a lighter cargo."""

from functools import cache

from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.lashing.cargo import in_group
from calcreport.calcs.lashing.model import COUNT
from calcreport.calcs.lashing.tension import MODES, Arrangement, tension, utilisation
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.maths.numbers import rounded_down
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

MOST_LASHINGS = 200

_REMEDIES = GUIDELINE.clause("2 (2)").adapted
NUMBER_NEEDED = Variable(
    "n_req", Text("必要な固縛装置の本数（片側）", "Number of lashings needed a side"), key="n_required", whole=True
)

NUMBER_OF_ONE_GROUP = Formula(
    "n_req = max(ceil(n_1 * utilisation), 1)",
    NUMBER_NEEDED.title,
    _REMEDIES,
    why=Text(
        "張力は本数に反比例する（ceil は切上げ）。", "Tension falls in proportion to the number (ceil rounds up)."
    ),
    key="n_required",
    whole=True,
)
GREATEST_MASS = Formula(
    "w_max = w / utilisation",
    Text("現在の固縛で保持できる最大の質量", "Greatest mass that the present lashings hold"),
    _REMEDIES,
    "t",
    why=Text("張力は質量に比例する。", "Tension rises in proportion to the mass."),
)


@cache
def breaking_load_needed(group: int, groups: int) -> Formula:
    """With two groups it covers the elastic share too, or it would invite a cross lashing too weak to hold."""
    tensions = ", ".join(f"T_{group}_{mode}{share}" for share in ("", "_elastic")[:groups] for mode in MODES)
    return Formula(
        f"BL_req = BL_{group} * (max({tensions}) / T_a{group})",
        Text("現在の本数で必要な破断荷重", "Breaking load needed with the present number"),
        _REMEDIES,
        "kN",
        why=Text("弾性分担の張力も満足する値とする。", "It covers the elastic share as well.")
        if groups == 2
        else BLANK,
        key=f"BL_{group}_required",
    )


def number_and_mass(sheet: Sheet, arrangement: Arrangement) -> None:
    u = sheet.step(utilisation(arrangement.groups))
    if arrangement.groups == 1:
        sheet.step(NUMBER_OF_ONE_GROUP)
    elif count := next(
        (count for count in range(1, MOST_LASHINGS + 1) if _holds_with(sheet, arrangement, count)), None
    ):
        method = Text(
            "側面の固縛の本数 $n_1$ を 1 本から増やし、すべての照査を満足する最小の本数とする。"
            "追加の固縛は現在のままとする。",
            "It is the least number of side lashings $n_1$, counting up from one, that passes every check. "
            "The added lashings stay as they are.",
        )
        sheet.solved(NUMBER_NEEDED, count, method, _REMEDIES, u, sheet["n_2"])
    else:
        sheet.say(
            Text(
                "側面の固縛を {most} 本まで増やしても照査を満足しない。",
                "No number of side lashings up to {most} passes.",
            ),
            most=MOST_LASHINGS,
        )
    if u.number:
        sheet.step(GREATEST_MASS)
    else:
        sheet.say(
            Text(
                "固縛装置に張力が生じないため、固縛による質量の制限はない。",
                "No lashing is in tension, so they set no limit on the mass.",
            )
        )


def mass_held(w_max: Value | None) -> str:
    """Rounded down, so that keeping to it passes. A dash where the lashings set no limit."""
    return f"{rounded_down(w_max.number, 1)} t" if w_max else "–"


def breaking_loads(sheet: Sheet, arrangement: Arrangement) -> None:
    for group in arrangement.numbers:
        formula = breaking_load_needed(group, arrangement.groups)
        symbol = f"BL_{group}_req" if arrangement.groups == 2 else formula.symbol
        sheet.step(formula, key=formula.key, symbol=symbol, title=in_group(formula.title, group, arrangement))


def _holds_with(sheet: Sheet, arrangement: Arrangement, count: int) -> bool:
    trial = sheet.trial().part("trial")
    trial.given(COUNT.constant(str(count), _REMEDIES).named("n_1"))
    return all(
        holds(tension(trial, formula).si, "<=", trial[f"T_a{group}"].si)
        for mode in MODES
        for group, formula in arrangement.formulas(mode)
    )
