"""Figures plotted in the second process, so that this one never loads matplotlib."""

from collections.abc import Mapping
from concurrent.futures import Future
from importlib import import_module

from calcreport.common.text import Language
from calcreport.render.drawing import Drawing, ImageFiles
from calcreport.render.worker import FIGURES, finished
from calcreport.trace.blocks import Figure

FiguresById = Mapping[str, Figure]


def prepare() -> None:
    import_module("calcreport.render.figures.plotting")


def plot_in_background(figures: FiguresById, language: Language) -> Future[dict[str, Drawing]]:
    return FIGURES.submit(drawings_of, dict(figures), language) if figures else finished({})


def pictures_in_background(figures: FiguresById, language: Language) -> Future[dict[str, ImageFiles]]:
    return FIGURES.submit(_pictures_of, dict(figures), language) if figures else finished({})


def drawings_of(figures: FiguresById, language: Language) -> dict[str, Drawing]:
    from calcreport.render.figures.plotting import plot

    return {key: plot(figure, language) for key, figure in figures.items()}


def _pictures_of(figures: FiguresById, language: Language) -> dict[str, ImageFiles]:
    from calcreport.render.figures.image_files import picture_of

    return {key: picture_of(each) for key, each in drawings_of(figures, language).items()}
