"""What the project file says about the fender and its maker's factors."""

import re
from collections.abc import Iterable
from typing import Annotated, Any

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.text import BLANK, Text
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.fields import NameField, Quantity, Several
from calcreport.inputs.section import Context, Section
from calcreport.inputs.toml import TomlTable, Typed
from calcreport.maths.variable import Given

FENDER_NAME = Text("防舷材の形式", "Fender")
HEIGHT = Quantity("H", Text("防舷材の高さ", "Height of the fender"), "m", above=0, usual=(0.1, 5))
RATED_ENERGY = Quantity("E_cat", Text("吸収エネルギーの規格値", "Rated energy"), "kJ", above=0, usual=(0.5, 20_000))
RATED_REACTION = Quantity("R_cat", Text("反力の規格値", "Rated reaction"), "kN", above=0, usual=(5, 20_000))
RATED_DEFLECTION = Quantity(
    "delta_r", Text("設計変形量", "Rated deflection"), "%", above=0, below=100, usual=(20, 80), other_unit="m"
)
PANEL_AREA = Quantity("A_p", Text("受衝板の有効面積", "Effective area of the panel"), "m^2", above=0, usual=(0.1, 100))
FACTOR = Quantity("C", Text("影響係数", "Factor"), above=0, usual=(0.4, 2.5))


class _Tolerance(Quantity):
    def read(self, item: Any, context: Context) -> Given:
        """It holds both ways, with or without its ±."""
        if isinstance(item, Typed):
            item = Typed.at(re.sub(r"^\s*(±|\+/?-)", "", item), item.place)
        return super().read(item, context)


_TOLERANCE = _Tolerance(
    "epsilon", Text("製造誤差", "Manufacturing tolerance"), "%", at_least=0, below=100, usual=(0, 25)
)
_FRICTION = Quantity(
    "mu", Text("防舷材と船体の摩擦係数", "Coefficient of friction between fender and hull"), at_least=0, usual=(0.05, 1)
)


class Factor(Section):
    """A pair of numbers, or with `at` a table."""

    at: tuple[Given, ...] = ()
    energy: Annotated[tuple[Given, ...], Several(FACTOR)]
    reaction: Annotated[tuple[Given, ...], Several(FACTOR)]


class AngleFactor(Factor):
    at: Annotated[
        tuple[Given, ...], Several(Quantity("theta", Text("接岸角度", "Angle"), "deg", at_least=0, below=90))
    ] = ()


class VelocityFactor(Factor):
    at: Annotated[
        tuple[Given, ...],
        Several(Quantity("v", Text("圧縮速度", "Speed of compression"), "%/s", at_least=0, other_unit="m/s")),
    ] = ()


class TemperatureFactor(Factor):
    at: Annotated[tuple[Given, ...], Several(Quantity("T", Text("温度", "Temperature"), "degC"))] = ()


class AgeingFactor(Factor):
    at: Annotated[tuple[Given, ...], Several(Quantity("t", Text("供用年数", "Age"), "year", at_least=0))] = ()


class Factors(Section):
    angle: AngleFactor | None = None
    velocity: VelocityFactor | None = None
    temperature: TemperatureFactor | None = None
    ageing: AgeingFactor | None = None


class Fender(Section):
    name: NameField = BLANK
    catalogue: Annotated[DataFile | None, File(Text("カタログのファイル", "File of the catalogue to select from"))] = (
        None
    )
    height: Annotated[Given | None, HEIGHT] = None
    rated_energy: Annotated[Given | None, RATED_ENERGY] = None
    rated_reaction: Annotated[Given | None, RATED_REACTION] = None
    rated_deflection: Annotated[Given | None, RATED_DEFLECTION] = None
    curve: Annotated[DataFile | None, File(Text("性能曲線のファイル", "File of the performance curve"))] = None
    tolerance: Annotated[Given, _TOLERANCE] = _TOLERANCE.default(
        "10", Text("特に指定のない場合の値", "The value where none is specified"), PORT_STANDARD.clause("9.2.4 (9)")
    )
    panel_area: Annotated[Given | None, PANEL_AREA] = None
    friction: Annotated[Given, _FRICTION] = _FRICTION.default(
        "0.4",
        Text("乾燥したゴムと鉄の値 0.3～0.4 の上限", "The upper end of 0.3 to 0.4, for dry rubber on steel"),
        PORT_STANDARD.clause("9.2.3 (3)"),
    )
    allowable_shear: Annotated[
        Given | None, Quantity("F_a", Text("許容せん断力", "Allowable shear force"), "kN", above=0)
    ] = None
    factors: Factors | None = None

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        if "catalogue" not in table:
            yield from ("height", "rated_energy", "rated_reaction")
            if "curve" in table:
                yield "rated_deflection"

    def particulars(self) -> tuple[Given | None, ...]:
        """What a catalogue may give instead."""
        return self.height, self.rated_energy, self.rated_reaction, self.rated_deflection, self.panel_area
