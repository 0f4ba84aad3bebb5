"""The types of ship, their measures of size (table 9), and the conversions between the measures (table 10)."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal

from calcreport.calcs.documents import NILIM_864
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.restrictions import KnownValues
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.options import Options
from calcreport.maths.evaluation import evaluate

SizeMeasure = Literal["DWT", "GT", "DT"]

SHIP_TYPE = Options(
    "type",
    Text("船種", "Type of ship"),
    {
        "container": Text("コンテナ船", "Container ship"),
        "cargo": Text("貨物船", "Cargo ship"),
        "bulk": Text("バルク船", "Bulk carrier"),
        "tanker": Text("タンカー", "Tanker"),
        "lng": Text("LNG船", "LNG carrier"),
        "lpg": Text("LPG船", "LPG carrier"),
        "ferry": Text("フェリー", "Ferry"),
        "car-carrier": Text("自動車専用船", "Car carrier"),
        "roro": Text("RORO船", "RORO ship"),
        "passenger": Text("旅客船", "Passenger ship"),
        "other": Text("その他", "Other"),
    },
    {
        "一般貨物船": "cargo",
        "ばら積み船": "bulk",
        "ばら積船": "bulk",
        "自動車運搬船": "car-carrier",
        "客船": "passenger",
    },
)

MEASURES: dict[SizeMeasure, Text] = {
    "DWT": Text("載貨重量トン数", "Deadweight tonnage"),
    "GT": Text("総トン数", "Gross tonnage"),
    "DT": Text("排水トン数", "Displacement tonnage"),
}
DOMESTIC_TONNAGE = Text("国内総トン数", "Domestic gross tonnage")
SIZE_SYMBOLS: dict[SizeMeasure, str] = {"DWT": "DWT", "GT": "GT", "DT": "M_s"}

DISPLACEMENT = Quantity(
    "M_s", Text("船舶の質量（排水量）", "Mass of the ship (displacement)"), "t", above=0, usual=(20, 800_000)
)

# Each row is (result, coefficient, operand). Bulk carriers borrow the cargo ships' rows. The car
# carriers' row for DT is left out: it takes the international GT, and their other row the domestic.
_Row = tuple[SizeMeasure, str, SizeMeasure]
_CARGO: tuple[_Row, ...] = (("GT", "0.529", "DWT"), ("DT", "1.139", "DWT"))
_TABLE_10: dict[str, tuple[_Row, ...]] = {
    "cargo": _CARGO,
    "bulk": _CARGO,
    "container": (("GT", "0.882", "DWT"), ("DT", "1.344", "DWT")),
    "tanker": (("GT", "0.535", "DWT"), ("DT", "1.138", "DWT")),
    "car-carrier": (("GT", "1.241", "DWT"),),
    "lng": (("GT", "1.370", "DWT"), ("DT", "1.015", "GT")),
    "ferry": (("GT", "2.146", "DWT"), ("DT", "1.052", "GT")),
}


def usual_measure(ship_type: str) -> SizeMeasure:
    """Return the measure by which table 9 states the size of this type of ship."""
    return "GT" if ship_type in ("lng", "ferry", "car-carrier") else "DWT"


def measure_title(ship_type: str, measure: SizeMeasure) -> Text:
    """Return the printed name of a measure. A car carrier's GT is named as the domestic tonnage."""
    return DOMESTIC_TONNAGE if (ship_type, measure) == ("car-carrier", "GT") else MEASURES[measure]


@cache
def conversion(ship_type: str, source: SizeMeasure, target: SizeMeasure) -> Formula | None:
    """Return table 10's formula from one measure of size to another, or None if the table gives no way.

    Where no row joins the two measures, the formula goes by way of the third.
    """
    links: dict[tuple[SizeMeasure, SizeMeasure], str] = {}
    for result, coefficient, operand in _TABLE_10.get(ship_type, ()):
        links[operand, result] = coefficient + " * {}"
        links[result, operand] = "{} / " + coefficient
    (third,) = set(MEASURES) - {source, target}
    if (source, target) in links:
        expression = links[source, target].format(source)
    elif (source, third) in links and (third, target) in links:
        expression = links[third, target].format(f"({links[source, third].format(source)})")
    else:
        return None
    return Formula(
        f"{target} = {expression}",
        measure_title(ship_type, target),
        NILIM_864.table(10),
        "t" if target == "DT" else "",
        taken_in={source: "t" if source == "DT" else ""},
    )


def find_conversion(
    ship_type: str, known: Collection[SizeMeasure], target: SizeMeasure
) -> tuple[SizeMeasure, Formula] | None:
    """Return a known measure and the formula that converts it to `target`, or None if table 10 has none.

    The usual measure of the ship's type is tried first.
    """
    for source in (usual_measure(ship_type), *known):
        if source in known and (formula := conversion(ship_type, source, target)):
            return source, formula
    return None


@dataclass(frozen=True)
class ShipSize:
    """A ship's type and known sizes as plain numbers, for warnings and figures. Nothing here is traced.

    `type` is empty where the type is not known.
    """

    type: str
    sizes: Mapping[SizeMeasure, float]

    @classmethod
    def on(cls, sheet: KnownValues) -> "ShipSize":
        """Read the type and sizes of a ship from a sheet.

        The sheet may be of any kind and use these symbols for other things, so a value that cannot be a size is
        ignored.
        """
        ship_type, found = str(sheet.get("type")), ((measure, sheet.get(key)) for measure, key in SIZE_SYMBOLS.items())
        sizes = {
            measure: size.number
            for measure, size in found
            if size and not size.wording and size.unit == ("t" if measure == "DT" else "") and size.number > 0
        }
        return cls(ship_type if ship_type in SHIP_TYPE.words else "", sizes)

    def measured_in(self, target: SizeMeasure) -> float | None:
        """Return the size in the measure `target`, converted by table 10 if need be, or None if it cannot be found."""
        if target in self.sizes:
            return self.sizes[target]
        if not (found := find_conversion(self.type, self.sizes, target)):
            return None
        source, formula = found
        return evaluate(formula.tree, {source: self.sizes[source]})
