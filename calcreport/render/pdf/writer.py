"""The PDF, laid out by WeasyPrint."""

import contextlib
import io
import sys
import warnings
from collections.abc import Callable, Mapping
from typing import Any

from calcreport.common.errors import refusal
from calcreport.common.storage import using_temporary_files
from calcreport.common.text import Text
from calcreport.render.html.page import Page
from calcreport.render.pdf import continued
from calcreport.render.pdf.images import forbid_interpolation, printable
from calcreport.render.pdf.painter import paint

_INSTALL_PANGO = {
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (MSYS2), set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
    "darwin": "brew install pango",
}
_INSTALL_PANGO_ELSEWHERE = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"


def load_weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints advice of its own before it fails
            import weasyprint
    except OSError:
        message = Text(
            "PDF の作成に必要な Pango ライブラリがありません。次のコマンドで導入してください: {command}",
            "Pango, the library that lays out the PDF's text, is not installed. Install it with: {command}",
        )
        raise refusal(message, command=_INSTALL_PANGO.get(sys.platform, _INSTALL_PANGO_ELSEWHERE)) from None
    return weasyprint


def pango_version() -> str:
    number = load_weasyprint().text.ffi.pango.pango_version()
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"


def to_pdf(page: Page, finish: Callable[[Any], None] | None = None) -> bytes:
    """`finish` gets the pydyf PDF once its pages are whole."""
    weasyprint = load_weasyprint()
    fonts = {f"font:{name}": (name, content) for name, content in page.text_fonts().items()}
    markup = page.with_fonts((name, url) for url, (name, _) in fonts.items())
    fetcher = _fetcher(weasyprint, {url: content for url, (_, content) in fonts.items()})
    # The fonts are subsets already, so the bytes do not depend on the system's HarfBuzz-Subset.
    options = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb", "full_fonts": True}
    warnings.filterwarnings("ignore", "No fonts configured")  # we bring our own

    def finisher(pages: Any, pdf: Any) -> None:
        paint(pages, pdf, page.drawings, page.anchor_of)
        forbid_interpolation(pdf)
        if finish:
            finish(pdf)

    font_config = weasyprint.text.fonts.FontConfiguration()
    try:
        with using_temporary_files():
            laid_out = weasyprint.HTML(string=markup, url_fetcher=fetcher).render(
                font_config=font_config, stylesheets=[weasyprint.CSS(string=continued.STYLE)], **options
            )
        continued.clear_first_headings(laid_out)
        return bytes(laid_out.write_pdf(finisher=finisher, **options))
    finally:
        font_config.__del__()  # removes its temporary folder, which would wait for a garbage collection


def _fetcher(weasyprint: Any, fonts: Mapping[str, bytes]) -> Any:
    class OwnContentOnly(weasyprint.URLFetcher):  # type: ignore[misc]
        """Serves our fonts and data URIs. No file is opened and no host is asked."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return weasyprint.urls.URLFetcherResponse(url, fonts[url])
            with contextlib.closing(super().fetch(url, headers)) as response:
                return weasyprint.urls.URLFetcherResponse(url, printable(response.read()), response.headers)

    return OwnContentOnly(allowed_protocols=("data",))
