"""The reading of units as people type them."""

import re
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache

from calcreport.common.errors import InputError, refusal, suggestion
from calcreport.common.text import Text, with_keys
from calcreport.maths.ambiguous_units import two_meanings
from calcreport.maths.units import DIFFERENCES, spell, unit, unit_names

_SYNONYMS = {
    "t": "ton tons tonne tonnes MT mt T DT トン 噸 排水トン",
    "tf": "tonf トン重",
    "kg": "Kg KG キログラム",
    "kgf": "Kgf kg重",
    "kN": "KN Kn キロニュートン",
    "kJ": "KJ",
    "kPa": "KPa",
    "m": "metre metres meter meters メートル",
    "cm": "センチ センチメートル",
    "mm": "ミリ ミリメートル",
    "inch": "in",
    "s": "sec secs second seconds 秒",
    "min": "分",
    "hour": "h hr 時間",
    "day": "日 days",
    "year": "年 years yr",
    "knot": "knots kts ノット",
    "deg": "° 度 degree degrees",
    "rad": "radian radians ラジアン",
    "degC": "°C 度C",
    "%": "percent パーセント",
    "ha": "ヘクタール",
    "L": "l",
    "degF": "°F",
    "permille": "‰ パーミル",
    "um": "μm",
    "Gal": "gal ガル",
    "lb": "lbs",
    "kip": "kips",
    "hp": "HP",
    "rpm": "RPM",
}
COUNTERS = ("本", "個", "組", "基", "隻", "枚", "台", "条", "回", "箇所", "ヶ所", "pcs")  # of a pure number
_COMPOUNDS = {"psf": "lbf/ft^2", "kt": "knot"}
_REVOLUTIONS = ("r/min", "rev/min", "回転/分")
_SCALE = re.compile(r"(?:°|度|deg|degrees?) ([CFK])(?!\w)")  # or deg K would be an angle times a temperature
_SCALES = {"C": "degC", "F": "degF", "K": "K"}
_NAMES = {synonym: name for name, synonyms in _SYNONYMS.items() for synonym in synonyms.split()}
_AS_LATIN = str.maketrans("КкМмСсРаТΝΚΜΡΤ", "KkMmCcPaTNKMPT")  # Cyrillic and Greek look-alikes, from scanned pages
_NOT_MEGA = ("mN", "mJ", "mPa", "Mt", "Mm", "Mg")
# Read in this way only where a quantity of that dimension is wanted.
_IF_WANTED = {"kn": "knot", "kt": "knot", "度": "degC", "°": "degC", "c": "degC", "deg c": "degC", "° c": "degC"}
_AS_FORCE = {"t": "tf", "kg": "kgf", "lb": "lbf"}
_JOINED = re.compile(r"(kN|MN|N|tf|kgf|t|kg)(mm|cm|m)", re.IGNORECASE)
_TERM = re.compile(r"(°[CF]|[%‰°]|[^\W\d_]+)(?:(?:\^|\*\*)?(-?(?:[1-9](?:\.[0-9]+)?|0\.[0-9]+)))?")
_FRACTION = re.compile(r"(?<=[\^*])\((-?[1-9][0-9]?)/([1-9][0-9]?)\)")
_TIMES = r"(?:\s*(?:(?<!\*)\*(?!\*)|[·・⋅×]|[-.](?![0-9]))\s*|\s+)"


@lru_cache(maxsize=1024)
def read_unit(plain: str, wanted: str | None) -> str:
    """Return the canonical spelling of a typed unit, and refuse one that is unknown or unclear.

    `plain` must be in plain characters already. `wanted` is a unit of the expected dimension, or None if any will do.
    Where it calls for a force, tonnes and kilograms are read as forces.
    """
    if plain in ("", "-") or (wanted is None and plain in COUNTERS):
        return ""
    plain = _FRACTION.sub(lambda power: f"{int(power[1]) / int(power[2]):.12f}", plain.translate(_AS_LATIN))
    plain = _SCALE.sub(lambda scale: _SCALES[scale[1]], plain)
    if plain in _REVOLUTIONS:
        return "rpm"
    if plain == "psf" or wanted is None:
        plain = _COMPOUNDS.get(plain, plain)
    dimension = None if wanted is None else unit(wanted).dimension
    special = _IF_WANTED.get(plain.lower())
    if special and unit(special).dimension == dimension and plain not in ("kN", "KN"):
        return special
    powers = _powers(plain, any_case=wanted is not None)
    if len(powers) > 8:
        raise _unknown(plain)
    if len(powers) != 1 or powers[0][1] != 1:
        powers = [(DIFFERENCES.get(name, name), exponent) for name, exponent in powers]  # 1/°C is per kelvin
    as_force = spell([(_AS_FORCE.get(name, name), exponent) for name, exponent in powers])
    return as_force if unit(as_force).dimension == dimension else spell(powers)


def _powers(plain: str, any_case: bool) -> list[tuple[str, Fraction]]:
    """Return the name and the exponent of each factor in a typed unit.

    Refuse an unknown unit, and one such as kN/m*s in which it is unclear what divides.
    """
    powers = []
    for index, part in enumerate(re.split("/|毎", plain)):
        part = part.strip()
        if index == 0 and part in ("", "1"):
            continue
        bracketed = re.fullmatch(r"\((.*)\)", part)
        terms = re.split(_TIMES, bracketed[1] if bracketed else part)
        if index and len(terms) > 1 and not bracketed:
            message = Text(
                "単位「{unit}」は分母の範囲があいまいです。kN/(m*s) のように括弧を付けてください。",
                "In the unit “{unit}” it is unclear what divides. Use brackets, as in kN/(m*s).",
            )
            raise refusal(message, unit=plain)
        for term in terms:
            if index and term in COUNTERS:  # as in kN/本
                continue
            found = _TERM.fullmatch(term)
            if not found:
                raise _unknown(plain)
            *first, last = _names(found[1], any_case)
            sign = -1 if index else 1
            powers += [*((name, Fraction(sign)) for name in first), (last, sign * Fraction(found[2] or 1))]
    return powers


def _names(word: str, any_case: bool) -> list[str]:
    """Return the canonical name for a word, or two names for a force and a length written together, as in kNm.

    Refuse a word that is not a known unit.
    """
    known = {name: name for name in unit_names()} | _NAMES
    if word in known:
        return [known[word]]
    if word.upper() in ("DWT", "GT", "GRT") or word in ("総トン", "重量トン", "載貨重量トン"):
        message = with_keys(
            "「{unit}」は船の大きさの指標で、このキーの単位ではありません。"
            "載貨重量トン数は `dwt` に、総トン数は `gt` に指定してください。",
            "“{unit}” is a measure of a ship's size, and not this key's unit. "
            "A deadweight goes under `dwt`, and a gross tonnage under `gt`.",
        )
        raise refusal(message, unit=word)
    if any_case and word not in _NOT_MEGA:
        for spelling, name in known.items():
            if spelling.lower() == word.lower():
                return [name]
    if word in ("nm", "NM") and not any_case:
        raise _unknown(word)
    if joined := _JOINED.fullmatch(word):
        with suppress(InputError):
            return _names(joined[1], any_case) + _names(joined[2], any_case)
    raise _unknown(word)


def _unknown(word: str) -> InputError:
    """Make the error for a unit that cannot be read. It gives its two meanings, or else the nearest known names."""
    if meanings := two_meanings(word):
        return refusal(meanings)
    message = Text("単位「{unit}」を読めません。{hint}", "“{unit}” is not a unit that is known here. {hint}")
    return refusal(message, unit=word, hint=suggestion(word, unit_names()))
