"""What the project file says about a berth."""

from collections.abc import Iterable
from typing import Annotated

from calcreport.calcs.berth.fender_model import Fender
from calcreport.calcs.berth.ship_model import METHOD, Ship
from calcreport.calcs.kind import Subject
from calcreport.core.text import Text
from calcreport.core.variable import Given
from calcreport.inputs.fields import Chosen, Named, Options, Quantity
from calcreport.inputs.toml import Table

STRUCTURE = Options(
    "structure",
    Text("係留施設の構造形式", "Type of structure"),
    {
        "gravity": Text("重力式", "Gravity wall"),
        "sheet-pile": Text("矢板式", "Sheet-pile wall"),
        "relieving-platform": Text("棚式", "Wall with a relieving platform"),
        "cellular": Text("セル式", "Cellular wall"),
        "piled-pier": Text("桟橋", "Piled pier"),
        "dolphin": Text("ドルフィン", "Dolphin"),
        "detached-pier": Text("デタッチドピア", "Detached pier"),
    },
    {"横桟橋": "piled-pier", "直杭式横桟橋": "piled-pier", "棧橋": "piled-pier", "ケーソン式": "gravity"},
)
PATTERN = Options(
    "pattern_asked",
    Text("指定した係数パターン", "Coefficient pattern asked for"),
    {word: Text(f"係数パターン{word}", f"Pattern {word}") for word in "AB"},
)
_DENSITY = Quantity("rho", Text("海水の密度", "Density of the water"), "t/m^3", above=0, usual=(0.99, 1.05))


class Berth(Subject):
    structure: Annotated[Chosen, STRUCTURE]
    fender_spacing: Annotated[
        Given | None, Quantity("s", Text("防舷材の取付間隔", "Spacing of the fenders"), "m", above=0, usual=(1, 150))
    ] = None
    water_density: Annotated[Given, _DENSITY] = _DENSITY.default(
        "1.03", Text("海水の標準的な値", "The usual value for sea water")
    )
    allowable_reaction: Annotated[
        Given | None,
        Quantity(
            "R_f", Text("係留施設の許容耐力", "Allowable reaction of the structure"), "kN", above=0, usual=(10, 50_000)
        ),
    ] = None
    pattern: Annotated[Chosen | None, PATTERN] = None
    fender: Fender | None = None
    ships: Annotated[dict[str, Ship], Named(Text("対象船舶", "Design ships"))]

    @classmethod
    def also_required(cls, table: Table) -> Iterable[str]:
        ships = table["ships"].values() if isinstance(table.get("ships"), Table) else ()
        if any(isinstance(ship, Table) and METHOD.find(ship.get("method", "japan")) == "japan" for ship in ships):
            yield "fender_spacing"

    @property
    def is_sensitive(self) -> bool:
        """Whether the fender's reaction matters to the structure, §9.2.4 (2)."""
        return self.structure.word in ("piled-pier", "dolphin", "detached-pier")
