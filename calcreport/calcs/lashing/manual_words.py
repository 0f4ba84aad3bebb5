"""The words of the crew's manual."""

from calcreport.common.text import Text

TITLE = Text("貨物固縛マニュアル　{ship}", "Cargo securing manual: {ship}")
PAGE_TITLE = Text("{ship}　{deck}", "{ship}: {deck}")

SCOPE = Text("適用", "Where it applies")
ANGLES = Text("横揺れ {angle}", "roll {angle}"), Text("縦揺れ {angle}", "pitch {angle}")
RESTS_ON = Text(
    "固縛は、法定の傾斜角（{area}：{angles}）で横方向の転倒と横滑りを防げるように評価している。"
    "想定を超える傾斜では保持できないことがある。",
    "The lashings are evaluated against tipping and sliding across the ship at the statutory angles "
    "({area}: {angles}). They may not hold beyond the angles assumed.",
)
LEVELS_OWN_ANGLES = Text(
    "波高ごとの本数は、下表の傾斜角による。傾斜角が法定より小さい行は、法定の傾斜角に必要な本数を下回ることがある。",
    "The numbers for each wave height are at the angles in the table below. "
    "A row with smaller angles may have fewer lashings than the statutory angles need.",
)
LOADING = Text(
    "評価した積付状態は「{loading}」である。GM がこれより大きい状態では揺れが速くなり、固縛に加わる力も大きくなる。",
    "The loading evaluated is “{loading}”. With a greater GM the roll is quicker, and the lashings take more load.",
)
GENERAL = (
    Text(
        "表の本数は最低限である。船体の中央付近でも減らさない。重い貨物は、なるべく下の甲板の中央寄りに積む。",
        "Each number is a minimum: never use fewer, amidships included. Stow heavy cargo low and near the middle.",
    ),
    Text(
        "表にない貨物、表より重い貨物、重心の高い貨物、幅の狭い貨物には本書を適用できない。積む前に責任者に申し出る。",
        "Nothing here covers a cargo that is not listed, or is heavier, narrower or higher in its centre than listed. "
        "Refer it to the officer in charge before loading.",
    ),
    Text(
        "本書は、乗組員、陸上の担当部署および荷役を行う作業会社に周知する。",
        "Give this manual to the crew, the shore staff and the stevedores.",
    ),
)
WITHIN_STATUTE = Text(
    "波高の行は、航海全体の予想波高がその値以下の場合に限り使える。{height} を超える場合と不明な場合は「標準」による。",
    "Use a row for waves only if the forecast for the whole voyage is within it. "
    "Above {height}, or in doubt, use “Standard”.",
)
BEYOND_STATUTE = Text(
    "航海全体の予想波高に当たる行による。不明な場合は、その貨物の最も厳しい行による。"
    "{height} を超える波高は評価していないため、その場合は積載しない。",
    "Use the row that covers the forecast for the whole voyage or, in doubt, the cargo's strictest. "
    "Waves above {height} have not been evaluated, so do not load for them.",
)

LEADING = Text("固縛の掛け方", "Leading the lashings")
PRACTICE = {
    LEADING: (
        Text(
            "左右に同じ本数を取り、前後方向にも横方向にも斜めに、緩みなく張る。真下に引いた固縛は横滑りをほとんど止めない。",
            "Use the same number on each side, taut, and slanting both along and across the ship. "
            "A lashing that leads straight down does little against sliding.",
        ),
        Text(
            "甲板側と貨物側の固縛点の間隔（前後・横・高さ）は、各甲板の表に合わせる。間隔が違うと表の本数では足りないことがある。",
            "Keep to the spans along, across and up in each deck's table. With others, its numbers may be too few.",
        ),
        Text(
            "表と違う種類の固縛装置を混ぜない。伸びにくい方に力が集中して先に切れる。",
            "Mix no other gear with that listed: the stiffer lashing takes the load, and breaks first.",
        ),
    ),
    Text("金具と固縛点", "Fittings and lashing points"): (
        Text(
            "甲板の金具に合った端金具を使い、確実に掛かったことを確かめる。"
            "クローバーリーフにフックを掛けてはならない。強度が半分程度になる。",
            "Use the end fitting made for the deck's socket, and see that it is fully home. "
            "Never put a hook on a cloverleaf: it has about half the strength.",
        ),
        Text(
            "貨物側は、固縛用のリングなど十分な強度のある箇所に掛ける。",
            "On the cargo, use only a lashing ring or another point that is strong enough.",
        ),
        Text(
            "表の破断荷重は新品が切れる力であり、使用してよい力はその 1/4 以下である。",
            "A breaking load is that at which new gear parts. It may be worked to a quarter of that at most.",
        ),
    ),
    Text("点検", "Inspection"): (
        Text(
            "使う前に、腐食、摩耗、変形、ベルトの切れや劣化がないかを見る。疑わしいものは使わずに交換する。",
            "Before use, look for rust, wear, bent parts, and cut or aged webbing. Replace whatever is in doubt.",
        ),
        Text(
            "入渠時などに、すべての固縛装置と甲板の金具を定期的に点検する。",
            "Inspect all the gear and the deck's fittings at set times, such as each docking.",
        ),
    ),
}
WET_DECKS = Text("濡れた甲板", "Wet decks")
WHEN_WET = Text(
    "雨、雪、散水で濡れた甲板は滑りやすい。表の「濡れ」の本数を取る。",
    "Rain, snow or hosing makes a deck slippery. Use the number under “Wet”.",
)
WET_FRICTION = Text(
    "この本数は、摩擦係数が {dry} から {wet} に下がるものとして求めている。",
    "It allows for the friction falling from {dry} to {wet}.",
)
MATS_HOLD_NOTHING = Text(
    "ゴムマットやダンネージを敷いても、コンテナの横滑りは止まらない。",
    "Rubber mats and dunnage do not stop a container sliding.",
)

NUMBERS = Text("側面の固縛の本数（片側）　× は積載禁止", "Side lashings on EACH side. × means do not stow")
READING_ZONES = Text(
    "区画は貨物の重心の位置で決め、境界では厳しい方による。図の範囲の外には積まない。"
    "距離は船体の回転中心と中心線から測る。",
    "A cargo's zone is where its centre stands; on a boundary, take the stricter. Stow none outside the plan, "
    "whose distances are from the ship's centre of rotation and centre line.",
)
READING_POSITIONS = Text(
    "次の表の甲板で、貨物の重心がその距離以内にある場合に限る。",
    "They hold only on the deck in the next table, with the cargo's centre within its distances.",
)
READING_WET = Text(
    "甲板が濡れている場合は位置によらず「濡れ」の本数とし、それが × なら甲板を乾かしてから積む。",
    "On a wet deck use the number under “Wet” throughout; if that is ×, load only on a dry deck.",
)
POSITIONS = Text("積載位置", "Positions")
POSITION_COLUMNS = (
    Text("船底からの甲板高さ", "Deck above the keel"),
    Text("中心線から", "From the centre line"),
    Text("回転中心から前後に", "Fore or aft of the centre of rotation"),
)

GEAR = Text("貨物の上限と固縛装置・固縛点の間隔", "Limits of the cargo, its gear and the spans")
GEAR_COLUMNS = (
    Text("質量\n上限", "Mass\nup to"),
    Text("重心高さ\n上限", "Centre\nup to"),
    Text("固縛点の幅\n下限", "Width\nat least"),
    Text("接地面", "Stands\non"),
    Text("固縛", "Lashings"),
    Text("破断荷重\n下限", "Breaking load\nat least"),
)
SIDE = Text("側面", "Side")
ADDED = Text("追加：常に片側 {n} 本", "Added: always {n} a side")

CONTAINERS = {
    "twistlocks": Text(
        "{name}（{mass} 以下、重心高さ {height} 以下、一段積み）：四隅をツイストロックで固定し、施錠を確かめる。",
        "{name} (up to {mass}, centre up to {height}, one tier): lock all four corners with twistlocks; check each.",
    ),
    "block-stowage": Text(
        "{name}（{mass} 以下、重心高さ {height} 以下、一段積み）："
        "毎航海、船側から船側まで密着させて積み、通路も残さない。"
        "隙間には四隅の位置にスペーサーを入れる。側壁には当てない。",
        "{name} (up to {mass}, centre up to {height}, one tier): on every voyage stow tight from side to side, with no "
        "walkway. Fill each gap with spacers at the corner posts, never against the walls.",
    ),
}
TWISTLOCKS_RATED = Text(
    "破断荷重は、せん断 {shear} 以上、引張 {tension} 以上のものを使う。",
    "Their breaking loads must be at least {shear} in shear and {tension} in tension.",
)
BARRED = Text(
    "予想波高が「{rows}」の行に当たる場合と不明な場合は、強度が足りないため積載しない。",
    "They are too weak for “{rows}”: do not load it where the forecast calls for that row, or is in doubt.",
)
REMINDERS = (
    Text(
        "掛け方：表の間隔で、前後にも横にも斜めに、緩みなく張る。",
        "Lead: taut, and slanting along and across the ship at the spans above.",
    ),
    Text(
        "金具：甲板の金具に合ったものを使う。クローバーリーフにフックを掛けない。",
        "Fittings: use those made for the socket. Never put a hook on a cloverleaf.",
    ),
    Text(
        "点検：腐食、摩耗、変形、劣化のあるものは使わずに交換する。",
        "Inspection: replace any gear that is rusted, worn, bent or aged.",
    ),
)
