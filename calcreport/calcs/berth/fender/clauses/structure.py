"""The energy that a flexible structure stores as it deflects, by equations (9.2.1) and (9.2.2)."""

from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.calcs.berth.fender.clauses.curve import Performance, record_column, record_end
from calcreport.calcs.berth.fender.clauses.particulars import Site
from calcreport.calcs.berth.fender.text import curves as text
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import Problems
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.curve_columns import place_of
from calcreport.inputs.data.load_deflection import LoadTable
from calcreport.maths.evaluation import evaluate
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

COMBINED = PORT_STANDARD.clause("9.2.3 (2)")
_INTEGRAL = PORT_STANDARD.equation("9.2.1")

_DEFLECTION = Variable("Y_1", Text("係留施設の変位量", "Deflection of the structure"), "m")
_LAST_LOAD = Variable("P_end", Text("荷重－変位曲線の終点の荷重", "Load at the end of the load-deflection curve"))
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
class Spring:
    """A structure that deflects in proportion to the load, with the stiffness `C`."""

    C: Value

    @property
    def operands(self) -> tuple[Value]:
        """The traced values that describe the structure."""
        return (self.C,)

    @property
    def corners(self) -> tuple[float, ...]:
        """The loads at which the stiffness changes. A spring has none."""
        return ()

    def deflection(self, load: float) -> float:
        """Return the deflection in m under a load in kN."""
        return evaluate(ELASTIC_DEFLECTION.tree, {"R_r": load, "C": self.C.number})

    def energy(self, load: float) -> float:
        """Return the energy in kJ that is stored under a load in kN."""
        return evaluate(ELASTIC_ENERGY.tree, {"C": self.C.number, "Y_1": self.deflection(load)})

    def record_stored_energy(self, sheet: Sheet, R_r: Value) -> Value:
        """Record the deflection and the stored energy under the load `R_r`, and return the energy."""
        return sheet.step(ELASTIC_ENERGY, C=self.C, Y_1=sheet.step(ELASTIC_DEFLECTION, R_r=R_r, C=self.C))


@dataclass(frozen=True)
class LoadCurve:
    """A structure given by its load-deflection curve. A load past the curve's end is taken as the last load."""

    deflections: DataSeries
    loads: DataSeries

    @property
    def operands(self) -> tuple[DataSeries, ...]:
        """The traced series that describe the structure."""
        return self.deflections, self.loads

    @property
    def corners(self) -> tuple[float, ...]:
        """The loads, in kN, at which the stiffness may change."""
        return self.loads.numbers

    @cached_property
    def _line(self) -> Polyline:
        """The deflection against the load, from the origin."""
        origin = (0.0,) if self.loads.numbers[0] else ()
        return Polyline(origin + self.loads.numbers, origin + self.deflections.numbers)

    def _carried(self, load: float) -> float:
        """Return the load, capped at the curve's last load."""
        return min(load, self.loads.numbers[-1])

    def deflection(self, load: float) -> float:
        """Return the deflection in m under a load in kN."""
        return self._line(self._carried(load))

    def energy(self, load: float) -> float:
        """Return the energy in kJ that is stored under a load in kN."""
        load = self._carried(load)
        return load * self._line(load) - self._line.area(load)

    def record_stored_energy(self, sheet: Sheet, R_r: Value) -> Value:
        """Record the deflection and the stored energy under the load `R_r`, and return the energy."""
        line, load = self._line, self._carried(R_r.number)
        index = line.segment(load)
        (P_1, P_2), (y_1, y_2) = (map(shortest, each[index : index + 2]) for each in (line.xs, line.ys))
        between = text.BETWEEN_LOADS.format(P_1=P_1, P_2=P_2, y_1=y_1, y_2=y_2)
        method = text.PAST_THE_LAST_LOAD if R_r.number > load else between
        Y_1 = sheet.solve(_DEFLECTION, lambda R, curve: curve.deflection(R.number), method, _INTEGRAL, R_r, self)

        before, end = significant(self.energy(line.xs[index])), significant(Y_1.number, 5)
        terms = f"{before} + ({P_1} + {significant(load)})/2 × ({end} − {y_1})"
        method = text.PLUS_A_TRAPEZOID.format(P_1=P_1, terms=terms)
        return sheet.under(Y_1).solve(_STORED, lambda R, curve: curve.energy(R.number), method, _INTEGRAL, R_r, self)

    def record_energy_at_each_point(self, sheet: Sheet) -> DataSeries:
        """Record and return the stored energy at each point of the curve."""
        stored = replace(_STORED, key="structure_energy")
        return sheet.solve_series(
            stored, lambda curve: map(curve.energy, curve.loads.numbers), text.INTEGRATED, _INTEGRAL, self
        )


FlexibleStructure = Spring | LoadCurve


def calculate_total_energy(sheet: Sheet, structure: FlexibleStructure, curve: Performance, f_min: Value) -> Value:
    """Calculate the energy of fender and structure together, at the lower curve's rated deflection."""
    r_r = sheet.solve(_SHAPE, _share_at_rated, text.READ_FROM_CURVE, COMBINED.adapted, curve)
    R_r = sheet.step(LOAD_AT_RATED, f_min=f_min, r_r=r_r)
    return sheet.step(TOTAL_ENERGY, E_1=structure.record_stored_energy(sheet, R_r))


def _share_at_rated(curve: Performance) -> float:
    """Return the reaction at the rated deflection, as a fraction of the rated reaction."""
    return curve.reaction(curve.rated_deflection) / curve.R_cat.number


def require_flexible(sheet: Sheet, berth: Berth, site: Site) -> None:
    """Refuse to count the structure's energy if it is rigid, or lacks its limit or the fender's curve."""
    place, problems = berth.place_of("stiffness" if berth.stiffness else "load_deflection"), Problems()
    if not sheet.assume(site.is_sensitive):
        problems.add(text.RIGID, place, structure=site.structure.wording)
    elif berth.fender and not site.R_f:
        problems.add(text.MUST_STAY_ELASTIC, place)
    if berth.fender and not berth.fender.curve:
        problems.add(text.CURVE_NEEDED_WHEN_FLEXIBLE, place)
    problems.raise_any()


def record_load_curve(sheet: Sheet, table: LoadTable, R_f: Value | None) -> LoadCurve:
    """Record the structure's load-deflection curve. Refuse one that ends before the allowable reaction."""
    deflections = record_column(sheet, "structure_deflection", table.deflections)
    loads = record_column(sheet, "structure_load", table.loads)
    if R_f:
        P_end = record_end(sheet, _LAST_LOAD, loads, table.loads[-1])
        sheet.require(P_end >= R_f, text.ENDS_BEFORE_ALLOWABLE, place_of(table.loads[-1]), R_f=R_f)
    return LoadCurve(deflections, loads)
