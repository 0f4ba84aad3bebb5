"""The sentences, warnings and refusals of a velocity study, in Japanese and English."""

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
FEW_RECORDS = Text(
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

# The tests of fit

DEFAULT_CLASSES = Text(
    "期待度数がすべて 5 以上となる最大の数（最小 5）", "The most that each expect 5 records, and at least 5"
)
COUNTED = Text("各階級に入る $V_star$ を数える。", "It counts the $V_star$ in each class.")
BY_DENSITY = Text(
    "階級中央の確率密度×階級幅から求め、残りを最後の階級に入れる。",
    "It is from the density at mid-class times the width, with the remainder in the last class.",
)
EXACTLY = Text("各階級に入る確率から求める。", "It is from the probability of each class.")
TERM = Text("($f$ − $f_star$)²/$f_star$", "($f$ − $f_star$)²/$f_star$")
CLASS_COUNT = Text("階級数は {N} である。", "There are {N} classes.")
NILIM_FORM_FAILS = Text(
    "分布の幅が狭く最後の階級の期待度数が負となるため、国総研資料の方法は適用できない。",
    "The paper's form is not applicable: "
    "the distribution is so narrow that its last class would expect a negative count.",
)
CLASSES_TOO_THIN = Text(
    "カイ二乗法は、期待度数が 5 未満の階級があり、検定の条件を満たさないため参考値とする。",
    "Some classes expect fewer than 5 records, so the χ² test's condition is not met and it is only indicative.",
)
SUM_OF_TERMS = Text(
    "表の ($f$ − $f_star$)²/$f_star$ の合計であり、自由度は {freedom} とする。",
    "It is the sum of ($f$ − $f_star$)²/$f_star$ in the table, with {freedom} degrees of freedom.",
)
UPPER_POINT = Text(
    "自由度 {freedom} のカイ二乗分布の上側確率点である。",
    "It is the upper point of χ² with {freedom} degrees of freedom.",
)

ONE_SIDE = Text(
    "昇順で $k$ 番目の $V_star$ について、$k$/$n$ と対数正規分布の累積確率 $F$ の差の絶対値の最大値とする。",
    "It is the greatest difference between $k$/$n$ and the log-normal probability $F$ of the $k$th smallest $V_star$.",
)
BOTH_SIDES = Text(
    "($k$ − 1)/$n$ との差も含めた最大値とする。", "It takes in the differences from ($k$ − 1)/$n$ as well."
)
AD_SUM = Text(
    "(2$k$ − 1)/$n$ × {ln $F$($k$) + ln(1 − $F$($n$ + 1 − $k$))} を全データについて合計する。"
    "$F$($k$) は昇順で $k$ 番目の $V_star$ の累積確率である。",
    "It is the sum of (2$k$ − 1)/$n$ × {ln $F$($k$) + ln(1 − $F$($n$ + 1 − $k$))}, "
    "where $F$($k$) is the probability of the $k$th smallest $V_star$.",
)

HYPOTHESIS = Text(
    "検定仮説は「$V_star$ は対数正規分布に従う」であり、統計量が棄却限界値以上のとき棄却する。",
    "The hypothesis is that $V_star$ is log-normal. It is rejected where the statistic reaches the critical value.",
)
SOURCES = Text(
    "カイ二乗法は国総研資料 第864号の式(47)、K-S 法は式(48)～(50)、A-D 法は式(51)～(54)による。"
    "「厳密な確率」と「両側」は本計算書の方法である。",
    "χ² follows eq. (47) of NILIM 864, K-S eqs. (48) to (50), and A-D eqs. (51) to (54). "
    "The exact probabilities and the two-sided form are this report's method.",
)
NONE_REJECTS = Text(
    "対数正規分布の仮定は、有意水準 5 % でいずれの検定でも棄却されない。", "No test rejects the log-normal at 5 %."
)
ONLY_APPROXIMATION_REJECTS = Text(
    "対数正規分布の仮定は、有意水準 5 % で、期待度数を近似するカイ二乗法（国総研資料の方法）でのみ棄却される。"
    "厳密な確率によるカイ二乗法、K-S 法および A-D 法では棄却されない。",
    "At 5 % the log-normal is rejected only by the χ² test of NILIM 864, which approximates the expected counts. "
    "The χ² test with exact probabilities, K-S and A-D do not reject it.",
)
ALL_REJECT = Text(
    "対数正規分布の仮定は、有意水準 5 % で国総研資料のすべての検定法で棄却される。",
    "Every test of NILIM 864 rejects the log-normal at 5 %.",
)
SOME_REJECT = Text(
    "対数正規分布の仮定は、有意水準 5 % で{names}では棄却され、他の検定では棄却されない。",
    "At 5 % the log-normal is rejected by some tests ({names}) and not by the others.",
)
REJECTED = Text(
    "対数正規分布は有意水準 5 % で棄却される（{names}）。"
    "この分布による高いカバー率の速度は、実測値と比べて判断する必要がある。",
    "The log-normal is rejected at 5 % ({names}). "
    "A velocity of high coverage that rests on it needs comparing with the measurements.",
)

NOTES_ON_SOURCE = {
    "chi_square": Text(
        "国総研資料 第864号のカイ二乗検定は、期待度数を階級中央の確率密度×階級幅とし、残りを最後の階級に入れ、"
        "自由度を $N$ − 1 とする。"
        "この近似は、分布の幅が狭いと最初の階級の期待度数を過小にし、棄却を招くことがある。"
        "厳密な確率による値（母数 2 個を推定するため自由度は $N$ − 3）を併記した。",
        "In its χ² test NILIM 864 takes each expected count as the density at mid-class times the width, "
        "with the remainder in the last "
        "class, and $N$ − 1 degrees of freedom. Where the scatter is small, that understates the first class and can "
        "cause a rejection. The test with exact "
        "probabilities, and $N$ − 3 degrees of freedom for the two fitted parameters, stands beside it.",
    ),
    "kolmogorov_smirnov": Text(
        "国総研資料 第864号の式(48)は累積分布の各段の片側だけを見ている。両側で評価した値を併記した。"
        "母数を同じ実測データから推定しているため、K-S 検定は棄却しにくい側にある。",
        "Eq. (48) of NILIM 864 looks at one side of each step only, so the two-sided statistic stands beside it. "
        "As the parameters come from the same records, the K-S test is lenient in either form.",
    ),
    "nilim_misprints": Text(
        "国総研資料 第864号の誤植を訂正した。式(49)の係数は 1.62 ではなく 1.63、"
        "式(53)と式(54)の最終項の分母は $n_sq$ である（同資料の表-24、"
        "表-25 と一致する）。",
        "Misprints in NILIM 864 are corrected: eq. (49) should read 1.63, not 1.62, and the last terms of eqs. "
        "(53) and (54) are over $n_sq$, as its tables 24 and 25 show.",
    ),
}

# Warnings of a study that is unlike real berthings

FAR_FROM_PUBLISHED = Text(
    "船型 {size}、カバー率 {coverage} % の接岸速度 {own} m/s は、{type}の公表された関係式による {published} m/s の "
    "{ratio} 倍である。関係式によれば接岸エネルギーは {energy} 倍となる。速度の単位と列を確認すること。",
    "At {size} and {coverage} % coverage the study gives {own} m/s, which is {ratio} times the {published} m/s of "
    "the published curve for the type “{type}”. By that curve the berthing energy would be {energy} times as great. "
    "Check the velocities' unit and column.",
)
UNUSUAL_MEDIAN = Text(
    "接岸速度の中央値 {median} m/s は、通常の範囲（{slowest}～{fastest} m/s）を外れている。"
    "速度が 10 倍違えば接岸エネルギーは 100 倍違う。速度の単位と列を確認すること。",
    "The median velocity, {median} m/s, is outside the usual range of {slowest} to {fastest} m/s. "
    "Ten times the velocity is a hundred times the berthing energy. Check the velocities' unit and column.",
)
LITTLE_SCATTER = Text(
    "接岸速度のばらつき（$xi$ = {xi}）が、公表された関係式の最小値 {least} に比べて著しく小さい。"
    "$xi$ = {least} であれば、カバー率 {coverage} の速度は約 {times} 倍となる。"
    "標準偏差の単位と、平均した値でなく個々の接岸の値であることを確認すること。",
    "The scatter, $xi$ = {xi}, is far below the least of the published curves, {least}. With that, the velocity at "
    "{coverage} coverage would be about {times} times as great. Check the standard deviation's unit, and that the "
    "figures are of single berthings, not averages.",
)
WIDE_SCATTER = Text(
    "接岸速度のばらつき（$xi$ = {xi}）が、公表された関係式の最大値 {greatest} に比べて著しく大きい。"
    "単位の混在や、平均値と標準偏差の取り違えがないか確認すること。",
    "The scatter, $xi$ = {xi}, is far above the greatest of the published curves, {greatest}. "
    "Look for mixed units, or a mean and a standard deviation that have changed places.",
)
SIZES_IN_THOUSANDS = Text(
    "実測データの船型（{sizes}）がすべて小さい。千トン単位であれば、トン単位に直すこと。"
    "そのままでは、トン単位で与えた船舶の接岸速度を誤る。",
    "Every size in the records is small ({sizes}). If they are thousands of tonnes, write them out: "
    "a ship whose size is in tonnes would get a wrong velocity.",
)
