"""Room on Python's call stack for the deepest formula that a user can type.

Every format walks a formula by recursion, and typesetting the deepest takes more calls than Python allows by default.
"""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from calcreport.maths.parsing import MAX_DEPTH

_NEEDED_LIMIT = 30 * MAX_DEPTH  # each level of a formula takes up to this many nested calls
_LOCK = threading.Lock()
_EARLIER_LIMITS: list[int] = []  # one for each use that has not ended. The first is the host program's own


@contextmanager
def deep_recursion() -> Iterator[None]:
    """Raise Python's recursion limit for a block or a decorated function, and put it back afterwards.

    All threads share the limit, so it is put back only when the last of them has finished.
    """
    with _LOCK:
        _EARLIER_LIMITS.append(sys.getrecursionlimit())
        sys.setrecursionlimit(max(_EARLIER_LIMITS[-1], _NEEDED_LIMIT))
    try:
        yield
    finally:
        with _LOCK:
            sys.setrecursionlimit(_EARLIER_LIMITS.pop())
