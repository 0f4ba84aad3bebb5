"""What the project file says about a berth."""

from collections.abc import Iterable
from typing import Annotated

from calcreport.calcs.berth.fender.model import Fender
from calcreport.calcs.berth.ships.model import METHOD, Ship
from calcreport.calcs.kind import Calculation
from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.fields import Named, Quantity, Several
from calcreport.inputs.options import Options
from calcreport.inputs.section import Section
from calcreport.inputs.toml import TomlTable
from calcreport.maths.variable import Given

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
    {word: Text(f"係数パターン{word}", f"Pattern {word}") for word in "ABC"},
)
_DENSITY = Quantity("rho", Text("海水の密度", "Density of the water"), "t/m^3", above=0, usual=(0.99, 1.05))


LOW_TEMPERATURE = Quantity("T_low", Text("最低温度", "Low temperature"), "degC", usual=(-40, 30))
HIGH_TEMPERATURE = Quantity("T_high", Text("最高温度", "High temperature"), "degC", usual=(5, 50))


class Temperature(Section):
    low: Annotated[Given | None, LOW_TEMPERATURE] = None
    high: Annotated[Given | None, HIGH_TEMPERATURE] = None
    records: Annotated[
        tuple[DataFile, ...], Several(File(Text("日平均気温のファイル", "Files of daily mean temperatures")))
    ] = ()

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        return () if "records" in table else ("low", "high")


class Mooring(Section):
    deflection: Annotated[
        Given | None,
        Quantity(
            "delta_m",
            Text("動揺計算による最大変形量", "Greatest deflection in the motion analysis"),
            "%",
            at_least=0,
            at_most=100,
            other_unit="m",
        ),
    ] = None
    allowable_deflection: Annotated[
        Given | None,
        Quantity("delta_a", Text("許容変形量", "Allowable deflection"), "%", above=0, below=100, other_unit="m"),
    ] = None
    steady_load: Annotated[
        Given | None,
        Quantity("F_steady", Text("防舷材 1 基に作用する定常荷重", "Steady load on one fender"), "kN", at_least=0),
    ] = None


class Berth(Calculation):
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
    stiffness: Annotated[
        Given | None,
        Quantity("C", Text("係留施設のばね定数", "Stiffness of the structure"), "kN/m", above=0, usual=(500, 1e7)),
    ] = None
    load_deflection: Annotated[
        DataFile | None,
        File(Text("係留施設の荷重－変位曲線のファイル", "File of the structure's load-deflection curve")),
    ] = None
    pier_mass: Annotated[Given | None, Quantity("m", Text("桟橋の質量", "Mass of the pier"), "t", above=0)] = None
    service_life: Annotated[
        Given | None,
        Quantity(
            "t",
            Text("防舷材の供用年数", "Service life of the fender"),
            "year",
            key="service_life",
            at_least=0,
            usual=(1, 100),
        ),
    ] = None
    temperature: Temperature | None = None
    mooring: Mooring | None = None
    pattern: Annotated[Chosen | None, PATTERN] = None
    fender: Fender | None = None
    ships: Annotated[dict[str, Ship], Named(Text("対象船舶", "Design ships"))]

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        ships = table["ships"].values() if isinstance(table.get("ships"), TomlTable) else ()
        if any(isinstance(ship, TomlTable) and METHOD.find(ship.get("method", "japan")) == "japan" for ship in ships):
            yield "fender_spacing"

    @property
    def is_sensitive(self) -> bool:
        """Whether the fender's reaction matters to the structure, §9.2.4 (2)."""
        return self.structure.word in ("piled-pier", "dolphin", "detached-pier")
