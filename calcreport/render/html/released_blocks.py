"""Gives a chapter's blocks the shape that they had in release 0.1, for a project's template that looks inside them.

Each keeps under `shown` the views that the shipped template prints in its place.
"""

from collections.abc import Iterable, Iterator, Mapping

from markupsafe import Markup

from calcreport.document import model
from calcreport.document.inline import GAP, Outcome, characters_of
from calcreport.document.text import CONDITION_COLUMNS
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.html.views import View
from calcreport.render.layout.markup import to_markup

_CAPTIONED = (model.PrintedTable, model.PlottedFigure, model.Illustration)


def as_released(blocks: Iterable[model.Content], views: Iterable[View], checks: Mapping[str, View]) -> list[View]:
    """Return the views of these blocks in the shape of release 0.1.

    `checks` has the view of each check, by its anchor. The sentence that leads to a table or a figure becomes a part of
    it, as it was in that release.
    """
    released: list[View] = []
    for block, view in zip(blocks, views, strict=True):
        own = _reshaped(block, view, checks) | {"shown": [view]}
        if isinstance(block, _CAPTIONED):
            lead = released.pop()["shown"] if released and released[-1].get("role") == "lead" else []
            own |= {"lead": lead[0]["text"] if lead else "", "shown": [*lead, view]}
        released.append(own)
    return released


def _reshaped(block: model.Content, view: View, checks: Mapping[str, View]) -> View:
    """Return a block's view with the keys that release 0.1 gave it. `checks` has each check's view by its anchor."""
    match block:
        case model.Prose(text, role, label) if label and role != "warning":
            return view | {"label": "", "text": to_markup((*label, GAP, *text))}
        case model.WorkedStep():
            return view | {"where": view["definitions"]}
        case model.DecidedStep():
            return view | {"outcome": view["result"]}
        case model.CheckLine():
            return checks[block.anchor] | view
        case model.PrintedTable():
            table = {key: view[key] for key in ("kind", "label", "caption", "columns", "whole", "dense")}
            if block.purpose == "conditions":
                return table | {"kind": "conditions", "rows": list(_conditions(block))}
            count = len(block.columns)
            rows = [list(map(_cell, row.cells)) for row in block.rows]
            return table | {"widths": view["widths"] or [TEXT_WIDTH / count] * count, "rows": rows}
    return view


def _conditions(table: model.PrintedTable) -> Iterator[View]:
    """Yield a table of conditions with one value in a row, so that cases side by side get a row each."""
    has_cases = len(table.columns) > len(CONDITION_COLUMNS)
    for row in table.rows:
        title, symbol, *values, origin = row.cells
        unit = to_markup(values.pop(0).content) if has_cases else ""
        name = to_markup(title.content) + (Markup(" ({})").format(unit) if unit else "")
        for case, value in zip(table.columns[-1 - len(values) :], values, strict=False):
            yield {
                "anchor": value.anchor,
                "title": to_markup((*case, GAP)) + name if has_cases else name,
                "symbol": to_markup(symbol.content),
                "value": to_markup(value.content),
                "origin": to_markup(origin.content),
                "link": None,  # it is within `origin`
            }


def _cell(cell: model.TableCell) -> View:
    """Return the view of a table's cell in the shape of release 0.1, as a check, a number or words."""
    *figures, last = cell.content or (GAP,)
    if isinstance(last, Outcome):
        ratio = characters_of(tuple(figures)).strip()
        return {"kind": "check", "home": cell.anchor, "ratio": ratio, "outcome": last.text, "state": last.state}
    kind = "number" if cell.role == "number" else "words"
    return {"kind": kind, "text": to_markup(cell.content), "anchor": cell.anchor, "beside": "", "link": None}
