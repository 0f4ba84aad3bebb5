"""The sentences that every report shares. Each is whole in each language, and takes a title as it was written."""

from datetime import date

from calcreport.common.text import BLANK, Text

# The cover and the contents
DOCUMENT_NUMBER = Text("図書番号", "Document no.")
CLIENT = Text("発注者", "Client")
DATE_MADE = Text("作成日", "Date")
REVISION = Text("版", "Revision")
SEALS = Text("作成", "Prepared"), Text("照査", "Checked"), Text("承認", "Approved")
NUMBER_AND_REVISION = Text("{number}　版 {revision}", "{number}　Rev. {revision}")
CONTENTS = Text("目　次", "Contents")
HISTORY = Text("改訂履歴", "Revision history")
DATE = Text("日付", "Date")
HISTORY_COLUMNS = REVISION, DATE, Text("内容", "Description")

# Numbers and captions
APPENDIX = Text("付録{number}", "Appendix {number}")
TABLE = Text("表-{number}", "Table {number}")
FIGURE = Text("図-{number}", "Figure {number}")
CONTINUED = Text("{label}（続き）", "{label} (continued)")
RANGE = Text("{first}～{last}", "{first} to {last}")
BOTH = Text("{first} および{last}", "{first} and {last}")
SHOWN_IN = Text("{caption}を{label} に示す。", "{caption}: see {label}.")

# The summary
SUMMARY = Text("計算結果の概要", "Summary of results")
OVERALL_VERDICT = Text("総合判定", "Overall verdict")
ALL_CHECKS = Text("照査結果一覧", "Checks")
ALL_CHECKS_LEAD = Text(
    "照査結果の一覧を{label} に示す。比は応答値を限界値で除した値であり、"
    "◆ は照査項目ごとに比が最大となるケースを表す。",
    "{label} lists every check. The ratio is the demand over the capacity, "
    "and ◆ marks the case that governs each check.",
)
COMPARED_AS_ONE = Text("{titles}は、同じ照査項目として比べる。", "{titles} count as one check.")
EACH_COMPARED_AS_ONE = Text(
    "{titles}は、それぞれ同じ照査項目として比べる。", "Each of these sets counts as one check: {titles}."
)
OUTCOME_LEAD = Text(
    "第{number}章（{title}）で定めた{caption}を{label} に示す。",
    "{caption}, from chapter {number} ({title}): see {label}.",
)
NOT_FINAL = Text("未確定", "not final")
WHY_NOT_FINAL = Text(
    "本計算書には満足しない照査又は未了の照査があるため、この表を図面や発注に用いてはならない。",
    "A check in this report fails or is still to be made, so this table must not be used for drawings or a tender.",
)
MAIN_RESULTS = Text("第{number}章の主な結果（{title}）", "Main results of chapter {number} ({title})")
WARNINGS = Text("注意事項", "Warnings")
ABOUT = Text("{subject}：{message}", "{subject}: {message}")
UNMADE = Text("照査を行っていない項目", "Checks not made")
RESPONSE = Text("設計者の見解", "Engineer's response")
AS_BEFORE = Text("第1章に記したとおりである。", "As given in chapter 1.")
SHARED_RESPONSE = Text("{first}～{last} について：", "On {first} to {last}:")
RESPONSE_TO_BOTH = Text("{first}、{last} について：", "On {first} and {last}:")
SHORT_FORM = Text(
    "本書は計算書の要約版であり、設計条件、すべての照査結果と注意事項、および最も厳しいケースと"
    "満足しないケースの計算過程を示す。その他のケースの計算過程、グラフ、参考の計算とデータ一覧は省略した。",
    "This is the short form of the report. It gives the conditions, every check and warning, and the working of "
    "the cases that govern or fail. It leaves out the working of the other cases, the plots, calculations made "
    "for reference and the lists of data.",
)
FORM, SHORT = Text("種別", "Form"), Text("要約版", "Short form")

# The standards
STANDARDS = Text("準拠基準と計算の方針", "Standards used")
REFERENCES = Text("準拠基準・文献", "Standards and references")
REFERENCES_LEAD = Text(
    "準拠した基準・文献を{label} に示す。各計算の出典は右端に記し、基準・文献は略称と節番号または式番号で示す。",
    "{label} lists the documents followed. Each step gives its source at the right margin, "
    "where a document is cited by clause (§) or by equation.",
)
REFERENCE_COLUMNS = Text("略称", "Cited as"), Text("基準・文献", "Document")
WITH_EDITION = Text("{citation}\n準拠した版：{edition}", "{citation}\nEdition: {edition}")
NO_REFERENCES = Text("各式の出典は、その右端に記す。", "The source of each formula is given at its right margin.")
ROUNDING = {
    "stepwise": Text(
        "本計算書は逐次丸めによる。各計算の結果を表示桁（原則として有効数字 4 桁）に四捨五入し、"
        "その値を以降の計算と照査に用いる。",
        "This report uses stepwise rounding: each result is rounded half up as printed, as a rule to four "
        "significant figures, and that value is carried into later steps and checks.",
    ),
    "full": Text(
        "計算と照査は丸めない値で行い、結果は原則として有効数字 4 桁に四捨五入して示す。"
        "このため、記載の数値で検算すると末位が異なることがある。",
        "Values are carried and compared unrounded, and printed as a rule to four significant figures. "
        "A calculator may therefore differ in the last digit.",
    ),
}
TONNES_FORCE = Text(
    "力、モーメントなどには、重力単位（1 tf = 9.80665 kN）による値を括弧内に併記する。",
    "Forces, moments and the like are also given in tonnes-force (1 tf = 9.80665 kN), in brackets.",
)

# Conditions
ITEM, SYMBOL, VALUE = Text("項目", "Item"), Text("記号", "Symbol"), Text("値", "Value")
UNIT, BASIS = Text("単位", "Unit"), Text("根拠", "Basis")
CONDITION_COLUMNS = ITEM, SYMBOL, VALUE, BASIS
PART = Text("その{number}", "{number} of {count}")
BASIS_OF_TABLE = Text("（根拠：{bases}）", "(Basis: {bases}.)")
DESIGN_CONDITION = Text("設計条件", "Design condition")
FROM_EQUATION = Text("式{number} による", "From eq. {number}")
FROM_CHAPTER = Text("第{number}章による", "From chapter {number}")
BY_DEFAULT = Text("既定値", "Default")

# Steps
CALCULATED = Text("{title} {symbol} は次式により算定する。", "{title}, {symbol}, is found as follows.")
COPIED = Text("{title} {symbol} は次の値とする。", "{title}, {symbol}, is taken as follows.")
SOLVED = Text("{title} {symbol} を求める。", "{title}, {symbol}, is found next.")
CHOSEN = Text("{title}：{word}", "{title}: {word}")
TAKEN_IN = Text("この式では、{units} の単位で表す。", "The formula takes numbers in these units: {units}.")
IN_UNIT = Text("{symbol} を {unit}", "{symbol}\u00a0({unit})")
WHERE = Text("ここに、", "where")
COLON = Text("：", ": ")
VALUE_AND_ORIGIN = Text("{value}、{origin}", "{value}; {origin}")
WARNING = Text("注意", "Warning")
OTHERWISE = Text("上記以外", "otherwise")
CONNECTIVES = {"and": Text("かつ", "and"), "or": Text("または", "or")}
BECAUSE = Text("より", "as")

# Checks and conclusions
CHECKED = Text("{title}の照査を行う。", "Check: {title}.")
NOT_CHECKED = Text("{title}の照査：{reason}", "Check: {title}. {reason}")
RATIO = Text("比", "Ratio")
VERDICT = Text("判定", "Verdict")
INCOMPLETE = Text("未了", "Incomplete")
VERDICTS = {"pass": Text.literal("OK"), "fail": Text.literal("NG"), "incomplete": INCOMPLETE, "none": Text.literal("–")}
CHECK_COLUMNS = (
    Text("対象", "Case"),
    Text("照査項目", "Check"),
    Text("応答値", "Demand"),
    Text("限界値", "Capacity"),
    RATIO,
    VERDICT,
)
CONCLUSION = Text("結論", "Conclusion")
SEE_SUMMARY = Text("各照査の結果は{label} に示したとおりである。", "{label} gives the result of each check.")
DECISIVE = Text("照査結果のまとめ", "Governing checks")
DECISIVE_LEAD = Text(
    "各照査項目で最も厳しいケース（◆）と、OK 以外の項目を{label} に示す。",
    "{label} gives the governing case of each check (◆), and every check that is not OK.",
)
GOVERNING_LEAD = Text(
    "各照査項目で最も厳しいケース（◆）を{label} に示す。", "{label} gives the governing case of each check (◆)."
)

# The appendices
DEFAULTS = Text("使用した既定値", "Defaults used")
DEFAULTS_LEAD = Text(
    "設計条件として指定のない値には、{label} の既定値を用いた。",
    "{label} lists the defaults used for values not given.",
)
DEFAULT_COLUMNS = Text("章", "Ch."), ITEM, SYMBOL, VALUE, BASIS
NO_DEFAULTS = Text("既定値は用いていない。", "No default was used.")
SOURCE_NOTES = Text("出典に関する注記", "Notes on the sources")
SYMBOLS = Text("記号一覧", "Symbols")
IN_CHAPTER = Text("第{numbers}章：", "In ch. {numbers}: ")
IN_SECTION = Text("{numbers} 節：", "In {numbers}: ")
BRACKETS = Text("（", " ("), Text("）", ")")
RECORDS = Text("データ一覧", "Data")
COLOPHON = Text("本計算書の作成方法", "How this report was made")
MADE_BY = Text(
    "本計算書は {program} により、{label} の入力ファイルから作成した。記載した式と計算に用いた式は同一のものである。",
    "This report was made by {program} from the input files in {label}. "
    "Each formula printed is the one that was calculated.",
)
DIGESTS = Text("入力ファイル", "Input files")
DIGEST_COLUMNS = Text("入力ファイル", "Input file"), Text.literal("SHA-256")
TABLES_READ = Text(
    "入力ファイルの表のうち、計算に用いた列と行、および用いなかったものを{label} に示す。",
    "{label} gives the columns and rows of each table that were used, and those that were passed over.",
)
TABLES_READ_CAPTION = Text("読み込んだ表", "Tables read")
TABLES_READ_COLUMNS = (
    Text("章", "Chapter"),
    Text("表", "Table"),
    Text("用いた列と行", "Used"),
    Text("用いなかった列と行", "Passed over"),
)
NOTHING = Text("なし", "Nothing")
ALL_INPUTS = Text("入力全体", "All inputs")
HOW_TO_VERIFY = Text(
    "PDF には入力ファイルと計算記録を添付している。"
    "コマンド「calcreport verify」により、再計算した結果と記載内容の一致を確認できる。",
    "The PDF carries the input files and the trace. "
    "The command “calcreport verify” recalculates them and compares the pages.",
)

# The comparison of revisions
CHANGES = Text("新旧対照表", "Comparison of revisions")
COMPARED_COLUMNS = BLANK, Text("表題", "Title"), REVISION, DATE, Text("総合判定", "Verdict")
OLD, NEW = Text("旧", "Old"), Text("新", "New")
NO_CHANGES = Text("変更はない。", "Nothing has changed.")

# The manual
NOT_FOR_USE = Text("使用禁止", "Not for use")
WITHHELD = Text(
    "計算書の照査に、満足しない項目または未実施の項目があるため、マニュアルは作成していない。"
    "計算書に示す対策を講じ、すべての照査を満足してから作り直すこと。",
    "No manual has been made, because a check of the report fails or could not be made. "
    "Apply the remedies in the report, and build it again once every check passes.",
)
UNMET = Text("該当する照査項目は次のとおりである。", "The checks concerned are:")
AND_MORE = Text("ほか {count} 件", "and {count} more")
RESTS_ON_REPORT = Text(
    "本書は上記の計算書に基づく。その計算書が承認されてから使用すること。",
    "This rests on the report named above. Use it only once that report is approved.",
)
DRAFT = Text(
    "【案】計算書に、見解が未記入の注意事項が {count} 件ある。確認が済むまで使用しないこと。",
    "DRAFT: the report has {count} warning(s) with no response. Do not use this until they are settled.",
)

_MONTHS = "January February March April May June July August September October November December".split()


def long_date(iso: str) -> Text:
    """Write out an ISO date in each language, such as "1 April 2026". An empty date gives blank."""
    if not iso:
        return BLANK
    day = date.fromisoformat(iso)
    return Text(f"{day.year}年{day.month}月{day.day}日", f"{day.day} {_MONTHS[day.month - 1]} {day.year}")
