"""The engineer's responses: under a warning, an unmade check or a note, and in the place of a caveat."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from calcreport.common.text import BLANK, Text
from calcreport.document import text as wording
from calcreport.document.context import Context
from calcreport.document.inline import literal
from calcreport.document.model import Prose

Answered = tuple[Text, Text]  # what is raised, and the response, which may be blank


def response_to(context: Context, raised_id: str) -> Text:
    return context.trace.responses.get(raised_id, BLANK)


def printed(context: Context, response: Text) -> tuple[Prose, ...]:
    return (Prose(context.say(response), "response", context.say(wording.RESPONSE)),) if response else ()


def numbered(context: Context, items: Iterable[Answered]) -> Iterator[Prose]:
    """Neighbours that have the same response share it."""
    for response, run in groupby(enumerate(items, 1), lambda item: item[1][1]):
        numbers = []
        for number, (text, _) in run:
            numbers.append(f"({number})")
            yield Prose(context.say(text), "numbered", literal(numbers[-1]))
        if response and len(numbers) > 1:
            lead = wording.SHARED_RESPONSE if len(numbers) > 2 else wording.RESPONSE_TO_BOTH
            response = lead.format(first=numbers[0], last=numbers[-1]) + response
        yield from printed(context, response)


def warnings(context: Context) -> list[Answered]:
    """What is said alike of several ships or cargoes is said once."""
    subjects: dict[Answered, dict[Text, None]] = {}
    for each in context.trace.warnings:
        subjects.setdefault((each.message, response_to(context, each.id)), {})[each.subject] = None
    return [
        (wording.ABOUT.format(subject=Text.listed(names), message=message), response)
        for (message, response), names in subjects.items()
    ]


def unmade_checks(context: Context) -> list[Answered]:
    """Those with a response. The table of checks gives the reason for each."""
    return [
        (wording.ABOUT.format(subject=each.subject, message=each.title), response)
        for each in context.trace.checks.values()
        if each.passed is None and (response := response_to(context, each.id))
    ]


def source_notes(context: Context) -> list[Answered]:
    notes = (
        (with_caveats_answered(context, each.text), BLANK if each.subject else response_to(context, each.id))
        for each in context.trace.source_notes
    )
    return list(dict.fromkeys(notes))


def with_caveats_answered(context: Context, text: Text) -> Text:
    """A caveat may also stand in a citation or a paragraph."""
    for note in context.trace.source_notes:
        if note.subject and (response := response_to(context, note.id)):
            answer = wording.ABOUT.format(subject=note.subject, message=response)
            text = Text(text.ja.replace(note.text.ja, answer.ja), text.en.replace(note.text.en, answer.en))
    return text
