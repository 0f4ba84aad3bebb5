"""A ship's chapter: its motion, each cargo where it is stowed, then rules for the deck crew."""

from collections.abc import Sequence

from calcreport.calcs.lashing import decks, figures, guards, motion, remedies, strength, tables, words
from calcreport.calcs.lashing.cargo import record_cargo, warn_of_arrangement
from calcreport.calcs.lashing.case import Case, Findings
from calcreport.calcs.lashing.model import (
    Cargo,
    Deck,
    Lashing,
)
from calcreport.calcs.lashing.retrial import Retrial
from calcreport.common.errors import Problems, suggestion
from calcreport.common.text import Text
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

MOST_WORKED_IN_FULL = 3

_ON_DECK = Text("{cargo}・{deck}", "{cargo}, {deck}")


def evaluate_lashings(sheet: Sheet, given: Lashing) -> None:
    sheet.heading(Text("評価条件", "Conditions"))
    sheet.say(words.SCOPE)
    given.annotate(sheet)
    ship = motion.record_ship(aside := sheet.unprinted(), given)
    sheet.conditions(Text("船舶の条件", "Conditions of the ship"), ship.conditions)
    sheet.body += aside.body  # warnings follow the table
    problems = Problems()
    stowages: dict[str, decks.Stowage] = {}
    for key, deck in given.decks.items():
        with problems.gathered(deck.place):
            stowages[key] = _deck(sheet.part("decks").part(key, deck.name_or(key)), deck)

    sheet.heading(Text("船体の動揺", "Motion of the ship"))
    motion.periods_and_centre(sheet, given, ship)

    sheet.heading(Text("貨物と固縛装置", "Cargoes and their lashings"))
    cargoes: dict[str, Case] = {}
    for key, cargo in given.cargo.items():
        with problems.gathered(cargo.place):
            cargoes[key] = _cargo(sheet.part(key, cargo.name_or(key)), ship, cargo)
    _require_placed(given, problems)
    problems.raise_any()

    on_decks = {
        key: {each: _on_deck(cargoes[each], key, stowage) for each in given.decks[key].cargo or cargoes}
        for key, stowage in stowages.items()
    }
    cases = [cargoes[key] for key, cargo in given.cargo.items() if cargo.deck_height]
    cases += [case for carried in on_decks.values() for case in carried.values()]
    sheet.heading(Text("固縛装置の強度評価", "Strength of the lashings"))
    found = _work_cases(sheet, cases, in_full=given.working.word == "all" or len(cases) <= MOST_WORKED_IN_FULL)

    sheet.heading(Text("評価結果の一覧", "Results for every case"))
    results = list(found.values())
    tables.forces(sheet, results)
    tables.tensions(sheet, results)
    tables.remedies(sheet, results)
    doubts = [guards.of_ship(Retrial(sheet.unprinted(), given, results))]
    for key, stowage in stowages.items():
        there = [found[case] for case in on_decks[key].values()]
        doubts.append(guards.of_deck(Retrial(stowage.sheet.unprinted(), given, there)))
    for case in cargoes.values():
        anywhere = [each for each in results if each.case.cargo is case.cargo]
        doubts.append(guards.of_cargo(Retrial(case.sheet.unprinted(), given, anywhere), case.cargo))
    _print_doubts(sheet, [each for each in doubts if each.body])
    if stowages:
        sheet.heading(Text("固縛マニュアル用の積載基準", "Rules for the securing manual"))
    for key, stowage in stowages.items():
        _deck_rules(stowage, [(cargoes[each].sheet.subject, found[case]) for each, case in on_decks[key].items()])
    _conclude(sheet.in_conclusion(), results)


def _deck(sheet: Sheet, deck: Deck) -> decks.Stowage:
    deck.annotate(sheet)
    sheet.conditions(
        Text("甲板の条件", "Conditions of the deck").of(sheet.subject), (deck.height, *decks.given_ends(deck))
    )
    return decks.stowage_on(sheet)


def _cargo(sheet: Sheet, ship: motion.Ship, given: Cargo) -> Case:
    """The case at the cargo's own position, which is worked only if it has one."""
    sheet.heading(sheet.subject, 3)
    given.annotate(sheet)
    cargo = record_cargo(aside := sheet.unprinted(), given)
    caption = Text("貨物と固縛装置の条件", "Conditions of the cargo and its lashings")
    sheet.conditions(caption.of(sheet.subject), cargo.conditions)
    sheet.body += aside.body
    T_a = strength.allowable_loads(sheet, cargo)
    warn_of_arrangement(sheet, given, cargo)
    return Case(sheet, ship, cargo, T_a, motion.stated_position)


def _require_placed(ship: Lashing, problems: Problems) -> None:
    for deck in ship.decks.values():
        for key in deck.cargo:
            if key not in ship.cargo:
                problems.add(words.NO_SUCH_CARGO, key.place, key=key, hint=suggestion(key, ship.cargo))
    carried = {key for deck in ship.decks.values() for key in deck.cargo or ship.cargo}
    for cargo_id, cargo in ship.cargo.items():
        if not cargo.deck_height and cargo_id not in carried:
            problems.add(words.NO_PLACE, cargo.place)


def _on_deck(case: Case, key: str, stowage: decks.Stowage) -> Case:
    name = _ON_DECK.format(cargo=case.sheet.subject, deck=stowage.sheet.subject)
    return Case(case.sheet.part(key, name), case.ship, case.cargo, case.T_a, stowage.at_worst_position)


def _work_cases(sheet: Sheet, cases: Sequence[Case], in_full: bool) -> dict[Case, Findings]:
    printed = cases if in_full else [max(cases, key=Case.foreseen_utilisation)]
    if not in_full:
        sheet.say(words.ONLY_GOVERNING_WORKED, count=len(cases))
    # The first printed with one group, and the first with two.
    cross_checked = {case.cargo.arrangement.groups: case for case in reversed(printed)}.values()
    found = {case: _work(case, case in printed, case in cross_checked) for case in cases}
    if not in_full:
        sheet.assume(greatest(found.values(), lambda each: each.u)[1])  # only that case has cross-checks
    return found


def _work(case: Case, is_printed: bool, with_cross_checks: bool) -> Findings:
    sheet, arrangement = case.sheet if is_printed else case.sheet.unprinted(), case.cargo.arrangement
    sheet.heading(sheet.subject, 3)
    position = case.locate(sheet)
    forces = motion.forces_on_cargo(sheet, case.ship)
    if is_printed:
        figures.draw_section(sheet, case.cargo, forces)
    if arrangement.groups == 2:
        sheet.note_on_source(words.ON_SHARING, "lashing_share")
        sheet.say(words.ELASTIC_SHARE_SHOWN)
    checked = strength.check_strength(sheet, arrangement, case.T_a, with_cross_checks)
    u = sheet.step(strength.utilisation(arrangement.groups))
    n_req = remedies.number_needed(sheet, arrangement, case.T_a)
    w_max = remedies.greatest_mass(sheet, u)
    mass_figure = remedies.mass_figure(sheet, w_max, case.ship, arrangement, case.T_a)
    BL_req = remedies.breaking_loads(sheet, arrangement)
    sheet.note_on_source(words.ON_EQUATION_8, "lashing_symbols")
    motion.warn_if_outside_the_hull(sheet.unprinted(), case.ship, position)
    return Findings(case, position, forces, checked, u, n_req, w_max, mass_figure, BL_req)


def _print_doubts(sheet: Sheet, doubts: Sequence[Sheet]) -> None:
    """They follow the results, since each says how those would change."""
    if doubts:
        sheet.heading(Text("確認を要する入力", "Inputs to confirm"))
    for each in doubts:
        sheet.heading(each.subject, 3)
        sheet.body += each.body


def _deck_rules(stowage: decks.Stowage, carried: Sequence[tuple[Text, Findings]]) -> None:
    """`carried` are the deck's cargoes, by name, as found at its worst position."""
    sheet, grid = stowage.sheet, decks.divide(stowage)
    zones = grid.zones
    rules = [[decks.rule_for(found.case, grid, zone) for zone in zones] for _, found in carried]
    cargoes = [(name, found.case.cargo.w) for name, found in carried]
    governing, _ = greatest(range(len(carried)), lambda index: carried[index][1].u)
    sheet.heading(sheet.subject, 3)
    figures.draw_plan(sheet, grid, *cargoes[governing], rules[governing])
    tables.numbers_by_zone(sheet, zones, cargoes, rules)
    tables.masses_by_zone(sheet, zones, (name for name, _ in cargoes), rules)


def _conclude(sheet: Sheet, cases: Sequence[Findings]) -> None:
    worst, _ = greatest(cases, lambda each: each.u)
    sheet.say(words.GOVERNING_CASE, case=worst.subject, u=worst.u)
    for found in cases:
        if found.case.cargo.is_misfitted:
            sheet.say(words.FITTING_FIRST, case=found.subject)
        if not found.failing_groups and found.n_req and found.n_req > found.case.cargo.groups[1].n:
            sheet.say(words.PASSES_WITH_TOO_FEW, case=found.subject, n=found.n_req)
        if found.failing_groups and found.w_max:
            loads = Text.listed(
                found.case.cargo.arrangement.titled(_load(found.BL_req[group]), group) for group in found.failing_groups
            )
            message = words.THREE_REMEDIES if found.n_req else words.TWO_REMEDIES
            sheet.say(message, case=found.subject, n=found.n_req, loads=loads, mass=f"{found.mass_figure} t")


def _load(BL_req: Value) -> Text:
    return Text.literal("{} kN ({} tf)".format(*remedies.load_figures(BL_req)))
