"""A step or a check as the template shows it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.document.numbering import Numbering, anchor_name
from calcreport.maths.expression import Name, Node, Number, names
from calcreport.maths.parsing import parse
from calcreport.maths.units import pretty
from calcreport.render.drawing import Drawing
from calcreport.render.html import inline
from calcreport.render.html.inline import Inline
from calcreport.render.html.widths import width_of
from calcreport.render.typesetter import boxes
from calcreport.render.typesetter.equations import display
from calcreport.trace.blocks import Verification, Working
from calcreport.trace.check_figures import outcome, ratio_figure, relation_sign, side_figures
from calcreport.trace.record import Trace
from calcreport.trace.substitution import substitute
from calcreport.trace.values import Check, Choice, Solution, Step, Value

View = dict[str, Any]

_SOURCE_SIZE = 8.0  # points, as templates/report.css has it
_WIDEST_SOURCE = 170.0
_SYMBOL_SIZE = 8.5 * 1.1


@dataclass
class StepViews:
    trace: Trace
    html: Inline
    numbering: Numbering
    drawings: dict[str, Drawing] = field(default_factory=dict)
    explained: set[tuple[str, Text]] = field(default_factory=set)  # the symbols met so far in a chapter

    def working(self, block: Working) -> View:
        value = self.trace.values[block.id]
        view = {
            "anchor": self.numbering.anchor_of(value.id),
            "source": self._source(value.source),
        }
        if isinstance(value.origin, Choice):
            outcome_ = Text("{title}：{word}", "{title}: {word}").format(title=value.title, word=value.wording)
            return view | {"kind": "choice", "lead": self.html(value.origin.reason), "outcome": self.html(outcome_)}
        box_id = f"equation-{len(self.drawings)}"
        self.drawings[box_id] = drawing = self._equation(value)
        is_repeat = (
            (value.symbol, block.why) in self.explained
            and not getattr(value.origin, "when", "")
            and not getattr(value.origin, "table", ())
        )
        self.explained |= {(value.symbol, value.title), (value.symbol, block.why)}
        return view | {
            "kind": "step",
            "lead": self.html(_lead(value, BLANK if is_repeat else block.why)),
            "box": {"id": box_id, "width": drawing.width, "height": drawing.height},
            "where": list(self._where(value)),
        }

    def _source(self, source: Source | None) -> View:
        label = self.html(source.label) if source else Markup()
        return {"label": label, "width": min(width_of(label, _SOURCE_SIZE) + 2, _WIDEST_SOURCE)}

    def _equation(self, value: Value) -> Drawing:
        sides: list[Node] = [Number(value.figure, value.unit)]
        if is_formula := isinstance(value.origin, Step):
            formula = parse(value.origin.expression)
            substitution = substitute(value, self.trace.values, self.trace.rounding == "stepwise")
            sides = [formula, *([substitution.tree] if names(formula) else []), *substitution.results]
            if isinstance(formula, Name | Number):  # the line before the result would only repeat it
                sides = sides[:-1] if isinstance(sides[-2], Number) and sides[-2].figure == value.figure else sides
        return display(value.symbol, sides, self.numbering.equations[value.id], self.html.beside(value), is_formula)

    def _where(self, value: Value) -> Iterator[View]:
        if not isinstance(value.origin, Step) or value.origin.table:
            return
        for name in names(parse(value.origin.expression)):
            operand = self.trace.values[value.origin.operands[name]]
            is_homeless = operand.id not in self.numbering.homes
            if not is_homeless and (name, operand.title) in self.explained:
                continue
            self.explained.add((name, operand.title))
            detail = Text.literal(pretty(operand.unit))
            if is_homeless:
                self.numbering.homes[operand.id] = None
                detail = Text("{value}、{origin}", "{value}; {origin}").format(
                    value=operand, origin=self.origin(operand)
                )
            yield {
                "anchor": self.numbering.anchor_of(operand.id) if is_homeless else None,
                **symbol_view(name, 30),
                "meaning": self.html(operand.title.of(detail) if detail else operand.title),
            }

    def origin(self, value: Value) -> Text:
        match value.origin:
            case Input(place):
                return Text("入力（{file} {line} 行）", "Input, {file} line {line}").format(
                    file=place.file.rpartition("/")[2], line=place.line
                )
            case Link(target=target):
                equation = self.numbering.equations.get(target)
                return (
                    Text("式{number} による", "From eq. {number}") if equation else Text("{id} の値", "From {id}")
                ).format(id=target, number=equation)
            case Default():
                return Text("既定値", "Default")
            case Constant(source) | Step(source=source) | Solution(source=source) | Choice(source=source):
                return source.label

    def verification(self, block: Verification) -> View:
        check = self.trace.checks[block.id]
        lead = Text("{title}の照査を行う。", "Check of {title}.").format(title=check.title.lowered()) + block.why
        if not check.left:
            lead = Text("{title}の照査：{reason}", "Check of {title}. {reason}").format(
                title=check.title.lowered(), reason=check.reason
            )
        view = self.check(check) | {"kind": "check", "lead": self.html(lead), "source": self._source(check.source)}
        if check.left:
            sides = self._sides(check)
            view["sides"] = [sides[check.left], sides[check.right]]
            view["sign"] = relation_sign(check)
        return view

    def check(self, check: Check) -> View:
        sides = self._sides(check)
        return {
            "anchor": anchor_name("c", check.id),
            "title": self.html(check.title),
            "subject": self.html(check.subject),
            "demand": sides.get(check.demand),
            "capacity": sides.get(check.capacity),
            "ratio": inline.plain(ratio_figure(check)),
            "outcome": self.html(outcome(check)),
            "state": {True: "ok", False: "ng", None: "open" if check.required else "waived"}[check.passed],
            "reason": self.html(check.reason),
            "governs": check.id in self.trace.governing,
        }

    def _sides(self, check: Check) -> dict[str, View]:
        sides = {}
        for value_id, figure in side_figures(check, self.trace.values).items():
            value = self.trace.values[value_id]
            sides[value_id] = {
                "symbol": inline.symbol(value.symbol),
                "figure": inline.plain(figure),
                "beside": inline.plain(self.html.beside(value)) or Markup(),
                "anchor": self.numbering.anchor_of(value_id),
            }
        return sides


def _lead(value: Value, why: Text) -> Text:
    is_users = value.title.ja == value.title.en
    title = value.title if is_users else Text(value.title.ja, f"The {value.title.lowered().en}")
    fields = {"title": title, "symbol": Text.symbol(value.symbol)}
    if isinstance(value.origin, Solution):
        return (
            Text("{title} {symbol} を求める。", "{title}, {symbol}, is found next.").format(**fields)
            + value.origin.method
        )
    lead = (
        Text("{title} {symbol} は次式により算定する。", "{title}, {symbol}, is found as follows.").format(**fields)
        + why
    )
    assert isinstance(value.origin, Step)
    if not value.origin.taken_in:
        return lead
    units = [
        Text("{name} は {unit} 単位", "{name} in {unit}").format(name=Text.symbol(name), unit=pretty(spelling))
        for name, spelling in (*value.origin.taken_in.items(), (value.symbol, value.unit))
        if spelling
    ]
    if not units:
        return lead
    return lead + Text("式中の {units}の数値とする。", "The formula takes {units}.").format(units=Text.listed(units))


def symbol_view(name: str, column: float) -> View:
    """`gap` pads the symbol out to a column of that width, far more cheaply than an inline block would."""
    return {"symbol": inline.symbol(name), "gap": max(4, round(column - boxes.symbol(name, _SYMBOL_SIZE).width, 1))}
