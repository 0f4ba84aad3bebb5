"""A study's measured sizes and velocities as traced series, with the choices that selected them."""

from dataclasses import dataclass

from calcreport.calcs.nilim.ships import SHIP_TYPE, SizeMeasure
from calcreport.calcs.nilim.study import RECORDED_SIZE, RECORDED_VELOCITY
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.inputs.columns import LAYOUT
from calcreport.calcs.velocity.inputs.study import MEASURE, VelocityStudy
from calcreport.common.errors import Place, refusal
from calcreport.common.origins import Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.velocity_records import RecordTable
from calcreport.inputs.keys.options import Options
from calcreport.maths.spelling import fold
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Choice, Value

FEWEST_RECORDS = 10
ADVISED_RECORDS = 30
_LABELS: tuple[SizeMeasure, ...] = ("DWT", "GT")


@dataclass(frozen=True)
class Records:
    """The measured sizes `X` and velocities `V`, with the table that they were read from."""

    table: RecordTable
    X: DataSeries
    V: DataSeries
    ship_type: Value | None
    measure: Value
    filters: tuple[Value, ...]

    @property
    def selection(self) -> tuple[Value, ...]:
        """The traced choices that decide which rows are used, and how their sizes are converted."""
        return (*filter(None, [self.ship_type]), self.measure, *self.filters)


def record_measurements(sheet: Sheet, inputs: VelocityStudy, table: RecordTable, stated_type: Value | None) -> Records:
    """Record the sizes and velocities of the table with its type, measure and filters. Refuse too few records."""
    _require_enough(table, inputs.place_of("records"))
    X = sheet.given_series(RECORDED_SIZE, table.sizes, table.size_origin)
    V = sheet.given_series(RECORDED_VELOCITY, table.velocities, table.velocity_origin)
    ship_type = stated_type or (
        _record_word_from_file(sheet, SHIP_TYPE, table.ship_type, X) if table.ship_type else None
    )
    if inputs.measure or not table.measure_is_known:
        measure = sheet.given(inputs.measure or MEASURE.default(table.measure, text.HEADING_NAMES_NO_MEASURE))
    else:
        measure = _record_word_from_file(sheet.under(*filter(None, [ship_type])), MEASURE, table.measure, X)
    filters = []
    for index, (heading, values) in enumerate(inputs.filter.items(), 1):
        rule, title = f"{heading} = {' / '.join(values)}", Text("抽出条件", "Filter")
        wording = Text.literal(rule)
        if heading in LAYOUT.type_headings and all(each in SHIP_TYPE.words for each in values):
            wording = text.OF_TYPE.format(types=Text.listed(SHIP_TYPE.words[each] for each in values))
        filters.append(sheet.word(f"filter_{index}", title, rule, wording, Input(values[0].place, rule)))
    return Records(table, X, V, ship_type, measure, tuple(filters))


def labelled_measure(ledger: Ledger, size: Value) -> SizeMeasure | None:
    """Return the measure that a design size names, as in “20000 GT” or by a link to a ship's GT. None if none."""
    if isinstance(size.origin, Link):
        label = ledger.values[size.origin.target].symbol
    else:
        label = fold(size.origin.typed).upper().replace("総トン", "GT") if isinstance(size.origin, Input) else ""
    return next((each for each in _LABELS if label.endswith(each)), None)


def require_same_measure(sheet: Sheet, size: Value, measure: str) -> None:
    """Refuse a design size that names another measure than the records have."""
    if (other := labelled_measure(sheet.ledger, size)) and other != measure:
        raise refusal(text.OTHER_MEASURE, size.place, other=other, measure=measure)


def _require_enough(table: RecordTable, place: Place) -> None:
    """Refuse a table with too few usable rows, and say why the first few others were left out."""
    if len(table.lines) < FEWEST_RECORDS:
        message = text.TOO_FEW.format(n=len(table.lines), fewest=FEWEST_RECORDS, enough=ADVISED_RECORDS)
        for line, reason in table.unusable[:3]:
            message += text.AT_LINE.format(file=table.file, line=line, reason=reason)
        raise refusal(message, place)


def _record_word_from_file(sheet: Sheet, options: Options, word: str, X: DataSeries) -> Value:
    """Record and return a word, such as the type of ship, that was read from the records and not typed."""
    origin = Choice(text.AS_IN_THE_RECORDS, (X.id,), Source(text.AS_IN_THE_RECORDS))
    return sheet.word(options.key, options.title, word, options.words[word], origin)
