"""The sentences about zones, levels of weather and wet decks."""

from calcreport.common.text import Text, with_keys

OWN_POSITIONS = Text("位置を指定した貨物", "Cargoes at stated positions")
NUMBERS_BY_ZONE = Text("区画ごとの固縛装置の本数", "Lashings needed by zone")
NUMBERS_NEEDED = Text("必要な固縛装置の本数", "Lashings needed")
MASSES_BY_ZONE = Text("区画ごとの上限質量", "Greatest mass by zone, capped")
STANDARD = Text("標準", "Standard")
WAVES_UP_TO = Text("波高 {height} 以下", "Waves ≤ {height}")
DRY_COLUMN = Text("乾燥時", "Dry")
WET_COLUMN = Text("濡れ", "Wet")
WET = Text("濡れた甲板", "wet deck")

ON_NUMBERS = Text(
    "本数は片側のものであり、外力が小さい位置でも {fewest} 本を下回らない。"
    "外力が小さいことは、固縛を積極的に減じてよいことを意味しないためである（ガイドライン §2 (2)）。",
    "The numbers are for each side, and never under {fewest}, "
    "since a small force is no licence to ease the lashings (guideline §2 (2)).",
)
ON_CLOSED = Text(
    "括弧は取り付けられる本数（指定がなければ現在の本数）を超えることを、× は本数を増やしても足りないことを表す。"
    "いずれの場合も、その位置には積載禁止とする。",
    "A number in brackets is more than can be fitted (the present number, unless another is stated), and × means "
    "that no number is enough. In either case the cargo may not be stowed there.",
)
ON_LEVELS = Text(
    "「標準」は法定の傾斜角による値であり、判定はこれのみによる。海象区分ごとの値は、設計者が定めた傾斜角による。"
    "波高から傾斜角への換算は行っていない。標準より著しく軽減する場合は、運輸局から設定根拠を求められることがある。",
    "“Standard” is at the statutory angles, which alone give the verdict. Each level of weather takes the angles that "
    "the engineer has set: none is found from a wave height. The authority may ask for the grounds of a marked easing.",
)
ON_PLANS = Text(
    "区画図は右が船首であり、その甲板で最も厳しい貨物について示す。"
    "濃い区画ほど現在の固縛で保持できる質量が小さく（濃淡は甲板ごとの相対値）、× は積載禁止である。",
    "Each plan has the bow to the right, and is for the cargo that governs its deck. "
    "The present lashings hold less in its darker zones, and × marks a closed one.",
)
OTHER_DECKS_IN_MANUAL = Text(
    "ここには、最も厳しい甲板と、照査を満足しない甲板を示す。他の甲板の区画図と本数は、固縛マニュアルに示す。",
    "Shown here are the most severe deck and any that fails. The securing manual has the others' plans and numbers.",
)
ON_MASSES = Text(
    "上限質量は、評価した質量と貨物の種類ごとの最大重量のうち、大きい方で頭打ちとする。"
    "現在の固縛でこの質量を保持できない区画がある貨物に限り、区画ごとの上限質量を切り捨てて示す。甲板強度は別に確認する。",
    "The greatest mass is capped at the mass evaluated, or at the maximum for the cargo's type if that is more. "
    "A cargo has a table of masses, rounded down, only if its present lashings hold less than that in some zone. "
    "The deck's strength is to be checked separately.",
)
ON_SLOW_ROLL = Text(
    "重心が回転中心より低い貨物では、GM が小さいほど横方向の外力が大きくなる。"
    "このため表の本数は、横揺れの慣性力を見込まない場合にも足りる値とした。判定には用いない。",
    "On a cargo below the centre of rotation, the force across the deck grows as GM falls. "
    "Its numbers in the tables are therefore enough even with no inertia of roll. That is no part of the verdict.",
)
ADDED_LASHINGS_STAY = Text(
    "追加の固縛がある貨物では側面の固縛の本数を示し、追加の固縛は位置によらず現在のまま必要である。",
    "For a cargo with two groups they are of the side lashings; its added lashings must stay wherever it stands.",
)

WET_SENSITIVITY = Text("濡れた甲板に対する感度", "Sensitivity to a wet deck")
ON_WET = Text(
    "ガイドライン 参考3 の実験では、甲板が濡れると摩擦係数が約 0.6 から約 0.3 に下がった。"
    "これはコンテナの実験でありタイヤの値ではないが、{mu} とした場合の張力と許容荷重の比を、"
    "貨物ごとに最も厳しいケースについて示す。判定には用いない。以下の表の「濡れ」は、最も厳しい位置での本数である。",
    "In the guideline's test (reference 3), water cut the friction from about 0.6 to about 0.3. That was of a "
    "container, not of tyres. The ratio of tension to allowable load is given with {mu} for each cargo's worst case, "
    "and is no part of the verdict. “Wet” in the tables below is the number at the worst position.",
)

WITH_LEVELS_ANGLES = Text(
    "この海象区分の傾斜角を用い、法定の傾斜角の場合と同じ式により求める。",
    "It is found as at the statutory angles, but with those of this level of weather.",
)
WITH_SLOW_ROLL = Text(
    "横揺れの慣性力が無視できるほど長い横揺周期を用い、同じ式により求める。",
    "It is found by the same equations, with a roll so slow that its inertia is negligible.",
)
WITH_WET_FRICTION = Text(
    "摩擦係数を $mu_wet$ 以下とし、最も厳しい位置で同じ式により求める。",
    "It is found by the same equations at the worst position, with a friction of no more than $mu_wet$.",
)
BY_SAME_TRIALS = Text("張力と許容荷重の比と同じ試算により求める。", "It is found by the same trials as the ratio.")

EASED_WITHOUT_BASIS = Text(
    "海象区分「{name}」は、法定より小さい傾斜角（{angles}）によって固縛を標準より軽減しているが、その根拠の記載がない。"
    "運輸局から設定根拠を求められることがある（ガイドライン §2）。動揺計算や運航実績などを basis に記載すること。",
    "The level “{name}” eases the lashings from the standard with angles under the statutory ones ({angles}), "
    "and no basis is given for them. The authority may ask for the grounds (guideline §2). "
    "State them in the level's basis, such as a seakeeping study or the ship's records.",
)
LEVELS_IN_ORDER = Text(
    "海象区分は波高の低い順に書いてください。「{higher}」の波高が「{lower}」以下です。",
    "List the levels of weather from the lowest waves. Those of “{higher}” are no higher than those of “{lower}”.",
)
ANGLES_IN_ORDER = Text(
    "「{higher}」は「{lower}」より波が高いのに、{title}が小さくなっています。",
    "{title}: it is less for “{higher}” than for “{lower}”, whose waves are lower.",
)
PITCH_NEEDED = with_keys(
    "外洋では、海象区分ごとに縦傾斜角（`pitch`）が必要です。",
    "In the open sea, each level of weather needs its `pitch`.",
)
NO_PITCH_HERE = with_keys(
    "この航行区域では縦揺れを考慮しません。`pitch` を削除するか、`area` を open-sea としてください。",
    "No pitch is counted in this area. Remove `pitch`, or set `area` to open-sea.",
)
