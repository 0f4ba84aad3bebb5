"""One of the engineer's own formulas, and the unit of its result."""

from collections.abc import Mapping

from calcreport.calcs.custom import words
from calcreport.calcs.custom.model import OwnStep
from calcreport.common.errors import InputError, located, refusal
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.typed_units import read_unit
from calcreport.maths.dimensions import Measure, exponent_names, measure
from calcreport.maths.expression import Node, names
from calcreport.maths.spelling import fold
from calcreport.maths.units import unit


def calculate_step(sheet: Sheet, step: OwnStep) -> None:
    taken_in = _taken_in(sheet, step)
    natural = None if taken_in else natural_unit(sheet, step.tree, measured(sheet, step.tree))
    with located(step.unit.place if step.unit else None):
        spelling = natural or "" if step.unit is None else read_unit(fold(step.unit), natural)
    title, source = step.title or Text("値", "Value"), Source(step.source or words.OWN_SOURCE)
    sheet.step(Formula(str(step.formula), title, source, spelling, why=step.note, taken_in=taken_in))


def _taken_in(sheet: Sheet, step: OwnStep) -> dict[str, str]:
    taken_in = {}
    for name, typed in step.taken_in.items():
        with located(typed.place):
            if fold(name) not in step.names:
                raise refusal(words.NOT_IN_FORMULA, name=name)
            taken_in[fold(name)] = read_unit(fold(typed), sheet[fold(name)].unit)
    if taken_in and step.unit is None:
        raise refusal(words.EMPIRICAL_NEEDS_UNIT)
    return taken_in


def measured(sheet: Sheet, tree: Node) -> Measure:
    """In `L**k` the dimension is only right for this `k`, which is therefore assumed."""
    units = {name: sheet[name].unit for name in names(tree)}
    numbers = {name: sheet[name].si for name in units}
    found = measure(tree, units, numbers)
    for name in dict.fromkeys(exponent_names(tree)):
        if not _has_dimension(found, tree, units, numbers | {name: numbers[name] + 1}):
            exponent = sheet[name]
            sheet.assume((exponent >= exponent.number) & (exponent <= exponent.number))
    return found


def _has_dimension(wanted: Measure, tree: Node, units: Mapping[str, str], numbers: Mapping[str, float]) -> bool:
    try:
        return measure(tree, units, numbers).dimension == wanted.dimension
    except InputError:
        return False


def natural_unit(sheet: Sheet, tree: Node, found: Measure) -> str:
    """That of an operand of the same kind, so that millimetres give millimetres."""
    alike = (spelling for name in names(tree) if unit(spelling := sheet[name].unit).dimension == found.dimension)
    return next((each for each in alike if each not in ("%", "degC") and not found.celsius), found.natural_unit)
