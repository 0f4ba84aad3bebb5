"""The PDF, laid out by WeasyPrint."""

import contextlib
from collections.abc import Callable, Mapping
from typing import Any

from calcreport.common.storage import using_temporary_files
from calcreport.render.drawing import Drawing
from calcreport.render.html.page import Page
from calcreport.render.images import forbid_interpolation, printable
from calcreport.render.pdf import continued_tables as continued
from calcreport.render.pdf.lean import parsing as lean
from calcreport.render.pdf.lean.pages import take_drawings
from calcreport.render.pdf.objects import compress_streams, end_streams_clearly
from calcreport.render.pdf.painter import paint
from calcreport.render.pdf.pango import load_weasyprint, own_fonts, require_loaded, require_only
from calcreport.render.pdf.trailing_spaces import with_spaces_closed


def to_pdf(page: Page, finish: Callable[[Any], None] | None = None) -> bytes:
    """`finish` gets the pydyf PDF once its pages are whole."""
    weasyprint = load_weasyprint()
    fonts = {f"font:{name}": (name, content) for name, content in page.text_fonts().items()}
    fetcher = _fetcher(weasyprint, {url: content for url, (_, content) in fonts.items()})
    markup = with_spaces_closed(page.with_fonts((name, url) for url, (name, _) in fonts.items()))
    if page.is_as_shipped:
        html, styles, cells = lean.prepared(weasyprint, markup, fetcher)
    else:
        html, styles, cells = weasyprint.HTML(string=markup, url_fetcher=fetcher), [], {}
    # The fonts are subsets already, so the bytes do not depend on the system's HarfBuzz-Subset.
    options = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb", "full_fonts": True}

    def finisher(pages: Any, pdf: Any) -> None:
        paint(pages, pdf, page.drawings, page.anchor_of, grounds)
        forbid_interpolation(pdf)
        if finish:
            finish(pdf)
        compress_streams(pdf)
        end_streams_clearly(pdf)

    with own_fonts() as font_config:
        with using_temporary_files():
            laid_out = html.render(
                font_config=font_config, stylesheets=[*styles, weasyprint.CSS(string=continued.STYLE)], **options
            )
        require_loaded(font_config, [f"calcreport-{name}" for name, _ in fonts.values()])
        continued.clear_first_headings(laid_out)
        grounds = (
            take_drawings(laid_out.pages, cells) if page.is_as_shipped else [Drawing(0, 0, ())] * len(laid_out.pages)
        )
        pdf = bytes(laid_out.write_pdf(finisher=finisher, **options))
        require_only(font_config, laid_out)
    return pdf


def _fetcher(weasyprint: Any, fonts: Mapping[str, bytes]) -> Any:
    class OwnContentOnly(weasyprint.URLFetcher):  # type: ignore[misc]
        """Serves our fonts and data URIs. No file is opened and no host is asked."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return weasyprint.urls.URLFetcherResponse(url, fonts[url])
            with contextlib.closing(super().fetch(url, headers)) as response:
                return weasyprint.urls.URLFetcherResponse(url, printable(response.read()), response.headers)

    return OwnContentOnly(allowed_protocols=("data",))
