"""The models of a maker's catalogue, and ratings per metre of length, as V-type and cylindrical fenders have."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.clauses.curve import record_column
from calcreport.calcs.berth.fender.inputs.fender import (
    MODEL_LENGTH,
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
from calcreport.inputs.data.catalogue import Catalogue, Prices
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
    """One candidate: a row of a catalogue at one length, with its ratings for the whole fender."""

    name: str
    particulars: tuple[Given, ...]  # height, rated energy, rated reaction, then any others
    per_metre: tuple[Given, ...] = ()  # the same as the catalogue has them, if its ratings are per metre
    length: Given | None = None  # only where the selection chooses it
    grade: str = ""
    price: float = 0  # only where the selection is by price
    shares_name: bool = False  # with the same row at other lengths

    @property
    def label(self) -> str:
        """The name, with the length where the name alone does not tell the candidates apart."""
        return f"{self.name} × {self.length.figure} m" if self.length and self.shares_name else self.name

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


def list_models(
    catalogue: Catalogue, fender: Fender, length: Value | None, prices: Prices | None
) -> list[CatalogueModel]:
    """List the candidates in the order of preference, or of price. Refuse inputs that conflict with the catalogue.

    If no `length` is typed, each row is listed at every one of the fender's `lengths`, or else at its own.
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
    typed = [each.named(MODEL_LENGTH.symbol, MODEL_LENGTH.title) for each in fender.lengths]
    models, is_per_metre = [], bool(fender.ratings_per_metre)
    is_priced_by_length = prices and (prices.is_per_metre or (is_per_metre and not catalogue.lengths))
    for index, row in enumerate(zip(*catalogue.columns.values(), strict=True)):
        name, grade = catalogue.names[index], catalogue.grades[index]
        lengths: Sequence[Given | None] = typed or fender.candidate_lengths[index : index + 1]
        for own in lengths or [None]:
            cells, metres = ((*row, own), own.magnitude) if own else (row, length.number if length else 1)
            price = prices.cells[index].magnitude * (metres if is_priced_by_length else 1) if prices else 0
            whole, per_metre = (_multiply_by_length(cells, metres), cells) if is_per_metre else (cells, ())
            models.append(CatalogueModel(name, whole, per_metre, own, grade, price, bool(fender.lengths)))
    return sorted(models, key=lambda model: (model.price, model.preference))


def record_lengths(sheet: Sheet, fender: Fender) -> DataSeries | None:
    """Record and return the lengths among which a selection chooses, or return None if there is no such choice."""
    if fender.lengths:
        typed = [sheet[f"L_{number}"] for number in range(1, len(fender.lengths) + 1)]
        variable = replace(fender.lengths[0].variable, key="catalogue_L_f")
        return sheet.solve_series(variable, _list_numbers, variable.title, DEFINITION, *typed)
    return record_column(sheet, "catalogue_L_f", fender.candidate_lengths) if fender.candidate_lengths else None


def _list_numbers(*values: Value) -> list[float]:
    """Return the numbers of the values."""
    return [each.number for each in values]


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
