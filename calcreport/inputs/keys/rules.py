"""Rules between the keys of a table. Validation, the JSON Schema, the manual and forms are all made from them.

Give every key a title and help, and list the rules in the section's `key_rules`:

    class Berth(Calculation):
        pier_mass: Annotated[Given | None, Quantity("m", TITLE, "t", above=0, help=HELP)] = None
        coverage: Annotated[Given | None, COVERAGE.with_help(HELP)] = None      # a field that is shared
        records: Annotated[tuple[DataFile, ...], Several(File(TITLE, help=HELP))] = ()
        extrapolate: Annotated[bool, Flag(TITLE, help=HELP)] = False
        fender: Annotated[Fender | None, Titled(TITLE, help=HELP)] = None       # also list[...] and dict[str, ...]
        ships: Annotated[dict[str, Ship], Named(TITLE, help=HELP)]

        key_rules = (
            Needed("fender_spacing", when=any_entry("ships", has("method", "japan"))),
            Needed("lpp", when=not_given("pitch_period") & has("area", "open-sea")),
            Needed("deck_height", "transverse", when=given("deck_height", "transverse")),   # all or none
            Excludes("stiffness", "load_deflection"),
            Applies("allowable_reaction", "mooring", when=given("fender")),
            Applies("service_life", when=given("fender.factors.ageing.at")),
            OneOf(Alternative(TITLE, "low", "high"), Alternative(TITLE, "records")),
        )

`Flag` and `Titled` are in `inputs.keys.fields`, beside the readers. `Several` and `OrTable` take the title and help of
what they wrap. A condition may look into a nested table by a dotted path; the keys that a rule governs are the
section's own. A subclass adds to the rules of its bases.

Alternatives may share keys, and may have keys that are optional:

    OneOf(
        Alternative(BY_COVERAGE, "coverage", optional=("curve",)),
        Alternative(BY_STUDY, "study", "coverage"),
        Alternative(BY_WIND, "wind", "area_ratio"),
    )
    OneOf(Alternative(BY_CENTRES, "kg", "kb"), Alternative(BY_DEPTH, "depth", "draught"), exclusive=False)
    OneOf(Alternative(CATALOGUE, "catalogue"), Alternative(STATED, "height", usual=True), exclusive=False)

A value that is either stated or worked out from a table is an `OrTable`, with the `OneOf` in that table's model.

A key that does not apply is accepted. `section.keys_not_applying()` lists those given, for the procedure's warning,
and `section.applies(key)` answers for one key.
"""

from collections.abc import Iterator
from itertools import combinations

from calcreport.common.text import Text
from calcreport.inputs.keys.conditions import KeyCondition, any_entry, given, has, not_given

__all__ = ["Alternative", "Applies", "Excludes", "KeyRule", "Needed", "OneOf", "any_entry", "given", "has", "not_given"]


class KeyRule:
    """A rule between the keys of a table. It says which keys are needed, have an effect, or exclude each other."""

    def needs(self) -> Iterator[tuple[str, KeyCondition]]:
        """Yield each key that the rule can require, with the condition under which it must be given."""
        return iter(())

    def uses(self) -> Iterator[tuple[str, KeyCondition]]:
        """Yield each key whose effect the rule limits, with the condition under which it has an effect."""
        return iter(())

    def exclusions(self) -> Iterator[tuple[str, str]]:
        """Yield each pair of keys that may not be given together."""
        return iter(())


class Needed(KeyRule):
    """The rule that keys must be given when a condition holds.

    Of several such rules for a key, any one makes it needed.
    """

    def __init__(self, *keys: str, when: KeyCondition) -> None:
        self.keys, self.when = keys, when

    def needs(self) -> Iterator[tuple[str, KeyCondition]]:
        """Yield each key with the condition under which it must be given."""
        return ((key, self.when) for key in self.keys)


class Applies(KeyRule):
    """The rule that keys have an effect only when a condition holds. Of several such rules for a key, all must hold."""

    def __init__(self, *keys: str, when: KeyCondition) -> None:
        self.keys, self.when = keys, when

    def uses(self) -> Iterator[tuple[str, KeyCondition]]:
        """Yield each key with the condition under which it has an effect."""
        return ((key, self.when) for key in self.keys)


class Excludes(KeyRule):
    """The rule that at most one of some keys may be given."""

    def __init__(self, *keys: str) -> None:
        self.keys = keys

    def exclusions(self) -> Iterator[tuple[str, str]]:
        """Yield every pair of the keys."""
        return combinations(self.keys, 2)


class Alternative:
    """One way of giving something: the keys that it needs, and those that it may have."""

    def __init__(self, title: Text, *needed: str, optional: tuple[str, ...] = (), usual: bool = False) -> None:
        self.title, self.needed, self.optional, self.usual = title, needed, optional, usual
        self.keys = (*needed, *optional)


class OneOf(KeyRule):
    """The rule that one of several alternatives must be given.

    The alternative taken is the first for which a key is given that no other alternative has. If there is none, it is
    the `usual` one, or else the first. Keys of different alternatives are refused together, unless `exclusive` is
    false. In that case, add an `Applies` rule for the keys that go unused.
    """

    def __init__(self, *alternatives: Alternative, exclusive: bool = True) -> None:
        self.alternatives, self.exclusive = alternatives, exclusive
        self.usual = next((each for each in alternatives if each.usual), alternatives[0])
        self.keys = tuple(dict.fromkeys(key for each in alternatives for key in each.keys))

    def taken_when(self, alternative: Alternative) -> KeyCondition:
        """Return the condition under which the given alternative is the one taken."""
        position = self.alternatives.index(alternative)
        own = self._own_keys(alternative)
        earlier = self._own_keys(*self.alternatives[:position])
        later = self._own_keys(*self.alternatives[position + 1 :])
        if alternative is not self.usual:
            return given(*own) & not_given(*earlier) if earlier else given(*own)
        if not later:
            return not_given(*earlier)
        preferred = given(*own) | not_given(*later)
        return not_given(*earlier) & preferred if earlier else preferred

    def needs(self) -> Iterator[tuple[str, KeyCondition]]:
        """Yield each key that an alternative needs, with the condition under which that alternative is taken."""
        return ((key, self.taken_when(each)) for each in self.alternatives for key in each.needed)

    def exclusions(self) -> Iterator[tuple[str, str]]:
        """Yield each pair of keys that no single alternative has, if the alternatives are exclusive."""
        for one, other in combinations(self.keys if self.exclusive else (), 2):
            if not any(one in each.keys and other in each.keys for each in self.alternatives):
                yield one, other

    def _own_keys(self, *alternatives: Alternative) -> list[str]:
        """Return the keys of these alternatives that are not shared with another alternative."""
        keys = (key for each in alternatives for key in each.keys)
        return [key for key in keys if sum(key in each.keys for each in self.alternatives) == 1]
