"""The tables, figures and conclusion that a berth's chapter has for its ships."""

import pytest

from calcreport.trace.blocks import Figure, Table
from tests.support.ships import PIANC, SIMPLIFIED, berth, blocks_of, prose_of


def test_the_ship_of_greatest_energy_is_drawn_and_named_in_the_conclusion():
    trace = berth(others={"fast": {"velocity": "0.3 m/s"}, "slow": {"velocity": "0.15 m/s"}})
    assert blocks_of(trace, Figure)[-1].caption.en == "Plan of the berthing (fast)"
    assert "kJ (fast)." in prose_of(trace)


def test_the_figure_of_the_curves_marks_the_ship():
    (panel,) = blocks_of(berth(), Figure)[1].panels
    assert panel.series[-1].points == ((10000, 0.2),)


@pytest.mark.parametrize(("k", "fenders"), [(0.2, (18, 28)), (0.7, (23, 13))])
def test_the_figure_of_the_plan_has_the_shoulder_between_the_dimensioned_fenders(k, fenders):
    (panel,) = blocks_of(berth(contact_ratio=k, angle="0 deg"), Figure)[-1].panels
    _, spacing, _ = (each for each in panel.series if each.style == "dimension")
    assert [x for x, _ in spacing.points] == pytest.approx(fenders)


def test_the_summary_has_the_columns_that_some_ship_fills():
    def summarised(**ship):
        row, _ = blocks_of(berth(others={"twin": ship}, **ship), Table)[-1].rows
        return [cell.id.rpartition(".")[2] for cell in row[1:]]

    assert summarised() == summarised(**PIANC) == ["M_s", "V_b", "coverage", "C_m", "C_e", "E_f"]
    assert summarised(type="roro", **SIMPLIFIED) == ["M_s", "V_b", "E_f"]
