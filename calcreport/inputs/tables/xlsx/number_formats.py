"""What a cell's number format adds to its number, or does to it (ECMA-376, Part 1, 18.8.31)."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import COUNTERS

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\!_*].|(?i:general)|G/標準|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+\.?\d*)\]")
_DIGIT = re.compile(r"[0#?@]|(?i:general)|G/標準")
_MINUS = re.compile(r"[-▲△]")
# These name or decorate a number, and leave its meaning as it is: φ24, M24, H=800, No.3, 800H, 1.5倍.
_LABEL_BEFORE = re.compile(
    r"(?:(?!MAX|MIN|CA|EST)[A-Z][A-Z.]{0,3}-?|No\.?|[φΦϕ⌀Øø∅#@第¥$€£×x\\]|[A-Za-zα-ω]{1,4} ?=)? ?[+±]?(?<!±)"
)
_LABELS_AFTER = (*COUNTERS, *"号型形番級種倍円月時点段層人", "H", "φ", "Φ")


@dataclass(frozen=True)
class FormattedCell:
    """A cell as its number format shows it. `text` keeps every stored digit, even if the format rounds."""

    text: str
    is_reworded: bool = False  # the format has added a unit or words
    is_invisible: bool = False
    misleading: str = ""  # the format, where it shows another number than the one stored
    colour: str = ""  # as the format names it, in lower case


@dataclass(frozen=True)
class _FormatSection:
    """One of the parts of a number format between its semicolons, with the words before and after the digits."""

    before: str
    after: str
    has_digits: bool
    percents: int
    alters_digits: bool
    colour: str
    condition: tuple[str, float] | None


def apply_number_format(number: float, code: str) -> FormattedCell:
    """Return a number with any unit or words that its format `code` adds, and flags for what else the format does.

    The result `is_reworded` if words were added, and `is_invisible` if the format hides a number other than zero. If
    the format shows another size or sign, the stored number is returned and `misleading` is the code. The result also
    has any colour that the format names. A percentage is written out, so 0.35 becomes "35 %".
    """
    sections, stored = _sections(code), f"{number:.15g}"
    section = _section_for(number, sections[:3])
    before, after = section.before, section.after
    if section.has_digits and number >= 0 and not (before or after or section.percents or section.alters_digits):
        return FormattedCell(stored, colour=section.colour)
    if not section.has_digits:  # a zero is often shown as a dash, or not at all
        return (
            FormattedCell(before, is_reworded=True)
            if number and before
            else FormattedCell(stored, is_invisible=bool(number))
        )
    has_minus, in_brackets = bool(_MINUS.match(before)), before.startswith("(") and after.endswith(")")
    is_misleading = section.alters_digits or section.percents > 1
    if number < 0 and section is not sections[0] and not section.condition:  # the section must show the sign itself
        is_misleading |= not (has_minus or in_brackets or section.colour or after.endswith("-"))
        before, after = (before[1:], after[:-1]) if in_brackets else (before[has_minus:], after.rstrip("-"))
    elif has_minus:
        is_misleading |= number > 0 or (number < 0 and not section.condition)
        before = before[1:]
    if is_misleading:
        return FormattedCell(stored, misleading=code)
    before = "" if _LABEL_BEFORE.fullmatch(before.strip()) else before
    after = "" if after in _LABELS_AFTER else after
    if section.percents:  # a cell that shows 35 % holds 0.35. A quoted % is only a label
        stored = f"{number * 100:.14g} %"
    text = f"{before}{stored}{' ' * after[:1].isalpha()}{after}"
    return FormattedCell(text, is_reworded=bool(before or after), colour=section.colour if number >= 0 else "")


def apply_text_format(text: str, code: str) -> FormattedCell:
    """Return a cell's string with any words that its format `code` adds, or shows in its place.

    The result `is_reworded` in those cases, and `is_invisible` if the format hides the string.
    """
    sections = _sections(code)
    if len(sections) < 4 and "@" not in code:
        return FormattedCell(text)
    section = sections[-1]
    if not section.has_digits:
        return FormattedCell(section.before or text, is_reworded=bool(section.before), is_invisible=not section.before)
    return FormattedCell(f"{section.before}{text}{section.after}", is_reworded=bool(section.before or section.after))


def _section_for(number: float, sections: tuple[_FormatSection, ...]) -> _FormatSection:
    """Return the section of a format that applies to a number: by the sections' conditions, or else by its sign."""
    if any(each.condition for each in sections):
        fitting = (
            each for each in sections if not each.condition or COMPARISONS[each.condition[0]](number, each.condition[1])
        )
        return next(fitting, sections[-1])
    index = 1 if number < 0 else 2 if number == 0 else 0
    return sections[index if index < len(sections) else 0]


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_FormatSection, ...]:
    """Split a number format at its semicolons, and parse each section."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_parse_section, parts))


def _parse_section(tokens: list[str]) -> _FormatSection:
    digits = [index for index, token in enumerate(tokens) if _DIGIT.fullmatch(token)]
    first, last = (digits[0], digits[-1]) if digits else (len(tokens), len(tokens))
    before, within, after = _literal(tokens[:first]), _literal(tokens[first:last]), _literal(tokens[last + 1 :])
    is_fraction = "/" in tokens[first:]
    thousands = re.search(r"[0#?],+(?![0#?,])", "".join(token if len(token) == 1 else "x" for token in tokens))
    # Digits or a point among the words change the number, as in 0"000" and 0"."0.
    adds_digits = within or re.match(r"[.,]?\d", after) or re.search(r"\d\.?$", before)
    conditions = (found for token in tokens if (found := _CONDITION.fullmatch(token)))
    colours = (token[1:-1].lower() for token in tokens if re.fullmatch(r"\[(?:[A-Za-z]+|Color ?\d+|\w)\]", token))
    return _FormatSection(
        before,
        after.lstrip("/0123456789 ") if is_fraction else after,
        has_digits=bool(digits),
        percents=tokens.count("%"),
        alters_digits=bool(thousands or (adds_digits and not is_fraction)),
        colour=next(colours, ""),
        condition=next(((found[1], float(found[2])) for found in conditions), None),
    )


def _literal(tokens: list[str]) -> str:
    """Return the characters that these tokens of a format print as they stand."""
    shown = (
        token[1:-1] if token[0] == '"' else token[1:] if token[0] in "\\!" else token
        for token in tokens
        if token[0] not in "[_*" and token not in ("%", ",", ".", "E+", "E-", "e+", "e-")
        if not _DIGIT.fullmatch(token)
    )
    return fold("".join(shown))
