"""The record of which columns and rows of a data file were used, and which were passed over and why."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from calcreport.common.text import Text

Ranges = tuple[tuple[int, int], ...]  # the first and the last line of each run

_MOST_RANGES = 12  # in a sentence. The trace has them all

# In the remark on a column whose multiplier, superscripts or number format bear on what is read.
READ_AS_SHOWN = Text("倍率・書式を反映", "with its multiplier or formatting")


@dataclass(frozen=True)
class ColumnUse:
    """One column of a data file, with a remark on how it was read or why it was passed over."""

    heading: str
    remark: Text  # what it was read as, or why it was not


@dataclass(frozen=True)
class RowsPassedOver:
    """Rows of a data file that were not used, all for one reason."""

    lines: Ranges
    reason: Text


@dataclass(frozen=True)
class TableUse:
    """The record of how one table was read. In a table that `is_across` the page, the ranges count columns."""

    key: str  # that names the file
    file: str
    sheet: str
    is_across: bool
    header: Ranges
    columns: tuple[ColumnUse, ...]
    columns_passed_over: tuple[ColumnUse, ...]
    rows: Ranges
    rows_passed_over: tuple[RowsPassedOver, ...]
    rows_filled: Ranges  # of those used: from a merged cell or a ditto mark
    rows_hidden: Ranges  # of those used

    @property
    def name(self) -> str:
        """The file's name, followed by the sheet's if it is a workbook."""
        return f"{self.file} [{self.sheet}]" if self.sheet else self.file

    @property
    def is_irregular(self) -> bool:
        """Whether reading the table took more than skipping its titles and reading one row of headings.

        That is so if the header has several rows, a row below it was passed over, a cell was filled from the one above,
        or a multiplier or formatting changed what was read.
        """
        if any(each.remark.en.endswith(READ_AS_SHOWN.en) for each in self.columns):
            return True
        top, bottom = self.header[0][0], self.header[-1][1]
        return top < bottom or bool(self.rows_filled) or any(each.lines[-1][1] > top for each in self.rows_passed_over)

    @property
    def used(self) -> Text:
        """Sentences for the report that list the columns and rows used, and any rows that were filled or hidden."""
        columns = Text.listed(_remarked(Text.literal(each.heading), each.remark) for each in self.columns)
        count = f"{sum(last - first + 1 for first, last in self.rows):,}"
        said = Text("{columns}。{rows}の {count} 件。", "{columns}; {rows} ({count} in all).").format(
            columns=columns, rows=listed_ranges(self.rows, self.is_across), count=count
        )
        for lines, sentence in (
            (self.rows_filled, Text("{rows}は上のセルの値で補った。", "Filled from the cell above: {rows}.")),
            (self.rows_hidden, Text("非表示の {rows}を含む。", "Hidden, and counted: {rows}.")),
        ):
            if lines:
                said += sentence.format(rows=listed_ranges(lines, self.is_across))
        return said

    @property
    def passed_over(self) -> Iterator[Text]:
        """A phrase for each group of columns or rows that was not used, with the reason."""
        for reason in dict.fromkeys(each.remark for each in self.columns_passed_over):
            headings = dict.fromkeys(each.heading for each in self.columns_passed_over if each.remark == reason)
            yield _remarked(Text.listed(map(Text.literal, headings)), reason)
        for each in self.rows_passed_over:
            yield _remarked(listed_ranges(each.lines, self.is_across), each.reason)


def _remarked(subject: Text, remark: Text) -> Text:
    """Return "subject [remark]", or the subject alone if the remark is blank."""
    if not remark:
        return subject
    return Text("{subject}〔{remark}〕", "{subject} [{remark}]").format(
        subject=subject, remark=Text(remark.ja.rstrip("。"), remark.en.rstrip("."))
    )


def ranges_of(lines: Iterable[int]) -> Ranges:
    """Group line numbers into runs of consecutive ones, and return the first and the last of each run."""
    runs: list[list[int]] = []
    for line in sorted(lines):
        if runs and line <= runs[-1][1] + 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    return tuple((first, last) for first, last in runs)


def listed_ranges(ranges: Ranges, is_across: bool) -> Text:
    """Describe runs of lines in words, such as "lines 2–5, 9". In a table across the page they are columns."""
    name = column_letters if is_across else str
    runs = [[name(each) for each in dict.fromkeys(run)] for run in ranges[:_MOST_RANGES]]
    more = ["…"] * (len(ranges) > _MOST_RANGES)
    ja, en = "、".join([*map("～".join, runs), *more]), ", ".join([*map("–".join, runs), *more])
    plural = "s" * (sum(map(len, runs)) > 1)
    return Text(f"{ja} 列目", f"column{plural} {en}") if is_across else Text(f"{ja} 行目", f"line{plural} {en}")


def column_letters(number: int) -> str:
    """Return the letters by which a spreadsheet names a column: A for 1, and AA for 27."""
    before, last = divmod(number - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)
