"""The keys that give the fender's shape, and those that only some shapes have."""

from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.options import Options

BARE_SHAPES = "v", "cylinder", "square"  # the hull touches the rubber itself
PANEL_SHAPES = "cone", "cell"

SHAPE = Options(
    "shape",
    Text("防舷材の形状", "Shape of the fender"),
    {
        "v": Text("V 型", "V-type"),
        "cylinder": Text("円筒型", "Cylindrical"),
        "square": Text("角型", "Square"),
        "cone": Text("コーン型", "Cone"),
        "cell": Text("セル型", "Cell"),
        "pneumatic": Text("空気式", "Pneumatic"),
    },
    {
        **dict.fromkeys(("V形", "アーチ型", "arch"), "v"),
        **dict.fromkeys(("円筒", "円筒形", "丸型", "丸形"), "cylinder"),
        **dict.fromkeys(("角形", "中空角型"), "square"),
        **dict.fromkeys(("コーン", "円錐型"), "cone"),
        "セル": "cell",
        "空気式防舷材": "pneumatic",
    },
    help=Text(
        "形状によって、必要な入力、船体との接触の扱い、図が決まる。V 型、円筒型、角型は船体がゴムに直接接する。"
        "空気式は水面に浮かび、潮位に追随する。",
        "It settles the inputs that are needed, the contact with the hull, and the drawings. The hull touches the "
        "rubber of a V-type, cylindrical or square fender directly. A pneumatic one floats, and follows the tide.",
    ),
)
ROWS = Quantity(
    "n_rows",
    Text("防舷材の段数", "Number of rows"),
    at_least=1,
    at_most=6,
    whole=True,
    usual=(1, 3),
    help=with_keys(
        "横付けの防舷材を上下に並べる段数。`levels` には最上段の上端と下端を与える。"
        "反力とせん断力は、船体が接する段の合計で照査する。",
        "How many horizontal fenders lie one above another. `levels` are then those of the highest row. "
        "The reaction and the shear are checked as the sum of the rows that the hull meets.",
    ),
)
ROW_SPACING = Quantity(
    "s_r",
    Text("段の間隔", "Spacing of the rows"),
    "m",
    above=0,
    at_most=10,
    usual=(0.3, 4),
    help=Text("上下に隣り合う段の中心間の距離。", "From the centre of one row to the centre of the next below it."),
)
RATED_PRESSURE = Quantity(
    "p_cat",
    Text("面圧の規格値", "Rated hull pressure"),
    "kN/m^2",
    at_least=10,
    at_most=2000,
    usual=(100, 300),
    help=Text(
        "空気式防舷材を設計変形量まで圧縮したときの面圧（内圧）のカタログ値。初期内圧ではない。",
        "The catalogue's hull pressure (the inner pressure) of a pneumatic fender at its rated deflection. "
        "It is not the initial pressure.",
    ),
)
