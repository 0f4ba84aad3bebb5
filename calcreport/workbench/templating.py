"""Renders the workbench's own templates, with the filters and functions that they use."""

import json
from functools import cache, partial
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from calcreport.app.authoring.keys import field_at, item_at
from calcreport.app.runs.sweeping import VERDICT_WORDS
from calcreport.calcs.registry import all_kinds
from calcreport.common.text import Language, Text
from calcreport.document.inline import symbol_of
from calcreport.document.japanese_units import units_in_japanese
from calcreport.document.phrasing import Phrasing
from calcreport.inputs.keys.description import BASIS_FIELD, FieldDescription
from calcreport.inputs.project_file.toml import dotted
from calcreport.maths.numbers import shortest
from calcreport.maths.units import pretty
from calcreport.render.layout.markup import to_markup
from calcreport.trace import check_figures
from calcreport.trace.open_items import open_items
from calcreport.workbench import field_text, pictures, previews
from calcreport.workbench.outline import free_id
from calcreport.workbench.titles import with_titles


def _usual_range(field: FieldDescription) -> str:
    """Return a field's usual range, such as "0.1～0.2", or "" if it has none."""
    return "～".join(shortest(float(each)) for each in field.usual) if field.usual else ""


def _choice_word(field: FieldDescription, item: object) -> str:
    """Return the word of a choice, which the file may have under its Japanese name or in capitals."""
    return field.find_choice(item) or str(item)


@cache
def _environment(language: Language) -> Environment:
    """Return the Jinja environment for one language, with the filters and globals that the templates use."""
    environment = Environment(
        loader=PackageLoader(__package__, "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    say = Phrasing(language)

    def said(text: Text) -> Markup:
        return to_markup(say(text))

    def amount(value: object) -> str:
        return units_in_japanese(str(value)) if language == "ja" else str(value)

    environment.filters.update(
        said=said,
        plain=lambda text: text.plain(language),
        symbol=lambda name: to_markup(symbol_of(name)),
        amount=amount,
        unit=lambda spelling: amount(pretty(spelling or "")),
        with_titles=with_titles,
        key=dotted,
        json=partial(json.dumps, ensure_ascii=False, default=lambda edit: edit.model_dump(exclude_defaults=True)),
    )
    environment.globals.update(
        language=language,
        other_language="en" if language == "ja" else "ja",
        t=lambda japanese, english: japanese if language == "ja" else english,
        BASIS_FIELD=BASIS_FIELD,
        VERDICT_WORDS=VERDICT_WORDS,
        check_figures=check_figures,
        pictures=pictures,
        previews=previews,
        field_text=field_text,
        usual_range=_usual_range,
        choice_word=_choice_word,
        **{each.__name__: each for each in (all_kinds, field_at, free_id, item_at, open_items)},
    )
    return environment


def render(template: str, language: Language, /, **variables: Any) -> str:
    """Return the HTML of the template with this name, which is given without ".html"."""
    return _environment(language).get_template(f"{template}.html").render(variables)
