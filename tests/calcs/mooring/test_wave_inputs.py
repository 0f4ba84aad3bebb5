"""The waves and their table of forces: what is refused, and what is warned of."""

import pytest

from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.mooring import FORCES, SHORT, WAVES, moor


@pytest.mark.parametrize(
    ("forces", "more", "cause"),
    [
        ("period [s],sway [kN/m]\n4,500\n10,3000", {}, "covers only 65.5"),  # exp(−1.03 × 0.8⁴)
        ("period [s],sway [kN/m]\n6,500\n10,3000", {"regular": "true"}, "not extrapolated"),
        ("period [s],sway [kN]\n2,500\n10,3000", {}, "kN/m"),
        ("period [s],yaw phase [deg]\n2,0\n10,0", {}, "needs a column"),
        ("period [s],sway [kN/m]\n2,500\n12,600\n10,3000", {}, "must rise"),
    ],
)
def test_a_bad_table_of_wave_forces_is_refused(forces, more, cause):
    assert cause in refusal_of(moor, {"waves": WAVES["waves"] | more}, keys=SHORT, files={"w.csv": forces})


@pytest.mark.parametrize(("height", "is_warned"), [(0.8, False), (1.0, True)])
def test_a_wave_over_the_breaking_height_is_warned_of(
    height, is_warned
):  # in deep water, a seventh of g T² / 2π = 0.89 m
    waves = WAVES["waves"] | {"height": f"{height} m", "period": "2 s"}
    forces = FORCES.replace("\n2,", "\n0.5,")
    assert ("H_w_breaking" in warnings_of(moor({"waves": waves}, keys=SHORT, files={"w.csv": forces}))) == is_warned


@pytest.mark.parametrize(("factor", "is_warned"), [(1, False), (1000, True)])
def test_a_slip_of_a_thousand_in_a_damping_or_a_wave_force_is_warned_of(factor, is_warned):
    row = f"{500 / factor},{3000 / factor},{90_000 / factor}"
    forces = f"period [s],surge [kN/m],sway [kN/m],yaw [kN*m/m]\n2,{row}\n10,{row}"
    damping = {"surge": f"{30 * factor} kN*s/m", "sway": f"{600 * factor} kN*s/m", "yaw": f"{400_000 * factor} kN*m*s"}
    found = warnings_of(moor(WAVES | {"damping": damping}, keys=SHORT, files={"w.csv": forces}))
    assert {f".{kind}_{mode}: " in found for kind in ("wave", "damping") for mode in damping} == {is_warned}


@pytest.mark.parametrize(
    ("surge", "sway", "yaw", "expected"),
    [
        ((40, 200, 420, 680), (300, 1700, 3100, 3400), (6e3, 44e3, 92e3, 88e3), set()),
        ((40, 200, 420, 680), (0, 0, 0, 0), (0, 0, 0, 0), set()),  # a head sea
        ((300, 1700, 3100, 3400), (40, 200, 420, 680), (0, 0, 0, 0), {"columns"}),
        ((100, 600, 1000, 1100), (40, 200, 320, 380), (6e3, 22e3, 32e3, 33e3), {"columns"}),
        ((40, 200, 420, 680), (300, 1700, 310, 3400), (6e3, 44e3, 92e3, 88e3), {"sway_cell"}),
        ((40, 2000, 420, 680), (300, 1700, 3100, 3400), (6e3, 44e3, 92e3, 8.8e3), {"surge_cell", "yaw_cell"}),
    ],
)
def test_exchanged_columns_and_a_mistyped_cell_are_warned_of(surge, sway, yaw, expected):
    rows = (",".join(map(str, row)) for row in zip((2, 4, 6, 10), surge, sway, yaw, strict=True))
    forces = "\n".join(("period [s],surge [kN/m],sway [kN/m],yaw [kN*m/m]", *rows))
    found = moor(WAVES, keys=SHORT, files={"w.csv": forces}).warnings
    assert {each.id.partition(".wave_")[2] for each in found} - {""} == expected


def test_a_misspelt_phase_is_warned_of():
    found = warnings_of(moor(WAVES, keys=SHORT, files={"w.csv": FORCES.replace("sway phase", "swey phase")}))
    assert "swey phase" in found


def test_a_table_by_falling_period_in_japanese_reads_the_same():
    japanese = "周期 [s],スウェイ [kN/m],スウェイ位相 [deg]\n10,3000,20\n2,500,0"
    one, other = (moor(WAVES, keys=SHORT, files={"w.csv": each}) for each in (FORCES, japanese))
    assert numbers_of(one, "berth.q") == numbers_of(other, "berth.q")
    assert "has no surge, yaw" in warnings_of(one)
