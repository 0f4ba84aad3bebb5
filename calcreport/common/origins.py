"""Where a value that is not calculated came from."""

from typing import Literal

from calcreport.common.errors import Place
from calcreport.common.frozen import frozen
from calcreport.common.sources import Source
from calcreport.common.text import Text


@frozen
class Input:
    place: Place
    typed: str
    kind: Literal["input"] = "input"


@frozen
class Link:
    """An input that takes the result of another calculation."""

    place: Place
    target: str
    kind: Literal["link"] = "link"


@frozen
class Default:
    reason: Text
    source: Source | None = None
    kind: Literal["default"] = "default"


@frozen
class Constant:
    source: Source
    kind: Literal["constant"] = "constant"


@frozen
class Chosen:
    """One of a few words, given for the key `key`."""

    key: str
    title: Text
    word: str
    wording: Text
    origin: Input | Default
