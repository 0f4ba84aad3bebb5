"""The engineer's inputs: one value or a list, the project's own or a shared file's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from calcreport.calcs.custom import refusals, words
from calcreport.calcs.custom.model import SharedInput, TitledInput
from calcreport.common.errors import Place, located, refusal
from calcreport.common.origins import Default, Input, Link
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.lists import MOST_MEMBERS
from calcreport.maths.numbers import shortest
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit
from calcreport.maths.units import SHARES, convert, unit, with_unit
from calcreport.maths.variable import Given
from calcreport.trace.values import Value


@dataclass(frozen=True)
class EnteredInput:
    """With a `unit`, its values must be of that kind."""

    place: Place
    givens: tuple[Given, ...] = ()
    is_list: bool = False
    title: Text = BLANK
    unit: str | None = None
    titles: tuple[Text, ...] = ()  # of a list's members

    def titled(self, title: Text) -> Self:
        return replace(self, title=self.title or title)

    def replacing(self, other: "EnteredInput | None") -> Self:
        return replace(self, unit=other.unit).titled(other.title) if other else self


def entry_of(stated: object) -> EnteredInput:
    givens, title = (stated.value, stated.title) if isinstance(stated, TitledInput | SharedInput) else (stated, BLANK)
    assert isinstance(givens, tuple)
    place = givens[0].origin.place
    if len(givens) > MOST_MEMBERS:
        raise refusal(refusals.LONG_LIST, place, most=MOST_MEMBERS)
    titles = stated.titles if isinstance(stated, TitledInput) else ()
    if isinstance(stated, TitledInput) and len(titles) not in (0, len(givens)):
        raise refusal(refusals.UNEQUAL_TITLES, stated.place_of("titles"), titles=len(titles), values=len(givens))
    return EnteredInput(place, givens, place.key.endswith("]"), title, titles=titles)


def shared_entry(stated: object) -> EnteredInput:
    """The project has not said that a shared file's value suits it, so the report lists that as a default."""
    declared = stated if isinstance(stated, SharedInput) else None
    entry = EnteredInput(declared.place, title=declared.title) if declared and not declared.value else entry_of(stated)
    spelling = next((each.unit for each in entry.givens if isinstance(each.origin, Input)), None)
    if declared and declared.unit is not None:
        with located(declared.unit.place):
            spelling = read_unit(fold(declared.unit), None)
    default = Default(declared.basis.of(words.IN_SHARED_FILE) if declared and declared.basis else words.IN_SHARED_FILE)
    givens = (replace(each, origin=default) if isinstance(each.origin, Input) else each for each in entry.givens)
    return replace(entry, givens=tuple(givens), unit=spelling)


def recorded(sheet: Sheet, givens: Sequence[Given], like: str | None = None) -> Iterator[Value]:
    """All in one unit, which is the first's. They must be of the kind of `like`."""
    for index, given in enumerate(givens):
        value = sheet.given(given if like is None else in_unit(given, like, converts=index > 0))
        like = value.unit
        yield value


def in_unit(given: Given, spelling: str, converts: bool = True) -> Given:
    variable = replace(given.variable, unit=spelling)
    if isinstance(given.origin, Link):
        return replace(given, variable=variable)
    typed = with_unit(given.figure, given.unit)
    with located(given.origin.place if isinstance(given.origin, Input) else None):
        if not given.magnitude and not given.unit and not unit(spelling).offset:  # a bare zero suits any unit
            return replace(given, unit=spelling)
        variable.unit_for(given.unit, typed)
        if spelling in SHARES and not given.unit:
            raise refusal(refusals.MIXED_SHARES, found=typed)
        if given.unit in SHARES and not spelling and converts and given.magnitude:
            raise refusal(refusals.MIXED_SHARES, found=typed)
        if bool(unit(spelling).offset) != bool(unit(given.unit).offset):
            raise refusal(refusals.MIXED_TEMPERATURES, found=typed)
    if not converts or given.unit == spelling:
        return given
    magnitude = convert(given.magnitude, given.unit, spelling)
    return replace(given, magnitude=magnitude, unit=spelling, figure=shortest(magnitude))
