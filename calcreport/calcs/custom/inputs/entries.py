"""The engineer's inputs. An input is one value or a list, from the project or from a file of shared steps."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from calcreport.calcs.custom.inputs.keys import SharedInput, TitledInput
from calcreport.calcs.custom.text import refusals, sentences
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
class InputEntry:
    """One input as it was entered, not yet recorded. If it has a `unit`, its values must have that dimension."""

    place: Place
    givens: tuple[Given, ...] = ()
    is_list: bool = False
    title: Text = BLANK
    unit: str | None = None
    titles: tuple[Text, ...] = ()  # of a list's members

    def titled(self, title: Text) -> Self:
        """Return this entry with the given title, unless it has one already."""
        return replace(self, title=self.title or title)

    def replacing(self, other: "InputEntry | None") -> Self:
        """Return this entry as a replacement for `other`, whose dimension and default title it takes over."""
        return replace(self, unit=other.unit).titled(other.title) if other else self


def read_entry(stated: object) -> InputEntry:
    """Make an entry from what the file states for one input. Refuse too long a list, or unequal titles."""
    givens, title = (stated.value, stated.title) if isinstance(stated, TitledInput | SharedInput) else (stated, BLANK)
    assert isinstance(givens, tuple)
    place = givens[0].origin.place
    if len(givens) > MOST_MEMBERS:
        raise refusal(refusals.LONG_LIST, place, most=MOST_MEMBERS)
    titles = stated.titles if isinstance(stated, TitledInput) else ()
    if isinstance(stated, TitledInput) and len(titles) not in (0, len(givens)):
        raise refusal(refusals.UNEQUAL_TITLES, stated.place_of("titles"), titles=len(titles), values=len(givens))
    return InputEntry(place, givens, place.key.endswith("]"), title, titles=titles)


def read_shared_entry(stated: object) -> InputEntry:
    """Make an entry from an input in a file of shared steps.

    The project has not said that the shared value suits it, so the value is marked as a default.
    """
    declared = stated if isinstance(stated, SharedInput) else None
    entry = InputEntry(declared.place, title=declared.title) if declared and not declared.value else read_entry(stated)
    spelling = next((each.unit for each in entry.givens if isinstance(each.origin, Input)), None)
    if declared and declared.unit is not None:
        with located(declared.unit.place):
            spelling = read_unit(fold(declared.unit), None)
    reason = sentences.IN_SHARED_FILE
    default = Default(declared.basis.of(reason) if declared and declared.basis else reason)
    givens = (replace(each, origin=default) if isinstance(each.origin, Input) else each for each in entry.givens)
    return replace(entry, givens=tuple(givens), unit=spelling)


def record_in_one_unit(sheet: Sheet, givens: Sequence[Given], like: str | None = None) -> list[Value]:
    """Record and return values, all in the unit of the first. They must have the dimension of the unit `like`."""
    values: list[Value] = []
    for given in givens:
        values.append(sheet.given(given if like is None else in_unit(given, like, converts=bool(values))))
        like = values[-1].unit
    return values


def in_unit(given: Given, spelling: str, converts: bool = True) -> Given:
    """Return a given value in another unit, or refuse it if it does not fit that unit.

    Without `converts`, it is only tested, and keeps its own unit.
    """
    variable = replace(given.variable, unit=spelling)
    if isinstance(given.origin, Link):
        return replace(given, variable=variable)
    typed = with_unit(given.figure, given.unit)
    with located(given.origin.place if isinstance(given.origin, Input) else None):
        if not given.magnitude and not given.unit and not unit(spelling).offset:  # a bare zero suits any unit
            return replace(given, unit=spelling)
        variable.unit_for(given.unit, typed)
        is_share_among_bare = given.unit in SHARES and not spelling and converts and given.magnitude
        if is_share_among_bare or (spelling in SHARES and not given.unit):
            raise refusal(refusals.MIXED_SHARES, found=typed)
        if bool(unit(spelling).offset) != bool(unit(given.unit).offset):
            raise refusal(refusals.MIXED_TEMPERATURES, found=typed)
    if not converts or given.unit == spelling:
        return given
    magnitude = convert(given.magnitude, given.unit, spelling)
    return replace(given, magnitude=magnitude, unit=spelling, figure=shortest(magnitude))
