"""A trace, through the templates, to its page."""

from collections.abc import Mapping

from calcreport.common.glyphs import require_glyphs
from calcreport.document.compose import compose
from calcreport.render.figures.background import plot_in_background
from calcreport.render.figures.legend import words_in
from calcreport.render.html import templating
from calcreport.render.html.page import Page
from calcreport.render.html.project_variables import for_project
from calcreport.render.html.variables import variables_of
from calcreport.render.html.views import Views
from calcreport.trace.record import Trace


def report_page(trace: Trace, templates: Mapping[str, str], with_figures: bool = True) -> Page:
    """`templates` are the project's own. Without its figures, a page shows only that it can be printed."""
    report, views = compose(trace), Views(trace.language)
    variables = variables_of(report, views)
    require_glyphs("".join(words_in(figure, report.language) for figure in views.figures.values()))
    figures = plot_in_background(views.figures, report.language) if with_figures else None
    markup = templating.render(for_project(variables, report, trace) if templates else variables, templates)
    return Page(markup, views.equations, figures, dict(report.anchors).get, not templates)
