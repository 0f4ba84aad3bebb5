"""A ship's chapter: its motion, each cargo where it is stowed, then rules for the deck crew."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from calcreport.calcs.lashing import (
    conditions,
    containers,
    decks,
    figures,
    guards,
    motion,
    particulars,
    remedies,
    rule_tables,
    rule_words,
    strength,
    tables,
    weather,
    words,
)
from calcreport.calcs.lashing.cargo import record_cargo, warn_of_arrangement
from calcreport.calcs.lashing.case import CargoCase, CargoResult
from calcreport.calcs.lashing.conclusion import conclude
from calcreport.calcs.lashing.cross_lashing import try_cross_lashings
from calcreport.calcs.lashing.manual import write_manual
from calcreport.calcs.lashing.model import (
    Cargo,
    Deck,
    Lashing,
)
from calcreport.calcs.lashing.retrial import Retrial
from calcreport.calcs.lashing.rules import Area, rules_for
from calcreport.calcs.lashing.shortfalls import conclude_beyond_the_verdict
from calcreport.common.errors import Problems, suggestion
from calcreport.common.text import Text
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Working

MOST_WORKED_IN_FULL = 3
MOST_TABULATED_IN_FULL = 24

_ON_DECK = Text("{cargo}・{deck}", "{cargo}, {deck}")


def evaluate_lashings(sheet: Sheet, given: Lashing) -> None:
    sheet.heading(Text("評価条件", "Conditions"))
    particulars.open_chapter(sheet, given)
    given.annotate(sheet)
    ship = motion.record_ship(aside := sheet.unprinted(), given)
    sheet.conditions(Text("船舶の条件", "Conditions of the ship"), ship.conditions)
    sheet.include(aside.written)  # warnings follow the table
    particulars.warn_of_tonnage(sheet)
    problems = Problems()
    stowages: dict[str, decks.Stowage] = {}
    for key, deck in given.decks.items():
        with problems.gathered(deck.place):
            stowages[key] = _deck(sheet.unprinted().part("decks").part(key, deck.name_or(key)), deck)
    motion.periods_and_centre(moving := sheet.unprinted(), given, ship)
    cargoes: dict[str, CargoCase] = {}
    for key, cargo in given.cargo.items():
        with problems.gathered(cargo.place):
            cargoes[key] = _cargo(sheet.unprinted().part(key, cargo.name_or(key)), ship, cargo)
    levels: list[weather.Level] = []
    with problems.gathered(given.place_of("weather")):
        levels = weather.record_levels(sheet, given, ship)
    stowed = []
    for key, container in given.containers.items():
        with problems.gathered(container.place):
            part = sheet.unprinted().part("containers").part(key, container.name_or(key))
            stowed.append(containers.record_container(part, container, given.decks))
    _require_placed(given, problems)
    problems.raise_any()
    conditions.of_decks(sheet, stowages.values())
    if stowages:
        sheet.say(words.STOWAGE_MEASURED)
    carrying: dict[tuple[str, ...], list[Text]] = {}
    for key, stowage in stowages.items():
        carrying.setdefault(tuple(given.decks[key].cargo or cargoes), []).append(stowage.sheet.subject)
    for carried, names in carrying.items():
        listed = Text.listed(cargoes[each].sheet.subject for each in carried)
        sheet.item(words.CARRIES, deck=Text.listed(names), cargoes=listed)
    conditions.of_cargoes(sheet, cargoes.values())
    conditions.of_weather(sheet, levels)
    subjects = [each.sheet for each in stowages.values()] + [each.sheet for each in cargoes.values()]
    subjects += [each.sheet for each in levels]
    _print_by_subject(sheet, subjects, Text("「{name}」に関する特記事項", "Remarks on “{name}”"))
    # Whatever more is written of them belongs to the chapter.
    stowages = {key: replace(each, sheet=each.sheet.printed_with(sheet)) for key, each in stowages.items()}
    cargoes = {key: replace(each, sheet=each.sheet.printed_with(sheet)) for key, each in cargoes.items()}

    sheet.heading(Text("船体の動揺", "Motion of the ship"))
    sheet.include(moving.written)

    on_decks = {
        key: {each: _on_deck(cargoes[each], key, stowage) for each in given.decks[key].cargo or cargoes}
        for key, stowage in stowages.items()
    }
    cases = [cargoes[key] for key, cargo in given.cargo.items() if cargo.deck_height]
    cases += [case for on_one in on_decks.values() for case in on_one.values()]
    in_full = given.working.word == "all" or len(cases) <= MOST_WORKED_IN_FULL
    printed = cases if in_full else [max(cases, key=CargoCase.foreseen_utilisation)]
    conditions.lengths_and_loads(sheet, cargoes.values(), [case.cargo for case in printed])
    sheet.heading(Text("固縛装置の強度評価", "Strength of the lashings"))
    strength.note_unchecked_points(sheet, [(case.sheet.subject, case.cargo) for case in cargoes.values()])
    if not in_full:
        sheet.say(words.ONLY_GOVERNING_WORKED, count=len(cases))
    found = _work_cases(sheet, cases, printed)

    sheet.heading(Text("評価結果の一覧", "Results for every case"))
    results = list(found.values())
    is_abridged = given.working.word != "all" and len(cases) > MOST_TABULATED_IN_FULL
    notable = tables.notable(results) if is_abridged else results
    if is_abridged:
        sheet.say(words.ONLY_NOTABLE_TABULATED)
    tables.forces(sheet, results, is_abridged)
    tables.tensions(sheet, notable)
    tables.remedies(sheet, notable)
    crossed = try_cross_lashings(sheet, results)
    doubts = [guards.of_ship(Retrial(sheet.unprinted(), given, results))]
    for key, stowage in stowages.items():
        there = [found[case] for case in on_decks[key].values()]
        others = [each for each in stowages.values() if each is not stowage]
        doubts.append(guards.of_deck(Retrial(stowage.sheet.unprinted(), given, there), others))
    for case in cargoes.values():
        anywhere = [each for each in results if each.case.cargo is case.cargo]
        doubts.append(guards.of_cargo(Retrial(case.sheet.unprinted(), given, anywhere), case.cargo))
    if any(each.written for each in doubts):  # they follow the results, since each says how those would change
        sheet.heading(Text("確認を要する入力", "Inputs to confirm"))
    _print_by_subject(sheet, doubts)
    if stowed:
        stowed = containers.check_containers(sheet, ship, stowed, stowages, levels)

    areas = []
    for key, stowage in stowages.items():
        grid = decks.divide(stowage)
        rules = (
            rules_for(cargoes[each].sheet.subject, found[case], grid, levels) for each, case in on_decks[key].items()
        )
        areas.append(Area(key, stowage.sheet.subject, grid, tuple(rules)))
    if placed := [
        rules_for(case.sheet.subject, found[case], None, levels) for case in cargoes.values() if case in found
    ]:
        areas.append(Area("", rule_words.OWN_POSITIONS, None, tuple(placed)))
    rule_tables.print_rules(sheet, given, areas, levels, is_abridged)
    write_manual(sheet.in_manual(), given, ship, areas, levels, stowed)
    conclude(sheet.in_conclusion(), results, crossed)
    conclude_beyond_the_verdict(sheet.in_conclusion(), ship, areas, levels, stowed)


def _deck(sheet: Sheet, deck: Deck) -> decks.Stowage:
    deck.annotate(sheet)
    for each in (deck.height, *decks.given_ends(deck)):
        sheet.given(each)
    return decks.stowage_on(sheet)


def _cargo(sheet: Sheet, ship: motion.RollingShip, given: Cargo) -> CargoCase:
    """The case at the cargo's own position, which is worked only if it has one."""
    given.annotate(sheet)
    cargo = record_cargo(sheet, given)
    T_a = strength.allowable_loads(aside := sheet.unprinted(), cargo)
    steps = tuple(each for each in aside.written if isinstance(each, Working))
    sheet.include([each for each in aside.written if each not in steps])
    warn_of_arrangement(sheet, cargo)
    return CargoCase(sheet, ship, cargo, T_a, motion.stated_position, steps)


def _require_placed(ship: Lashing, problems: Problems) -> None:
    for deck in ship.decks.values():
        for key in deck.cargo:
            if key not in ship.cargo:
                problems.add(words.NO_SUCH_CARGO, key.place, key=key, hint=suggestion(key, ship.cargo))
    carried = {key for deck in ship.decks.values() for key in deck.cargo or ship.cargo}
    for cargo_id, cargo in ship.cargo.items():
        if not cargo.deck_height and cargo_id not in carried:
            problems.add(words.NO_PLACE, cargo.place)


def _on_deck(case: CargoCase, key: str, stowage: decks.Stowage) -> CargoCase:
    name = _ON_DECK.format(cargo=case.sheet.subject, deck=stowage.sheet.subject)
    return CargoCase(case.sheet.part(key, name), case.ship, case.cargo, case.T_a, stowage.at_worst_position)


def _work_cases(
    sheet: Sheet, cases: Sequence[CargoCase], printed: Collection[CargoCase]
) -> dict[CargoCase, CargoResult]:
    # The first printed with one group, and the first with two.
    first = {case.cargo.arrangement.groups: case for case in reversed(list(printed))}.values()
    found = {case: _work(case, case in printed, case in first) for case in cases}
    if len(printed) < len(cases):
        sheet.assume(greatest(found.values(), lambda each: each.u)[1])  # only that case has cross-checks
        _show_other_equations(sheet, found.values(), next(iter(printed)))
    return found


def _show_other_equations(sheet: Sheet, results: Collection[CargoResult], printed: CargoCase) -> None:
    """Each arrangement of lashings has its own equations, which a checker must see applied once."""
    for arrangement in dict.fromkeys(each.case.cargo.arrangement for each in results):
        if arrangement != printed.cargo.arrangement:
            alike = (each for each in results if each.case.cargo.arrangement == arrangement)
            worst = max(alike, key=lambda each: each.u.number)
            sheet.heading(worst.subject, 3)
            sheet.say(words.OTHER_EQUATIONS, F_y=worst.forces.F_y.equation, F_z=worst.forces.F_z.equation)
            sheet.include(worst.tension_steps)


def _work(case: CargoCase, is_printed: bool, is_first: bool) -> CargoResult:
    """The first case of its kind also shows the cross-checks, and how the remedies are found."""
    sheet, arrangement = case.sheet if is_printed else case.sheet.unprinted(), case.cargo.arrangement
    sheet.heading(sheet.subject, 3)
    position = case.locate(sheet)
    forces = motion.forces_on_cargo(sheet, case.ship)
    if is_printed:
        figures.draw_section(sheet, case.cargo, forces)
    if arrangement.groups == 2:
        sheet.note_on_source(words.ON_SHARING, "lashing_share")
        if is_first:
            sheet.say(words.ELASTIC_SHARE_SHOWN)
    else:
        sheet.note_on_source(words.ON_EQUATION_8, "lashing_length")
    with sheet.held_back() as tension_steps:
        checked = strength.check_strength(sheet, arrangement, case.T_a, is_first)
    sheet.include(tension_steps)
    if not is_first and all(check.passed for each in checked.values() for check in each.checks.values()):
        sheet = sheet.unprinted()  # it needs no remedy
    u = sheet.step(strength.utilisation(arrangement.groups))
    n_req = remedies.number_needed(sheet, arrangement, case.T_a)
    if is_printed and n_req and arrangement.groups == 2:
        remedies.confirm_number(sheet, arrangement, n_req)
    w_max = remedies.greatest_mass(sheet, u)
    mass_figure = remedies.mass_figure(sheet, w_max, case.ship, arrangement, case.T_a)
    BL_req = remedies.breaking_loads(sheet, arrangement)
    sheet.note_on_source(words.ON_SUBSCRIPTS, "lashing_symbols")
    motion.warn_if_outside_the_hull(sheet.unprinted(), case.ship, position)
    return CargoResult(case, position, forces, checked, u, n_req, w_max, mass_figure, BL_req, tuple(tension_steps))


def _print_by_subject(sheet: Sheet, asides: Iterable[Sheet], title: Text | None = None) -> None:
    for each in asides:
        if each.written:
            sheet.heading(title.format(name=each.subject) if title else each.subject, 3)
            sheet.include(each.written)
