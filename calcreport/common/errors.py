"""Errors in a user's input, each with its message and its place."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcreport.common.text import BLANK, Language, Text

MOST_PROBLEMS = 200


@dataclass(frozen=True)
class Place:
    """A place in a user's file: the file's name and, where they are known, the line and the key."""

    file: str
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        position = f"{self.file}:{self.line}" if self.line else self.file
        return f"{position}: {self.key}" if self.key else position


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong with the input, and the place where it is."""

    message: Text
    place: Place | None = None

    def describe(self, language: Language) -> str:
        """Return the problem as one line of plain text, with its place first."""
        message = self.message.plain(language)
        return f"{self.place}: {message}" if self.place else message


class InputError(Exception):
    """Bad input or a refusal. Its text lists every problem found, one a line."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))
        self.language: Language | None = None

    def __reduce__(self) -> tuple[object, ...]:
        """Let the error be pickled from a worker with all its attributes, whatever arguments a subclass takes."""
        return Exception.__new__, (type(self), *self.problems), vars(self)

    def __str__(self) -> str:
        # Until the project's language is known, the reader may have either.
        languages: tuple[Language, ...] = (self.language,) if self.language else ("ja", "en")
        return "\n".join(problem.describe(language) for problem in self.problems for language in languages)


def refusal(message: Text, place: Place | None = None, /, **fields: object) -> InputError:
    """Make an InputError with one problem, for the caller to raise. The keywords fill the message's fields."""
    return InputError(Problem(message.format(**fields) if fields else message, place))


@contextmanager
def located(place: Place | None) -> Iterator[None]:
    """Give `place` to each problem that is raised inside the `with` statement and has no place of its own."""
    try:
        yield
    except InputError as error:
        raise InputError(*(Problem(each.message, each.place or place) for each in error.problems)) from None


class Problems:
    """A collector for the problems of independent pieces of work, so that they are reported together."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    @contextmanager
    def gathered(self, place: Place | None = None) -> Iterator[None]:
        """Catch an InputError raised inside the `with` statement, and keep its problems. `place` is their default."""
        try:
            with located(place):
                yield
        except InputError as error:
            self.found += error.problems

    def add(self, message: Text, place: Place | None = None, /, **fields: object) -> None:
        """Keep one more problem. The keywords fill the message's fields."""
        self.found += refusal(message, place, **fields).problems

    @property
    def are_too_many(self) -> bool:
        """Whether more problems have been found than would be shown, so that there is no use in looking for others."""
        return len(self.found) > MOST_PROBLEMS

    def raise_any(self) -> None:
        """Raise one InputError with all the problems that have been kept, if there are any.

        Only the first MOST_PROBLEMS are listed, followed by a sentence that says there are more.
        """
        if self.are_too_many:
            more = Text("誤りが多いため、以降は省略しました。", "There are more problems, which are not listed.")
            raise InputError(*self.found[:MOST_PROBLEMS], Problem(more))
        if self.found:
            raise InputError(*self.found)


def suggestion(word: str, known: Iterable[str]) -> Text:
    """Return a sentence that suggests the known words nearest to a misspelt one, or BLANK if none is near."""
    by_lower_case = {each.lower(): each for each in known}
    return did_you_mean(
        [by_lower_case[each] for each in difflib.get_close_matches(word[:200].lower(), by_lower_case, n=3)]
    )


def did_you_mean(near: list[str]) -> Text:
    """Return a sentence that suggests the given words, or BLANK if there are none."""
    if not near:
        return BLANK
    return Text("{near} の誤りではありませんか。", "Did you mean {near}?").format(near=" / ".join(near))
