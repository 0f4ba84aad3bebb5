"""The columns that a table of records may have."""

from collections.abc import Callable
from dataclasses import replace
from typing import cast

from calcreport.calcs.nilim.curves import BERTHING_VELOCITY
from calcreport.calcs.nilim.ships import MEASURES, SHIP_TYPE, SizeMeasure, conversion, usual_measure
from calcreport.inputs.data.velocity_records import RecordLayout
from calcreport.maths.evaluation import evaluate
from calcreport.maths.variable import Variable

USUAL_SIZES = (20, 800_000)


def _converter(ship_type: str, source: str, target: str) -> Callable[[float], float] | None:
    """Return a function that converts a size from one measure to another, or None if table 10 gives no way."""
    if formula := conversion(ship_type, cast(SizeMeasure, source), cast(SizeMeasure, target)):
        return lambda size: evaluate(formula.tree, {source: size})
    return None


LAYOUT = RecordLayout(
    sizes={
        measure: Variable(measure, title, "t" if measure == "DT" else "", above=0, usual=USUAL_SIZES)
        for measure, title in MEASURES.items()
    },
    size_headings={
        "DWT": ("dwt", "載貨重量トン数", "deadweight", "載荷重量トン数", "載貨重量", "重量トン数"),
        "GT": ("gt", "総トン数", "gross tonnage"),
        "DT": ("displacement", "排水量", "排水トン数", "dt"),
    },
    any_size_headings=("size", "船型", "接岸船型", "tonnage", "トン数"),
    velocity=replace(BERTHING_VELOCITY, above=None, at_least=0, usual=(0, 1)),  # one of two readings may be zero
    types=SHIP_TYPE,
    type_headings=("ship_type", "船種", "type"),
    usual_measure=usual_measure,
    converter=_converter,
)
