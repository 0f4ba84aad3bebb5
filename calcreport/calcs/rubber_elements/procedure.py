"""Section III of Haruta (1955): the ship's energy, the work of one element, and how many are needed."""

from collections.abc import Sequence

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.drift import DRIFT_VELOCITY, Drift
from calcreport.calcs.rubber_elements.measured import analyse_tests
from calcreport.calcs.rubber_elements.model import STIFFNESS, RubberElements
from calcreport.common.errors import Problems
from calcreport.common.sources import OWN_METHOD, Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Axis, Panel, Series, points
from calcreport.trace.values import Value


def _section(number: str) -> Source:
    return HARUTA_1955.at(Text(number, number))


_DESIGN_ENERGY = Text("設計に用いるエネルギー", "Design energy")
SHIP_ENERGY = Formula(
    "E = 1 / 2 * M_s * V_b**2", Text("船舶のエネルギー", "Energy of the ship"), _section("III-2"), "kJ"
)
SCALED_STIFFNESS = Formula(
    "K = K_s * (L / L_s)",
    STIFFNESS.title,
    _section("III-4"),
    "kN/m",
    why=Text(
        "試験体と断面が相似であることを前提に、長さに比例させる。",
        "It scales with length, provided that the specimen's section is similar.",
    ),
)
SAFE_COMPRESSION = Formula(
    "y_0 = epsilon * (D_o - D_i)", Text("許容圧縮量", "Safe compression"), _section("III-4"), "m"
)
ELEMENT_FORCE = Formula("P = K * y_0", Text("ゴム 1 本の受ける力", "Force on one element"), _section("III-4"), "kN")
ELEMENT_WORK = Formula(
    "w = 1 / 2 * K * y_0**2", Text("ゴム 1 本当たりの仕事量", "Work of one element"), _section("III-4"), "kJ"
)
NUMBER_REQUIRED = Formula(
    "n_req = E / w", Text("必要な本数", "Number of elements required"), _section("III-4"), key="n_required"
)
NUMBER_INSTALLED = Formula(
    "n = m * ceil(n_required / m)",
    Text("ゴムの本数", "Number of elements"),
    _section("III-4"),
    why=Text(
        "防舷材の組数の倍数に切り上げる（ceil は切上げ）。",
        "It is rounded up (ceil) to a multiple of the number of fenders.",
    ),
    whole=True,
)
WORK_INSTALLED = Formula("W = n * w", Text("ゴム全体の仕事量", "Work of all the elements"), _section("III-3"), "kJ")
REACTION_REQUIRED = Formula(
    "R_req = n_required * P",
    Text("必要本数での反力", "Reaction of the number required"),
    _section("III-4"),
    "kN",
    why=Text("原論文の反力はこの値である。", "This is the reaction that the paper gives."),
    key="R_required",
)
REACTION = Formula(
    "R = sqrt(2 * E * n * K)",
    Text("設置本数での反力", "Reaction of the elements installed"),
    OWN_METHOD,
    "kN",
    why=Text("本数が多いほど全体は硬くなり、反力は大きくなる。", "More elements are stiffer, and so push back harder."),
)
REACTION_STIFFER = Formula(
    "R_upper = sqrt(2 * E * n * (1.1 * K))",
    Text("ばね定数が 10 % 大きい場合の反力", "Reaction at 10 % more stiffness"),
    OWN_METHOD,
    "kN",
    why=Text("原論文はばね定数に ±10 % の許容誤差を認めている。", "The paper allows the stiffness ±10 %."),
)
COMPRESSION = Formula(
    "y = R / (n * K)", Text("設置本数での圧縮量", "Compression of the elements installed"), _section("III-3"), "m"
)


def design_elements(sheet: Sheet, elements: RubberElements) -> None:
    _conditions(sheet, elements)
    sheet.heading(Text("船舶のエネルギー", "Energy of the ship"))
    conditions = _ship_energies(sheet, elements)
    _design_energy(sheet, elements, [each["E"] for each in conditions])

    sheet.heading(Text("ゴムの本数と反力", "Number of elements, and the reaction"))
    if elements.specimen:
        sheet.step(SCALED_STIFFNESS)
    for formula in (SAFE_COMPRESSION, ELEMENT_FORCE, ELEMENT_WORK, NUMBER_REQUIRED):
        sheet.step(formula)
    if elements.count:
        W = sheet.step(WORK_INSTALLED)
        sheet.check("energy", Text("吸収エネルギー", "Energy absorption"), W, ">=", sheet["E"], WORK_INSTALLED.source)
    else:
        sheet.step(NUMBER_INSTALLED)
    for formula in (REACTION_REQUIRED, REACTION, REACTION_STIFFER, COMPRESSION):
        sheet.step(formula)
    _draw(sheet)
    if elements.energy.word == "mean":
        _worst_condition(max(conditions, key=lambda each: each["E"].number), sheet["E"])
    sheet.note_on_source(
        Text(
            "春田(1955)の反力は端数のある必要本数に対する値である。設置する本数での反力はこれより大きいため併記した。"
            "同論文の方法は付加質量、偏心および内孔がつぶれるまでの仕事を考慮せず、"
            "現行の基準による照査に代わるものではない。",
            "Haruta's reaction is for the fractional number of elements required; "
            "that of the number installed is greater, and stands beside it. "
            "The method leaves out added mass, eccentricity and the work of closing the bore, "
            "and is no substitute for today's standard.",
        )
    )
    if elements.tests:
        analyse_tests(sheet, elements.tests)
    sheet.in_conclusion().say(
        Text(
            "設計エネルギー {E} に対してゴムを {n} 本用いる。"
            "反力は {R}（ばね定数が 10 % 大きい場合は {R_upper}）である。",
            "For the design energy {E}, {n} elements are used. "
            "The reaction is {R}, or {R_upper} at 10 % more stiffness.",
        ),
        E=sheet["E"].equation,
        n=sheet["n"],
        R=sheet["R"].equation,
        R_upper=sheet["R_upper"],
    )


def _conditions(sheet: Sheet, elements: RubberElements) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    elements.annotate(sheet)
    specimen = (elements.specimen.stiffness, elements.specimen.length) if elements.specimen else ()
    shape = (elements.outer_diameter, elements.inner_diameter, elements.length)
    rest = (
        elements.stiffness,
        elements.compression_limit,
        elements.fenders,
        elements.count,
        sheet.given(elements.energy),
    )
    sheet.conditions(Text("ゴムの諸元", "Particulars of the elements"), (*shape, *specimen, *rest))
    problems = Problems()
    if elements.specimen and elements.stiffness:
        problems.add(
            Text("specimen と stiffness は、どちらか一方を指定してください。", "Give either specimen or stiffness."),
            elements.place_of("stiffness"),
        )
    if sheet["D_i"].number >= sheet["D_o"].number:
        message = Text(
            "内径 {inner} が外径 {outer} 以上です。",
            "The inner diameter, {inner}, is not less than the outer, {outer}.",
        )
        problems.add(message, elements.place_of("inner_diameter"), inner=sheet["D_i"], outer=sheet["D_o"])
    problems.raise_any()


def _ship_energies(sheet: Sheet, elements: RubberElements) -> list[Sheet]:
    parts = []
    for index, (key, condition) in enumerate(elements.conditions.items(), 1):
        part = sheet.part(key, condition.name_or(key))
        part.heading(part.subject, 3)
        condition.annotate(part)
        velocity = condition.velocity
        given = (velocity.wind, velocity.area_ratio) if isinstance(velocity, Drift) else (velocity,)
        part.conditions(Text("船舶の条件", "Conditions of the ship").of(part.subject), (condition.displacement, *given))
        if isinstance(velocity, Drift):
            part.step(DRIFT_VELOCITY)
        part.step(SHIP_ENERGY, key="E", symbol=f"E_{index}", title=SHIP_ENERGY.title.of(part.subject))
        parts.append(part)
    return parts


def _design_energy(sheet: Sheet, elements: RubberElements, energies: Sequence[Value]) -> None:
    sheet.heading(_DESIGN_ENERGY, 3)
    bound = {each.symbol: each for each in energies}
    if len(energies) == 1:
        expression = energies[0].symbol
    elif elements.energy.word == "mean":
        expression = f"({' + '.join(bound)}) / {len(bound)}"
    else:
        expression = f"max({', '.join(bound)})"
    source = SHIP_ENERGY.source if elements.energy.word == "mean" else OWN_METHOD
    sheet.step(Formula(f"E = {expression}", _DESIGN_ENERGY, source, "kJ"), bound=bound)


def _worst_condition(sheet: Sheet, mean: Value) -> None:
    """What the elements, sized for the mean, meet in the condition of most energy."""
    sheet.heading(Text("最も厳しい条件での確認", "The worst condition").of(sheet.subject), 3)
    R, y, _, n = (
        sheet.step(
            formula,
            key=formula.key or formula.symbol,
            symbol=f"{formula.symbol}_w",
            title=formula.title.of(sheet.subject),
        )
        for formula in (REACTION, COMPRESSION, NUMBER_REQUIRED, NUMBER_INSTALLED)
    )
    message = Text(
        "平均のエネルギー {mean} で設計している。"
        "この条件のエネルギーは {E} であり、圧縮量は {y}（許容圧縮量 {y_0}）、反力は {R} となる。"
        "この条件で設計すればゴムは {n} 本となる。",
        "The design is for the mean energy, {mean}. This condition brings {E}, a compression of {y} (safe: "
        "{y_0}) and a reaction of {R}. Designing for it takes {n} elements.",
    )
    sheet.warn("E", message, mean=mean, E=sheet["E"], y=y, y_0=sheet["y_0"], R=R, n=n)


def _draw(sheet: Sheet) -> None:
    y, y_0, R = sheet["y"].to("mm"), sheet["y_0"].to("mm"), sheet["R"].number
    end = max(y, y_0)
    series = (
        Series("area", points((0, y, y), (0, R, 0)), Text("吸収エネルギー $E$", "Energy absorbed, $E$")),
        Series(
            "bold",
            points((0, end), (0, R * end / y)),
            Text("ゴム {n} 本の荷重", "Load on {n} elements").format(n=sheet["n"]),
        ),
        Series("dashed", points((y_0, y_0), (0, R * end / y)), Text("許容圧縮量 $y_0$", "Safe compression $y_0$")),
        Series("marker", ((y, R),), Text("反力 $R$", "Reaction $R$")),
    )
    axes = Axis(Text("圧縮量 (mm)", "Compression (mm)"), start=0), Axis(Text("荷重 (kN)", "Load (kN)"), start=0)
    sheet.figure(Text("荷重と圧縮量の関係", "Load against compression"), Panel(series, *axes), height_mm=58)
