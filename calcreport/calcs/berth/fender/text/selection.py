"""The sentences on the candidates of a selection, and on the levels that would serve all the ships."""

from calcreport.common.text import Text

AMONG_LENGTHS = Text(
    "カタログの型式と長さの組合せ {count} 通りから、すべての船舶の照査を満足するもののうち、"
    "高さが最小のもの（同じ高さでは反力の規格値が最小のもの）を選ぶ。",
    "The catalogue's models and the lengths make {count} candidates. Of those that pass for every ship, the one of "
    "least height is selected; a tie goes to the lower rated reaction.",
)
CHEAPEST = Text(
    "{count} 通りの候補から、すべての船舶の照査を満足するもののうち、価格が最小のもの（1 基 {price}）を選ぶ。",
    "Of the {count} candidates, the cheapest that passes for every ship is selected. One fender costs {price}.",
)
PRICED_PER_METRE = Text("カタログの価格は長さ 1 m 当たりとする。", "The catalogue's prices are taken as per metre.")
NO_CANDIDATE_PASSES = Text(
    "カタログの型式と長さの組合せ {count} 通りのいずれも、すべての船舶の照査を満足しない。",
    "None of the {count} combinations of model and length passes for every ship.",
)
EARLIER_FAIL = Text(
    "選定の順序で先になる {count} 通りの候補は、いずれも照査を満足しない。",
    "Every candidate that comes earlier in the order of selection fails ({count} in all).",
)
COMES_NEAREST = Text(
    "照査の満足に最も近い候補は {name} である。満足しない理由は次のとおり。{reason}",
    "The candidate that comes nearest is {name}. It fails for {reason}",
)
NO_ENERGY_COUNTED = Text(
    "船体が防舷材に十分に接しない潮位と喫水がある。", "at some tide and draught, too little is met."
)

GRID = Text("候補ごとの照査の比", "Governing ratio of each candidate")
GRID_REMARK = Text(
    "すべての船舶と照査のうち最大の比を示す。NG は照査を満足しないもの、"
    "比のない NG は比が求まらないもの、– は該当する候補がないものである。",
    "Each cell has the greatest ratio of all the ships and checks. NG marks a failure; it stands alone where there is "
    "no ratio. A dash means that there is no such candidate.",
)
NO_CONTACT_CELL = Text("接触せず NG", "No contact, NG")
GRID_IS_A_PART = Text(
    "全 {count} 通りのうち、{name} の周辺を示す。", "Of all {count} candidates, those around {name} are shown."
)
SELECTED_CELL = Text("{ratio}（選定）", "{ratio} (selected)")

LEVELS_HEADING = Text("すべての船舶に適合する取付け高", "Levels that serve all the ships")
HOW_LIMITS_ARE_FOUND = Text(
    "上端の下限は、満潮・軽荷時の船底に $h_req$ を加えた高さである。上端の上限は、干潮・満載時の舷側上端から "
    "$h_req$ を引き、受衝面の上端から下端までの高さを加えた高さである。",
    "The lowest top is the keel at high water, light, plus $h_req$. The highest top is the deck at low water, laden, "
    "less $h_req$, plus the height from the top of the face to its bottom.",
)
FOR_ENERGY = Text(
    "$h_req$ は、接岸エネルギーの吸収に必要な接触高さである。",
    "$h_req$ is the contact that absorbs the berthing energy.",
)
FOR_PRESSURE = Text(
    "$h_req$ は、面圧が許容値以下となる接触高さである。",
    "$h_req$ is the contact that keeps the pressure within its limit.",
)
FOR_HALF = Text(
    "面圧を照査しない船舶の $h_req$ は、受衝面の高さの 1/2 とする。",
    "Where no pressure is checked, $h_req$ is taken as half the height of the face.",
)
GREATEST_OF_SHIPS = Text(
    "各船舶の下限のうち最大のものを、1 cm 単位に切り上げる。",
    "It is the greatest of the ships' lower limits, rounded up to a centimetre.",
)
LEAST_OF_SHIPS = Text(
    "各船舶の上限のうち最小のものを、1 cm 単位に切り下げる。",
    "It is the least of the ships' upper limits, rounded down to a centimetre.",
)
TOP_RANGE = Text(
    "受衝面の寸法を変えずに、上端を {low} 以上 {high} 以下とすれば、すべての船舶で必要な接触高さが得られる。",
    "With the size of the face unchanged, a top from {low} to {high} gives every ship the contact that it needs.",
)
WITHIN_THE_WALL = Text(
    "ただし、上端は天端高 {crown} を超えないものとする。", "The top must also not be above the crown, {crown}."
)
NO_TOP_SERVES = Text(
    "この寸法では、すべての船舶に適合する取付け高はない。"
    "受衝面の上端を {low} 以上、下端を {bottom} 以下とする必要がある。",
    "At this size, no level serves all the ships. The face must reach up to {low} and down to {bottom}.",
)
ADD_A_ROW = Text("段数または段の間隔を増すこと。", "Add a row, or set the rows farther apart.")
STILL_TOO_WEAK = Text(
    "ただし、この防舷材は全体に接しても、単独では照査を満足しない。",
    "Even in full contact, however, this fender does not pass by itself.",
)
WITH_CANDIDATE = Text(
    "{name} は、取付け高を変えれば接触に関する照査を満足する。",
    "At other levels, {name} would pass the checks that depend on the contact.",
)
