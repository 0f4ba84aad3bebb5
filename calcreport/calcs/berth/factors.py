"""The factors of (9.2.6) and (9.2.9), given as numbers or looked up in the maker's tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from calcreport.calcs.berth.fender_model import FACTOR, Factor, Fender
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.core.errors import Problems
from calcreport.core.formula import Formula
from calcreport.core.lookup import Rows
from calcreport.core.sheet import Sheet
from calcreport.core.text import Text
from calcreport.core.values import Value
from calcreport.core.variable import Given

_CLAUSE = PORT_STANDARD.clause("9.2.4 (9)")

_NAMES = {
    "angle": ("a", Text("傾斜係数", "Angle factor")),
    "velocity": ("v", Text("速度係数", "Velocity factor")),
    "temperature": ("t", Text("温度係数", "Temperature factor")),
    "ageing": ("g", Text("経年変化係数", "Ageing factor")),
}
_SIDES = {"E": Text("吸収エネルギー", "energy"), "R": Text("反力", "reaction")}


def _symbol(influence: str, side: str) -> str:
    return f"C_{_NAMES[influence][0]}{side}"


def _title(influence: str, side: str) -> Text:
    return Text("{side}の{name}", "{name} for the {side}").format(name=_NAMES[influence][1], side=_SIDES[side])


CAPPED_ANGLE_FACTOR = Formula(
    "C_aR = min(C_aR0, 1.0)",
    _title("angle", "R"),
    PORT_STANDARD.equation("9.2.9"),
    why=Text("最大は 1.0 とする。", "It is at most 1.0."),
)


@dataclass
class FactorTables:
    """The rows of each of the maker's tables, by the factor's symbol."""

    rows: dict[str, Rows] = field(default_factory=dict)


def record_factors(sheet: Sheet, berth: Berth, fender: Fender) -> FactorTables:
    """All that is the same for every ship."""
    factors = _given_factors(fender)
    numbers = [number for name, factor in factors.items() for number in _numbers(name, factor)]
    if "ageing" not in factors:
        usual = FACTOR.default("1.0", Text("通常は 1.0 としてよい", "It may usually be taken as 1.0"), _CLAUSE)
        numbers += [usual.named(_symbol("ageing", side), _title("ageing", side)) for side in _SIDES]
    sheet.conditions(Text("防舷材の性能の影響係数", "Factors on the fender's performance"), numbers)
    if "ageing" not in factors and berth.is_sensitive:
        message = Text(
            "経年変化係数を 1.0 としている。防舷材反力の影響が大きい構造では、"
            "必要に応じて経年変化を考慮することが望ましい（{source}）。",
            "The ageing factor is taken as 1.0. On a structure sensitive to the reaction it should be considered "
            "({source}).",
        )
        sheet.warn("C_gR", message, source=PORT_STANDARD.clause("9.2.4 (8)").label)
    if makers := sheet.get("C_aR0"):
        _cap(sheet, makers)
    return FactorTables()


def _given_factors(fender: Fender) -> dict[str, Factor]:
    factors = {name: factor for name in _NAMES if (factor := getattr(fender.factors, name, None))}
    problems = Problems()
    for name in ("angle", "velocity", "temperature"):
        if name not in factors:
            message = Text(
                "各種の影響要因を考慮する係数パターンでは、メーカーの{title}（factors.{name}）が必要です。",
                "Pattern B applies, so the maker's {title} (factors.{name}) is needed.",
            )
            place = fender.factors.place_of(name) if fender.factors else fender.place_of("factors")
            problems.add(message, place, title=_NAMES[name][1].lowered(), name=name)
    for factor in factors.values():
        with problems.gathered():
            factor.require_whole()
    problems.raise_any()
    return factors


def _numbers(influence: str, factor: Factor) -> Iterator[Given]:
    for side, (number, *_) in (("E", factor.energy), ("R", factor.reaction)):
        if (influence, side) == ("angle", "R"):
            yield number.named("C_aR0", _title(influence, side).of(Text("メーカー値", "the maker's")))
        else:
            yield number.named(_symbol(influence, side), _title(influence, side))


def _cap(sheet: Sheet, makers: Value) -> None:
    sheet.step(CAPPED_ANGLE_FACTOR, C_aR0=makers)
    if makers.number <= 1:
        return
    message = Text(
        "メーカーの反力の傾斜係数 {factor} を、基準に従い 1.0 に切り下げた。実際の反力はその分大きくなり得る。",
        "The maker's angle factor for the reaction, {factor}, is cut to 1.0 as the standard says. "
        "The real reaction may be that much higher.",
    )
    sheet.warn("C_aR", message, factor=makers)
