"""A column's heading: its name, its symbol and its unit, and how surely it is one of a reader's names."""

import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from calcreport.common.errors import InputError
from calcreport.inputs.tables.cells import is_numeric
from calcreport.inputs.tables.multipliers import multiplier_in
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit
from calcreport.maths.units import unit as unit_named

HeadingNames = Sequence[str]  # the headings that a column may have. The first is its key in `columns`

_LONGEST = 300
_NOTE_MARK = re.compile(r"\s*(?:[※*†]\s?\d?\)?|\(?注\d?\)|注\d)(?=\s*(?:$|[\[(]))")
# A raised mark after a bracket or a word. After a unit or a symbol it is a power.
_RAISED_MARK = re.compile(r"(?:(?<=[\])】〕])|(?P<word>[^\W\d_]+))\^(?:\d\)?|\([A-Za-z\d,]{1,5}\))(?=\s*(?:$|[\[(]))")
_SURELY_UNITS = re.compile(r"(?:[cm]m|km|kg|k[NJW]|K[NJ]|M[NJ]|Pa|Hz)\d?|m[234]")
_BRACKETED = re.compile(r"(.*?)\s*[\[(【〔]([^\[(]*)[\])】〕]")
# Without brackets, only what cannot be a symbol counts as a unit.
_TRAILING_UNIT = re.compile(
    r"(.*?[^\s,:/_])(?:[\s,:/_]+(?:in )?|(?<=[^ -~]))"
    r"((?:[kKM]N|tf)(?:[・·.*\- ]?m)?(?:/m)?|[kK]J(?:/m)?|[cm]?m(?:\^?2|/s(?:ec)?)?|%|°C|knots?|(?<= )t)"
)
_SYMBOL = r"(?!No\b)(?:[A-ZΔα-ω](?:_?(?:[a-z0-9]|cat|max))?|[a-z])"
_SYMBOL_BY_JAPANESE = rf"(?:{_SYMBOL}|[A-Z]{{2}})"
_WITH_SYMBOL = [
    re.compile(pattern)
    for pattern in (
        rf"(.{{2,}}?)(?:[\s,:]+{_SYMBOL}|\s*\({_SYMBOL}\)|(?<=[^ -~])\s*{_SYMBOL_BY_JAPANESE})",
        rf"{_SYMBOL}(?:[\s:]+|(?=[^ -~]))(.{{2,}})",
    )
]
_BILINGUAL = re.compile(r"([^ -~]+)[\s/(]*([A-Za-z][A-Za-z .]+)\)?|([A-Za-z][A-Za-z .]+)[\s/(]*([^ -~]+)\)?")
_GRADE = r"(?:[軟中硬]質?|標準|[高低]反力|[Ss]oft|[Mm]edium|[Hh]ard|(?:[Gg]rade|ゴム質) ?\w+|[A-Z]{1,2}\d(?:\.\d)?)"
_WITH_GRADE = re.compile(rf"(.{{2,}}?)(?:[ _]({_GRADE})| ?\(({_GRADE})\))|({_GRADE})[ _:]+(.{{2,}})")
# Words for something other than the fender. A height under one of them, for example, is not the fender's height.
OTHER_THING = re.compile(
    r"受衝板|パネル|パッド|ボルト|チェーン|アンカー|係数|公差|誤差|せん断|panel|frame|pad|bolt|chain|anchor|factor|tolerance|shear",
    re.IGNORECASE,
)


class Fit(IntEnum):
    """How well a column's heading fits a reader's names. The best fit is taken, and a tie is refused."""

    NONE = 0
    SYMBOL = 1  # a bare H
    GROUP = 2  # only the merged heading above the column fits
    NAME = 3
    STATED = 4  # the project file names the column in `columns`


@lru_cache(maxsize=4096)
def plain_heading(heading: str) -> str:
    """Return a heading in the form used for comparing: folded, in lower case, and without spaces, -, _ or ^."""
    return re.sub(r"[-_^\s]", "", fold(heading).lower())


@lru_cache(maxsize=256)
def _plain_names(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(plain_heading, names))


@lru_cache(maxsize=4096)
def unit_alone(cell: str) -> str | None:
    """Return the unit in a cell that holds nothing else, or None. A blank or a dash, for no unit, gives ""."""
    spelling = re.sub(r"^(?:単位|[Uu]nits?)\s*:?", "", fold(cell[:_LONGEST]).strip("[]()【】〔〕 ")).strip()
    if spelling.upper() in ("DWT", "GT"):
        return spelling
    if spelling in ("H", "L", "T", "S", "K", "D", "G") or re.fullmatch("[A-Za-z]{1,2}1", spelling):
        return None  # symbols
    try:
        read_unit(spelling, "")
    except InputError:
        return None
    return "" if spelling == "-" else spelling


def may_be_symbol(cell: str) -> bool:
    """Tell whether a unit is short enough to be a symbol instead, as h, t, tf, N and Cm are."""
    plain = fold(cell[:_LONGEST])
    is_short = re.fullmatch(r"[A-Za-z]{1,2}\d?|[Mm]in", plain) and not _SURELY_UNITS.fullmatch(plain)
    return bool(is_short and unit_alone(plain))


def may_measure_same(one: str, other: str) -> bool:
    """Tell whether two units could measure the same thing, as kN and t do. It is true if either unit is unknown."""
    try:
        pairs = ((read_unit(first, ""), second) for first, second in ((one, other), (other, one)))
        return any(unit_named(read_unit(each, known)).dimension == unit_named(known).dimension for known, each in pairs)
    except InputError:
        return True


def _without_mark(found: re.Match[str]) -> str:
    """Return a match of `_RAISED_MARK` without its footnote mark, or unchanged if the mark is a power."""
    word = found["word"] or ""
    is_power = word and (unit_alone(word) or (word.isascii() and len(word) < 3) or is_symbol(word))
    return found[0] if is_power else word


@lru_cache(maxsize=4096)
def split_unit(heading: str) -> tuple[str, str]:
    """Split a heading into its words and its unit, without any footnote mark. The unit is "" if there is none."""
    words = _NOTE_MARK.sub("", " ".join(fold(heading[:_LONGEST]).split()))
    words = _RAISED_MARK.sub(_without_mark, words)
    if split := _BRACKETED.fullmatch(words):
        before = _BRACKETED.fullmatch(split[1])
        if before and unit_alone(before[2]) and (not unit_alone(split[2]) or _is_symbol_beside(split[2], before[2])):
            return f"{before[1]}({split[2]})", before[2].strip()
        return split[1], unit_alone(split[2]) or split[2].strip()
    split = _TRAILING_UNIT.fullmatch(words)
    return (split[1], split[2]) if split else (words, "")


def _is_symbol_beside(short: str, other: str) -> bool:
    """Tell whether, of two units in one heading, the `short` one is a symbol, as h is beside mm."""
    return may_be_symbol(short) and not may_be_symbol(other) and not may_measure_same(short, other)


def is_number_label(cell: str) -> bool:
    """Tell whether a cell of a header names its columns by a number or a quantity, such as 50 kPa or 23℃."""
    plain = fold(cell[:_LONGEST]).lstrip("([±")
    is_unit_or_date = re.match(r"1 ?/ ?\D|\d+[-/.年]\d+[-/.月]", plain)  # such as 1/s
    return is_numeric(plain) and not multiplier_in(cell) and not is_unit_or_date


def _split_label(cell: str) -> tuple[str, str]:
    """Split a label such as “50 kPa” from the column's unit, which counts only in brackets after the label."""
    split = _BRACKETED.fullmatch(label := fold(cell[:_LONGEST]))
    if split and not split[1]:
        return split[2].strip(), ""
    return (split[1], unit) if split and (unit := unit_alone(split[2])) else (label, "")


def _split_cell(cell: str, has_name: bool, is_one_of_several: bool) -> tuple[str, str]:
    """Return the words and the unit in one cell of a header. A unit may stand alone only under a name."""
    if is_one_of_several and is_number_label(cell):
        return _split_label(cell)
    if has_name and (alone := unit_alone(cell)) is not None:
        return alone if alone.upper() in ("DWT", "GT") else "", alone
    words, spelling = split_unit(cell)
    if spelling and is_one_of_several and unit_alone(spelling) is None and words:
        return f"{words}({spelling})", ""
    return words, spelling


def is_symbol(words: str) -> bool:
    """Tell whether words are only a mathematical symbol, such as H, δ or E_cat."""
    return bool(re.fullmatch(_SYMBOL, words))


@lru_cache(maxsize=4096)
def _name_variants(words: str) -> tuple[frozenset[str], ...]:
    """Return the ways to read a heading's words, with and without its symbol.

    Each way is a set of names that a reader must all know. A heading in two languages gives a set of two.
    """
    forms = [words, *(found[1] for pattern in _WITH_SYMBOL if (found := pattern.fullmatch(words)))]
    pairs = [[each for each in found.groups() if each] for form in forms if (found := _BILINGUAL.fullmatch(form))]
    return tuple(frozenset(map(plain_heading, each)) for each in (*([form] for form in forms), *pairs))


@dataclass(frozen=True)
class Column:
    """One column of a table, as its header describes it."""

    index: int
    heading: str  # as typed, with " / " between the rows of a header
    name: str  # the heading without its unit, in plain form
    unit: str
    parts: tuple[str, ...] = ()  # the words of each row of the header, from the top, without units
    key: str = ""  # the key that `columns` gives to this column, if any
    cells: tuple[str, ...] = ()  # of the header, as typed
    multiplier: str = ""  # as typed
    exponent: int | None = 0  # of the multiplier, as a power of ten. None where that is unclear

    @classmethod
    def of(cls, index: int, *cells: str, symbols: Container[int] = ()) -> "Column":
        """Make a column from its cell in each row of the header. The rows numbered in `symbols` hold no units."""
        typed: dict[str, bool] = {}  # whether each is a symbol
        for level, cell in enumerate(cells):
            if cell:
                typed.setdefault(" ".join(cell.split()), level in symbols and may_be_symbol(cell))
        multipliers = [found for cell in typed if (found := multiplier_in(cell))]
        parts: list[str] = []
        named: list[str] = []  # the cells that are more than a unit
        unit = ""
        for cell, is_a_symbol in typed.items():
            rest = found.rest if (found := multiplier_in(cell)) else cell
            words, spelling = (rest, "") if is_a_symbol else _split_cell(rest, bool(parts), len(typed) > 1)
            if found or not named or (words and words != spelling):
                named.append(cell)
            if unit and spelling and plain_heading(unit) != plain_heading(spelling):
                is_sure = not words and (not may_be_symbol(spelling) or rest != spelling)  # as in a row of units
                if is_sure and may_be_symbol(unit) and not may_measure_same(unit, spelling):
                    parts.append(unit)
                elif _is_symbol_beside(spelling, unit):
                    words, spelling = f"{words} {spelling}".strip(), unit
                else:
                    spelling = f"{unit}, {spelling}"  # no unit, so that the column is refused if it is read
            graded = _WITH_GRADE.fullmatch(words)
            parts += filter(None, graded.groups() if graded else [words])
            unit = spelling or unit
        heading = " / ".join(named)
        if unit and unit not in fold(heading):
            heading = f"{heading} ({unit})" if len(typed) > 1 else heading
        exponents = [each.exponent for each in multipliers] or [0]
        return cls(
            index,
            heading,
            plain_heading("".join(parts)),
            unit,
            tuple(parts),
            cells=tuple(typed),
            multiplier=", ".join(each.typed for each in multipliers),
            exponent=exponents[0] if len(exponents) == 1 else None,
        )

    @property
    def has_raised_mark(self) -> bool:
        """Whether its heading has a raised footnote mark, which is no part of its name or unit."""
        cells = (fold(each[:_LONGEST]) for each in self.cells)
        return any(_RAISED_MARK.sub(_without_mark, cell) != cell for cell in cells)

    def fit(self, names: Iterable[str]) -> Fit:
        """Return how well the column's heading fits any of the names."""
        known = _plain_names(tuple(names))
        if self.key:
            return Fit.STATED if plain_heading(self.key) in known else Fit.NONE
        if not self.parts:
            return Fit.NAME if self.heading and plain_heading(self.heading) in known else Fit.NONE
        worded = [each for each in self.parts if not is_number_label(each)] or self.parts
        fit = self._fit_of(self.parts, known)
        return fit if len(worded) == len(self.parts) else max(fit, min(self._fit_of(worded, known), Fit.GROUP))

    def _fit_of(self, parts: Sequence[str], known: frozenset[str]) -> Fit:
        """Return how well the words of a heading, row by row, fit the `known` names, which are in plain form."""

        def has(*forms: str) -> bool:
            return any(reading <= known for form in forms for reading in _name_variants(form))

        *above, last = [each for each in parts if not is_symbol(each)] or parts
        whole = [self.heading[:_LONGEST], " ".join([*above, last]), " ".join([last, *above])]
        if above:
            whole += [f"{above[-1]}({last})", f"{above[-1]} {last}"]
        is_of_another = any(map(OTHER_THING.search, above))
        if has(*whole) or (not is_of_another and has(last)):
            return Fit.SYMBOL if is_symbol(last) else Fit.NAME
        if has(*above) and not OTHER_THING.search(last):
            return Fit.GROUP
        is_of_another = any(map(OTHER_THING.search, parts))
        return Fit.SYMBOL if not is_of_another and has(parts[-1]) else Fit.NONE

    def is_named(self, names: Iterable[str]) -> bool:
        """Tell whether the column's heading fits any of the names at all."""
        return self.fit(names) > Fit.NONE

    def resembles(self, names: Iterable[str]) -> bool:
        """Tell whether the column's heading fits one of the names, or contains one that is not very short."""
        words = (each for each in _plain_names(tuple(names)) if len(each) >= (5 if each.isascii() else 2))
        return self.is_named(names) or any(each in self.name for each in words)


def best_fitting(columns: Iterable[Column], names: HeadingNames) -> list[Column]:
    """Return the columns that fit the names best. The list is empty if none fits."""
    fits = [(column.fit(names), column) for column in columns]
    best = max((fit for fit, _ in fits), default=Fit.NONE)
    return [column for fit, column in fits if fit == best and fit]
