"""Annex 2 (1): the ship's motion, and the forces that it puts on a cargo."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcreport.calcs.constants import GRAVITY
from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.kind import warn_of_unused
from calcreport.calcs.lashing.inputs import CONDITIONS, PITCH, ROLL, Lashing, annex
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.sources import GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_ANNEX = annex("2 (1)")
_CENTRE = Text("船底からの回転中心高さ", "Centre of rotation above the keel")
_NORMAL_FORCE = Text("甲板に垂直な方向の外力", "Force normal to the deck")

ROLL_PERIOD = Formula(
    "T_r = 0.7 * B / sqrt(GM_r)",
    Text("横揺周期", "Roll period"),
    GUIDELINE.equation(1),
    "s",
    taken_in={"B": "m", "GM_r": "m"},
)
PITCH_PERIOD = Formula(
    "T_p = 0.5 * sqrt(L_pp)", Text("縦揺周期", "Pitch period"), GUIDELINE.equation(2), "s", taken_in={"L_pp": "m"}
)
CENTRE_BY_KG = Formula("KG_prime = (KG + KB) / 2", _CENTRE, _ANNEX, "m", key="KG_rot")
CENTRE_BY_DEPTH = Formula("KG_prime = 0.5 * (D / 2 + d)", _CENTRE, _ANNEX, "m", key="KG_rot")
HEIGHT = Formula(
    "h = H_d + h_c - KG_rot",
    Text("回転中心から貨物の重心までの高さ", "Height of the cargo's centre of gravity above the centre of rotation"),
    GEOMETRY,
    "m",
)
ACROSS = Formula(
    "b = abs(y_c)", Text("回転中心からの幅方向距離", "Transverse distance from the centre of rotation"), GEOMETRY, "m"
)
ALONG = Formula(
    "ell = abs(x_c)",
    Text("回転中心からの長手方向距離", "Longitudinal distance from the centre of rotation"),
    GEOMETRY,
    "m",
    key="l",
)
TRANSVERSE_FORCE = Formula(
    "F_y = w * g * sin(theta_r) + 4 * pi**2 * w * h * (1 / T_r**2) * theta_r",
    Text("船腹方向の外力", "Force across the deck"),
    GUIDELINE.equation(3),
    "kN",
    why=Text("重力の成分と横揺れの慣性力の和である。", "It is the share of the weight plus the inertia of the roll."),
)
_ROLL_ONLY = "F_z = w * g * cos(theta_r) - 4 * pi**2 * w * b * (1 / T_r**2) * theta_r"
NORMAL_FORCE = Formula(
    _ROLL_ONLY + " - 4 * pi**2 * w * l * (1 / T_p**2) * theta_p",
    _NORMAL_FORCE,
    GUIDELINE.equation(4),
    "kN",
    why=Text(
        "重力の成分から横揺れと縦揺れの慣性力を差し引く。",
        "It is the share of the weight less the inertia of roll and pitch.",
    ),
)
NORMAL_FORCE_WITHOUT_PITCH = Formula(
    _ROLL_ONLY,
    _NORMAL_FORCE,
    GUIDELINE.equation(4),
    "kN",
    why=Text("この航行区域では縦揺れを考慮しない。", "No pitch is counted in this area."),
)
OVERTURNING_MOMENT = Formula(
    "M_R = h_c * F_y - b_c / 2 * F_z", Text("転倒モーメント", "Overturning moment"), GUIDELINE.equation(5), "kN*m"
)

_ROLL = Variable("theta_r", ROLL, "deg")
PITCH_AT_SEA = Variable("theta_p", PITCH, "deg").constant("5", CONDITIONS)
ROLL_BY_AREA = {"open-sea": "25", "limited-coastal": "10", "smooth-water": "5"}
_SLOW_ROLL = Variable(
    "T_r", Text("慣性力が無視できる横揺周期", "Roll period so long that its inertia is negligible"), "s"
).constant("1000", OWN_METHOD)


@dataclass(frozen=True)
class RollingShip:
    """The ship's recorded values. Pitch is not counted where `theta_p` is None.

    `conditions` lists all that is given or prescribed for the ship, for its table.
    """

    conditions: tuple[Value | None, ...]
    area: Value
    theta_r: Value
    theta_p: Value | None
    L_pp: Value | None
    B: Value | None
    n_min: Value
    mu_wet: Value


@dataclass(frozen=True)
class Position:
    """The distances of a cargo from the centre of rotation: `b` across the ship, and `ell` along it."""

    b: Value
    ell: Value


@dataclass(frozen=True)
class Forces:
    """A cargo's height above the centre of rotation, the two forces on it, and their overturning moment."""

    h: Value
    F_y: Value
    F_z: Value
    M_R: Value


def record_ship(sheet: Sheet, ship: Lashing) -> RollingShip:
    """Record the ship's inputs and the angles of its navigation area. Refuse a draught that reaches the depth.

    It warns of keys that do not apply, and of a centre of buoyancy that is too high.
    """
    area = sheet.given(ship.area)
    hull = ship.lpp, ship.beam, ship.gm, ship.kg, ship.kb, ship.depth, ship.draught, ship.roll_period, ship.pitch_period
    L_pp, B, GM, KG, KB, D, d, T_r, T_p = (sheet.given(each) if each else None for each in hull)
    if D and d and not KG:
        sheet.require(d < D, text.SUNK, d.place, d=d, D=D)
    S_F = sheet.given(ship.safety_factor)
    theta_r = sheet.under(area).given(_ROLL.constant(ROLL_BY_AREA[ship.area.word], CONDITIONS))
    theta_p = sheet.under(area).given(PITCH_AT_SEA) if area.is_one_of("open-sea") else None
    g = sheet.given(GRAVITY)
    n_min, mu_wet = sheet.given(ship.min_lashings), sheet.given(ship.wet_friction)
    warn_of_unused(sheet, ship)
    if KG and KB and (above := d or KG) <= KB:
        sheet.warn("KB", text.BUOYANCY_TOO_HIGH, KB=KB.equation, above=above.equation)
    conditions = area, L_pp, B, GM, KG, KB, D, d, T_r, T_p, S_F, theta_r, theta_p, g, n_min, mu_wet
    return RollingShip(conditions, area, theta_r, theta_p, L_pp, B, n_min, mu_wet)


def calculate_periods_and_centre(sheet: Sheet, given: Lashing, ship: RollingShip) -> None:
    """Calculate the periods of roll and pitch that are not given, and the height of the centre of rotation.

    The steps are recorded on the sheet, with a note on the units in the source.
    """
    if not given.roll_period:
        sheet.step(ROLL_PERIOD)
    if ship.theta_p and not given.pitch_period:
        sheet.step(PITCH_PERIOD)
    sheet.step(CENTRE_BY_KG if given.kg else CENTRE_BY_DEPTH)
    sheet.note_on_source(text.ON_UNITS, "lashing_units")


def record_stated_position(sheet: Sheet) -> Position:
    """Record and print the distances of a cargo that has a position of its own."""
    b, ell = map(sheet.unprinted().step, (ACROSS, ALONG))
    sheet.say(text.AT_STATED_POSITION, b=b.equation, ell=ell.equation)
    return Position(b, ell)


def calculate_forces(sheet: Sheet, ship: RollingShip) -> Forces:
    """Calculate the forces on a cargo at the position last recorded, and warn if it is very low or lifts off."""
    h = sheet.step(HEIGHT)
    if h < 0:
        sheet.warn("h", text.BELOW_THE_CENTRE)
    F_y = sheet.step(TRANSVERSE_FORCE)
    F_z = calculate_normal_force(sheet, ship)
    if F_z < 0:
        sheet.warn("F_z", text.LIFTS_OFF, F_z=F_z)
    return Forces(h, F_y, F_z, sheet.step(OVERTURNING_MOMENT))


def with_slow_roll(sheet: Sheet, h: Value) -> Sheet | None:
    """Return an unprinted part with a very long roll period recorded on it, for a cargo at height `h`.

    Return None if the cargo is not below the centre of rotation, since a slow roll is then no worse.

    Below the centre of rotation the roll's inertia lessens F_y, so a ship with less GM can load the lashings more.
    Every tension is linear in 1 / T_r², so what holds both here and as evaluated holds at any period between.
    """
    if not sheet.assume(h < 0):
        return None
    slow = sheet.part("slow_roll").unprinted()
    slow.given(_SLOW_ROLL)
    return slow


def calculate_normal_force(sheet: Sheet, ship: RollingShip, bound: Mapping[str, Value] | None = None) -> Value:
    """Calculate the force normal to the deck. `bound` holds any angles to use in place of the statutory ones."""
    return sheet.under(ship.area).step(NORMAL_FORCE if ship.theta_p else NORMAL_FORCE_WITHOUT_PITCH, bound=bound)
