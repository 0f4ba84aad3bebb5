"""The captions, labels and remarks of the section and the front elevation."""

from calcreport.common.text import Text

HEADING = Text("防舷材の取付図", "Drawings of the fenders")
SECTION = Text("防舷材の取付断面図", "Section at the fender")
FENDER_ALONE = Text("防舷材の形状", "Shape of the fender")
FRONT = Text("防舷材の配置正面図", "Front elevation of the berth")

FENDER = Text("防舷材", "Fender")
PANEL = Text("受衝板", "Panel")
HULL = Text("船体", "Hull")
CROWN = Text("天端", "Crown")
TOP = Text("上端", "Top")
BOTTOM = Text("下端", "Bottom")
HIGH_WATER = Text.literal("H.W.L.")
LOW_WATER = Text.literal("L.W.L.")
LEVEL = Text("{name} {sign}{level}", "{name} {sign}{level}")
EQUALS = Text("{symbol} = {length}", "{symbol} = {length}")
TWO_LINES = Text("{first}\n{second}", "{first}\n{second}")
NO_CONTACT = Text("接触しない", "No contact")
LOW_AND_LADEN = Text("干潮・満載", "Low water, laden")
HIGH_AND_LADEN = Text("満潮・満載", "High water, laden")
LADEN = Text("満載", "Laden")
VIEW = Text("({letter}) {state}", "({letter}) {state}")
ENLARGED_SECTION = Text("断面（拡大）", "Cross-section\n(enlarged)")
ENLARGED_PLAN = Text("水平断面（拡大）", "Plan section\n(enlarged)")
WHOLE_BERTH = Text("全体図", "Whole berth")
ENLARGED_END = Text("端部拡大図", "End of the berth, enlarged")
ENLARGED_FENDER = Text("取付部拡大図", "One position, enlarged")
BAYS = Text("{bays} @ {spacing}（{count} 箇所）", "{bays} @ {spacing} ({count} positions)")

GOVERNS_ENERGY = Text(
    "({letter}) は、吸収エネルギーの照査が最も厳しい「{ship}」の、接触が最も少ない状態である。",
    "View ({letter}) shows “{ship}”, which governs the energy, in its state of least contact.",
)
MEETS_LEAST = Text(
    "({letter}) は、接触が最も少ない「{ship}」の状態である。",
    "View ({letter}) shows “{ship}”, which meets the least of the fender.",
)
LOWEST_DECK = Text(
    "({letter}) は、舷側上端が最も低い「{ship}」の状態である。", "View ({letter}) shows the lowest deck, of “{ship}”."
)
HIGHEST_KEEL = Text(
    "({letter}) は、船底が最も高い「{ship}」の状態である。", "View ({letter}) shows the highest keel, of “{ship}”."
)
FLOATS_BESIDE = Text(
    "防舷材は水面に浮かび、潮位に追随する。船体は「{ship}」である。",
    "The fender floats, and follows the tide. The hull is that of “{ship}”.",
)
TO_SCALE = Text(
    "記入した高さと寸法は縮尺どおりで、その他の形状は模式的である。",
    "The levels and dimensions shown are to scale, and the rest is schematic.",
)
NO_SHAPE = Text(
    "防舷材は、形状の指定がないため矩形で示す。", "The fender's shape is not specified, so it is drawn as a box."
)
NO_LEVELS = Text("取付け高は定めていない。", "The mounting level is not specified.")
NO_LENGTH = Text("バースの一部を示す。", "A part of the berth is shown.")
AT_LOW_WATER = Text("防舷材は干潮時の位置に示す。", "The fenders are shown at low water.")
