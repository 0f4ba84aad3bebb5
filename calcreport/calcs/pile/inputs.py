"""The keys of a pile in a project file."""

from typing import Annotated

from calcreport.extension import Calculation, Given, Quantity, Text

_LOAD = Quantity(
    "P",
    Text("水平方向の作用", "Horizontal load"),
    "kN",
    above=0,
    usual=(5, 50_000),
    help=Text(
        "載荷点で杭 1 本に加わる水平力。海底面の変位とたわみ角は、この作用に対する値とします。",
        "The horizontal force on one pile. The deflection and slope at the seabed must be for this same load.",
    ),
)
_HEIGHT = Quantity(
    "h",
    Text("載荷点高さ", "Height of the load above the seabed"),
    "m",
    above=0,
    usual=(1, 60),
    help=Text("海底面から、船舶が接触する点までの高さ。", "From the seabed up to where the ship touches."),
)
_DEFLECTION = Quantity(
    "y_0",
    Text("処女載荷時の海底面変位", "Deflection at the seabed on first loading"),
    "m",
    at_least=0,
    usual=(0, 1),
    help=Text(
        "杭の横抵抗の解析（港研方式など）で求めた値。繰返し載荷の影響は含めません。",
        "From a lateral analysis of the pile in its soil, such as the PHRI method, with no allowance for repetition.",
    ),
)
_SLOPE = Quantity(
    "i_0",
    Text("処女載荷時の海底面たわみ角", "Slope at the seabed on first loading"),
    "rad",
    at_least=0,
    usual=(0, 0.1),
    help=Text(
        "海底面変位と同じ解析で求めた、鉛直からの傾きの大きさ。",
        "The pile's tilt from the vertical, without its sign, from the same analysis as the deflection.",
    ),
)
_RIGIDITY = Quantity(
    "EI",
    Text("杭の曲げ剛性", "Flexural rigidity of the pile"),
    "kN*m^2",
    above=0,
    usual=(1e3, 1e10),
    help=Text(
        "海底面より上の部分のヤング係数と断面二次モーメントの積。",
        "Young's modulus times the second moment of area, for the part above the seabed.",
    ),
)
_ENERGY = Quantity(
    "E_f",
    Text("船舶の接岸エネルギー", "Berthing energy"),
    "kJ",
    above=0,
    help=Text(
        "指定すると、杭の吸収エネルギーをこの値に対して照査します。防衝設備の検討の結果を参照できます。",
        "If it is given, the energy that the pile absorbs is checked against it. It may be a berth's result.",
    ),
)
_ALLOWABLE = Quantity(
    "P_a",
    Text("杭の許容水平力", "Allowable horizontal load"),
    "kN",
    above=0,
    usual=(5, 50_000),
    help=Text(
        "杭の応力が弾性限界内にとどまる、載荷点での水平力の上限。別途の応力照査で求めます。",
        "The greatest load at that height under which the pile stays elastic, from a separate check of its stresses.",
    ),
)


class Pile(Calculation):
    """A single pile: its load, height and rigidity, its movement at the seabed, and what it is checked against."""

    load: Annotated[Given, _LOAD]
    height: Annotated[Given, _HEIGHT]
    seabed_deflection: Annotated[Given, _DEFLECTION]
    seabed_slope: Annotated[Given, _SLOPE]
    rigidity: Annotated[Given, _RIGIDITY]
    berthing_energy: Annotated[Given | None, _ENERGY] = None
    allowable_load: Annotated[Given | None, _ALLOWABLE] = None
