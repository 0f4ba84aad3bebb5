"""Reads a typeset equation as a person does: from where its glyphs and rules stand, and from nothing else.

It gives the expression in Python's notation, by the usual conventions: factors side by side multiply, and do so
before a slash divides; `sin a` takes the one factor after it.
"""

import re
from dataclasses import dataclass, replace

from calcreport.render.drawing import Glyphs, Rule
from calcreport.render.fonts import font

AXIS = 0.255  # em: the height of a minus sign, through which a fraction's bar runs
FUNCTIONS = {"sin": "sin", "cos": "cos", "tan": "tan", "ln": "ln", "exp": "exp", "min": "min", "max": "max"}
LETTERS = {"θ": "theta", "π": "pi"}


@dataclass(frozen=True)
class Ink:
    """A glyph, a rule (whose `text` is empty), or a part that has been read and stands in brackets."""

    text: str
    left: float
    right: float
    bottom: float
    top: float
    baseline: float = 0
    size: float = 0
    is_italic: bool = False


def inks_of(items):
    """Yield each glyph and rule of a drawing, with the area that it covers."""
    for item in items:
        if isinstance(item, Rule):
            yield Ink("", item.x, item.x + item.width, item.y, item.y + item.height)
        elif isinstance(item, Glyphs):
            x = item.x
            for character in item.text:
                glyph, height = font(item.font).glyph(character), item.size * item.stretch
                right = x + glyph.advance * item.size
                ends = item.y + glyph.bottom * height, item.y + glyph.top * height
                if character != " ":
                    yield Ink(character, x, right, *ends, item.y, item.size, item.font == "italic")
                x = right


def _around(text, inks, baseline, size):
    left, bottom = min(each.left for each in inks), min(each.bottom for each in inks)
    return Ink(
        f"({text})", left, max(each.right for each in inks), bottom, max(each.top for each in inks), baseline, size
    )


def _without_rules(inks):
    """Replace each fraction and root with its text. The widest rule is the outermost, so it is read first."""
    while rules := [each for each in inks if not each.text]:
        rule = max(rules, key=lambda each: each.right - each.left)
        spanned = [each for each in inks if each is not rule and rule.left < (each.left + each.right) / 2 < rule.right]
        signs = [each for each in inks if each.text == "√" and each.left < rule.left and abs(each.top - rule.top) < 0.1]
        if sign := next((each for each in signs if each.right > rule.left - 1), None):
            inner = [each for each in spanned if each.bottom > sign.bottom - 0.01 and each.top < rule.bottom]
            text, baseline, _ = _line(inner)
            used = [rule, sign, *inner]
            whole = _around(f"sqrt({text})", used, baseline, sign.size)
        else:
            above, below = (
                [each for each in spanned if each.bottom > rule.top],
                [each for each in spanned if each.top < rule.bottom],
            )
            assert len(above) + len(below) == len(spanned), "a glyph touches the bar"
            (numerator, _, size), (denominator, _, _) = _line(above), _line(below)
            used = [rule, *spanned]
            whole = _around(f"({numerator})/({denominator})", used, (rule.top + rule.bottom) / 2 - AXIS * size, size)
        inks = [whole, *(each for each in inks if not any(each is one for one in used))]
    return sorted(inks, key=lambda each: each.left)


def _line(inks):
    """Read one line, and return its expression, its baseline and its type size."""
    inks = _without_rules(inks)
    size = max(each.size for each in inks)
    main = [each for each in inks if each.size > 0.9 * size]
    baselines = [each.baseline for each in main if each.text not in "()[]|"]
    assert max(baselines) - min(baselines) < 0.05, "the line is not level"
    tokens, opened = [], []
    for ink, following in zip(main, [*main[1:], None], strict=True):
        scripts = [each for each in inks if ink.left < each.left and (not following or each.left < following.left)]
        text = ink.text
        if text in "([" or (
            text == "|" and not (opened and opened[-1].text == "|" and abs(opened[-1].top - ink.top) < 0.01)
        ):
            opened.append(ink)
            text = "abs(" if text == "|" else "("
        elif text in ")]|":
            opening = opened.pop()
            for inner in (each for each in inks if opening.left < each.left < ink.left):
                for bracket in (opening, ink):
                    assert bracket.top > inner.top - 0.2 * size and bracket.bottom < inner.bottom + 0.2 * size, (
                        "a short bracket"
                    )
            text = ")"
        text = LETTERS.get(text, text) if ink.is_italic else text
        if lower := [each for each in scripts if each.baseline < baselines[0]]:
            text += "_" + "".join(each.text for each in lower)
        tokens.append(replace(ink, text=text))
        if upper := [each for each in scripts if each.baseline > baselines[0]]:
            tokens.append(replace(ink, text=f"**({_line(upper)[0]})", is_italic=False))
    assert not opened
    return _Reader(_words(tokens)).sum(), baselines[0], size


def _words(tokens):
    """Join upright letters that touch into a function's name, and digits that touch into a number."""
    words, last = [], None
    for each in tokens:
        kinds = [pattern for pattern in ("[a-z]", "[0-9.]") if not each.is_italic and re.fullmatch(pattern, each.text)]
        if kinds and last and not last.is_italic and re.fullmatch(kinds[0], last.text) and each.left - last.right < 0.1:
            words[-1] += each.text
        else:
            words.append(each.text)
        last = each
    return words


class _Reader:
    def __init__(self, words):
        self.words = words

    def next(self):
        return self.words[0] if self.words else "end"

    def sum(self):
        text = self.product()
        while self.next() in ("+", "−"):
            text = f"({text}{self.words.pop(0).replace('−', '-')}{self.product()})"
        return text

    def product(self):
        text = self.side_by_side()
        while self.next() in ("×", "·", "/"):
            text = f"({text}{'/' if self.words.pop(0) == '/' else '*'}{self.side_by_side()})"
        return text

    def side_by_side(self):
        if self.next() == "−":
            return f"({self.words.pop(0) and '-'}{self.side_by_side()})"
        text = self.power()
        while self.next() not in ("+", "−", "×", "·", "/", ")", ",", "end"):
            assert not self.next()[0].isdigit(), "a number follows a factor with no sign"
            text = f"({text}*{self.power()})"
        return text

    def power(self):
        word = self.words.pop(0)
        if word in FUNCTIONS and self.next() != "(":
            word = f"{word}({self.power()})"
            assert self.next() in ("+", "−", "×", "·", "/", ")", ",", "end"), "the end of the argument is not clear"
        elif word in (*FUNCTIONS, "(", "abs("):
            name = word.removesuffix("(") if word[-1] == "(" else word + self.words.pop(0)[:0]
            arguments = [self.sum()]
            while self.words.pop(0) == ",":
                arguments.append(self.sum())
            word = f"{name}({','.join(arguments)})"
        return f"({word}{self.words.pop(0)})" if self.next().startswith("**") else word


def read_equation(drawing):
    """Return the right side of `y = …`. If it is broken into lines, it must have no fraction or root."""
    inks = list(inks_of(drawing.items))
    (equals,) = (each for each in inks if each.text == "=")
    inks = _without_rules([each for each in inks if each.left > equals.left])
    size = max(each.size for each in inks)
    levels = sorted({round(each.baseline, 1) for each in inks if each.size == size and each.text not in "()[]|"})[::-1]

    def straightened(ink):
        level = min(levels, key=lambda each: abs(each + AXIS * size - (ink.top + ink.bottom) / 2))
        across = 1000 * levels.index(level)
        moved = {"left": ink.left + across, "right": ink.right + across}
        return replace(ink, **moved, **{key: getattr(ink, key) - level for key in ("bottom", "top", "baseline")})

    return _line([replace(each, baseline=round(each.baseline)) for each in map(straightened, inks)])[0]
