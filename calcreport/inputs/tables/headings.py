"""A column's heading: its name, its symbol and its unit, and how surely it is one of a reader's names."""

import re
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import lru_cache

from calcreport.common.errors import InputError
from calcreport.common.frozen import frozen
from calcreport.inputs.tables.cells import is_figure
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit

Names = Sequence[str]  # the headings that a column may have. The first is its key in `columns`

_LONGEST = 300
_NOTE_MARK = re.compile(r"\s*(?:[※*†]\s?\d?\)?|\(?注\d?\)|注\d)(?=\s*(?:$|[\[(]))")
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
# The height under one of these is not the fender's.
OTHER_THING = re.compile(
    r"受衝板|パネル|パッド|ボルト|チェーン|アンカー|係数|公差|誤差|せん断|panel|frame|pad|bolt|chain|anchor|factor|tolerance|shear",
    re.IGNORECASE,
)


class Fit(IntEnum):
    """Of several columns, the best fit is taken. Two that fit equally well are refused."""

    NONE = 0
    SYMBOL = 1  # a bare H
    GROUP = 2  # only the merged heading above it
    NAME = 3
    STATED = 4  # by `columns`


@lru_cache(maxsize=4096)
def plain_heading(heading: str) -> str:
    return re.sub(r"[-_\s]", "", fold(heading).lower())


@lru_cache(maxsize=256)
def _plain_names(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(plain_heading, names))


@lru_cache(maxsize=4096)
def unit_alone(cell: str) -> str | None:
    """The unit, where the cell holds nothing else."""
    spelling = re.sub(r"^(?:単位|[Uu]nits?)\s*:?", "", fold(cell[:_LONGEST]).strip("[]()【】〔〕 ")).strip()
    if spelling.upper() in ("DWT", "GT"):
        return spelling
    if spelling in ("H", "L", "T", "S", "K", "D", "G"):
        return None  # symbols
    try:
        read_unit(spelling, "")
    except InputError:
        return None
    return "" if spelling == "-" else spelling


@lru_cache(maxsize=4096)
def split_unit(heading: str) -> tuple[str, str]:
    words = _NOTE_MARK.sub("", " ".join(fold(heading[:_LONGEST]).split()))
    if split := _BRACKETED.fullmatch(words):
        if (before := _BRACKETED.fullmatch(split[1])) and unit_alone(before[2]) and not unit_alone(split[2]):
            return f"{before[1]}({split[2]})", before[2].strip()
        return split[1], unit_alone(split[2]) or split[2].strip()
    split = _TRAILING_UNIT.fullmatch(words)
    return (split[1], split[2]) if split else (words, "")


def is_number_label(cell: str) -> bool:
    """Tell whether a cell of a header names its columns by a number or a quantity, such as 50 kPa or 23℃."""
    plain = fold(cell[:_LONGEST]).lstrip("([±")
    return is_figure(plain) and not re.match(r"1 ?/ ?\D|\d+[-/.年]\d+[-/.月]", plain)  # not 1/s, and not a date


def _split_label(cell: str) -> tuple[str, str]:
    """The unit in “50 kPa” belongs to the label. Only one in brackets after it is the column's."""
    split = _BRACKETED.fullmatch(label := fold(cell[:_LONGEST]))
    if split and not split[1]:
        return split[2].strip(), ""
    return (split[1], unit) if split and (unit := unit_alone(split[2])) else (label, "")


def is_symbol(words: str) -> bool:
    return bool(re.fullmatch(_SYMBOL, words))


@lru_cache(maxsize=4096)
def _readings(words: str) -> tuple[frozenset[str], ...]:
    """Each is names that must all be known: a heading in two languages has two."""
    forms = [words, *(found[1] for pattern in _WITH_SYMBOL if (found := pattern.fullmatch(words)))]
    pairs = [[each for each in found.groups() if each] for form in forms if (found := _BILINGUAL.fullmatch(form))]
    return tuple(frozenset(map(plain_heading, each)) for each in (*([form] for form in forms), *pairs))


@frozen
class Column:
    index: int
    heading: str  # as typed, with " / " between the rows of a header
    name: str  # the heading without its unit, in plain form
    unit: str
    parts: tuple[str, ...] = ()  # the words of each row of the header, from the top, without units
    key: str = ""  # what `columns` says that it is

    @classmethod
    def of(cls, index: int, *cells: str) -> "Column":
        """From its cell in each row of the header."""
        typed = list(dict.fromkeys(" ".join(cell.split()) for cell in cells if cell))
        parts: list[str] = []
        unit = ""
        for cell in typed:
            alone = unit_alone(cell) if parts else None
            if len(typed) > 1 and is_number_label(cell):
                words, spelling = _split_label(cell)
            elif alone and alone.upper() in ("DWT", "GT"):
                words, spelling = alone, alone
            else:
                words, spelling = split_unit(cell) if alone is None else ("", alone)
            if spelling and len(typed) > 1 and unit_alone(spelling) is None and words:
                words, spelling = f"{words}({spelling})", ""
            if unit and spelling and plain_heading(unit) != plain_heading(spelling):
                spelling = f"{unit}, {spelling}"  # no unit, so that the column is refused if it is read
            graded = _WITH_GRADE.fullmatch(words)
            parts += filter(None, graded.groups() if graded else [words])
            unit = spelling or unit
        heading = " / ".join(
            each for each in typed if each == typed[0] or is_number_label(each) or unit_alone(each) is None
        )
        if unit and unit not in fold(heading):
            heading = f"{heading} ({unit})" if len(typed) > 1 else heading
        return cls(index, heading, plain_heading("".join(parts)), unit, tuple(parts))

    def fit(self, names: Iterable[str]) -> Fit:
        known = _plain_names(tuple(names))
        if self.key:
            return Fit.STATED if plain_heading(self.key) in known else Fit.NONE
        if not self.parts:
            return Fit.NAME if self.heading and plain_heading(self.heading) in known else Fit.NONE
        worded = [each for each in self.parts if not is_number_label(each)] or self.parts
        fit = self._fit_of(self.parts, known)
        return fit if len(worded) == len(self.parts) else max(fit, min(self._fit_of(worded, known), Fit.GROUP))

    def _fit_of(self, parts: Sequence[str], known: frozenset[str]) -> Fit:
        def has(*forms: str) -> bool:
            return any(reading <= known for form in forms for reading in _readings(form))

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
        return self.fit(names) > Fit.NONE

    def resembles(self, names: Iterable[str]) -> bool:
        """One of the names is a part of its own."""
        words = (each for each in _plain_names(tuple(names)) if len(each) >= (5 if each.isascii() else 2))
        return self.is_named(names) or any(each in self.name for each in words)


def best_fitting(columns: Iterable[Column], names: Names) -> list[Column]:
    fits = [(column.fit(names), column) for column in columns]
    best = max((fit for fit, _ in fits), default=Fit.NONE)
    return [column for fit, column in fits if fit == best and fit]
