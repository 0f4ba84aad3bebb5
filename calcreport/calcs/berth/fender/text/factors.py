"""The sentences on the pattern, the factors and the temperatures."""

from calcreport.common.text import Text, with_keys

# The pattern

MOORED = Text(
    "係留船舶の動揺を考慮するため、各種の影響要因で補正した性能曲線を用いる。接岸時は係数パターンBと同じ式で照査する。",
    "The motion of a moored ship is considered, so the curves are corrected for every influence. "
    "Berthing is checked as in pattern B.",
)
SENSITIVE_STRUCTURE = Text(
    "{structure}は防舷材反力の影響が大きい構造であるため、各種の影響要因を考慮する。",
    "This type of structure ({structure}) is sensitive to the fender's reaction, "
    "so every influence on its performance is counted.",
)
WEAK_HULL = Text(
    "対象船舶の許容面圧 {limit} が 700 kN/m² 未満であるため、各種の影響要因を考慮する。",
    "A ship's allowable hull pressure, {limit}, is under 700 kN/m², so every influence on the fender is counted.",
)
EVERY_INFLUENCE_ASKED = Text(
    "製造誤差のみの考慮で足りる条件であるが、設計者の指定により各種の影響要因を考慮する。",
    "The manufacturing tolerance alone would do, but the designer asks for every influence to be counted.",
)
TOLERANCE_ONLY = Text(
    "{structure}は防舷材反力の影響が小さい構造であり、許容面圧を 700 kN/m² 未満に制限する船舶もないため、"
    "製造誤差のみを考慮する。",
    "This type of structure ({structure}) is insensitive to the fender's reaction, and no ship limits its hull "
    "pressure to under 700 kN/m², so only the manufacturing tolerance is counted.",
)
PATTERN_TOO_LIGHT = Text("係数パターン{asked}は使えません。{reason}", "Pattern {asked} cannot be used. {reason}")
NO_HULL_LIMIT_ASSUMED = Text(
    "係数パターンAは、許容面圧の入力がない船舶（{ships}）に面圧の制限がないことを前提としている。",
    "Pattern A assumes no hull-pressure limit for ships with none specified ({ships}).",
)
FACTORS_UNUSED = Text(
    '入力された影響係数は、係数パターンAでは用いない。用いる場合は pattern = "B" と指定する。',
    'The factors given are not used in pattern A. To use them, set pattern = "B".',
)
TEMPERATURES_UNUSED = Text(
    "温度係数の表を用いないため、気温は計算に影響しない。",
    "No table of temperature factors is used, so the temperatures change nothing.",
)

# The factors

FACTOR_NEEDED = with_keys(
    "各種の影響要因を考慮する係数パターンでは、メーカーの{title}（`factors.{name}`）が必要です。",
    "The pattern that applies counts every influence, so the maker's “{title}” (`factors.{name}`) is needed.",
)
UNEVEN_LISTS = with_keys(
    "`energy` と `reaction` は数値一つずつとするか、`at` と同じ個数（2 個以上）の配列としてください。",
    "Give one number each for `energy` and `reaction`, or lists as long as `at`, with two or more rows.",
)
TABLE_NEEDS_KEY = Text(
    "{title}の表を引くには、係留施設の {key} が必要です。", "The table “{title}” needs the berth's {key}."
)
ROWS_MUST_RISE = with_keys(
    "`at` は同じ種類の単位で昇順か降順に並べてください（{one} と {other} が隣り合っています）。",
    "The rows must rise or fall throughout, in one kind of unit, but {one} is next to {other}.",
)
MUST_BEGIN_AT_ZERO = Text(
    "この表には 0 の行が必要です。0 からの最も不利な値をとるためです。",
    "This table must begin at zero, as the worst value from zero up is taken.",
)
TIME_NEEDS_DEFLECTION = with_keys(
    "圧縮時間による速度係数の表を引くには、設計変形量（`rated_deflection`）が必要です。",
    "A table of velocity factors by compression time needs the fender's `rated_deflection`.",
)
DECELERATION_UNUSED = with_keys(
    "速度係数が圧縮時間の表ではないため、減速係数（`deceleration_factor`）は用いない。",
    "The velocity factors are no table by compression time, so `deceleration_factor` is not used.",
)
USUAL_AGEING = Text("通常は 1.0 としてよい", "It may usually be taken as 1.0")
AGEING_IGNORED = Text(
    "経年変化係数を 1.0 としている。防舷材反力の影響が大きい構造では、"
    "必要に応じて経年変化を考慮することが望ましい（{source}）。",
    "The ageing factor is taken as 1.0. On a structure sensitive to the reaction it should be considered ({source}).",
)
ANGLE_FACTOR_CUT = Text(
    "メーカーの反力の傾斜係数 {factor} を、基準に従い 1.0 に切り下げた。実際の反力はその分大きくなり得る。",
    "The maker's angle factor for the reaction, {factor}, is cut to 1.0 as the standard says. "
    "The real reaction may be that much higher.",
)
DECELERATING = Text(
    "速度係数は圧縮開始時の速度に対して求める。表の値は減速圧縮に対するメーカー値であることを前提とする。",
    "The table is read at the initial speed, so it must be the maker's for decelerating compression.",
)
WHICH_TEMPERATURE = Text(
    "温度係数は、吸収エネルギーには最高温度 $T_high$、反力には最低温度 $T_low$ の値を用いる。",
    "The temperature factor is read at the high temperature $T_high$ for the energy, "
    "and at the low $T_low$ for the reaction.",
)

# The temperatures

TEMPERATURES_STATED = Text(
    "最低温度と最高温度には、20 年間以上の日平均気温の 2 % 点と 98 % 点を用いることができる（§9.2.4 (5)）。"
    "ここでは入力値による。",
    "The standard allows the 2 % and 98 % points of 20 or more years of daily means (§9.2.4 (5)). "
    "Here they are given as inputs.",
)
LOW_ABOVE_HIGH = Text(
    "最低温度 {low} が最高温度 {high} を上回っています。",
    "The low temperature, {low}, is above the high one, {high}.",
)
FROM_DAILY_MEANS = Text(
    "{files}（{first}～{last}）の日平均気温による。", "They are the daily means in {files}, from {first} to {last}."
)
FROM_THE_AGENCY = Text(
    "気象庁の観測値（{stations}）である。",
    "The observations are the Japan Meteorological Agency's ({stations}).",
)
OF_RANK = Text(
    "日平均気温を低い順に並べた {rank} 番目の値とする。",
    "It is the daily mean of rank {rank}, counting from the coldest.",
)


# Remarks on formulas

AT_MOST_ONE = Text("最大は 1.0 とする。", "It is at most 1.0.")

ROUNDED_UP = Text("端数は切り上げる（ceil）。", "It is rounded up (ceil).")
