"""TOML in which every table, list and value knows its line."""

import re
import tomllib
from bisect import bisect_right
from typing import Any, Self

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import BLANK, Text

KeyPath = tuple[str | int, ...]

MAX_NESTING = 30
MAX_ENTRIES = 100_000


class Typed(str):
    """A string, number or date, as the characters that were typed."""

    place: Place

    @classmethod
    def at(cls, characters: str, place: Place) -> Self:
        """Make typed characters that stand at the given place."""
        typed = cls(characters)
        typed.place = place
        return typed


class TomlTable(dict[str, Any]):
    """A TOML table that knows its own place and the place of each of its keys."""

    place: Place
    key_places: dict[str, Place]
    value_spans: dict[KeyPath, tuple[int, int]]  # where each plain value is in the text. Only on the top table


class TomlArray(list[Any]):
    """A TOML array that knows its place."""

    place: Place


def read_toml(text: str, name: str, under: str = "") -> TomlTable:
    """Parse TOML into tables, arrays and `Typed` values that know their places. Refuse bad syntax.

    For a file that another file includes, `under` is the key that names it. It is put before the path of every key.
    """
    _require_within_limits(text, name)
    try:
        data = tomllib.loads(text, parse_float=lambda digits: Typed(digits.replace("_", "")))
        scanner = _Scanner(text)
        table: TomlTable = _with_places(data, (), scanner.lines, Place(name, 1), under)
        table.value_spans = scanner.value_spans
    except ValueError as error:
        raise _syntax_error(str(error), text, name) from None
    except RecursionError:
        raise refusal(_TOO_DEEP, Place(name)) from None
    return table


# Closing marks are optional, so that text which is not valid is also passed over only once.
_STRING_OR_COMMENT = re.compile(
    r'"""(?:[^"\\]++|\\[\s\S]|"(?!""))*+"{0,5}|'
    r"'''(?:[^']++|'(?!''))*+'{0,5}|"
    r'"(?:[^"\\\n]++|\\.)*+"?|'
    r"'[^'\n]*+'?|#.*"
)
_TOO_MANY_DOTS = re.compile(rf"(?:\.[ \t]*+[\w-]++[ \t]*+){{{MAX_NESTING}}}")


def _require_within_limits(text: str, name: str) -> None:
    """Refuse text that is nested too deeply or has too many entries.

    This must come before tomllib, whose time and memory grow with the square of a dotted key's length.
    """
    bare = _STRING_OR_COMMENT.sub(lambda found: "" if found[0][0] == "#" else "s" + "\n" * found[0].count("\n"), text)
    if found := _TOO_MANY_DOTS.search(bare):
        raise refusal(_TOO_DEEP, Place(name, bare.count("\n", 0, found.start()) + 1))
    if sum(map(bare.count, "=,.[")) > MAX_ENTRIES:
        message = Text(
            "キーと値が多すぎます（引用符の外の = , . [ は合計 {most} 個まで）。プロジェクトを分けてください。",
            "There are too many keys and values (at most {most} of = , . and [ outside quotation marks). "
            "Split the project.",
        )
        raise refusal(message, Place(name), most=f"{MAX_ENTRIES:,}")


def spans_of_key(text: str, path: KeyPath) -> list[tuple[int, int]]:
    """Return the start and the end of each place where valid TOML spells the last key of a path."""
    return [span for each, span in _Scanner(text).key_spans if each == path]


def dotted(path: KeyPath) -> str:
    """Write a path as messages show it, such as `custom.a.steps[2].unit`. Entries of a list count from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part[:200]}" for part in path).lstrip(".")


def _key(path: KeyPath, under: str) -> str:
    """Return a path as a dotted key, with `under` before it if that is not empty."""
    return f"{under}.{dotted(path)}".strip(".") if under else dotted(path)


def _with_places(item: Any, path: KeyPath, lines: dict[KeyPath, int], outer: Place, under: str) -> Any:
    """Copy what tomllib has read into tables, arrays and values that know their places.

    Refuse nesting that is too deep.
    """
    place = Place(outer.file, lines.get(path, outer.line), _key(path, under))
    if len(path) > MAX_NESTING:
        raise refusal(_TOO_DEEP, Place(place.file, place.line))
    if isinstance(item, dict):
        table = TomlTable({key: _with_places(each, (*path, key), lines, place, under) for key, each in item.items()})
        table.place = place
        table.key_places = {key: Place(place.file, lines.get((*path, key)), _key((*path, key), under)) for key in item}
        return table
    if isinstance(item, list):
        array = TomlArray(_with_places(each, (*path, index), lines, place, under) for index, each in enumerate(item))
        array.place = place
        return array
    return item if isinstance(item, bool) else Typed.at(str(item), place)


_STRING = r'"""(?:\\.|[^\\])*?"{3,5}|' + r"'''.*?'{3,5}|" + r'"(?:\\.|[^"\\])*"|' + r"'[^']*'"
_KEY_PART = re.compile(rf"[ \t]*([\w-]+|{_STRING})[ \t]*", re.DOTALL)
_SCALAR = re.compile(rf"{_STRING}|[^,\]}}#\n]+", re.DOTALL)
_FILLER = re.compile(r"(?:[\s,]+|#.*)*")


class _Scanner:
    """A scanner that finds where each key and value is in valid TOML, because tomllib gives no positions."""

    def __init__(self, text: str) -> None:
        self.text, self.position = text, 0
        self.lines: dict[KeyPath, int] = {}
        self.key_spans: list[tuple[KeyPath, tuple[int, int]]] = []
        self.value_spans: dict[KeyPath, tuple[int, int]] = {}
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        self._last_index: dict[KeyPath, int] = {}
        table: KeyPath = ()
        while character := self._next():
            if character == "[":
                table = self._header()
            else:
                self._pair(table)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str]:
        """Match the pattern at the present position, move past it, and return the match."""
        found = pattern.match(self.text, self.position)
        assert found
        self.position = found.end()
        return found

    def _next(self) -> str:
        """Move past spaces, commas and comments, and return the next character, or "" at the end of the file."""
        self._take(_FILLER)
        return self.text[self.position : self.position + 1]

    def _mark(self, path: KeyPath) -> None:
        """Keep the present line as the line of this path, unless the path has one already."""
        self.lines.setdefault(path, bisect_right(self._line_starts, self.position))

    def _key(self, path: KeyPath) -> KeyPath:
        """Scan a dotted key in the table at `path`, keep the line and span of each part, and return its full path."""
        while True:
            part = (found := self._take(_KEY_PART))[1]
            path = (*path, tomllib.loads(f"key = {part}")["key"] if part[0] in "\"'" else part)
            self._mark(path)
            self.key_spans.append((path, found.span(1)))
            if self.text[self.position] != ".":
                return path
            self.position += 1
            if path in self._last_index:
                path = (*path, self._last_index[path])

    def _header(self) -> KeyPath:
        """Scan a `[table]` or `[[table]]` heading, and return the path of the table that it opens."""
        brackets = 2 if self.text.startswith("[[", self.position) else 1
        self.position += brackets
        path = self._key(())
        if brackets == 2:
            self._last_index[path] = self._last_index.get(path, -1) + 1
            path = (*path, self._last_index[path])
            self._mark(path)
        self.position += brackets
        return path

    def _pair(self, table: KeyPath) -> None:
        """Scan one `key = value` in the table with this path."""
        path = self._key(table)
        self.position += 1
        self._value(path)

    def _value(self, path: KeyPath) -> None:
        """Scan a value and all that it holds. Keep the line of each item, and the span of each plain one."""
        opening = self._next()
        self._mark(path)
        if opening not in "[{":
            found = self._take(_SCALAR)
            self.value_spans[path] = found.start(), found.start() + len(found[0].rstrip())
            return
        self.position += 1
        index = 0
        while self._next() not in "]}":
            if opening == "{":
                self._pair(path)
            else:
                self._value((*path, index))
            index += 1
        self.position += 1


_TOO_DEEP = Text(
    f"入れ子が深すぎます（上限 {MAX_NESTING} 段）。", f"The nesting is too deep (at most {MAX_NESTING} levels)."
)

# Each is tried on the line at fault, with its comment and its well-formed strings taken out.
_LIKELY_CAUSES = {
    "[“”‘’„＂＇]": Text(
        '全角または曲がった引用符があります。半角の " を使ってください。',
        'It has a curly or full-width quotation mark. Use the straight ".',
    ),
    "\u3000": Text(
        "全角スペースがあります。半角スペースにしてください。", "It has a full-width space. Use an ordinary one."
    ),
    "[\u00a0\u2000-\u200b\u202f\ufeff]": Text(
        "見えない特殊な空白があります。半角スペースにしてください。",
        "It has a no-break or other special space. Use an ordinary one.",
    ),
    "[！-～、]": Text(
        "引用符の外に全角の記号または英数字があります。半角にしてください。",
        "It has a full-width character outside quotation marks. Use the ordinary form.",
    ),
    r"^[^=]*[^\x00-\x7f]": Text(
        '日本語やギリシャ文字のキーは "…" で囲んでください。', 'Put a key with Japanese or Greek letters in "…".'
    ),
    r"=\s*(?:[-+]?\d[\d.]*(?:,\d|/| *[^\d\s.,\]}])|[^\W\d])": Text(
        '単位付きの値、日付、文字は "0.15 m/s" のように "…" で囲んでください。',
        'Put a value with a unit, a date or a word in quotation marks, as in "0.15 m/s".',
    ),
}


def _syntax_error(complaint: str, text: str, name: str) -> InputError:
    """Make the error for tomllib's complaint, with the line at fault and the likeliest cause."""
    lines = text.rstrip("\n").split("\n")
    position = re.search(r"line (\d+), column", complaint)
    number = min(int(position[1]), len(lines)) if position else len(lines)
    line = lines[number - 1][:1000]
    bare = re.sub(rf"{_STRING}|#.*|\btrue\b|\bfalse\b", "", line)
    cause = next((cause for pattern, cause in _LIKELY_CAUSES.items() if re.search(pattern, bare)), BLANK)
    if re.search("overwrite|twice|Duplicate|redefine", complaint):
        cause = Text("同じキーまたは表が二度書かれています。", "The same key or table is given twice.")
    elif re.search(r"Unescaped|hex value", complaint):
        cause = Text("フォルダの区切りは \\ ではなく / と書いてください。", "Separate folders with /, not \\.")
    cause = cause or Text(
        "引用符・括弧・カンマの対応を確認してください。", "Check its quotation marks, brackets and commas."
    )
    message = Text("この行は TOML として読めません: {line} — {cause}", "This line is not valid TOML: {line} — {cause}")
    return refusal(message, Place(name, number), line=line.strip()[:120], cause=cause)
