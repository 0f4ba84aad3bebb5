"""Verifies that the pages state the trace's checks and verdict, in a way that holds for any layout.

The words and forms here are those of every release. A later one may add to them, but never takes one away.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from calcreport.common.text import Text, split_markup
from calcreport.maths.numbers import from_superscript
from calcreport.trace.blocks import Cell, Paragraph, Reference, Table
from calcreport.trace.check_figures import outcome, ratio_figure, side_figures
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Verdict, verdict_of

NUMBER = r"−?[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?"

_OUTCOME = re.compile(r"(?<![A-Za-z])(?:OK|NG|Not ?checked)(?![A-Za-z])|未 ?照 ?査")
_NEAR = 200  # characters: how far from its verdict a check's figures may stand
_OVERALL = "総合判定|Overallverdict"
_WORDS: dict[Verdict, str] = {"pass": "OK", "fail": "NG", "incomplete": "未了|Incomplete"}
_SENTENCES: dict[Verdict, str] = {
    "pass": "すべての照査項目を満足する|照査した項目はすべて満足する|Allchecks(?:made)?aresatisfied",
    "fail": "満足しない照査項目がある|Oneormorechecksarenotsatisfied",
    "incomplete": "必要な照査のうち、実施できていないものがある|Arequiredcheckcouldnotbemade",
    "none": "合否を判定する照査項目はない|Thereisnochecktopassorfail",
}

_ABSENT = Text(
    "{id}: 紙面に、この照査の数値と判定（{said}）の記載がありません。",
    "{id}: the pages do not show this check with its figures and verdict ({said}).",
)
_WRONG = Text(
    "{id}: {page} ページには「{shown}」とありますが、計算結果は {said} です。",
    "{id}: page {page} reads “{shown}”, but the calculation gives {said}.",
)
_UNFOUNDED = Text(
    "{page} ページに「{shown}」とありますが、その比と判定になる照査はありません。",
    "Page {page} reads “{shown}”, but no check has that ratio and verdict.",
)
_NO_OVERALL = Text(
    "紙面に総合判定（{verdict}）の記載がありません。", "The pages do not show the overall verdict ({verdict})."
)
_OTHER_OVERALL = Text(
    "紙面の判定が、計算による総合判定（{verdict}）と食い違っています。",
    "The pages give a verdict at odds with the calculated one ({verdict}).",
)


def _compact(text: str) -> str:
    """Return the text in a form that compares equal however a page has set it.

    Spaces go, since line breaks add and remove them, and raised digits become plain ones. A Japanese page leaves out §
    or has a comma for it, and has its own words for two units.
    """
    text = re.sub(r"§|(?<=\d)、(?=\s*\d)", "", text).replace("yr", "年").replace("day", "日")
    return "".join(re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]", lambda raised: from_superscript(raised[0]).replace("-", "−"), text).split())


def _shows(text: str, figure: str) -> bool:
    """Return whether the string has all the digits of a figure, and not as a part of a longer number.

    Spaces between the digits are allowed, since a narrow column may break a number in two.
    """
    number = re.match(NUMBER, figure)
    digits = " ?".join(map(re.escape, number[0] if number else figure))
    return bool(re.search(rf"(?<![0-9−])(?<![0-9][.,]){digits}(?![0-9]|[.,][0-9])", text))


@dataclass(frozen=True)
class _Statement:
    """A verdict word on a page, such as OK, with the text back to the previous one and on to the next."""

    page: int
    word: str
    before: str
    after: str
    line: str  # more of what stands before it, past other verdicts

    @cached_property
    def compact_before(self) -> str:
        """The text before the verdict word, without spaces."""
        return _compact(self.before)


def _statements(pages: Sequence[str]) -> Iterator[_Statement]:
    """Yield a `_Statement` for each OK, NG or "Not checked" on the pages, in order."""
    tail = ""  # a row may run over a page
    for number, page in enumerate(pages, 1):
        text = f"{tail} {page}"
        found = list(_OUTCOME.finditer(text))
        starts, ends = [0, *(each.end() for each in found)], [*(each.start() for each in found[1:]), len(text)]
        for word, start, end in zip(found, starts, ends, strict=False):
            before, line = text[start : word.start()], text[: word.start()][-_NEAR:]
            yield _Statement(number, _compact(word[0]), before, text[word.end() : end][:_NEAR], line)
        tail = text[starts[-1] :][-10 * _NEAR :]


class _ExpectedCheck:
    """The figures and the verdict that the pages must show for one check."""

    def __init__(self, check: Check, trace: Trace) -> None:
        self.check, self.word = check, _compact(outcome(check).plain(trace.language))
        sides = side_figures(check, trace.values)
        self.sides = [sides[check.demand], sides[check.capacity]] if sides else []
        self.ratio = ratio_figure(check)
        self.row = _compact(check.subject.plain(trace.language) + check.title.plain(trace.language))
        self.title, self.reason = (self._last_words(each, trace) for each in (check.title, check.reason))
        figures = [" / ".join(self.sides), self.ratio] if sides else []
        self.said = ", ".join([*figures, outcome(check).plain(trace.language)])

    @staticmethod
    def _last_words(text: Text, trace: Trace) -> str:
        """Return the end of the text after its last symbol, since a symbol is not printed as it is named."""
        *_, (is_symbol, words) = (False, ""), *split_markup(text.markup(trace.language))
        return "" if is_symbol else _compact(words)[-40:]

    def is_stated_by(self, statement: _Statement, verdict_leads: bool) -> bool:
        """Return whether the statement shows this check. With `verdict_leads`, the figures follow the verdict."""
        if statement.word != self.word:
            return False
        if not self.sides:
            texts = (
                [_compact(statement.after)] if verdict_leads else [_compact(statement.line), statement.compact_before]
            )
            return any(self.title.lower() in each.lower() or (self.reason and self.reason in each) for each in texts)
        own = statement.line if statement.compact_before.endswith(_compact(self.ratio)) else statement.before[-_NEAR:]
        return all(_shows(statement.after if verdict_leads else own, side) for side in self.sides)

    def matches_row(self, row: str, word: str) -> bool:
        """Return whether a table's row shows this check. `row` is its compact text between the name and the verdict."""
        demand, capacity = (re.escape(_compact(side)) for side in self.sides)
        beside = r"(?:\([^)]*\))?"
        pattern = rf"(?:[^=]*=)?{demand}{beside}(?:[^=]*=)?{capacity}{beside}◆?{re.escape(_compact(self.ratio))}"
        return word == self.word and bool(re.fullmatch(pattern, row))


def find_contradictions(pages: Sequence[str], trace: Trace, has_own_template: bool) -> Iterator[Text]:
    """Yield a sentence for each check or overall verdict that the pages leave out or state wrongly.

    `pages` is the visible text of each page.
    """
    statements, checks = list(_statements(pages)), [_ExpectedCheck(check, trace) for check in trace.checks.values()]
    by_ratio = defaultdict(list)  # to try the likely ones first
    for statement in statements:
        by_ratio[statement.compact_before[-4:]].append(statement)
    absent = [
        expected
        for expected in checks
        if not any(expected.is_stated_by(each, False) for each in (*by_ratio[expected.ratio[-4:]], *statements))
    ]
    # A project's own template may put each verdict before its figures. Then all of them must read that way.
    verdicts_lead = has_own_template and all(
        any(expected.is_stated_by(each, True) for each in statements) for expected in checks
    )
    if not verdicts_lead:
        yield from (_ABSENT.format(id=expected.check.id, said=expected.said) for expected in absent)
    if not has_own_template:
        yield from _wrong_rows(statements, checks)
    yield from _verdicts_without_a_check(statements, checks, _other_text(trace), verdicts_lead)
    yield from _wrong_overall_verdict(_compact("".join(pages)), trace)


def _wrong_rows(statements: Sequence[_Statement], checks: Sequence[_ExpectedCheck]) -> Iterator[Text]:
    """Yield a sentence for each row of a table of checks that disagrees with its check.

    A row has the case, the check, `symbol = demand`, `symbol = capacity`, the ratio and the verdict.
    """
    for statement in statements:
        rows = [
            (expected, row)
            for expected in checks
            if expected.sides and expected.row in statement.compact_before
            if re.match(
                r"[A-Za-zΑ-ωℓ][A-Za-zΑ-ω0-9,′*]{0,11}=", row := statement.compact_before.rpartition(expected.row)[2]
            )
            if len(row) < _NEAR / 2 and not re.search("[≤≥<>]", row)
        ]
        if rows and not any(expected.matches_row(row, statement.word) for expected, row in rows):
            expected, row = rows[0]
            shown = f"{row} {statement.word}"
            yield _WRONG.format(id=expected.check.id, page=statement.page, shown=shown, said=expected.said)


def _verdicts_without_a_check(
    statements: Sequence[_Statement], checks: Sequence[_ExpectedCheck], other_text: str, verdicts_lead: bool
) -> Iterator[Text]:
    """Yield a sentence for each verdict word that follows a ratio or a reason that no check with that verdict has."""
    endings = defaultdict(set)
    for expected in checks:
        endings[expected.word].add(_compact(expected.ratio) if expected.sides else expected.reason or expected.title)
    for statement in statements:
        if statement.compact_before.endswith(tuple(filter(None, endings[statement.word]))):
            continue
        if verdicts_lead and any(expected.sides and expected.is_stated_by(statement, True) for expected in checks):
            continue  # what stands before it is then the last check's ratio
        ratio = re.search(r"[0-9]+\.[0-9]{2,}$", statement.before.strip())
        if ratio and statement.word in ("OK", "NG") and ratio[0] + statement.word not in f"{other_text}1.00OK":
            yield _UNFOUNDED.format(page=statement.page, shown=f"{ratio[0]} {statement.word}")
        for expected in checks:
            if len(expected.reason) > 5 and statement.compact_before.endswith(expected.reason):
                shown = f"{statement.before[-30:]}{statement.word}"
                yield _WRONG.format(id=expected.check.id, page=statement.page, shown=shown, said=expected.said)
                break


def _other_text(trace: Trace) -> str:
    """Return the trace's sentences and tables, compacted.

    They may give a ratio and a verdict that belong to no check.
    """

    def printed(cell: Cell) -> str:
        if isinstance(cell, Reference):
            return cell.figure or (trace.values[cell.id].figure if cell.to == "value" else "|")
        return cell if isinstance(cell, str) else cell.plain(trace.language)

    cells: list[Cell] = [*(each.message for each in trace.warnings), *trace.responses.values(), *trace.bases.values()]
    for chapter in trace.chapters:
        for block in (*chapter.blocks, *chapter.conclusion, *chapter.appendix):
            if isinstance(block, Paragraph):
                cells.append(block.text)
            elif isinstance(block, Table):
                cells += (cell for row in block.rows for cell in row)
    return _compact("".join(map(printed, cells)))


def _wrong_overall_verdict(text: str, trace: Trace) -> Iterator[Text]:
    """Yield a sentence if the pages lack the overall verdict, and one if they state another."""

    def verdicts_in(pattern: str, forms: dict[Verdict, str]) -> set[Verdict]:
        return {verdict for verdict, form in forms.items() if re.search(pattern.format(f"(?:{form})"), text)}

    word = {"pass": "OK", "fail": "NG"}.get(trace.verdict, trace.verdict)
    labelled = verdicts_in(f"(?:{_OVERALL})[:：]?{{}}", _WORDS)
    labelled |= verdicts_in(f"(?:{_OVERALL})[^。.]{{{{0,12}}}}?{{}}", _SENTENCES)
    stated = verdicts_in("{}", _SENTENCES)
    if trace.verdict not in labelled | stated | {"none"}:
        yield _NO_OVERALL.format(verdict=word)
    possible = {trace.verdict, *(verdict_of(trace.checks_of(chapter)) for chapter in trace.chapters)}
    other_text = _other_text(trace)
    impossible = {each for each in stated - possible if not re.search(_SENTENCES[each], other_text)}
    is_inconsistent = any(verdicts_in(f"(?:{form}){{}}", _SENTENCES) - {verdict} for verdict, form in _WORDS.items())
    if labelled - {trace.verdict} or impossible or is_inconsistent:
        yield _OTHER_OVERALL.format(verdict=word)
