"""The help that a form shows beside each key."""

from calcreport.common.text import Text, with_keys

SHIP_NAME = Text("章の冒頭の要目表に載せる。", "It is printed among the particulars that open the chapter.")
GT = Text(
    "船舶検査証書の値。要目表に載せるもので、計算には用いない。",
    "From the ship's certificate. It is printed among the particulars, and enters no equation.",
)
ROUTE = with_keys(
    "起終点と距離。要目表に載せるもので、傾斜角は航行区域（`area`）で決まる。",
    "Its ports and length. It is only printed: the angles are set by the `area`.",
)
LOADING_CONDITION = Text(
    "GM、KG、喫水を採った状態（満載出港など）。",
    "That in which GM, KG and the draught hold, such as full load departure.",
)
AREA = Text(
    "傾斜角を決める。外洋は横 25°・縦 5°、限定沿海は横 10°、平水は横 5° で、後の二つは縦揺れを考慮しない。",
    "It sets the angles: 25° of roll and 5° of pitch in the open sea, 10° of roll in limited coastal "
    "waters, and 5° in smooth water.",
)
LPP = Text(
    "縦揺周期の推定と、貨物が船内にあることの確認に用いる。",
    "It gives the pitch period, and shows whether a cargo is within the hull.",
)
BEAM = Text(
    "型幅。横揺周期の推定と、貨物が船内にあることの確認に用いる。",
    "The moulded breadth. It gives the roll period, and shows whether a cargo is within the hull.",
)
GM = Text(
    "復原性資料の横メタセンタ高さ。大きいほど横揺周期が短く、外力が大きい。",
    "The transverse GM from the stability booklet. The greater it is, the quicker the roll and the greater the forces.",
)
KG = Text(
    "GM と同じ積付状態の値。KB との平均を回転中心の高さとする。",
    "In the same loading condition as GM. The centre of rotation is midway between KG and KB.",
)
KB = Text(
    "その喫水での排水量等曲線の値。喫水の半分をやや上回る程度である。",
    "From the hydrostatic tables at that draught; usually a little over half the draught.",
)
DEPTH = Text(
    "型深さ。KG と KB が分からないとき、喫水とともに回転中心の推定に用いる。",
    "The moulded depth. With the draught, it gives the centre of rotation where KG and KB are not known.",
)
DRAUGHT = Text(
    "評価する積付状態の平均喫水。KG と KB があれば、入力値の確認にのみ用いる。",
    "The mean draught in the condition evaluated. With KG and KB, it serves only as a check.",
)
ROLL_PERIOD = Text(
    "一往復の時間。省略すると船の幅と GM から推定する。",
    "The time of one full roll, out and back. Without it, it is estimated from the breadth and GM.",
)
PITCH_PERIOD = Text(
    "一往復の時間。省略すると垂線間長から推定する。",
    "The time of one full pitch. Without it, it is estimated from the length.",
)
SAFETY_FACTOR = Text(
    "破断荷重をこれで除して許容荷重とする。ガイドラインは 4 以上とする。",
    "The breaking load over this is the allowable load. The guideline requires at least 4.",
)
WORKING = Text(
    "4 ケース以上では、最も厳しいケースだけ計算過程を示すのが既定である。結果の表には全ケースを載せる。",
    "With over three cases, only the governing one is worked in full by default. The tables hold every case.",
)
CARGO = Text(
    "寸法・質量・固縛方法が異なる貨物ごとに一つ設ける。",
    "One entry for each cargo that differs in size, mass or lashings.",
)
DECKS = Text(
    "甲板ごとに最も遠い隅で照査し、区画ごとの必要本数と上限質量を示す。",
    "Each is checked at its farthest corner, and gets the lashings needed and the greatest mass by zone.",
)
TYPE = Text(
    "質量を省略したときの値を決める。トラック 25 t、シャーシ 28 t（基準緩和 36 t）、コンテナ 10 t または 24 t。",
    "It gives the mass where none is stated: truck 25 t, chassis 28 t (relaxed, 36 t), containers 10 t or 24 t.",
)
MASS = Text(
    "積荷を含む総質量。省略すると貨物の種類ごとの最大値とする。",
    "The gross mass, with the load. Without it, the maximum for the type is taken.",
)
CONTACT = Text(
    "摩擦係数を決める。タイヤやゴムマットは 0.4、鋼と鋼は 0 とする。",
    "It sets the friction: 0.4 on tyres or rubber mats, and 0 for steel on steel.",
)
WIDTH = Text(
    "貨物の左右の固縛点の間隔。転倒の支点の幅にも用いる。トラックでは 2.4 m 程度。",
    "Between the lashing points on its two sides, and also the base on which it tips. About 2.4 m for a truck.",
)
CG_HEIGHT = Text(
    "積荷を含む重心の、甲板面からの高さ。",
    "From the deck's surface to the centre of gravity of the cargo with its load.",
)
DECK_HEIGHT = Text(
    "貨物を置く甲板面の、船底（基線）からの高さ。水面からではない。",
    "From the keel, not the waterline, to the deck on which the cargo stands.",
)
TRANSVERSE = Text("右舷側を正とする。計算には絶対値を用いる。", "Positive to starboard. Only its size counts.")
LONGITUDINAL = Text(
    "船首側を正とし、船尾垂線からではなく回転中心から測る。計算には絶対値を用いる。",
    "Positive forward, from the centre of rotation and not the aft perpendicular. Only its size counts.",
)
EXTENT_ALONG = Text(
    "貨物の重心を置ける範囲。回転中心から船首側を正として [後端, 前端]、または前後に等しい距離一つ。",
    "Where a cargo's centre may stand: [aft, forward] from the centre of rotation, positive forward, or "
    "one distance to either side.",
)
EXTENT_ACROSS = Text(
    "貨物の重心を置ける範囲。中心線から右舷側を正として [左舷端, 右舷端]、または左右に等しい距離一つ。",
    "Where a cargo's centre may stand: [port, starboard] from the centre line, positive to starboard, or "
    "one distance to either side.",
)
CARRIED = Text("この船の貨物のうち、この甲板に積むもの。", "Those of the ship's cargoes that this deck carries.")
LASHINGS = Text(
    "一組目は側面の固縛、二組目があればたすき掛けやオーバーラッシングなど追加の固縛。",
    "The first group is the side lashings. A second, if any, is the added cross or over-lashings.",
)
COUNT = Text(
    "貨物の片側にあるこの組の本数。両側の合計ではない。",
    "Of this group on one side of the cargo, not the total of both sides.",
)
PX = Text(
    "甲板側と貨物側の固縛点の、船長方向の距離。",
    "From the point on the deck to the point on the cargo, along the ship.",
)
PY = Text(
    "甲板側と貨物側の固縛点の、船幅方向の距離。たすき掛けでは貨物の幅を含む。",
    "From the point on the deck to the point on the cargo, across the ship. For a cross lashing it "
    "includes the cargo's width.",
)
PZ = Text(
    "貨物側の固縛点の、甲板側の固縛点からの高さ。", "The height of the point on the cargo above the point on the deck."
)
BREAKING_LOAD = Text(
    "固縛装置 1 本の破断荷重。使用荷重ではない。tf でも指定できる。",
    "Of one lashing, and not its working load. It may be given in tf.",
)
AXIAL_STIFFNESS = Text(
    "二組の素材が異なるとき、両方の組に 1 本当たりの値を指定する。二つの比だけが結果に影響する。",
    "Of one lashing. Give it for both groups if their materials differ; only the ratio counts.",
)
FITTING = Text(
    "クローバーリーフにフックを掛けると許容荷重は半分となり、それ自体が不合格となる。",
    "A hook on a cloverleaf halves the allowable load, and is itself a failed check.",
)
POINT_BREAKING_LOAD = Text(
    "甲板側の金具と貨物側の固縛点のうち弱い方の、固縛装置 1 本当たりの破断荷重。使用荷重ではない。",
    "Of the weaker of the deck's fitting and the cargo's lashing point, for one lashing. It is not the working load.",
)
MIN_LASHINGS = Text(
    "計算上の必要本数がこれより少なくても、表とマニュアルにはこの本数を示す。",
    "The tables and the manual never show fewer, whatever the calculation needs.",
)
MAX_LASHINGS = Text(
    "側面の固縛を片側に取れる最大の本数。これを超える本数が必要な区画は積載禁止とする。省略すると現在の本数とする。",
    "The most side lashings that can be fitted a side. A zone that needs more is closed. By default, their count.",
)
WET_FRICTION = Text(
    "濡れた甲板の感度の検討に用いる。判定には影響しない。",
    "For the sensitivity to a wet deck. It does not affect the verdict.",
)
WEATHER = Text(
    "波高ごとの固縛本数と積載禁止区画を求める。波高の低い順に書く。判定は法定の傾斜角による。",
    "Each gets its lashings and closed zones. List them from the lowest waves. The verdict keeps the statutory angles.",
)
WAVE_HEIGHT = Text(
    "この区分を適用する予想波高の上限。表示するだけで、傾斜角には換算しない。",
    "The highest forecast waves for which it holds. It is only printed, and is not turned into an angle.",
)
LEVEL_ANGLE = Text(
    "その波高で本船に生じ得る最大の片振幅。運航実績や動揺計算により、根拠を basis に書く。",
    "The greatest amplitude, to one side, that the ship may reach in those waves. "
    "Take it from records or a study, and name them in basis.",
)
CONTAINERS = with_keys(
    "ツイストロックまたは密着積みで固定するコンテナ。ベルトやチェーンで固縛するものは `cargo` に書く。",
    "Those held by twistlocks or by block stowage. One that is held by belts or chains is a `cargo`.",
)
SECURING = Text(
    "専用の固縛装置が原則であり、密着積みは現存船の緊急措置である。",
    "Twistlocks are the rule, and block stowage is a stopgap for existing ships.",
)
CONTAINER_DECKS = with_keys("`decks` に書いた甲板の ID。", "As they are named under `decks`.")
TWISTLOCK_LOAD = Text(
    "1 個当たりの破断荷重。甲板側の受け金具の方が弱ければその値とする。省略すると照査しない。",
    "The breaking load of one, or of its socket if that is weaker. Without it, no check is made.",
)
GAP = Text(
    "スペーサーを入れた後に、船側から船側までの間に残る隙間の合計。",
    "All the clearance that is left from one side of the ship to the other, once the spacers are in.",
)
SHIP_AGE = Text(
    "新造船や大規模な修繕を行う船には、密着積みは認められない。",
    "Block stowage is not accepted for a new ship, or at a major refit.",
)
