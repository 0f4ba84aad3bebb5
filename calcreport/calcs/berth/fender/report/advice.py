"""Advice on the arrangement, §9.2.2, §9.2.4 (6), (10), (11) and §9.3. None of it is a check."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

from calcreport.calcs.berth.fender.clauses.cases import Berthing, find_check
from calcreport.calcs.berth.fender.clauses.neighbours import TOGETHER
from calcreport.calcs.berth.fender.clauses.particulars import Site
from calcreport.calcs.berth.fender.clauses.shape import has_no_panel
from calcreport.calcs.berth.fender.text import advice as text
from calcreport.calcs.berth.fender.text.layout import WIDE_AND_UNCHECKED
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_SPACING = PORT_STANDARD.clause("9.2.2 (2)")
_VASCO_COSTA = PORT_STANDARD.clause("9.2.4 (11)")
_FULL_BODIED = ("bulk", "tanker")  # types with little flare

SPACING_LEAST = Formula(
    "s_6 = alpha * L_pp / 6", Text("平行舷の長さの 1/6", "A sixth of the parallel side"), _SPACING, "m"
)
SPACING_MOST = Formula(
    "s_5 = alpha * L_pp / 5", Text("平行舷の長さの 1/5", "A fifth of the parallel side"), _SPACING, "m"
)
TWO_FENDERS = Formula("R_2 = 2 * R_s", Text("2 基の反力の合計", "Reaction of two fenders"), TOGETHER, "kN")
THREE_FENDERS = Formula("R_3 = 3 * R_s", Text("3 基の反力の合計", "Reaction of three fenders"), TOGETHER, "kN")
SHEAR_LEAST = Formula("F_10 = 0.10 * R_s", Text("反力の 10 %", "10 % of the reaction"), _VASCO_COSTA, "kN")
SHEAR_MOST = Formula("F_25 = 0.25 * R_s", Text("反力の 25 %", "25 % of the reaction"), _VASCO_COSTA, "kN")


@dataclass(frozen=True)
class _SpacingGuide:
    ship: DesignShip
    s_6: Value
    s_5: Value


@dataclass(frozen=True)
class _ForceGuide:
    ship: DesignShip
    F_10: Value
    F_25: Value
    R_2: Value
    R_3: Value


def print_advice(sheet: Sheet, site: Site, ships: Sequence[DesignShip], berthings: Sequence[Berthing]) -> None:
    """Print the advice on the fenders' spacing, detailing and forces. Its figures are recorded without working.

    Warn of a wide spacing whose clearance is not checked.
    """
    sheet.heading(Text("配置に関する留意事項", "Advice on the arrangement"))
    sheet.say(text.NO_PART_OF_THE_VERDICT)
    spaced = [ship for ship in ships if site.s and ship.alpha]
    guides = [_SpacingGuide(ship, *_calculate(ship, SPACING_LEAST, SPACING_MOST)) for ship in spaced]
    formulas = SHEAR_LEAST, SHEAR_MOST, TWO_FENDERS, THREE_FENDERS
    forces = [_ForceGuide(each.ship, *_calculate(each.ship, *formulas)) for each in berthings]
    for item in (*_advise_on_layout(sheet, site, ships, guides), *_advise_on_forces(site, forces)):
        sheet.item(item)
    _warn_of_wide_spacing(sheet, site, guides)


def _warn_of_wide_spacing(sheet: Sheet, site: Site, guides: Sequence[_SpacingGuide]) -> None:
    """Warn of a spacing above the guide for ships that have no bow radius, and so no check of their clearance.

    Dolphins have no face between them for a bow to touch.
    """
    if site.s and not site.structure.is_one_of("dolphin"):
        names = [each.ship.name for each in guides if site.s > each.s_5 and not each.ship.R_B]
        if names:
            sheet.warn("s_wide", WIDE_AND_UNCHECKED, s=site.s, ships=Text.listed(names))


def _calculate(ship: DesignShip, *formulas: Formula) -> list[Value]:
    """Record each formula on the ship's sheet without printing it, and return the results."""
    return [ship.sheet.unprinted().step(each) for each in formulas]


def _advise_on_layout(
    sheet: Sheet, site: Site, ships: Sequence[DesignShip], guides: Sequence[_SpacingGuide]
) -> Iterator[Text]:
    """Yield the advice on spacing and detailing that applies to this berth, its fender and its ships."""
    spacing: list[Text] = []
    if (s := site.s) and not site.structure.is_one_of("dolphin"):
        if s.number >= 10 and not all(map(_is_clear, ships)):
            yield text.PROJECTING_SEATS
        spacing.append((text.USUAL_SPACING if 5 <= s.number <= 20 else text.UNUSUAL_SPACING).format(s=s))
    if s and guides:
        spacing += [text.SPACING_GUIDE, *(_compare_with_guide(s, each) for each in guides)]
        spacing += _advise_on_wide_spacing([each.ship for each in guides if s > each.s_5])
    if spacing:
        yield sum(spacing, BLANK)
    matters = _list_detailing_matters(sheet, site, ships, guides)
    yield text.IN_DETAILING.format(matters=reduce(lambda a, b: text.AND_THEN.format(first=a, second=b), matters))


def _compare_with_guide(s: Value, guide: _SpacingGuide) -> Text:
    """Return the sentence that says whether the spacing exceeds the guide for one ship."""
    sentence = text.EXCEEDS_GUIDE if s > guide.s_5 else text.WITHIN_GUIDE
    return sentence.format(ship=guide.ship.name, s_6=guide.s_6, s_5=guide.s_5)


def _is_clear(ship: DesignShip) -> bool | None:
    """Return whether the ship's hull clearance passes, or None if it is not checked."""
    return check.passed if (check := find_check(ship.sheet, "hull_clearance")) else None


def _advise_on_wide_spacing(ships: Sequence[DesignShip]) -> Iterator[Text]:
    """Yield what the clearance check says of ships for which the spacing is over the guide.

    The ships are named only where their checks come out differently.
    """
    by_outcome: dict[bool | None, list[Text]] = {}
    for ship in ships:
        by_outcome.setdefault(_is_clear(ship), []).append(ship.name)
    if ships:
        yield text.CLEARANCE_DECIDES
    for outcome, names in by_outcome.items():
        named = text.FOR_SHIPS.format(ships=Text.listed(names)) if len(by_outcome) > 1 else BLANK
        yield text.CLEARANCE_HERE[outcome].format(ships=named)


def _list_detailing_matters(
    sheet: Sheet, site: Site, ships: Sequence[DesignShip], guides: Sequence[_SpacingGuide]
) -> Iterator[Text]:
    is_wide = (s := site.s) and not site.structure.is_one_of("dolphin") and any(s > each.s_5 for each in guides)
    if is_wide and not site.has_small_fenders:
        yield text.SMALL_SHIPS
    if site.is_sensitive:
        yield text.SPECIAL_CARE
    if not sheet.get("z_t"):
        yield text.MOUNTING_LEVEL
    if not all(ship.sheet["type"].is_one_of(*_FULL_BODIED) for ship in ships):
        yield text.FLARE
    if sheet.get("A_p") or (any(ship.p_a for ship in ships) and not has_no_panel(sheet)):
        yield from (text.MOORING_LINES, text.PANEL_SIZE)
    yield text.SHEAR_IN_WAVES
    if site.is_sensitive:
        yield text.SMALL_BOATS


def _advise_on_forces(site: Site, guides: Sequence[_ForceGuide]) -> Iterator[Text]:
    """Yield the advice on summed reactions and on shear, each for the ship with the greatest reaction."""
    if guides and not (site.n_c and site.n_c.number > 1):
        most = max(guides, key=lambda each: each.R_2.number)
        caveat = text.ONE_FENDER_CHECKED if site.R_f else BLANK
        yield text.SEVERAL_AT_ONCE.format(R_2=most.R_2, R_3=most.R_3) + caveat
    if oblique := [each for each in guides if each.ship.theta and 6 <= round(each.ship.theta.number, 6) <= 14]:
        most = max(oblique, key=lambda each: each.F_25.number)
        yield text.SHEAR_GUIDE.format(F_10=most.F_10, F_25=most.F_25)
