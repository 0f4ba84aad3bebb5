"""The warnings about unlikely inputs. Many are followed by what a likelier value would give."""

from calcreport.common.text import Text, with_keys

WOULD_FAIL = Text(
    "{changes} とすると、張力と許容荷重の比の最大値は {other}（現在は {present}）となり、強度が不足する。",
    "With {changes}, the greatest ratio of tension to allowable load would be {other} (now {present}), which fails.",
)
WOULD_HOLD = Text(
    "{changes} とすると、張力と許容荷重の比の最大値は {other}（現在は {present}）となり、強度は足りる。",
    "With {changes}, the greatest ratio of tension to allowable load would be {other} (now {present}), which holds.",
)
OUT_OF_PROPORTION = Text(
    "{title} {value} は {reference} の {ratio} 倍であり、通常の範囲（{low}～{high} 倍）を外れている。"
    "両方の値と単位を確認すること。",
    "{title}, {value}, is {ratio} times {reference}, outside the usual {low} to {high}. "
    "Check both figures and their units.",
)
UNLIKE_THE_HULL = Text(
    "総トン数 {GT} は、船体の寸法（{L_pp}、{B}）と釣り合わない。桁と単位を確認すること。",
    "The gross tonnage, {GT}, is out of proportion to the hull ({L_pp}, {B}). Check the figures and their units.",
)
UNLIKE_THE_FORMULA = Text(
    "{title} {value} は、ガイドラインの式による {estimate} と大きく異なる。"
    "周期が長いほど外力は小さくなるため、計測時の積付状態と値を確認すること。",
    "{title}, {value}, is far from the {estimate} of the guideline's formula. "
    "A longer period lessens the forces, so check the figure and the loading in which it was measured.",
)
UNLIKE_THE_BEAM = Text(
    "横揺周期 {value} は、式(1)によれば GM が約 {GM} m の船のものであり、{B} と釣り合わない。両方の値を確認すること。",
    "By eq. (1), a roll period of {value} means a GM of about {GM} m, out of proportion to {B}. Check both figures.",
)
RELAXED_AREA = Text(
    "航行区域を「{area}」として傾斜角を緩和している。航路の全体がこの区域内にあることを確認すること。"
    "外洋では次のとおりとなる。",
    "The angles are relaxed for the area “{area}”. Confirm that the whole route lies within it. "
    "The open sea would give the following.",
)
PITCH_UNKNOWN = with_keys(
    "ただし、`lpp` がないため縦揺れは含まない。", "Pitch is left out of it, as there is no `lpp`."
)
NO_LEAD = {
    "x": Text(
        "固縛装置が船長方向にほとんど傾いておらず（{span}）、前後の移動を止められない。"
        "ガイドライン §2 (4) は、船長方向・船腹方向のいずれにも斜めに固縛することを求めている。",
        "The lashings have little or no fore-and-aft lead ({span}), and cannot stop the cargo moving along the ship. "
        "Guideline §2 (4) requires them to be inclined both along and across it.",
    ),
    "y": Text(
        "固縛装置が船腹方向にほとんど傾いておらず（{span}）、横滑りに対する効果が低い。"
        "ガイドライン §2 (4) は、船長方向・船腹方向のいずれにも斜めに固縛することを求めている。",
        "The lashings have little or no lead across the ship ({span}), and do little against sliding. "
        "Guideline §2 (4) requires them to be inclined both along and across it.",
    ),
}
LIGHT_FOR_TYPE = Text(
    "質量 {w} は、{type}の最大重量 {most} t を大きく下回る。積荷を含む総質量であることと、単位を確認すること。",
    "The mass, {w}, is far under the maximum of {most} t for its type ({type}). "
    "Check its unit, and that it includes the load.",
)
HEAVY_FOR_TYPE = Text(
    "質量 {w} は、{type}の法定・規格上の最大重量 {most} t を超える。質量と貨物の種類を確認すること。",
    "The mass, {w}, is over the legal or standard maximum of {most} t for its type ({type}). Check both.",
)
LIGHT_FOR_SIZE = Text(
    "質量 {w} は、貨物の寸法（{b_c}、{h_c}）に比べて非常に小さい。積荷を含む総質量であることと、単位を確認すること。",
    "The mass, {w}, is very little for a cargo of this size ({b_c}, {h_c}). "
    "Check its unit, and that it includes the load.",
)
TOO_MANY = Text(
    "片側 {n} 本は、質量 {w} の貨物の固縛として異例に多い。両側の合計を入力していないか確認すること。",
    "{n} lashings a side are unusually many for a cargo of {w}. Check that it is not the total of both sides.",
)
TOO_STRONG = Text(
    "{BL} の固縛装置を片側 {n} 本用いるのは、質量 {w} の貨物の固縛として異例に強い。"
    "1 本当たりの破断荷重であること、単位（kN と tf）、本数、質量を確認すること。",
    "With {BL} and {n} a side, the lashings are unusually strong for a cargo of {w}. "
    "Check that the load is of one lashing, its unit (kN or tf), the number and the mass.",
)
LIKE_A_WORKING_LOAD = Text(
    "{BL} は、質量 {w} の貨物の固縛装置の破断荷重としては小さい。"
    "使用荷重（大型車用で 2～4 tf 程度）を入力していないか、単位（kN と tf）とあわせて確認すること。",
    "{BL} is a small breaking load for the lashings of a cargo of {w}. "
    "Check that it is not the working load (about 2 to 4 tf for heavy vehicles), and its unit (kN or tf).",
)
ALL_ON_ONE_SIDE = Text(
    "{title}が {value} であり、積載範囲の全体が回転中心の片側にある。船尾や舷側から測っていれば、"
    "区画ごとの本数が危険側となる。回転中心から測り、船尾側と左舷側を負としているか確認すること。",
    "{title} is {value}, so the whole area lies to one side of the centre of rotation. If it is measured from the "
    "stern or the side, some zones get too few lashings. Check that it is from the centre, negative aft and to port.",
)
UPPER_UNDER_LOWER = Text(
    "甲板高さ {H_d} が「{name}」の {other} より低い。二つを取り違えていないか確認すること。",
    "Its height, {H_d}, is under the {other} of “{name}”. Check that the two are not exchanged.",
)
PITCH_OVER_ROLL = Text(
    "縦傾斜角 {pitch} が横傾斜角 {roll} より大きい。二つを取り違えていないか確認すること。",
    "The pitch, {pitch}, is greater than the roll, {roll}. Check that the two are not swapped.",
)
LITTLE_ROLL = Text(
    "横傾斜角 {roll} は、波高 {height} に対して小さい。追い波や横波を含む最大の値であることと、単位を確認すること。",
    "A roll of {roll} is little for waves of {height}. Check its unit, and that it covers following and beam seas.",
)
TOO_WIDE = Text(
    "{b_c} はコンテナの幅（約 2.4 m）より広く、引張力を過小に評価する。長さを入力していないか確認すること。",
    "{b_c} is wider than a container, about 2.4 m, and so understates the tension. Check that it is not the length.",
)
CENTRE_TOO_LOW = Text(
    "{h_c} はコンテナの重心高さとして低く、外力を過小に評価するおそれがある。値と単位を確認すること。",
    "{h_c} is low for a container's centre of gravity, and may understate the forces. Check the figure and its unit.",
)
OUTSIDE_THE_HULL = Text(
    "{distance} は船体（{extent}）の外になる。距離は船体の回転中心から測ること。",
    "{distance} is outside the hull ({extent}). Measure from the centre of rotation.",
)
NOT_FROM_ONE_LINE = Text(
    "式(12)は二組の固縛が甲板上の同じ線から出ることを前提とするが、$p_2y$ が $p_1y$～$p_1y$ + $b_c$ の範囲にない。",
    "Eq. (12) assumes that both groups start from one line on the deck, "
    "but $p_2y$ is not between $p_1y$ and $p_1y$ + $b_c$.",
)
UNLIKE_BREAKING_LOADS = with_keys(
    "破断荷重の異なる二組を同一素材として計算している。伸びやすさが異なる場合は軸剛性（`axial_stiffness`）を与えること。",
    "Groups of different breaking loads are calculated as one material. "
    "If they stretch differently, give `axial_stiffness`.",
)
WEAK_POINTS = Text(
    "固縛点（{point}）が固縛装置（{lashing}）より弱く、許容荷重は固縛点で決まる。固縛装置だけを強くしても効果はない。",
    "The lashing points ({point}) are weaker than the lashing ({lashing}), and set its allowable load. "
    "Stronger lashings alone would not help.",
)
UNDER_THE_FEWEST = Text(
    "側面の固縛 {n} 本は、最少本数 {fewest} 本を下回る。表とマニュアルには {fewest} 本以上を示す。",
    "The number of side lashings, {n}, is under the minimum of {fewest}. The tables and the manual ask for no fewer.",
)
WEAK_FOR_CONTAINERS = Text(
    "車両甲板に直積みしたコンテナをベルトやチェーンで固縛する方法は、移動の防止には非常に弱い。"
    "ツイストロック等の専用の固縛装置を要する。"
    "現存船で困難な場合は、緊急措置として横方向の全域に隙間なく積み付け、"
    "四隅にスペーサーを設ける（ガイドライン §3）。"
    "固縛による場合は、本評価を満足することを確認し、計算結果を保存する。",
    "Belts or chains are a very weak way to hold a container on a bare vehicle deck. "
    "Fit twistlocks or the like; where an existing "
    "ship cannot, as a stopgap stow tightly across the whole deck, with spacers at the corners (guideline §3). "
    "If it is lashed all the same, this evaluation must pass, and its record must be kept.",
)
