"""What the project file says about a design ship."""

from collections.abc import Iterable
from typing import Annotated

from calcreport.calcs.kind import Subject
from calcreport.calcs.nilim.curves import ALL_SHIPS, BERTHING_VELOCITY, COVERAGE
from calcreport.calcs.nilim.ships import MEASURES, SHIP_TYPE
from calcreport.core.text import Text
from calcreport.core.variable import Given
from calcreport.inputs.fields import CalculationId, Chosen, Options, OrTable, Quantity
from calcreport.inputs.section import Section
from calcreport.inputs.toml import Table

CURVE = Options(
    "curve",
    Text("接岸速度の関係式", "Velocity curve"),
    {"type": Text("船種別", "For the ship's type"), ALL_SHIPS: Text("全船種", "All ships")},
)
METHOD = Options(
    "method",
    Text("接岸エネルギーの算定法", "Method for the berthing energy"),
    {
        "japan": Text("港湾基準", "Japanese standard"),
    },
)

DISPLACEMENT = Quantity(
    "M_s", Text("船舶の質量（排水量）", "Mass of the ship (displacement)"), "t", above=0, usual=(20, 800_000)
)
_CONTACT_RATIO = Quantity(
    "k", Text("防舷材間の接触位置を表す比", "Place of contact between two fenders, as a ratio"), at_least=0, at_most=1
)
_SOFTNESS = Quantity("C_s", Text("柔軟性係数", "Softness factor"), above=0, at_most=1, usual=(0.9, 1))
_CONFIGURATION = Quantity(
    "C_c", Text("バースの形状係数", "Berth configuration factor"), above=0, at_most=1, usual=(0.8, 1)
)
_NO_REDUCTION = Text("低減を見込まない", "No reduction is taken")


class VelocityRule(Section):
    coverage: Annotated[Given, COVERAGE]
    curve: Annotated[Chosen, CURVE] = CURVE.default("type")
    study: Annotated[str, CalculationId(Text("用いる接岸速度の解析", "Velocity study to use"), "velocity")] = ""
    extrapolate: bool = False


_NEEDED_BY_METHOD = {
    "japan": ("beam", "angle", "parallel_ratio"),
}


class Ship(Subject):
    type: Annotated[Chosen, SHIP_TYPE]
    method: Annotated[Chosen, METHOD] = METHOD.default("japan", Text("技術上の基準の方法", "The standard's own method"))
    dwt: Annotated[Given | None, Quantity("DWT", MEASURES["DWT"], above=0, usual=(100, 600_000))] = None
    gt: Annotated[Given | None, Quantity("GT", MEASURES["GT"], above=0, usual=(19, 300_000))] = None
    displacement: Annotated[Given | None, DISPLACEMENT] = None
    lpp: Annotated[
        Given, Quantity("L_pp", Text("垂線間長", "Length between perpendiculars"), "m", above=0, usual=(10, 460))
    ]
    beam: Annotated[Given | None, Quantity("B", Text("型幅", "Moulded breadth"), "m", above=0, usual=(3, 80))] = None
    draught: Annotated[Given, Quantity("d", Text("満載喫水", "Full-load draught"), "m", above=0, usual=(0.5, 30))]
    velocity: Annotated[Given | VelocityRule, OrTable(BERTHING_VELOCITY, VelocityRule)]
    angle: Annotated[
        Given | None, Quantity("theta", Text("接岸角度", "Berthing angle"), "deg", at_least=0, below=90, usual=(0, 20))
    ] = None
    parallel_ratio: Annotated[
        Given | None,
        Quantity(
            "alpha",
            Text("平行舷の長さと垂線間長の比", "Parallel side as a share of the length"),
            above=0,
            at_most=1,
            usual=(0.25, 0.7),
        ),
    ] = None
    contact_ratio: Annotated[Given, _CONTACT_RATIO] = _CONTACT_RATIO.default(
        "0.5", Text("二つの防舷材の中央で最も接近する", "Closest midway between two fenders")
    )
    softness_factor: Annotated[Given, _SOFTNESS] = _SOFTNESS.default("1.0", _NO_REDUCTION)
    configuration_factor: Annotated[Given, _CONFIGURATION] = _CONFIGURATION.default("1.0", _NO_REDUCTION)
    allowable_hull_pressure: Annotated[
        Given | None,
        Quantity("p_a", Text("船舶の許容面圧", "Allowable hull pressure"), "kN/m^2", above=0, usual=(100, 2000)),
    ] = None

    @classmethod
    def also_required(cls, table: Table) -> Iterable[str]:
        needed = _NEEDED_BY_METHOD.get(METHOD.find(table.get("method", "japan")) or "", ())
        return needed if "dwt" in table or "gt" in table else (*needed, "displacement")

    def conditions(self) -> list[Given | None]:
        """The inputs that the ship's method uses."""
        velocity = [self.velocity] if isinstance(self.velocity, Given) else [self.velocity.coverage]
        by_method = [self.parallel_ratio, self.contact_ratio, self.softness_factor, self.configuration_factor]
        return [
            *(self.dwt, self.gt, self.displacement, self.lpp, self.beam, self.draught),
            *velocity,
            self.angle,
            *by_method,
            self.allowable_hull_pressure,
        ]
