"""Choosing a fender from a catalogue. Each model is tried by the very checks that the report prints."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.catalogue import ILLUSTRATIVE, Model, is_illustrative
from calcreport.calcs.berth.fender.factors import OutsideTableError, angle_factors
from calcreport.calcs.berth.fender.model import FENDER_NAME
from calcreport.calcs.berth.fender.verification import Basis, verify
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.trace.check_figures import ratio_figure, side_figures

_NEAREST = 5
_TITLE = Text("防舷材の選定", "Selection of a fender")


@dataclass(frozen=True)
class _Failure:
    ratio: float
    ship: Sheet
    check_id: str = ""
    outside: Text = BLANK

    @property
    def reason(self) -> Text:
        if self.outside:
            return Text("{ship}：{why}", "{ship}: {why}").format(ship=self.ship.subject, why=self.outside)
        check = self.ship.ledger.checks[self.check_id]
        sides = side_figures(check, self.ship.ledger.values)
        return Text(
            "{ship}：{title} {demand} > {capacity}（比 {ratio}）",
            "{ship}: {title}, {demand} > {capacity} (ratio {ratio})",
        ).format(
            ship=self.ship.subject,
            title=check.title.lowered(),
            demand=sides[check.demand],
            capacity=sides[check.capacity],
            ratio=ratio_figure(check),
        )


def select(sheet: Sheet, models: Sequence[Model], basis: Basis, ships: Sequence[Sheet]) -> bool:
    """Record the first model that passes for every ship. Says whether there was one."""
    sheet.heading(_TITLE, 3)
    prepared = [ship.trial() for ship in ships]
    for trial in prepared:
        angle_factors(trial, basis.factors)
    rejected: list[tuple[float, int]] = []
    chosen, order = None, list(prepared)
    for index, model in enumerate(models):
        failure = next(_failures(model, basis, order), None)
        if failure is None:
            chosen = model
            break
        rejected.append((failure.ratio, -index))
        order.sort(key=lambda ship: ship.scope != failure.ship.scope)  # it is likely to reject the next model too
    if chosen:
        _record_choice(sheet, chosen, len(models), ships)
    else:
        reason = Text(
            "カタログの {count} 形式のいずれも、すべての船舶の照査を満足しない。",
            "None of the catalogue's {count} models passes for every ship.",
        )
        sheet.failed("selection", _TITLE, reason.format(count=f"{len(models):,}"), PORT_STANDARD.clause("9.2.4 (5)"))
    # A model was dropped at its first failure. The likeliest are tried in full, to rank them by their worst.
    likeliest = [models[-index] for _, index in sorted(rejected)[: 8 * _NEAREST]]
    worst = [(model, max(_failures(model, basis, prepared), key=lambda each: each.ratio)) for model in likeliest]
    _list_rejected(sheet, sorted(worst, key=lambda each: each[1].ratio)[:_NEAREST], rejected, bool(chosen))
    if any(is_illustrative(model.name) for model in models):
        sheet.warn("fender", ILLUSTRATIVE)
    return chosen is not None


def _failures(model: Model, basis: Basis, ships: Sequence[Sheet]) -> Iterator[_Failure]:
    for ship in ships:
        trial = ship.trial()
        model.record(trial)
        try:
            for check in verify(trial, basis):
                if check.passed is False:
                    yield _Failure(check.ratio or float("inf"), trial, check.id)
        except OutsideTableError as error:
            yield _Failure(float("inf"), trial, outside=error.problems[0].message)


def _record_choice(sheet: Sheet, model: Model, count: int, ships: Sequence[Sheet]) -> None:
    reason = Text(
        "カタログの {count} 形式から、すべての船舶の照査を満足するもののうち、"
        "高さが最小のもの（同じ高さでは反力の規格値が最小のもの）を選ぶ。",
        "The catalogue has {count} models. Of those that pass for every ship, the one of least height is selected; "
        "a tie goes to the lower rated reaction.",
    )
    limits = (value for ship in ships for key in ("E_f", "R_f", "p_a") if (value := ship.get(key)))
    sheet.choose(
        "fender",
        FENDER_NAME,
        model.name,
        Text.literal(model.name),
        reason.format(count=f"{count:,}"),
        OWN_METHOD,
        *limits,
    )
    sheet.conditions(Text("選定した防舷材の諸元", "Particulars of the fender selected"), model.particulars)


def _list_rejected(
    sheet: Sheet, nearest: Sequence[tuple[Model, _Failure]], rejected: Sequence[tuple[float, int]], has_choice: bool
) -> None:
    if not nearest:
        return
    rows: list[list[Entry]] = []
    for index, (model, failure) in enumerate(nearest, 1):
        part = sheet.part(f"rejected_{index}").unprinted()
        rows.append([Text.literal(model.name), *model.record(part)[:3], failure.reason])
    remark = Text("照査の比が 1 に近いものを示す。", "These come nearest to passing.")
    if has_choice:
        remark = Text(
            "選定した形式より小さい {count} 形式はいずれも照査を満足しない。そのうち比が 1 に近いものを示す。",
            "Every model smaller than the one selected fails ({count} in all). Of them, these come nearest to passing.",
        ).format(count=f"{len(rejected):,}")
    if outside := sum(ratio == float("inf") for ratio, _ in rejected):
        remark += Text(
            "{count} 形式は、影響係数の表の範囲外であるため退けた。",
            "{count} were rejected for being outside a table of factors.",
        ).format(count=f"{outside:,}")
    columns = (Text("形式", "Model"), *map(Text.symbol, ("H", "E_cat", "R_cat")), Text("理由", "Reason"))
    sheet.table(Text("選定しなかった形式", "Nearest models rejected"), columns, rows, remark)
