"""The velocity at which wind drifts a ship onto a berth (Haruta 1955)."""

from typing import Annotated

from calcreport.calcs.documents import HARUTA_1955
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given

WIND = Quantity(
    "u",
    Text("風速", "Wind speed"),
    "m/s",
    above=0,
    usual=(1, 60),
    help=Text("船舶の真横から吹く風の速度。", "The speed of a wind on the ship's beam."),
)
AREA_RATIO = Quantity(
    "S_ratio",
    Text("水中部と水上部の側面積の比", "Ratio of underwater to above-water lateral area"),
    above=0,
    usual=(0.2, 6),
    help=Text(
        "水面下の側面積を水面上の側面積で除した値。空船では小さく、漂流速度は大きくなる。",
        "The side area below the waterline over that above it. A light ship's is smaller, and it drifts faster.",
    ),
)
DRIFT_VELOCITY = Formula(
    "V_b = u / sqrt(5060 * S_ratio)",
    Text("風による漂流速度", "Drift velocity in wind"),
    HARUTA_1955.at(Text("III-1", "III-1")),
    "m/s",
    why=Text(
        "真横からの風の力と水の抵抗がつり合う速度である。"
        "5,060 は、水と空気の密度比に抗力係数の比（6 : 1）を乗じた値である。",
        "It is the speed at which the water's drag balances a beam wind. "
        "5,060 is the density of water over that of air, times the ratio of their drag coefficients (6 to 1).",
    ),
)


class Drift(Section):
    """The keys that give a berthing velocity as the speed of a ship drifting in a beam wind."""

    wind: Annotated[Given, WIND]
    area_ratio: Annotated[Given, AREA_RATIO]
