"""What governs, and the remedies that can be carried out."""

from collections.abc import Mapping, Sequence
from functools import reduce

from calcreport.calcs.lashing import conclusion_words as words
from calcreport.calcs.lashing.case import CargoResult
from calcreport.calcs.lashing.cross_lashing import CrossLashed
from calcreport.calcs.lashing.guards import STRONGEST
from calcreport.calcs.lashing.remedies import load_figures
from calcreport.calcs.lashing.rules import can_be_fitted, number_to_use
from calcreport.calcs.lashing.words import FITTING_FIRST, POINTS_TOO
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed, read
from calcreport.trace.values import Value


def conclude(sheet: Sheet, cases: Sequence[CargoResult], crossed: Mapping[str, CrossLashed]) -> None:
    worst, _ = greatest(cases, lambda each: each.u)
    sheet.say(words.GOVERNING_CASE, case=worst.subject, u=worst.u)
    for found in cases:
        if found.case.cargo.is_misfitted:
            sheet.say(FITTING_FIRST, case=found.subject)
        if found.failing_groups:
            sheet.say(_remedies(found, crossed.get(found.case.sheet.scope)))
        elif not found.n_req:
            sheet.say(words.PASSES_WITH_NO_NUMBER, case=found.subject)
        elif found.n_req > found.case.cargo.groups[1].n:
            beyond = BLANK if can_be_fitted(found.case, found.n_req) else words.NOT_TAKEN_TO_FIT
            sheet.say(words.PASSES_WITH_TOO_FEW + beyond, case=found.subject, n=found.n_req)


def _remedies(found: CargoResult, cross: CrossLashed | None) -> Text:
    cargo, loads = found.case.cargo, {group: found.BL_req[group] for group in found.failing_groups}
    n = number_to_use(found.case, found.n_req) if found.n_req else None
    fits = can_be_fitted(found.case, n)
    ways = [words.MORE_LASHINGS.format(n=n)] * fits
    listed = Text.listed(cargo.arrangement.titled(_load(load), group) for group, load in loads.items())
    ways.append(words.STRONGER_LASHINGS.format(loads=listed))
    if found.w_max:
        mass = f"{found.mass_figure} t" if found.w_max < cargo.w_limit else cargo.w_limit
        ways.append(words.LIGHTER_CARGO.format(mass=mass))
    either = reduce(lambda first, second: words.EITHER.format(first=first, second=second), ways)
    message = words.INADEQUATE.format(case=found.subject, ways=either)
    if any(group.BL_p for group in cargo.groups.values()):
        message += POINTS_TOO
    if (strongest := max(loads.values(), key=lambda load: load.number)).number > STRONGEST:
        _, tonnes = load_figures(strongest)
        message += words.BEYOND_USUAL_GEAR.format(breaking=tonnes, working=fixed(read(tonnes) / 4, 1))
    if cross:
        message += cross.remedy
    if n and not fits:
        sentence = words.TOO_MANY_TO_FIT if cargo.n_max else words.MAY_NOT_FIT
        message += sentence.format(n=n, most=cargo.n_max)
    return message + (words.TWISTLOCKS_INSTEAD if cargo.is_container else BLANK)


def _load(BL_req: Value) -> Text:
    load = "{} kN ({} tf)".format(*load_figures(BL_req))
    return Text(f"{load} 以上", load)  # English says "at least" once, before them all
