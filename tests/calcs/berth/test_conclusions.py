"""What a berth's conclusion and advice say. These are properties: each agrees with its trace."""

from dataclasses import replace

import pytest

from calcreport.common.text import Text
from calcreport.document.front_matter import findings
from calcreport.trace.blocks import Figure, Verification, Working
from tests.support import conclusion_of, overridden, sample, warnings_of
from tests.support.fender import blocks, design, prose, selected, table
from tests.support.mooring import BREASTS, FORCES, SHORT, SPRINGS, WAVES, metres, moor, wind
from tests.support.report_model import cells, tables
from tests.support.velocity_practice import ship, warned

CASE = "berth.q.mooring.c"
WEAK = {"rated_energy": "100 kJ"}


def said(trace):
    return [
        each.plain("en") for chapter in trace.chapters if chapter.id.startswith("berth") for each in findings(chapter)
    ]


def why(trace, traced_id):
    return next(each.why.plain("en") for each in blocks(trace, Working | Verification) if each.id == traced_id)


# What fails


def test_the_hull_pressure_that_fails_comes_first_and_the_area_has_its_figure():
    first, *later = said(sample("risk-and-levels"))  # 1,464 kN over 1.3 m of a panel 3 m wide, and over 250 kN/m²
    assert "Hull pressure" in first and "p_contact = 375.5 kN/m² > p_a = 250 kN/m²" in first.replace("\xa0", " ")
    *_, area, levels, withheld = later
    assert "A_req = 5.858" in area and "whole height" in area
    assert "gives every ship the contact" in levels
    assert withheld.startswith("No specification of the fender is given")


@pytest.mark.parametrize(
    "calculated",
    [
        lambda: design(fender=WEAK),
        lambda: design(allowable_reaction="500 kN", fender={"allowable_shear": "10 kN"}),
        lambda: design(ship={"bow_radius": "20 m"}),
        lambda: selected("tiny,200,9,50"),
        lambda: moor(wind(45, 270)),
        lambda: moor(wind(20, 0), lines={"fore": BREASTS["fore"]}),
    ],
)
def test_a_failing_conclusion_opens_with_each_check_that_fails(calculated):
    trace = calculated()
    failing = {each.title.en: each for each in trace.checks.values() if each.passed is False}
    assert failing and sum("” fails (" in each for each in said(trace)) == len(failing)
    for sentence, (title, check) in zip(said(trace), failing.items(), strict=False):
        assert f"“{title}” fails" in sentence
        sides = [trace.values[key].figure for key in (check.left, check.right) if key]
        assert all(each in sentence for each in sides or [check.reason.plain("en")])


def test_of_several_ships_that_fail_the_worst_is_named():
    trace = design(fender=WEAK, other={"name": "Faster", "velocity": "0.25 m/s"})
    assert "(Faster): E_s" in said(trace)[0] and "worst of 2 cases" in said(trace)[0]
    assert "another model" in conclusion_of(trace)
    assert "fails" not in conclusion_of(design()) and "another model" not in conclusion_of(design())


def test_cases_that_fail_with_no_figures_are_counted():
    keys = {"cases": {"c": wind(20, 0), "d": wind(20, 180)}}
    assert "In all, 2 cases fail it" in said(moor(wind(20, 0), {"fore": BREASTS["fore"]}, keys))[0]


# The fender


def test_a_pass_that_needs_the_structure_says_so():
    (sentence,) = (each for each in said(sample("soft-dolphin")) if "fender alone fails" in each)
    assert all(each in sentence for each in ("90,000 DWT", "856.7", "1,065", "1,143")) and "In all" not in sentence
    assert "fender alone" not in conclusion_of(design(stiffness="5000 kN/m"))
    both = design(stiffness="500 kN/m", ship={"velocity": "0.3 m/s"}, other={"velocity": "0.29 m/s"})
    assert "In all, 2 ships need" in conclusion_of(both)


def test_a_fender_is_selected_or_checked_and_is_called_illustrative_once():
    for trace, word in (
        (selected("Sample 1,1000,500,800"), "selected"),
        (design(fender={"name": "Sample 1"}), "checked"),
    ):
        assert f"The fender {word} is Sample 1 (spacing 12 m)." in conclusion_of(trace)
        assert (conclusion_of(trace) + warnings_of(trace)).count("illustrative") == 1


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, "That is not checked in this report."),
        ({"ship": {"bow_radius": "200 m"}}, "and passes."),
        ({"ship": {"bow_radius": "20 m"}}, "and fails."),
        (
            {"other": {"bow_radius": "200 m"}},
            "not checked in this report (a). That is checked in this report, and passes (b).",
        ),
        ({"fender_spacing": "10 m"}, ""),
    ],
)
def test_a_spacing_over_the_guide_refers_to_the_clearance_check(
    keys, expected
):  # the guide is 0.4 × 130 m / 5 = 10.4 m
    trace = design(**keys)
    assert ("depends on the hull's clearance" in prose(trace)) == bool(expected) and expected in prose(trace)
    assert "guide" not in warnings_of(trace)


@pytest.mark.parametrize("name", ["container-pier", "risk-and-levels", "moored-ferry"])
def test_no_line_of_a_flow_box_starts_with_a_particle(name):
    labels = blocks(sample(name), Figure)[0].panels[0].labels
    assert not [line for each in labels for line in each.text.ja.split("\n") if line[0] in "の・"]


def test_a_step_printed_for_one_of_several_names_its_subject():
    trace = moor(wind(20, 90))
    assert "“fore” is worked here" in why(trace, "berth.q.mooring.lines.fore.L_0")
    whys = " ".join(each.why.en for each in blocks(trace, Working))
    assert whys.count("is worked here on the lower curve") == 2
    assert "It is worked for “a”" in why(design(other={"velocity": "0.1 m/s"}), "berth.q.a.V_E")


# The moored ship


@pytest.mark.parametrize(("tonnage", "has_force"), [(7000, True), (150, False)])
def test_the_bollards_are_among_the_checks_not_made_and_leave_a_pass(tonnage, has_force):
    trace = moor(wind(20, 270), ship={"gt": tonnage})
    assert (trace.checks["berth.q.mooring.bollard_strength"].passed, trace.verdict) == (None, "pass")
    assert f"pull on a bollard is up to {trace.values[f'{CASE}.fore.T']}" in conclusion_of(trace)
    assert ("tractive force for this tonnage is 500" in conclusion_of(trace)) == has_force


def test_each_result_of_a_swept_case_has_its_direction():
    trace = sample("moored-ferry")
    values, case = trace.values, "berth.pier.mooring.any"
    reactions, directions = (trace.series[f"{case}.{key}"].numbers for key in ("reactions", "directions"))
    assert f"wind from {directions[reactions.index(max(reactions))]:.0f}°" in why(trace, f"{case}.reaction")
    remark = table(trace, "Position at equilibrium (Wind from any side)").remark.en
    assert f"wind from {values[f'{case}.phi_w'].figure}°" in remark
    assert "clear of the fenders" in table(trace, "Position at equilibrium (Gale from the land)").remark.en
    assert not why(trace, "berth.pier.mooring.onshore.reaction")


def test_a_current_from_every_direction_is_called_a_current():
    trace = moor(wind(10, 90) | {"current": {"speed": "0.5 m/s", "direction": "all"}}, BREASTS | SPRINGS)
    assert why(trace, f"{CASE}.reaction").endswith("greatest for current from 90°.")  # square on, from the sea


@pytest.mark.parametrize("is_regular", [False, True])
def test_a_mean_of_maxima_is_not_called_the_greatest_and_irregular_waves_are_significant(is_regular):
    trace = moor({"waves": WAVES["waves"] | {"regular": is_regular}}, keys=SHORT, files={"w.csv": FORCES})
    assert [trace.values[f"{CASE}.{key}"].title.en.startswith("Significant") for key in ("H_w", "T_w")] == [
        not is_regular
    ] * 2
    assert "design reaction" in conclusion_of(trace) and "the largest in any record" in conclusion_of(trace)
    assert "Greatest" not in trace.values["berth.q.mooring.delta_m"].title.en
    assert "$delta_max$ is the mean" in table(trace, "fenders in each case").remark.en
    assert "$T_peak$ is the mean" in table(trace, "Checks of the lines").remark.en


@pytest.mark.parametrize(("places", "listed"), [((-20, 30), "at 30 m,"), ((-40, -30, 30), "at −40 m, −30 m and 30 m,")])
def test_fenders_are_named_one_by_one_and_listed_with_and(places, listed):
    trace = moor(wind(10, 270), keys={"fenders_at": metres(*places)})
    assert listed in warnings_of(trace).replace("\xa0", " ")
    assert trace.values["berth.q.mooring.fender_2.x"].title.en == "Position of fender 2"
    assert "delta_max" not in table(trace, "fenders in each case").remark.en


# Sources


@pytest.mark.parametrize(("size", "sizes"), [(90_000, "up to 150,000 DWT"), (200_000, "150,000 to 350,000 DWT")])
def test_past_designs_are_those_of_a_class_of_size(size, sizes):  # NILIM 864 §3.4
    assert sizes in warned(ship("bulk", f"dwt = {size}", '"0.03 m/s"'))["V_b_slow"]
    study = overridden("bulk-dolphin", {"velocity.site.design_size": size})
    assert any(f"({sizes}) used" in conclusion_of(study, index) for index in range(len(study.chapters)))


def test_a_velocity_below_practice_is_below_that_of_its_class():  # NILIM 864 §3.6
    assert "(125,000 GT and over)" in warned(sample("other-methods"))["V_b_below_practice"]


@pytest.mark.parametrize(
    ("name", "note", "document"), [("risk-and-levels", "kds", "KDS"), ("other-methods", "pianc", "PIANC 2002")]
)
def test_a_source_read_second_hand_says_so_until_the_engineer_has_compared_it(name, note, document):
    def citation(trace):
        (standards,) = tables(trace, "standards")
        return next(cited for short, cited in cells(standards) if short.replace("\xa0", " ").startswith(document))

    assert "not checked against the printed" in citation(sample(name, "en"))
    trace = sample(name, "en")
    assert f"note.{note}" in {each.id for each in trace.source_notes}
    answered = citation(replace(trace, responses={f"note.{note}": Text.literal("Compared.")}))
    assert "Compared." in answered and "not checked" not in answered


def test_the_summed_reaction_is_concluded_with_where_fenders_are_contacted_at_once():
    trace = sample("risk-and-levels")
    R_sum = max((each for each in trace.values.values() if each.symbol == "R_sum"), key=lambda each: each.number)
    assert f"contacted at once give R_sum = {R_sum} in all" in conclusion_of(trace)
    assert "contacted at once" not in conclusion_of(sample("container-pier"))
