"""The engineer's responses to warnings, to checks that were not made, and to notes on the sources."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from calcreport.common.text import BLANK, Text
from calcreport.document import text
from calcreport.document.context import Context
from calcreport.document.inline import literal
from calcreport.document.model import Prose

Answered = tuple[Text, Text]  # what is raised, and the response, which may be blank


def response_to(context: Context, raised_id: str) -> Text:
    """Return the engineer's response to the warning, check or note with this id, or blank if there is none."""
    return context.trace.responses.get(raised_id, BLANK)


def response_paragraphs(context: Context, response: Text) -> tuple[Prose, ...]:
    """Return a response as one labelled paragraph, or no paragraph if it is blank."""
    return (Prose(context.say(response), "response", context.say(text.RESPONSE)),) if response else ()


def numbered_items(context: Context, items: Iterable[Answered]) -> Iterator[Prose]:
    """Yield each item as a numbered paragraph, and then its response. Neighbours with one response share it."""
    for response, run in groupby(enumerate(items, 1), lambda each: each[1][1]):
        numbers = []
        for number, (item, _) in run:
            numbers.append(f"({number})")
            yield Prose(context.say(item), "numbered", literal(numbers[-1]))
        if response and len(numbers) > 1:
            lead = text.SHARED_RESPONSE if len(numbers) > 2 else text.RESPONSE_TO_BOTH
            response = lead.format(first=numbers[0], last=numbers[-1]) + response
        yield from response_paragraphs(context, response)


def warnings(context: Context) -> list[Answered]:
    """Return each warning with its response. The same warning about several ships or cargoes is given once."""
    subjects: dict[Answered, dict[Text, None]] = {}
    for each in context.trace.warnings:
        subjects.setdefault((each.message, response_to(context, each.id)), {})[each.subject] = None
    return [
        (text.ABOUT.format(subject=Text.listed(names), message=message), response)
        for (message, response), names in subjects.items()
    ]


def unmade_checks(context: Context) -> list[Answered]:
    """Return each check that was not made and has a response. The table of checks gives the reasons."""
    return [
        (text.ABOUT.format(subject=each.subject, message=each.title), response)
        for each in context.trace.checks.values()
        if each.passed is None and (response := response_to(context, each.id))
    ]


def source_notes(context: Context) -> list[Answered]:
    """Return each note on the sources with its response. The response to a caveat replaces the caveat itself."""
    notes = (
        (answer_caveats(context, each.text), BLANK if each.subject else response_to(context, each.id))
        for each in context.trace.source_notes
    )
    return list(dict.fromkeys(notes))


def answer_caveats(context: Context, words: Text) -> Text:
    """Replace each caveat in a citation or a paragraph with the engineer's response, if it has one.

    A caveat is a note on the sources that has a subject.
    """
    for note in context.trace.source_notes:
        if note.subject and (response := response_to(context, note.id)):
            answer = text.ABOUT.format(subject=note.subject, message=response)
            words = Text(words.ja.replace(note.text.ja, answer.ja), words.en.replace(note.text.en, answer.en))
    return words
