"""Equations and figures for the screen, drawn as the report draws them."""

import base64
import threading
from collections import OrderedDict
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from calcreport.common.errors import InputError
from calcreport.common.text import Language
from calcreport.document.context import Context
from calcreport.document.model import Equation, WorkedStep
from calcreport.document.notation import notation_of_test
from calcreport.document.steps import StepComposer
from calcreport.maths.parsing import parse_equation, parse_test
from calcreport.render.drawing import Drawing, Glyphs, Rule
from calcreport.render.figures.background import plot_in_background
from calcreport.render.outlines import outlined
from calcreport.render.svg import to_svg_file
from calcreport.render.typesetter.equations import typeset_equation, typeset_line
from calcreport.trace.blocks import Figure, Working
from calcreport.trace.provenance import digest
from calcreport.trace.values import Solution, Step

_MOST_KEPT = 300


class Figures:
    """The figures that the browser may fetch. Each is known by a digest of its content, so none can be out of date."""

    def __init__(self) -> None:
        self._offered: OrderedDict[str, tuple[Figure, Language]] = OrderedDict()
        self._lock = threading.Lock()  # each project has its own thread

    def offer(self, figure: Figure, language: Language) -> str:
        """Remember a figure without drawing it, and return the key under which it can be fetched.

        If too many are kept, the one that was offered longest ago is forgotten.
        """
        key = digest(repr((figure, language)).encode())[:32]
        with self._lock:
            self._offered[key] = figure, language
            self._offered.move_to_end(key)
            if len(self._offered) > _MOST_KEPT:
                self._offered.popitem(last=False)
        return key

    def svg(self, key: str) -> bytes | None:
        """Draw the figure with this key as SVG. Return None if the key is unknown or has been forgotten."""
        if not (offered := self._offered.get(key)):
            return None
        figure, language = offered
        return to_svg_file(outlined(plot_in_background({key: figure}, language).result()[key]))


@dataclass(frozen=True)
class TypesetImage:
    """An equation as an SVG data URI, with its characters as alternative text."""

    uri: str
    text: str


@lru_cache(maxsize=256)
def _typeset(drawing: Drawing) -> TypesetImage:
    """Turn an equation's drawing into an SVG image, without its hyperlinks or the empty space at its right."""
    items = tuple(each for each in drawing.items if isinstance(each, Glyphs | Rule))
    right = max(each.x + (each.width if isinstance(each, Rule) else len(each.text) * each.size) for each in items)
    svg = to_svg_file(outlined(Drawing(min(drawing.width, right), drawing.height, items)))
    text = " ".join(each.text for each in items if isinstance(each, Glyphs))
    return TypesetImage("data:image/svg+xml;base64," + base64.b64encode(svg).decode(), text)


def typeset_step(context: Context, value_id: str) -> TypesetImage | None:
    """Typeset a value's formula, substitution and result. Return None if it has none, or it cannot be typeset."""
    value = context.trace.values.get(value_id)
    if value and isinstance(value.origin, Step | Solution):
        step = StepComposer(context).compose(Working(value_id))
        if isinstance(step, WorkedStep):
            with suppress(InputError):  # a character that the fonts lack
                return _typeset(typeset_equation(replace(step.equation, number="")))
    return None


def typeset_input(context: Context, calculation: str, typed: str, is_step: bool) -> TypesetImage | None:
    """Typeset a typed formula, with its result if there is one, or a typed condition.

    Return None if it is not valid.
    """
    language = context.say.language
    with suppress(InputError):
        if is_step:
            symbol, tree = parse_equation(typed)
            found = typeset_step(context, f"{calculation}.{symbol}")
            return found or _typeset(typeset_equation(Equation(symbol, (tree,), language=language)))
        return _typeset(typeset_line(notation_of_test(parse_test(typed), language)))
    return None
