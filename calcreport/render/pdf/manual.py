"""The manual's PDF. A project's own templates do not apply to it."""

from concurrent.futures import Future

from calcreport.common.text import Language
from calcreport.document.manual import compose_manual
from calcreport.render.figures.background import FiguresById, plot_figures
from calcreport.render.figures.legend import require_figure_glyphs
from calcreport.render.html import templating
from calcreport.render.html.page import Page
from calcreport.render.html.variables import manual_variables
from calcreport.render.html.views import ViewBuilder
from calcreport.render.pdf.writer import to_pdf
from calcreport.render.worker import FIGURES
from calcreport.trace.record import Trace


def manual_in_background(trace: Trace) -> Future[bytes] | None:
    """Start to lay out the manual in the worker. Return a future for its PDF, or None if there is no manual."""
    if not trace.has_manual:
        return None
    manual, views = compose_manual(trace), ViewBuilder(trace.language)
    page = Page(templating.render_shipped("manual.html", manual_variables(manual, views)))
    require_figure_glyphs(views.figures.values(), manual.language)
    return FIGURES.submit(_manual_pdf, page.markup, views.figures, manual.language)


def _manual_pdf(markup: str, figures: FiguresById, language: Language) -> bytes:
    """Plot the manual's figures in this process, and return its PDF."""
    return to_pdf(Page(markup, plot_figures(figures, language)))
