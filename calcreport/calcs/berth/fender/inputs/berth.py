"""The keys of a berth that only the fender's design reads."""

from typing import Annotated

from pydantic import AfterValidator

from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.common.text import Text
from calcreport.inputs.data.load_deflection import LoadDeflectionFile
from calcreport.inputs.data.weather import DailyMeans, daily_means_of
from calcreport.inputs.keys.fields import Characters, Quantity, Several, Titled
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.rules import Alternative, OneOf
from calcreport.inputs.keys.section import Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given

FENDER = Titled(
    Text("防舷材", "Fender"),
    help=Text(
        "照査する型式、または選定に用いるカタログ。省略すると接岸エネルギーのみを求める。",
        "The model to check, or a catalogue to select from. Without it only the energies are found.",
    ),
)
TEMPERATURE = Titled(
    Text("設計に用いる気温", "Design temperatures"),
    help=Text(
        "温度係数の表を引く最低温度と最高温度。",
        "The low and the high temperature at which the table of factors is read.",
    ),
)
MOORING = Titled(
    Text("係留時の条件", "Conditions when moored"),
    help=Text(
        "入力すると係数パターンCとなり、防舷材の性能曲線が必要となる。係留索と荷重ケースを入力して計算するか、"
        "別途行った動揺計算の結果を入力する。",
        "With these, pattern C applies, and the fender's curve is needed. Give the lines and load cases, or the "
        "results of a separate analysis.",
    ),
)
LOAD_DEFLECTION = LoadDeflectionFile(
    Text("係留施設の荷重－変位曲線のファイル", "File of the structure's load-deflection curve"),
    help=Text(
        "防舷材の位置での変位と水平荷重の 2 列の表。見出しに単位を付け、許容耐力まで与える。",
        "A table of deflection and horizontal load at the fender, with units in its headings. "
        "It must reach the allowable reaction.",
    ),
)
LOW_TEMPERATURE = Quantity(
    "T_low",
    Text("最低温度", "Low temperature"),
    "degC",
    usual=(-40, 30),
    help=Text(
        "反力の温度係数に用いる。20 年間以上の日平均気温の 2 % 点としてよい。",
        "The temperature factor for the reaction is read here. It may be the 2 % point of 20 years of daily means.",
    ),
)
HIGH_TEMPERATURE = Quantity(
    "T_high",
    Text("最高温度", "High temperature"),
    "degC",
    usual=(5, 50),
    help=Text(
        "吸収エネルギーの温度係数に用いる。20 年間以上の日平均気温の 98 % 点としてよい。",
        "The temperature factor for the energy is read here. It may be the 98 % point of 20 years of daily means.",
    ),
)
_RECORDS = File(
    Text("日平均気温のファイル", "Files of daily mean temperatures"),
    help=Text(
        "気象庁のサイトからダウンロードした日平均気温、または日付と気温の表。一つの地点の 20 年間以上が望ましい。",
        "Daily means downloaded from the Japan Meteorological Agency, or a table of dates and temperatures. "
        "They should cover 20 years or more at one station.",
    ),
)
_STATION = Characters(
    Text("観測地点", "Weather station"),
    help=Text(
        "ファイルに複数の地点があるときに、用いる地点の名前をファイルの記載どおりに書く。",
        "The one to use, as the files name it, where they hold several.",
    ),
)
_MOORED_DEFLECTION = Quantity(
    "delta_m",
    Text("動揺計算による最大変形量", "Greatest deflection in the motion analysis"),
    "%",
    at_least=0,
    at_most=100,
    other_unit="m",
    help=Text(
        "別途行う動揺計算で得た防舷材の最大変形量。高さに対する % または長さで与える。",
        "The fender's greatest deflection in a separate motion analysis, in per cent of its height or as a length.",
    ),
)
_ALLOWABLE_DEFLECTION = Quantity(
    "delta_a",
    Text("許容変形量", "Allowable deflection"),
    "%",
    above=0,
    below=100,
    other_unit="m",
    help=Text(
        "係留時に許す変形量。設計変形量以下とする。省略すると設計変形量を用いる。",
        "The deflection allowed under a moored ship. It is at most the rated deflection, which is the default.",
    ),
)
_STEADY_LOAD = Quantity(
    "F_steady",
    Text("防舷材 1 基に作用する定常荷重", "Steady load on one fender"),
    "kN",
    at_least=0,
    help=Text(
        "風や潮流が船舶を押し付ける力のうち、防舷材 1 基が受け持つ分。",
        "One fender's share of the force with which wind and current press the ship on the berth.",
    ),
)
FENDERS_IN_CONTACT = Quantity(
    "n_c",
    Text("1 ブロックで同時に接する防舷材の数", "Fenders in contact at once on one block"),
    at_least=1,
    whole=True,
    usual=(1, 6),
    help=Text(
        "平行に近い接岸では 2～3 基に同時に接する。入力すると、反力の合計を照査する。",
        "A ship that berths nearly parallel meets two or three. With this, their summed reaction is checked.",
    ),
)
BLOCK_REACTION = Quantity(
    "R_fb",
    Text("1 ブロックの許容耐力", "Allowable reaction of the block"),
    "kN",
    above=0,
    usual=(20, 100_000),
    help=Text(
        "上部工の 1 ブロック全体が受けることのできる水平力。",
        "The horizontal force that one whole block of the deck can take.",
    ),
)
SMALL_FENDER = Titled(
    Text("小型船用の防舷材", "Fenders for small ships"),
    help=Text(
        "防舷材の間に置く場合に入力する。対象船舶が接岸しても当たらないことを照査する。",
        "For those between the main fenders. It is checked that a design ship does not reach them.",
    ),
)
_SET_BACK = Quantity(
    "s_b",
    Text("小型船用防舷材の後退量", "Set-back of the small ships' fenders"),
    "m",
    at_least=0,
    usual=(0.05, 3),
    help=Text(
        "無負荷時の防舷材の前面から、小型船用防舷材の前面まで。",
        "From the face of the unloaded main fenders back to theirs.",
    ),
)
_SMALL_HEIGHT = Quantity(
    "H_small",
    Text("小型船用防舷材の高さ", "Height of the small ships' fenders"),
    "m",
    above=0,
    usual=(0.1, 1.5),
    help=Text(
        "防舷材の取付面からの突出量。カタログから選定する場合はこちらで与える。",
        "How far they project past the main fenders' seat. Give this if the main fender comes from a catalogue.",
    ),
)


class SmallFender(Section):
    setback: Annotated[Given | None, _SET_BACK] = None
    height: Annotated[Given | None, _SMALL_HEIGHT] = None

    key_rules = (
        OneOf(
            Alternative(Text("後退量", "By their set-back"), "setback"),
            Alternative(Text("高さ", "By their height"), "height"),
        ),
    )


class Temperature(Section):
    low: Annotated[Given | None, LOW_TEMPERATURE] = None
    high: Annotated[Given | None, HIGH_TEMPERATURE] = None
    station: Annotated[Typed | None, _STATION] = None
    records: Annotated[DailyMeans | None, Several(_RECORDS), AfterValidator(daily_means_of)] = None

    key_rules = (
        OneOf(
            Alternative(Text("気温を入力する", "Stated temperatures"), "low", "high"),
            Alternative(Text("気温の記録から求める", "From temperature records"), "records", optional=("station",)),
        ),
    )


class Mooring(Analysis):
    deflection: Annotated[Given | None, _MOORED_DEFLECTION] = None
    allowable_deflection: Annotated[Given | None, _ALLOWABLE_DEFLECTION] = None
    steady_load: Annotated[Given | None, _STEADY_LOAD] = None
