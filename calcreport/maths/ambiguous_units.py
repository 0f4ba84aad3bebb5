"""Unit names that mean different things to different engineers, and what to write for each meaning."""

import re

from calcreport.common.errors import refusal
from calcreport.common.text import BLANK, Text

_TWO_MEANINGS = Text(
    "単位「{unit}」は、{one}とも{other}とも読めます。{remedy}",
    "The unit “{unit}” could be {one} or {other}. {remedy}",
)

# By the spellings: the two meanings, and the remedy.
_MEANINGS = {
    "g G": (
        Text("重力加速度", "the acceleration of gravity"),
        Text("グラム", "grams"),
        Text(
            "加速度は m/s^2 か Gal（1 g = 9.8 m/s^2）で、質量は kg で書いてください。",
            "Give an acceleration in m/s^2 or Gal (1 g is 9.8 m/s^2), and a mass in kg.",
        ),
    ),
    "gal gals": (
        Text("加速度のガル", "gals of acceleration"),
        Text("ガロン", "gallons"),
        Text("加速度は Gal と書き、体積は L か m3 に直してください。", "Write Gal, or give a volume in L or m3."),
    ),
    "kn Kn": (
        Text("キロニュートン", "kilonewtons"),
        Text("ノット", "knots"),
        Text("kN か knot と書いてください。", "Write kN or knot."),
    ),
    "kt Kt KT": (
        Text("ノット", "knots"),
        Text("キロトン", "kilotonnes"),
        Text("knot と書くか、質量を t に直してください。", "Write knot, or give the mass in t."),
    ),
    "Mt": (
        Text("トン", "metric tons"),
        Text("メガトン", "megatonnes"),
        Text("質量は t で書いてください。", "Give the mass in t."),
    ),
    "ton": (
        Text("メートルトン（1,000 kg）", "metric tons (1,000 kg)"),
        Text("米トン・英トン（2,000 lb、2,240 lb）", "short or long tons (2,000 or 2,240 lb)"),
        Text("tonne か tf と書くか、lb か kip に直してください。", "Write tonne or tf, or give it in lb or kip."),
    ),
    "k K": (
        Text("キップ", "kips"),
        Text("ケルビン", "kelvins"),
        Text("力は kip と書き、温度差は K と SI 単位で書いてください。", "Write kip, or use K with metric units."),
    ),
    "nm NM": (
        Text("N·m", "N·m"),
        Text("長さ（海里、ナノメートル）", "a length (nautical miles or nanometres)"),
        Text("N*m と書くか、km か μm に直してください。", "Write N*m, or give the length in km or μm."),
    ),
    "Nm3": (
        Text("N·m³", "N·m³"),
        Text("標準状態の立方メートル", "normal cubic metres"),
        Text("N*m3 か m3 と書いてください。", "Write N*m3 or m3."),
    ),
    "mN": (
        Text("ミリニュートン", "millinewtons"),
        Text("メガニュートン", "meganewtons"),
        Text("MN と書くか、N に直してください。", "Write MN, or give it in N."),
    ),
    "mPa": (
        Text("ミリパスカル", "millipascals"),
        Text("メガパスカル", "megapascals"),
        Text("MPa と書くか、Pa に直してください。", "Write MPa, or give it in Pa."),
    ),
    "mJ": (
        Text("ミリジュール", "millijoules"),
        Text("メガジュール", "megajoules"),
        Text("MJ と書くか、J に直してください。", "Write MJ, or give it in J."),
    ),
    "ms": (
        Text("ミリ秒", "milliseconds"),
        Text("メートルと秒", "metres and seconds"),
        Text("時間は s に直し、速度は m/s と書いてください。", "Give a time in s, and a velocity in m/s."),
    ),
    "mil mils": (
        Text("1/1000 インチ", "thousandths of an inch"),
        Text("ミリメートル", "millimetres"),
        Text("mm、μm、in のいずれかで書いてください。", "Give it in mm, μm or in."),
    ),
    "a": (
        Text("アール", "ares"),
        Text("年", "years"),
        Text("面積は m2 か ha で、年は year と書いてください。", "Give an area in m2 or ha, or write year."),
    ),
    "y": (
        Text("年", "years"),
        Text("ヤード", "yards"),
        Text("year と書くか、長さを ft に直してください。", "Write year, or give the length in ft."),
    ),
    "d": (
        Text("日", "days"),
        Text("径の倍数", "a number of diameters"),
        Text("day と書くか、式で 30 * d のように掛けてください。", "Write day, or multiply in a formula: 30 * d."),
    ),
    "キロ": (
        Text("キログラム", "kilograms"),
        Text("キロメートル、キロニュートン", "kilometres or kilonewtons"),
        Text("kg、km、kN のように書いてください。", "Write kg, km or kN."),
    ),
}
_BY_SPELLING = {spelling: meanings for spellings, meanings in _MEANINGS.items() for spelling in spellings.split()}

_WORD = re.compile(r"[^\W\d_]+")
_FEET_AND_INCHES = {"ft", "in", "inch"}
_TONS = {"t", "ton", "tons", "tonf"}
_TIMES_OF_A_FLOW = {"min", "h", "hr", "hour", "day"}


def two_meanings(word: str, typed: str = "") -> Text:
    """Return the sentences that name both meanings of a unit's name, or a blank if it has only one.

    `typed` is the whole unit that the name is part of.
    """
    if word not in _BY_SPELLING:
        return BLANK
    one, other, remedy = _BY_SPELLING[word]
    return _TWO_MEANINGS.format(unit=typed or word, one=one, other=other, remedy=remedy)


def require_one_meaning(typed: str) -> None:
    """Refuse a known unit that has a second meaning. Call it where no wanted dimension settles which is meant."""
    require_metric_tons(typed)
    words = set(_WORD.findall(typed))
    is_ambiguous = {
        typed: typed in ("g", "Kn"),
        "gal": "gal" in words or ("Gal" in words and not words.isdisjoint(_TIMES_OF_A_FLOW)),
        "K": "K" in words and not words.isdisjoint(_FEET_AND_INCHES),
        "Nm3": bool(re.match(r"Nm(?:\^|\*\*)?3", typed)),
    }
    if word := next((word for word, applies in is_ambiguous.items() if applies), None):
        raise refusal(two_meanings(word, typed))


def require_metric_tons(typed: str) -> None:
    """Refuse tons together with feet or inches, as in ton/ft2, where short or long tons may be meant.

    All tons have the same dimension, so no test of dimensions would catch this.
    """
    words = {word.lower() for word in _WORD.findall(typed)}
    if not (words.isdisjoint(_FEET_AND_INCHES) or words.isdisjoint(_TONS)):
        raise refusal(two_meanings("ton", typed))
