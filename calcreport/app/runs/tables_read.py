"""The record of the tables that a calculation has read, and the warnings about them."""

import re
from collections import Counter
from collections.abc import Iterator

from calcreport.app.runs.reading import ValidatedCalculation
from calcreport.common.table_use import TableUse
from calcreport.common.text import Text
from calcreport.trace.values import TracedWarning


def table_uses(calculation: ValidatedCalculation) -> list[TableUse]:
    """Return, for each table that the calculation read, the rows and columns that were used and passed over."""
    return [log.record(file.place.key, file.name) for file in calculation.data_files for log in file.logs]


def table_warnings(calculation: ValidatedCalculation, subject: Text) -> Iterator[TracedWarning]:
    """Yield the warnings about how the calculation's tables were read.

    Each id has the key that names the file, with a number from the second file of the same key.
    """
    seen: Counter[str] = Counter()
    for file in calculation.data_files:
        key = re.sub(r"\[\d+\]|\.\d+$", "", file.place.key).rpartition(".")[2]
        seen[key] += 1
        stem = key if seen[key] == 1 else f"{key}_{seen[key]}"
        for log in file.logs:
            for ending, message in log.warnings(file.short_name):
                yield TracedWarning(f"{calculation.id}.{stem}_{ending}", subject, message)
