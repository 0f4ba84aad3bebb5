"""Turns a report's blocks into views: the dictionaries of markup and sizes that the templates print."""

from collections.abc import Iterable
from itertools import pairwise, zip_longest
from typing import Any

from markupsafe import Markup

from calcreport.common.text import Language
from calcreport.document import model
from calcreport.document.inline import Line
from calcreport.render.drawing import TEXT_WIDTH, Drawing
from calcreport.render.figures.legend import figure_height
from calcreport.render.fonts import FontName
from calcreport.render.html.tables import break_cell_text, fits, table_view
from calcreport.render.layout.markup import to_markup
from calcreport.render.layout.widths import keep_ending_together, line_width, width_of
from calcreport.render.typesetter import boxes
from calcreport.render.typesetter.equations import typeset_equation
from calcreport.trace.blocks import Figure

View = dict[str, Any]

# In points, as templates/report.css has them.
_TEXT_SIZE, _SOURCE_SIZE = 9.5, 8.0
_BESIDE_A_SOURCE = 12.0
_SURELY_ONE_LINE = 400.0  # with any indent and label
_WIDEST_SOURCE = 170.0
_DEFINITION_SIZE = 8.5
_SYMBOL_SIZE = 1.1 * _DEFINITION_SIZE
_SCRIPT_SIZE = 0.72 * _SYMBOL_SIZE
_HALF_A_DEFINITION = 196.0
_LISTED_SYMBOL, _HALF_A_LIST = 35.8, 187.6


class ViewBuilder:
    """Builds the view of each block.

    An equation or a figure becomes an empty box, and is kept in `equations` or `figures` under the id of that box.
    """

    def __init__(self, language: Language) -> None:
        self._language = language
        self.equations: dict[str, Drawing] = {}
        self.figures: dict[str, Figure] = {}

    def part(self, part: model.Part) -> View:
        """Return the view of a chapter or an appendix."""
        view = {"heading": self.block(part.heading), "blocks": self.blocks(part.blocks)}
        if isinstance(part, model.CalculationPart):
            view["id"] = part.id
            view |= {"judgement": self.blocks(part.judgement), "conclusion": self.blocks(part.conclusion)}
        return view

    def blocks(self, blocks: Iterable[model.Content]) -> list[View]:
        """Return the views of blocks that follow one another.

        A paragraph of one or two lines under a heading is kept with what follows it. A longer one may end a page, which
        could otherwise be left half empty.
        """
        views = [self.block(block) for block in blocks]
        for before, view in pairwise(views):
            if before["kind"] == "heading" and view.get("role") == "text":
                view["is_kept"] = width_of(view["text"], _TEXT_SIZE) <= 2 * TEXT_WIDTH
        return views

    def block(self, block: model.Content) -> View:
        """Return the view of one block. Its `kind` tells the templates which macro prints it.

        The block's equation or plotted figure, if it has one, is added to `equations` or `figures`.
        """
        match block:
            case model.NumberedHeading(level, number, text, anchor):
                return {"kind": "heading", "level": level, "anchor": anchor} | _as_markup(number=number, text=text)
            case model.Prose(text, role, label):
                return {"kind": "paragraph", "role": role, "text": _running_text(text), "label": to_markup(label)}
            case model.WorkedStep():
                return self._step(block)
            case model.DecidedStep() | model.CheckLine():
                kind = "check" if isinstance(block, model.CheckLine) else "choice"
                return {"kind": kind, "result": to_markup(block.result)} | _lead(block)
            case model.PrintedTable():
                return table_view(block) | _caption(block.caption)
            case model.PlottedFigure(plot, caption):
                box_id = f"figure-{len(self.figures)}"
                self.figures[box_id] = plot
                box = {"id": box_id, "width": TEXT_WIDTH, "height": figure_height(plot, self._language)}
                return {"kind": "figure", "box": box, "uri": ""} | _caption(caption)
            case model.Illustration(uri, caption):
                return {"kind": "figure", "uri": uri} | _caption(caption)
            case model.VerdictBox(state, label, outcome, text):
                shown = _as_markup(label=label, outcome=(outcome,) if outcome else (), text=text)
                return {"kind": "verdict", "state": state} | shown
            case model.SymbolList(definitions, brackets):
                halved = all(_symbol_width(each) < TEXT_WIDTH / 4 for each in definitions)
                rows = [_symbol_entry(each, brackets, halved) for each in definitions]
                lines = list(zip_longest(rows[::2], rows[1::2]) if halved else zip(rows))
                return {"kind": "symbols", "rows": rows, "lines": lines}

    def _step(self, step: model.WorkedStep) -> View:
        """Return the view of a calculated step. Typeset its equation, and add that to `equations`."""
        drawing, box_id = typeset_equation(step.equation), f"equation-{len(self.equations)}"
        self.equations[box_id] = drawing
        return {
            "kind": "step",
            "box": {"id": box_id, "width": drawing.width, "height": drawing.height},
            "definitions": [_definition(each, 30) for each in step.definitions],
            "halved": len(step.definitions) > 1 and all(map(_fits_half_a_line, step.definitions)),
            **_as_markup(opening=step.where, colon=step.colon),
            **_lead(step),
        }


def _as_markup(**lines: Line) -> View:
    """Return each line as inline HTML, under its keyword."""
    return {name: to_markup(line) for name, line in lines.items()}


def _running_text(text: Line) -> Markup:
    """Return a paragraph as HTML. If it may wrap, mark it so that no Japanese character is alone on the last line."""
    markup = to_markup(text)
    return Markup(keep_ending_together(markup)) if width_of(markup, _TEXT_SIZE) > _SURELY_ONE_LINE else markup


def _caption(caption: model.Caption | None) -> View:
    """Return a caption's label, title and "continued" line as HTML. For None, all three are empty."""
    caption = caption or model.Caption((), ())
    return _as_markup(label=caption.label, caption=caption.text, continued=caption.continued)


def _lead(block: model.SourcedBlock) -> View:
    """Return the view of a block's anchor, opening sentence and source. `is_clear` means that both fit on one line."""
    label, lead = to_markup(block.source), to_markup(block.lead)
    width = min(width_of(label, _SOURCE_SIZE) + 2, _WIDEST_SOURCE)
    is_clear = width < _WIDEST_SOURCE and width_of(lead, _TEXT_SIZE) + _BESIDE_A_SOURCE + width < TEXT_WIDTH
    source = {"label": label, "width": width, "is_clear": is_clear}
    return {"anchor": block.anchor, "lead": lead if is_clear else Markup(keep_ending_together(lead)), "source": source}


def _definition(definition: model.Definition, column: float) -> View:
    """Return a definition's view.

    Its `gap` pads the symbol to the width `column`, which is far quicker to lay out than an inline block.
    """
    gap = max(4, round(2 * (column - _symbol_width(definition))) / 2)
    shown = _as_markup(symbol=(definition.symbol,), meaning=definition.meaning, unit=definition.unit)
    return {"gap": gap, "anchor": definition.anchor, "hint": definition.hint} | shown


def _symbol_entry(definition: model.Definition, brackets: tuple[Line, Line], is_halved: bool) -> View:
    """Return the view of an entry in the list of symbols.

    A line may break after a slash, so a unit that has one is held together if the entry is long enough to wrap.
    """
    view = _definition(definition, _LISTED_SYMBOL)
    room = _HALF_A_LIST - max(0, _symbol_width(definition) + 4 - _LISTED_SYMBOL)
    unit = to_markup((*brackets[0], *definition.unit, *brackets[1])) if definition.unit else Markup()
    if "/" in view["unit"] and width_of(view["meaning"] + unit, _DEFINITION_SIZE) > room:
        unit = Markup('{}<span class="unit">{}</span>{}').format(
            *map(to_markup, (brackets[0], definition.unit, brackets[1]))
        )
    text = break_cell_text(view["meaning"] + unit, room / _DEFINITION_SIZE if is_halved else 0)
    return view | {"text": text, "fits": fits(text, room / _DEFINITION_SIZE)}


def _fits_half_a_line(definition: model.Definition) -> bool:
    """Return whether a symbol and its meaning are short enough for two definitions to stand side by side."""
    meaning = line_width(definition.meaning, _DEFINITION_SIZE)
    return max(_symbol_width(definition) + 4, 30) + 9 + meaning <= _HALF_A_DEFINITION


def _symbol_width(definition: model.Definition) -> float:
    """Return a symbol's width in running text, where a superscript follows the subscript and is not above it."""
    symbol = definition.symbol
    parts: list[tuple[str, float, FontName]] = [
        (symbol.prefix, _DEFINITION_SIZE, "mincho"),
        (symbol.base + symbol.mark, _SYMBOL_SIZE, "italic" if symbol.is_italic else "roman"),
        (symbol.subscript, _SCRIPT_SIZE, "italic" if symbol.has_italic_subscript else "roman"),
        (symbol.superscript, _SCRIPT_SIZE, "roman"),
    ]
    return sum(boxes.text(*each).width for each in parts if each[0])
