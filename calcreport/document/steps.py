"""How a step is printed: what is found and why, its equation, and the symbols that are new in it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text
from calcreport.document import text
from calcreport.document.context import Context, place_of
from calcreport.document.model import DecidedStep, Definition, Equation, WorkedStep
from calcreport.document.notation import notation_of_grounds, notation_of_test
from calcreport.document.numbering import explained_operands, is_copy
from calcreport.maths.expression import Name, Negation, Node, Number, names
from calcreport.maths.lists import indexed, member
from calcreport.maths.parsing import parse, parse_equality
from calcreport.maths.symbols import split_symbol
from calcreport.maths.units import pretty
from calcreport.trace.blocks import Working
from calcreport.trace.comparisons import comparisons_made
from calcreport.trace.substitution import substitute
from calcreport.trace.values import Choice, Solution, Step, Value


class StepComposer:
    """Composes the steps of one chapter in order, and explains each symbol or reason only where it first appears."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._explained: set[tuple[str, Text]] = set()

    def compose(self, block: Working) -> WorkedStep | DecidedStep:
        """Compose one step, and remember which symbols and reasons it has explained."""
        say, value = self._context.say, self._context.trace.values[block.id]
        anchor = self._context.numbering.anchor_of(value.id)
        source = say(value.source.label) if value.source else ()
        if isinstance(value.origin, Choice):
            result = say(text.CHOSEN, title=value.title, word=value.wording)
            return DecidedStep(say(value.origin.reason), source, anchor, result)
        is_particular = isinstance(value.origin, Step) and (value.origin.when or value.origin.table)
        why = BLANK if (value.symbol, block.why) in self._explained and not is_particular else block.why
        self._explained |= {(value.symbol, value.title), (value.symbol, block.why)}
        lead, equation, definitions = say(_lead(value, why)), self._equation(value), self._definitions(block, value)
        return WorkedStep(lead, source, anchor, equation, tuple(definitions), say(text.WHERE), say(text.COLON))

    def _equation(self, value: Value) -> Equation:
        """Return a value's equation: its formula, substitution and result, without a side that adds nothing.

        A value that no formula gave has only its result, and any equation that was solved to find it.
        """
        trace, step = self._context.trace, value.origin
        number, beside = self._context.numbering.equations.get(value.id, ""), self._context.say.in_tonnes_force(value)
        equation = Equation(value.symbol, (Number(value.figure, value.unit),), number, beside, False, trace.language)
        if isinstance(step, Solution) and step.equation:
            return replace(equation, root_of=notation_of_test(parse_equality(step.equation), trace.language))
        if not isinstance(step, Step):
            return equation
        formula = indexed(parse(step.expression), step.lists)
        substitution = substitute(value, trace.values, trace.rounding == "stepwise")
        grounds = tuple(notation_of_grounds(each, trace.language) for each in comparisons_made(value, trace.values))
        sides = [formula, *([substitution.tree] if substitution.tree != formula else []), *substitution.results]
        if isinstance(formula, Name | Number) and isinstance(sides[-2], Number) and sides[-2].figure == value.figure:
            sides.pop()  # the result would only repeat the line before it
        elif names(formula) and _is_single_number(substitution.tree, value):
            sides = [formula, sides[-1]]
        return replace(equation, sides=tuple(sides), is_formula=True, grounds=grounds)

    def _definitions(self, block: Working, value: Value) -> Iterator[Definition]:
        """Yield the meaning of each symbol in a step that the chapter has not yet explained, and mark it explained.

        An operand whose home is this step is always listed, with its value and basis.
        """
        context, introduced = self._context, set()
        for name, operand_id in _with_titled_members(value, context.trace.values):
            operand = context.trace.values[operand_id]
            anchor = "" if operand_id in introduced else context.numbering.anchor_in(block, operand_id)
            if anchor:
                introduced.add(operand_id)
                detail, basis = Text.literal(str(operand)), context.basis(operand)
                if basis != DEFINITION.label:  # that label does not say where a number is from
                    detail = text.VALUE_AND_ORIGIN.format(value=detail, origin=basis)
            elif (name, operand.title) in self._explained:
                continue
            else:
                detail = Text.literal(pretty(operand.unit))
            self._explained.add((name, operand.title))
            meaning = operand.title.of(detail) if detail else operand.title
            yield Definition(split_symbol(name), context.say(meaning), anchor=anchor, hint=place_of(operand))


def _with_titled_members(value: Value, values: Mapping[str, Value]) -> Iterator[tuple[str, str]]:
    """Yield each symbol that a step explains, with the id of its value.

    A list is explained once, as W_i, unless its members have titles of their own.
    """
    titled = {}
    if isinstance(step := value.origin, Step):
        for name, count in step.lists.items():
            symbols = (member(name, number) for number in range(1, count + 1))
            members = {each: step.operands[each] for each in symbols if each in step.operands}
            if len({values[key].title for key in members.values()}) > 1:
                titled[member(name, "i")] = members
    for name, key in explained_operands(value).items():
        yield from titled.get(name, {name: key}).items()


def _is_single_number(substituted: Node, value: Value) -> bool:
    """Return whether the substituted formula is just one number in the result's unit, and so adds nothing."""
    figure = substituted.operand if isinstance(substituted, Negation) and is_copy(value) else substituted
    return isinstance(figure, Number) and figure.unit == value.unit


def _lead(value: Value, why: Text) -> Text:
    """Return the sentences that introduce a step, with `why` and any units that an empirical formula takes.

    For a numerical solution, they give its method instead.
    """
    fields = {"title": value.title, "symbol": Text.symbol(value.symbol)}
    if isinstance(value.origin, Solution):
        return text.SOLVED.format(**fields) + value.origin.method
    assert isinstance(value.origin, Step)
    lead = (text.COPIED if is_copy(value) else text.CALCULATED).format(**fields) + why
    taken_in = (*value.origin.taken_in.items(), (value.symbol, value.unit)) if value.origin.taken_in else ()
    units = [text.IN_UNIT.format(symbol=Text.symbol(name), unit=pretty(unit)) for name, unit in taken_in if unit]
    return lead + text.TAKEN_IN.format(units=Text.listed(units)) if units else lead
