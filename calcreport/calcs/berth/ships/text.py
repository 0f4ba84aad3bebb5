"""The sentences, warnings and refusals about the design ships, in Japanese and English."""

from calcreport.common.text import Text, with_keys

UNUSED_BY_METHOD = Text("{keys} は{method}では用いない。", "The ship's method ({method}) does not use {keys}.")

# Size

BY_REGRESSION = Text(
    "入力がないため、{type}の回帰式で換算する。", "It is not given, so the regression for “{type}” is used."
)
NO_REGRESSION = with_keys(
    "船種「{type}」の排水量は推定できません。`displacement` を指定してください。",
    "The displacement cannot be estimated for the type “{type}”. Give `displacement`.",
)
DISPLACEMENT_ESTIMATED = Text(
    "排水量 {M_s} は回帰式による推定値であり、実船より小さい場合がある。",
    "The displacement, {M_s}, is estimated by a regression and may be low.",
)
FERRY_DISPLACEMENT_ESTIMATED = DISPLACEMENT_ESTIMATED + Text(
    "この回帰式は中距離フェリーのものである。", "The regression is for medium-distance ferries."
)
BY_KDS = Text("船種「{type}」の回帰式で推定する。", "It is estimated by the regression for “{type}”.")
KDS_NEEDS_SIZE = Text(
    "KDS の回帰式には{measure}が必要です。", "The KDS regression needs the ship's size as “{measure}”."
)
KDS_NEEDS_INTERNATIONAL = with_keys(
    "自動車専用船の KDS の回帰式は国際総トン数によります。`gt` は国内総トン数ですので、"
    "`displacement` の中に `international_gt` を指定してください。",
    "The KDS regression for car carriers takes the international tonnage, and `gt` is the domestic one. "
    "Give `international_gt` within `displacement`.",
)
UNUSED_BY_TYPE = Text("{keys} は船種「{type}」では用いない。", "The regression for “{type}” does not use {keys}.")
KDS_REGRESSIONS = Text("KDS 64 10 10 の回帰式", "The regressions of KDS 64 10 10")
LIGHTER_THAN_DEADWEIGHT = Text(
    "排水量 {M_s} が載貨重量トン数 {DWT} より小さい。満載状態の値であるか確認すること。",
    "The displacement, {M_s}, is less than the deadweight, {DWT}. Check that it is for the loaded ship.",
)

# Velocity

UNASSESSED_WITHOUT_CURVE = Text(
    "接岸速度は {V_b} とする。この船種には関係式がないため、カバー率は評価しない。",
    "The berthing velocity is {V_b}. Its coverage is not assessed, because there is no curve for this type of ship.",
)
UNASSESSED_WITHOUT_SIZE = Text(
    "接岸速度は {V_b} とする。船型（{measure}）の入力がないため、カバー率は評価しない。",
    "The berthing velocity is {V_b}. Its coverage is not assessed, because the ship's {measure} is not given.",
)
UNASSESSED_OUT_OF_RANGE = Text(
    "接岸速度は {V_b} とする。船型が関係式の適用範囲（{sizes}）の外にあるため、カバー率は評価しない。",
    "The berthing velocity is {V_b}. "
    "Its coverage is not assessed, because the ship is outside the curve's range ({sizes}).",
)
NO_CURVE = Text(
    "船種「{type}」には接岸速度の関係式がありません。"
    '速度を直接与えるか、curve = "all"（全船種、参考）を指定してください。',
    'There is no velocity curve for the type “{type}”. State the velocity, or ask for curve = "all".',
)
FROM_CURVE = Text(
    "{type}のカバー率 {coverage} の関係式を用いる。", "The curve is that for “{type}” at a coverage of {coverage}."
)
CURVE_NEEDS_SIZE = Text(
    "接岸速度の関係式には{measure}が必要です。", "The velocity curve needs the ship's size as “{measure}”."
)
SIZE_CONVERTED = Text(
    "接岸速度の関係式に用いる{measure} {size} は、回帰式による換算値である。",
    "The size for the velocity curve ({measure}: {size}) is converted by a regression.",
)
STUDY_OR_CURVE = with_keys("`study` と `curve` は、どちらか一方を指定してください。", "Give either `study` or `curve`.")
TWO_ALPHAS = Text(
    "$ln_alpha$ は回帰係数であり、平行舷の比 $alpha$ とは別である。",
    "$ln_alpha$ is a regression coefficient, unrelated to the parallel side's $alpha$.",
)
FROM_STUDY = Text("接岸速度の統計解析「{name}」の結果を用いる。", "It is from the velocity study “{name}”.")
CURVES_HOLD_FOR = Text("関係式の適用範囲は {sizes} である。", "The curves hold for {sizes}.")

# Energy

BLOCK_COEFFICIENT_OVER_ONE = with_keys(
    "ブロック係数が {C_b} となり、1 を超えます。排水量 {M_s} と `lpp`、`beam`、`draught` を確認してください。",
    "The block coefficient comes to {C_b}, and cannot exceed 1. "
    "Check the displacement, {M_s}, against `lpp`, `beam` and `draught`.",
)
BLOCK_COEFFICIENT_UNUSUAL = Text(
    "ブロック係数 {C_b} は通常の範囲（{low}～{high}）を外れている。排水量と主要寸法を確認すること。",
    "The block coefficient, {C_b}, is outside the usual range of {low} to {high}. "
    "Check the displacement and dimensions.",
)
FENDERS_FAR_APART = Text(
    "防舷材の間隔が船舶の平行舷より長い。船体が防舷材の間で係留施設に接触しないか確認すること。",
    "The fenders are farther apart than the ship's parallel side is long. Check that it cannot touch between them.",
)
STANDARD_FORMULAS = Text(
    "接岸エネルギーの式（基準［作］第8章 §2.2）", "The formulas for the berthing energy (Standard, Actions ch. 8 §2.2)"
)
STANDARD_NOT_COMPARED = Text(
    "接岸エネルギーの式（基準［作］第8章 §2.2）は複数の二次資料と照合したものであり、基準の原文とは照合していない。"
    "距離 $l$ の式は、それらの資料が述べる幾何学的関係から導いた。",
    "The formulas for the berthing energy (Standard, Actions ch. 8 §2.2) agree with several secondary sources and "
    "were not compared with the printed clause. The formula for $l$ follows from the geometry that they describe.",
)
PIANC_FORMULAS = Text("PIANC 2002 の式", "The formulas of PIANC 2002")
SIMPLIFIED_IS_LOW = Text(
    "簡易法の接岸エネルギーは基準の方法の 1/5 程度であり、比較のためにのみ示す。照査や選定には用いない。",
    "The simplified method gives about a fifth of the standard's energy. "
    "It is for comparison only, and nothing is passed or selected on it.",
)
RESTS_ON_SIMPLIFIED = Text(
    "簡易法による{ship}の接岸エネルギーに基づくため、照査を満足するとは判定できない。",
    "It rests on the energy of “{ship}” by the simplified method, on which no check is passed.",
)
SIMPLIFIED_MISPRINTS = Text(
    "簡易法の原資料の誤記を 2 点訂正した。"
    "有効接岸エネルギーの式の $L$ は船長ではなく接岸点から重心までの距離とし、"
    "$E_pier$（原資料の $E_1$）の式では余分な $M$ を除いた。",
    "Two misprints of the simplified method are corrected: "
    "in the effective energy, $L$ is the distance from the contact to the "
    "centre of gravity and not the ship's length; and $E_pier$, its $E_1$, had one $M$ too many.",
)
PLAN_IS_SCHEMATIC = Text(
    "船体と係留施設の形状は模式的に示す。", "The shapes of the hull and the structure are schematic."
)
DOLPHINS_ARE_SCHEMATIC = Text(
    "船体の形状とドルフィンの大きさ・基数は模式的に示す。",
    "The shape of the hull, and the size and number of the dolphins, are schematic.",
)

# Conclusion

ENERGY_OF_THE_SHIP = Text("{ship}の接岸エネルギーは {E_f} である。", "The berthing energy is {E_f} ({ship}).")
GREATEST_ENERGY = Text(
    "最大の接岸エネルギーは {E_f}（{ship}）である。", "The greatest berthing energy is {E_f} ({ship})."
)
FOR_COMPARISON = Text("簡易法による比較のための値である。", "It is by the simplified method, for comparison only.")
ENERGIES_ONLY = Text(
    "防舷材の入力がないため、接岸エネルギーのみを示した。", "No fender is given, so only energies are reported."
)

# The risk of exceeding the fender's energy

BY_TABLE_B1 = Text(
    "接岸速度の分布は、{source} 付表B-1（{type}）の対数正規分布とする。",
    "The velocity has the log-normal distribution of {source}, table B-1 ({type}).",
)
BY_STUDY = Text(
    "接岸速度の分布は、「{name}」で求めた対数正規分布とする。",
    "The velocity has the log-normal distribution found in “{name}”.",
)
RISK_NEEDS_A_FENDER = Text(
    "防舷材の入力がないため、吸収エネルギーを超える危険性は求めない。",
    "With no fender, the risk of exceeding its energy is not found.",
)

# The moored ship

WHICH_IS_MOORED = with_keys(
    "係留する船舶を、`ship` に ID で指定してください（{ids}）。", "Name the moored ship as `ship`, by its id: {ids}."
)
SIMPLIFIED_IS_NOT_MOORED = Text(
    "簡易法の船舶には、係留時の計算に必要な諸元がありません。他の方法の船舶を指定してください。",
    "A ship by the simplified method lacks the particulars that a mooring needs. Name one by another method.",
)

# What other inputs would give

ENERGY_WOULD_BE = Text(
    "その場合の接岸エネルギーは {other} となる（本計算では {E_f}）。", "The energy would then be {other}, not {E_f}."
)
CHECK_WOULD_FAIL = Text(
    "同じ防舷材と影響係数では吸収エネルギーの照査比は {ratio} となり、照査を満足しない。",
    "With the same fender and factors, the energy check would fail, at a ratio of {ratio}.",
)
CHECK_WOULD_PASS = Text(
    "同じ防舷材と影響係数では吸収エネルギーの照査比は {ratio} となり、照査を満足する。",
    "With the same fender and factors, the energy check would pass, at a ratio of {ratio}.",
)
PASSES_ONLY_AS_GIVEN = Text(
    "{ship}は、注意事項で比較した条件では吸収エネルギーの照査比が {ratio} となり、照査を満足しない。",
    "Under the conditions compared in the warnings, the energy check for “{ship}” would fail, at a ratio of {ratio}.",
)
AT_PAST_VELOCITY = Text("{V_b} とする場合と比較する。", "Compare a velocity of {V_b}.")
KDS_GIVES = Text(
    "韓国の基準（{source}）の回帰式では {M_s} となる。", "The Korean standard's regression ({source}) gives {M_s}."
)

# Inputs that lower the energy

LONG_PARALLEL_SIDE = Text(
    "平行舷の比 {alpha} は通常の範囲（1/3～1/2）を上回り、接岸エネルギーを小さくする。"
    "根拠を要する低減であるため、1/2 の場合と比較する。",
    "The parallel side, {alpha}, is above the usual 1/3 to 1/2 and lowers the energy. That needs grounds, so 1/2 is "
    "compared.",
)
SHORT_PARALLEL_SIDE = Text(
    "平行舷の比 {alpha} は通常の範囲（1/3～1/2）を下回る。入力値を確認すること。",
    "The parallel side, {alpha}, is below the usual 1/3 to 1/2. Check the figure.",
)
CONTACT_OFF_MIDWAY = Text(
    "接触位置の比 {k} は、通常の 0.5 より接岸エネルギーを小さくする。"
    "根拠を要する低減であるため、$k$ = 0.5 の場合と比較する。",
    "The contact ratio, {k}, gives less energy than the usual 0.5. That needs grounds, so $k$ = 0.5 is compared.",
)
SOFTNESS = Text(
    "柔軟性係数 {C_s} は船体の変形による低減を見込んでいる。低減しない場合は 1.0 である。",
    "The softness factor, {C_s}, counts on the hull's deformation. Without the reduction it is 1.0.",
)
CUSHION = Text(
    "バースの形状係数 {C_c} は水のクッション効果による低減を見込んでいる。低減しない場合は 1.0 である。",
    "The configuration factor, {C_c}, counts on a cushion of water. Without the reduction it is 1.0.",
)
NO_CUSHION = Text(
    "バースの形状係数 {C_c} は水のクッション効果による低減を見込んでいるが、"
    "{structure}は水が通り抜ける構造であり、その効果は期待できない。低減しない場合は 1.0 である。",
    "The configuration factor, {C_c}, counts on a cushion of water, "
    "which an open structure ({structure}) does not hold. Without the reduction it is 1.0.",
)
DEEP_WATER = Text(
    "余裕水深 {K_c} が喫水 {d} より大きい。水深を入力していないか確認すること。"
    "余裕水深が小さいと $C_m$ は 1.8 となる。",
    "The keel clearance, {K_c}, exceeds the draught, {d}. Check that it is not the depth of water. "
    "A small clearance gives $C_m$ = 1.8.",
)
GEOMETRY_GIVES_MORE = Text(
    "指定した偏心係数 {C} は、接岸点の位置から求める値より小さい。"
    "根拠を要する低減であるため、算定式による場合と比較する。",
    "The stated {C} is less than the geometry gives. That needs grounds, so the calculated factor is compared.",
)
UNDER_QUARTER_POINT = Text(
    "指定した偏心係数 {C} は、1/4点接岸の値 0.5 より小さい。根拠を要する低減であるため、0.5 の場合と比較する。",
    "The stated {C} is less than the 0.5 of the quarter point. That needs grounds, so 0.5 is compared.",
)
FORMULA_GIVES_MORE = Text(
    "指定した仮想質量係数 {C} は、算定式による値より小さい。根拠を要する低減であるため、算定式による場合と比較する。",
    "The stated {C} is less than the formula gives. That needs grounds, so the formula's value is compared.",
)
ALL_REDUCTIONS = Text(
    "根拠を要する低減が {count} 件重なっている。いずれも見込まない場合と比較する。",
    "{count} reductions that need grounds act together. Compare taking none of them.",
)
REDUCED = Text(
    "接岸エネルギーは、根拠を要する低減（{symbols}）を見込んだ値である。",
    "The berthing energy has reductions that need grounds ({symbols}).",
)
NOT_THE_STANDARDS = Text(
    "接岸エネルギーは PIANC 2002 による値であり、基準の照査が前提とする［作］第8章 式(2.2.1) の値ではない。",
    "The berthing energy is by PIANC 2002. It is not that of (Actions) ch. 8 eq. (2.2.1), "
    "on which the standard's check rests.",
)
BY_THE_STANDARD = Text(
    "平行舷の比を {alpha} と仮定した基準の方法と比較する。",
    "Compare the standard's method, with a parallel side assumed at {alpha} of the length.",
)

# Inputs that contradict each other

TONNAGES_DISAGREE = Text(
    "総トン数 {GT} は載貨重量トン数 {DWT} と整合しない（国総研資料 第864号 表-10 では {expected} GT）。"
    "両方の値を確認すること。",
    "The gross tonnage, {GT}, does not fit the deadweight, {DWT}, for which table 10 of NILIM 864 gives "
    "{expected} GT. Check both.",
)
TONNAGE_TOO_GREAT = Text(
    "総トン数 {GT} は排水量 {M_s} に対して大きすぎる。",
    "The gross tonnage, {GT}, is too great for the displacement, {M_s}.",
)
DOMESTIC_TONNAGE = with_keys(
    "自動車専用船の `gt` は国内総トン数であり、国際総トン数ではない。",
    "A car carrier's `gt` is the domestic tonnage, not the international one.",
)
CURVE_AT_OTHER_SIZE = Text(
    "接岸速度を {size} で求める場合と比較する。", "Compare the velocity that the curve gives at {size}."
)
DISPLACEMENT_DISAGREES = Text(
    "排水量 {M_s} は船型 {size} と整合しない。両方の値を確認すること。回帰式による排水量は {expected} である。",
    "The displacement, {M_s}, does not fit a ship of {size}. Check both. A regression gives {expected}.",
)
DISPLACEMENT_TOO_GREAT = Text(
    "排水量 {M_s} は船型 {size} に対して大きすぎる。両方の値を確認すること。",
    "The displacement, {M_s}, is too great for a ship of {size}. Check both.",
)
OUT_OF_PROPORTION = Text(
    "{one} と {other} の比 {ratio} は通常の範囲（{low}～{high}）を外れている。"
    "単位や入力の取り違えがないか確認すること。",
    "The ratio of {one} to {other} is {ratio}, outside the usual {low} to {high}. "
    "Check the units, and that no two keys are swapped.",
)
FENDERS_CLOSE = Text(
    "防舷材の取付間隔 {s} は垂線間長 {L_pp} に対して著しく小さい。間隔が小さいほど接岸エネルギーは小さく求まる。",
    "The fenders' spacing, {s}, is very small for a length of {L_pp}. A smaller spacing gives a lower energy.",
)
