"""The sentences on the berth as a whole, in both languages."""

from calcreport.common.text import Text, with_keys

# The levels and the depth

LOW_ABOVE_HIGH = with_keys(
    "干潮位 {low} が満潮位 {high} より高くなっています。`low` と `high` を確認してください。",
    "Low water, {low}, is above high water, {high}. Check `low` and `high`.",
)
CROWN_AWASH = Text(
    "天端高 {crown} が満潮位 {high} 以下である。符号と基準面を確認すること。",
    "The crown level, {crown}, is not above high water, {high}. Check the signs and the datum.",
)
HARDLY_ANY_TIDE = Text(
    "満潮位 {high} と干潮位 {low} の差がほとんどない。入力値と単位を確認すること。",
    "High water, {high}, is hardly above low water, {low}. Check the figures and their units.",
)
LOW_WATER_HIGH = Text(
    "干潮位 {low} は、満潮位 {high} に対して高い。基本水準面はほぼ最低の潮位であるため、入力値と基準面を確認すること。",
    "Low water, {low}, is high for a high water of {high}. Chart datum is about the lowest tide, so check the figure "
    "and its datum.",
)
AGROUND = Text(
    "喫水 {d} に対して水深 {depth} では余裕水深がない。水深と喫水を確認し、"
    "喫水調整や潮待ちをして入港する場合は、その旨の記載を要する。",
    "A draught of {d} leaves no keel clearance in {depth} of water. Check both, "
    "and say so if the ship calls part-laden or on the tide.",
)
CLEARANCE_TOO_GREAT = Text(
    "余裕水深 {K_c} は、水深と喫水から求まる {most} より大きい。仮想質量係数を小さく見積もるおそれがある。",
    "The keel clearance, {K_c}, is more than the {most} that the depth and the draught leave. "
    "The virtual mass factor may be too low.",
)

# The checks that fail

FAILS_BY = Text(
    "「{title}」の照査を満足しない（{subject}、{left} {sign} {right}）。",
    "The check “{title}” fails ({subject}): {left} {sign} {right}.",
)
FAILS = Text("「{title}」の照査を満足しない（{subject}）。", "The check “{title}” fails ({subject}).")
WORST_OF = Text(
    "これは、満足しない {count} ケースのうち最も厳しいものである。", "That is the worst of {count} cases that fail it."
)
ONE_OF = Text("これを含め、{count} ケースが満足しない。", "In all, {count} cases fail it.")
SIDE = Text("{symbol} = {figure}", "{symbol} = {figure}")
