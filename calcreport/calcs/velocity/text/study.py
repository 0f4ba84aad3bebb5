"""A velocity study's sentences, warnings and errors."""

from calcreport.calcs.documents import NILIM_864
from calcreport.common.text import Text, with_keys

# The flow

FLOW = Text("解析の手順", "Flow of the study")
_FITTING = Text("対数正規分布の\n当てはめ", "Fit the log-normal")
_VELOCITY = Text("カバー率に応じた\n接岸速度の算定", "Velocity at\neach coverage")
FLOW_OF_RECORDS = (
    Text("実測データの抽出", "Select the records"),
    _FITTING,
    _VELOCITY,
    Text("分布形の確認と\n適合度検定", "Examine and\ntest the fit"),
)
FLOW_OF_MOMENTS = (Text("平均値と標準偏差\nの設定", "Mean and\nstandard deviation"), _FITTING, _VELOCITY)
SAME_FLOW = Text("解析の手順は「{name}」と同じである。", "The flow of the study is the same as for “{name}”.")

# The records

AS_IN_THE_RECORDS = Text("実測データの記載", "As in the records")
HEADING_NAMES_NO_MEASURE = Text("列の見出しに指標の記載がない", "The column's heading names none")
TOO_FEW = Text(
    "使える実測データが {n} 件しかありません。少なくとも {fewest} 件（望ましくは {enough} 件以上）必要です。",
    "Only {n} records are usable. At least {fewest} are needed, and {enough} or more are advised.",
)
AT_LINE = Text("{file}:{line}: {reason}", "{file}:{line}: {reason}")
OTHER_MEASURE = with_keys(
    "`design_size` が {other} で与えられていますが、実測データの船型は {measure} です。",
    "`design_size` is in {other}, but the records' sizes are in {measure}.",
)
ROWS_USED = Text(
    "実測データ {rows} 行のうち、{used} 件を解析に用いる。", "Of the {rows} rows of records, {used} are analysed."
)
ALL_ROWS_USED = Text("実測データの全 {used} 件を解析に用いる。", "All {used} records are analysed.")
LARGEST_COUNTS = Text(
    "1 回の接岸に複数の速度がある場合は最大値をとる。", "Where a berthing has several velocities, the largest counts."
)
OF_TYPE = Text("船種が{types}", "Type of ship: {types}")
CONVERTED = Text(
    "うち {count} 件の船型は、国総研資料 第864号の表-10 の回帰式により {measure} に換算した。",
    "The sizes of {count} of them are converted to {measure} by table 10 of NILIM 864.",
)
LEFT_OUT = Text(
    "実測データの {count} 行は値を使えないため除いた（行番号 {lines}）。理由は付録に示す。",
    "{count} row(s) of the records have no usable value and are left out (lines {lines}). The appendix says why.",
)
IMPLAUSIBLE = Text(
    "速度が 1 m/s を超える、または船型が通常の範囲を外れる実測データを含む（行番号 {lines}）。値と単位を確認すること。",
    "Some records are faster than 1 m/s or of an unusual size (lines {lines}). Check their figures and units.",
)
WEAK = Text(
    "実測データが {n} 件と少なく、推定の精度は低い。{enough} 件以上が望ましい。",
    "With only {n} records the estimate is weak. At least {enough} are advised.",
)
OTHER_TYPES = with_keys(
    "用いた実測データのうち {count} 件は、指定した船種（{type}）と異なる。船種で絞り込むには `filter` を指定する。",
    "{count} of the records used are not of the type stated (“{type}”). To select by type, give a `filter`.",
)
COUNT_OF_TYPE = Text("{type} {count} 件", "{type}: {count}")
MIXED_TYPES = with_keys(
    "複数の船種（{counts}）の実測データを一括して解析している。接岸速度の大きい船種では、速度を過小に評価するおそれがある。"
    "公表された関係式は船種別であり、全船種を一括したものは参考とされている（{source}）。"
    "船種で絞り込むには `filter` を指定する。",
    "Records of several types of ship are analysed as one ({counts}), which may understate the velocity of the faster. "
    "The published curves are by type, and the one for all ships is for reference only ({source}). "
    "To select one type, give a `filter`.",
)
ALSO_LEFT_OUT = Text("このほか次の行も除いた：{lines}。", "These lines are left out as well: {lines}.")
LINES_OF_FILE = Text("「行」はデータファイルの行番号である。", "Lines are those of the data file.")
GROUPED = Text(
    "実測データが {most} 件を超えるため、船型（{measure}）の順に 20 等分して示す。全データは添付ファイルにある。",
    "There are over {most} records, so they are grouped in twentieths by size ({measure}). All are attached.",
)

MEASURED_VELOCITIES = Text(
    "接岸速度の実測値は最小 {least}、最大 {greatest}、平均 {mean} である。",
    "The measured velocities run from {least} to {greatest}, with a mean of {mean}.",
)
ONE_POPULATION = Text(
    "実測値は一つの母集団として扱う。バース、計測の時期と方法、気象・海象、操船方法の異なる実測値を含む場合、"
    "その違いは結果に現れず、条件の厳しいバースの速度を過小に評価するおそれがある（{source} 参照）。",
    "The measurements are treated as one population. If they differ in berth, period, method, weather or ship "
    "handling, the results hide that, and may understate the velocity at the harder berths (see {source}).",
).format(source=NILIM_864.clause("3.1 (2)").label)

# The fit

REGRESSION = Text(
    "接岸速度 $V$（m/s）と船型 $X$ の関係を、$x$ = ln $X$ と $v$ = ln $V$ の直線回帰で表し、"
    "直線のまわりの分布を正規分布とする。",
    "The velocity $V$ (m/s) is related to the size $X$ by a straight line in $x$ = ln $X$ and $v$ = ln $V$, "
    "with a normal scatter about it.",
)
MOMENTS_FROM_SUMS = Text(
    "データ数は {n} である。平均値は総和を $n$ で除し、"
    "分散と共分散は積の総和を $n$ で除して平均値の積を引いた値である。",
    "The number of records is {n}. A mean is its sum over $n$, "
    "and a variance or covariance is its sum over $n$ less the product of the means.",
)
ONE_SIZE = Text(
    "船型がすべて同じであるため回帰分析は行わず、$v$ = ln $V$（$V$ は m/s 単位）が正規分布に従うものとする。",
    "The ships are all of one size, so there is no regression: $v$ = ln $V$, with $V$ in m/s, is taken as normal.",
)
FROM_MOMENTS = Text(
    "接岸速度 $V$ は与えられた平均値と標準偏差をもつ対数正規分布に従うものとし、"
    "$v$ = ln $V$（$V$ は m/s 単位）とする。",
    "The velocity $V$ is taken as log-normal with the given mean and standard deviation, and $v$ = ln $V$, "
    "with $V$ in m/s.",
)
FROM_RECORDS = Text("実測データから求める。", "It is taken from the records.")
NO_SCATTER = Text(
    "接岸速度にばらつきがなく、分布を当てはめられません。",
    "The velocities have no scatter, so no distribution can be fitted.",
)
SIZES_HARDLY_VARY = Text(
    "船型がほとんど変わらず、回帰直線の傾きが定まりません。同じ船型として、すべての行を同じ値にしてください。",
    "The sizes hardly vary, so the regression has no sensible slope. Give every row the same size.",
)

# The design velocity

CURVES = Text(
    "関係式は、船型 $X$ の $beta$ 乗に係数 $a_P$ = $alpha$ exp($S$ $xi$) を乗じた形（m/s）であり、"
    "適用範囲は {sizes} である。",
    "Each curve is $a_P$ = $alpha$ exp($S$ $xi$) times the size $X$ to the power $beta$, in m/s. "
    "They hold for {sizes}.",
)
UNCERTAIN = Text(
    "データ数が有限であることによる $V_P$ の不確かさを、自由度 {freedom} の非心 t 分布による 95 % 信頼区間で示す。",
    "A finite sample leaves $V_P$ uncertain. Its 95 % confidence interval comes from "
    "the non-central t distribution with {freedom} degrees of freedom.",
)
NON_CENTRAL_POINT = Text(
    "自由度 {freedom}、非心度 $lambda$ の分布から数値的に求める。",
    "It is found numerically, for {freedom} degrees of freedom and the non-centrality $lambda$.",
)
FROM_PUBLISHED = Text(
    "国総研資料 第864号の{type}の関係式による。", "It is from the curve of NILIM 864 for the type “{type}”."
)
NO_TYPE = Text(
    "船種が一つに定まらないため、公表された関係式との比較は行わない。",
    "No comparison is made with a published curve, as no single type of ship is given.",
)
NO_CURVE = Text(
    "この船種には、比較できる公表された関係式がない。",
    "There is no published curve for this type of ship to compare with.",
)
NO_SIZE = Text(
    "設計船型の入力がないため、速度の比較は行わない。",
    "No design size is given, so no velocities are compared.",
)
OUTSIDE_PUBLISHED = Text(
    "設計船型が{type}の関係式の適用範囲（{sizes}）にないため、速度の比較は行わない。",
    "No velocities are compared, as the design size is not within the published curve's range ({sizes}).",
)

# The distribution

NORMALISING = Text(
    "各実測データの接岸速度をカバー率 50 % の値で除し、正規化接岸速度 $V_star$ とする（{source}）。",
    "Each record's velocity, divided by that at 50 % coverage, gives the normalised velocity $V_star$ ({source}).",
)
OVER_MEDIAN = Text("接岸速度をカバー率 50 % の値で除す。", "It is the velocity divided by that at 50 % coverage.")
FROM_NORMALISED = Text("実測データの $V_star$ から求める。", "It is taken from the records' $V_star$.")
EDGE_OUTSIDE = Text(
    "船型区分の境界 {edge} は実測データの範囲の外にある。",
    "The band boundary {edge} is outside the records' sizes.",
)
EQUAL_BANDS = Text(
    "船型区分は、国総研資料 第864号の表-20 にならい、データ数がほぼ等しくなるように定めた。",
    "The bands hold equal counts, as nearly as possible, after table 20 of NILIM 864.",
)
GIVEN_EDGES = Text("入力された境界を昇順に並べる。", "They are the boundaries given, in ascending order.")
MOMENTS_OF_LOG = Text(
    "$mu_ln$ と $sigma_ln$ は ln $V_star$ の平均値と標準偏差である。",
    "$mu_ln$ and $sigma_ln$ are the mean and standard deviation of ln $V_star$.",
)
MOST_LIKELY = Text("原点を 0 とし、最尤法で求める。", "It is fitted by maximum likelihood, with the origin at zero.")
BETTER_FIT = Text(
    "対数尤度が大きく、K-S 統計量が小さいほどよく適合する。"
    "ワイブル分布の形状母数 $k$ と尺度母数 $c$ は、原点を 0 として最尤法で求めた（本計算書の方法）。",
    "A better fit has the greater log-likelihood and the smaller K-S statistic. "
    "The Weibull's shape $k$ and scale $c$ are fitted by maximum likelihood with the origin at zero (this "
    "report's method).",
)
NEARER_THE_LINE = Text(
    "Q-Q プロットでは、点が直線に近いほど対数正規分布によく適合する。",
    "The nearer the points of the Q-Q plot lie to the line, the better the log-normal fits.",
)

# The conclusion

DESIGN_VELOCITY = Text(
    "カバー率 {coverage} の設計接岸速度は {V_P} である。",
    "The design velocity at {coverage} coverage is {V_P}.",
)
DESIGN_VELOCITY_AT_SIZE = Text(
    "船型 {size} に対するカバー率 {coverage} の設計接岸速度は {V_P} である。",
    "For a size of {size}, the design velocity at {coverage} coverage is {V_P}.",
)
INTERVAL = Text("その 95 % 信頼区間は {lower}～{upper} である。", "Its 95 % confidence interval is {lower} to {upper}.")
HOLDS_ONLY_FOR = Text("結果は {sizes} の船型にのみ適用できる。", "The results hold only for sizes of {sizes}.")
HOLDS_FOR_ONE_SIZE = Text(
    "実測値の船型は {sizes} の一つだけであり、結果は他の船型には適用できない。",
    "The records are of one size of ship ({sizes}), and the results hold for no other.",
)
ENERGY_AT_PAST = Text(
    "{least} とすれば接岸エネルギーは {times} 倍となる。", "At {least} the energy would be {times} times as great."
)

# Several studies

WORKED_AS_FOR = Text("算定式は{names}と同じである。", "The equations are those worked for {names}.")
COMPARISON = Text("接岸速度の統計解析の比較", "The berthing velocity studies compared")
AS_THE_PAPERS_TABLES = Text(
    "国総研資料 第864号の表-19 および表-23～25 にならう。各解析は独立であり、実測値は統合していない。"
    "検定の有意水準は 5 % および 1 % である。「–」は該当する値がないことを示す。",
    "It follows tables 19 and 23 to 25 of NILIM 864. Each study stands alone: their records are not pooled. "
    "The tests are made at 5 % and 1 %. A dash means that there is no such value.",
)
INDICATIVE = Text.literal("†")
MARKED_AS_INDICATIVE = Text(
    "† は、期待度数が 5 未満の階級があるため参考値である。",
    "A result marked † is only indicative, as some classes expect fewer than 5 records.",
)
AT_BOTH_LEVELS = Text("5 %、1 %", "5 %, 1 %")
AT_NEITHER = Text("なし", "Neither")
NO_PAST_FIGURE = Text("事例なし", "No figure")
