"""The keys of the project file that describe the fender. A quantity declared here is recorded and printed."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any

from calcreport.calcs.berth.fender.inputs.factors import Factors
from calcreport.calcs.berth.fender.inputs.shape import (
    BARE_SHAPES,
    PANEL_SHAPES,
    RATED_PRESSURE,
    ROW_SPACING,
    ROWS,
    SHAPE,
)
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text, with_keys
from calcreport.inputs.data.catalogue import Catalogue, CatalogueFile, is_per_metre
from calcreport.inputs.data.performance_curve import CurveFile, CurveTable
from calcreport.inputs.keys.fields import OwnWords, Quantity, Several, Titled
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, Applies, Excludes, Needed, OneOf, given, has, not_given
from calcreport.inputs.keys.section import ReadingContext, Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.variable import Given, Variable

FENDER_NAME = Text("防舷材", "Fender")
HEIGHT = Quantity(
    "H",
    Text("防舷材の高さ", "Height of the fender"),
    "m",
    above=0,
    usual=(0.1, 5),
    help=Text(
        "無負荷時のゴム本体の、圧縮方向の寸法。",
        "The size of the unloaded rubber body, in the direction of compression.",
    ),
)


class _RatedQuantity(Quantity):
    """A rated energy or reaction, which may be typed for the whole fender or per metre of its length."""

    def read(self, item: Any, context: ReadingContext) -> Given:
        """Read a rating of the whole fender, or one per metre of length if its unit says so."""
        if isinstance(item, Typed) and is_per_metre(item):
            return read_quantity(item, PER_METRE[self], item.place)
        return super().read(item, context)


RATED_ENERGY = _RatedQuantity(
    "E_cat",
    Text("吸収エネルギーの規格値", "Rated energy"),
    "kJ",
    above=0,
    usual=(0.5, 20_000),
    help=Text(
        "設計変形量までの吸収エネルギーのカタログ値。製造誤差や影響係数を含めない。",
        "The catalogue's energy up to the rated deflection, before the tolerance and any factor.",
    ),
)
RATED_REACTION = _RatedQuantity(
    "R_cat",
    Text("反力の規格値", "Rated reaction"),
    "kN",
    above=0,
    usual=(5, 20_000),
    help=Text(
        "設計変形量までの最大反力のカタログ値。製造誤差や影響係数を含めない。",
        "The catalogue's greatest reaction up to the rated deflection, before the tolerance and any factor.",
    ),
)
PER_METRE: dict[Variable, Variable] = {
    RATED_ENERGY: Variable(
        "e_cat", Text("長さ 1 m 当たりの吸収エネルギー", "Rated energy per metre"), "kJ/m", above=0, usual=(0.5, 2000)
    ),
    RATED_REACTION: Variable(
        "r_cat", Text("長さ 1 m 当たりの反力", "Rated reaction per metre"), "kN/m", above=0, usual=(10, 3000)
    ),
}
_LENGTH = Quantity(
    "L_f",
    Text("防舷材の長さ", "Length of the fender"),
    "m",
    above=0,
    usual=(0.5, 4),
    help=with_keys(
        "防舷材 1 基の全長。規格値が長さ 1 m 当たり（kN·m/m、kN/m）の場合と、`mounting` または `face_width` を"
        "指定する場合に必要である。カタログに長さの列があれば省略する。",
        "The whole length of one fender. It is needed with ratings per metre (kN·m/m and kN/m), with `mounting` and "
        "with `face_width`. Leave it out if the catalogue gives each model's length.",
    ),
)
MODEL_LENGTH = replace(_LENGTH, usual=(0.3, 12))  # a catalogue runs to sizes that few quays use
_LENGTHS = replace(
    _LENGTH,
    title=Text("防舷材の長さの候補", "Lengths to choose from"),
    at_least=0.1,
    at_most=20,
    help=Text(
        "規格値が長さ 1 m 当たりのカタログで、各型式をこれらの長さで照査し、高さと長さを同時に選ぶ。",
        "For a catalogue rated per metre. Each model is tried at each of these lengths, so that the height and the "
        "length are chosen together.",
    ),
)
_SELECT_BY = Options(
    "select_by",
    Text("選定の基準", "Rule of selection"),
    {"size": Text("高さが最小", "Least height"), "price": Text("価格が最小", "Least price")},
    {"高さ": "size", "height": "size", "価格": "price", "最安": "price", "cheapest": "price"},
    help=Text(
        "省略すると、高さが最小のもの（同じ高さでは反力が最小のもの）を選ぶ。価格で選ぶには、カタログに「価格」の列が必要である。",
        "If left out, the least height is selected, and then the least reaction. To select by price, the catalogue "
        "needs a column “price”.",
    ),
)
MOUNTING = Options(
    "mounting",
    Text("防舷材の取付け方向", "Mounting of the fender"),
    {"vertical": Text("縦付け", "Vertical"), "horizontal": Text("横付け", "Horizontal")},
    {
        **dict.fromkeys(("縦", "縦付", "縦型", "縦型取付け", "縦取付け", "鉛直", "upright"), "vertical"),
        **dict.fromkeys(("横", "横付", "横型", "横型取付け", "横取付け", "水平"), "horizontal"),
    },
    help=Text(
        "V 型など、船体がゴムに直接接する防舷材の向き。縦付けでは、船体が接する長さだけの吸収エネルギーを見込む。"
        "省略すると、取付け高と長さから判断する。",
        "How a fender of bare rubber, such as a V-type, is fixed. A vertical one absorbs energy only over the length "
        "that the hull meets. If left out, it is inferred from the levels and the length.",
    ),
)
FACE_WIDTH = Quantity(
    "b_f",
    Text("防舷材の受衝面の幅", "Width of the fender's face"),
    "m",
    above=0,
    usual=(0.05, 1.5),
    help=Text(
        "ゴムが船体に直接接する面の、長さに直角な方向の幅。面圧の照査に用いる。",
        "The width of the rubber that bears directly on the hull, across its length. "
        "The hull pressure is found from it.",
    ),
)
RATED_DEFLECTION = Quantity(
    "delta_r",
    Text("設計変形量", "Rated deflection"),
    "%",
    above=0,
    below=100,
    usual=(20, 80),
    other_unit="m",
    help=Text(
        "規格値を定めている変形量。高さに対する % または長さで与える。",
        "The deflection at which the rated values hold, in per cent of the height or as a length.",
    ),
)
PANEL_AREA = Quantity(
    "A_p",
    Text("受衝板の有効面積", "Effective area of the panel"),
    "m^2",
    above=0,
    usual=(0.1, 100),
    help=Text(
        "受衝板のうち船体に接する面積。面圧の照査に用いる。",
        "The part of the panel that bears on the hull. The hull pressure is found from it.",
    ),
)


class _Tolerance(Quantity):
    def read(self, item: Any, context: ReadingContext) -> Given:
        """Read the tolerance with or without a ± sign. It applies in both directions in either case."""
        if isinstance(item, Typed):
            item = Typed.at(re.sub(r"^\s*(±|\+/?-)", "", item), item.place)
        return super().read(item, context)


_TOLERANCE = _Tolerance(
    "epsilon",
    Text("製造誤差", "Manufacturing tolerance"),
    "%",
    at_least=0,
    below=100,
    usual=(0, 25),
    help=Text(
        "規格値に対する性能の許容差。吸収エネルギーを減じ、反力を増す。",
        "How far the performance may be from its rating. It lowers the energy and raises the reaction.",
    ),
)
_FRICTION = Quantity(
    "mu",
    Text("防舷材と船体の摩擦係数", "Coefficient of friction between fender and hull"),
    at_least=0,
    usual=(0.1, 1),
    help=Text(
        "せん断力の算定に用いる。乾燥したゴムと鉄で 0.3～0.4、合成樹脂板を付けるとこれより小さい。",
        "It gives the shear force. Dry rubber on steel has 0.3 to 0.4, and a resin facing has less.",
    ),
)
_ALLOWABLE_SHEAR = Quantity(
    "F_a",
    Text("許容せん断力", "Allowable shear force"),
    "kN",
    above=0,
    help=Text(
        "防舷材と取付部が、接岸面に沿う方向に耐えられる力。省略するとせん断力を照査しない。",
        "The force along the face that the fender and its fixings can bear. Without it the shear is not checked.",
    ),
)
_NAME = OwnWords(
    Text("名称", "Name"), help=Text("計算書に記す防舷材の型式名。", "The fender's model, as the report is to name it.")
)
_CURVE = CurveFile(
    Text("性能曲線のファイル", "File of the performance curve"),
    help=Text(
        "変形量と反力の表。吸収エネルギーの列は任意。見出しに単位（% または mm、kN など）を付ける。",
        "A table of deflection and reaction, and of energy if the maker gives it. "
        "Its headings have units: per cent, or mm, kN and the like.",
    ),
)
_CATALOGUE = CatalogueFile(
    Text("カタログのファイル", "File of the catalogue to select from"),
    help=Text(
        "型式ごとの名称、高さ、吸収エネルギー、反力の表。すべての照査を満足する、高さが最小の型式を選ぶ。",
        "A table of each model's name, height, energy and reaction. "
        "The model of least height that passes every check is selected.",
    ),
    required={
        HEIGHT: ("height", "高さ", "防舷材高さ", "防舷材の高さ", "fender height", "H", "diameter", "直径", "外径"),
        RATED_ENERGY: (
            *("rated_energy", "吸収エネルギー", "energy", "規格吸収エネルギー", "吸収エネルギーの規格値"),
            *("定格吸収エネルギー", "吸収エネルギ", "エネルギー", "エネルギー吸収量", "energy absorption"),
            *("absorbed energy", "rated energy absorption", "E", "EA", "E_cat"),
        ),
        RATED_REACTION: (
            *("rated_reaction", "反力", "reaction", "規格反力", "反力の規格値", "定格反力", "最大反力"),
            *("reaction force", "rated reaction force", "max reaction", "maximum reaction", "R", "RF", "R_cat"),
        ),
    },
    optional={
        RATED_DEFLECTION: ("rated_deflection", "設計変形量", "規格の設計変形量", "定格変形量", "design deflection"),
        PANEL_AREA: ("panel_area", "受衝板面積", "受衝板の有効面積", "受衝板有効面積", "受衝板の面積", "受衝面積"),
        FACE_WIDTH: ("face_width", "受衝面の幅", "受衝面幅", "受衝幅", "接触幅"),
        RATED_PRESSURE: ("rated_pressure", "面圧の規格値"),
    },
    per_metre=PER_METRE,
    length=MODEL_LENGTH,
)
_FACTORS = Titled(
    Text("影響係数", "Factors"),
    help=Text(
        "メーカーが示す係数。係数パターンBとCでは、傾斜・速度・温度の係数が必要である。",
        "The maker's factors. Patterns B and C need those for angle, velocity and temperature.",
    ),
)


_LEVELS = Titled(
    Text("取付け高", "Mounting level"),
    help=Text(
        "船体が接する面（受衝面）の上端と下端。入力すると、潮位と乾舷に対する照査を行う。"
        "縦付けでは下端を省略でき、下端は長さから決まる。",
        "The top and bottom of the face that the hull meets. They are checked against tide and freeboard. "
        "A vertical fender needs only the top, as its bottom follows from its length.",
    ),
)
_ABOVE_DATUM = Text("基本水準面（C.D.L.）からの高さ。下は負とする。", "Above chart datum, and negative below it.")
_TOP = Quantity(
    "z_t", Text("受衝面の上端の高さ", "Level of the top of the face"), "m", usual=(0, 15), help=_ABOVE_DATUM
)
BOTTOM = Quantity(
    "z_b", Text("受衝面の下端の高さ", "Level of the bottom of the face"), "m", usual=(-5, 10), help=_ABOVE_DATUM
)


class Levels(Section):
    """The levels of the top and the bottom of the fender's face, above chart datum. A vertical one needs no bottom."""

    top: Annotated[Given, _TOP]
    bottom: Annotated[Given | None, BOTTOM] = None


class Fender(Section):
    """The fender of a berth: one model to check, or a catalogue to select from."""

    name: Annotated[Text, _NAME] = BLANK
    shape: Annotated[Chosen | None, SHAPE] = None
    catalogue: Annotated[Catalogue | None, _CATALOGUE] = None
    select_by: Annotated[Chosen | None, _SELECT_BY] = None
    height: Annotated[Given | None, HEIGHT] = None
    rated_energy: Annotated[Given | None, RATED_ENERGY] = None
    rated_reaction: Annotated[Given | None, RATED_REACTION] = None
    length: Annotated[Given | None, _LENGTH] = None
    lengths: Annotated[tuple[Given, ...], Several(_LENGTHS)] = ()
    mounting: Annotated[Chosen | None, MOUNTING] = None
    rows: Annotated[Given | None, ROWS] = None
    row_spacing: Annotated[Given | None, ROW_SPACING] = None
    rated_deflection: Annotated[Given | None, RATED_DEFLECTION] = None
    curve: Annotated[CurveTable | None, _CURVE] = None
    tolerance: Annotated[Given, _TOLERANCE] = _TOLERANCE.default(
        "10", Text("特に指定のない場合の値", "The value where none is specified"), PORT_STANDARD.clause("9.2.4 (9)")
    )
    panel_area: Annotated[Given | None, PANEL_AREA] = None
    face_width: Annotated[Given | None, FACE_WIDTH] = None
    rated_pressure: Annotated[Given | None, RATED_PRESSURE] = None
    levels: Annotated[Levels | None, _LEVELS] = None
    friction: Annotated[Given, _FRICTION] = _FRICTION.default(
        "0.4",
        Text("乾燥したゴムと鉄の値 0.3～0.4 の上限", "The upper end of 0.3 to 0.4, for dry rubber on steel"),
        PORT_STANDARD.clause("9.2.3 (3)"),
    )
    allowable_shear: Annotated[Given | None, _ALLOWABLE_SHEAR] = None
    factors: Annotated[Factors | None, _FACTORS] = None

    key_rules = (
        OneOf(
            Alternative(Text("型式を指定する", "One model"), "height", "rated_energy", "rated_reaction"),
            Alternative(Text("カタログから選定する", "Selected from a catalogue"), "catalogue"),
        ),
        Needed("rated_deflection", when=given("curve") & not_given("catalogue")),
        Excludes("panel_area", "face_width"),
        Excludes("length", "lengths"),
        Applies("panel_area", when=~has("shape", *BARE_SHAPES, "pneumatic")),
        Applies("mounting", "face_width", "lengths", when=~has("shape", *PANEL_SHAPES, "pneumatic")),
        Applies("length", when=~has("shape", *PANEL_SHAPES)),
        Applies("levels", when=~has("shape", "pneumatic")),
        Applies("rated_pressure", when=has("shape", "pneumatic")),
        Applies("lengths", "select_by", when=given("catalogue")),
        Applies("rows", when=has("mounting", "horizontal")),
        Applies("row_spacing", when=given("rows")),
        Needed("rows", when=given("row_spacing")),
    )

    def has_shape(self, *shapes: str) -> bool:
        """Return whether the shape is given, and is one of these."""
        return bool(self.shape and self.shape.word in shapes)

    @property
    def candidate_lengths(self) -> Sequence[Given]:
        """The lengths among which a selection chooses: those typed, or the catalogue's. Empty if there is no choice."""
        return self.lengths or (self.catalogue.lengths if self.catalogue and not self.length else ())

    @property
    def is_bottom_selected(self) -> bool:
        """Whether the level of the bottom is known only after a selection has chosen the length."""
        return bool(self.levels and not self.levels.bottom and self.candidate_lengths)

    @property
    def ratings_per_metre(self) -> int:
        """The number of ratings, out of energy and reaction, that are given per metre of length."""
        variables = self.catalogue.columns if self.catalogue else [each.variable for each in self.particulars() if each]
        return sum(each in PER_METRE.values() for each in variables)

    @property
    def is_met_directly(self) -> bool:
        """Whether the keys describe a fixed fender with no panel, whose rubber the hull touches."""
        return bool(self.ratings_per_metre or self.mounting or self.face_width or self.has_shape(*BARE_SHAPES))

    def particulars(self) -> tuple[Given | None, ...]:
        """Return the inputs that a catalogue may give instead. One that is not typed is None."""
        ratings = self.rated_energy, self.rated_reaction, self.rated_deflection
        return self.height, *ratings, self.panel_area, self.face_width, self.rated_pressure
