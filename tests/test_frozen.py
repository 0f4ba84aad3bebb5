"""`@frozen` against the frozen dataclass that it stands in for."""

import pickle
from dataclasses import dataclass, field, replace
from itertools import product

from calcreport.common.frozen import frozen


@frozen
class Quick:
    a: float
    b: str = "x"
    aside: int = field(default=0, compare=False, repr=False)


@frozen
class Twin(Quick):
    pass


@dataclass(frozen=True)
class Standard:
    a: float
    b: str = "x"
    aside: int = field(default=0, compare=False, repr=False)


def test_it_compares_hashes_and_prints_as_a_dataclass_does():
    arguments = list(product((1, 1.0, 2), "xy", (0, 1)))
    for one, other in product(arguments, repeat=2):
        assert (Quick(*one) == Quick(*other)) == (Standard(*one) == Standard(*other))
        assert len({Quick(*one), Quick(*other)}) == len({Standard(*one), Standard(*other)})
        assert repr(Quick(*one)) == repr(Standard(*one)).replace("Standard", "Quick")
    assert Quick(1) != Twin(1) and Quick(1) != (1, "x")
    assert pickle.loads(pickle.dumps(replace(Quick(1), b="y"))) == Quick(1, "y")
