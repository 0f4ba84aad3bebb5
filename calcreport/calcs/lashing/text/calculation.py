"""The sentences, warnings and refusals of the lashing chapter."""

from calcreport.common.text import Text, with_keys

# The ship
SCOPE = Text(
    "本評価は、"
    "外航航路および 300 km 以上の内航航路のフェリー・RORO 船（瀬戸内海のみを航行するものを除く）"
    "を対象とするガイドラインによる。"
    "船体横方向の転倒と並行移動をそれぞれ独立に評価する。"
    "これ以外のモードの影響が無視できない場合は、別に検討しなければならない。",
    "This evaluation follows the guideline for ferries and RORO ships on international routes and domestic ones of "
    "300 km or more, "
    "those within the Seto Inland Sea excepted. Tipping and sliding across the ship are checked independently. "
    "Other modes of failure must be checked separately where they matter.",
)
BUOYANCY_TOO_HIGH = Text(
    "浮心高さ {KB} が {above} 以上である。回転中心を高く見積もると危険側となるため、入力値を確認すること。",
    "The centre of buoyancy, {KB}, is not below {above}. Check both, as too high a centre of rotation is unsafe.",
)
STOWAGE_MEASURED = Text(
    "積載範囲は貨物の重心を置く範囲であり、船体の回転中心から船首側と右舷側を正として測る。",
    "A stowage area is where a cargo's centre may stand, measured from the centre of rotation, "
    "positive forward and to starboard.",
)
CARRIES = Text("積載する貨物（{deck}）：{cargoes}", "Carried on {deck}: {cargoes}")

# A cargo and its lashings
LASHINGS_ALIKE = Text(
    "いずれも同じ式によるため、以下に代表例の計算過程を示す。",
    "All take the same equations, of which examples are worked below.",
)
EACH_SUM_ONCE = Text(
    "計算過程は以下のとおりであり、数値が同じ計算は一度だけ示す。",
    "They are worked below, and a calculation that repeats is shown only once.",
)
GREATEST_MASS_OF_TYPE = Text("{type}の法定・規格上の最大重量", "The legal or standard maximum for its type ({type})")
HALF_STRENGTH = Text(
    "クローバーリーフにフックを掛けると強度は半分程度となる。", "A hook on a cloverleaf has about half its strength."
)
WEAKEST_LINK = Text(
    "固縛装置と固縛点の破断荷重のうち小さい方を用いるため、張力の照査は固縛点の照査を兼ねる。",
    "The lesser of two breaking loads is used: the lashing's, and that of its points. "
    "Each check of a tension therefore covers the points too.",
)
POINTS_NOT_GIVEN = Text(
    "固縛点の破断荷重の入力がなく、固縛装置以上の強度があるものとした（{cargoes}）。",
    "Their breaking load is not given, so they are taken to be as strong as the lashings ({cargoes}).",
)
WRONG_FITTING = Text(
    "クローバーリーフには専用の金具形状の固縛装置を用いなければならない。",
    "A cloverleaf socket requires a lashing with the fitting made for it.",
)
ONE_MATERIAL = Text(
    "軸剛性の入力がないため、二組の固縛装置は同一素材とする。",
    "No axial stiffness is given, so the two groups are taken to be of one material.",
)

# A cargo at one place
CARGO_ON_DECK = Text("{cargo}・{deck}", "{cargo}, {deck}")
ONLY_GOVERNING_WORKED = Text(
    "全 {count} ケースのうち最も厳しいケースの計算過程を示す。"
    "他のケースも固縛の組数に応じた式で同様に計算し、結果を次節の表に示す。",
    "Of the {count} cases, the governing one is worked in full. "
    "The others are worked alike, with the equations for their number of groups, "
    "and are tabulated in the next section.",
)
ONLY_NOTABLE_TABULATED = Text(
    "外力は全ケースについて示す。張力と対策は、貨物ごとに最も厳しいケースと、現在の本数では不足するケースについて示す。"
    "全ケースの張力と判定は、照査結果一覧のとおりである。",
    "Forces are given for every case. Tensions and remedies are given for each cargo's most severe case, and for any "
    "that needs more lashings than it has. The summary of results has the tensions and checks of them all.",
)
OTHER_EQUATIONS = Text(
    "固縛の構成が異なり張力の式が変わるため、この構成で最も厳しいケースの張力を示す。"
    "外力は前項と同じ式により、{F_y}、{F_z} である。",
    "Its lashings take other equations, and this is the most severe case that uses them. "
    "The forces, found as above, are {F_y} and {F_z}.",
)
AT_STATED_POSITION = Text(
    "回転中心から貨物の重心までの距離は、幅方向に {b}、長手方向に {ell} である。",
    "The cargo's centre of gravity is {b} across and {ell} along from the centre of rotation.",
)
AT_FARTHEST_CORNER = Text(
    "回転中心から遠いほど $F_z$ が小さく張力が大きいため、積載範囲の最も遠い隅（{b}、{ell}）で照査する。",
    "The farther out, the less $F_z$ and the greater the tension, "
    "so the farthest corner of the stowage area is checked ({b}, {ell}).",
)
BELOW_THE_CENTRE = Text(
    "貨物の重心が回転中心より低いため、式(3)では横揺れの慣性力が横方向の外力を減らす向きに働く。",
    "The cargo is below the centre of rotation, so in eq. (3) the roll's inertia reduces the force across the deck.",
)
LIFTS_OFF = Text(
    "甲板に垂直な外力が負（{F_z}）であり、貨物が浮き上がるおそれがある。以降の式には負の値のまま用いる。",
    "The force normal to the deck is negative ({F_z}), so the cargo may lift off. "
    "It enters the later equations as it is.",
)
SLACK = Text(
    "式の値は負であり、固縛装置に力は生じないため 0 とする。",
    "The equation gives a negative value: the lashing is slack, and its tension zero.",
)
ELASTIC_SHARE_SHOWN = Text(
    "ガイドラインの式(9)と式(19)は、本数の少ない組の張力を過小に評価する。"
    "このため、本数を除いた弾性分担（添字 e）を併記する。"
    "判定はガイドラインの式により、必要な本数と破断荷重は両方を満足するように定める。",
    "The guideline's eqs. (9) and (19) understate the tension in the smaller group. "
    "The elastic share (subscript e), with the count left out, is therefore also shown. "
    "The verdict follows the guideline; the number and the breaking loads needed satisfy both.",
)
ELASTIC_SHARE_TOO_GREAT = Text(
    "{title} {T} は許容荷重 {T_a} を超える。", "{title}: {T} exceeds the allowable load of {T_a}."
)

# Remedies
EVERY_GREATER_PASSES = Text(
    "側面の固縛の本数 $n_1$ のうち、それ以上のどの本数でも、"
    "ガイドラインの式と弾性分担の両方で照査を満足する最小の本数とする。"
    "ガイドラインの式では、本数を増やすと張力がいったん増加することがあるためである。追加の固縛は現在のままとする。",
    "It is the least number of side lashings $n_1$ from which every greater number passes, by the guideline and by "
    "the elastic share, since the guideline's tension may first rise with the number. "
    "The added lashings stay as they are.",
)
WITH_NUMBER_NEEDED = Text(
    "$n_1$ = {n} として同じ式で計算すると、弾性分担を含む張力の最大値は {tensions}であり、いずれも許容荷重以下である。",
    "By the same equations with $n_1$ = {n}, the greatest tensions, the elastic share included, are {tensions}. "
    "Neither exceeds its allowable load.",
)
NO_NUMBER_PASSES = Text(
    "側面の固縛を {most} 本まで増やしても、弾性分担を含めて、それ以上のどの本数でも照査を満足する本数には達しない。",
    "There is no number of side lashings up to {most} from which every greater one passes, the elastic share included.",
)
NO_LIMIT_ON_MASS = Text(
    "固縛装置に張力が生じないため、固縛による質量の制限はない。",
    "No lashing is in tension, so they set no limit on the mass.",
)
ON_REMEDIES = Text(
    "本数は片側の側面の固縛のものである。破断荷重は kN と tf をそれぞれ切り上げ、質量は切り捨てて示す。"
    "本数は最少本数 $n_min$ 以上とする。"
    "質量は、評価した質量と貨物の種類ごとの最大重量のうち、大きい方で頭打ちとする。",
    "Numbers are of the side lashings, on each side, and at least $n_min$. "
    "Loads are rounded up, in kN and in tf separately, and masses down. "
    "The greatest mass is capped at the mass evaluated, or at the maximum for the cargo's type if that is more.",
)
POINTS_TOO = Text("固縛点にも同じ破断荷重が必要である。", "The lashing points need the same breaking load.")
ANY_ONE_REMEDY = Text("対策は、いずれか一つで足りる。", "Any one remedy is enough.")
IN_BRACKETS = Text(
    "本数の括弧は、取り付けられる本数（指定がなければ現在の本数）を超えることを表す。",
    "A number in brackets is more than can be fitted (the present number, unless another is stated).",
)
ROUNDED_UP_LATER = Text("結果の一覧では、これを切り上げて示す。", "The table of results gives it rounded up.")
YARDSTICK = Text(
    "なお、ガイドラインは、"
    "大型船で荒天時に 25 t を超える車両には許容荷重 4 tf 程度のものが 8 本程度必要になるとしている"
    "（両側の合計と解する）。",
    "As a yardstick, the guideline expects a vehicle over 25 t on a large ferry in rough weather to need "
    "about eight 4 tf lashings (read here as both sides together).",
)
ON_REMEDIES_FOR_TWO = Text(
    "固縛が二組の場合、本数と破断荷重は弾性分担も満足する値であり、上限質量はガイドラインの式のみによる。",
    "With two groups, the number and the loads cover the elastic share too; the mass is by the guideline alone.",
)
FITTING_FIRST = Text(
    "「{case}」は、クローバーリーフに掛けたフックを専用の金具に替えない限り、他の対策によらず不合格である。",
    "Whatever else is done, “{case}” fails until the hooks on cloverleaves are replaced by the matching fitting.",
)
CROSS_LASHING_METHOD = Text(
    "側面の固縛と同じ固縛装置を、甲板上の同じ線から貨物の反対側の固縛点へ掛ける"
    "（$p_2x$ = $p_x$、$p_2y$ = $p_y$ + $b_c$、$p_2z$ = $p_z$）。"
    "比は、ガイドラインの式(15)、(16)、(23)、(24)と弾性分担のうち最大の張力による。",
    "The same gear runs from the same line on the deck to the far side of the cargo "
    "($p_2x$ = $p_x$, $p_2y$ = $p_y$ + $b_c$, $p_2z$ = $p_z$). "
    "The ratio is of the greatest tension, by the guideline's eqs. (15), (16), (23) and (24) or by the elastic share.",
)

# Decks
EQUAL_PARTS = Text(
    "積載範囲を等分し、内側の境界を 0.1 m 単位に丸める。",
    "The stowage area is divided equally, and the inner boundaries are rounded to 0.1 m.",
)
AT_ZONES_CORNER = Text(
    "区画の最も遠い隅（$b$ = {b} m、$ell$ = {ell} m）で、最も厳しい位置と同じ式により求める。",
    "It is found as at the worst position, but at the zone's farthest corner ($b$ = {b} m, $ell$ = {ell} m).",
)
AT_SAME_CORNER = Text(
    "区画の上限質量と同じ試算により求める。", "It is found by the same trial as the zone's greatest mass."
)

# Figures
ON_SECTION = Text(
    "張力が生じる側の固縛装置を示す。寸法は縮尺どおりであるが、貨物の高さと矢印の長さは模式的である。",
    "Only the lashings in tension are drawn. Dimensions are to scale; the cargo's height and the arrows are not.",
)

# Notes on the guideline
ON_UNITS = Text(
    "ガイドラインの式(3)、式(4)は全体を $g$ で除して力を kgf で表す。"
    "本計算書は単位付きで計算するため、$g$ による除算を省いた。"
    "傾斜角は 0.436 rad などの丸めた値ではなく、度で定められた値を用いた。",
    "The guideline's eqs. (3) and (4) divide by $g$ to give kgf. "
    "This report calculates with units, and so does not divide by $g$. "
    "The angles are the exact ones in degrees, not rounded to 0.436 rad and the like.",
)
ON_EQUATION_8 = Text(
    "ガイドラインの式(8)の $P$ は固縛装置の長さ $p$ の誤記とした。",
    "The capital $P$ in the guideline's eq. (8) is read as the length $p$.",
)
ON_SUBSCRIPTS = Text(
    "張力の記号には、転倒に t、並行移動に s の添字を加えた。",
    "Tensions carry the subscript t for tipping and s for sliding.",
)
ON_SHARING = Text(
    "ガイドラインの式(9)と式(19)は、1 本の張力の比に本数 $n$ を含む。"
    "同じ固縛装置 4 本を 3 本と 1 本に分けると、本来の張力 $T$ に対して "
    "1.2 $T$ と 0.4 $T$ となる。判定はガイドラインに従い、$n$ を除いた弾性分担を併記した。"
    "式(12)の $p_1y$ は、二組の固縛が甲板上の同じ線から出るものと解釈してそのまま用いた。",
    "The guideline's eqs. (9) and (19) put the count $n$ into the tension of a single lashing: "
    "four identical lashings, split 3 + 1, "
    "get 1.2 $T$ and 0.4 $T$ in place of $T$. "
    "The verdict follows the guideline, and the elastic share, with $n$ left out, stands beside it. "
    "The $p_1y$ in eq. (12) is kept, reading both groups as starting from one line on the deck.",
)

# Refusals
SUNK = Text(
    "喫水 {d} が船の深さ {D} 以上です。二つを取り違えていないか確認してください。",
    "The draught, {d}, is not less than the depth, {D}. Check that the two are not swapped.",
)
NO_LASHINGS = with_keys(
    "固縛装置がなく、貨物を保持できません。`lashings` に一組以上を指定してください。",
    "With no `lashings` nothing holds the cargo. Give at least one group.",
)
TOO_MANY_GROUPS = Text(
    "ガイドラインの式は固縛装置 2 組までです。", "The guideline's equations cover one group of lashings, or two."
)
ONE_STIFFNESS = with_keys(
    "`axial_stiffness` は両方の組に指定するか、同一素材ならどちらにも指定しないでください。",
    "Give `axial_stiffness` for both groups, or for neither if they are of one material.",
)
LIES_FLAT = with_keys(
    "`pz` が 0 の固縛装置は水平であり、転倒を止められません。",
    "With pz = 0 the lashings lie flat, and cannot stop the cargo tipping.",
)
NOTHING_STOPS_SLIDING = with_keys(
    "`py` が 0 で摩擦もない（鋼）ため、横滑りを止められません。",
    "With py = 0 and no friction on steel, nothing stops the cargo sliding.",
)
CANNOT_SHARE = with_keys(
    "両方の組の `py` が 0 では、式(19)で力を分担できません。一組として指定してください。",
    "With py = 0 in both groups, eq. (19) cannot share the load. Give them as one group.",
)
HOLDS_NOTHING = with_keys(
    "`py` も `pz` も 0 の組は、横方向の力を受け持てません。",
    "A group with both `py` and `pz` zero holds nothing across the ship.",
)
MOST_UNDER_FEWEST = Text(
    "取り付けられる最大の本数 {most} が、{title} {n} を下回っています。",
    "The most that can be fitted, {most}, is under another number that is given ({title}: {n}).",
)
NO_SUCH_CARGO = Text("貨物「{key}」はありません。{hint}", "There is no cargo “{key}”. {hint}")
NO_PLACE = with_keys(
    "貨物の位置がありません。`deck_height`、`transverse`、`longitudinal` を指定するか、"
    "`decks` のいずれかに積載してください。",
    "The cargo has no place. Give `deck_height`, `transverse` and `longitudinal`, or put it on one of the `decks`.",
)
TWO_ENDS = Text("範囲は両端の二つの値で指定してください。", "An extent has two ends.")
ENDS_IN_ORDER = Text(
    "範囲は [小さい値, 大きい値] の順、または正の値一つで指定してください。",
    "Give an extent as [lesser, greater], or as one positive distance.",
)
