"""One ship, from its particulars to its berthing energy, and what is doubtful in them."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses import kds
from calcreport.calcs.berth.ships.clauses.distribution import exposure_of
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import DesignShip, Velocity
from calcreport.calcs.berth.ships.clauses.size import displacement
from calcreport.calcs.berth.ships.clauses.velocity import berthing_velocity
from calcreport.calcs.berth.ships.warnings.contradictions import contradictions
from calcreport.calcs.berth.ships.warnings.reductions import (
    TYPICAL_PARALLEL_RATIO,
    reductions,
    short_parallel_side,
    standard_energy,
)
from calcreport.calcs.berth.ships.warnings.what_if import ENERGY_METHODS, Doubt, energy_with, tell_energy
from calcreport.calcs.nilim.past_designs import Practice, warn_if_slow
from calcreport.calcs.nilim.ships import ShipSize
from calcreport.common.text import Text
from calcreport.maths.numbers import significant
from calcreport.trace.values import Value


def design_ship(ship: Particulars, has_fender: bool) -> DesignShip:
    M_s = displacement(ship)
    velocity = berthing_velocity(ship, M_s)
    shortfall = _beside_practice(ship, velocity.V_b)
    energy = ENERGY_METHODS[str(ship.method)](ship.sheet.under(ship.method), M_s, ship.stated)
    others = {
        **_beside_table_10(ship),
        **_at_past_velocity(ship, shortfall),
        **_warn_of_inputs(ship, velocity, energy.E_f),
        **_beside_the_standard(ship, has_fender),
    }
    given = ship.theta, ship.alpha, ship.p_a, ship.R_B
    return DesignShip(
        ship.sheet, ship.method, M_s, ship.L_pp, velocity, energy, *given, others, exposure_of(ship, velocity)
    )


def _beside_table_10(ship: Particulars) -> dict[str, float]:
    given = ShipSize(str(ship.type), {measure: size.number for measure, size in ship.sizes.items()})
    if ship.inputs.displacement or not (M_s := kds.estimate(given)):
        return {}
    ship.sheet.add_to_warning("M_s", text.KDS_GIVES.format(source=kds.SOURCE.label, M_s=f"{significant(M_s)} t"))
    return tell_energy(ship, "M_s", energy_with(ship, {"M_s": M_s}))


def _beside_practice(ship: Particulars, V_b: Value) -> tuple[str, float] | None:
    """The key of its warning, if there is one, and the least velocity of past designs."""
    practice = Practice(ShipSize.on(ship.sheet))
    ship.sheet.say(practice.beside(V_b))
    if least := warn_if_slow(ship.sheet, V_b):
        return "V_b_slow", least
    least = practice.warn_if_below(ship.sheet, V_b)
    return ("V_b_below_practice", least) if least else None


def _at_past_velocity(ship: Particulars, shortfall: tuple[str, float] | None) -> dict[str, float]:
    if not shortfall:
        return {}
    key, V_b = shortfall
    ship.sheet.add_to_warning(key, text.AT_PAST_VELOCITY.format(V_b=f"{V_b:.2f} m/s"))
    return tell_energy(ship, key, energy_with(ship, {"V_b": V_b}))


def _warn_of_inputs(ship: Particulars, velocity: Velocity, E_f: Value) -> dict[str, float]:
    doubts = list(reductions(ship, E_f))
    if doubts:
        symbols = Text.listed(Text.symbol(next(iter(each.instead))) for each in doubts)
        ship.sheet.restrict(E_f, "reduced", text.REDUCED.format(symbols=symbols))
    if len(doubts) > 1:
        without_any = {symbol: number for each in doubts for symbol, number in each.instead.items()}
        doubts.append(Doubt("E_f_reductions", text.ALL_REDUCTIONS.format(count=len(doubts)), without_any))
    energies: dict[str, float] = {}
    for doubt in (*doubts, *short_parallel_side(ship), *contradictions(ship, velocity)):
        ship.sheet.warn(doubt.key, doubt.message)
        if doubt.instead:
            energies |= tell_energy(ship, doubt.key, energy_with(ship, doubt.instead))
    return energies


def _beside_the_standard(ship: Particulars, has_fender: bool) -> dict[str, float]:
    """A PIANC energy is in order by itself. It is a check on it that would pass for the standard's."""
    if not ship.method.is_one_of("pianc-2002"):
        return {}
    ship.sheet.restrict(ship.sheet["E_N"], "not_standard", text.NOT_THE_STANDARDS)
    if not has_fender:
        return {}
    ship.sheet.warn("E_f", text.NOT_THE_STANDARDS + text.BY_THE_STANDARD.format(alpha=TYPICAL_PARALLEL_RATIO))
    return tell_energy(ship, "E_f", standard_energy(ship))
