"""The subtables of a berth that only the fender's design reads."""

from typing import Annotated

from pydantic import AfterValidator

from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.common.text import Text
from calcreport.inputs.data.weather import DailyMeans, daily_means_of
from calcreport.inputs.keys.fields import Characters, Quantity, Several
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.rules import Alternative, OneOf
from calcreport.inputs.keys.section import Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given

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
    """The fenders for small ships that stand between the main ones, given by their set-back or their height."""

    setback: Annotated[Given | None, _SET_BACK] = None
    height: Annotated[Given | None, _SMALL_HEIGHT] = None

    key_rules = (
        OneOf(
            Alternative(Text("後退量", "By their set-back"), "setback"),
            Alternative(Text("高さ", "By their height"), "height"),
        ),
    )


class Temperature(Section):
    """The design temperatures: either stated, or found from records of daily means."""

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
    """The conditions of the moored ship: the inputs of the analysis, or the results of a separate one."""

    deflection: Annotated[Given | None, _MOORED_DEFLECTION] = None
    allowable_deflection: Annotated[Given | None, _ALLOWABLE_DEFLECTION] = None
    steady_load: Annotated[Given | None, _STEADY_LOAD] = None
