"""Names and describes the parts of a trace, for a table of changes."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from calcreport.common.origins import Default, Input, Link
from calcreport.common.sources import Document, Source
from calcreport.common.text import BLANK, Text
from calcreport.trace.blocks import Chapter, Conditions, Figure, Heading, Paragraph, Picture, Reference, Table
from calcreport.trace.check_figures import outcome, ratio_figure, relation_sign, side_figures
from calcreport.trace.plots import Series
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, TracedWarning, Value

ABSENT = Text("（なし）", "(none)")
COVER_TITLES = {
    "title": Text("表題", "Title"),
    "number": Text("図書番号", "Document number"),
    "facility": Text("施設名", "Facility"),
    "client": Text("発注者", "Client"),
    "company": Text("設計者", "Company"),
    "prepared_by": Text("作成", "Prepared by"),
    "checked_by": Text("照査", "Checked by"),
    "approved_by": Text("承認", "Approved by"),
}

# A field that is not listed is shown by its own name. One with a blank title takes that of the field that holds it.
FIELD_TITLES = {
    name: title
    for names, title in {
        "cover values checks text label message kind id key document": BLANK,
        "language": Text("言語", "Language"),
        "force_unit": Text("力の単位", "Unit of force"),
        "logo": Text("ロゴ", "Logo"),
        "revisions": Text("改訂履歴", "Revision history"),
        "current": Text("改訂", "Revision"),
        "documents short_name citation": Text("準拠基準", "Standard"),
        "editions": Text("基準の版", "Edition"),
        "templates": Text("テンプレート（SHA-256）", "Template (SHA-256)"),
        "chapters": Text("章", "Chapter"),
        "order": Text("章の順序", "Order of chapters"),
        "blocks role level": Text("本文", "Text"),
        "conclusion": Text("結論", "Conclusion"),
        "appendix": Text("付録", "Appendix"),
        "manual": Text("マニュアル", "Manual"),
        "bases": Text("根拠", "Basis"),
        "responses": Text("設計者の見解", "Response"),
        "detail": Text("計算書の詳しさ", "Form of the report"),
        "warnings": Text("注意", "Warning"),
        "source_notes": Text("出典に関する注記", "Note on the sources"),
        "title caption": Text("名称", "Title"),
        "subject about": Text("対象", "Subject"),
        "symbol": Text("記号", "Symbol"),
        "figure wording": Text("表記", "As printed"),
        "origin target": Text("値の根拠", "Origin"),
        "source": Text("出典", "Source"),
        "expression equation": Text("式", "Formula"),
        "operands argument table taken_in lists row": Text("式に用いる値", "Values used"),
        "when": Text("適用条件", "Applies when"),
        "method": Text("方法", "Method"),
        "reason why": Text("理由", "Reason"),
        "condition": Text("照査式", "Condition"),
        "remark": Text("注記", "Note"),
        "columns": Text("表の見出し", "Column"),
        "rows ids": Text("表の行", "Row"),
        "uri": Text("画像", "Image"),
        "panels series labels end_label style shade variant at side height_mm": Text("図", "Figure"),
        "x y log start end": Text("図の軸", "Axis"),
        "points": Text("図のデータ", "Plotted data"),
    }.items()
    for name in names.split()
}


def name_of(part: object) -> Text:
    """Return the title or caption of a part of a trace. It is blank for a part that has no name of its own."""
    match part:
        case Value() | Check():
            return part.title.of(Text.literal(part.id))
        case Chapter():
            return part.title
        case Table() | Figure() | Picture() | Conditions():
            return part.caption
        case Document():
            return part.short_name
    return BLANK


def describe(part: Any, trace: Trace) -> Text:
    """Return any part of a trace in a few words that a reader of the report would recognise."""
    match part:
        case None:
            return BLANK
        case Text():
            return part
        case str() if part.startswith("data:image/"):
            return Text("画像 {mark}", "Image {mark}").format(mark=digest(part.encode())[:8])
        case Heading() | Paragraph():
            return part.text
        case Source():
            return part.label
        case TracedWarning():
            return part.message
        case Input():
            return Text("入力値", "Input")
        case Link():
            return Text.literal(part.target)
        case Default():
            return Text("既定値", "Default").of(part.reason)
        case Series():
            return part.label or FIELD_TITLES["points"]
        case Reference(key, "value") if key in trace.values:
            return trace.values[key].wording or Text.literal(str(trace.values[key]))
        case Reference(key, "check") if key in trace.checks:
            return outcome_with_ratio(trace.checks[key])
        case Mapping():
            return BLANK  # ids, which say nothing beside the formula that uses them
        case tuple() | list():
            return _joined(describe(each, trace) for each in part)
    if is_dataclass(part):
        shown = (getattr(part, each.name) for each in fields(part) if each.name != "kind")
        return name_of(part) or _joined(describe(each, trace) for each in shown)
    return Text.literal(str(part))


def _joined(parts: Iterable[Text]) -> Text:
    """Join the texts that are not blank, with " | " between them."""
    shown = [each for each in parts if each]
    return Text(" | ".join(each.ja for each in shown), " | ".join(each.en for each in shown))


def outcome_with_ratio(check: Check | None) -> Text:
    """Return a check's outcome and ratio, such as "OK (0.32)", or the word for none if there is no check."""
    if not check:
        return ABSENT
    ratio = BLANK if check.ratio is None else Text(f" ({ratio_figure(check)})", f"({ratio_figure(check)})")
    return outcome(check) + ratio


def describe_condition(check: Check, trace: Trace) -> Text:
    """Return a check's two sides with their symbols and figures, followed by its outcome."""
    if not check.left:
        return outcome_with_ratio(check)
    figures = side_figures(check, trace.values)
    left, right = (
        Text("{symbol} = {figure}", "{symbol} = {figure}").format(symbol=Text.symbol(symbol), figure=figures[key])
        if (symbol := trace.values[key].symbol)
        else figures[key]
        for key in (check.left, check.right)
    )
    return Text("{left} {sign} {right}、{outcome}", "{left} {sign} {right}, {outcome}").format(
        left=left, sign=relation_sign(check), right=right, outcome=outcome_with_ratio(check)
    )


def describe_point(series: Series, index: int) -> Text:
    """Return the position and coordinates of a plotted point, or only the number of points if there is no such one."""
    if index >= len(series.points):
        words = Text("全 {count} 点", "{count} points").format(count=len(series.points))
    elif len(series.points) == 1:
        words = Text.literal("({:.7g}, {:.7g})".format(*series.points[0]))
    else:
        words = Text("全 {count} 点の {number} 点目 ({at})", "Point {number} of {count}: ({at})").format(
            count=len(series.points), number=index + 1, at=", ".join(f"{each:.7g}" for each in series.points[index])
        )
    return _joined((series.label, words))
