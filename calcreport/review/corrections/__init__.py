"""The list of every result that a release has corrected, and every input that one has begun to refuse."""

import re
from collections.abc import Iterator

from calcreport.review.corrections import version_0_2_0, version_0_3_0
from calcreport.review.corrections.correction import Correction

CORRECTIONS: tuple[Correction, ...] = (*version_0_2_0.CORRECTIONS, *version_0_3_0.CORRECTIONS)


def corrections_since(version: str) -> Iterator[Correction]:
    """Yield the corrections of all the releases after `version`."""
    return (each for each in CORRECTIONS if _numbers(each.version) > _numbers(version))


def _numbers(version: str) -> list[int]:
    return [int(each) for each in re.findall(r"[0-9]{1,9}", version)]
