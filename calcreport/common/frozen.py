"""`@frozen`: a dataclass that is quick to define and to make.

Python compiles six methods for each `dataclass(frozen=True)`, which for our classes was a fifth of a `check`. Here it
compiles only `__init__`, and it is mypy that refuses an assignment. So a class that we export, and that code which
mypy never sees may hold, stays a `dataclass(frozen=True)`.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works out a signature for it
    made: Any = dataclass(cls, eq=False, repr=False)
    compared = attrgetter(*(each.name for each in fields(made) if each.compare))
    made.__eq__ = lambda self, other: type(other) is type(self) and compared(self) == compared(other)
    made.__hash__ = lambda self: hash(compared(self))
    made.__repr__ = _described
    return cls


def _described(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__name__}({', '.join(shown)})"
