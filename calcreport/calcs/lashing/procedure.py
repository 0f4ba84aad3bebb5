"""A ship's chapter: its motion, each cargo where it is stowed, then rules for the deck crew."""

from collections.abc import Mapping, Sequence

from calcreport.calcs.lashing import motion
from calcreport.calcs.lashing.cargo import in_group, record_cargo
from calcreport.calcs.lashing.case import Case
from calcreport.calcs.lashing.decks import Stowage, tabulate_deck
from calcreport.calcs.lashing.model import Lashing
from calcreport.calcs.lashing.tension import GROUPS, MODES, Arrangement
from calcreport.core.errors import Problems, suggestion
from calcreport.core.numbers import rounded_down, rounded_up
from calcreport.core.sheet import Entry, Sheet
from calcreport.core.text import Text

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
        (ship.area.record(sheet), *hull, ship.safety_factor, *motion.constants_for(ship)),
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
    _tabulate(sheet, cases)
    if stowages:
        sheet.heading(Text("固縛マニュアル用の積載基準", "Rules for the securing manual"))
    for key, stowage in stowages.items():
        tabulate_deck(stowage, on_decks[key])
    _conclude(sheet.in_conclusion(), cases)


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


def _tabulate(sheet: Sheet, cases: Sequence[Case]) -> None:
    sheet.heading(Text("評価結果の一覧", "Results for every case"))
    name, forces = Text("ケース", "Case"), ("b", "l", "h", "F_y", "F_z", "M_R")
    sheet.table(
        Text("貨物の位置と外力", "Positions and forces"),
        (name, *(Text.symbol(cases[0].sheet[key].symbol) for key in forces)),
        [(case.sheet.subject, *map(case.own, forces)) for case in cases],
    )
    has_two = any(case.arrangement.groups == 2 for case in cases)
    rows: list[list[Entry]] = []
    for case in cases:
        for group in case.arrangement.numbers:
            subject = case.sheet.subject.of(GROUPS[group]) if case.arrangement.groups == 2 else case.sheet.subject
            row: list[Entry] = [subject, case.sheet[f"T_a{group}"]]
            row += [each for mode in MODES for each in (case.own(f"T_{group}_{mode}"), case.check(mode, group))]
            rows.append(row + [case.own(f"T_{group}_{mode}_elastic") for mode in MODES if has_two])
    columns = [name, Text("許容荷重", "Allowable")]
    columns += [each for title in MODES.values() for each in (title, Text("比・判定", "Ratio"))]
    columns += [title.of(Text("弾性分担", "elastic")) for title in MODES.values() if has_two]
    sheet.table(Text("固縛装置 1 本の張力と判定", "Tension in one lashing, and its check"), columns, rows)
    sheet.table(
        Text("必要な本数・破断荷重と固縛強度上の上限質量", "Number and breaking load needed, and the greatest mass"),
        (
            name,
            Text("現在の本数", "Present number"),
            Text("必要な本数", "Number needed"),
            Text("必要な破断荷重", "Breaking load needed"),
            *[Text("同（追加の固縛）", "The same, added lashings")] * has_two,
            Text("上限質量", "Greatest mass"),
        ),
        [
            (
                case.sheet.subject,
                case.sheet["n_1"],
                case.own("n_required"),
                *(_load_needed(case, group) for group in (1, 2)[: 1 + has_two]),
                _mass_held(case),
            )
            for case in cases
        ],
        Text(
            "本数は片側の側面の固縛のものである。三つの対策は、いずれか一つで足りる。"
            "破断荷重は切り上げ、質量は切り捨てて示す。"
            "なお、ガイドラインは、"
            "大型船で荒天時に 25 t を超える車両には許容荷重 4 tf 程度のものが両側で 8 本程度必要になるとしている。",
            "Numbers are of the side lashings, on each side. Any one of the three remedies is enough. "
            "Loads are rounded up, and masses down. "
            "As a yardstick, the guideline expects a vehicle over 25 t on a large ferry in rough weather to need "
            "about eight 4 tf lashings in all.",
        ),
    )


def _load_needed(case: Case, group: int) -> str | None:
    """A remedy is rounded to the safe side, so that following it passes. Lashings are sold by the tonne."""
    load = case.own(f"BL_{group}_required")
    return f"{rounded_up(load.number, 1)} kN ({rounded_up(load.to('tf'), 1)} tf)" if load else None


def _mass_held(case: Case) -> str | None:
    mass = case.own("w_max")
    return f"{rounded_down(mass.number, 1)} t" if mass else None


def _conclude(sheet: Sheet, cases: Sequence[Case]) -> None:
    worst = max(cases, key=lambda case: case.sheet["utilisation"].number).sheet
    message = Text(
        "最も厳しいケースは「{case}」であり、張力と許容荷重の比は {u} である。",
        "The governing case is {case}, with a ratio of tension to allowable load of {u}.",
    )
    sheet.say(message, case=worst.subject, u=worst["utilisation"])
    for case in cases:
        if case.failing_groups():
            message = Text(
                "「{case}」は固縛装置の強度が不足する。対策として、{options}。",
                "The lashings are inadequate for {case}. To remedy it, {options}.",
            )
            sheet.say(message, case=case.sheet.subject, options=_remedies(case))


def _remedies(case: Case) -> Text:
    loads = [
        Text("{what}を {load} 以上", "{what} of at least {load}").format(
            what=in_group(Text("破断荷重", "a breaking load"), group, case.arrangement), load=_load_needed(case, group)
        )
        for group in case.failing_groups()
    ]
    options = [
        Text("、".join(each.ja for each in loads) + "とする", "use " + " and ".join(each.en for each in loads)),
        Text("質量を {mass} 以下とする", "keep the mass to {mass} or less").format(mass=_mass_held(case)),
    ]
    if count := case.own("n_required"):
        options.insert(0, Text("側面の固縛を片側 {n} 本とする", "use {n} side lashings on each side").format(n=count))
    return Text("か、または".join(each.ja for each in options), ", or ".join(each.en for each in options))
