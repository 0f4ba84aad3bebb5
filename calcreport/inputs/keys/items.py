"""Reading one item of a TOML file as text, and the messages for a key or an item that does not belong."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from calcreport.common.errors import refusal, suggestion
from calcreport.common.text import Text
from calcreport.inputs.project_file.toml import TomlTable, Typed

AT_LEAST_ONE = Text("一つ以上の項目", "at least one entry")


def require_typed(item: Any, wanted: Text = Text("文字列", "text")) -> Typed:  # noqa: B008 - Text is immutable
    """Return an item that is a string, a number or a date. Refuse any other, with a message that names `wanted`."""
    if not isinstance(item, Typed):
        raise refusal(wrong_type_message(item, wanted), getattr(item, "place", None))
    return item


def is_bilingual(item: Any) -> bool:
    """Tell whether an item is written as `{ ja = "…", en = "…" }`."""
    return isinstance(item, TomlTable) and set(item) == {"ja", "en"}


def read_words(item: Any) -> Text:
    """Read the user's own words, given once or in both languages, as a `Text` with no markup."""
    if is_bilingual(item):
        return Text(*(Text.literal(printable(require_typed(item[language]))).ja for language in ("ja", "en")))
    return Text.literal(printable(require_typed(item)))


def printable(words: str) -> str:
    """Return words with their accents composed, control characters made spaces, and outer spaces removed."""
    # Only combining marks are composed: NFC on the whole would change the kanji of some names.
    words = re.sub(".[\u0300-\u036f\u3099\u309a]{1,30}", lambda marked: unicodedata.normalize("NFC", marked[0]), words)
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f]", " ", words).strip()


def unknown_key_message(key: str, known: Iterable[str]) -> Text:
    """Return the message for a key that does not belong. It suggests the nearest known keys, or else lists them all."""
    known = list(known)
    listed = Text("使えるキー: {keys}", "The keys here are {keys}.").format(keys=", ".join(known))
    hint = suggestion(key, known) or listed
    return Text("キー「{key}」はここでは使えません。{hint}", "Unknown key “{key}”. {hint}").format(key=key, hint=hint)


def wrong_type_message(found: Any, wanted: Text) -> Text:
    """Return the message for an item of the wrong type, which says what was found and what is wanted."""
    shown = "{…}" if isinstance(found, dict) else "[…]" if isinstance(found, list) else str(found)[:80]
    message = Text("「{found}」とありますが、{wanted}を指定してください。", "Found “{found}”; wanted {wanted}.")
    return message.format(found=shown.lower() if isinstance(found, bool) else shown, wanted=wanted)
