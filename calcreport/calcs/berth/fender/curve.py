"""The maker's performance curve, read from a table in per cent or in absolute units."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.common.errors import Problems, refusal
from calcreport.common.text import Text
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
from calcreport.maths.evaluation import holds
from calcreport.maths.numbers import fixed, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

_ENERGY_HEADINGS = ("energy", "吸収エネルギー", "エネルギー", "energy absorption", "absorbed energy")

_DEFLECTION = Variable("delta", Text("変形量", "Deflection"), "%", at_least=0, at_most=100, other_unit="m")
_REACTION = Variable("R", Text("反力", "Reaction"), "%", at_least=0, at_most=1000, other_unit="kN")
_ENERGY = Variable("E", Text("吸収エネルギー", "Energy"), "%", at_least=0, at_most=1000, other_unit="kJ")

_AREA_TOLERANCE = 0.15  # real catalogues differ from the area by up to 10 %
_RATED_TOLERANCE = 0.02


@dataclass(frozen=True)
class CurveTable:
    """The columns as read. `energy` may be empty."""

    file: DataFile
    deflection: Sequence[Given]
    reaction: Sequence[Given]
    energy: Sequence[Given]

    @property
    def is_relative(self) -> bool:
        return all(cell.unit == "%" for cell in (*self.deflection, *self.reaction, *self.energy))


def read_curve(file: DataFile) -> CurveTable:
    table = open_table(file, DEFLECTION_HEADINGS, LOAD_HEADINGS)
    problems = Problems()
    deflection = table.quantities(table.column(*DEFLECTION_HEADINGS), _DEFLECTION, problems)
    reaction = table.quantities(table.column(*LOAD_HEADINGS), _REACTION, problems)
    energy = table.quantities(column, _ENERGY, problems) if (column := table.find(*_ENERGY_HEADINGS)) else []
    problems.raise_any()
    require_rising(deflection, problems)
    require_rising(energy, problems)
    for cells in (reaction, energy):
        require_through_origin(deflection, cells, problems)
    problems.raise_any()
    return CurveTable(file, deflection, reaction, energy)


@dataclass(frozen=True)
class Performance:
    """The standard performance of one model: kN and kJ against the deflection as a share of the height."""

    reaction: Polyline
    makers_energy: Polyline | None
    rated_deflection: float
    rated_energy: float

    def energy(self, deflection: float) -> float:
        if self.makers_energy:
            return self.makers_energy(deflection)
        return self.rated_energy * self.reaction.area(deflection) / self.reaction.area(self.rated_deflection)

    @property
    def knots(self) -> list[float]:
        return self.reaction.knots_to(self.rated_deflection)


def share_of_height(deflection: Value, height: Value) -> float:
    return deflection.si if deflection.unit == "%" else deflection.si / height.si


def performance_of(sheet: Sheet, table: CurveTable) -> Performance:
    H, R_cat, E_cat = (sheet[key].number for key in ("H", "R_cat", "E_cat"))
    origin = [0.0] if table.deflection[0].magnitude else []

    def column(cells: Sequence[Given], whole: float) -> list[float]:
        return origin + [cell.magnitude * (whole / 100 if cell.unit == "%" else 1) for cell in cells]

    deflections = [each / H for each in column(table.deflection, H)]
    rated = share_of_height(sheet["delta_r"], sheet["H"])
    if holds(deflections[-1], ">", 1):
        message = Text("変形量が防舷材の高さ {H} を超えています。", "The deflection exceeds the fender's height, {H}.")
        raise refusal(message, place_of(table.deflection[-1]), H=sheet["H"])
    if holds(deflections[-1], "<", rated):
        message = Text(
            "性能曲線が設計変形量 {rated} の手前で終わっています。曲線は外挿しません。",
            "The curve ends before the rated deflection of {rated}. It is not extrapolated.",
        )
        raise refusal(message, place_of(table.deflection[-1]), rated=sheet["delta_r"])
    energy = Polyline(deflections, column(table.energy, E_cat)) if table.energy else None
    return Performance(Polyline(deflections, column(table.reaction, R_cat)), energy, min(rated, deflections[-1]), E_cat)


def describe_performance(sheet: Sheet, table: CurveTable, curve: Performance) -> None:
    if curve.makers_energy:
        how = Text("$E$ はメーカーの値である。", "$E$ is the maker's own.")
    else:
        how = Text(
            "$E$ は反力曲線の下の面積を、設計変形量で規格値となるように {scale} 倍した値である。",
            "$E$ is the area under the reaction, times {scale} to give the rated energy at the rated deflection.",
        ).format(scale=significant(curve.rated_energy / _area_to_rated(sheet, curve)))
    sheet.table(
        Text("防舷材の標準性能曲線", "Standard performance curve of the fender"),
        (
            Text("変形量 $delta$ (%)", "Deflection $delta$ (%)"),
            Text("反力 $R$ (kN)", "Reaction $R$ (kN)"),
            Text("吸収エネルギー $E$ (kJ)", "Energy $E$ (kJ)"),
        ),
        [
            (fixed(100 * at, 1), significant(curve.reaction(at)), significant(curve.energy(at)))
            for at in curve.reaction.xs
        ],
        Text(
            "{file} による。各点の間の反力は直線とする。",
            "It is from {file}. The reaction is linear between the points.",
        ).format(file=table.file.short_name)
        + how,
    )
    _warn_of_mismatch(sheet, curve)


def _area_to_rated(sheet: Sheet, curve: Performance) -> float:
    return curve.reaction.area(curve.rated_deflection) * sheet["H"].number


def _warn_of_mismatch(sheet: Sheet, curve: Performance) -> None:
    E_cat, R_cat = sheet["E_cat"], sheet["R_cat"]
    area = _area_to_rated(sheet, curve)
    if abs(area / E_cat.number - 1) > _AREA_TOLERANCE:
        message = Text(
            "反力曲線の下の面積 {area} kJ が、吸収エネルギーの規格値 {rated} と 15 % を超えて異なる。"
            "曲線と規格値を確認すること。",
            "The area under the reaction curve, {area} kJ, differs from the rated energy of {rated} by more than 15 "
            "%. Check both.",
        )
        sheet.warn("E_cat", message, area=significant(area), rated=E_cat)
    if abs((at_rated := curve.energy(curve.rated_deflection)) / E_cat.number - 1) > _RATED_TOLERANCE:
        message = Text(
            "性能曲線の吸収エネルギーは設計変形量で {found} kJ であり、規格値 {rated} と一致しない。",
            "The curve's energy at the rated deflection is {found} kJ, which is not the rated {rated}.",
        )
        sheet.warn("E_cat", message, found=significant(at_rated), rated=E_cat)
    where, peak = curve.reaction.peak(curve.rated_deflection)
    if holds(peak, ">", R_cat.number):
        message = Text(
            "性能曲線の反力は変形量 {where} % で {peak} kN となり、規格値 {rated} を上回る。"
            "規格値による反力の照査は危険側となる。",
            "The curve peaks at {peak} kN at {where} %, above the rated {rated}. "
            "Checks on the rated reaction are then unsafe.",
        )
        sheet.warn("R_cat", message, where=fixed(100 * where, 1), peak=significant(peak), rated=R_cat)
    elif peak < R_cat.number * (1 - _AREA_TOLERANCE):
        message = Text(
            "性能曲線の最大反力 {peak} kN が規格値 {rated} を大きく下回る。曲線の単位を確認すること。",
            "The curve reaches only {peak} kN, far below the rated {rated}. Check its units.",
        )
        sheet.warn("R_cat", message, peak=significant(peak), rated=R_cat)
