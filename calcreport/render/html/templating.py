"""Jinja in its sandbox: the shipped templates, and a project's overrides of their blocks."""

import re
import traceback
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, StrictUndefined, TemplateSyntaxError, pass_context
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcreport.common.errors import Place, refusal, suggestion
from calcreport.common.text import Text

BASE = "base.html"
OVERRIDE = "report.html"
STYLE = "report.css"

_LONGEST_REPEAT = 10_000


def shipped_folder() -> Path:
    """Inside the package once installed, and beside it in a checkout."""
    package = Path(__file__).parents[2]
    return package / "templates" if (package / "templates").is_dir() else package.parent / "templates"


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"**", "*"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**":
            return float(left) ** float(right)  # overflows at once where whole numbers would hang
        if any(isinstance(each, int) and each > _LONGEST_REPEAT for each in (left, right)):
            raise SecurityError("the repeat count is too large")
        return super().call_binop(context, operator, left, right)


@pass_context
def _in_language(context: Context, japanese: str, english: str) -> str:
    return japanese if context["language"] == "ja" else english


def _environment(overrides: Mapping[str, str]) -> _Sandbox:
    loader = ChoiceLoader([FileSystemLoader(shipped_folder()), DictLoader(overrides)])
    environment = _Sandbox(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals["t"] = _in_language
    del environment.globals["lipsum"]  # it is random, and a report must not be
    return environment


@cache
def _shipped_environment() -> _Sandbox:
    return _environment({})


def _style(extra: str = "") -> Markup:
    return Markup((shipped_folder() / STYLE).read_text("utf-8") + extra.replace("</", "<\\/"))


def render_shipped(name: str, data: Mapping[str, Any]) -> str:
    return _shipped_environment().get_template(name).render({"css": _style(), **data})


def render(data: Mapping[str, Any], overrides: Mapping[str, str]) -> str:
    """`overrides` are a project's templates by name: `report.html` with blocks, and `report.css`."""
    data = {**data, "css": _style(overrides.get(STYLE, ""))}
    _require_used(overrides)
    if OVERRIDE not in overrides:
        return render_shipped(BASE, data)
    source = overrides[OVERRIDE]
    if not re.search(r"{%-?\s*extends\b", source):
        source = f'{{% extends "{BASE}" %}}{source}'
    environment = _environment({**overrides, OVERRIDE: source})
    try:
        template = environment.get_template(OVERRIDE)
        known = environment.get_template(BASE).blocks
        if unknown := [name for name in template.blocks if name not in known]:
            hint = suggestion(unknown[0], known).en
            raise LookupError(f"no block is named {unknown[0]}. {hint} The blocks are {', '.join(known)}")
        return template.render(data)
    except Exception as error:  # whatever goes wrong in a project's template is for its author to mend
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
        line = error.lineno if isinstance(error, TemplateSyntaxError) else lines[-1] if lines else None
        message = Text("テンプレートを処理できません（{cause}）。", "The template cannot be rendered ({cause}).")
        raise refusal(message, Place(f"templates/{OVERRIDE}", line), cause=error) from None


def _require_used(overrides: Mapping[str, str]) -> None:
    """A file that would be passed over in silence is more likely misnamed."""
    for name in overrides:
        is_included = any(name in source for other, source in overrides.items() if other != name)
        if name not in (OVERRIDE, STYLE) and ((shipped_folder() / name).exists() or not is_included):
            message = Text(
                "このファイルは使われません。ブロックの上書きは report.html に、書式は report.css に書いてください。",
                "This file would not be used. Override blocks in report.html, and add styles in report.css.",
            )
            raise refusal(message, Place(f"templates/{name}"))
