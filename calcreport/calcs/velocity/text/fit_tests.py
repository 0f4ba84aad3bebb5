"""Sentences about the tests of fit."""

from calcreport.common.text import Text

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
PAPERS_FORM_FAILS = Text(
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
ARTEFACT = Text(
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

NOTES_ON_SOURCE = (
    Text(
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
    Text(
        "国総研資料 第864号の式(48)は累積分布の各段の片側だけを見ている。両側で評価した値を併記した。"
        "母数を同じ実測データから推定しているため、K-S 検定は棄却しにくい側にある。",
        "Eq. (48) of NILIM 864 looks at one side of each step only, so the two-sided statistic stands beside it. "
        "As the parameters come from the same records, the K-S test is lenient in either form.",
    ),
    Text(
        "国総研資料 第864号の誤植を訂正した。式(49)の係数は 1.62 ではなく 1.63、"
        "式(53)と式(54)の最終項の分母は $n_sq$ である（同資料の表-24、"
        "表-25 と一致する）。",
        "Misprints in NILIM 864 are corrected: eq. (49) should read 1.63, not 1.62, and the last terms of eqs. "
        "(53) and (54) are over $n_sq$, as its tables 24 and 25 show.",
    ),
)
