"""The manual's PDF. A project's own templates have no say in it."""

from concurrent.futures import Future

from calcreport.common.glyphs import require_glyphs
from calcreport.common.text import Language
from calcreport.document.manual import compose_manual
from calcreport.render.figures.background import FiguresById, drawings_of
from calcreport.render.figures.legend import words_in
from calcreport.render.html import templating
from calcreport.render.html.page import Page
from calcreport.render.html.variables import manual_variables
from calcreport.render.html.views import Views
from calcreport.render.pdf.writer import to_pdf
from calcreport.render.worker import FIGURES
from calcreport.trace.record import Trace


def manual_in_background(trace: Trace) -> Future[bytes] | None:
    if not trace.has_manual:
        return None
    manual, views = compose_manual(trace), Views(trace.language)
    page = Page(templating.render_shipped("manual.html", manual_variables(manual, views)))
    require_glyphs("".join(words_in(figure, manual.language) for figure in views.figures.values()))
    return FIGURES.submit(_laid_out, page.markup, views.figures, manual.language)


def _laid_out(markup: str, figures: FiguresById, language: Language) -> bytes:
    return to_pdf(Page(markup, drawings_of(figures, language)))
