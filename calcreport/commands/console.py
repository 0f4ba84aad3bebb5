"""The user's language, and output that a console with a narrow encoding can still show."""

import codecs
import io
import locale
import os
import re
import sys
import unicodedata

from calcreport.common.text import Language

_JAPANESE = 0x11  # Windows's number for the language
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_PLAIN = {
    "−": "-",
    "–": "-",
    "—": "-",
    "·": "*",
    "≤": "<=",
    "≥": ">=",
    "×": "x",
    "─": "-",
    "“": '"',
    "”": '"',
    "′": "'",
}


def system_language() -> Language:
    names = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    if setting := next(filter(None, map(os.environ.get, names)), ""):
        return "ja" if setting.lower().startswith("ja") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _JAPANESE:
            return "ja"
    return "ja" if locale.getencoding().lower() in ("cp932", "shift_jis", "euc-jp") else "en"


def spell_plainly() -> None:
    """Where output goes to a file or a pipe, Japanese Windows encodes it in cp932, which has no ² or ≤."""
    codecs.register_error("calcreport.plain", _plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="calcreport.plain")


def _plainly(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    rest = error.object[error.start :]
    if raised := re.match(f"[{_RAISED}]+", rest):
        is_continued = error.start and error.object[error.start - 1] in _RAISED
        plain = unicodedata.normalize("NFKC", raised[0]).replace("−", "-")
        return "^" * (not is_continued) + plain, error.start + raised.end()
    plain = _PLAIN.get(rest[0]) or unicodedata.normalize("NFKC", rest[0])
    return plain.encode("ascii", "backslashreplace").decode(), error.start + 1
