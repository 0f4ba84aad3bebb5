"""The lashing calculation in order: the ship's motion, each cargo where it is stowed, then the crew's rules."""

from collections.abc import Iterable
from dataclasses import replace

from calcreport.calcs.lashing.clauses import motion, strength
from calcreport.calcs.lashing.clauses.cargo import record_cargo
from calcreport.calcs.lashing.clauses.case import CargoCase
from calcreport.calcs.lashing.clauses.containers import record_container
from calcreport.calcs.lashing.clauses.cross_lashing import try_cross_lashings
from calcreport.calcs.lashing.clauses.decks import StowageArea, record_deck
from calcreport.calcs.lashing.clauses.rules import find_rules
from calcreport.calcs.lashing.clauses.weather import RecordedLevel, record_levels
from calcreport.calcs.lashing.inputs import Cargo, Lashing
from calcreport.calcs.lashing.report import conditions, rule_tables, tables
from calcreport.calcs.lashing.report.conclusion import write_conclusion, write_shortfalls
from calcreport.calcs.lashing.report.containers import check_containers
from calcreport.calcs.lashing.report.manual import write_manual
from calcreport.calcs.lashing.report.worked_cases import check_cases
from calcreport.calcs.lashing.text import calculation as text
from calcreport.calcs.lashing.warnings.contradictions import warn_of_arrangement, warn_of_tonnage
from calcreport.calcs.lashing.warnings.slips import warn_of_slips
from calcreport.common.errors import Problems, suggestion
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Working

MOST_TABULATED_IN_FULL = 24


def evaluate_lashings(sheet: Sheet, given: Lashing) -> None:
    """Check one ship's lashings and containers, and write its chapter, conclusion and securing manual.

    The refusals of all the decks, cargoes, levels of weather and containers are raised together.
    """
    sheet.heading(Text("評価条件", "Conditions"))
    conditions.open_chapter(sheet, given)
    given.annotate(sheet)
    ship = motion.record_ship(aside := sheet.unprinted(), given)
    sheet.conditions(Text("船舶の条件", "Conditions of the ship"), ship.conditions)
    sheet.include(aside.written)  # warnings follow the table
    warn_of_tonnage(sheet)
    problems = Problems()
    stowages: dict[str, StowageArea] = {}
    for key, deck in given.decks.items():
        with problems.gathered(deck.place):
            stowages[key] = record_deck(sheet.unprinted().part("decks").part(key, deck.name_or(key)), deck)
    motion.calculate_periods_and_centre(motion_steps := sheet.unprinted(), given, ship)
    cargoes: dict[str, CargoCase] = {}
    for key, cargo in given.cargo.items():
        with problems.gathered(cargo.place):
            cargoes[key] = _prepare_cargo(sheet.unprinted().part(key, cargo.name_or(key)), ship, cargo)
    levels: list[RecordedLevel] = []
    with problems.gathered(given.place_of("weather")):
        levels = record_levels(sheet, given, ship)
    stowed = []
    for key, container in given.containers.items():
        with problems.gathered(container.place):
            part = sheet.unprinted().part("containers").part(key, container.name_or(key))
            stowed.append(record_container(part, container, given.decks))
    _require_placed(given, problems)
    problems.raise_any()
    conditions.tabulate_decks(sheet, given, stowages)
    conditions.tabulate_cargoes(sheet, cargoes.values())
    conditions.tabulate_weather(sheet, levels)
    subjects = [each.sheet for each in stowages.values()] + [each.sheet for each in cargoes.values()]
    subjects += [each.sheet for each in levels]
    _print_by_subject(sheet, subjects, Text("「{name}」に関する特記事項", "Remarks on “{name}”"))
    # From here on, the decks and cargoes write in the chapter itself.
    stowages = {key: replace(each, sheet=each.sheet.printed_with(sheet)) for key, each in stowages.items()}
    cargoes = {key: replace(each, sheet=each.sheet.printed_with(sheet)) for key, each in cargoes.items()}

    sheet.heading(Text("船体の動揺", "Motion of the ship"))
    sheet.include(motion_steps.written)

    cases = [cargoes[key] for key, cargo in given.cargo.items() if cargo.deck_height]
    for key, stowage in stowages.items():
        carried = dict.fromkeys(given.decks[key].cargo or cargoes)
        cases += [_place_on_deck(cargoes[each], key, stowage) for each in carried]
    results = check_cases(sheet, given, cargoes.values(), cases)
    is_abridged = given.working.word != "all" and len(cases) > MOST_TABULATED_IN_FULL
    tables.tabulate_results(sheet, results, is_abridged)
    crossed = try_cross_lashings(results)
    tables.tabulate_cross_lashings(sheet, results, crossed)
    slips = warn_of_slips(sheet, given, stowages, cargoes.values(), results)
    if any(each.written for each in slips):  # after the results, since each warning says how they would change
        sheet.heading(Text("確認を要する入力", "Inputs to confirm"))
    _print_by_subject(sheet, slips)
    if stowed:
        stowed = check_containers(sheet, ship, stowed, stowages, levels)

    deck_rules = find_rules(cargoes.values(), stowages, results, levels)
    rule_tables.print_rules(sheet, given, deck_rules, levels, is_abridged)
    write_manual(sheet.in_manual(), given, ship, deck_rules, levels, stowed)
    write_conclusion(sheet.in_conclusion(), results, crossed)
    write_shortfalls(sheet.in_conclusion(), ship, deck_rules, levels, stowed)


def _prepare_cargo(sheet: Sheet, ship: motion.RollingShip, given: Cargo) -> CargoCase:
    """Record a cargo and its allowable loads, print its notes, and warn of a doubtful arrangement.

    Return a case for the cargo at its own position. For a cargo that has none, the case is only a template for
    `_place_on_deck`. The steps are kept in the case, to be printed later.
    """
    given.annotate(sheet)
    cargo = record_cargo(sheet, given)
    T_a = strength.calculate_allowable_loads(aside := sheet.unprinted(), cargo)
    steps = tuple(each for each in aside.written if isinstance(each, Working))
    sheet.include([each for each in aside.written if each not in steps])
    warn_of_arrangement(sheet, cargo)
    return CargoCase(sheet, ship, cargo, T_a, motion.record_stated_position, steps)


def _require_placed(ship: Lashing, problems: Problems) -> None:
    """Add a problem for each unknown cargo that a deck names, and for each cargo that has no place on board."""
    for deck in ship.decks.values():
        for key in deck.cargo:
            if key not in ship.cargo:
                problems.add(text.NO_SUCH_CARGO, key.place, key=key, hint=suggestion(key, ship.cargo))
    carried = {key for deck in ship.decks.values() for key in deck.cargo or ship.cargo}
    for cargo_id, cargo in ship.cargo.items():
        if not cargo.deck_height and cargo_id not in carried:
            problems.add(text.NO_PLACE, cargo.place)


def _place_on_deck(case: CargoCase, key: str, stowage: StowageArea) -> CargoCase:
    """Return a copy of the case for the deck with id `key`, with its own sheet. It stands at the farthest corner."""
    name = text.CARGO_ON_DECK.format(cargo=case.sheet.subject, deck=stowage.sheet.subject)
    return replace(case, sheet=case.sheet.part(key, name), locate=stowage.record_worst_position, deck_id=key)


def _print_by_subject(sheet: Sheet, asides: Iterable[Sheet], title: Text | None = None) -> None:
    """Print what each of the unprinted sheets holds, under a heading that names its subject."""
    for each in asides:
        if each.written:
            sheet.heading(title.format(name=each.subject) if title else each.subject, 3)
            sheet.include(each.written)
