"""Plots figures in the worker process, so that the main process never loads matplotlib."""

from collections.abc import Mapping
from concurrent.futures import Future
from importlib import import_module

from calcreport.common.text import Language
from calcreport.render.drawing import Drawing, ImageFiles
from calcreport.render.worker import FIGURES, completed_future
from calcreport.trace.blocks import Figure

FiguresById = Mapping[str, Figure]


def prepare() -> None:
    """Load matplotlib. The worker calls this when it starts."""
    import_module("calcreport.render.figures.plotting")


def plot_in_background(figures: FiguresById, language: Language) -> Future[dict[str, Drawing]]:
    """Start to plot figures in the worker, and return a future for their drawings, by id."""
    return FIGURES.submit(plot_figures, dict(figures), language) if figures else completed_future({})


def images_in_background(figures: FiguresById, language: Language) -> Future[dict[str, ImageFiles]]:
    """Start to plot figures in the worker, and return a future for their SVG and PNG files, by id."""
    return FIGURES.submit(_images_of, dict(figures), language) if figures else completed_future({})


def plot_figures(figures: FiguresById, language: Language) -> dict[str, Drawing]:
    """Plot figures in this process, which loads matplotlib, and return their drawings by id."""
    from calcreport.render.figures.plotting import plot

    return {key: plot(figure, language) for key, figure in figures.items()}


def _images_of(figures: FiguresById, language: Language) -> dict[str, ImageFiles]:
    """Plot figures in this process, and return their SVG and PNG files by id."""
    from calcreport.render.figures.image_files import to_image_files

    return {key: to_image_files(each) for key, each in plot_figures(figures, language).items()}
