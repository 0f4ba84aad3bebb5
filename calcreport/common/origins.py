"""Where a value that is not calculated came from."""

from dataclasses import dataclass
from typing import Literal

from calcreport.common.errors import Place
from calcreport.common.sources import Source
from calcreport.common.text import Text


@dataclass(frozen=True)
class Input:
    place: Place
    typed: str
    kind: Literal["input"] = "input"


@dataclass(frozen=True)
class Link:
    """An input that takes the result of another calculation."""

    place: Place
    target: str
    kind: Literal["link"] = "link"


@dataclass(frozen=True)
class Default:
    reason: Text
    source: Source | None = None
    kind: Literal["default"] = "default"


@dataclass(frozen=True)
class Constant:
    source: Source
    kind: Literal["constant"] = "constant"


@dataclass(frozen=True)
class Chosen:
    """One of a few words, given for the key `key`."""

    key: str
    title: Text
    word: str
    wording: Text
    origin: Input | Default
