"""The sentences of the lashing chapter's conclusion."""

from calcreport.common.text import Text

GOVERNING_CASE = Text(
    "最も厳しいケースは「{case}」であり、張力と許容荷重の比は {u} である。",
    "The governing case is “{case}”, with a ratio of tension to allowable load of {u}.",
)
PASSES_WITH_TOO_FEW = Text(
    "「{case}」はガイドラインの照査を満足するが、弾性分担を含めて、それ以上のどの本数でも満足するのは側面の固縛が"
    "片側 {n} 本からである。",
    "The guideline's checks pass for “{case}”, but it takes {n} side lashings on each side for that and every greater "
    "number to pass, the elastic share included.",
)
NOT_TAKEN_TO_FIT = Text(
    "この本数は取り付けられる本数を超えるため、その位置は積載禁止とする。",
    "That is more than can be fitted, so the cargo may not be stowed there.",
)
PASSES_WITH_NO_NUMBER = Text(
    "「{case}」はガイドラインの照査を満足するが、弾性分担を含めると側面の固縛を増やしても足りないため、"
    "その位置は積載禁止とする。",
    "The guideline's checks pass for “{case}”, but with the elastic share no number of side lashings is enough, "
    "so the cargo may not be stowed there.",
)

# Remedies
INADEQUATE = Text(
    "「{case}」は固縛装置の強度が不足する。対策として、{ways}。",
    "The lashings are inadequate for “{case}”. To remedy it, {ways}.",
)
EITHER = Text("{first}か、{second}", "{first}, or {second}")
MORE_LASHINGS = Text("側面の固縛を片側 {n} 本とする", "use {n} side lashings on each side")
STRONGER_LASHINGS = Text(
    "破断荷重（kN、tf それぞれ切上げ）を {loads}とする",
    "use a breaking load (kN and tf each rounded up) of at least {loads}",
)
LIGHTER_CARGO = Text("質量を {mass} 以下とする", "keep the mass to {mass} or less")
BEYOND_USUAL_GEAR = Text(
    "ただし、破断荷重 {breaking} tf は使用荷重（その 1/4）で約 {working} tf に当たり、"
    "一般的な固縛装置の使用荷重 2～4 tf 程度を大きく上回る。",
    "A breaking load of {breaking} tf means a working load (a quarter of it) of about {working} tf, "
    "far beyond the 2 to 4 tf of usual gear.",
)
TOO_MANY_TO_FIT = Text(
    "側面の固縛を増やす場合は片側 {n} 本を要するが、取り付けられるのは {most} 本までであり、対策とならない。",
    "More side lashings are no remedy: it would take {n} on each side, and only {most} can be fitted.",
)
MAY_NOT_FIT = Text(
    "側面の固縛を増やす場合は片側 {n} 本を要する。取り付けられる本数の指定がないため、"
    "この本数を取り付けられることを確認できた場合に限り対策となる。",
    "More side lashings are a remedy only if {n} can be fitted on each side, which the conditions do not state.",
)
CROSS_LASHINGS_WOULD_DO = Text(
    "同じ固縛装置のたすき掛けを片側 {n} 本追加することでも満足する（比 {u}）。",
    "Adding {n} cross lashing(s) of the same gear on each side would also do (ratio {u}).",
)
TWISTLOCKS_INSTEAD = Text(
    "直積みのコンテナは、ツイストロック等による固定が原則である（ガイドライン §3）。",
    "A container on the deck should rather be held by twistlocks or the like (guideline §3).",
)

# What the verdict leaves out
SHORT_WHEN_WET = Text(
    "判定には含めないが、甲板が濡れると、{cases}は現在の本数では不足する。",
    "Though it is no part of the verdict, on a wet deck more lashings are needed for {cases}.",
)
SHORT_IN_SLOW_ROLL = Text(
    "判定には含めないが、評価した状態より GM が小さいと、{cases}は現在の本数では不足することがある。"
    "固縛マニュアルの本数と積載禁止の位置は、これを見込んでいる。",
    "Though it is no part of the verdict, with less GM than was evaluated more lashings may be needed for {cases}. "
    "The manual's numbers and closed places allow for that.",
)
SHORT_IN_WAVES = Text(
    "判定には含めないが、海象区分「{level}」では、{cases}は現在の本数では不足する。",
    "Though it is no part of the verdict, at the level “{level}” more lashings are needed for {cases}.",
)
SHORT_WHEN_WET_IN_WAVES = Text(
    "海象区分「{level}」で甲板が濡れると、{cases}は現在の本数では不足する（判定には含めない）。",
    "On a wet deck at the level “{level}” (no part of the verdict), more lashings are needed for {cases}.",
)
DRY_DECK_ONLY = Text(
    "{cases}は、必要な本数を取り付けられないため、濡れた甲板には積載しない。",
    "Enough cannot be fitted for {cases}, for which loading on a wet deck is then barred.",
)
PLACES_CLOSED = Text(
    "{cases}は、必要な本数を取り付けられないため、この海象区分では積載禁止とする。",
    "Enough cannot be fitted for {cases}, where stowage is then barred.",
)
MANY_PLACES_CLOSED = Text(
    "このうち {count} ケースには必要な本数を取り付けられない位置があり、この海象区分ではその位置を積載禁止とする。",
    "Of these, {count} have places where enough cannot be fitted, and stowage there is then barred.",
)
MANY_CASES = Text("最も厳しい{worst}など計 {count} ケース", "{count} cases (the most severe is {worst})")
IN_ZONES = Text("{case}の{zones}", "{case} in {zones}")
ZONES, EVERY_ZONE = Text("区画（{zones}）", "{zones}"), Text("全区画", "every zone")
TWISTLOCKS_SHORT = Text(
    "「{name}」のツイストロックは、海象区分「{levels}」では強度が不足する。",
    "The twistlocks of “{name}” are too weak at the level “{levels}”.",
)
