"""The origins of values that are not calculated: inputs, links, defaults and constants."""

from dataclasses import dataclass
from typing import Literal

from calcreport.common.errors import Place
from calcreport.common.sources import Source
from calcreport.common.text import Text


@dataclass(frozen=True)
class Input:
    """The origin of a value that the user typed, with its place and the exact text."""

    place: Place
    typed: str
    kind: Literal["input"] = "input"


@dataclass(frozen=True)
class Link:
    """The origin of an input that takes the result `target` of another calculation."""

    place: Place
    target: str
    kind: Literal["link"] = "link"


@dataclass(frozen=True)
class Default:
    """The origin of a value that the program assumed because the user gave none."""

    reason: Text
    source: Source | None = None
    kind: Literal["default"] = "default"


@dataclass(frozen=True)
class Constant:
    """The origin of a figure that is fixed by a document."""

    source: Source
    kind: Literal["constant"] = "constant"


@dataclass(frozen=True)
class Chosen:
    """An input whose value is one of a few words. `word` is as the project file spells it, and `wording` as printed."""

    key: str
    title: Text
    word: str
    wording: Text
    origin: Input | Default
