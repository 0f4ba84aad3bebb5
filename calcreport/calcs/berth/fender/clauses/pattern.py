"""The choice of pattern, which settles the influences that are counted: figure 9.2.2 of the standard."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.particulars import Site
from calcreport.calcs.berth.fender.text import factors as text
from calcreport.calcs.berth.inputs import ASKED_PATTERN, Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.engine.decisions import Decision, otherwise, when
from calcreport.engine.sheet import Sheet
from calcreport.trace.conditions import Condition, any_of
from calcreport.trace.values import Choice, Value

PATTERN = Decision(
    "pattern", Text("適用する係数", "Factors applied"), ASKED_PATTERN.words, PORT_STANDARD.clause("9.2.4 (5)")
)
HULL_LIMIT = 700  # kN/m²


def choose_pattern(sheet: Sheet, berth: Berth, site: Site, ships: Sequence[DesignShip]) -> Value:
    """Decide on pattern A, B or C, and record and return it. Refuse a requested pattern that has too few factors.

    Pattern A is warned of if some ship gives no limit on its hull pressure.
    """
    asked = sheet.given(berth.pattern) if berth.pattern else None
    limits = [ship.p_a for ship in ships if ship.p_a]
    weakest, structure = min(limits, default=None, key=lambda p_a: p_a.number), site.structure.wording
    pattern = sheet.decide(
        PATTERN,
        when(berth.mooring is not None or _is_asked(asked, "C"), "C", text.MOORED),
        when(site.is_sensitive, "B", text.SENSITIVE_STRUCTURE.format(structure=structure)),
        when(any_of(p_a < HULL_LIMIT for p_a in limits), "B", text.WEAK_HULL.format(limit=weakest)),
        when(_is_asked(asked, "B"), "B", text.EVERY_INFLUENCE_ASKED),
        otherwise("A", text.TOLERANCE_ONLY.format(structure=structure)),
    )
    if asked and str(asked) < str(pattern):
        assert isinstance(pattern.origin, Choice)
        raise refusal(text.PATTERN_TOO_LIGHT, berth.place_of("pattern"), asked=asked, reason=pattern.origin.reason)
    if pattern.is_one_of("A") and (silent := [ship.name for ship in ships if not ship.p_a]):
        sheet.warn("pattern", text.NO_HULL_LIMIT_ASSUMED, ships=Text.listed(silent))
    return pattern


def _is_asked(asked: Value | None, word: str) -> Condition | bool:
    return asked.is_one_of(word) if asked else False
