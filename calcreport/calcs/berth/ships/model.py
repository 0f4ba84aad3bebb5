"""What the project file says about a design ship."""

from collections.abc import Iterable
from typing import Annotated

from calcreport.calcs.drift import AREA_RATIO, WIND
from calcreport.calcs.kind import Subject
from calcreport.calcs.nilim.curves import ALL_SHIPS, BERTHING_VELOCITY, COVERAGE
from calcreport.calcs.nilim.ships import DISPLACEMENT, MEASURES, SHIP_TYPE
from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.inputs.fields import CalculationId, OrTable, Quantity
from calcreport.inputs.options import Options
from calcreport.inputs.section import Section
from calcreport.inputs.toml import TomlTable
from calcreport.maths.variable import Given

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
        "pianc-2002": Text("PIANC 2002", "PIANC 2002"),
        "simplified": Text("簡易法", "Simplified method"),
    },
)
ADDED_MASS = Options(
    "added_mass",
    Text("仮想質量係数の算定式", "Form of the virtual mass factor"),
    {
        "pianc": Text("余裕水深による式", "By keel clearance"),
        "vasco-costa": Text("バスコ・コスタの式", "Vasco Costa"),
        "ueda": Text("上田の式", "Ueda"),
    },
)
CONTACT = Options(
    "contact",
    Text("接岸の形態", "Manner of berthing"),
    {"quarter-point": Text("1/4点接岸", "Quarter point"), "alongside": Text("平行接岸", "Alongside")},
)

_CONTACT_RATIO = Quantity("k", Text("防舷材間の接触位置を表す比", "Contact position ratio"), at_least=0, at_most=1)
_SOFTNESS = Quantity("C_s", Text("柔軟性係数", "Softness factor"), above=0, at_most=1, usual=(0.9, 1))
_CONFIGURATION = Quantity(
    "C_c", Text("バースの形状係数", "Berth configuration factor"), above=0, at_most=1, usual=(0.8, 1)
)
_NO_REDUCTION = Text("低減を見込まない", "No reduction is taken")


class VelocityRule(Section):
    coverage: Annotated[Given | None, COVERAGE] = None
    curve: Annotated[Chosen, CURVE] = CURVE.default("type")
    study: Annotated[str, CalculationId(Text("用いる接岸速度の解析", "Velocity study to use"), "velocity")] = ""
    extrapolate: bool = False
    wind: Annotated[Given | None, WIND] = None
    area_ratio: Annotated[Given | None, AREA_RATIO] = None

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        return ("wind", "area_ratio") if "wind" in table or "area_ratio" in table else ("coverage",)


_NEEDED_BY_METHOD = {
    "japan": ("beam", "angle", "parallel_ratio"),
    "pianc-2002": ("beam", "angle", "contact_from_bow", "abnormal_factor"),
}
_FACTORS = ("softness_factor", "configuration_factor")
_USED_BY_METHOD = {
    "japan": ("parallel_ratio", "contact_ratio", *_FACTORS),
    "pianc-2002": ("added_mass", "keel_clearance", "contact_from_bow", *_FACTORS, "abnormal_factor"),
    "simplified": ("contact", "deflection"),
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
            Text("平行舷の長さと垂線間長の比", "Ratio of the parallel side to the length"),
            above=0,
            at_most=1,
            usual=(0.25, 0.7),
        ),
    ] = None
    contact_ratio: Annotated[Given, _CONTACT_RATIO] = _CONTACT_RATIO.default(
        "0.5",
        Text(
            "隣接する防舷材の中間点で船体が最も接近するものとする",
            "The hull is assumed closest midway between two fenders",
        ),
    )
    softness_factor: Annotated[Given, _SOFTNESS] = _SOFTNESS.default("1.0", _NO_REDUCTION)
    configuration_factor: Annotated[Given, _CONFIGURATION] = _CONFIGURATION.default("1.0", _NO_REDUCTION)
    allowable_hull_pressure: Annotated[
        Given | None,
        Quantity("p_a", Text("船舶の許容面圧", "Allowable hull pressure"), "kN/m^2", above=0, usual=(100, 2000)),
    ] = None
    bow_radius: Annotated[
        Given | None,
        Quantity("R_B", Text("船首部の曲率半径", "Radius of the bow in plan"), "m", above=0, usual=(5, 600)),
    ] = None
    added_mass: Annotated[Chosen, ADDED_MASS] = ADDED_MASS.default(
        "pianc", Text("指針の標準の式", "The guideline's own form")
    )
    keel_clearance: Annotated[
        Given | None, Quantity("K_c", Text("余裕水深", "Keel clearance"), "m", at_least=0, usual=(0, 50))
    ] = None
    contact_from_bow: Annotated[
        Given | None,
        Quantity(
            "k_x",
            Text("船首から接岸点までの距離と垂線間長の比", "Contact from the bow, as a share of the length"),
            key="x_ratio",
            at_least=0,
            at_most=1,
            usual=(0.15, 0.85),
        ),
    ] = None
    abnormal_factor: Annotated[
        Given | None, Quantity("C_ab", Text("異常接岸係数", "Abnormal berthing factor"), at_least=1, usual=(1, 2.5))
    ] = None
    contact: Annotated[Chosen, CONTACT] = CONTACT.default("quarter-point", Text("通常の接岸", "The usual berthing"))
    deflection: Annotated[
        Given | None,
        Quantity(
            "delta_0",
            Text("衝撃点での防舷材と係留施設の変形量", "Deflection of fender and structure at the impact"),
            "m",
            above=0,
            usual=(0.01, 3),
        ),
    ] = None

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        method = METHOD.find(table.get("method", "japan")) or ""
        yield from _NEEDED_BY_METHOD.get(method, ())
        if method == "pianc-2002" and ADDED_MASS.find(table.get("added_mass", "pianc")) == "pianc":
            yield "keel_clearance"
        if "dwt" not in table and "gt" not in table:
            yield "displacement"

    def conditions(self) -> list[Given | Chosen | None]:
        """The inputs that the ship's method uses."""
        rule = self.velocity
        velocity = [rule] if isinstance(rule, Given) else [rule.coverage, rule.wind, rule.area_ratio]
        return [
            *(self.type, self.method, self.dwt, self.gt, self.displacement, self.lpp, self.beam, self.draught),
            *velocity,
            self.angle,
            *(getattr(self, key) for key in _USED_BY_METHOD[self.method.word]),
            self.allowable_hull_pressure,
            self.bow_radius,
        ]

    def unused_keys(self) -> list[str]:
        """Given, but for another method."""
        of_methods = {key for keys in _USED_BY_METHOD.values() for key in keys}
        return sorted(self.model_fields_set & of_methods - set(_USED_BY_METHOD[self.method.word]))
