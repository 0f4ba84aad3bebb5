"""Warnings and refusals of a rated energy, reaction, height and curve that cannot belong to one fender.

The energy is the area under the reaction, so it cannot exceed the greatest reaction times the stroke.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from calcreport.calcs.berth.fender.clauses.catalogue import CatalogueModel
from calcreport.calcs.berth.fender.clauses.curve import MakersCurve, Performance
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.inputs.fender import RATED_DEFLECTION
from calcreport.calcs.berth.fender.text import curves as curve_text
from calcreport.calcs.berth.fender.text import warnings as text
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.maths.numbers import fixed, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_ROUNDING = 1.05
_BEST_FULLNESS, _PLAUSIBLE_FULLNESS = 0.8, 0.9  # of reaction × stroke; a buckling fender comes nearest
_LONGEST_STROKE = 0.8  # of the height
_LEAST_SHARE = 0.1  # of reaction × height; pneumatic and extruded fenders have about 0.18
_NAMES_SHOWN = 5
_AREA_TOLERANCE = 0.15  # real catalogues differ from the area by up to 10 %
_RATED_TOLERANCE = 0.02

_FULLNESS = Text("反力と変形量の積に対する吸収エネルギーの比", "Rated energy over the reaction times the stroke")
FULLNESS_BY_SHARE = Formula("eta = E_cat / (R_cat * H * delta_r)", _FULLNESS, DEFINITION, key="fullness")
FULLNESS_BY_LENGTH = Formula("eta = E_cat / (R_cat * delta_r)", _FULLNESS, DEFINITION, key="fullness")
FULLNESS_BY_HEIGHT = Formula("eta = E_cat / (R_cat * H)", _FULLNESS, DEFINITION, key="fullness")


@dataclass(frozen=True)
class _Rating:
    """One model's height in m, energy in kJ and reaction in kN, as bare numbers."""

    H: float
    E: float
    R: float
    rated_stroke: float | None
    energy_figure: str
    curve: MakersCurve | None

    @classmethod
    def of(
        cls, particulars: Sequence[Value | Given], delta_r: Value | Given | None, curve: MakersCurve | None
    ) -> "_Rating":
        """Make a rating from the height, energy and reaction, which must be the first three particulars."""
        H, E, R = (float(each.magnitude) for each in particulars[:3])
        stroke = float(delta_r.magnitude) * (H / 100 if delta_r.unit == "%" else 1) if delta_r else None
        return cls(H, E, R, stroke, particulars[1].figure, curve)

    @property
    def stroke(self) -> float:
        """The rated deflection in m, or the whole height if that is unknown or less."""
        return min(self.rated_stroke or self.H, self.H)

    @cached_property
    def peak(self) -> float:
        """The greatest reaction within the stroke. The curve may rise above the rated reaction."""
        if not self.curve:
            return self.R
        deflection, reaction = self.curve.deflection, self.curve.reaction
        origin = (0.0,) if deflection.numbers[0] else ()
        end = self.stroke * (100 / self.H if deflection.unit == "%" else 1)
        _, peak = Polyline(origin + deflection.numbers, origin + reaction.numbers).peak(
            min(end, deflection.numbers[-1])
        )
        return max(self.R, peak * (self.R / 100 if reaction.unit == "%" else 1))

    @property
    def is_impossible(self) -> bool:
        """Whether the energy exceeds the greatest reaction times the stroke, even allowing for rounding."""
        half_a_digit = 0.5 * 10.0 ** -len(self.energy_figure.partition(".")[2])
        return self.E - min(half_a_digit, self.E / 3) > _ROUNDING * self.peak * self.stroke

    @property
    def likely_limit(self) -> float:
        """The greatest reaction times the stroke, in kJ. An unknown stroke is taken as the longest usual one."""
        return self.peak * self.stroke * (1 if self.rated_stroke else _LONGEST_STROKE)

    @property
    def is_high(self) -> bool:
        """Whether the energy is implausibly near to `likely_limit`, or above it."""
        return _PLAUSIBLE_FULLNESS * self.likely_limit < self.E

    @property
    def share(self) -> float:
        """The rated energy as a fraction of the rated reaction times the height."""
        return self.E / self.R / self.H


def warn_of_rating(sheet: Sheet, fender: FenderParticulars, curve: MakersCurve | None) -> None:
    """Refuse an impossible rating of the fender that is checked, and warn of an unlikely one."""
    H, E, R, delta_r = fender.H, fender.E_cat, fender.R_cat, fender.delta_r
    if delta_r and delta_r.unit != "%":
        sheet.require(delta_r < H, text.STROKE_PAST_HEIGHT, delta_r.place, delta_r=delta_r, H=H)
    rating = _Rating.of((H, E, R), delta_r, curve)
    limit = {"R": rating.peak, "y": rating.stroke, "most": rating.peak * rating.stroke}
    figures = {name: significant(number) for name, number in limit.items()}
    if rating.is_impossible:
        raise refusal(text.IMPOSSIBLE_ENERGY, E.place, E=E, **figures)
    # Record the range in which the refusal above cannot occur: up to the rated reaction times the whole stroke.
    formula = FULLNESS_BY_HEIGHT if not delta_r else FULLNESS_BY_SHARE if delta_r.unit == "%" else FULLNESS_BY_LENGTH
    fullness = sheet.unprinted().step(formula)
    sheet.assume(fullness <= max(1, fullness.number))
    if rating.is_high:
        usual = significant(_BEST_FULLNESS * rating.likely_limit, 2)
        sheet.warn("E_cat_high", text.ENERGY_HIGH, E=E, usual=usual, **figures)
    elif rating.share < _LEAST_SHARE:
        sheet.warn("E_cat_low", text.ENERGY_LOW, E=E, R=R, H=H, share=fixed(100 * rating.share, 1))


def warn_of_other_models(
    sheet: Sheet, models: Sequence[CatalogueModel], delta_r: Value | None, curve: MakersCurve | None
) -> None:
    """Warn of impossible or unlikely ratings among the catalogue's models that are not selected.

    No check rests on these models, so none is refused. `delta_r` is the rated deflection typed in the project file.
    """
    impossible, implausible = [], []
    for model in models:
        own = next((each for each in model.particulars if each.variable == RATED_DEFLECTION), None)
        rating = _Rating.of(model.particulars, own or delta_r, curve)
        if rating.is_impossible:
            impossible.append(model.name)
        elif rating.is_high or rating.share < _LEAST_SHARE:
            implausible.append(model.name)
    for key, message, names in (
        ("catalogue_impossible", text.ROWS_IMPOSSIBLE, impossible),
        ("catalogue_implausible", text.ROWS_IMPLAUSIBLE, implausible),
    ):
        if names:
            shown = ", ".join(names[:_NAMES_SHOWN]) + ", …" * (len(names) > _NAMES_SHOWN)
            sheet.warn(key, message, count=f"{len(names):,}", names=shown)


def warn_of_mismatch(sheet: Sheet, curve: Performance) -> None:
    """Warn where the curve's area, energy or peak does not agree with the rated values."""
    E_cat, R_cat = curve.E_cat, curve.R_cat
    if abs(curve.area_to_rated / E_cat.number - 1) > _AREA_TOLERANCE:
        sheet.warn("E_cat", curve_text.AREA_DIFFERS, area=significant(curve.area_to_rated), rated=E_cat)
    if abs((at_rated := curve.energy(curve.rated_deflection)) / E_cat.number - 1) > _RATED_TOLERANCE:
        sheet.warn("E_cat", curve_text.ENERGY_DIFFERS, found=significant(at_rated), rated=E_cat)
    where, peak = curve.reaction.peak(curve.rated_deflection)
    if holds(peak, ">", R_cat.number):
        sheet.warn(
            "R_cat", curve_text.PEAK_ABOVE_RATED, where=fixed(100 * where, 1), peak=significant(peak), rated=R_cat
        )
    elif peak < R_cat.number * (1 - _AREA_TOLERANCE):
        sheet.warn("R_cat", curve_text.PEAK_FAR_BELOW_RATED, peak=significant(peak), rated=R_cat)
