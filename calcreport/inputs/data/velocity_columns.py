"""Finding the columns of a table of berthings that hold the berthing velocity."""

import re
from collections.abc import Sequence

from calcreport.common.errors import InputError, refusal
from calcreport.common.text import Text, with_keys
from calcreport.inputs.tables import Column, DataTable
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit
from calcreport.maths.units import unit

_ANY_SPEED = ("velocity", "speed", "速度", "v")
_BERTHING = (
    *("接岸速度", "berthing velocity", "計測接岸速度", "採用"),
    *("approach velocity", "berthing speed", "approach speed"),
)
_CONTACTS = (
    (
        *("initial velocity", "初期接触", "initial", "initial contact"),
        *("initial contact velocity", "velocity initial", "初期接触速度"),
    ),
    ("final velocity", "着岸", "final", "final contact", "final contact velocity", "velocity final", "着岸速度"),
)
_ENDS = tuple(
    form.format(end=end, speed=speed)
    for end in ("bow", "stern", "fore", "aft", "船首", "船尾", "船首側", "船尾側", "船首部", "船尾部", "おもて", "とも")
    for speed in (*_ANY_SPEED, *_BERTHING)
    for form in ("{end}", "{end} {speed}", "{speed} {end}", "{speed}({end})")
)
HEADINGS = tuple(dict.fromkeys((_ANY_SPEED[0], *_BERTHING[:2], *_ANY_SPEED, *_BERTHING, *sum(_CONTACTS, ()), *_ENDS)))

_A_SPEED = re.compile("速|velocity|speed")
_NAMES_BERTHING = re.compile("接岸|着岸|接近|直角|法線|berthing|approach|normal|perpendicular|transverse|lateral")
_NAMES_AN_END = re.compile(r"船首|船尾|\b(?:bow|stern|fore|aft)\b", re.IGNORECASE)
_NAMES_SOMETHING_ELSE = re.compile(
    "風|流速|潮|前進|後進|前後|航[行海]|平行|角速度|角度|回頭|設計|許容|時刻|wind|gust|current|forward|ahead|surge"
    "|longitudinal|parallel|tangential|angular|design|limit|allowable"
)

_NOT_THE_VELOCITY = Text("接岸速度ではない。", "It is not the berthing velocity.")
_WHICH = Text(
    "接岸速度とみられる列が複数あります（{headings}）。岸壁に直角な方向の速度の列を "
    'columns = {{ velocity = "{likeliest}" }} のように指定してください。複数を並べると、各行の大きい方を用います。',
    "More than one column could be the berthing velocity ({headings}). Name the one at right angles to the berth, "
    'as with columns = {{ velocity = "{likeliest}" }}. Of a list, the largest in each row counts.',
)
_NONE = with_keys(
    "接岸速度の列がありません。ある列: {known}。見出しが異なる場合は `columns` の `velocity` で指定してください。",
    "No column is the berthing velocity, among {known}. Name it as `velocity` in `columns`.",
)


def find_velocity_columns(table: DataTable) -> list[Column]:
    """Return the column of the berthing velocity, and any columns for each contact or each end of the ship.

    The caller takes the largest in each row. A table with no such column, or with an unclear choice, is refused.

    Columns that only resemble a velocity by their heading are logged as unused, so that they cause no warning.
    """
    possible = [each for each in table.columns if not _is_something_else(each)]
    chosen = [each for each in table.columns if each.key and each.is_named(HEADINGS)] or _choose_by_heading(
        table, possible
    )
    for column in table.columns:
        may_be_one = column in possible and _is_a_speed(column) and not _is_in_knots(column)
        if column not in chosen and not may_be_one and column.resembles(HEADINGS):
            table.mark_unused(column, _NOT_THE_VELOCITY)
    return chosen


def _choose_by_heading(table: DataTable, possible: Sequence[Column]) -> list[Column]:
    """Return those of the `possible` columns whose headings name the berthing velocity.

    They are at most one for the whole ship, and any for a contact or an end of the ship. Refuse a table that has none,
    or in which another column could equally be meant.
    """
    readings = [each for each in possible if _is_at_contact_or_end(each)]
    whole = [each for each in possible if each not in readings and each.is_named((*_ANY_SPEED, *_BERTHING))]
    if any(_says_berthing(each) and not _is_in_knots(each) for each in (*whole, *readings)):
        whole = [each for each in whole if _says_berthing(each) or not _is_in_knots(each)]  # knots are the speed ahead
    chosen, place = [*whole, *readings], table.header_place()
    if not chosen:
        raise refusal(_NONE, place, known=", ".join(each.heading for each in table.columns if each.heading))
    is_vague, in_knots = not any(map(_says_berthing, chosen)), any(map(_is_in_knots, chosen))
    rivals = [
        each
        for each in possible
        if each not in chosen and _has_unit_of_speed(each)
        if _NAMES_BERTHING.search(each.name) or (is_vague and (in_knots or not _is_in_knots(each)))
    ]
    if len(whole) > 1 or rivals:
        headings = [each.heading for each in table.columns if each in (*chosen, *rivals)]
        likeliest = max((*chosen, *rivals), key=lambda each: (_says_berthing(each), not _is_in_knots(each)))
        raise refusal(_WHICH, place, headings=", ".join(headings), likeliest=likeliest.heading)
    return chosen


def _is_something_else(column: Column) -> bool:
    """Tell whether a column is plainly not a berthing velocity, by its words or by its unit.

    Under a merged heading, the unit of a subheading may be all that tells a distance from a velocity.
    """
    has_other_unit = len(column.parts) > 1 and bool(column.unit) and not _is_a_speed(column)
    return has_other_unit or bool(_NAMES_SOMETHING_ELSE.search(column.name))


def _is_at_contact_or_end(column: Column) -> bool:
    """Tell whether a column has the velocity at the first or the last contact, or at the bow or the stern."""
    if any(map(column.is_named, _CONTACTS)):
        return True
    is_at_an_end = column.is_named(_ENDS) or bool(_NAMES_AN_END.search(fold(column.heading).replace("_", " ")))
    return is_at_an_end and _is_a_speed(column)


def _says_berthing(column: Column) -> bool:
    """Tell whether a heading shows that its speed is that of berthing, as “approach velocity” or “bow speed” does."""
    return column.is_named(_BERTHING) or _is_at_contact_or_end(column) or bool(_NAMES_BERTHING.search(column.name))


def _is_a_speed(column: Column) -> bool:
    """Tell whether a column has a unit of speed, or a word for speed in its heading."""
    return _has_unit_of_speed(column) or bool(_A_SPEED.search(column.name))


def _has_unit_of_speed(column: Column) -> bool:
    try:
        return bool(column.unit) and unit(read_unit(column.unit, "m/s")).dimension == unit("m/s").dimension
    except InputError:
        return False


def _is_in_knots(column: Column) -> bool:
    return bool(re.fullmatch("kn|kts?|knots?|ノット", column.unit, re.IGNORECASE))
