"""The sentences and headings of the crew's manual."""

from calcreport.common.text import Text

TITLE = Text("貨物固縛マニュアル　{ship}", "Cargo securing manual: {ship}")
PAGE_TITLE = Text("{ship}　{deck}", "{ship}: {deck}")

SCOPE = Text("適用", "Where it applies")
ANGLES = Text("横揺れ {angle}", "roll {angle}"), Text("縦揺れ {angle}", "pitch {angle}")
RESTS_ON = Text(
    "固縛は、法定の傾斜角（{area}：{angles}）で横方向の転倒と横滑りを防げるように評価している。"
    "想定を超える傾斜では保持できないことがある。前後方向の移動は評価していない。",
    "The lashings are evaluated against tipping and sliding across the ship at the statutory angles "
    "({area}: {angles}). They may not hold beyond those angles. Movement along the ship is not evaluated.",
)
LEVELS_OWN_ANGLES = Text(
    "波高ごとの本数は、下表の傾斜角による。傾斜角が法定より小さい行は、法定の傾斜角に必要な本数を下回ることがある。",
    "The numbers for each wave height are at the angles in the table below. "
    "A row with smaller angles may have fewer lashings than the statutory angles need.",
)
LOADING = Text("評価した積付状態は「{loading}」である。", "The loading evaluated is “{loading}”.")
LOADING_LIMITS = Text(
    "本書を適用できるのは、{limits}の状態に限る。これを外れる場合は評価し直す。",
    "This manual holds only within these limits: {limits}. Outside them, a new evaluation is needed.",
)
GM_AT_MOST = Text("GM {limit} 以下", "GM up to {limit}")
ROLL_PERIOD_AT_LEAST = Text("横揺周期 {limit} 以上", "roll period at least {limit}")
PITCH_PERIOD_AT_LEAST = Text("縦揺周期 {limit} 以上", "pitch period at least {limit}")
CENTRE_AT_LEAST = Text("KG と KB の平均 {limit} 以上", "mean of KG and KB at least {limit}")
DRAUGHT_AT_LEAST = Text("喫水 {limit} 以上", "draught at least {limit}")
AREA_ONLY = Text("航行区域は「{area}」に限る。", "The whole voyage must be within the area “{area}”.")
DECK_HEIGHTS = Text("船底からの甲板高さは、{heights}とする。", "Height above the keel: {heights}.")
DECK_AT_MOST = Text("{deck} {limit} 以下", "{deck} up to {limit}")
GENERAL = (
    Text(
        "側面の固縛の本数は最低限である。船体の中央付近でも減らさない。重い貨物は、なるべく下の甲板の中央寄りに積む。",
        "Never use fewer side lashings than listed, even amidships. Stow heavy cargo low and near the middle.",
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
            "甲板側と貨物側の固縛点の間隔（前後・横・高さ）は、各甲板の表に合わせる。長くても短くても、張力が増えることがある。",
            "Keep to the spans in each deck's table. Both a longer and a shorter span can raise the tension.",
        ),
        Text(
            "表にない固縛を足したり、表と違う種類の固縛装置を混ぜたりしない。伸びにくい方に力が集中して先に切れる。",
            "Add no other lashing or gear to those listed: the stiffer one takes the load, and breaks first.",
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
            "貨物側のリングなどと甲板の金具は、どちらも表の「固縛点の破断荷重」以上のものに限る。",
            "The cargo's rings and the deck's sockets need at least the breaking load listed for the points.",
        ),
        Text(
            "表の破断荷重は新品が切れる力であり、使用してよい力はその 1/{factor} 以下である（安全率 {factor}）。",
            "New gear parts at its breaking load. Work it to 1/{factor} of that at most (safety factor {factor}).",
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
    "甲板の高さと貨物の重心の位置が、次の表の範囲内にある場合に限る。",
    "They hold only where the deck's height and the cargo's centre are within the limits of the next table.",
)
READING_WET = Text(
    "甲板が濡れている場合は位置によらず「濡れ」の本数とし、それが × なら甲板を乾かしてから積む。",
    "On a wet deck use the number under “Wet” throughout; if that is ×, load only on a dry deck.",
)
POSITIONS = Text("積載位置の上限", "Highest and farthest positions")
POSITION_COLUMNS = (
    Text("船底からの甲板高さ", "Deck above the keel"),
    Text("中心線から", "From the centre line"),
    Text("回転中心から前後に", "Fore or aft of the centre of rotation"),
)

LIMITS = Text("貨物の上限と固縛装置・固縛点の強度", "Limits of the cargo, its gear and the lashing points")
LASHINGS = Text("固縛", "Lashings")
LIMIT_COLUMNS = (
    Text("質量\n上限", "Mass\nup to"),
    Text("重心高さ\n上限", "Centre\nup to"),
    Text("固縛点の幅\n下限", "Width\nat least"),
    Text("接地面\n（摩擦係数）", "Stands on\n(friction)"),
    LASHINGS,
    Text("固縛装置の\n破断荷重\n下限", "Gear's\nbreaking load\nat least"),
    Text("固縛点の\n破断荷重\n下限", "Points'\nbreaking load\nat least"),
)
SIDE = Text("側面", "Side")
ADDED = Text("追加", "Added")
STANDS_ON = Text("{contact}（{mu}）", "{contact} ({mu})")
NO_WIDER = Text("{width} に限る", "{width} only")
READING_LIMITS = Text(
    "質量は積荷を含む。重心高さは甲板から測り、重心は左右の中央にあるものとする。接地面の幅も、固縛点の幅以上とする。",
    "The mass includes the load. The centre of gravity is measured from the deck, and must be midway across the cargo. "
    "The width is between the lashing points, and the cargo must stand on a base as wide.",
)
POINTS_NOT_CHECKED = Text(
    "計算書は、固縛点の強度を照査していない（{cargoes}）。表の強度があることを確かめてから使う。",
    "The report does not check the lashing points ({cargoes}). Confirm that they have this strength before use.",
)

ARRANGEMENTS = Text("固縛点の間隔と固縛装置の剛性（表のとおりとする）", "Spans and stiffness: neither more nor less")
STIFFNESS = Text("1 本の軸剛性 EA", "Axial stiffness EA")
ADDED_EXACTLY = Text("追加：片側 {n} 本（増減しない）", "Added: exactly {n} a side")
ALL_ALIKE = Text("すべて同じ製品", "All of the same gear")
BOTH_ALIKE = Text("側面・追加とも同一の素材と断面", "Both of the same material and section")
READING_ADDED = Text(
    "追加の固縛は、側面の固縛と甲板上の同じ線から取る。二組の力の分担は剛性で決まるため、"
    "破断荷重が大きくても、剛性の違うものに替えない（ベルトをチェーンに替えるなど）。",
    "Added lashings start from the same line on the deck as the side lashings. The two share the load by their "
    "stiffness, so never change either for stiffer or softer gear, such as chain for webbing, even if it is stronger.",
)

CONTAINER_LIMITS = Text(
    "「{name}」は、質量 {mass} 以下、重心高さ {height} 以下、固縛点の幅 {width} 以上の一段積みに限る。",
    "{name}: one tier only, mass up to {mass}, centre up to {height}, width between the corners at least {width}.",
)
BLOCK_STOWAGE = Text(
    "毎航海、船側から船側まで密着させて積み、通路も残さない。隙間には四隅の位置にスペーサーを入れる。側壁には当てない。"
    "計算書は、治具とスペーサーの強度、およびコンテナの転倒を照査していない。",
    "On every voyage stow tight from side to side, with no walkway. Fill each gap with spacers at the corner posts, "
    "never against the walls. The report checks neither the strength of the stops and spacers, nor tipping.",
)
TWISTLOCKS = Text(
    "四隅をツイストロックで固定し、施錠を確かめる。", "Lock all four corners with twistlocks, and check each."
)
TWISTLOCKS_NOT_RATED = Text(
    "計算書は、ツイストロックの強度を照査していない。", "The report does not check the twistlocks' strength."
)
TWISTLOCKS_RATED = Text(
    "ツイストロックと受け金具は、破断荷重がせん断 {shear} 以上、引張 {tension} 以上のものを使う。",
    "They and their sockets need breaking loads of at least {shear} in shear and {tension} in tension.",
)
BARRED = Text(
    "予想波高が「{rows}」の行に当たる場合と不明な場合は、強度が足りないため積載しない。",
    "They are too weak for “{rows}”: do not load it where the forecast calls for that row, or is in doubt.",
)
BARRED_IN_SLOW_ROLL = Text(
    "評価した状態より横揺れが遅い（GM が小さい）場合は、この甲板では強度が足りないことがあるため積載しない。",
    "Do not load it on this deck if the roll is slower (the GM less) than that evaluated: they may then be too weak.",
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
