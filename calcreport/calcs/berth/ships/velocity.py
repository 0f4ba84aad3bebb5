"""A ship's berthing velocity: stated, or taken from a curve at a coverage."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from calcreport.calcs.berth.ships.model import Ship, VelocityRule
from calcreport.calcs.berth.ships.size import size_in
from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.drift import DRIFT_VELOCITY
from calcreport.calcs.nilim import curves
from calcreport.calcs.nilim.curves import ALL_SHIPS, CURVES, Curve, VelocityCurves
from calcreport.calcs.nilim.figure import coverage_panel
from calcreport.calcs.nilim.ships import MEASURES, SizeMeasure
from calcreport.calcs.nilim.study import Study
from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given
from calcreport.trace.plots import Point
from calcreport.trace.values import Value


@dataclass(frozen=True)
class DesignPoint:
    """Where a ship stands on the curves that its velocity was taken from or compared with."""

    curve: VelocityCurves
    ship: Text
    point: Point


def berthing_velocity(sheet: Sheet, ship: Ship) -> DesignPoint | None:
    found: tuple[VelocityCurves, Value] | None
    if isinstance(ship.velocity, Given):
        found = _assess(sheet, ship)
    elif ship.velocity.wind:
        if ship.velocity.model_fields_set - {"wind", "area_ratio"}:
            message = Text(
                "wind と coverage は、どちらか一方の方法で指定してください。",
                "Give the velocity either by wind or by coverage.",
            )
            raise refusal(message, ship.velocity.place)
        sheet.step(DRIFT_VELOCITY)
        found = _assess(sheet, ship)
    elif ship.velocity.study:
        found = _from_study(sheet, ship, ship.velocity)
    else:
        found = _from_published(sheet, ship, ship.velocity)
    if coverage := sheet.get("coverage"):
        curves.warn_of_coverage(sheet, "coverage", coverage)
    return found and DesignPoint(found[0], sheet.subject, (found[1].number, sheet["V_b"].number))


def _assess(sheet: Sheet, ship: Ship) -> tuple[Curve, Value] | None:
    curve = CURVES.get(ship.type.word)
    size = size_in(sheet, ship, curve.measure) if curve and (ship.dwt or ship.gt) else None
    if curve and size and curve.holds_for(size):
        curve.record_regression(sheet)
        sheet.step(curves.STANDARDISED_VELOCITY, X=size)
        sheet.step(curves.COVERAGE_OF_VELOCITY)
        return curve, size
    if not curve:
        cause = Text("この船種には関係式がない", "there is no curve for this type of ship")
    elif not size:
        cause = Text("船型（{measure}）の入力がない", "the ship's {measure} is not given").format(measure=curve.measure)
    else:
        cause = Text("船型が関係式の適用範囲（{sizes}）の外にある", "the ship is outside the curve's range of {sizes}")
        cause = cause.format(sizes=curve.size_range)
    sheet.say(
        Text(
            "接岸速度は {V_b} とする。{cause}ため、カバー率は評価しない。",
            "The berthing velocity is {V_b}. Its coverage is not assessed, because {cause}.",
        ),
        V_b=sheet["V_b"],
        cause=cause,
    )
    return None


def _from_published(sheet: Sheet, ship: Ship, rule: VelocityRule) -> tuple[Curve, Value]:
    curve = CURVES.get(ALL_SHIPS if rule.curve.word == ALL_SHIPS else ship.type.word)
    if not curve:
        message = Text(
            "船種「{type}」には接岸速度の関係式がありません。"
            '速度を直接与えるか、curve = "all"（全船種、参考）を指定してください。',
            'There is no velocity curve for the type “{type}”. State the velocity, or ask for curve = "all".',
        )
        raise refusal(message, rule.place, type=ship.type.wording)
    size = _required_size(sheet, ship, curve.measure)
    curve.require_within(sheet, "V_b", size, rule.extrapolate, rule.place)
    why = Text(
        "{type}のカバー率 {coverage} の関係式を用いる。", "The curve is that for “{type}” at a coverage of {coverage}."
    )
    curve.velocity(sheet, size, sheet["coverage"], "V_b", why.format(type=curve.name, coverage=sheet["coverage"]))
    if curve.key == ALL_SHIPS:
        message = Text(
            "全船種の関係式は参考として示されたものであり、取扱いには十分注意を要する（{source}）。",
            "The all-ships curve is published for reference only, and is to be used with care ({source}).",
        )
        sheet.warn("V_b", message, source=NILIM_864.clause("4.5").label)
    return curve, size


def _required_size(sheet: Sheet, ship: Ship, measure: SizeMeasure) -> Value:
    size = size_in(sheet, ship, measure)
    if size is None:
        message = Text("接岸速度の関係式には{measure}が必要です。", "The velocity curve needs the ship's {measure}.")
        raise refusal(message, ship.place_of(measure.lower()), measure=MEASURES[measure].lowered())
    if size.place is None:
        message = Text(
            "接岸速度の関係式に用いる{measure} {size} は、回帰式による換算値である。",
            "The {measure} for the velocity curve, {size}, is converted by a regression.",
        )
        sheet.warn(size.symbol, message, measure=MEASURES[measure].lowered(), size=size)
    return size


def _from_study(sheet: Sheet, ship: Ship, rule: VelocityRule) -> tuple[Study, Value] | None:
    if rule.curve.word == ALL_SHIPS:
        raise refusal(
            Text("study と curve は、どちらか一方を指定してください。", "Give either study or curve."), rule.place
        )
    study = Study(str(rule.study), sheet.ledger)
    size = _required_size(sheet, ship, study.measure) if study.has_sizes else None
    if size:
        study.require_within(sheet, "V_b", size, rule.extrapolate, rule.place)
    why = Text("接岸速度の統計解析「{name}」の結果を用いる。", "It is from the velocity study “{name}”.")
    study.velocity(sheet, size, sheet["coverage"], "V_b", why.format(name=study.name))
    if (studied := study.get("type")) and studied.magnitude != ship.type.word:
        message = Text(
            "接岸速度には、船種の異なる{type}の実測データを用いている。",
            "The velocity rests on records of another type of ship ({type}).",
        )
        sheet.warn("V_b", message, type=studied.wording.lowered())
    return (study, size) if size else None


def draw_velocities(sheet: Sheet, design_points: Iterable[DesignPoint]) -> None:
    by_curve: dict[VelocityCurves, list[tuple[Text, Point]]] = defaultdict(list)
    for each in design_points:
        by_curve[each.curve].append((each.ship, each.point))
    for curve, designs in by_curve.items():
        valid = Text("関係式の適用範囲は {sizes} である。", "The curves hold for {sizes}.").format(
            sizes=curve.size_range
        )
        sheet.figure(
            Text("カバー率別の接岸速度と船型の関係", "Berthing velocity against size, by coverage").of(
                curve.name.lowered()
            ),
            coverage_panel(curve, designs),
            remark=valid + curve.credit(),
        )
