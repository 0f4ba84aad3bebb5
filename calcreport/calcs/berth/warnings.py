"""The particulars of the facility. They are held against each other, and against the ships."""

from typing import Annotated

from calcreport.common.errors import Place
from calcreport.common.text import Text, with_keys
from calcreport.engine.sheet import Sheet
from calcreport.inputs.keys.fields import Quantity, Titled
from calcreport.inputs.keys.section import Section
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Given

_ABOVE_DATUM = Text("基本水準面（C.D.L.）からの高さ。", "Its height above chart datum.")
_ROUNDING = 0.05  # m
_NEAR_THE_DATUM = 0.5  # m

WATER_DEPTH = Quantity(
    "h",
    Text("設計水深", "Water depth"),
    "m",
    key="water_depth",
    above=0,
    usual=(1, 40),
    help=Text(
        "基本水準面（C.D.L.）からの深さ。-14 m 岸壁は 14 m と正の値で入力する。",
        "Below chart datum, as a positive figure: 14 m for a berth dredged to -14 m.",
    ),
)
CROWN_LEVEL = Quantity("z_c", Text("天端高", "Crown level"), "m", key="crown_level", usual=(0.5, 15), help=_ABOVE_DATUM)
DESIGN_LIFE = Quantity(
    "T_d",
    Text("設計供用期間", "Design life"),
    "year",
    key="design_life",
    above=0,
    usual=(10, 100),
    help=with_keys(
        "係留施設の設計供用期間。防舷材の供用年数（`service_life`）とは別である。",
        "That of the structure, not of the fender (`service_life`).",
    ),
)
TIDE = Titled(
    Text("潮位", "Tide levels"),
    help=Text("朔望平均満潮面と朔望平均干潮面。", "The mean monthly highest and lowest water levels."),
)
_HIGH = Quantity(
    "z_H", Text("満潮位（H.W.L.）", "High water level"), "m", key="tide_high", usual=(0, 10), help=_ABOVE_DATUM
)
_LOW = Quantity(
    "z_L", Text("干潮位（L.W.L.）", "Low water level"), "m", key="tide_low", usual=(-1, 2), help=_ABOVE_DATUM
)

_LOW_ABOVE_HIGH = with_keys(
    "干潮位 {low} が満潮位 {high} より高くなっています。`low` と `high` を確認してください。",
    "Low water, {low}, is above high water, {high}. Check `low` and `high`.",
)
_CROWN_AWASH = Text(
    "天端高 {crown} が満潮位 {high} 以下である。符号と基準面を確認すること。",
    "The crown level, {crown}, is not above high water, {high}. Check the signs and the datum.",
)
_LOW_WATER_HIGH = Text(
    "干潮位 {low} は、満潮位 {high} に対して高い。基本水準面はほぼ最低の潮位であるため、入力値と基準面を確認すること。",
    "Low water, {low}, is high for a high water of {high}. Chart datum is about the lowest tide, so check the figure "
    "and its datum.",
)
_AGROUND = Text(
    "喫水 {d} に対して水深 {depth} では余裕水深がない。水深と喫水を確認し、"
    "喫水調整や潮待ちをして入港する場合は、その旨の記載を要する。",
    "A draught of {d} leaves no keel clearance in {depth} of water. Check both, "
    "and say so if the ship calls part-laden or on the tide.",
)
_CLEARANCE_TOO_GREAT = Text(
    "余裕水深 {K_c} は、水深と喫水から求まる {most} より大きい。仮想質量係数を小さく見積もるおそれがある。",
    "The keel clearance, {K_c}, is more than the {most} that the depth and the draught leave. "
    "The virtual mass factor may be too low.",
)


class Tide(Section):
    high: Annotated[Given, _HIGH]
    low: Annotated[Given, _LOW]


def review_levels(sheet: Sheet, place: Place) -> None:
    high, low = sheet["tide_high"], sheet["tide_low"]
    sheet.require(low <= high, _LOW_ABOVE_HIGH, place, low=low, high=high)
    if low.si > max(_NEAR_THE_DATUM, 0.4 * high.si):
        sheet.warn("tide_low_high", _LOW_WATER_HIGH, low=low, high=high)
    if (crown := sheet.get("crown_level")) and crown <= high:
        sheet.warn("crown_level_low", _CROWN_AWASH, crown=crown, high=high)


def review_draught(ship: Sheet) -> None:
    """Without tide levels, the water stands at the datum."""
    if not (depth := ship.get("water_depth")):
        return
    d = ship["d"]
    least, most = (depth.si + (level.si if level else 0) for level in map(ship.get, ("tide_low", "tide_high")))
    if d.si >= least:
        ship.warn("d_against_depth", _AGROUND, d=d, depth=f"{significant(least)} m")
    elif (K_c := ship.get("K_c")) and K_c.si > most - d.si + _ROUNDING:
        ship.warn("K_c_against_depth", _CLEARANCE_TOO_GREAT, K_c=K_c, most=f"{significant(most - d.si)} m")
