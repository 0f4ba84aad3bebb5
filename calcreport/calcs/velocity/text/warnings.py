"""The warnings of a study that is unlike real berthings."""

from calcreport.common.text import Text

FAR_FROM_PUBLISHED = Text(
    "船型 {size}、カバー率 {coverage} % の接岸速度 {own} m/s は、{type}の公表された関係式による {published} m/s の "
    "{ratio} 倍である。関係式によれば接岸エネルギーは {energy} 倍となる。速度の単位と列を確認すること。",
    "At {size} and {coverage} % coverage the study gives {own} m/s, which is {ratio} times the {published} m/s of "
    "the published curve for the type “{type}”. By that curve the berthing energy would be {energy} times as great. "
    "Check the velocities' unit and column.",
)
UNUSUAL_MEDIAN = Text(
    "接岸速度の中央値 {median} m/s は、通常の範囲（{slowest}～{fastest} m/s）を外れている。"
    "速度が 10 倍違えば接岸エネルギーは 100 倍違う。速度の単位と列を確認すること。",
    "The median velocity, {median} m/s, is outside the usual range of {slowest} to {fastest} m/s. "
    "Ten times the velocity is a hundred times the berthing energy. Check the velocities' unit and column.",
)
LITTLE_SCATTER = Text(
    "接岸速度のばらつき（$xi$ = {xi}）が、公表された関係式の最小値 {least} に比べて著しく小さい。"
    "$xi$ = {least} であれば、カバー率 {coverage} の速度は約 {times} 倍となる。"
    "標準偏差の単位と、平均した値でなく個々の接岸の値であることを確認すること。",
    "The scatter, $xi$ = {xi}, is far below the least of the published curves, {least}. With that, the velocity at "
    "{coverage} coverage would be about {times} times as great. Check the standard deviation's unit, and that the "
    "figures are of single berthings, not averages.",
)
WIDE_SCATTER = Text(
    "接岸速度のばらつき（$xi$ = {xi}）が、公表された関係式の最大値 {greatest} に比べて著しく大きい。"
    "単位の混在や、平均値と標準偏差の取り違えがないか確認すること。",
    "The scatter, $xi$ = {xi}, is far above the greatest of the published curves, {greatest}. "
    "Look for mixed units, or a mean and a standard deviation that have changed places.",
)
SIZES_IN_THOUSANDS = Text(
    "実測データの船型（{sizes}）がすべて小さい。千トン単位であれば、トン単位に直すこと。"
    "そのままでは、トン単位で与えた船舶の接岸速度を誤る。",
    "Every size in the records is small ({sizes}). If they are thousands of tonnes, write them out: "
    "a ship whose size is in tonnes would get a wrong velocity.",
)
