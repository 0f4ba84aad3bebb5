"""The section of the chapter that tells the berth's operator how fast each ship may berth."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses import greatest_velocity
from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.factors import VELOCITY
from calcreport.calcs.berth.fender.report.figures import draw_for_the_operator
from calcreport.calcs.berth.fender.text import greatest_velocity as text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.trace.values import Value

_COLUMNS = (
    Text("対象船舶", "Ship"),
    Text("設計値 $V_b$", "Design $V_b$"),
    Text("上限 $V_max$", "Greatest $V_max$"),
    greatest_velocity.LIMIT_TITLE,
)


def print_greatest_velocities(sheet: Sheet, ships: Sequence[DesignShip], berthings: Sequence[Berthing]) -> None:
    """Record each ship's greatest velocity, and print it: several as one table. With a risk, draw them too.

    `ships` include those of the simplified method, which have no berthing and get no velocity.
    """
    found = {each.sheet.scope: greatest_velocity.record_greatest_velocity(each) for each in berthings}
    rows: list[tuple[Entry, ...]] = []
    for ship in ships:
        V_max, limit = found.get(ship.sheet.scope, (None, None))
        rows.append((ship.name, ship.V_b, V_max or text.NONE, limit or text.SIMPLIFIED))
    shared, remark = berthings[0].shared, text.NO_MARGIN
    if any(each.ship.method.is_one_of("pianc-2002") for each in berthings):
        remark += text.ABNORMAL_FACTOR_KEPT
    if VELOCITY in shared.tables:
        remark += text.BELOW_THE_TABLE
    if shared.pattern.is_one_of("C"):
        remark += text.MOORING_IS_APART
    sheet.heading(greatest_velocity.GREATEST_VELOCITY.title)
    sheet.say(text.METHOD)
    if len(ships) > 1:
        caption = Text("対象船舶ごとの接岸速度の上限", "Greatest berthing velocity of each ship")
        sheet.table(caption, _COLUMNS, rows, remark)
    else:
        _say_for_one_ship(sheet, *found[ships[0].sheet.scope], remark)
    admitted = [each for each in berthings if found[each.sheet.scope][0]]
    if admitted and any(each.ship.risk_inputs for each in berthings):
        draw_for_the_operator(sheet, admitted)


def _say_for_one_ship(sheet: Sheet, V_max: Value | None, limit: Value, remark: Text) -> None:
    """Print the only ship's greatest velocity as a sentence, or why it has none."""
    if V_max:
        sheet.say(text.OF_THE_SHIP.format(V_max=V_max.equation, limit=limit.wording) + remark)
    else:
        sheet.say(text.NONE_FOR_THE_SHIP, limit=limit.wording)
