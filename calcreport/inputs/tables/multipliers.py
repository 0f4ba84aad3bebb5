"""A power of ten in a heading, by which the numbers under it are multiplied."""

import re
from dataclasses import dataclass
from functools import lru_cache

from calcreport.common.errors import InputError
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import COUNTERS, read_unit

_LONGEST = 300
_WORDS = {"百": 2, "千": 3, "万": 4, "十万": 5, "百万": 6, "千万": 7, "億": 8, "十億": 9}
_WORDS |= {"hundred": 2, "thousand": 3, "million": 6, "billion": 9, "thousandth": -3, "millionth": -6}

_TIMES = r"(?:[×✕✖⨯*∗·・]|(?<![A-Za-z])[xX]|(?<=^[A-Za-z])x(?! ))"
_POWER = r"10 ?(?:\^|\*\*) ?(?:\([-+]?\d{1,2}\)|[-+]?\d{1,2})|(?<![\w.])1(?:\.0+)?[eE][-+]?\d{1,2}"
_THOUSANDS = r"1(?:[, ]?000)+"
_AFTER_TIMES = rf"{_POWER}|(?:1(?:\.0+)?)?[eE][-+]?\d{{1,2}}|10-\d{{1,2}}|{_THOUSANDS}|(?:1/)?1(?:,?0)+|0\.0*1"
_ALONE = (
    rf"{_POWER}|(?<=\()E[-+]\d\d?|['’]000s?|1?,?000s|(?<=\()000|(?:\bin |1/)?{_THOUSANDS}"
    r"|(?:(?<=単位:)|(?<=単位: ))(?:0\.0*1|10+)"
)
_WORD = r"[十百千]万|十億|[百千万億]|(?i:(?:\bin )?\b(?:hundred|thousand|million|billion)(?:th)?s?\b(?: of\b)?)"
_MULTIPLIER = re.compile(
    rf"(?:(?P<times>{_TIMES}) ?(?P<factor>{_AFTER_TIMES})|(?<![\d.])(?P<number>{_ALONE}))(?![\d^]|[.,]\d)"
    rf"|(?:{_TIMES} ?|(?<![\d十百千]))(?P<word>{_WORD})"
)
_OPENS = re.compile(r"(?:^|[\[(【〔])\s*(?:(?:単位|[Uu]nits?)\s*:?\s*)?$")
_BRACKET = r"[\[\]()【】〔〕]"
# Before the number in 100×100, M10×100, N=10⁶ or “at 10⁶”, but not in “mm4 ×10⁴”, “I1×10⁴” or “C30 ×10³”.
_IN_A_NAME = re.compile(rf"(?:(?<![\^A-Za-z\d.])[\d.]+ ?{_TIMES}?|\d\d{_TIMES}?|= ?|\b[Aa]t )$")
_EMPTY_BRACKETS = re.compile(r"[\[(【〔]\s*(?:単位|[Uu]nits?)?\s*:?\s*[\])】〕]|^(?:単位|[Uu]nits?)\s*:?$")
# A factor that is no power of ten. ×104 is what becomes of ×10⁴ when a sheet is saved as CSV.
_OTHER_FACTOR = re.compile(rf"[×✕✖⨯] ?\d[\d.,]*|{_TIMES} ?10[1-9](?![\d.^])|(?<=\()[xX] ?\d[\d.,]*")
_COUNTED = (*COUNTERS, "cycles", "cycle", "times")
_TONNAGES = ("DWT", "GT", "総トン", "重量トン", "載貨重量トン")
_SMALL_COEFFICIENT = re.compile(r"(?:.*[\s:]|.*[^ -~])?(?:[a-zα-ω]|C_?[A-Za-z])\d?")


@dataclass(frozen=True)
class Multiplier:
    """A multiplier that a heading holds, and the heading without it."""

    typed: str
    exponent: int | None  # None where it can be read in two ways
    rest: str
    unit: str = ""  # that stands with it


@lru_cache(maxsize=4096)
def multiplier_in(heading: str) -> Multiplier | None:
    """Return the multiplier in a heading, or None. A number in a name, such as H-100×100, is no multiplier.

    A multiplier whose meaning is unclear is still returned, with None as its `exponent`.
    """
    plain = " ".join(fold(heading[:_LONGEST]).split())
    found = [each for match in _MULTIPLIER.finditer(plain) if (each := _multiplier_at(match, plain))]
    other = _OTHER_FACTOR.search(plain)
    if other and not _IN_A_NAME.search(plain[: other.start()]) and not _MULTIPLIER.match(plain, other.start()):
        return Multiplier(other[0], None, _EMPTY_BRACKETS.sub("", plain.replace(other[0], "")).strip())
    if len(found) > 1:
        return Multiplier(", ".join(each.typed for each in found), None, found[0].rest)
    return found[0] if found else None


def multiplier_of_note(note: str) -> Multiplier | None:
    """Return the multiplier that a title or a note gives for the table, as “in thousands” does, or else None."""
    for part in re.split(r"[、。;]|,(?!\d)|\.(?: |$)", fold(note[:_LONGEST])):
        if found := multiplier_in(part):
            is_stated = re.search(r"単位|(?i:\bunits?\b|\bin (?:thous|mill|bill))", part) or found.typed[0] in "×xX"
            is_apart = re.search(rf"(?:^|[\[(【〔]) ?{re.escape(found.typed)}", part) and found.exponent is not None
            if is_stated or (is_apart and not re.fullmatch(_THOUSANDS, found.typed)):
                return found
    return None


def _multiplier_at(match: re.Match[str], plain: str) -> Multiplier | None:
    """Read one match in a heading as a multiplier. Return None if it is only a part of the column's name."""
    before, after, typed = plain[: match.start()], plain[match.end() :], match[0].strip()
    unit = re.split(_BRACKET, after)[0]
    unit, tail = unit.strip(" ·*"), after[len(unit) :]
    if _is_part_of_name(match, before, unit, tail):
        return None
    if unit and not _is_unit(unit):
        return Multiplier(typed, None, f"{before.rstrip('/÷ ')} {after.lstrip('×*· ')}".strip())
    exponent = _exponent_of(match["factor"] or match["number"] or match["word"])
    kept, is_in_brackets = "" if unit in _COUNTED else unit, re.search(r"[\[(【〔][^\])】〕]*$", before)
    if kept and not _OPENS.search(before):
        kept = f" {kept}" if is_in_brackets else f" ({kept})"
    rest = _EMPTY_BRACKETS.sub("", before.rstrip(" ,:/÷·") + kept + tail).strip()
    return Multiplier(typed, None if _reads_two_ways(match, exponent, before, unit, tail) else exponent, rest, unit)


def _is_part_of_name(match: re.Match[str], before: str, unit: str, tail: str) -> bool:
    """Tell whether a number or a word that could be a multiplier only says which column this is."""
    stands_apart = bool(_OPENS.search(before))
    follows_a_symbol = match["times"] and "^" in match[0] and re.search(r"[A-Za-z]\d+$", before)  # as in C30×10³
    if (_IN_A_NAME.search(before) and not follows_a_symbol) or re.match("円|yen", unit):
        return True
    if match["word"] and not match["word"].isascii() and not re.match(_TIMES, match[0]):
        return not (_is_unit(unit) if unit else stands_apart or before.endswith(" "))  # a word such as 千葉
    if re.fullmatch(_THOUSANDS, match["number"] or "") and "単位" not in before:
        # (1000 t), k/1000 and 1000k have multipliers. (1000 mm) and a bare 1000 t name a size.
        is_factor = before.rstrip().endswith(("/", "÷")) or (not before and re.fullmatch("[×*]? ?[a-fi-kα-ω]", unit))
        is_last = not tail and _is_a_weight(unit)
        return not (is_factor or (before and (is_last or (stands_apart and (not unit or _is_a_weight(unit))))))
    has_more = unit not in _COUNTED or re.search(r"[\[(].*[\])]", before + tail.lstrip(")]"))
    return bool(unit.startswith(_COUNTED) and has_more)  # the strength at 10⁶ cycles


def _reads_two_ways(match: re.Match[str], exponent: int, before: str, unit: str, tail: str) -> bool:
    """Tell whether the numbers might have to be divided instead, or the multiplier might be a label."""
    if before.rstrip().endswith(("/", "÷")):
        return not unit or bool(_OPENS.search(before.rstrip()[:-1].removesuffix("1")))  # but I / 10⁴ mm⁴ is clear
    if match["number"] and re.fullmatch(rf"(?:1/)?{_THOUSANDS}", match["number"]) and "単位" not in before:
        return not unit or not (before and (_OPENS.search(before) or "/" in match[0]))
    if exponent > 0 and re.search("[%‰]", before + unit + tail):
        return True  # “×100 (%)” may only say how the percentage was found
    if match["number"] and not before and re.fullmatch("[A-Za-z]", unit) and unit not in "tmNs":
        return True
    # Scientists head a column “ε×10⁶” to say that its numbers have been multiplied already.
    is_small = (not tail and _SMALL_COEFFICIENT.fullmatch(before.strip())) or re.match(r"\s*[\[(]1?/", tail)
    return bool(match["times"] and exponent > 0 and not unit and is_small)


def _exponent_of(factor: str) -> int:
    """Return the power of ten that a multiplier stands for: 3 for "千", "1,000" or "10^3", and −3 for "0.001"."""
    if word := max((each for each in _WORDS if each in factor.lower()), key=len, default=""):
        return _WORDS[word]
    if power := re.search(r"(?:[\^*eE] ?\(?|(?<=10)(?=-))([-+]?\d+)", factor):
        return int(power[1])
    return factor.count("0") * (-1 if factor.startswith(("0.", "1/")) else 1)


def _is_unit(spelling: str) -> bool:
    """Tell whether a string is a known unit, a tonnage such as DWT, a counting word, or a dash for no unit."""
    if spelling in _COUNTED or spelling.upper() in _TONNAGES:
        return True
    try:
        return bool(read_unit(spelling, None if len(spelling) == 1 else "")) or spelling == "-"
    except InputError:
        return False


def _is_a_weight(spelling: str) -> bool:
    """Tell whether a string is a unit of mass or force. A tonnage such as DWT, or a counting word, also counts."""
    if spelling in _COUNTED or spelling.upper() in _TONNAGES:
        return True
    return _is_unit(spelling) and read_unit(spelling, "") in ("t", "kg", "lb", "N", "kN", "kgf", "tf", "lbf")
