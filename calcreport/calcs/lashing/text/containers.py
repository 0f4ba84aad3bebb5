"""The sentences about containers on a vehicle deck."""

from calcreport.common.text import Text

THREE_METHODS = Text(
    "ガイドラインは、直積みコンテナを専用の固縛装置（ツイストロック等）で固定することを原則とし、"
    "改造が困難な現存船に限り密着積みを緊急措置として認めている（ガイドライン §3 (2)）。"
    "ベルトやチェーンなど他の方法による場合は、車両と同じ基準による強度評価と、その計算結果の保存を要する。",
    "Guideline §3 has containers held by twistlocks or the like as the rule, and allows block stowage as a stopgap "
    "on an existing ship that cannot be converted. Any other method, such as belts or chains, "
    "needs the same evaluation as a vehicle, and the calculation must be kept.",
)
NEEDS = {
    "twistlocks": Text(
        "ツイストロックによる場合は、車両甲板に専用の受け金具を設け、コンテナの四隅を固定する必要がある。",
        "Twistlocks need their own sockets in the vehicle deck, and must hold all four corners.",
    ),
    "block-stowage": Text(
        "密着積みによる場合は、すべての航海で甲板の横方向の全域に積み付け、船側に治具を設け、"
        "隙間にはコンテナの四隅の位置にスペーサーを入れる必要がある。"
        "治具とスペーサーは横一列のコンテナの外力 $F_y$ の合計を受けるが、その強度と転倒は本計算書では照査していない。",
        "Block stowage must fill the deck's whole breadth on every voyage, with stops at the ship's sides, and spacers "
        "at the corner posts in every gap. The stops and spacers take the sum of $F_y$ over a row; "
        "neither their strength nor tipping is checked here.",
    ),
}
FORCES = Text("コンテナ 1 個の外力", "Forces on one container")
ON_FORCES = Text(
    "一段積みとし、積載範囲の最も遠い隅でガイドラインの式(3)～(5)により求めた。",
    "They are by the guideline's eqs. (3) to (5), for a single tier at the farthest corner of the stowage area.",
)
ON_DECK = Text("「{case}」について示す。", "The following is for “{case}”.")
TWISTLOCK_STRENGTH = Text("ツイストロックの強度", "Strength of the twistlocks")
NOT_RATED = Text(
    "破断荷重の入力がない。ガイドラインはこの方法に強度評価を求めていない。",
    "No breaking loads are given. The guideline asks for no evaluation of this method.",
)
ON_GAP = Text(
    "わずかな隙間でも、貨物全体が動けば船の重心が大きく移動する（ガイドライン 参考4）。",
    "Even a small gap lets the whole cargo shift, and the ship's centre of gravity with it (guideline, reference 4).",
)
NOT_FOR_NEW_SHIPS = Text(
    "新造船と大規模な修繕を行う船では、専用の固縛装置で固定しなければならない。",
    "A new ship, or one at a major refit, must have twistlocks or the like.",
)
A_STOPGAP = Text(
    "密着積みは緊急措置であり、スペーサーがずれるとコンテナが移動する。大規模な修繕の際には専用の固縛装置を設けること。",
    "Block stowage is a stopgap: the containers move if a spacer slips. Fit twistlocks at the next major refit.",
)
NO_SUCH_DECK = Text("甲板「{key}」はありません。{hint}", "There is no deck “{key}”. {hint}")
ON_LEVELS = Text(
    "せん断と引張のうち大きい方であり、判定には用いない。1 を超える海象では積載禁止とする。",
    "It is the greater of shear and tension, and no part of the verdict. Above 1, the container may not be carried.",
)
WEAK_IN_SLOW_ROLL = Text(
    "「{case}」は重心が回転中心より低く、横揺れの慣性力を見込まなければ、力と許容値の比が {u} となる。"
    "判定には用いないが、評価した状態より GM が小さい場合は積載禁止とする。",
    "“{case}” is below the centre of rotation, and with no inertia from the roll its ratio would be {u}. "
    "That is no part of the verdict, but the container may not be carried there with less GM than was evaluated.",
)
