"""Refusals and warnings of inputs that do not belong to the fender's shape, lengths or rows."""

from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.clauses.shape import has_shape
from calcreport.calcs.berth.fender.inputs.fender import FACE_WIDTH, PANEL_AREA, Fender
from calcreport.calcs.berth.fender.inputs.shape import BARE_SHAPES
from calcreport.calcs.berth.fender.text import shape as text
from calcreport.common.errors import Problems
from calcreport.common.origins import Link
from calcreport.common.text import key_names
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed

_MOST_PNEUMATIC_SHARE = 0.3  # of reaction × diameter; a buckling rubber fender has 0.35 or more
_WHY_NOT = {
    "rated_pressure": text.ONLY_PNEUMATIC,
    "select_by": text.ONLY_WITH_A_CATALOGUE,
    "rows": text.ROWS_ARE_HORIZONTAL,
}


def require_keys_to_fit(fender: Fender) -> None:
    """Refuse keys, columns and ratings that the fender's shape, catalogue or mounting cannot have."""
    problems, shape, catalogue = Problems(), fender.shape, fender.catalogue
    for key in fender.keys_not_applying():
        message = _WHY_NOT.get("select_by" if key == "lengths" and not catalogue else key)
        if shape and not message:
            message = text.NOT_FOR_THIS_SHAPE.format(key=key_names(key), shape=shape.wording)
        if message:
            problems.add(message, fender.place_of(key))
    if shape and fender.ratings_per_metre and not fender.has_shape(*BARE_SHAPES):
        problems.add(text.NOT_RATED_PER_METRE, fender.place_of("shape"), shape=shape.wording)
    for key, column in (("panel_area", PANEL_AREA), ("face_width", FACE_WIDTH)):
        if shape and catalogue and column in catalogue.columns and not fender.applies(key):
            place = fender.place_of("shape")
            problems.add(text.COLUMN_NOT_FOR_THIS_SHAPE, place, title=column.title, shape=shape.wording)
    problems.raise_any()
    if fender.lengths and catalogue and (catalogue.lengths or not fender.ratings_per_metre):
        problems.add(text.LENGTHS_NEED_RATINGS_PER_METRE, fender.place_of("lengths"))
    typed = {each.magnitude for each in fender.lengths if not isinstance(each.origin, Link)}
    if len(typed) < len(fender.lengths):
        problems.add(text.LENGTHS_MUST_DIFFER, fender.place_of("lengths"))
    if fender.levels and not fender.levels.bottom and not (fender.mounting and fender.mounting.word == "vertical"):
        problems.add(text.BOTTOM_NEEDED, fender.levels.place_of("bottom"))
    if fender.row_spacing and (fender.panel_area or (catalogue and PANEL_AREA in catalogue.columns)):
        problems.add(text.ROWS_ARE_HORIZONTAL, fender.place_of("rows"))
    problems.raise_any()


def require_rows_to_be_placed(sheet: Sheet, fender: Fender) -> None:
    """Refuse several rows whose levels are not given, and a spacing for one row. The inputs must be recorded."""
    if not (n_rows := sheet.get("n_rows")):
        return
    if fender.row_spacing:
        sheet.require(n_rows > 1, text.SPACING_OF_ONE_ROW, n_rows.place)
    if not (fender.row_spacing and fender.levels):
        sheet.require(n_rows <= 1, text.ROWS_NEED_LEVELS, n_rows.place)


def warn_of_shape(sheet: Sheet, fender: FenderParticulars) -> None:
    """Warn of a model that does not fit between its rows or on the wall, or whose ratings are unlike its shape's."""
    H, crown = fender.H, sheet.get("crown_level")
    if (s_r := sheet.get("s_r")) and s_r < H:
        sheet.warn("s_r_small", text.ROWS_CROWDED, s_r=s_r, H=H)
    if crown and (top := sheet.get("z_t")) and top > crown and has_shape(sheet, *BARE_SHAPES):
        sheet.warn("z_t_above_crown", text.ABOVE_THE_CROWN, top=top, crown=crown)
    if not has_shape(sheet, "pneumatic"):
        return
    if crown and (high := sheet.get("tide_high")) and high.si + H.si / 2 > crown.si:
        sheet.warn("H_above_crown", text.RIDES_OVER_THE_CROWN, high=high, H=H, crown=crown)
    if (share := fender.E_cat.si / (fender.R_cat.si * H.si)) > _MOST_PNEUMATIC_SHARE:
        sheet.warn("shape", text.UNLIKE_PNEUMATIC, share=fixed(100 * share, 0))
