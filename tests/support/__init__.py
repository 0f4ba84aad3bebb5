"""What many tests share: sample projects, running one from memory, and a pocket calculator."""

import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from statistics import NormalDist
from types import MappingProxyType

import pytest
from hypothesis import strategies as st

from calcreport import InputError
from calcreport.app.runs.project import calculate, files_read
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.project_file.editing import edited
from calcreport.maths.expression import Binary, Call, Name, Negation, Number, Pi

ROOT = Path(__file__).parents[2]
PROJECTS = ROOT / "projects"
SAMPLES = sorted(path.parent.name for path in PROJECTS.glob("*/project.toml"))
HEADER = 'format = 1\n[project]\ntitle = "Test"\nlanguage = "en"\n'


_SIMULATED = {}


def calculated(contents, language=None):
    """A simulation takes seconds, so each is run once in a process. It is kept under all that it was found from."""
    return calculate(Files(contents), "project.toml", language, Simulations(kept=_SIMULATED))


@cache
def sample(name, language=None):
    """One calculation serves both languages, as test_samples.py shows that it may."""
    return replace(sample(name), language=language) if language else calculated(PROJECTS / name)


@cache
def contents_of(name):
    return MappingProxyType(files_read(Files(PROJECTS / name), "project.toml"))


def run(toml, files=None, language="en"):
    contents = {"project.toml": toml, **(files or {})}
    contents = {name: each.encode() if isinstance(each, str) else each for name, each in contents.items()}
    return calculate(Files(contents), "project.toml", language)


def overridden(name, overrides=None, before="", files=None, language="en"):
    """Run a sample with new values by their keys, and with lines put `before` its project file or other `files`."""
    original = contents_of(name)
    toml = before.encode() + edited(original["project.toml"], "project.toml", overrides or {})
    return calculated(original | (files or {}) | {"project.toml": toml}, language)


def refusal_of(function, *arguments, **named):
    with pytest.raises(InputError) as raised:
        function(*arguments, **named)
    return str(raised.value)


def numbers_of(trace, scope):
    values = (value for value in trace.values.values() if value.id.startswith(scope + ".") and not value.wording)
    return {value.id.removeprefix(scope + "."): value.magnitude for value in values}


def warnings_of(trace):
    return "\n".join(f"{each.id}: {each.message.plain('en')}" for each in trace.warnings)


def conclusion_of(trace, chapter=0):
    return " ".join(each.text.plain("en") for each in trace.chapters[chapter].conclusion if each.kind == "paragraph")


def printed_number(figure):
    digits = figure.translate(str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", ","))
    return digits.replace("×10", "e")


def keyed_in(number):
    """As a checker keys it: the bare number, minding only a per cent or a degree sign."""
    scale = 0.01 if "%" in number.unit else math.pi / 180 if re.match(r"deg\b", number.unit) else 1
    return float(printed_number(number.figure)) * scale


KEYS = {"ln": math.log, "abs": abs, "min": min, "max": max, "Phi_inv": NormalDist().inv_cdf}
KEYS["Phi"] = lambda x: math.erfc(-x / 2**0.5) / 2
KEYS["cot"] = lambda x: 1 / math.tan(x)
KEYS["round"] = lambda x, places=0: math.copysign(math.floor(abs(x) * 10**places + 0.5 + 1e-9), x) / 10**places
KEYS["ceil"] = lambda x: math.ceil(round(x, 10))
KEYS["floor"] = lambda x: math.floor(round(x, 10))


def calculator(node):
    """Works out a printed substitution, with none of the product's evaluation."""
    match node:
        case Number():
            return keyed_in(node)
        case Pi():
            return math.pi
        case Negation(operand):
            return -calculator(operand)
        case Call(function, arguments):
            return (KEYS.get(function) or getattr(math, function))(*map(calculator, arguments))
        case Binary(operator, left, right):
            method = {"+": "add", "-": "sub", "*": "mul", "/": "truediv", "**": "pow"}[operator]
            return getattr(float(calculator(left)), f"__{method}__")(calculator(right))


def assert_recomputes(substitution, context="", units_of_last_digit=1.0, relative=0.001):
    result = substitution.results[0]
    scale = keyed_in(Number("1", result.unit))
    mantissa, _, exponent = printed_number(result.figure).partition("e")
    last_digit = 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))
    printed = float(printed_number(result.figure))
    allowed = max(relative * abs(printed), units_of_last_digit * last_digit) * (1 + 1e-9)
    assert abs(calculator(substitution.tree) / scale - printed) <= allowed, context


def trees(operators=("+", "-", "*", "/", "**"), functions=("sqrt", "abs", "exp", "ln")):
    leaves = st.sampled_from([*map(Name, ("a", "b", "c_1", "theta")), Number("2"), Number("0.50"), Pi()])
    return st.recursive(
        leaves,
        lambda inner: st.one_of(
            st.builds(Binary, st.sampled_from(operators), inner, inner),
            st.builds(Negation, inner),
            st.builds(Call, st.sampled_from(functions), st.tuples(inner)),
            st.builds(Call, st.sampled_from(["min", "max"]), st.tuples(inner, inner)),
        ),
        max_leaves=12,
    )
