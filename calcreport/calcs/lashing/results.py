"""Every case side by side, and what to do about those that fail."""

from collections.abc import Sequence

from calcreport.calcs.lashing.cargo import in_group
from calcreport.calcs.lashing.case import Case
from calcreport.calcs.lashing.remedies import mass_held
from calcreport.calcs.lashing.tension import GROUPS, MODES
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.numbers import rounded_up


def tabulate(sheet: Sheet, cases: Sequence[Case]) -> None:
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
                mass_held(case.own("w_max")),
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


def conclude(sheet: Sheet, cases: Sequence[Case]) -> None:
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
        Text("質量を {mass} 以下とする", "keep the mass to {mass} or less").format(mass=mass_held(case.own("w_max"))),
    ]
    if count := case.own("n_required"):
        options.insert(0, Text("側面の固縛を片側 {n} 本とする", "use {n} side lashings on each side").format(n=count))
    return Text("か、または".join(each.ja for each in options), ", or ".join(each.en for each in options))
