"""Figures plotted in the second process, so that this one never loads matplotlib."""

from collections.abc import Callable, Mapping
from concurrent.futures import Future
from importlib import import_module
from typing import TypeVar

from calcreport.common.text import Language
from calcreport.render.drawing import Drawing, Picture
from calcreport.render.worker import FIGURES
from calcreport.trace.blocks import Figure

T = TypeVar("T")
Figures = Mapping[str, Figure]


def prepare() -> None:
    import_module("calcreport.render.figures.plotting")


def plot_in_background(figures: Figures, language: Language) -> Future[dict[str, Drawing]]:
    return _unless_none(drawings_of, figures, language)


def pictures_in_background(figures: Figures, language: Language) -> Future[dict[str, Picture]]:
    return _unless_none(_pictures_of, figures, language)


def _unless_none(
    work: Callable[[Figures, Language], dict[str, T]], figures: Figures, language: Language
) -> Future[dict[str, T]]:
    if figures:
        return FIGURES.submit(work, dict(figures), language)
    nothing = Future[dict[str, T]]()
    nothing.set_result({})
    return nothing


def drawings_of(figures: Figures, language: Language) -> dict[str, Drawing]:
    from calcreport.render.figures.plotting import plot

    return {key: plot(figure, language) for key, figure in figures.items()}


def _pictures_of(figures: Figures, language: Language) -> dict[str, Picture]:
    from calcreport.render.figures.pictures import picture_of

    return {key: picture_of(each) for key, each in drawings_of(figures, language).items()}
