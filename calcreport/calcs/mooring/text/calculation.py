"""The sentences of the moored ship's part of a chapter."""

from calcreport.calcs.mooring.numerics.layout import MOST_DRIFT, MOST_YAW, Fault
from calcreport.common.text import Text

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
ENDS = Text(
    "添字 s は船上のフェアリーダー、q は係船柱である。",
    "The subscript s is the fairlead, and q the bollard.",
)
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

EQUILIBRIUM_CHECK, MOTION_CHECK = Text("係留時の釣合い", "Equilibrium"), Text("係留時の動揺", "Motion")
FAULTS: dict[Fault, Text] = {
    "adrift": Text(
        "この向きの荷重を支える係留索や防舷材がなく、船舶が垂線間長の {share} % を超えて流される。",
        "Nothing holds the ship against this load: it drifts by over {share} % of its length.",
    ).format(share=round(100 * MOST_DRIFT)),
    "yaw": Text(
        "船体の回転が {angle}° を超え、微小回転の式が成り立たない。",
        "The ship turns by over {angle}°, past which the small-angle form does not hold.",
    ).format(angle=MOST_YAW),
    "crushed": Text("防舷材が性能曲線の終点を超えて圧縮される。", "A fender is compressed past the end of its curve."),
    "unsettled": Text("釣合いの計算が収束しない。", "The search for an equilibrium does not converge."),
}
FROM_DIRECTIONS = Text("（向き：{directions}）", "The directions are {directions}.")
IN_SOME_RECORD = Text("少なくとも一つの試行で、次のため結果が得られない。", "At least one record gives no result.")
NO_EQUILIBRIUM = Text("ケース「{case}」に釣合いの位置がない。", "The case “{case}” has no equilibrium.")
NO_MOTION = Text("ケース「{case}」の動揺計算に結果がない。", "The simulation of the case “{case}” has no result.")
NOT_SIMULATED = Text("動揺計算をまだ実行していない。", "The motion has not been simulated yet.")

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
HARDEST_DIRECTION = Text(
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
TAUTEST = Text(
    "最も厳しい係留索の張力は {tension} である（{subject}、許容張力 {limit}）。",
    "The governing line has {tension} against {limit} ({subject}).",
)
HARDEST = Text(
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
