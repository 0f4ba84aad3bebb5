"""The energy that a flexible structure stores as it deflects, (9.2.1) and (9.2.2)."""

from dataclasses import dataclass

from calcreport.calcs.berth.fender.curve import Performance
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import Problems, refusal
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.curve_columns import (
    DEFLECTION_HEADINGS,
    LOAD_HEADINGS,
    place_of,
    require_rising,
    require_through_origin,
)
from calcreport.inputs.data_file import DataFile
from calcreport.inputs.tables import open_table
from calcreport.maths.evaluation import evaluate, holds
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

COMBINED = PORT_STANDARD.clause("9.2.3 (2)")

_DEFLECTION = Variable("Y_1", Text("係留施設の変位量", "Deflection of the structure"), "m", at_least=0)
_LOAD = Variable("P", Text("荷重", "Load"), "kN", at_least=0)
_STORED = Variable("E_1", Text("係留施設の変形による吸収エネルギー", "Energy stored in the structure"), "kJ")
_SHAPE = Variable(
    "r_r", Text("設計変形量における反力の規格値に対する比", "Reaction at the rated deflection over the rated reaction")
)

LOWER_SCALE = Formula("f_min = E_s / E_cat", Text("下限性能の倍率", "Scale of the lower-bound curve"), DEFINITION)
LOAD_AT_RATED = Formula(
    "R_r = f_min * r_r * R_cat",
    Text("下限性能での、設計変形量における反力", "Lower-bound reaction at the rated deflection"),
    COMBINED.adapted,
    "kN",
)
ELASTIC_DEFLECTION = Formula("Y_1 = R_r / C", _DEFLECTION.title, PORT_STANDARD.clause("9.2.4 (4)"), "m")
ELASTIC_ENERGY = Formula("E_1 = 1 / 2 * C * Y_1**2", _STORED.title, PORT_STANDARD.equation("9.2.2"), "kJ")
TOTAL_ENERGY = Formula(
    "E_total = E_s + E_1",
    Text("防舷材と係留施設の吸収エネルギーの和", "Energy absorbed by fender and structure together"),
    COMBINED,
    "kJ",
)


@dataclass(frozen=True)
class Flexibility:
    """A spring in kN/m, or a curve of deflection against load that is never extrapolated."""

    spring: float | Polyline

    def energy(self, load: float) -> float:
        if isinstance(self.spring, Polyline):
            load = min(load, self.spring.xs[-1])
            return load * self.spring(load) - self.spring.area(load)
        numbers = {"R_r": load, "C": self.spring}
        return evaluate(ELASTIC_ENERGY.tree, numbers | {"Y_1": evaluate(ELASTIC_DEFLECTION.tree, numbers)})

    def total_energy(self, sheet: Sheet, curve: Performance) -> Value:
        """With the fender at its rated deflection on the lower curve."""
        sheet.step(LOWER_SCALE)
        share = curve.reaction(curve.rated_deflection) / sheet["R_cat"].number
        sheet.solved(
            _SHAPE,
            share,
            Text("性能曲線から読み取る。", "It is read from the performance curve."),
            COMBINED.adapted,
            sheet["delta_r"],
        )
        R_r = sheet.step(LOAD_AT_RATED)
        if isinstance(self.spring, Polyline):
            self._read_off(sheet, self.spring, R_r)
        else:
            sheet.step(ELASTIC_DEFLECTION)
            sheet.step(ELASTIC_ENERGY)
        return sheet.step(TOTAL_ENERGY)

    def _read_off(self, sheet: Sheet, curve: Polyline, R_r: Value) -> None:
        source, load = PORT_STANDARD.equation("9.2.1"), min(R_r.number, curve.xs[-1])
        index = curve.segment(load)
        (P_1, P_2), (y_1, y_2) = (map(shortest, each[index : index + 2]) for each in (curve.xs, curve.ys))
        method = Text(
            "荷重 $R_r$ に対する値を、荷重－変位曲線の {P_1} kN（{y_1} m）と {P_2} kN（{y_2} m）の間で直線補間する。",
            "It is interpolated at the load $R_r$, between {P_1} kN ({y_1} m) and {P_2} kN ({y_2} m) on the "
            "load-deflection curve.",
        ).format(P_1=P_1, P_2=P_2, y_1=y_1, y_2=y_2)
        if R_r.number > load:
            method = Text(
                "荷重 $R_r$ が荷重－変位曲線の範囲を超えるため、曲線の終点の値とする。",
                "The load $R_r$ is past the end of the load-deflection curve, so its last point is taken.",
            )
        Y_1 = sheet.solved(_DEFLECTION, curve(load), method, source, R_r)
        before, end = significant(self.energy(curve.xs[index])), significant(Y_1.number, 5)
        terms = f"{before} + ({P_1} + {significant(load)})/2 × ({end} − {y_1})"
        method = Text(
            "反力 $g$($y_1$) を変位 0 から $Y_1$ まで積分する。"
            "表の {P_1} kN までの値に台形の面積を加え、{terms} となる。",
            "It is the integral of the load $g$($y_1$) from 0 to $Y_1$: "
            "the table's energy at {P_1} kN plus a trapezoid, {terms}.",
        ).format(P_1=P_1, terms=terms)
        sheet.solved(_STORED, self.energy(R_r.number), method, source, Y_1)


def flexibility_of(sheet: Sheet, berth: Berth) -> Flexibility | None:
    if not (berth.stiffness or berth.load_deflection):
        return None
    place = berth.place_of("stiffness" if berth.stiffness else "load_deflection")
    problems = Problems()
    if berth.stiffness and berth.load_deflection:
        problems.add(
            Text(
                "stiffness と load_deflection は、どちらか一方を指定してください。",
                "Give either stiffness or load_deflection.",
            ),
            place,
        )
    if not berth.is_sensitive:
        message = Text(
            "{structure}は剛な構造であり、変形によるエネルギー吸収は見込めません（§9.2.4 (4)）。",
            "A {structure} is rigid, and absorbs no energy by deflecting (§9.2.4 (4)).",
        )
        problems.add(message, place, structure=berth.structure.wording.lowered())
    elif berth.fender and not berth.allowable_reaction:
        message = Text(
            "係留施設の変形を見込むには、弾性限界内にあることを確認するため allowable_reaction が必要です。",
            "Counting the structure's energy needs allowable_reaction, because the structure must stay elastic.",
        )
        problems.add(message, place)
    if berth.fender and not berth.fender.curve:
        problems.add(
            Text(
                "係留施設の変形を見込むには、防舷材の性能曲線（curve）が必要です。",
                "Counting the structure's energy needs the fender's curve.",
            ),
            place,
        )
    problems.raise_any()
    return Flexibility(_read_curve(sheet, berth.load_deflection) if berth.load_deflection else sheet["C"].number)


def _read_curve(sheet: Sheet, file: DataFile) -> Polyline:
    table, problems = open_table(file, DEFLECTION_HEADINGS, LOAD_HEADINGS), Problems()
    deflections = table.quantities(table.column(*DEFLECTION_HEADINGS), _DEFLECTION, problems)
    loads = table.quantities(table.column(*LOAD_HEADINGS), _LOAD, problems)
    problems.raise_any()
    require_rising(deflections, problems)
    require_rising(loads, problems)
    require_through_origin(deflections, loads, problems)
    problems.raise_any()
    if (R_f := sheet.get("R_f")) and holds(loads[-1].magnitude, "<", R_f.number):
        message = Text(
            "荷重－変位曲線が許容耐力 {R_f} の手前で終わっています。",
            "The load-deflection curve ends before the allowable reaction of {R_f}.",
        )
        raise refusal(message, place_of(loads[-1]), R_f=R_f)
    origin = [0.0] if loads[0].magnitude else []
    curve = Polyline(origin + [each.magnitude for each in loads], origin + [each.magnitude for each in deflections])
    sheet.table(
        Text("係留施設の荷重－変位曲線", "Load-deflection curve of the structure"),
        (
            Text("変位 (m)", "Deflection (m)"),
            Text("荷重 (kN)", "Load (kN)"),
            Text("吸収エネルギー (kJ)", "Energy (kJ)"),
        ),
        [
            (at.figure, load.figure, significant(Flexibility(curve).energy(load.magnitude)))
            for at, load in zip(deflections, loads, strict=True)
        ],
        Text(
            "{file} による。各点の間は直線とする。許容耐力までの応答が弾性限界内にあることを前提とする（§9.2.4 (4)）。",
            "It is from {file}, and is linear between its points. "
            "The response is assumed elastic up to the allowable reaction (§9.2.4 (4)).",
        ).format(file=file.short_name),
    )
    return curve
