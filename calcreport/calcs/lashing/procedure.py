"""A ship's chapter: its motion, each cargo where it is stowed, then rules for the deck crew."""

from collections.abc import Mapping, Sequence

from calcreport.calcs.lashing import motion, results
from calcreport.calcs.lashing.cargo import record_cargo
from calcreport.calcs.lashing.case import Case
from calcreport.calcs.lashing.decks import Stowage, tabulate_deck
from calcreport.calcs.lashing.model import Lashing
from calcreport.calcs.lashing.tension import Arrangement
from calcreport.common.errors import Problems, suggestion
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet

MOST_WORKED_IN_FULL = 3

_SCOPE = Text(
    "本評価は、"
    "外航航路および 300 km 以上の内航航路のフェリー・RORO 船（瀬戸内海のみを航行するものを除く）"
    "を対象とするガイドラインによる。"
    "船体横方向の転倒と並行移動をそれぞれ独立に評価する。"
    "これ以外のモードの影響が無視できない場合は、別に検討しなければならない。",
    "This evaluation follows the guideline for ferries and RORO ships on international routes and domestic ones of "
    "300 km or more, "
    "those within the Seto Inland Sea excepted. Tipping and sliding across the ship are checked independently. "
    "Other modes of failure must be checked separately where they matter.",
)


def evaluate_lashings(sheet: Sheet, ship: Lashing) -> None:
    sheet.heading(Text("評価条件", "Conditions"))
    sheet.say(_SCOPE)
    ship.annotate(sheet)
    hull = (
        ship.lpp,
        ship.beam,
        ship.gm,
        ship.kg,
        ship.kb,
        ship.depth,
        ship.draught,
        ship.roll_period,
        ship.pitch_period,
    )
    sheet.conditions(
        Text("船舶の条件", "Conditions of the ship"),
        (ship.area, *hull, ship.safety_factor, *motion.constants_for(ship)),
    )
    motion.warn_of_inputs(sheet, ship)
    problems = Problems()
    stowages: dict[str, Stowage] = {}
    for key, deck in ship.decks.items():
        with problems.gathered(deck.place):
            stowages[key] = Stowage.record(sheet.part("decks").part(key, deck.name_or(key)), deck)
    sheet.heading(Text("船体の動揺", "Motion of the ship"))
    motion.ship_motion(sheet, ship)

    sheet.heading(Text("貨物と固縛装置", "Cargoes and their lashings"))
    cargoes: dict[str, tuple[Sheet, Arrangement]] = {}
    for key, cargo in ship.cargo.items():
        part = sheet.part(key, cargo.name_or(key))
        part.heading(part.subject, 3)
        with problems.gathered(cargo.place):
            cargoes[key] = part, record_cargo(part, cargo)
    _require_placed(ship, problems)
    problems.raise_any()

    on_decks = {key: _on_deck(key, stowage, ship.decks[key].cargo, cargoes) for key, stowage in stowages.items()}
    cases = [Case(*cargoes[key], _at_stated_position) for key, cargo in ship.cargo.items() if cargo.deck_height]
    cases += [case for deck_cases in on_decks.values() for _, case in deck_cases]
    _work(sheet, ship, cases)
    results.tabulate(sheet, cases)
    if stowages:
        sheet.heading(Text("固縛マニュアル用の積載基準", "Rules for the securing manual"))
    for key, stowage in stowages.items():
        tabulate_deck(stowage, on_decks[key])
    results.conclude(sheet.in_conclusion(), cases)


def _require_placed(ship: Lashing, problems: Problems) -> None:
    for deck in ship.decks.values():
        for key in deck.cargo:
            if key not in ship.cargo:
                problems.add(
                    Text("貨物「{key}」はありません。{hint}", "There is no cargo “{key}”. {hint}"),
                    key.place,
                    key=key,
                    hint=suggestion(key, ship.cargo),
                )
    carried = {key for deck in ship.decks.values() for key in deck.cargo or ship.cargo}
    for cargo_id, cargo in ship.cargo.items():
        if not cargo.deck_height and cargo_id not in carried:
            message = Text(
                "貨物の位置がありません。deck_height、transverse、longitudinal を指定するか、"
                "decks のいずれかに積載してください。",
                "The cargo has no place. Give deck_height, transverse and longitudinal, or put it on one of the decks.",
            )
            problems.add(message, cargo.place)


def _at_stated_position(sheet: Sheet) -> None:
    sheet.step(motion.ACROSS)
    sheet.step(motion.ALONG)


def _on_deck(
    key: str, stowage: Stowage, carried: Sequence[str], cargoes: Mapping[str, tuple[Sheet, Arrangement]]
) -> list[tuple[Text, Case]]:
    name = Text("{cargo}・{deck}", "{cargo}, {deck}")
    return [
        (
            cargo.subject,
            Case(
                cargo.part(key, name.format(cargo=cargo.subject, deck=stowage.sheet.subject)),
                arrangement,
                stowage.at_worst_position,
            ),
        )
        for cargo, arrangement in (cargoes[each] for each in dict.fromkeys(carried or cargoes))
    ]


def _work(sheet: Sheet, ship: Lashing, cases: Sequence[Case]) -> None:
    sheet.heading(Text("固縛装置の強度評価", "Strength of the lashings"))
    printed = list(cases)
    if len(cases) > MOST_WORKED_IN_FULL and ship.working.word != "all":
        printed = [max(cases, key=lambda case: case.tried().sheet["utilisation"].number)]
        message = Text(
            "全 {count} ケースのうち最も厳しいケースの計算過程を示す。"
            "他のケースも固縛の組数に応じた式で同様に計算し、結果を次節の表に示す。",
            "Of the {count} cases, the governing one is worked in full. "
            "The others are worked alike, with the equations for their number of groups, "
            "and are tabulated in the next section.",
        )
        sheet.say(message, count=len(cases))
    cross_checked: set[int] = set()
    for case in cases:
        is_printed = any(case is each for each in printed)
        case.evaluate(is_printed, with_cross_checks=is_printed and case.arrangement.groups not in cross_checked)
        if is_printed:
            cross_checked.add(case.arrangement.groups)
        _warn_if_outside_the_hull(case.sheet)


def _warn_if_outside_the_hull(sheet: Sheet) -> None:
    for key, extent, share in (("b", sheet.get("B"), 0.5), ("l", sheet.get("L_pp"), 0.6)):
        if extent and sheet[key].number > share * extent.number:
            message = Text(
                "{distance} は船体（{extent}）の外になる。距離は船体の回転中心から測ること。",
                "{distance} is outside the hull ({extent}). Measure from the centre of rotation.",
            )
            sheet.unprinted().warn(key, message, distance=sheet[key].equation, extent=extent.equation)
