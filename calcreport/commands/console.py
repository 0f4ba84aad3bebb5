"""Finds the user's language, and adapts output to a console whose encoding lacks some characters."""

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
_PLAIN = {"·": "*", "≤": "<=", "≥": ">=", "×": "x", "′": "'"} | dict.fromkeys("−–—─", "-") | dict.fromkeys("“”", '"')


def system_language() -> Language:
    """Return Japanese if the environment, Windows or the locale's encoding is Japanese, and otherwise English."""
    names = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    if setting := next(filter(None, map(os.environ.get, names)), ""):
        return "ja" if setting.lower().startswith("ja") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _JAPANESE:
            return "ja"
    return "ja" if locale.getencoding().lower() in ("cp932", "shift_jis", "euc-jp") else "en"


def replace_unprintable_characters() -> None:
    """Make stdout and stderr write a plain substitute for any character that their encoding lacks.

    Japanese Windows encodes output to a file or a pipe in cp932, which has no ² or ≤.
    """
    codecs.register_error("calcreport.plain", _plain_substitute)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="calcreport.plain")


def _plain_substitute(error: UnicodeError) -> tuple[str, int]:
    """Return ASCII for the first characters that could not be encoded, and the position at which to go on."""
    assert isinstance(error, UnicodeEncodeError)
    rest = error.object[error.start :]
    if raised := re.match(f"[{_RAISED}]+", rest):
        is_continued = error.start and error.object[error.start - 1] in _RAISED
        plain = unicodedata.normalize("NFKC", raised[0]).replace("−", "-")
        return "^" * (not is_continued) + plain, error.start + raised.end()
    plain = _PLAIN.get(rest[0]) or unicodedata.normalize("NFKC", rest[0])
    return plain.encode("ascii", "backslashreplace").decode(), error.start + 1
