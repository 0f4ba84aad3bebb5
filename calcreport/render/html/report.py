"""Renders a trace through the templates, as the page of its report."""

from collections.abc import Mapping

from calcreport.document.compose import compose
from calcreport.render.figures.background import plot_in_background
from calcreport.render.figures.legend import require_figure_glyphs
from calcreport.render.html import templating
from calcreport.render.html.page import Page
from calcreport.render.html.project_variables import project_variables
from calcreport.render.html.variables import report_variables
from calcreport.render.html.views import ViewBuilder
from calcreport.trace.record import Trace


def report_page(trace: Trace, templates: Mapping[str, str], with_figures: bool = True) -> Page:
    """Render a trace's report, and start to plot its figures in the background.

    `templates` are the project's own, by file name. Pass `with_figures=False` only to find out whether the report can
    be printed. Raises InputError if a template fails, and MissingGlyphError if a character is not in the fonts.
    """
    report, views = compose(trace), ViewBuilder(trace.language)
    variables = report_variables(report, views)
    require_figure_glyphs(views.figures.values(), report.language)
    figures = plot_in_background(views.figures, report.language) if with_figures else None
    markup = templating.render(project_variables(variables, report, trace) if templates else variables, templates)
    return Page(markup, views.equations, figures, dict(report.anchors).get, not templates)
