"""Makes the PDF of a page, with WeasyPrint."""

import contextlib
from collections.abc import Callable, Mapping
from typing import Any

from calcreport.common.storage import using_temporary_files
from calcreport.render.drawing import Drawing
from calcreport.render.html.page import Page
from calcreport.render.images import normalise_image
from calcreport.render.pdf import continued_tables
from calcreport.render.pdf.lean.pages import take_drawings
from calcreport.render.pdf.lean.parsing import parse_page
from calcreport.render.pdf.objects import compress_streams, end_streams_clearly, forbid_interpolation
from calcreport.render.pdf.painter import paint
from calcreport.render.pdf.pango import load_weasyprint, own_fonts, require_fonts_loaded, require_only_own_fonts
from calcreport.render.pdf.trailing_spaces import mark_trailing_spaces


def to_pdf(page: Page, finish: Callable[[Any], None] | None = None) -> bytes:
    """Lay out a page and return it as a PDF/A-3b file.

    Raise InputError if Pango or our fonts do not load. `finish` is called with pydyf's PDF once its pages are complete,
    so that it can attach files.
    """
    weasyprint = load_weasyprint()
    fonts = {f"font:{name}": (name, content) for name, content in page.text_fonts().items()}
    fetcher = _fetcher(weasyprint, {url: content for url, (_, content) in fonts.items()})
    markup = mark_trailing_spaces(page.with_fonts((name, url) for url, (name, _) in fonts.items()))
    if page.is_as_shipped:
        html, styles, cells = parse_page(weasyprint, markup, fetcher)
    else:
        html, styles, cells = weasyprint.HTML(string=markup, url_fetcher=fetcher), [], {}
    # The fonts are subsets already, so the bytes do not depend on the system's HarfBuzz-Subset.
    options = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb", "full_fonts": True}

    def finisher(document: Any, pdf: Any) -> None:
        paint(document, pdf, page.drawings, page.anchor_of, backgrounds)
        forbid_interpolation(pdf)
        if finish:
            finish(pdf)
        compress_streams(pdf)
        end_streams_clearly(pdf)

    styles.append(weasyprint.CSS(string=continued_tables.STYLE))
    with own_fonts() as font_config:
        with using_temporary_files():
            laid_out = html.render(font_config=font_config, stylesheets=styles, **options)
        require_fonts_loaded(font_config, [f"calcreport-{name}" for name, _ in fonts.values()])
        continued_tables.clear_first_headings(laid_out)
        pages = laid_out.pages
        backgrounds = take_drawings(pages, cells) if page.is_as_shipped else [Drawing(0, 0, ())] * len(pages)
        pdf = bytes(laid_out.write_pdf(finisher=finisher, **options))
        require_only_own_fonts(font_config, laid_out)
    return pdf


def _fetcher(weasyprint: Any, fonts: Mapping[str, bytes]) -> Any:
    """Return a URL fetcher for WeasyPrint that serves only `fonts`, by URL, and data URIs. It normalises images."""

    class OwnContentOnly(weasyprint.URLFetcher):  # type: ignore[misc]
        """Serves our fonts and data URIs. No file is opened and no host is asked."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return weasyprint.urls.URLFetcherResponse(url, fonts[url])
            with contextlib.closing(super().fetch(url, headers)) as response:
                return weasyprint.urls.URLFetcherResponse(url, normalise_image(response.read()), response.headers)

    return OwnContentOnly(allowed_protocols=("data",))
