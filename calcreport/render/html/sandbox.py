"""The limits on a template: it can run no code, make no huge number, and loop only so many times."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

_LONGEST_REPEAT = 10_000


class RunawayError(Exception):
    """A template has taken more steps than it is allowed."""


class _LoopCountingGenerator(CodeGenerator):
    """Compiles each `for` loop of a template so that its items pass through `Sandbox.counted`."""

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        """Wrap the iterable of every loop in a call to `counted`, and then compile the template as usual."""
        for loop in list(node.find_all(nodes.For)):
            counted = nodes.Call(nodes.EnvironmentAttribute("counted"), [loop.iter], [], None, None)
            counted.set_lineno(loop.lineno).set_environment(self.environment)
            loop.iter = counted
        super().visit_Template(node, frame)


class Sandbox(ImmutableSandboxedEnvironment):
    """A Jinja environment that stops a template after `most_steps` steps.

    Each call and each turn of a loop is a step. Steps are counted and not timed, so that all machines agree.
    """

    code_generator_class = _LoopCountingGenerator
    intercepted_binops = frozenset({"**", "*"})

    steps = 0
    most_steps = math.inf

    def counted(self, items: Iterable[Any]) -> Iterator[Any]:
        """Yield the items of a loop, and count a step for each."""
        for item in items:
            self._take_steps(1)
            yield item

    def call(self, context: Context, function: Any, /, *arguments: Any, **named: Any) -> Any:
        """Call a macro or a function for the template, and count the step."""
        result = super().call(context, function, *arguments, **named)
        self._take_steps(1 + (len(result) if isinstance(result, range) else 0))  # a filter may run through a range
        return result

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """Apply `*` or `**` for the template. Raise an error where the result would be huge."""
        if operator == "**":
            return float(left) ** float(right)  # overflows at once where whole numbers would hang
        if any(isinstance(each, int) and each > _LONGEST_REPEAT for each in (left, right)):
            raise SecurityError("the repeat count is too large")
        return super().call_binop(context, operator, left, right)

    def _take_steps(self, count: int) -> None:
        """Add to the count of steps. Raise RunawayError if it is then over `most_steps`."""
        self.steps += count
        if self.steps > self.most_steps:
            raise RunawayError
