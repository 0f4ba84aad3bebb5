"""Why a mooring is refused, or is doubted."""

from calcreport.common.text import Text, with_keys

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
TOO_LONG = Text(
    "動揺計算が大きすぎます（{steps} ステップ × {records} 試行 × {directions} 方向）。"
    "計算時間、試行回数、方向を減らしてください。非常に短い索や硬い索があると、ステップ数が増えます。",
    "The simulation is too large: {steps} steps, {records} record(s) and {directions} direction(s). Reduce the "
    "duration, the records or the directions. A very short or stiff line adds to the steps.",
)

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
BREAKING = Text(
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
ODD_STRAIN = Text(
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
CAN_IT_BE_WORKED = Text(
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
LOST_IN_A_GUST = Text(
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
LOST_IN_THE_TIDE = Text(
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
ODD_WAVE_FORCE = Text(
    "{title}は、船舶の寸法に対して通常の大きさを外れている。振幅 1 m 当たりの値か、単位と波向を確認すること。",
    "{title} is of an unusual size for this ship. Check its unit and direction, and that it is for a metre of "
    "amplitude.",
)
ODD_CELL = Text(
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
