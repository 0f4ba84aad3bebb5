"""The facility's particulars, and how a berth's chapter is set out. Expected values are by hand, or are properties."""

from dataclasses import replace

import pytest

from calcreport.document.context import Context
from calcreport.trace.blocks import Conditions, Figure, Verification, Working
from tests.support import refusal_of, sample
from tests.support.fender import ANGLES, FROM_CATALOGUE, MODELS, blocks, design, table

FACILITY = {"water_depth": "750 cm", "crown_level": "3 m", "tide": {"high": "2 m", "low": "0.2 m"}}
PIANC = {"method": "pianc-2002", "parallel_ratio": None, "contact_from_bow": 0.25, "abnormal_factor": 1.5}


def warned(**keys):
    return {each.id.removeprefix("berth.q.") for each in design(**keys).warnings}


def test_the_facility_opens_the_chapter_and_changes_no_check():
    trace = design(**FACILITY, design_life="50 year")
    shown = [trace.values[key].magnitude for key in blocks(trace, Conditions)[0].ids[1:6]]
    assert shown == pytest.approx([7.5, 3, 2, 0.2, 50])
    assert trace.checks == design().checks and warned(**FACILITY) == warned()


@pytest.mark.parametrize(
    ("slip", "cause"),
    [({"water_depth": "-7.5 m"}, "water_depth"), ({"tide": {"high": "0 m", "low": "2 m"}}, "above high water")],
)
def test_impossible_levels_are_refused(slip, cause):
    assert cause in refusal_of(design, **FACILITY | slip)


@pytest.mark.parametrize(
    ("slip", "warning"),
    [
        ({"crown_level": "1.9 m"}, "crown_level_low"),
        ({"crown_level": "300 m"}, "crown_level"),
        ({"water_depth": "750 m"}, "water_depth"),
        ({"water_depth": "5.3 m"}, "a.d_against_depth"),  # 5.3 + 0.2 m of water, for a draught of 5.6 m
        ({"tide": {"high": "200 m", "low": "0 m"}}, "tide_high"),
        ({"design_life": "500 year"}, "design_life"),
        ({"ship": PIANC | {"keel_clearance": "4.1 m"}}, "a.K_c_against_depth"),  # 7.5 + 2 - 5.6 = 3.9 m
    ],
)
def test_a_slip_in_the_levels_is_warned_of(slip, warning):
    assert warning in warned(**FACILITY | slip) - warned(**FACILITY, ship=PIANC | {"keel_clearance": "3.9 m"})


def test_the_flow_chart_shows_only_the_steps_that_were_taken():
    def flow(**keys):
        return " ".join(each.text.en for each in blocks(design(**keys), Figure)[0].panels[0].labels)

    assert "shear" not in flow() and "Selection" not in flow()
    assert "shear" in flow(fender={"allowable_shear": "500 kN"})
    assert "Selection" in flow(fender=FROM_CATALOGUE, files={"m.csv": MODELS + "M,1000,440,800"})


@pytest.mark.parametrize(("structure", "is_continuous"), [("dolphin", False), ("piled-pier", True), ("gravity", True)])
def test_only_dolphins_are_drawn_as_separate_structures(structure, is_continuous):
    plan = next(each for each in blocks(design(structure=structure), Figure) if "Plan" in each.caption.en)
    parts = [each.points for each in plan.panels[0].series if each.style == "area" and each.label]
    assert (len(parts) == 1) is is_continuous
    assert all((max(part)[0] - min(part)[0] > 130) == is_continuous for part in parts)  # the ship's length


def printed(trace):
    return {each.id.removeprefix("berth.q.") for each in blocks(trace, Working | Verification)}


def test_what_the_ships_share_is_printed_once():
    trace = design(other={"velocity": "0.25 m/s"}, fender={"allowable_shear": "500 kN"})
    assert {"a.E_s", "a.R_s", "a.shear", "a.energy", "b.energy"} <= printed(trace)
    assert not {"b.E_s", "b.R_s", "b.shear"} & printed(trace)
    assert trace.values["berth.q.b.E_s"].magnitude == trace.values["berth.q.a.E_s"].magnitude


def test_what_differs_is_printed_for_each_ship():
    trace = design(other={"angle": "4 deg"}, factors={"angle": ANGLES}, fender={"allowable_shear": "500 kN"})
    assert {"a.E_s", "b.E_s", "a.R_s", "b.R_s", "a.shear", "b.shear"} <= printed(trace)


def test_the_short_form_keeps_a_shared_step_where_the_second_ship_governs():
    trace = replace(design(other={"velocity": "0.25 m/s"}), detail="short")
    shown = printed(Context.of(trace).trace)
    assert {"a.E_s", "b.E_f", "b.energy"} <= shown and "a.energy" not in shown


def test_a_table_of_inputs_is_printed_with_its_basis():
    trace = design(factors={"angle": ANGLES}, fender={"basis": {"factors": "Test report", "curve": "Leaflet"}})
    context = Context.of(trace)
    assert "Test report" in context.basis_of_table(table(context.trace, "angle factors")).plain("en")
    assert "Leaflet" in context.basis_of_table(table(context.trace, "Standard performance")).plain("en")
    with_bases = Context.of(sample("container-pier"))
    assert not with_bases.basis_of_table(table(with_bases.trace, "Results for each"))
