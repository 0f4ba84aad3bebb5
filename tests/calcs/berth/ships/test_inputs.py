"""Which keys of a ship are needed, which are recorded, and in what order."""

from typing import Annotated

import pytest

from calcreport.calcs.berth.ships.inputs.risk import Risk
from calcreport.calcs.berth.ships.inputs.ship import Ship
from calcreport.common.text import BLANK
from calcreport.inputs.files import Files
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.section import ReadingContext, validate
from calcreport.inputs.project_file.toml import read_toml
from calcreport.maths.variable import Given
from calcreport.trace.blocks import Conditions
from tests.support import numbers_of, refusal_of
from tests.support.ships import AT_95, CARGO, PIANC, SHIP, SIMPLIFIED, berth, blocks_of, toml_lines


@pytest.mark.parametrize(
    ("ship", "key"),
    [
        ({"dwt": None, "displacement": None}, "displacement"),
        ({"parallel_ratio": None}, "parallel_ratio"),
        ({"berth_keys": {"fender_spacing": None}}, "fender_spacing"),
        (PIANC | {"beam": None}, "beam"),
        (PIANC | {"keel_clearance": None}, "keel_clearance"),
        (PIANC | {"abnormal_factor": None}, "abnormal_factor"),
        ({"velocity": {"extrapolate": True}}, "coverage"),
        ({"velocity": {"wind": "20 m/s"}}, "area_ratio"),
        ({"velocity": AT_95 | {"wind": "20 m/s", "area_ratio": 3}}, "wind"),
    ],
)
def test_a_missing_or_conflicting_key_is_refused_by_name(ship, key):
    assert key in refusal_of(berth, **ship)


def test_keys_that_change_nothing_are_warned_of_and_not_recorded():
    trace = berth({"pier_mass": "100 t"}, abnormal_factor=1.5)
    assert [each.id for each in trace.warnings] == ["berth.b.pier_mass", f"{SHIP}.method"]
    assert "C_ab" not in numbers_of(trace, SHIP)


def test_a_newly_declared_input_is_among_the_conditions_with_no_other_change():
    class LongerRisk(Risk):
        years: Annotated[Given | None, Quantity("T_r", BLANK)] = None

    class TrimmedShip(Ship):
        risk: LongerRisk | None = None
        trim: Annotated[Given | None, Quantity("t_s", BLANK, "m")] = None

    table = read_toml("\n".join(toml_lines(CARGO | {"trim": "1 m", "risk": {"years": 50}})), "project.toml")
    ship = validate(TrimmedShip, table, table.place, ReadingContext(Files({})))
    assert [each.variable.symbol for each in ship.conditions()[-2:]] == ["T_r", "t_s"]


@pytest.mark.parametrize(
    ("ship", "keys"),
    [
        (PIANC | {"virtual_mass": 1.8}, "theta added_mass K_c x_ratio C_m C_s C_c C_ab p_a"),
        (SIMPLIFIED | {"deflection": "0.4 m"}, "contact delta_0 p_a"),
    ],
)
def test_a_methods_own_inputs_are_printed_before_those_for_the_fender(ship, keys):
    """The order is that of version 0.2.0's reports."""
    table = blocks_of(berth(allowable_hull_pressure="300 kN/m^2", **ship), Conditions)[-1]
    printed = [each.removeprefix(f"{SHIP}.") for each in table.ids]
    assert printed[printed.index("V_b") + 1 :] == keys.split()
