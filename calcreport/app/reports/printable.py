"""What would stop a report from being printed, found without laying out a page."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from calcreport.app.runs.project import in_language, own_templates
from calcreport.common.errors import InputError, Place, Problem
from calcreport.common.glyphs import MissingGlyphError, missing_glyphs
from calcreport.common.text import Language, Text
from calcreport.inputs.files import decode
from calcreport.trace.record import Trace

_SEQUENCES = tuple, list


def require_printable(trace: Trace, inputs: Mapping[str, bytes]) -> None:
    with in_language(trace.language), glyphs_located(inputs):
        templates = own_templates(inputs)
        # Superscripts are printed as raised digits. Anything else in doubt is settled by the page itself.
        if not templates and not missing_glyphs(_characters(trace, trace.language) - set("⁻⁰⁴⁵⁶⁷⁸⁹")):
            return
        from calcreport.render.html.report import report_page

        report_page(trace, templates, with_figures=False)


def _characters(root: object, language: Language) -> set[str]:
    found: list[str] = []
    waiting = [root]
    while waiting:
        item = waiting.pop()
        if isinstance(item, str):
            found.append(item)
        elif isinstance(item, Text):
            found.append(item.markup(language))
        elif isinstance(item, _SEQUENCES):
            waiting += [each for each in item if type(each) is not float]
        elif isinstance(item, dict):
            waiting += [*item, *item.values()]
        elif names := getattr(item, "__dataclass_fields__", None):
            waiting += [getattr(item, name) for name in names]
    return set("".join(found))


@contextmanager
def glyphs_located(inputs: Mapping[str, bytes]) -> Iterator[None]:
    try:
        yield
    except MissingGlyphError as error:
        found = zip(error.problems, error.characters, strict=True)
        raise InputError(*(Problem(problem.message, _place_of(each, inputs)) for problem, each in found)) from None


def _place_of(character: str, inputs: Mapping[str, bytes]) -> Place | None:
    for name, content in inputs.items():
        with suppress(InputError):  # an image or a workbook is not text
            before, found, _ = decode(content, name).partition(character)
            if found:
                return Place(name, before.count("\n") + 1)
    return Place(next(iter(inputs))) if inputs else None
