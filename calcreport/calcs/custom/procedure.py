"""The engineer's own inputs, steps and checks."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from calcreport.calcs.custom.model import Custom, OwnCheck, OwnStep, TitledInput
from calcreport.common.errors import Place, Problems, located, refusal, suggestion
from calcreport.common.origins import Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.typed_units import read_unit
from calcreport.maths.dimensions import Measure, measure, require_comparable
from calcreport.maths.expression import Name, Node, Number, names, to_text
from calcreport.maths.numbers import read
from calcreport.maths.ordering import CircularError, in_dependency_order
from calcreport.maths.parsing import checked_name, parse_comparison, parse_equation
from calcreport.maths.spelling import fold
from calcreport.maths.units import unit
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

_OWN = Text("設計者の設定", "Designer's formula")


def calculate_custom(sheet: Sheet, custom: Custom) -> None:
    problems = Problems()
    inputs, steps = _symbols(custom, problems)
    for step in custom.steps:
        _require_known(names(parse_equation(step.formula)[1]), {*inputs, *steps}, step.formula.place, problems)
    for check in custom.checks:
        condition = parse_comparison(check.condition)
        _require_known(
            names(condition.left) + names(condition.right), {*inputs, *steps}, check.condition.place, problems
        )
    if not (inputs or steps or problems.found):
        problems.add(Text("inputs も steps もありません。", "There are no inputs and no steps."), custom.place)
    problems.raise_any()

    sheet.heading(Text("計算条件", "Conditions"))
    custom.annotate(sheet)
    if inputs:
        sheet.conditions(Text("入力値", "Inputs"), (_titled(sheet, symbol, each) for symbol, each in inputs.items()))
    if steps:
        sheet.heading(Text("計算", "Calculation"))
    for symbol in _in_order(steps):
        tree = parse_equation(steps[symbol].formula)[1]
        if all(map(sheet.get, names(tree))):  # otherwise an earlier step has been refused
            with problems.gathered(steps[symbol].formula.place):
                sheet.step(_formula(sheet, steps[symbol], tree))
    if custom.checks:
        sheet.heading(Text("照査", "Checks"))
    for check in custom.checks:
        with problems.gathered(check.condition.place):
            _check(sheet, check)
    problems.raise_any()
    if steps and not custom.checks:
        last = sheet[list(steps)[-1]]
        sheet.in_conclusion().say(
            Text("{title}は {value} である。", "{title}: {value}."), title=last.title, value=last.equation
        )


def _symbols(custom: Custom, problems: Problems) -> tuple[dict[str, Given | TitledInput], dict[str, OwnStep]]:
    twice = Text("記号「{symbol}」が二度定義されています。", "The symbol “{symbol}” is defined twice.")
    inputs: dict[str, Given | TitledInput] = {}
    for name, each in custom.inputs.items():
        origin = (each.value if isinstance(each, TitledInput) else each).origin
        with problems.gathered(origin.place if isinstance(origin, Input | Link) else None):
            if inputs.setdefault(checked_name(name), each) is not each:
                raise refusal(twice, symbol=name)
    steps: dict[str, OwnStep] = {}
    for step in custom.steps:
        symbol = parse_equation(step.formula)[0]
        if symbol in inputs or steps.setdefault(symbol, step) is not step:
            problems.add(twice, step.formula.place, symbol=symbol)
    return inputs, steps


def _require_known(used: Iterable[str], known: Collection[str], place: Place, problems: Problems) -> None:
    for name in used:
        if name not in known:
            message = Text(
                "記号「{name}」は inputs にも steps にもありません。{hint}",
                "“{name}” is neither an input nor a step. {hint}",
            )
            problems.add(message, place, name=name, hint=suggestion(name, sorted(known)))


def _in_order(steps: Mapping[str, OwnStep]) -> list[str]:
    try:
        return in_dependency_order({symbol: names(parse_equation(step.formula)[1]) for symbol, step in steps.items()})
    except CircularError as error:
        raise refusal(error.message, steps[error.cycle[0]].formula.place) from None


def _titled(sheet: Sheet, symbol: str, entry: Given | TitledInput) -> Given:
    given, title = (entry.value, entry.title) if isinstance(entry, TitledInput) else (entry, None)
    if not title and isinstance(given.origin, Link) and (target := sheet.ledger.values.get(given.origin.target)):
        title = target.title
    return given.named(symbol, title)


def _measured(sheet: Sheet, tree: Node) -> Measure:
    operands = {name: sheet[name] for name in names(tree)}
    return measure(
        tree, {name: each.unit for name, each in operands.items()}, {name: each.si for name, each in operands.items()}
    )


def _natural_unit(sheet: Sheet, tree: Node, found: Measure) -> str:
    """That of an operand of the same kind, so that millimetres give millimetres."""
    alike = (spelling for name in names(tree) if unit(spelling := sheet[name].unit).dimension == found.dimension)
    return next((each for each in alike if each not in ("%", "degC") and not found.celsius), found.natural_unit)


def _formula(sheet: Sheet, step: OwnStep, tree: Node) -> Formula:
    taken_in = {}
    for name, typed in step.taken_in.items():
        with located(typed.place):
            if fold(name) not in names(tree):
                raise refusal(Text("「{name}」はこの式にありません。", "“{name}” is not in this formula."), name=name)
            taken_in[fold(name)] = read_unit(fold(typed), sheet[fold(name)].unit)
    if taken_in and step.unit is None:
        raise refusal(
            Text("経験式には結果の単位（unit）が必要です。", "An empirical formula needs the unit of its result.")
        )
    natural = None if taken_in else _natural_unit(sheet, tree, _measured(sheet, tree))
    with located(step.unit.place if step.unit else None):
        spelling = natural or "" if step.unit is None else read_unit(fold(step.unit), natural)
    title = step.title or Text("値", "Value")
    return Formula(str(step.formula), title, Source(step.source or _OWN), spelling, why=step.note, taken_in=taken_in)


def _check(sheet: Sheet, check: OwnCheck) -> None:
    condition = parse_comparison(check.condition)
    trees = condition.left, condition.right
    if not all(sheet.get(name) for tree in trees for name in names(tree)):
        return
    if not any(map(names, trees)):
        raise refusal(Text("照査式に記号がありません。", "The condition compares no symbol."))
    left, right = (_measured(sheet, tree) for tree in trees)
    common = replace(left, dimension=require_comparable(str(check.condition), left, right))
    spelling = _natural_unit(sheet, next(tree for tree in trees if names(tree)), common)
    source = Source(check.source or _OWN)
    roles = [
        Variable("S_d", Text("照査する値", "Demand"), spelling, "demand"),
        Variable("R_d", Text("限界値", "Capacity"), spelling, "capacity"),
    ]
    if ">" in condition.relation:
        roles.reverse()
    sides = [_side(sheet.part(check.id), tree, role, source, check) for tree, role in zip(trees, roles, strict=True)]
    sheet.check(str(check.id), check.title or Text.literal(check.id), sides[0], condition.relation, sides[1], source)


def _side(sheet: Sheet, tree: Node, variable: Variable, source: Source, check: OwnCheck) -> Value:
    if isinstance(tree, Name):
        return sheet[tree.name]
    if isinstance(tree, Number):
        limit = replace(variable, symbol="")
        spelling = tree.unit or ("" if read(tree.figure) else variable.unit or "")
        return sheet.given(
            Given(limit, read(tree.figure), spelling, tree.figure, Input(check.condition.place, tree.figure))
        )
    assert sheet.parent
    operands = {name: sheet.parent[name] for name in names(tree)}
    return sheet.step(
        Formula(f"{variable.symbol} = {to_text(tree)}", variable.title, source, variable.unit or ""),
        key=variable.key,
        bound=operands,
    )
