"""The deepest expressions that can be typed, in every format. Work is counted, not timed."""

import subprocess
import sys

import pytest

from calcreport.document.compose import compose
from calcreport.document.model import WorkedStep
from calcreport.document.notation import notation_of
from calcreport.document.recursion import deep_recursion
from calcreport.maths.parsing import MAX_DEPTH, parse
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.typesetter.equations import typeset_equation
from calcreport.render.typesetter.lines import Typesetter
from calcreport.render.word.equations import equation_table
from calcreport.render.workbook.writer import to_workbook
from tests.support import HEADER, ROOT, run

SHAPES = [
    *("if(a>1,{},2)", "if(a<1,2,{})", "if({}>0,b,2)", "if(a>1,{},2)/b", "sqrt(if(a>1,{},2))", "c^if(a>1,{},2)"),
    *("1+a/({})", "({})/b", "sqrt(a+{})", "max(a,{})", "({})^c", "c^({})", "ceil({})", "round(c*{},1)"),
]


def nested(shape, depth):
    formula = "c"
    for _ in range(depth):
        formula = shape.format(formula)
    return run(f'{HEADER}[custom.c]\ninputs = {{ a = 30, b = 3, c = 1 }}\nsteps = [{{ formula = "y = {formula}" }}]')


def equation_of(trace):
    return next(each.equation for each in compose(trace).body if isinstance(each, WorkedStep))


@pytest.fixture
def layouts(monkeypatch):
    """Has an entry for each element that is laid out, and stops a run that has got out of hand."""
    counted, pieces_of = [], Typesetter.pieces_of

    def counting(self, element):
        counted.append(None)
        assert len(counted) < 100_000
        return pieces_of(self, element)

    monkeypatch.setattr(Typesetter, "pieces_of", counting)
    return counted


@pytest.mark.parametrize("shape", SHAPES)
def test_the_work_grows_no_faster_than_the_square_of_the_depth(shape, layouts):
    def work(depth):
        equation = equation_of(nested(shape, depth))
        layouts.clear()
        equation_table(equation)
        in_word = len(layouts)
        Typesetter(10, 400).lines(equation.notations[0])
        return in_word, len(layouts) - in_word

    assert all(deep <= 4 * shallow for shallow, deep in zip(work(8), work(16), strict=True))


@pytest.mark.parametrize("shape", ["if(a>1,{},2)", "max(a,{})"])
def test_the_deepest_that_can_be_typed_is_set_in_every_format(shape, layouts):
    trace, limit = nested(shape, MAX_DEPTH - 1), sys.getrecursionlimit()
    assert typeset_equation(equation_of(trace)).height < 610
    assert len(equation_table(equation_of(trace)).xpath(".//m:t")) > MAX_DEPTH
    assert len(to_workbook(trace)) < 50_000
    assert sys.getrecursionlimit() == limit


def test_importing_the_renderers_leaves_the_recursion_limit_alone():
    program = "import sys; limit = sys.getrecursionlimit(); import calcreport.render.word.writer; "
    subprocess.run([sys.executable, "-c", program + "assert sys.getrecursionlimit() == limit"], cwd=ROOT, check=True)


def test_the_recursion_limit_is_put_back_when_the_last_of_two_overlapping_uses_ends():
    limit, first, second = sys.getrecursionlimit(), deep_recursion(), deep_recursion()
    first.__enter__()
    second.__enter__()
    raised = sys.getrecursionlimit()
    first.__exit__(None, None, None)  # as on two threads, the first to begin is the first to end
    between = sys.getrecursionlimit()
    second.__exit__(None, None, None)
    assert between == raised > limit == sys.getrecursionlimit()


def test_a_chain_in_the_first_branch_is_written_as_one_list_of_cases():
    deep = "if(a > 3, if(a >= 2 and b = 1, if(a < 1, 10, 20), 30), 40)"
    flat = "if(a <= 3, 40, if(a < 2 or b != 1, 30, if(a < 1, 10, 20)))"  # by De Morgan's laws
    assert notation_of(parse(deep)) == notation_of(parse(flat))
    assert len(notation_of(parse("if(a > 3, if(a > 4, 1, 2), 3)"))[0].rows) == 2


def test_an_exponent_too_long_for_a_line_is_made_to_fit(layouts):
    drawing = typeset_equation(equation_of(nested("c^(" + "a*b-a*b+" * 40 + "{})", 1)))
    assert max(each.x for each in drawing.items) < TEXT_WIDTH
