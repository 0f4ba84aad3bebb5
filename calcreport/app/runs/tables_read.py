"""The tables that a calculation has read: their record, and its warnings about them."""

import re
from collections import Counter
from collections.abc import Iterator

from calcreport.app.runs.reading import ReadCalculation
from calcreport.common.table_use import TableUse
from calcreport.common.text import Text
from calcreport.trace.values import Caution


def table_uses(calculation: ReadCalculation) -> list[TableUse]:
    return [log.record(file.place.key, file.name) for file in calculation.data_files for log in file.logs]


def table_warnings(calculation: ReadCalculation, subject: Text) -> Iterator[Caution]:
    """Each id begins with the key that names the file, numbered from the second file of one key."""
    seen: Counter[str] = Counter()
    for file in calculation.data_files:
        key = re.sub(r"\[\d+\]|\.\d+$", "", file.place.key).rpartition(".")[2]
        seen[key] += 1
        stem = key if seen[key] == 1 else f"{key}_{seen[key]}"
        for log in file.logs:
            for ending, message in log.doubts(file.short_name):
                yield Caution(f"{calculation.id}.{stem}_{ending}", subject, message)
