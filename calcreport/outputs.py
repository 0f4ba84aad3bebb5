"""A trace and its inputs, to the files of a report."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from calcreport.core.errors import InputError, Place, Problem
from calcreport.core.trace import Trace
from calcreport.inputs.files import decode
from calcreport.project import in_language, own_templates
from calcreport.report.document import Document
from calcreport.report.fonts import MissingGlyphError
from calcreport.report.pdf import to_pdf


def report_files(trace: Trace, inputs: Mapping[str, bytes]) -> dict[str, bytes]:
    with in_language(trace.language), _glyphs_located(inputs):
        document = Document(trace, own_templates(inputs))
        return {"report.pdf": to_pdf(document), "report.html": document.to_html(), "trace.json": trace.to_json()}


@contextmanager
def _glyphs_located(inputs: Mapping[str, bytes]) -> Iterator[None]:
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
    return None
