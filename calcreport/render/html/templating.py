"""Runs the shipped templates, and a project's overrides of their blocks, in Jinja's sandbox."""

import re
import traceback
from collections.abc import Mapping
from functools import cache
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, StrictUndefined, TemplateSyntaxError, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from calcreport.common.errors import Place, refusal, suggestion
from calcreport.common.folders import SHIPPED_TEMPLATES
from calcreport.common.text import Language, Text
from calcreport.document.text import WHERE
from calcreport.render.html.sandbox import RunawayError, Sandbox

BASE = "base.html"
OVERRIDE = "report.html"
STYLE = "report.css"
_RELEASED_STYLE = "released.css"
_RESERVED = (BASE, "parts.html", "comparison.html")  # no more may be added: a project may have any other name already

# A project's template may take the spare steps, plus this many times the steps of the shipped template.
_SPARE_STEPS = 50_000
_TIMES_THE_SHIPPED = 10


@pass_context
def _in_language(context: Context, japanese: str, english: str) -> str:
    """Return whichever string is in the report's language. Templates call this as `t(japanese, english)`."""
    return japanese if context["language"] == "ja" else english


def _environment(overrides: Mapping[str, str]) -> Sandbox:
    """Return a sandbox for templates, which finds a name in `overrides` before the shipped templates."""
    loader = ChoiceLoader([DictLoader(overrides), FileSystemLoader(SHIPPED_TEMPLATES)])
    environment = Sandbox(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals["t"] = _in_language
    del environment.globals["lipsum"]  # it is random, and a report must not be
    return environment


@cache
def _shipped_environment() -> Sandbox:
    return _environment({})


def _style(extra: str = "") -> Markup:
    """Return the shipped style sheet followed by `extra`, which is escaped so that it cannot close the element."""
    return Markup((SHIPPED_TEMPLATES / STYLE).read_text("utf-8") + extra.replace("</", "<\\/"))


def _released_style(language: Language) -> str:
    """Return the extra CSS that a project's template needs if it was written for release 0.1."""
    where = WHERE.plain(language)
    return (SHIPPED_TEMPLATES / _RELEASED_STYLE).read_text("utf-8") + f'html {{ --where: "{where}"; }}\n'


def render_shipped(name: str, data: Mapping[str, Any]) -> str:
    """Render one of the shipped templates, with the shipped style sheet."""
    return _shipped_environment().get_template(name).render({"css": _style(), **data})


def render(data: Mapping[str, Any], overrides: Mapping[str, str]) -> str:
    """Render the report's template.

    Raise InputError, with the line, for any fault in a project's template. `overrides` are the project's files by name:
    `report.html` with its blocks, `report.css`, and any that they include.
    """
    released = _released_style(data["language"]) if OVERRIDE in overrides else ""
    data = {**data, "css": _style(released + overrides.get(STYLE, ""))}
    _require_used(overrides)
    if OVERRIDE not in overrides:
        return render_shipped(BASE, data)
    source = overrides[OVERRIDE]
    if not re.search(r"{%-?\s*extends\b", source):
        source = f'{{% extends "{BASE}" %}}{source}'
    environment = _environment({**overrides, OVERRIDE: source})
    try:
        template = environment.get_template(OVERRIDE)
        base = environment.get_template(BASE)
        known = base.blocks
        if unknown := [name for name in template.blocks if name not in known]:
            hint = suggestion(unknown[0], known).en
            raise LookupError(f"no block is named {unknown[0]}. {hint} The blocks are {', '.join(known)}")
        base.render(data)
        environment.most_steps = _SPARE_STEPS + (1 + _TIMES_THE_SHIPPED) * environment.steps
        return template.render(data)
    except Exception as error:  # whatever goes wrong in a project's template is for its author to mend
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
        line = error.lineno if isinstance(error, TemplateSyntaxError) else lines[-1] if lines else None
        message = Text("テンプレートを処理できません（{cause}）。", "The template cannot be rendered ({cause}).")
        if isinstance(error, RunawayError):
            message = Text(
                "テンプレートの繰り返しが多すぎます。ループの回数とマクロの呼び出しを見直してください。",
                "The template repeats too many times. Shorten its loops, or the calls between its macros.",
            )
        raise refusal(message, Place(f"templates/{OVERRIDE}", line), cause=error) from None


def _require_used(overrides: Mapping[str, str]) -> None:
    """Refuse a file in the project's templates that nothing would use, because its name is probably wrong."""
    for name in overrides:
        is_included = any(name in source for other, source in overrides.items() if other != name)
        if name not in (OVERRIDE, STYLE) and (name in _RESERVED or not is_included):
            message = Text(
                "このファイルは使われません。ブロックの上書きは report.html に、書式は report.css に書いてください。",
                "This file would not be used. Override blocks in report.html, and add styles in report.css.",
            )
            raise refusal(message, Place(f"templates/{name}"))
