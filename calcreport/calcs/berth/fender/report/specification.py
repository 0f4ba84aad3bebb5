"""The specification of the fender, which ends the berth's chapter and opens the report's summary."""

from collections.abc import Iterator, Sequence

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.particulars import is_illustrative
from calcreport.calcs.berth.fender.clauses.specification import Limits, record_limits, record_loads
from calcreport.calcs.berth.fender.text import specification as text
from calcreport.calcs.berth.fender.text.checks import FENDER_CHECKED, FENDER_SELECTED, ILLUSTRATIVE
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.conditions import all_of
from calcreport.trace.values import Value, calculation_of, verdict_of

_Row = tuple[Text, Value | None, Text]  # the item, its value if that is known, and a remark


def specify_fender(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Record the limits on any maker's product, and print them with the specification if the berth passes.

    Otherwise the conclusion says that no specification is given. All the berth's checks must be recorded already.
    """
    checks = (each for each in sheet.ledger.checks.values() if calculation_of(each.id) == sheet.scope)
    passes, conclusion = verdict_of(checks) == "pass", sheet.in_conclusion()
    if not passes:
        conclusion.say(text.WITHHELD)
    if not (berthings and sheet.assume(all_of(each.E_s > 0 for each in berthings))):
        return
    # The steps are traced whatever the verdict, so that an edit in the workbook which turns a check leaves them valid.
    working = sheet if passes else sheet.unprinted()
    working.heading(text.REQUIRED_PERFORMANCE)
    working.say(text.INTRODUCTION)
    limits, loads = record_limits(working, berthings), record_loads(working, berthings)
    if passes:
        rows = (
            *_describe_product(sheet),
            *_list_limits(sheet, limits),
            *_describe_layout(sheet),
            *_list_loads(sheet, loads),
        )
        conclusion.heading(text.SPECIFICATION)
        sheet.outcome_table(text.SPECIFICATION, text.COLUMNS, (row for row in rows if row[1]), _remark(sheet))


def _titled(value: Value | None, remark: Text = BLANK) -> _Row:
    """Return the row for a value under its own title."""
    return value.title if value else BLANK, value, remark


def _describe_product(sheet: Sheet) -> Iterator[_Row]:
    """Yield the rows for the fender's shape, model, size and face."""
    shape = sheet.get("shape")
    yield text.SHAPE, shape, BLANK
    yield text.MODEL, sheet.get("fender"), text.OR_EQUIVALENT
    yield text.GRADE, sheet.get("grade"), BLANK
    yield text.DIAMETER if shape and shape.is_one_of("cylinder", "pneumatic") else text.HEIGHT, sheet["H"], BLANK
    yield text.LENGTH, sheet.get("L_f"), BLANK
    yield _titled(sheet.get("A_p"), text.AT_LEAST)
    yield _titled(sheet.get("b_f"), text.AT_LEAST)
    yield _titled(sheet.get("p_cat"), text.AT_MOST)


def _list_limits(sheet: Sheet, limits: Limits) -> Iterator[_Row]:
    """Yield the rows for the performance that a product must have."""
    yield _titled(limits.E_spec, text.ONE_FENDER + limits.energy_basis)
    yield _titled(limits.R_spec, text.ONE_FENDER + limits.reaction_basis)
    yield _titled(limits.R_least, text.FOR_THE_STRUCTURES_SHARE)
    yield _titled(sheet["epsilon"], text.PLUS_OR_MINUS)
    yield _titled(sheet.get("delta_r"))
    yield _titled(sheet["mu"], text.AT_MOST)
    yield _titled(sheet.get("F_a"), text.AT_LEAST)


def _describe_layout(sheet: Sheet) -> Iterator[_Row]:
    """Yield the rows for the fenders' mounting, levels, spacing and number."""
    n_rows, n_fenders, s_actual = _count_rows(sheet), sheet.get("n_fenders"), sheet.get("s_actual")
    yield text.MOUNTING, sheet.get("mounting"), BLANK
    yield _titled(n_rows)
    yield _titled(sheet.get("s_r"))
    yield text.TOP, sheet.get("z_t"), text.OF_TOP_ROW if n_rows else text.ABOVE_DATUM
    yield text.BOTTOM, sheet.get("z_b"), text.OF_TOP_ROW if n_rows else text.ABOVE_DATUM
    yield text.SPACING, sheet.get("s"), text.EVEN_SPACING.format(s=s_actual) if s_actual else BLANK
    if n_fenders:
        along = text.ALONG_THE_BERTH.format(length=sheet["L_q"], end=sheet["a_e"])
        pieces = text.PIECES.format(count=round(n_fenders.number * n_rows.number)) if n_rows else BLANK
        yield text.POSITIONS if n_rows else text.NUMBER, n_fenders, pieces + along


def _list_loads(sheet: Sheet, loads: Sequence[Value]) -> Iterator[_Row]:
    """Yield the rows for the reaction and the shear force, and for the summed reaction where there is one."""
    yield from (_titled(each, text.LOAD_AT_ONE_POSITION) for each in loads[:2])
    yield from (_titled(each, text.LOAD_ON_THE_BLOCK.format(count=sheet["n_c"])) for each in loads[2:])


def _remark(sheet: Sheet) -> Text:
    """Return the sentences that say how the table is to be read."""
    pattern, name = sheet["pattern"], sheet.get("fender")
    remark = text.RATED_VALUES + (BLANK if pattern.is_one_of("A") else text.FACTORS_NO_WORSE)
    remark += text.BERTHING_LOADS_ONLY if pattern.is_one_of("C") else BLANK
    return remark + (ILLUSTRATIVE if name and is_illustrative(str(name)) else BLANK)


def _count_rows(sheet: Sheet) -> Value | None:
    """Return the number of rows of fenders, or None if there is only one."""
    n_rows = sheet.get("n_rows")
    return n_rows if n_rows and n_rows.number > 1 else None


def name_the_fender(sheet: Sheet, name: Value, is_selected: bool) -> Text:
    """Return the sentence that names the model, with those of its length, rows, spacing and number that are known."""
    n_rows = _count_rows(sheet)
    particulars = (
        (text.LENGTH_IS, sheet.get("L_f")),
        (text.ROWS_ARE, n_rows),
        (text.SPACING_IS, sheet.get("s")),
        (text.POSITIONS_ARE if n_rows else text.NUMBER_IS, sheet.get("n_fenders")),
    )
    known = [words.format(value=value) for words, value in particulars if value]
    if not known:
        return (FENDER_SELECTED if is_selected else FENDER_CHECKED).format(name=name.wording)
    sentence = text.SELECTED_WITH if is_selected else text.CHECKED_WITH
    return sentence.format(name=name.wording, particulars=Text.listed(known))
