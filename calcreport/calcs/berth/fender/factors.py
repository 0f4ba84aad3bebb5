"""The factors of (9.2.6) and (9.2.9), given as numbers or looked up in the maker's tables."""

from collections.abc import Iterator
from itertools import pairwise

from calcreport.calcs.berth.fender.model import FACTOR, Factor, Fender
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import InputError, Problems
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.lookup import Rows, extreme_up_to, look_up
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

FactorTables = dict[tuple[str, str], Rows]  # by influence and side

_CLAUSE = PORT_STANDARD.clause("9.2.4 (9)")
_NAMES = {
    "angle": ("a", Text("傾斜係数", "Angle factor")),
    "velocity": ("v", Text("速度係数", "Velocity factor")),
    "temperature": ("t", Text("温度係数", "Temperature factor")),
    "ageing": ("g", Text("経年変化係数", "Ageing factor")),
}
_SIDES = {"E": Text("吸収エネルギー", "energy"), "R": Text("反力", "reaction")}
_SYMBOLS = {(influence, side): f"C_{letter}{side}" for influence, (letter, _) in _NAMES.items() for side in _SIDES}
_TITLES = {
    (influence, side): Text("{side}の{name}", "{name} for the {side}").format(
        name=_NAMES[influence][1], side=_SIDES[side]
    )
    for influence, side in _SYMBOLS
}
_MAKERS_ANGLE_FACTOR = _TITLES["angle", "R"].of(Text("メーカー値", "the maker's"))

CAPPED_ANGLE_FACTOR = Formula(
    "C_aR = min(C_aR0, 1.0)",
    _TITLES["angle", "R"],
    PORT_STANDARD.equation("9.2.9"),
    why=Text("最大は 1.0 とする。", "It is at most 1.0."),
)
STRAIN_RATE = Formula(
    "v_c = V_b / H",
    Text("防舷材の初期圧縮速度", "Initial strain rate of the fender"),
    DEFINITION,
    "%/s",
    key="strain_rate",
)

_DECELERATING = Text(
    "速度係数は圧縮開始時の速度に対して求める。表の値は減速圧縮に対するメーカー値であることを前提とする。",
    "The table is read at the initial speed, so it must be the maker's for decelerating compression.",
)


class OutsideTableError(InputError):
    """This model's strain rate is outside the table. Another's may not be."""


def record_factors(sheet: Sheet, berth: Berth, fender: Fender) -> FactorTables:
    """All that is the same for every ship."""
    sheet.heading(Text("影響係数", "Factors"), 3)
    factors = _given_factors(berth, fender)
    numbers = [number for name, factor in factors.items() if not factor.at for number in _numbers(name, factor)]
    if "ageing" not in factors:
        usual = FACTOR.default("1.0", Text("通常は 1.0 としてよい", "It may usually be taken as 1.0"), _CLAUSE)
        numbers += [usual.named(_SYMBOLS["ageing", side], _TITLES["ageing", side]) for side in _SIDES]
    if numbers:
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
    tables: FactorTables = {}
    problems = Problems()
    for name, factor in factors.items():
        if factor.at:
            with problems.gathered():
                tables |= _record_table(sheet, name, factor)
    problems.raise_any()
    if ("temperature", "E") in tables:
        sheet.say(
            Text(
                "温度係数は、吸収エネルギーには最高温度 $T_high$、反力には最低温度 $T_low$ の値を用いる。",
                "The temperature factor is read at the high temperature $T_high$ for the energy, "
                "and at the low $T_low$ for the reaction.",
            )
        )
    for key, argument in {("temperature", "E"): "T_high", ("temperature", "R"): "T_low"}.items():
        if key in tables:
            look_up(sheet, _SYMBOLS[key], _TITLES[key], tables[key], sheet[argument], _CLAUSE)
    for side in _SIDES:
        if rows := tables.get(("ageing", side)):
            _worst(sheet, _SYMBOLS["ageing", side], _TITLES["ageing", side], side, rows, sheet["service_life"])
    return tables


def angle_factors(sheet: Sheet, tables: FactorTables | None) -> None:
    if tables and ("angle", "E") in tables:
        _worst(sheet, "C_aE", _TITLES["angle", "E"], "E", tables["angle", "E"], sheet["theta"])
        _cap(sheet, _worst(sheet, "C_aR0", _MAKERS_ANGLE_FACTOR, "R", tables["angle", "R"], sheet["theta"]))


def velocity_factor(sheet: Sheet, tables: FactorTables, side: str) -> None:
    """By strain rate or by speed, as the table's unit says."""
    if not (rows := tables.get(("velocity", side))):
        return
    symbol, title = _SYMBOLS["velocity", side], _TITLES["velocity", side]
    if rows[0][0].unit == "m/s":
        look_up(sheet, symbol, title, rows, sheet["V_b"], _CLAUSE)
        return
    rate = sheet.get("strain_rate") or sheet.step(STRAIN_RATE)
    try:
        look_up(sheet, symbol, title, rows, rate, _CLAUSE)
    except InputError as error:
        raise OutsideTableError(*error.problems) from None


def _worst(sheet: Sheet, symbol: str, title: Text, side: str, rows: Rows, up_to: Value) -> Value:
    return extreme_up_to(sheet, "min" if side == "E" else "max", symbol, title, rows, up_to, _CLAUSE)


def _given_factors(berth: Berth, fender: Fender) -> dict[str, Factor]:
    factors: dict[str, Factor] = {name: factor for name in _NAMES if (factor := getattr(fender.factors, name, None))}
    problems = Problems()
    for name in ("angle", "velocity", "temperature"):
        if name not in factors:
            message = Text(
                "各種の影響要因を考慮する係数パターンでは、メーカーの{title}（factors.{name}）が必要です。",
                "The pattern that applies counts every influence, so the maker's {title} (factors.{name}) is needed.",
            )
            place = fender.factors.place_of(name) if fender.factors else fender.place_of("factors")
            problems.add(message, place, title=_NAMES[name][1].lowered(), name=name)
    for name, factor in factors.items():
        if not len(factor.energy) == len(factor.reaction) == (len(factor.at) or 1) or len(factor.at) == 1:
            message = Text(
                "energy と reaction は数値一つずつとするか、at と同じ個数（2 個以上）の配列としてください。",
                "Give one number each for energy and reaction, or lists as long as at, with two or more rows.",
            )
            problems.add(message, factor.place)
        key = {"temperature": "temperature", "ageing": "service_life"}.get(name)
        if factor.at and key and not getattr(berth, key):
            message = Text(
                "{title}の表を引くには、係留施設の {key} が必要です。",
                "The table of the {title} needs the berth's {key}.",
            )
            problems.add(message, berth.place_of(key), title=_NAMES[name][1].lowered(), key=key)
    problems.raise_any()
    return factors


def _numbers(influence: str, factor: Factor) -> Iterator[Given]:
    yield factor.energy[0].named(_SYMBOLS[influence, "E"], _TITLES[influence, "E"])
    if influence == "angle":
        yield factor.reaction[0].named("C_aR0", _MAKERS_ANGLE_FACTOR)
    else:
        yield factor.reaction[0].named(_SYMBOLS[influence, "R"], _TITLES[influence, "R"])


def _record_table(sheet: Sheet, influence: str, factor: Factor) -> FactorTables:
    part, problems = sheet.part(f"{influence}_table"), Problems()
    argument = factor.at[0].variable
    rows = [
        [
            part.given(at.named(f"{argument.symbol}_{index}")),
            *(
                part.given(each.named(f"{_SYMBOLS[influence, side]}_{index}", _TITLES[influence, side]))
                for side, each in zip(_SIDES, pair, strict=True)
            ),
        ]
        for index, (at, *pair) in enumerate(zip(factor.at, factor.energy, factor.reaction, strict=True), 1)
    ]
    for (before, *_), (at, *_) in pairwise(rows):
        if at.unit != before.unit or at.number <= before.number:
            message = Text(
                "at は同じ種類の単位で昇順に並べてください（{before} の次が {at}）。",
                "The rows must rise, in one kind of unit, but {at} follows {before}.",
            )
            problems.add(message, at.place, before=before, at=at)
    if influence in ("angle", "ageing") and rows[0][0].number:
        message = Text(
            "この表は 0 の行から始めてください。0 からの最も不利な値をとるためです。",
            "This table must begin at zero, as the worst value from zero up is taken.",
        )
        problems.add(message, rows[0][0].place)
    problems.raise_any()
    origin = Text("{file} {line} 行の入力による。", "They are given at line {line} of {file}.")
    origin = origin.format(file=factor.place.file, line=factor.place.line)
    sheet.table(
        Text("メーカーの{name}", "Maker's {name}s").format(name=_NAMES[influence][1].lowered()),
        (Text("行", "Row"), argument.title, *(Text.symbol(_SYMBOLS[influence, side]) for side in _SIDES)),
        [(str(index), *row) for index, row in enumerate(rows, 1)],
        origin + _DECELERATING if influence == "velocity" else origin,
    )
    return {(influence, side): [(row[0], row[column]) for row in rows] for column, side in enumerate(_SIDES, 1)}


def _cap(sheet: Sheet, makers: Value) -> None:
    sheet.step(CAPPED_ANGLE_FACTOR, C_aR0=makers)
    if makers.number > 1:
        message = Text(
            "メーカーの反力の傾斜係数 {factor} を、基準に従い 1.0 に切り下げた。実際の反力はその分大きくなり得る。",
            "The maker's angle factor for the reaction, {factor}, is cut to 1.0 as the standard says. "
            "The real reaction may be that much higher.",
        )
        sheet.warn("C_aR", message, factor=makers)
