"""The keys of a design ship."""

from collections.abc import Collection
from dataclasses import replace
from typing import Annotated

from calcreport.calcs.berth.ships.inputs.bow import BowEstimate
from calcreport.calcs.berth.ships.inputs.displacement import DisplacementRule
from calcreport.calcs.berth.ships.inputs.risk import RISK, Risk
from calcreport.calcs.berth.ships.inputs.velocity import VelocityRule
from calcreport.calcs.kind import Subject
from calcreport.calcs.nilim.curves import BERTHING_VELOCITY
from calcreport.calcs.nilim.ships import DISPLACEMENT, MEASURES, SHIP_TYPE, measure_title
from calcreport.common.origins import Chosen
from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.fields import OrTable, Quantity
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Applies, Needed, given, has, not_given
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given

METHOD = Options(
    "method",
    Text("接岸エネルギーの算定法", "Method for the berthing energy"),
    {
        "japan": Text("港湾基準", "Japanese standard"),
        "pianc-2002": Text("PIANC 2002", "PIANC 2002"),
        "simplified": Text("簡易法", "Simplified method"),
    },
    help=Text(
        "通常は港湾基準とする。簡易法は比較のためのもので、防舷材の照査には用いない。",
        "Normally the Japanese standard. The simplified method is for comparison, and no fender is checked on it.",
    ),
)
ADDED_MASS = Options(
    "added_mass",
    Text("仮想質量係数の算定式", "Form of the virtual mass factor"),
    {
        "pianc": Text("余裕水深による式", "By keel clearance"),
        "vasco-costa": Text("バスコ・コスタの式", "Vasco Costa"),
        "ueda": Text("上田の式", "Ueda"),
    },
    help=Text(
        "PIANC 2002 で用いる式。余裕水深による式には余裕水深の入力が必要である。",
        "The form used in PIANC 2002. The guideline's own needs the keel clearance.",
    ),
)
CONTACT = Options(
    "contact",
    Text("接岸の形態", "Manner of berthing"),
    {"quarter-point": Text("1/4点接岸", "Quarter point"), "alongside": Text("平行接岸", "Alongside")},
    help=Text(
        "簡易法で用いる。1/4点接岸のエネルギーは平行接岸の半分となる。",
        "For the simplified method. At the quarter point the energy is half of that alongside.",
    ),
)
_TYPE = SHIP_TYPE.with_help(
    Text(
        "接岸速度の関係式と、船型の換算式を決める。",
        "It selects the velocity curve, and the regressions between the measures of size.",
    )
)
_DWT = Quantity(
    "DWT",
    MEASURES["DWT"],
    above=0,
    usual=(100, 600_000),
    help=Text(
        "単位を付けずに入力する。接岸速度の関係式と、排水量の推定に用いる。",
        "A bare number. It is used for the velocity curve, and to estimate a displacement that is not given.",
    ),
)
_GT = Quantity(
    "GT",
    MEASURES["GT"],
    above=0,
    usual=(19, 300_000),
    help=Text(
        "単位を付けずに入力する。フェリーと自動車専用船の関係式に用いる。自動車専用船は国内総トン数とする。",
        "A bare number. The curves for ferries and car carriers use it. A car carrier's is the domestic tonnage.",
    ),
)
_DISPLACEMENT = DISPLACEMENT.with_help(
    with_keys(
        "満載排水量。省略すると `dwt` または `gt` から推定するが、実船より小さい場合がある。",
        "At full load. If it is left out it is estimated from `dwt` or `gt`, and may be low.",
    )
)
_LPP = Quantity(
    "L_pp",
    Text("垂線間長", "Length between perpendiculars"),
    "m",
    above=0,
    usual=(10, 460),
    help=Text(
        "船首垂線から船尾垂線までの長さ。全長ではない。",
        "From the forward to the after perpendicular. It is not the length overall.",
    ),
)
_BEAM = Quantity(
    "B",
    Text("型幅", "Moulded breadth"),
    "m",
    above=0,
    usual=(3, 80),
    help=Text("船体の最も広い部分の幅。", "The breadth of the hull at its widest."),
)
_DRAUGHT = Quantity(
    "d",
    Text("満載喫水", "Full-load draught"),
    "m",
    above=0,
    usual=(0.5, 30),
    help=Text(
        "排水量と同じ載荷状態の喫水とする。",
        "The draught in the same condition of loading as the displacement.",
    ),
)
_LIGHT_DRAUGHT = Quantity(
    "d_L",
    Text("軽荷時の喫水", "Light draught"),
    "m",
    above=0,
    usual=(0.3, 15),
    help=Text(
        "接岸する状態のうち最も浅い喫水。取付け高の照査に用いる。",
        "The least at which it berths. It is for the check of the mounting level.",
    ),
)
_DEPTH = Quantity(
    "D",
    Text("型深さ", "Moulded depth"),
    "m",
    key="depth",
    above=0,
    usual=(1, 40),
    help=Text(
        "船底から、防舷材に当ててよい舷側の上端までの高さ。水深ではない。取付け高の照査に用いる。",
        "From the keel to the top of the side that may bear on a fender. It is for the check of the mounting level.",
    ),
)
_VELOCITY = BERTHING_VELOCITY.with_help(
    Text(
        "係留施設に直角な方向の速度。数値で与えるか、カバー率または風速から求める。",
        "At right angles to the berth. State it, or have it found from a coverage or from the wind.",
    )
)
_ANGLE = Quantity(
    "theta",
    Text("接岸角度", "Berthing angle"),
    "deg",
    at_least=0,
    below=90,
    usual=(0, 20),
    help=Text(
        "接岸時に船体の中心線と係留施設の法線がなす角。防舷材の角度係数にも用いる。",
        "Between the ship's centre line and the line of the berth at contact. The fender's angle "
        "factors are read at it.",
    ),
)
_PARALLEL_RATIO = Quantity(
    "alpha",
    Text("平行舷の長さと垂線間長の比", "Ratio of the parallel side to the length"),
    above=0,
    at_most=1,
    help=Text(
        "防舷材に接する高さでの平行舷の長さを垂線間長で除した値。1/3～1/2 程度が多い。",
        "The length of the flat side at the level of the fenders, over the length between "
        "perpendiculars. Often 1/3 to 1/2.",
    ),
)
_CONTACT_RATIO = Quantity(
    "k",
    Text("防舷材間の接触位置を表す比", "Contact position ratio"),
    at_least=0,
    at_most=1,
    help=Text(
        "船体が最も接近する点の位置を、隣接する防舷材の間隔に対する比で表す。中間点が 0.5 である。",
        "Where the hull comes closest between two fenders, as a share of their spacing. Midway is 0.5.",
    ),
)
_ECCENTRICITY = Quantity(
    "C_e",
    Text("偏心係数", "Eccentricity factor"),
    above=0,
    at_most=1,
    help=Text(
        "接岸点の位置から求める代わりに直接与える。1/4点接岸は 0.5 である。",
        "States it in place of the geometry of the contact. It is 0.5 at the quarter point.",
    ),
)
_VIRTUAL_MASS = Quantity(
    "C_m",
    Text("仮想質量係数", "Virtual mass factor"),
    at_least=1,
    usual=(1, 3),
    help=Text("算定式の代わりに直接与える。", "States it in place of the formula."),
)
_SOFTNESS = Quantity(
    "C_s",
    Text("柔軟性係数", "Softness factor"),
    above=0,
    at_most=1,
    help=Text(
        "船体の変形が吸収するエネルギーによる低減。通常は 1.0 とする。",
        "The reduction for energy taken by the hull's own deformation. Normally 1.0.",
    ),
)
_CONFIGURATION = Quantity(
    "C_c",
    Text("バースの形状係数", "Berth configuration factor"),
    above=0,
    at_most=1,
    help=Text(
        "船体と岸壁の間の水のクッション効果による低減。通常は 1.0 とする。",
        "The reduction for the cushion of water between hull and wall. Normally 1.0.",
    ),
)
_ALLOWABLE_HULL_PRESSURE = Quantity(
    "p_a",
    Text("船舶の許容面圧", "Allowable hull pressure"),
    "kN/m^2",
    above=0,
    usual=(100, 1000),
    help=Text(
        "通常は 200～400 kN/m² である。700 kN/m² 未満では係数パターンAを用いることができない。",
        "Usually 200 to 400 kN/m². Under 700 kN/m², pattern A cannot be used.",
    ),
)
_BOW_RADIUS = Quantity(
    "R_B",
    Text("船首部の曲率半径", "Radius of the bow in plan"),
    "m",
    above=0,
    usual=(5, 600),
    help=Text(
        "入力すると、防舷材の間で船体が係留施設に接触しないことを照査する。全長から推定することもできる。",
        "With it, the hull is checked for clearing the structure between two fenders. "
        "State it, or have it estimated from the length overall.",
    ),
)
_KEEL_CLEARANCE = Quantity(
    "K_c",
    Text("余裕水深", "Keel clearance"),
    "m",
    at_least=0,
    usual=(0, 50),
    help=Text("接岸時の船底から海底までの距離。", "From the keel to the sea bed at berthing."),
)
_CONTACT_FROM_BOW = Quantity(
    "k_x",
    Text("船首から接岸点までの距離と垂線間長の比", "Contact from the bow, as a share of the length"),
    key="x_ratio",
    at_least=0,
    at_most=1,
    usual=(0.15, 0.85),
    help=Text(
        "1/4点接岸は 0.25、船体中央での接岸は 0.5 である。",
        "It is 0.25 at the quarter point, and 0.5 amidships.",
    ),
)
_ABNORMAL_FACTOR = Quantity(
    "C_ab",
    Text("異常接岸係数", "Abnormal berthing factor"),
    at_least=1,
    usual=(1, 2.5),
    help=Text(
        "通常接岸のエネルギーに乗じる係数。船種と船型に応じて 1.1～2.0 程度とする。",
        "It multiplies the normal energy. About 1.1 to 2.0, by the type and size of ship.",
    ),
)
_DEFLECTION = Quantity(
    "delta_0",
    Text("衝撃点での防舷材と係留施設の変形量", "Deflection of fender and structure at the impact"),
    "m",
    above=0,
    usual=(0.01, 3),
    help=Text(
        "入力すると、簡易法の衝撃力を求める。",
        "With it, the simplified method also gives the force of the impact.",
    ),
)

_NO_REDUCTION = Text("低減を見込まない", "No reduction is taken")
USES_FENDER_GEOMETRY = has("method", "japan") & not_given("eccentricity")
# The report prints a ship's inputs in the order of their declaration, but moves these to just before another key.
_PRINTED_BEFORE = {
    **dict.fromkeys(("added_mass", "keel_clearance", "contact_from_bow"), "eccentricity"),
    **dict.fromkeys(("abnormal_factor", "contact", "deflection"), "allowable_hull_pressure"),
}


class Ship(Subject):
    """A design ship as the project file describes it. A quantity or choice declared here is recorded and printed."""

    type: Annotated[Chosen, _TYPE]
    method: Annotated[Chosen, METHOD] = METHOD.default("japan", Text("技術上の基準の方法", "The standard's own method"))
    dwt: Annotated[Given | None, _DWT] = None
    gt: Annotated[Given | None, _GT] = None
    displacement: Annotated[Given | DisplacementRule | None, OrTable(_DISPLACEMENT, DisplacementRule)] = None
    lpp: Annotated[Given, _LPP]
    beam: Annotated[Given | None, _BEAM] = None
    draught: Annotated[Given, _DRAUGHT]
    light_draught: Annotated[Given | None, _LIGHT_DRAUGHT] = None
    depth: Annotated[Given | None, _DEPTH] = None
    velocity: Annotated[Given | VelocityRule, OrTable(_VELOCITY, VelocityRule)]
    angle: Annotated[Given | None, _ANGLE] = None
    parallel_ratio: Annotated[Given | None, _PARALLEL_RATIO] = None
    contact_ratio: Annotated[Given, _CONTACT_RATIO] = _CONTACT_RATIO.default(
        "0.5",
        Text(
            "隣接する防舷材の中間点で船体が最も接近するものとする",
            "The hull is assumed closest midway between two fenders",
        ),
    )
    eccentricity: Annotated[Given | None, _ECCENTRICITY] = None
    virtual_mass: Annotated[Given | None, _VIRTUAL_MASS] = None
    softness_factor: Annotated[Given, _SOFTNESS] = _SOFTNESS.default("1.0", _NO_REDUCTION)
    configuration_factor: Annotated[Given, _CONFIGURATION] = _CONFIGURATION.default("1.0", _NO_REDUCTION)
    allowable_hull_pressure: Annotated[Given | None, _ALLOWABLE_HULL_PRESSURE] = None
    bow_radius: Annotated[Given | BowEstimate | None, OrTable(_BOW_RADIUS, BowEstimate)] = None
    added_mass: Annotated[Chosen, ADDED_MASS] = ADDED_MASS.default(
        "pianc", Text("指針の標準の式", "The guideline's own form")
    )
    keel_clearance: Annotated[Given | None, _KEEL_CLEARANCE] = None
    contact_from_bow: Annotated[Given | None, _CONTACT_FROM_BOW] = None
    abnormal_factor: Annotated[Given | None, _ABNORMAL_FACTOR] = None
    contact: Annotated[Chosen, CONTACT] = CONTACT.default("quarter-point", Text("通常の接岸", "The usual berthing"))
    deflection: Annotated[Given | None, _DEFLECTION] = None
    risk: Annotated[Risk | None, RISK] = None

    key_rules = (
        Needed("displacement", when=not_given("dwt", "gt")),
        Needed("depth", "light_draught", when=given("depth", "light_draught")),
        Applies("risk", when=has("method", "japan", "pianc-2002")),
        Needed("beam", "angle", when=has("method", "japan", "pianc-2002")),
        Needed("parallel_ratio", when=USES_FENDER_GEOMETRY),
        Needed("contact_from_bow", when=has("method", "pianc-2002") & not_given("eccentricity")),
        Needed("abnormal_factor", when=has("method", "pianc-2002")),
        Needed(
            "keel_clearance", when=has("method", "pianc-2002") & has("added_mass", "pianc") & not_given("virtual_mass")
        ),
        Applies("parallel_ratio", "contact_ratio", when=has("method", "japan")),
        Applies("contact_ratio", when=not_given("eccentricity") | given("parallel_ratio")),
        Applies(
            "eccentricity",
            "virtual_mass",
            "softness_factor",
            "configuration_factor",
            when=has("method", "japan", "pianc-2002"),
        ),
        Applies(
            "added_mass", "keel_clearance", "contact_from_bow", "abnormal_factor", when=has("method", "pianc-2002")
        ),
        Applies("contact", "deflection", when=has("method", "simplified")),
    )

    def conditions(self) -> list[Given | Chosen]:
        """Return every declared input that has a value and applies to this ship, in the order of the report."""
        fields = dict(self)
        if self.gt:
            title = measure_title(self.type.word, "GT")
            fields["gt"] = replace(self.gt, variable=replace(self.gt.variable, title=title))
        left_out = ["curve"]  # it is recorded with the velocity, and only if a published curve is used
        if isinstance(self.displacement, DisplacementRule):
            left_out += self.displacement.keys_of_other_types(self.type.word)
        keys = list(fields)
        for key, following in _PRINTED_BEFORE.items():
            keys.remove(key)
            keys.insert(keys.index(following), key)
        return _inputs_in([fields[key] for key in keys if self.applies(key)], left_out)


def _inputs_in(item: object, left_out: Collection[str]) -> list[Given | Chosen]:
    """Return the quantities and choices in an item of any depth, but for those of inner tables' keys in `left_out`."""
    if isinstance(item, Section):
        item = [value for key, value in item if key not in left_out]
    if isinstance(item, list | tuple):
        return [found for each in item for found in _inputs_in(each, left_out)]
    return [item] if isinstance(item, Given | Chosen) else []
