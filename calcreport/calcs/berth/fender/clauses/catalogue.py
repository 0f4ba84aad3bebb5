"""The models of a maker's catalogue, and ratings per metre of length, as V-type and cylindrical fenders have."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.curve import record_column
from calcreport.calcs.berth.fender.inputs.fender import (
    PER_METRE,
    RATED_DEFLECTION,
    RATED_ENERGY,
    RATED_REACTION,
    Fender,
)
from calcreport.calcs.berth.fender.text import checks as text
from calcreport.calcs.berth.fender.text.contact import WHOLE_LENGTH
from calcreport.common.errors import Problems
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.catalogue import Catalogue
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Given
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_FOR_THE_LENGTH = (
    Formula("E_cat = e_cat * L_f", RATED_ENERGY.title, DEFINITION, "kJ"),
    Formula("R_cat = r_cat * L_f", RATED_REACTION.title, DEFINITION, "kN"),
)
_WHOLE = {each: whole for whole, each in PER_METRE.items()}


@dataclass(frozen=True)
class CatalogueModel:
    """One row of a catalogue, with its ratings for the whole fender."""

    name: str
    particulars: tuple[Given, ...]  # height, rated energy, rated reaction, then any others
    per_metre: tuple[Given, ...] = ()  # the same as the catalogue has them, if its ratings are per metre

    def record(self, sheet: Sheet) -> list[Value]:
        """Record the model's particulars, and return them: the height, energy and reaction come first."""
        values = [sheet.given(each) for each in self.per_metre or self.particulars]
        if self.per_metre:
            values[1:3] = calculate_whole_ratings(sheet)
        return values

    def tabulate(self, sheet: Sheet, caption: Text) -> None:
        """Record the model's particulars, and print them as a table of conditions."""
        sheet.conditions(caption, self.per_metre or self.particulars)
        if self.per_metre:
            calculate_whole_ratings(sheet)

    @property
    def preference(self) -> tuple[float, float, float, str]:
        """The key by which models are sorted: least height, then least reaction, then greatest energy."""
        H, E_cat, R_cat = (each.magnitude for each in self.particulars[:3])
        return H, R_cat, -E_cat, self.name


def list_models(catalogue: Catalogue, fender: Fender, length: Value | None) -> list[CatalogueModel]:
    """List the catalogue's models in the order of preference. Refuse inputs that conflict with the catalogue.

    If no `length` is typed, each model has the length that the catalogue gives it.
    """
    problems = Problems()
    if fender.curve and not fender.curve.is_relative:
        problems.add(text.CURVE_MUST_BE_RELATIVE, fender.place_of("curve"))
    stated = [each.variable for each in fender.particulars() if each]
    for variable in stated:
        if variable in catalogue.columns:
            problems.add(text.GIVEN_TWICE, catalogue.file.place, title=variable.title)
    if fender.curve and RATED_DEFLECTION not in (*stated, *catalogue.columns):
        problems.add(fender.missing("rated_deflection"), fender.place_of("rated_deflection"))
    problems.raise_any()
    own_lengths = [catalogue.lengths] if catalogue.lengths and not length else []
    rows = zip(*catalogue.columns.values(), *own_lengths, strict=True)
    models = (
        CatalogueModel(name, _multiply_by_length(row, length.number if length else row[-1].magnitude), row)
        if fender.ratings_per_metre
        else CatalogueModel(name, row)
        for name, row in zip(catalogue.names, rows, strict=True)
    )
    return sorted(models, key=lambda model: model.preference)


def record_lengths(sheet: Sheet, fender: Fender) -> DataSeries | None:
    """Record the lengths of a catalogue's models, if they have their own and no length is typed."""
    lengths = fender.catalogue.lengths if fender.catalogue and not fender.length else ()
    return record_column(sheet, "catalogue_L_f", lengths) if lengths else None


def record_columns(sheet: Sheet, catalogue: Catalogue) -> list[DataSeries]:
    """Record the catalogue's columns as series.

    A series has one unit, so rated deflections that are given as lengths make a series of their own.
    """
    series = []
    for variable, cells in catalogue.columns.items():
        for spelling, suffix in ((variable.unit, ""), (variable.other_unit, "_length")):
            if alike := [cell for cell in cells if cell.unit == spelling]:
                series.append(record_column(sheet, f"catalogue_{variable.symbol}{suffix}", alike))
    return series


def calculate_whole_ratings(sheet: Sheet) -> list[Value]:
    """Calculate the whole fender's rated energy and reaction. Those per metre must be on the sheet."""
    energy, reaction = _FOR_THE_LENGTH
    return [sheet.step(energy, why=WHOLE_LENGTH), sheet.step(reaction)]


def _multiply_by_length(particulars: Sequence[Given], length: float) -> tuple[Given, ...]:
    """Return the particulars with any ratings per metre multiplied by the length. Nothing is recorded."""

    def whole(each: Given) -> Given:
        variable, magnitude = _WHOLE[each.variable], each.magnitude * length
        return Given(variable, magnitude, variable.unit or "", significant(magnitude), each.origin)

    return tuple(whole(each) if each.variable in _WHOLE else each for each in particulars)
