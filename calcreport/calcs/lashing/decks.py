"""A deck: its worst position, and zone by zone the lashings needed and the greatest mass held."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.calcs.lashing.case import Case
from calcreport.calcs.lashing.model import CONDITIONS, Deck
from calcreport.calcs.lashing.motion import ACROSS, ALONG
from calcreport.calcs.lashing.remedies import GREATEST_MASS, NUMBER_NEEDED, mass_held
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.numbers import shortest
from calcreport.maths.variable import Given, Variable
from calcreport.trace.plots import Label, Panel, Series, rectangle
from calcreport.trace.values import Value

_LENGTHWISE = "ABCDEF"  # from aft
_STRIPS = (Text("左舷", "Port"), Text("中央", "Centre"), Text("右舷", "Starboard"))
_BOTH_SIDES = Text("両舷", "Sides")
_MASS_HELD = Variable("w_max", GREATEST_MASS.title, "t")
_ENDS = {
    "x": (
        Text("積載範囲の後端", "Aft end of the stowage area"),
        Text("積載範囲の前端", "Forward end of the stowage area"),
    ),
    "y": (
        Text("積載範囲の左舷端", "Port edge of the stowage area"),
        Text("積載範囲の右舷端", "Starboard edge of the stowage area"),
    ),
}
_SLACK = Text("「–」は張力が生じない区画である。", "A dash means that no lashing is in tension.")
_SHORT = Text("× は {w} を保持できない区画である。", "× marks the zones that do not hold its {w}.")
_PLAN_ASPECT = 5.0  # length over breadth as drawn, so that every zone has room for its figure

OPPOSITE_END = Formula("x_1 = -x_2", Text("積載範囲の端", "End of the stowage area"), DEFINITION, "m")
FARTHEST_ACROSS = Formula(
    "b = max(abs(y_1), abs(y_2))",
    ACROSS.title,
    CONDITIONS,
    "m",
    why=Text(
        "回転中心から遠いほど $F_z$ が小さく張力が大きいため、甲板の最も遠い隅で照査する。",
        "The farther out, the less $F_z$ and the greater the tension, so the farthest corner of the deck is checked.",
    ),
)
FARTHEST_ALONG = Formula("ell = max(abs(x_1), abs(x_2))", ALONG.title, CONDITIONS, "m", key="l")
HEIGHT_OF_DECK = Formula(
    "H_d = H_deck", Text("船底からの甲板高さ", "Height of the deck above the keel"), DEFINITION, "m"
)


@dataclass(frozen=True)
class Stowage:
    """A deck, with the limits within which a cargo's centre may stand."""

    sheet: Sheet

    @classmethod
    def record(cls, sheet: Sheet, deck: Deck) -> "Stowage":
        deck.annotate(sheet)
        along, across = _ends(deck, "longitudinal", "x"), _ends(deck, "transverse", "y")
        sheet.conditions(Text("甲板の条件", "Conditions of the deck").of(sheet.subject), (deck.height, *along, *across))
        for axis in "xy":
            if not sheet.get(f"{axis}_1"):
                sheet.step(OPPOSITE_END, symbol=f"{axis}_1", title=_ENDS[axis][0], x_2=sheet[f"{axis}_2"])
            if sheet[f"{axis}_1"].number >= sheet[f"{axis}_2"].number:
                message = Text(
                    "範囲は [小さい値, 大きい値] の順、または正の値一つで指定してください。",
                    "Give an extent as [lesser, greater], or as one positive distance.",
                )
                raise refusal(message, sheet[f"{axis}_2"].place)
        return cls(sheet)

    def at_worst_position(self, sheet: Sheet) -> None:
        sheet.unprinted().step(HEIGHT_OF_DECK, H_deck=self.sheet["H_d"])
        limits = {key: self.sheet[key] for key in ("x_1", "x_2", "y_1", "y_2")}
        sheet.step(FARTHEST_ACROSS, bound=limits)
        sheet.step(FARTHEST_ALONG, bound=limits)

    def edges(self, axis: str, count: int) -> list[float]:
        first, last = self.sheet[f"{axis}_1"].number, self.sheet[f"{axis}_2"].number
        inner = (round(first + (last - first) * index / count, 1) + 0.0 for index in range(1, count))
        return [first, *inner, last]


def _ends(deck: Deck, key: str, axis: str) -> list[Given]:
    first, last = _ENDS[axis]
    extent: tuple[Given, ...] = getattr(deck, key)
    if len(extent) > 2:
        raise refusal(Text("範囲は両端の二つの値で指定してください。", "An extent has two ends."), deck.place_of(key))
    return [*(each.named(f"{axis}_1", first) for each in extent[:-1]), extent[-1].named(f"{axis}_2", last)]


@dataclass(frozen=True)
class _Zone:
    key: str
    letter: str
    strip: Text
    along: tuple[float, float]
    across: tuple[tuple[float, float], ...]  # both sides, where they are alike

    @property
    def corner(self) -> tuple[float, float]:
        return max(map(abs, self.across[0])), max(map(abs, self.along))


def _zones(stowage: Stowage) -> list[_Zone]:
    port, centre, starboard = pairwise(stowage.edges("y", len(_STRIPS)))
    strips = dict(
        zip(("port", "centre", "starboard"), zip(_STRIPS, ([port], [centre], [starboard]), strict=True), strict=True)
    )
    if port[0] == -starboard[1]:
        strips = {"centre": strips["centre"], "sides": (_BOTH_SIDES, [port, starboard])}
    return [
        _Zone(f"{letter}_{key}", letter, name, along, tuple(across))
        for letter, along in zip(_LENGTHWISE, pairwise(stowage.edges("x", len(_LENGTHWISE))), strict=True)
        for key, (name, across) in strips.items()
    ]


def _at_zone(stowage: Stowage, case: Case, zone: _Zone) -> tuple[Value | None, Value | None]:
    """The lashings needed and the greatest mass, at the zone's farthest corner."""
    b, ell = zone.corner

    def locate(sheet: Sheet) -> None:
        sheet.given(Variable("b", BLANK, "m").constant(repr(b), OWN_METHOD))
        sheet.given(Variable("l", BLANK, "m").constant(repr(ell), OWN_METHOD))

    part = case.sheet.part(zone.key).unprinted()
    result = Case(part, case.arrangement, locate).tried()
    method = Text(
        "区画の最も遠い隅（$b$ = {b} m、$ell$ = {ell} m）で、最も厳しい位置と同じ式により求める。",
        "It is found as at the worst position, but at the zone's farthest corner ($b$ = {b} m, $ell$ = {ell} m).",
    ).format(b=shortest(b), ell=shortest(ell))
    count, mass = (
        part.solved(variable, found.number, method, OWN_METHOD, stowage.sheet["H_d"], case.sheet["w"])
        if found
        else None
        for variable, found in ((NUMBER_NEEDED, result.own("n_required")), (_MASS_HELD, result.own("w_max")))
    )
    return count, mass


def tabulate_deck(stowage: Stowage, cases: Sequence[tuple[Text, Case]]) -> None:
    """`cases` are the deck's cargoes at its worst position, with their names."""
    sheet, zones = stowage.sheet, _zones(stowage)
    results = [[_at_zone(stowage, case, zone) for zone in zones] for _, case in cases]
    sheet.heading(sheet.subject, 3)
    governing = max(range(len(cases)), key=lambda index: cases[index][1].sheet["utilisation"].number)
    _draw_plan(stowage, zones, *cases[governing], [mass for _, mass in results[governing]])

    def rows(cells: Sequence[Sequence[Entry]]) -> list[list[Entry]]:
        return [
            [
                Text("{letter} {strip}", "{letter} {strip}").format(letter=zone.letter, strip=zone.strip),
                *(column[row] for column in cells),
            ]
            for row, zone in enumerate(zones)
        ]

    zone_column = Text("区画", "Zone")
    sheet.table(
        Text("区画ごとの必要な固縛装置の本数", "Lashings needed by zone").of(sheet.subject),
        (
            zone_column,
            *(
                name.of(Text.literal(str(case.sheet["w"]))) if str(case.sheet["w"]) not in name.ja else name
                for name, case in cases
            ),
        ),
        rows([[count for count, _ in column] for column in results]),
        Text(
            "片側の本数である。追加の固縛がある貨物では側面の固縛の本数を示し、"
            "追加の固縛は全区画で現在のまま必要である。"
            "外力の小さい区画であっても、固縛を積極的に減じてよいことを意味しない（ガイドライン §2 (2)）。",
            "The numbers are for each side, and for a cargo with two groups are of the side lashings; "
            "its added lashings must stay in every zone. "
            "A low number is no licence to reduce the lashings in use (guideline §2 (2)).",
        ),
    )
    sheet.table(
        Text("区画ごとの固縛強度上の上限質量", "Greatest mass by zone").of(sheet.subject),
        (zone_column, *(name for name, _ in cases)),
        rows([[mass_held(mass) for _, mass in column] for column in results]),
        Text(
            "現在の固縛で保持できる質量を切り捨てて示す。法定の最大重量と甲板強度は別に確認する。",
            "It is what the present lashings hold, rounded down. "
            "Legal limits and the deck's strength are to be checked separately.",
        )
        + (BLANK if all(mass for column in results for _, mass in column) else _SLACK),
    )


def _draw_plan(
    stowage: Stowage, zones: Sequence[_Zone], name: Text, case: Case, masses: Sequence[Value | None]
) -> None:
    along, across = stowage.edges("x", len(_LENGTHWISE)), stowage.edges("y", len(_STRIPS))
    stretch = (along[-1] - along[0]) / (across[-1] - across[0]) / _PLAN_ASPECT
    known = [mass.number for mass in masses if mass] or [0.0]
    series, labels = [], []
    for zone, mass in zip(zones, masses, strict=True):
        lightness = (mass.number - min(known)) / ((max(known) - min(known)) or 1) if mass else 1
        is_short = mass and mass.number < case.sheet["w"].number
        words = Text.literal(mass_held(mass) + (" ×" if is_short else ""))
        for port, starboard in zone.across:
            top, bottom = -port * stretch, -starboard * stretch  # port is up, with the bow to the right
            series.append(
                Series("area", rectangle(zone.along[0], bottom, zone.along[1], top), shade=0.42 * (1 - lightness))
            )
            labels.append(Label(words, (sum(zone.along) / 2, (top + bottom) / 2)))
    top, bottom = -across[0] * stretch, -across[-1] * stretch
    labels += [
        Label(Text.literal(letter), (sum(ends) / 2, top), "above")
        for letter, ends in zip(_LENGTHWISE, pairwise(along), strict=True)
    ]
    labels += [Label(Text.literal(f"{shortest(x)} m"), (x, bottom), "below") for x in along]
    labels += [
        Label(
            Text.literal(f"{shortest(y)} m"), (along[0], -y * stretch + (top - bottom) / 20 * (y == across[-1])), "left"
        )
        for y in across
    ]
    labels += [
        Label(strip, (along[-1], -sum(ends) / 2 * stretch), "right")
        for strip, ends in zip(_STRIPS, pairwise(across), strict=True)
    ]
    stowage.sheet.figure(
        Text("{deck}の固縛強度上の上限質量", "Greatest mass held on {deck}")
        .format(deck=stowage.sheet.subject)
        .of(name),
        Panel(tuple(series), labels=tuple(labels)),
        remark=Text(
            "この甲板で最も厳しい貨物について示す。"
            "右が船首であり、濃い区画ほど保持できる質量が小さい（濃淡は甲板ごとの相対値）。",
            "It is for the cargo that governs this deck. "
            "The bow is to the right, and darker zones hold less than others on this deck.",
        )
        + (
            _SHORT.format(w=case.sheet["w"])
            if any(mass and mass.number < case.sheet["w"].number for mass in masses)
            else BLANK
        ),
        height_mm=42,
    )
