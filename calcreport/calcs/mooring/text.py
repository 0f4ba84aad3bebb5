"""The sentences about a moored ship, in Japanese and English."""

from calcreport.calcs.mooring.numerics.layout import MAX_DRIFT, MAX_YAW, Failure
from calcreport.common.text import Text, with_keys

# The conditions

INTRODUCTION = Text(
    "{ship}を係留したときの、係留索の張力と防舷材の変形量を求める（基準 図-9.2.1 の係留時）。",
    "The tension in the lines and the deflection of the fenders are found with “{ship}” moored (the standard's "
    "figure 9.2.1).",
)
AXES = Text(
    "座標は、重心から船首へ $x$、海側へ $y$、水面から上へ $z$ とし、静止時に船体は防舷材にちょうど接する。"
    "風と流れの向きは来る向きで、船首を 0°、海側を 90°、船尾を 180°、陸側を 270° とする。"
    "モーメントと回転は、船首が海側へ回る向きを正とする。",
    "$x$ runs forward from the centre of gravity, $y$ toward the sea and $z$ up from the water. At rest the hull just "
    "touches the fenders. A direction is where the flow comes from: 0° ahead, 90° the sea, 180° astern and 270° the "
    "land. A positive moment or yaw turns the bow toward the sea.",
)
ENDS = Text("添字 s は船上のフェアリーダー、q は係船柱である。", "The subscript s is the fairlead, and q the bollard.")
LINE, FENDER = Text("係留索", "Line"), Text("防舷材", "Fender")
SURGE, SWAY, YAW = Text("サージ", "Surge"), Text("スウェイ", "Sway"), Text("ヨー", "Yaw")
WITH_SYMBOL = Text("{title} {symbol}", "{title} {symbol}")
NUMBERED = Text("({number}) {line}", "({number}) {line}")
PARTICULARS = Text(
    "$n$ は本数である。伸び剛性 $EA$、初期張力 $T_0$、破断荷重 $T_B$ は 1 本の値である。",
    "$n$ is the number of lines. The axial stiffness $EA$, pretension $T_0$ and breaking load $T_B$ are per line.",
)
FIRST_LINE_WORKED = Text(
    "以下、係留索「{line}」について示す。他も同じ式による。",
    "The line “{line}” is worked here, and the others follow alike.",
)
LOW_WATER = Text("干潮位が基本水準面より低ければ、その分を引く。", "Low water counts only where it is below the datum.")
TO_LEEWARD = Text("力は風下へ向く。", "It acts to leeward.")

# The equilibrium

FOUND_NUMERICALLY = Text(
    "静止位置から荷重を漸増し、係留索と防舷材の力が荷重と釣り合う位置を、"
    "防舷材の下限性能と上限性能について数値的に求める。係留索は直線で、引張だけを受ける。"
    "防舷材は $y$ 方向にだけ押し返す。",
    "The load is raised from rest, and the position at which the lines and fenders balance it is found numerically, "
    "on the fender's lower and upper curves. A line is straight and only pulls. A fender pushes only across.",
)
AS_BEFORE = Text(
    "釣合いの位置と各力は、前のケースと同じ方法で求める。", "The equilibrium and its forces are found as before."
)
LINE_WORKED = Text(
    "以下、下限性能での係留索「{line}」について示す。他も同じ式による。",
    "The line “{line}” is worked here on the lower curve, and the others follow alike.",
)
FENDER_WORKED = Text(
    "以下、下限性能での防舷材 {number} について示す。他も同じ式による。",
    "Fender {number} is worked here on the lower curve, and the others follow alike.",
)
EQUILIBRIUM = Text(
    "力とモーメントが釣り合う位置として数値的に求める。",
    "It is where the forces and moments balance, found numerically.",
)
SLACK = Text("索はたるんでおり、張力は 0 である。", "The line is slack, so it is zero.")
CLEAR_OF_THE_FENDER = Text("船体は防舷材から離れている。", "The hull is clear of the fenders.")
CLEAR_AT_REST = Text("この位置では、船体は防舷材から離れている。", "In this position the hull is clear of the fenders.")
RISEN = Text(
    "フェアリーダーの高さには上昇量 {rise} を加え、静止時の索長 $L_0$ は変えない。",
    "The rise {rise} is added to the height of each fairlead, and the length at rest $L_0$ stays as it was.",
)
OVER_THE_HEIGHT = Text("押込み量を防舷材の高さで割る。", "It is the travel over the fender's height.")
IN_SERIES = Text(
    "防舷材の変形量と、その反力による係留施設の変位の和が、押込み量に等しくなる値である。",
    "With the structure's deflection under the same reaction, it adds up to the travel.",
)
FROM_THE_CORRECTED_CURVE = Text("補正後の性能曲線から読み取る。", "It is read from the corrected curve.")
SUMMED = Text("荷重、係留索、防舷材の値を合計する。", "It is the sum over the loads, the lines and the fenders.")
ON_THE_LOWER, ON_THE_UPPER, ON_EITHER = Text("下限", "lower"), Text("上限", "upper"), Text("下限・上限", "either")
FENDER_POSITION = Text("防舷材 {number} の位置", "Position of fender {number}")
FENDER_NUMBER = Text("防舷材 {number}", "Fender {number}")
BALANCE = Text("力の釣合い（{case}、{curve}）", "Balance of the forces ({case}; {curve} curve)")
SUMS_CLOSE = Text(
    "各力は釣合いの位置から改めて計算した値であり、三つの合計が 0 となることで解を確認できる。",
    "Each force is worked afresh from the position, so three sums of zero confirm the solution.",
)

# A case that has no result

EQUILIBRIUM_CHECK, MOTION_CHECK = Text("係留時の釣合い", "Equilibrium"), Text("係留時の動揺", "Motion")
FAILURES: dict[Failure, Text] = {
    "adrift": Text(
        "この向きの荷重を支える係留索や防舷材がなく、船舶が垂線間長の {share} % を超えて流される。",
        "Nothing holds the ship against this load: it drifts by over {share} % of its length.",
    ).format(share=round(100 * MAX_DRIFT)),
    "yaw": Text(
        "船体の回転が {angle}° を超え、微小回転の式が成り立たない。",
        "The ship turns by over {angle}°, past which the small-angle form does not hold.",
    ).format(angle=MAX_YAW),
    "crushed": Text("防舷材が性能曲線の終点を超えて圧縮される。", "A fender is compressed past the end of its curve."),
    "unsettled": Text("釣合いの計算が収束しない。", "The search for an equilibrium does not converge."),
}
FROM_DIRECTIONS = Text("（向き：{directions}）", "The directions are {directions}.")
IN_SOME_RECORD = Text("少なくとも一つの試行で、次のため結果が得られない。", "At least one record gives no result.")
NO_EQUILIBRIUM = Text("ケース「{case}」に釣合いの位置がない。", "The case “{case}” has no equilibrium.")
NO_MOTION = Text("ケース「{case}」の動揺計算に結果がない。", "The simulation of the case “{case}” has no result.")
NOT_SIMULATED = Text("動揺計算をまだ実行していない。", "The motion has not been simulated yet.")

# A wind or a current from every direction

EACH_DIRECTION = Text("15° ごとの向きについて釣合いを求める。", "The equilibrium is found for every 15°.")
BY_DIRECTION = Text(
    "張力の比は許容張力に対する最大値、変形量は下限性能、反力は上限性能での最大値である。",
    "The ratio is the highest of any line's to its limit. The deflection is on the lower curve, and the reaction on "
    "the upper.",
)
GOVERNING_DIRECTION = Text(
    "照査の比が最大となる向きであり、以下この向きの計算を示す。",
    "It gives the highest ratio of any check, and is worked below.",
)
COMING_FROM = {
    "wind": Text("風向 {direction}°", "wind from {direction}°"),
    "current": Text("流向 {direction}°", "current from {direction}°"),
}
FOR_THE_DIRECTION = Text("{direction} の場合である。", "It is for {direction}.")
DIRECTION_OF_THE_REACTION = Text(
    "すべての向きのうち、反力が最大となる{direction} の値である。",
    "Of all the directions, the reaction is greatest for {direction}.",
)
WORST_DIRECTION = Text("それぞれ、すべての向きのうちの最大値である。", "Each is the greatest over all the directions.")
GREATEST_WIND = Text(
    "係留索の張力、防舷材の座屈と変形量、反力（面圧など反力で決まる照査を含む）がすべて限界値以下となる"
    "最大の平均風速を、{fastest} m/s まで二分法で求める。",
    "It is the greatest mean wind, up to {fastest} m/s by bisection, in which the lines, the fenders' buckling and "
    "deflection, the reaction, and what follows from it, such as the hull pressure, are all within their limits.",
)
NO_MOTION_IN_THE_LIMIT = Text("流れは含め、波は含めない。", "The current counts, and waves do not.")
AS_SIMULATED = Text(
    "ただし、動揺は入力した風速でだけ照査しているため、その風速を上限とする。",
    "The motion is checked only in the wind that the case states, so it is no higher than that.",
)
GUSTS_LEFT_OUT = Text(
    "この限界風速は突風を見込んでおらず、突風を伴う実際の風ではこれより低くなる。",
    "The wind held makes no allowance for gusts. In a real wind, with its gusts, it is lower.",
)
GUSTS_BY_A_FACTOR = Text(
    "この限界風速は突風率 {G} を見込んでいるが、変動風との共振があればこれより低くなる。",
    "The wind held allows for gusts of {G} times the mean. It is lower if the ship resonates with them.",
)
GUSTS_SIMULATED = Text(
    "変動風は、この風速での動揺計算で見込んでいる。", "Gusts are allowed for by the simulation at that speed."
)
WEAKEST_DIRECTION = Text("風向 {direction}° で最小となる。", "The limit is lowest for wind from {direction}°.")
POLAR = Text(
    "中心からの距離が風速で、円は {ring} m/s ごと、外周は {edge} m/s である。",
    "The distance from the centre is the speed. The rings are {ring} m/s apart, and the outermost is {edge} m/s.",
)
AHEAD, ASTERN = Text("0°（船首）", "0° (ahead)"), Text("180°（船尾）", "180° (astern)")
FROM_THE_SEA, FROM_THE_LAND = Text("90°（海側）", "90° (sea)"), Text("270°（陸側）", "270° (land)")

# The motion

SIGNIFICANT_HEIGHT = Text("有義波高", "Significant wave height")
SIGNIFICANT_PERIOD = Text("有義波周期", "Significant wave period")
STILL_WATER = Text("流れはないものとする", "There is no current")
WAVE_TABLE = Text(
    "大きさと位相は周期について直線補間し、表の範囲外の成分は 0 とする。",
    "Size and phase are interpolated in the period. A wave outside the table gives no force.",
)
END_OF_THE_TABLE = Text("波強制力の表の端の値である。", "It is an end of the table of forces.")
REGULAR = Text(
    "波は、波高の半分を振幅とする規則波とする。", "The waves are regular, with an amplitude of half their height."
)
SEVERAL_STARTS = Text(
    "規則波では、同じ波に対して大小複数の持続的な動揺がありうる。波を徐々に与える計算に加え、"
    "助走の直後に船体に速度を与える計算を {pushes} 通り行い、最も厳しい値をとる。"
    "計算時間は {duration} s とし、速度を与えた計算では、その過渡応答を除くため後半だけを用いる。",
    "In regular waves a moored ship can have more than one lasting motion. Besides the run that is eased in, {pushes} "
    "more give the ship a push after the run-in, and the worst of all is taken. Each lasts {duration} s. After a push "
    "only the second half counts, so that the push itself can die away.",
)
SIMULATION = Text(
    "釣合いの位置から、サージ、スウェイ、ヨーの運動方程式を時間刻み {interval} s で積分する（{records} 試行、"
    "下限性能と上限性能）。変動風と不規則波は、1 Hz までの成分波を乱数の位相で重ね合わせる。"
    "風荷重は瞬間風速の 2 乗に比例させ、水の抗力は船体に沿った相対流速から求める。",
    "From the equilibrium, surge, sway and yaw are integrated in steps of {interval} s, on each curve "
    "($N_r$ = {records}). Gusts and irregular waves are sums of sines up to 1 Hz, with random phases. The wind's load "
    "goes with the square of its speed, and the water's drag with the relative velocity along the hull.",
)
TOLERANCE = Text(
    "この運動は初期値に敏感なことがあり、計算機が変わると、最大値の平均はその値の {mean} %、"
    "全試行の最大は {one} % まで異なりうる（動揺量は、正負のうち大きい側の値に対する割合）。",
    "Such motion can be chaotic. On another machine a mean of the maxima may differ by {mean} % of its value, "
    "and the greatest of all by {one} % (for a movement, of its reach on the larger side).",
)
MEAN_ABOVE_GREATEST = Text(
    "最大値の平均が、全試行の最大を超えています。", "The mean of the maxima exceeds the greatest of all."
)
MEAN_OF_MAXIMA = Text("各試行の最大値の平均である。", "It is the mean of the records' maxima.")
GREATEST_OF_ALL = Text("全試行のうちの最大値である。", "It is the greatest in any record.")
SIMULATED = Text("動揺計算の時系列から取り出す。", "It is taken from the simulation.")
OF_ALL_RECORDS, HIGHEST, LOWEST = Text("全試行", "all records"), Text("正側", "highest"), Text("負側", "lowest")
TENSION_OF = Text("張力（{line}）", "Tension ({line})")
PEAKS = Text(
    "下限性能と上限性能（向きや初期条件が複数あればそのすべて）のうち厳しい値を示す。照査には最大値の平均を用いる。",
    "Each is the worse of the two curves, and the worst of the directions and starts. The checks take the mean of the "
    "maxima.",
)
HISTORIES = Text(
    "{curve}性能での試行 1 のうち、係留索「{line}」の張力が最大となる前後を示す。",
    "They are of the first record on the {curve} curve, about the time of the greatest tension in “{line}”.",
)
PEAKS_ON = Text("各試行の最大（{curve}）", "Each record's peak ({curve})")
PEAKS_ON_THE_CURVE = Text(
    "左は同じ時間の、最も圧縮された防舷材の変形量である。",
    "On the left is the most compressed fender, over the same time.",
)

# The checks and their summary

LINE_IN_CASE = Text("{case}・{line}", "{case}; {line}")
GREATER_OF_TWO = Text(
    "張力は、下限性能と上限性能のうち大きい方である。", "A tension is the greater of those on the two curves."
)
PEAK_IS_A_MEAN = Text(
    "$T_peak$ は動揺計算の各試行の最大値の平均である。", "$T_peak$ is the mean of the records' maxima."
)
GOVERNING_LINE = Text("最も厳しい係留索は「{line}」である。", "The line “{line}” governs.")
FENDERS_BY_CASE = Text(
    "$F_steady$ と $delta_s$ は、定常荷重による下限性能での最大の反力と変形量である。",
    "$F_steady$ and $delta_s$ are the greatest reaction and deflection under the steady load, on the lower curve.",
)
WORST_CASE = Text(
    "照査には全ケースの最大値を用い、その変形量を $delta_m$ とする。",
    "The checks take the worst case, whose deflection is $delta_m$.",
)
WORST_CASE_IN_MOTION = Text(
    "$delta_max$ は、動揺計算の各試行の最大変形量の平均である。"
    "照査には全ケースの最大値を用い、$delta_s$ と $delta_max$ のうち最大のものを $delta_m$ とする。",
    "$delta_max$ is the mean of the records' maximum deflections in the simulation. The checks take the worst case: "
    "$delta_m$ is the largest $delta_s$ or $delta_max$.",
)
PLAN = Text(
    "括弧内は係留索の番号、百分率は全ケースで最大の照査の比である。位置は縮尺どおりで、船形は模式的である。",
    "Each line has its number, and the highest ratio of its checks in per cent. Positions are to scale; the hull is "
    "schematic.",
)
PULLS = Text(
    "照査に用いた張力の全ケースでの最大値に本数を乗じ、同じ係船柱に取る索（平面位置の差が 1 m 以内）は合計した。",
    "A pull is the number of lines times the tension checked in their worst case, added up where they share a bollard. "
    "Ends within 1 m of each other in plan are on one bollard.",
)
BOLLARD_CHECK = Text("係船柱", "Bollards")
BOLLARDS_LEFT_OUT = Text(
    "係船柱とその基礎の耐力は、本計算の対象外である。",
    "The strength of the bollards and their foundations is outside this calculation.",
)
GREATEST_PULL = Text(
    "係船柱に作用する力の設計値は最大 {pull}（{lines}）であり、係船柱の照査は行っていない。",
    "The design pull on a bollard is up to {pull} ({lines}). The bollards are not checked for it.",
)
USUAL_PULL = Text(
    "この総トン数に対する牽引力は、曲柱で {bollard}、直柱で {post} である。",
    "The tractive force for this tonnage is {bollard} on a bollard, and {post} on a post.",
)
TRACTIVE_FORCE = Text(
    "牽引力は総トン数 {GT} に対する値である（{source}）。", "The tractive forces are those for {GT} GT ({source})."
)
NO_TRACTIVE_FORCE = Text(
    "総トン数が不明か、牽引力の表の範囲（200 を超え 100,000 まで）の外である。",
    "The gross tonnage is unknown, or outside the table of tractive forces (over 200 and up to 100,000).",
)

# Remedies

LEAD_MORE_LINES = Text(
    "前後にはスプリング、横と回転には船首と船尾のブレストラインを取り、防舷材は重心の前後に配置する。",
    "Lead springs against surge, and breast lines at both ends against sway and yaw. Place fenders on both sides of "
    "the centre.",
)
LINE_GOVERNS = Text(
    "許容張力を最も大きく超えるのは、ケース「{case}」の係留索「{line}」である。",
    "The line “{line}” is furthest over its limit, in the case “{case}”.",
)
SAME_STIFFNESS = Text(
    "伸び剛性が同じ場合の値である。硬い索はより大きな力を受けるため、索を変えたら再計算する。",
    "It holds for the same stiffness. A stiffer line draws more load, so calculate again with the new one.",
)
SO_MANY_MORE = Text("「{line}」に {count} 本", "{count} to “{line}”")
ADD_LINES = Text(
    "同じ索を{more}加えると、定常荷重に対しては係留索も防舷材も照査を満足する。",
    "Under the steady loads, the lines and the fenders pass once more of the same are added: {more}.",
)
LINES_ARE_NOT_ENOUGH = Text(
    "係留索が照査を満足するまで本数を増やしても、防舷材の変形量か反力が限界値を超える。"
    "防舷材と初期張力もあわせて見直す。",
    "With enough lines added for them to pass, the fenders' deflection or reaction would be over its limit. "
    "Reconsider the fenders and the pretension too.",
)
EVERY_FAILING_LINE = Text(
    "照査を満足しない係留索ごとの、最も厳しいケースでの値である。$T_req$ は切り上げて示す。",
    "Each line that fails is shown in its worst case. $T_req$ is rounded up.",
)
AGAINST_MOTION = Text(
    "動揺による張力は、索を長く柔らかくする、初期張力を変えるなどして、固有周期を波の周期から離すと下がることが多い。"
    "変更後は動揺計算で確かめる。",
    "Tension from the motion often falls with longer or softer lines, or another pretension, which move the natural "
    "period away from the waves'. Simulate any change.",
)

# What is left out, and the conclusion

LEFT_OUT = (
    Text(
        "風と流れの荷重は、基準（［作］第8章 2.3、2.4）ではなく、他の文献の式による。"
        "計算は厳密解との比較で検証したが、実測や模型実験による妥当性の確認はしていない。",
        "The loads are by other codes' formulas, and not the standard's (Actions, ch. 8, 2.3 and 2.4). The solver is "
        "verified against closed forms, and is not validated against measurements.",
    ),
    Text(
        "係留索は線形弾性とし、自重によるたるみ、甲板上の長さ、ウインチの繰出し、摩耗、破断後の再配分は考えない。",
        "A line is linear. Its sag, its length on deck, a winch that renders, wear, and what follows a breakage are "
        "left out.",
    ),
    Text(
        "船体の上昇量は係留索にだけ考慮し、水深、喫水、受風面積は全ケースで同じとする。"
        "防舷材の摩擦、船体の曲がり、岸壁や建物による遮へい、航走波は考えない。",
        "A rise of the ship acts only on its lines: the depth, the draught and the wind areas are the same in every "
        "case. Friction on the fenders, the hull's curve, shelter by the quay or its buildings, and passing ships are "
        "left out.",
    ),
)
STEADY_ONLY = Text(
    "{cases}では、変動風と波による動揺を計算していない。"
    "動揺時の張力と変形量は、定常荷重による値を大きく上回ることがある。",
    "No motion in gusts or waves is simulated for {cases}. Such motion can load the lines and fenders far beyond "
    "their steady figures.",
)
GOVERNING_TENSION = Text(
    "最も厳しい係留索の張力は {tension} である（{subject}、許容張力 {limit}）。",
    "The governing line has {tension} against {limit} ({subject}).",
)
DESIGN_REACTION = Text(
    "係留時に防舷材 1 基から係留施設に作用する反力の設計値は {reaction} である（{case}）。",
    "With the ship moored, the design reaction of one fender on the structure is {reaction} ({case}).",
)
ONLY_A_MEAN = Text(
    "これは各試行の最大値の平均であり、全試行の最大は {greatest} である。",
    "That is the mean of the records' maxima; the largest in any record is {greatest}.",
)
WIND_HELD = Text(
    "ケース「{case}」の条件では、どの風向でも平均風速 {speed} まで係留時の照査を満足する。",
    "In the conditions of the case “{case}”, a mean wind of up to {speed} is held from every direction.",
)
MAY_RESONATE = Text(
    "この係留は固有周期が長く共振しうるため、動揺計算で確かめずに運用上の限界風速としてはならない。",
    "This mooring has a long natural period, so do not take that speed as an operating limit unless a simulation "
    "confirms it.",
)
AT_THIS_RISE = Text("船体の上昇量は {rise} としている。", "The ship is taken to have risen by {rise}.")
WITH_LINES_TENDED = Text(
    "係留索は潮位に合わせて調整するものとしている。", "The lines are taken to be tended through the tide."
)
OTHER_CASES_FAIL = Text(
    "ただし、{cases}はこれ以下の風速で限界値を超えるため、運用上の限界風速としては使えない。",
    "That speed is no operating limit, because a limit is exceeded at or below it in {cases}.",
)
SHIP_FAILS_OTHERWISE = Text(
    "なお、この船舶には、風速によらず満足しない照査がある。", "This ship fails another check, whatever the wind."
)
LEFT_OUT_OF_THE_MOTION = (
    Text(
        "付加質量と減衰は周期によらず一定とし、運動間の連成、波漂流力、"
        "長周期波（表と波の条件に含めたものを除く）は考えない。",
        "Added mass and damping are the same at every period. Coupling between the modes, the waves' drift force, and "
        "long waves that the case does not state are left out.",
    ),
    Text(
        "変動風は風向を変えず、船体全体に一様に作用する。"
        "防舷材のヒステリシス、繰返しによる性能低下、係留索の疲労は考えない。",
        "A gust keeps its direction and acts on the whole hull at once. The fenders' hysteresis and softening, and the "
        "lines' fatigue, are left out.",
    ),
)
VERTICAL_CHECK = Text("ヒーブ・ロール・ピッチ", "Heave, roll and pitch")
NO_VERTICAL_MOTION = Text("水平面内の運動だけを計算している。", "Only the motion in the horizontal plane is computed.")
MOORING_FORMULAS = Text("係留時の荷重の式", "The formulas for a moored ship's loads")
NOT_THE_STANDARDS = Text(
    "係留時の風、流れ、変動風、波の式と係数、係船柱の牽引力は、他の資料に引用されたものを参照しており、"
    "原典とも基準の該当箇所とも照合していない。",
    "The formulas and coefficients for a moored ship's wind, current, gusts and waves, and the tractive forces, were "
    "read as others quote them. They were compared neither with the originals nor with the standard's own clauses.",
)

# Refusals

THREE_COORDINATES = Text(
    "位置は x、y、z の三つで与えてください（{count} 個あります）。",
    "A position has x, y and z. This one has {count} value(s).",
)
NO_LENGTH = with_keys(
    "係留索の両端の距離が {L_0} しかありません。`on_ship` と `on_quay` に同じ点を入力していないか確認してください。",
    "The line's two ends are only {L_0} apart. Check that `on_ship` and `on_quay` are not the same point.",
)
NAMED_AS_A_FENDER = Text(
    "「{id}」は防舷材の結果の ID に用います。係留索には別の ID を付けてください。",
    "“{id}” is the id of a fender's results. Give the line another.",
)
AGROUND = with_keys(
    "喫水 {d} が水深 {h} 以上であり、船舶は着底しています。"
    "潮位を見込む場合は、係留時の水深（`water_depth`）を与えてください。",
    "The draught, {d}, is not less than the depth, {h}, so the ship is aground. To count the tide, give the mooring "
    "its own `water_depth`.",
)
NEEDS_DEPTH = with_keys(
    "流れの荷重と動揺の減衰には水深が必要です。係留施設の `water_depth` を入力してください。",
    "The water's drag needs its depth. Give the berth's `water_depth`.",
)
SHORTER_OVERALL = Text(
    "全長 {L_oa} が垂線間長 {L_pp} より短くなっています。",
    "The length overall, {L_oa}, is less than {L_pp} between perpendiculars.",
)
FENDER_PAST_THE_SHIP = Text(
    "この防舷材は船体の範囲の外にあります。位置は船舶の重心から測り、船体に接するものだけを並べてください。",
    "This fender is past the end of the ship. Measure from its centre of gravity, and list only those that the hull "
    "meets.",
)
PERIOD_OUTSIDE = Text(
    "波の周期 {T} が、波強制力の表の範囲（{low}～{high}）の外にあります。表は外挿しません。",
    "The waves' period, {T}, is outside the table of forces ({low} to {high}). It is not extrapolated.",
)
SPECTRUM_MISSED = Text(
    "波強制力の表（周期 {low}～{high}）は、波のエネルギーの {covered} しか含みません。"
    "95 % 以上を含むよう、有義波周期のおよそ 0.4～1.5 倍の周期を与えてください。",
    "The table of forces ({low} to {high}) covers only {covered} of the waves' energy, and 95 % is needed. "
    "Give periods from about 0.4 to 1.5 times the significant one.",
)
SIMULATION_TOO_LARGE = Text(
    "動揺計算が大きすぎます（{steps} ステップ × {records} 試行 × {directions} 方向）。"
    "計算時間、試行回数、方向を減らしてください。非常に短い索や硬い索があると、ステップ数が増えます。",
    "The simulation is too large: {steps} steps, {records} record(s) and {directions} direction(s). Reduce the "
    "duration, the records or the directions. A very short or stiff line adds to the steps.",
)

# Warnings

NO_LOAD = Text("この荷重ケースには風も流れも波もない。", "This case has no wind, current or waves.")
FAST_CURRENT = Text(
    "流速 {V_c} は、算定式の適用範囲（1.5 m/s まで）を超えている。単位を確認し、係数は実験などで確かめること。",
    "The current, {V_c}, is past the 1.5 m/s to which its formulas hold. Check its unit, and confirm the coefficients.",
)
OUT_OF_PROPORTION = Text(
    "{title} {value} は、船舶の寸法に対して通常の比率を外れている。入力値と単位、項目の取違えを確認すること。",
    "{title}, {value}, is out of the usual proportion to the ship. Check the figure, its unit and its key.",
)
NOT_FROM_THE_CENTRE = Text(
    "{title} {value} は重心から遠い。船首や船尾からではなく、重心から測っているか確認すること。",
    "{title}, {value}, is far from the centre of gravity. Check that it is not measured from an end of the ship.",
)
PAST_THE_PARALLEL_SIDE = Text(
    "{places} の防舷材は、平行舷（重心から前後 {flat} m）の外にある。"
    "船体が接するものとして計算しているため、一般配置図で確認すること。",
    "The hull is taken to meet a fender at {places}, beyond the parallel side ({flat} m either way from the centre). "
    "Confirm that on the ship's drawings.",
)
FENDERS_TWICE = Text(
    "同じ位置の防舷材があり、それぞれが反力を受け持つものとしている。符号の付け忘れがないか確認すること。",
    "Two fenders have one position, and both are counted. Check for a missing minus sign.",
)
FENDERS_ON_ONE_SIDE = Text(
    "防舷材が重心の前後両側にない。位置を重心から測り、船尾側を負としているか確認すること。",
    "The fenders are not on both sides of the centre of gravity. Check that they are measured from it, negative aft.",
)
CLOSER_THAN_THE_SPACING = Text(
    "防舷材の位置の間隔は最大でも {gap} m であり、取付間隔 {s} より狭い。位置の桁と基数を確認すること。",
    "The fenders are at most {gap} m apart, though the berth's spacing is {s}. Check their positions and number.",
)
BUNCHED = Text(
    "防舷材が {spread} m の範囲に集まっており、船舶の長さに対して狭い。位置の桁と単位を確認すること。",
    "The fenders span only {spread} m, which is little for this ship. Check the figures and their unit.",
)
DEEPER_THAN_THE_BERTH = Text(
    "係留時の水深 {h_w} は、係留施設の水深 {h} より潮位の分を超えて深い。深いほど流れの荷重は小さくなるため、"
    "入力値を確認すること。",
    "The depth when moored, {h_w}, exceeds the berth's {h} by more than a tide. Check it, as deeper water lessens the "
    "current's force.",
)
LONG_LINE = Text(
    "索長 {L_0} は、船舶の長さに対して長い。長い索ほど張力は小さくなるため、両端の座標の符号と桁を確認すること。",
    "The line, at {L_0}, is long for this ship. Check the signs and figures of its ends, as a longer line draws less "
    "tension.",
)
HEAVY_DAMPING = Text(
    "{title} {value} は、船体の運動を 1 秒足らずで止めるほど大きい。動揺を過小に評価するため、桁と単位を確認すること。",
    "{title}, {value}, would stop the ship in under a second, and so hide its motion. Check the figure and its unit.",
)
BREAKING_WAVE = Text(
    "波高 {H} は、周期 {T} の波の砕波限界（約 {highest} m）を超える。"
    "周期を短く誤ると動揺を過小に評価するため、波高と周期を確認すること。",
    "Waves of {T} break here at about {highest} m, which is under the height of {H}. "
    "Too short a period understates the motion, so check both.",
)
OFF_THE_SHIP = Text(
    "フェアリーダーの位置が船体の外にある。重心と水面を原点としているか、係船柱と取り違えていないか確認すること。",
    "The fairlead is off the ship. Check that it is measured from the centre of gravity and the water, and is not the "
    "bollard.",
)
NOT_ASHORE = Text(
    "係船柱の y 座標 {y} が、船側より海側にある。陸側は負である。"
    "沖側の係船浮標などでなければ、符号と原点を確認すること。",
    "The bollard's y, {y}, is seaward of the ship's inner side. The land is negative. Unless it is a buoy or the "
    "like, check the sign and the origin.",
)
STEEP = Text(
    "係留索の仰角が {angle}° を超え、水平方向の効きが悪い。高さの入力を確認すること。",
    "The line is steeper than {angle}°, and holds the ship poorly. Check its heights.",
)
UNUSUAL_STRAIN = Text(
    "破断荷重と伸び剛性から、破断時の伸びは {strain} % となる。どちらも 1 本の値か、桁と単位を確認すること。",
    "The breaking load and the stiffness give a strain of {strain} % at breaking. Check both, which are for one line.",
)
MOVES_FAR = Text(
    "定常荷重による移動量は {far} m であり、{limit} m を超える。",
    "The steady load moves the ship by {far} m, which is over {limit} m.",
)
MOVES_FAR_IN_MOTION = Text(
    "動揺計算での移動量は最大 {far} m であり、{limit} m を超える。",
    "In the simulation the ship moves by up to {far} m, which is over {limit} m.",
)
CONFIRM_OPERABILITY = Text(
    "荷役や乗降の支障と、船体が防舷材から外れないことを確認すること。",
    "Confirm that it can be worked, and that it stays on its fenders.",
)
MEAN_WIND_ONLY = Text(
    "風荷重は 10 分間平均風速だけによっており、突風を見込んでいないため危険側である。",
    "The wind's load is that of the 10-minute mean alone. It leaves out gusts, which is unsafe.",
)
RATIO_IN_A_GUST = Text(
    "突風率を {factor} とすると、このケースの照査の比は最大 {ratio} となる。",
    "With a gust factor of {factor}, the highest ratio in this case would be {ratio}.",
)
STEADY_RATIO_IN_A_GUST = Text(
    "突風率を {factor} とすると、波による動揺を除いても、照査の比は最大 {ratio} となる。",
    "With a gust factor of {factor}, the highest ratio would be {ratio} before the motion in waves is added.",
)
WOULD_FAIL = Text("これは照査を満足しない。", "That would fail.")
NO_EQUILIBRIUM_IN_A_GUST = Text(
    "突風率を {factor} とすると釣合いの位置がなく、照査を満足しない。",
    "With a gust factor of {factor} the ship would find no equilibrium, and the case would fail.",
)
ALLOW_FOR_GUSTS = with_keys(
    "突風率（`gust_factor`）を与えるか、変動風による動揺を計算する（gusts = true）こと。",
    "Give a `gust_factor`, or simulate the gusts with gusts = true.",
)
LONG_PERIOD = Text(
    "係留した船舶の固有周期が {limit} s を超える（{cases}）。"
    "変動風と共振して、張力が突風率で見込める値を大きく上回ることがある。"
    "変動風による動揺を計算して（gusts = true）確かめること。",
    "A natural period of the moored ship is over {limit} s: {cases}. Gusts can set such a ship swinging, and load its "
    "lines far more than a gust factor allows for. Confirm it by a simulation, with gusts = true.",
)
PERIOD_IN_CASE = Text("「{case}」で{mode} {period} s", "{period} s in {mode} for “{case}”")
FREE_IN_CASE = Text("「{case}」で{mode}の復原力なし", "no restraint in {mode} for “{case}”")
TIDE_NOT_FOLLOWED = Text(
    "潮差が {tide} m あるが、船体の上下を考えたケースがなく、係留索を潮位に合わせて常に調整することを前提としている。",
    "The tide has a range of {tide} m, but no case lets the ship rise or fall. That assumes that the lines are tended "
    "all through the tide.",
)
TIDE_PARTLY_FOLLOWED = Text(
    "潮差 {tide} m のうち、ケースで考えた船体の上下は {followed} m だけである。",
    "The tide has a range of {tide} m, of which the cases follow only {followed} m.",
)
TENSION_AFTER_A_RISE = Text(
    "索を調整せずに潮差の分だけ上昇すると、定常荷重による{line}の張力は {tension} kN となる（許容張力 {limit}）。",
    "After a rise of the full range with the lines untended, the steady tension in {line} would be {tension} kN, "
    "against {limit}.",
)
TENSION_AFTER_A_FALL = Text(
    "索を調整せずに潮差の分だけ下降すると、定常荷重による{line}の張力は {tension} kN となる（許容張力 {limit}）。",
    "After a fall of the full range with the lines untended, the steady tension in {line} would be {tension} kN, "
    "against {limit}.",
)
NO_EQUILIBRIUM_IN_THE_TIDE = Text(
    "潮差の分だけ上下すると、釣合いの位置がないケースがある。",
    "At the full range, some case would have no equilibrium.",
)
FOLLOW_THE_TIDE = with_keys(
    "船体の上昇量（`rise`）を与えたケースで照査するか、索を調整する運用を明記すること。",
    "Check it in a case with that `rise`, or state how the lines are tended.",
)
NO_WIND_OFF_THE_QUAY = Text(
    "船舶を岸壁から離す向きの風（風向 {first}°～{last}°）のケースがない。"
    "係留索の張力は通常この風で決まるため、陸側からの風か、全方向（all）のケースを加えること。",
    "No case has a wind that blows the ship off the quay (from {first}° to {last}°). That wind usually governs the "
    "lines, so add a case with wind from the land, or from all directions.",
)
ADDED_MASS_IN_SHALLOW_WATER = Text(
    "スウェイの付加質量は、接岸時の仮想質量係数から定めた。"
    "浅い水深や壁面の近くでは船体の質量の数倍になり、固有周期が変わる。"
    "回折計算の値を与えるか、値を変えて確かめること。",
    "The added mass in sway is taken from the berthing's virtual mass factor. Shallow water and a wall raise it to "
    "several times the ship's mass, which changes the natural period. Give a diffraction analysis's figure, or try "
    "others.",
)
FEW_STARTS = Text(
    "計算が大きいため、規則波の初期条件は {wanted} 通りのうち {made} 通りしか試していない。"
    "より大きな動揺を見落とすおそれがあるため、厳しい向きを一つずつ別のケースで確かめること。",
    "The simulation is so large that only {made} of the {wanted} starts in regular waves were tried, and a larger "
    "lasting motion may be missed. Confirm the worst directions in cases of their own.",
)
UNUSUAL_WAVE_FORCE = Text(
    "{title}は、船舶の寸法に対して通常の大きさを外れている。振幅 1 m 当たりの値か、単位と波向を確認すること。",
    "{title} is of an unusual size for this ship. Check its unit and direction, and that it is for a metre of "
    "amplitude.",
)
OUTLYING_CELL = Text(
    "{title}は、周期 {period} s の値が前後の値と大きく異なる。桁の誤りがないか、回折計算の結果と照合すること。",
    "{title} at {period} s is far from its neighbours. Check that figure against the diffraction analysis.",
)
SURGE_OVER_SWAY = Text(
    "サージの波強制力がスウェイより大きく、船体の寸法やヨーのモーメントと整合しない。列の取違えがないか確認すること。",
    "The wave force in surge exceeds that in sway, by more than the hull or the moment in yaw can explain. "
    "Check that the two columns are not exchanged.",
)
MODES_ABSENT = Text(
    "波強制力の表に {modes} の列がなく、この成分は 0 としている。",
    "The table of wave forces has no {modes}, which is taken as zero.",
)
ONE_RECORD_EXCEEDS = Text(
    "{title}は最大値の平均では照査を満足するが、全試行の最大 {greatest} は限界値 {limit} を超える。",
    "{title} passes on the mean of the maxima, but the greatest of all the records, {greatest}, is over {limit}.",
)
OVER_THE_TRACTIVE_FORCE = Text(
    "{lines}の係船柱に作用する力は、曲柱の牽引力 {force} を超える（直柱は {post}）。"
    "係船柱とその基礎をこの力で照査すること。",
    "The pull of {lines} is over a bollard's tractive force of {force} (a post's is {post}). Check the bollard and its "
    "foundation for that pull.",
)
