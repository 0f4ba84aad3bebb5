"""The models of a maker's catalogue, in the order of preference."""

from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.curve import record_column
from calcreport.calcs.berth.fender.clauses.per_metre import for_length, rate_whole_length
from calcreport.calcs.berth.fender.inputs.fender import RATED_DEFLECTION, Fender
from calcreport.calcs.berth.fender.text import checks as words
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.catalogue import Catalogue
from calcreport.maths.variable import Given
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Model:
    name: str
    particulars: tuple[Given, ...]  # height, rated energy, rated reaction, then any others
    per_metre: tuple[Given, ...] = ()  # the same as the catalogue has them, if its ratings are per metre

    def record(self, sheet: Sheet) -> list[Value]:
        values = [sheet.given(each) for each in self.per_metre or self.particulars]
        if self.per_metre:
            values[1:3] = rate_whole_length(sheet)
        return values

    def tabulate(self, sheet: Sheet, caption: Text) -> None:
        sheet.conditions(caption, self.per_metre or self.particulars)
        if self.per_metre:
            rate_whole_length(sheet)

    @property
    def preference(self) -> tuple[float, float, float, str]:
        """The least height, then the least rated reaction."""
        H, E_cat, R_cat = (each.magnitude for each in self.particulars[:3])
        return H, R_cat, -E_cat, self.name


def models_of(catalogue: Catalogue, fender: Fender, length: Value | None) -> list[Model]:
    """List the catalogue's models in the order of preference. Without a typed `length`, each has any of its own."""
    problems = Problems()
    if fender.curve and not fender.curve.is_relative:
        problems.add(words.CURVE_MUST_BE_RELATIVE, fender.place_of("curve"))
    stated = [each.variable for each in fender.particulars() if each]
    for variable in stated:
        if variable in catalogue.columns:
            problems.add(words.GIVEN_TWICE, catalogue.file.place, title=variable.title)
    if fender.curve and RATED_DEFLECTION not in (*stated, *catalogue.columns):
        problems.add(fender.missing("rated_deflection"), fender.place_of("rated_deflection"))
    problems.raise_any()
    is_per_metre = fender.ratings_per_metre
    own_lengths = [catalogue.lengths] if catalogue.lengths and not length else []
    rows = zip(*catalogue.columns.values(), *own_lengths, strict=True)
    models = (
        Model(name, for_length(row, length.number if length else row[-1].magnitude), row)
        if is_per_metre
        else Model(name, row)
        for name, row in zip(catalogue.names, rows, strict=True)
    )
    return sorted(models, key=lambda model: model.preference)


def record_lengths(sheet: Sheet, fender: Fender) -> DataSeries | None:
    """Record the lengths of a catalogue's models, if they have their own and no length is typed."""
    lengths = fender.catalogue.lengths if fender.catalogue and not fender.length else ()
    return record_column(sheet, "catalogue_L_f", lengths) if lengths else None


def record_columns(sheet: Sheet, catalogue: Catalogue) -> list[DataSeries]:
    """A series has one unit, so rated deflections that are lengths make one of their own."""
    series = []
    for variable, cells in catalogue.columns.items():
        for spelling, suffix in ((variable.unit, ""), (variable.other_unit, "_length")):
            if alike := [cell for cell in cells if cell.unit == spelling]:
                series.append(record_column(sheet, f"catalogue_{variable.symbol}{suffix}", alike))
    return series
