"""A named quantity with its limits, and a value given for one."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self

from calcreport.common.errors import refusal
from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.maths.evaluation import holds
from calcreport.maths.expression import Relation
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, as_written, shortest
from calcreport.maths.units import describe_dimension, unit, with_unit

_WRONG_DIMENSION = Text(
    "「{found}」は{kind}です。{wanted}（例: {example}）を指定してください。",
    "“{found}” is {kind}; wanted {wanted}, such as {example}.",
)
_NO_UNIT = Text(
    "「{found}」に単位がありません。{wanted}を単位付きで指定してください（例: {example}）。",
    "“{found}” has no unit; wanted {wanted} with its unit, such as {example}.",
)
_IMPOSSIBLE = Text(
    "{title}が「{found}」です。{wanted}を指定してください。", "{title} is “{found}”; it must be {wanted}."
)
_LIMIT_WORDING: dict[Relation, Text] = {
    ">": Text("{limit} より大きい値", "greater than {limit}"),
    ">=": Text("{limit} 以上の値", "at least {limit}"),
    "<": Text("{limit} より小さい値", "less than {limit}"),
    "<=": Text("{limit} 以下の値", "at most {limit}"),
}


@dataclass(frozen=True, slots=True)
class Variable:
    """The description of a quantity: its symbol, title, unit and limits.

    The limits are in `unit`. A value past a limit is refused, and one outside `usual` gets a warning.
    """

    symbol: str
    title: Text
    unit: str | None = ""  # None takes any unit, as it is given
    key: str = ""  # the last part of the value's id, where that is not the symbol
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    usual: tuple[float, float] | None = None
    whole: bool = False
    other_unit: str | None = None  # a second dimension that it may be given in
    figures: int = SIGNIFICANT_FIGURES

    def unit_for(self, given_unit: str, found: str) -> str:
        """Return the unit to calculate in, for a value in `given_unit`. Refuse a wrong dimension, quoting `found`."""
        if self.unit is None:
            return given_unit
        accepted = [self.unit] if self.other_unit is None else [self.unit, self.other_unit]
        for spelling in accepted:
            # A bare 0.6 could be 60 % or 0.6 m.
            if unit(spelling).dimension == unit(given_unit).dimension and (given_unit or self.other_unit is None):
                return spelling
        raise refusal(
            _WRONG_DIMENSION if given_unit else _NO_UNIT,
            found=found,
            kind=describe_dimension(unit(given_unit).dimension),
            wanted=Text("値", "a value") if self.other_unit else describe_dimension(unit(self.unit).dimension),
            example=" / ".join(f'"1 {spelling}"' if spelling else "1" for spelling in accepted),
        )

    def limits(self, spelling: str) -> dict[Relation, float]:
        """Return the limits on a value in the given unit, by relation. In `other_unit` there are only lower limits."""
        limits: dict[Relation, float | None] = {">": self.above, ">=": self.at_least}
        if spelling == self.unit:
            limits |= {"<": self.below, "<=": self.at_most}
        return {relation: float(limit) for relation, limit in limits.items() if limit is not None}

    def broken_limit(self, magnitude: float, spelling: str) -> Text | None:
        """Return what an impossible value would have to be, such as "at least 0", or None if it is possible."""
        if self.whole and not magnitude.is_integer():
            return Text("整数", "a whole number")
        if unit(spelling).to_si(magnitude) < 0 < unit(spelling).offset:
            return Text("絶対零度以上の温度", "above absolute zero")
        for relation, limit in self.limits(spelling).items():
            if not holds(magnitude, relation, limit):
                return _LIMIT_WORDING[relation].format(limit=with_unit(shortest(limit), spelling))
        return None

    def require_possible(self, magnitude: float, spelling: str, found: str) -> None:
        """Refuse a value that breaks a limit, quoting the typed text `found`."""
        if wanted := self.broken_limit(magnitude, spelling):
            raise refusal(_IMPOSSIBLE, title=self.title, found=found, wanted=wanted)

    def is_usual(self, magnitude: float) -> bool:
        """Return whether a magnitude is in the usual range, or there is no such range."""
        return self.usual is None or self.usual[0] <= magnitude <= self.usual[1]

    def default(self, digits: str, reason: Text, source: Source | None = None) -> "Given":
        """Return the value to use when the user gives none. The report lists it as a default, with the reason."""
        return self._fixed(digits, Default(reason, source))

    def constant(self, digits: str, source: Source) -> "Given":
        """Return a value that a document fixes. It is printed with exactly these digits."""
        return self._fixed(digits, Constant(source))

    def _fixed(self, digits: str, origin: Default | Constant) -> "Given":
        return Given(self, float(digits), self.unit or "", as_written(Decimal(digits)), origin)


@dataclass(frozen=True, slots=True)
class Given:
    """An input, default or constant that is not yet on a sheet. A link has no magnitude until a sheet records it."""

    variable: Variable
    magnitude: float
    unit: str
    figure: str
    origin: Input | Link | Default | Constant

    def named(self, symbol: str, title: Text | None = None, key: str = "") -> Self:
        """Return the same value under another symbol and key, and under another title if one is given."""
        variable = replace(self.variable, symbol=symbol, title=title or self.variable.title, key=key)
        return replace(self, variable=variable)
