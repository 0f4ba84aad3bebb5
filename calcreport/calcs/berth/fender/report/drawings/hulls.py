"""Chooses the ships, and their states of tide and draught, that the section shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.levels import Contact, LevelState
from calcreport.calcs.berth.fender.report.drawings.subject import Subject
from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.common.text import BLANK, Text
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Hull:
    """A hull beside the fender: its levels, and the one height that is dimensioned on it, with its two ends."""

    state: Text
    water: float
    keel: float
    deck: float | None
    measure: Value | None
    ends: tuple[float, float]
    remark: Text


def choose_hulls(subject: Subject, contacts: Sequence[Contact], berthings: Sequence[Berthing]) -> list[Hull]:
    """Return at most two hulls: the one that governs the energy, and the one with least contact or another extreme."""
    if not contacts:
        return []

    def contact_made(state: LevelState) -> tuple[int, float]:
        """Return the number of rows that the hull covers, and then its height in contact."""
        covered = sum(bool(state.z_k <= bottom and state.z_d >= top) for top, bottom in subject.rows)
        return covered, round(state.h.si, 6)

    least = {each.ship: min(each.states, key=contact_made) for each in contacts}
    chosen = []
    if checked := [each for each in berthings if each.ship in least]:
        governing = min(checked, key=_energy_margin).ship
        chosen.append((governing, least[governing], text.GOVERNS_ENERGY))
    ship = min(least, key=lambda each: contact_made(least[each]))
    if not chosen or contact_made(least[ship]) < contact_made(chosen[0][1]):
        chosen.append((ship, least[ship], text.MEETS_LEAST))
    if not chosen[1:] and chosen[0][1].z is subject.tides[0][1]:
        highest = max(contacts, key=lambda each: each.states[-1].z_k.si)
        chosen.append((highest.ship, highest.states[-1], text.HIGHEST_KEEL))
    elif not chosen[1:]:
        lowest = min(contacts, key=lambda each: each.states[0].z_d.si)
        chosen.append((lowest.ship, lowest.states[0], text.LOWEST_DECK))
    return [
        _place_hull(subject, state, letter, why.format(letter=letter, ship=each.name))
        for letter, (each, state, why) in zip("ab", chosen, strict=True)
    ]


def choose_floating_hulls(subject: Subject, berthings: Sequence[Berthing]) -> list[Hull]:
    """Return the laden hull beside a pneumatic fender at each tide, or on level zero if no tide is given.

    The ship is that of least freeboard, or the one that governs the energy if no depth is given.
    """
    if not berthings:
        return []
    known = [each for each in berthings if each.sheet.get("freeboard")]
    shown = min(known, key=lambda each: each.sheet["freeboard"].si) if known else min(berthings, key=_energy_margin)
    freeboard, draught = shown.sheet.get("freeboard"), shown.sheet["d"].si
    names = (text.LOW_AND_LADEN, text.HIGH_AND_LADEN) if subject.tides else (text.LADEN,)
    hulls: list[Hull] = []
    for name, water in zip(names, [level.si for _, level in subject.tides] or [0.0], strict=True):
        deck = water + freeboard.si if freeboard else None
        remark = BLANK if hulls else text.FLOATS_BESIDE.format(ship=shown.ship.name)
        hulls.append(Hull(name, water, water - draught, deck, freeboard, (water, deck or 0), remark))
    return hulls


def _energy_margin(berthing: Berthing) -> float:
    """Return the energy that the fender can absorb from a ship, over the ship's berthing energy."""
    return berthing.E_s.si / berthing.ship.E_f.si


def _place_hull(subject: Subject, state: LevelState, letter: str, remark: Text) -> Hull:
    """Return the hull in one state, with its height in contact on the row of which it meets most."""
    overlaps = [(max(bottom.si, state.z_k.si), min(top.si, state.z_d.si)) for top, bottom in subject.rows]
    ends = max(overlaps, key=lambda each: round(each[1] - each[0], 6))
    name = text.VIEW.format(letter=letter, state=state.name)
    if state.h <= 0:
        name = text.TWO_LINES.format(first=name, second=text.NO_CONTACT)
    return Hull(name, state.z.si, state.z_k.si, state.z_d.si, state.h if state.h > 0 else None, ends, remark)
