"""Loads WeasyPrint and its Pango library with our fonts and no others, on any system and under any user's name."""

import io
import os
import shutil
import sys
import tempfile
import threading
import time
import warnings
from collections.abc import Collection, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from calcreport.common.errors import InputError, Problem, refusal
from calcreport.common.storage import using_temporary_files
from calcreport.common.text import Text

_PREFIX = "calcreport-fonts-"
_STALE = 24 * 3600  # s
_CONFIGURATION = "FONTCONFIG_FILE"
_ONE_AT_A_TIME = threading.RLock()

_NO_PANGO = Text(
    "PDF の作成に必要な Pango ライブラリがありません。{how}",
    "Pango, the library that lays out the PDF's text, is not installed. {how}",
)
_BY_COMMAND = Text("次のコマンドで導入してください: {command}", "Install it with: {command}")
_HOW = {
    "win32": Text(
        "Windows 版の zip を、pango フォルダも含めて展開し直してください。",
        "Use the zip for Windows, and extract all of it, with its pango folder.",
    ),
    "darwin": _BY_COMMAND.format(command="brew install pango"),
}
_HOW_ELSEWHERE = _BY_COMMAND.format(command="sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0")
_NO_PLAIN_FOLDER = Text(
    "フォントを置く一時フォルダがありません。環境変数 TMPDIR に、半角英数字だけの名前のフォルダを指定してください。",
    "There is no temporary folder for the fonts. Set TMPDIR to one whose path has only ASCII characters.",
)
_WRONG_FONTS = Text(
    "計算書のフォント（{names}）を読み込めなかったため、PDF は作成しません。"
    "ウイルス対策ソフトが一時フォルダ {folder} の読取りを妨げていないか確認してください。",
    "The report's own fonts ({names}) did not load, so no PDF is made. "
    "Check that nothing, such as a virus scanner, blocks the temporary folder {folder}.",
)


class NoPangoError(InputError):
    """The Pango library is not installed. Every file but the PDF can still be made."""


def load_weasyprint() -> Any:
    """Import and return the WeasyPrint module. Raise NoPangoError, which says what to install, if Pango is missing."""
    with _ONE_AT_A_TIME:
        if loaded := sys.modules.get("weasyprint"):
            return loaded
        with _no_system_fonts(), redirect_stdout(io.StringIO()):  # it prints advice of its own before it fails
            warnings.filterwarnings("ignore", "No fonts configured")
            try:
                import weasyprint
            except OSError:
                raise NoPangoError(Problem(_NO_PANGO.format(how=_HOW.get(sys.platform, _HOW_ELSEWHERE)))) from None
            return weasyprint


def pango_version() -> str:
    """Return Pango's version, such as "1.50.12", or "none" if it is not installed."""
    try:
        number = load_weasyprint().text.ffi.pango.pango_version()
    except NoPangoError:
        return "none"
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"


@contextmanager
def own_fonts() -> Iterator[Any]:
    """Provide a font configuration for WeasyPrint that has only the fonts which a document brings with it."""
    weasyprint = load_weasyprint()
    with _no_system_fonts() as folder:
        configuration = weasyprint.text.fonts.FontConfiguration()
        configuration._folder = folder  # where it keeps their files
        yield configuration


def require_fonts_loaded(configuration: Any, families: Collection[str]) -> None:
    """Raise InputError if any of these font families did not load.

    Fontconfig would use another font in its place, and say nothing.
    """
    library = load_weasyprint().text.ffi
    ffi, fontconfig = library.ffi, library.fontconfig

    def matched(family: str) -> str:
        wanted, name = ffi.gc(fontconfig.FcPatternCreate(), fontconfig.FcPatternDestroy), ffi.new("FcChar8 **")
        fontconfig.FcPatternAddString(wanted, b"family", family.encode())
        fontconfig.FcDefaultSubstitute(wanted)
        if not (found := fontconfig.FcFontMatch(configuration._config, wanted, ffi.new("FcResult *"))):
            return ""
        fontconfig.FcPatternGetString(found, b"family", 0, name)
        given = ffi.string(name[0]).decode() if name[0] else ""
        fontconfig.FcPatternDestroy(found)
        return str(given)

    if lacking := [each for each in families if matched(each) != each]:
        raise refusal(_WRONG_FONTS, names=", ".join(lacking), folder=configuration._folder)


def require_only_own_fonts(configuration: Any, document: Any) -> None:
    """Raise InputError if the document used a font that is not ours.

    Call this after the PDF is written: only then does the document know the file of every font that it used.
    """
    contents = [each.read_bytes() for each in configuration._folder.iterdir() if each.is_file()]
    if foreign := sorted({each.family for each in document.fonts.values() if each.file_content not in contents}):
        raise refusal(_WRONG_FONTS, names=", ".join(foreign), folder=configuration._folder)


@contextmanager
def _no_system_fonts() -> Iterator[Path]:
    """Point Fontconfig at a settings file of ours that names no font, and provide that file's temporary folder.

    Fontconfig then needs none of the system's files, and scans nothing.
    """
    with _ONE_AT_A_TIME:
        with using_temporary_files():
            folder = _plain_folder()
        try:
            with using_temporary_files():
                settings = f"<fontconfig><cachedir>{escape(folder.as_posix())}</cachedir></fontconfig>"
                (folder / "fonts.conf").write_text(settings, "ascii")
            os.putenv(_CONFIGURATION, str(folder / "fonts.conf"))  # not os.environ, which other threads copy
            yield folder
        finally:
            if (before := os.environ.get(_CONFIGURATION)) is None:
                os.unsetenv(_CONFIGURATION)
            else:
                os.putenv(_CONFIGURATION, before)
            shutil.rmtree(folder, ignore_errors=True)


def _plain_folder() -> Path:
    """Make a temporary folder whose path is all ASCII, or raise InputError.

    WeasyPrint gives Fontconfig a font's path in two encodings, which agree only on ASCII.
    """
    usual = tempfile.gettempdir()
    if usual.isascii():
        return _folder_in(usual)
    for parent in (each for each in _other_places(usual) if each and each.isascii()):
        with suppress(OSError):
            return _folder_in(parent)
    raise refusal(_NO_PLAIN_FOLDER)


def _folder_in(parent: str) -> Path:
    """Make a private folder with a random name in `parent`, and return it. On Windows, first delete our stale ones."""
    if sys.platform == "win32":  # it cannot delete a font that is in use, so a run may have left some
        with suppress(OSError):
            for each in Path(parent).glob(_PREFIX + "*"):
                if time.time() - each.stat().st_mtime > _STALE:
                    shutil.rmtree(each, ignore_errors=True)
    folder = Path(parent, _PREFIX + os.urandom(8).hex())
    folder.mkdir(0o700)  # mkdtemp on Windows tries for ever in a folder that it may not write to
    return folder


def _other_places(usual: str) -> Iterator[str]:
    """Yield the folders to try when the path of the usual temporary folder is not ASCII. An entry may be ""."""
    if sys.platform == "win32":
        import ctypes

        short = ctypes.create_unicode_buffer(1024)
        ctypes.windll.kernel32.GetShortPathNameW(usual, short, len(short))
        yield from (short.value, *(os.environ.get(each, "") for each in ("PUBLIC", "PROGRAMDATA")))
        yield str(Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "Temp"))
    else:
        yield from ("/tmp", "/var/tmp")
