"""One ship, from its particulars to its berthing energy."""

from calcreport.calcs.berth.ships.japan import japanese_energy
from calcreport.calcs.berth.ships.particulars import Particulars
from calcreport.calcs.berth.ships.pianc import pianc_energy
from calcreport.calcs.berth.ships.result import DesignShip
from calcreport.calcs.berth.ships.simplified import simplified_energy
from calcreport.calcs.berth.ships.size import displacement
from calcreport.calcs.berth.ships.velocity import berthing_velocity

_ENERGY_METHODS = {"japan": japanese_energy, "pianc-2002": pianc_energy, "simplified": simplified_energy}


def design_ship(ship: Particulars) -> DesignShip:
    M_s = displacement(ship)
    velocity = berthing_velocity(ship, M_s)
    energy = _ENERGY_METHODS[str(ship.method)](ship.sheet.under(ship.method), M_s)
    return DesignShip(
        ship.sheet, ship.method, M_s, ship.L_pp, velocity, energy, ship.theta, ship.alpha, ship.p_a, ship.R_B
    )
