"""Finds what would stop a report from being printed, without laying out a page."""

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
    """Raise InputError if the report has a character that the fonts lack, or a project's own template fails."""
    with in_language(trace.language), locating_missing_glyphs(inputs):
        templates = own_templates(inputs)
        # Superscripts are printed as raised digits. For any other missing glyph, only the page can tell.
        if not templates and not missing_glyphs(_characters(trace, trace.language) - set("⁻⁰⁴⁵⁶⁷⁸⁹")):
            return
        from calcreport.render.html.report import report_page

        report_page(trace, templates, with_figures=False)


def _characters(root: object, language: Language) -> set[str]:
    """Return every character in the strings and texts that an object holds, at any depth."""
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
def locating_missing_glyphs(inputs: Mapping[str, bytes]) -> Iterator[None]:
    """Turn a MissingGlyphError inside the `with` statement into an InputError with each character's file and line."""
    try:
        yield
    except MissingGlyphError as error:
        found = zip(error.problems, error.characters, strict=True)
        raise InputError(*(Problem(problem.message, _place_of(each, inputs)) for problem, each in found)) from None


def _place_of(character: str, inputs: Mapping[str, bytes]) -> Place | None:
    """Return the file and line where a character first appears in the inputs.

    If it appears in none, return the first file with no line. Return None if there are no inputs.
    """
    for name, content in inputs.items():
        with suppress(InputError):  # an image or a workbook is not text
            before, found, _ = decode(content, name).partition(character)
            if found:
                return Place(name, before.count("\n") + 1)
    return Place(next(iter(inputs))) if inputs else None
