"""What the chapters of velocity studies, piles and rubber elements print, and what they leave out."""

import pytest

from calcreport.trace import blocks
from calcreport.trace.open_items import open_items
from tests.support import HEADER, run, sample
from tests.support.velocity import printed_blocks

ROWS = [f"{8000 + 500 * index},{4 + index * 7 % 11}" for index in range(40)]
STUDY = '[velocity.{0}]\nname = "{0}"\nrecords = "r.csv"\ndesign_size = 20000\n'


def studies(*names, heading="dwt,velocity [cm/s]", rows=ROWS):
    return run(HEADER + "".join(map(STUDY.format, names)), {"r.csv": "\n".join([heading, *rows])})


def flows(trace):
    return [each for each in printed_blocks(trace, blocks.Figure) if each.caption.en.startswith("Flow")]


def test_only_the_first_study_draws_the_flow():
    trace = studies("north", "south")
    assert len(flows(trace)) == 1
    assert any("the same as for “north”" in each.text.en for each in printed_blocks(trace, blocks.Paragraph))


@pytest.mark.parametrize("is_checked", [True, False])
def test_the_flow_of_a_pile_shows_only_the_checks_that_are_made(is_checked):
    pile = (
        '[pile.p]\nload = "1500 kN"\nheight = "20 m"\nseabed_deflection = "45 mm"\n'
        'seabed_slope = "0.006 rad"\nrigidity = "7e7 kN*m^2"\n'
    )
    (flow,) = flows(run(HEADER + pile + 'allowable_load = "1800 kN"' * is_checked))
    assert any("Check" in label.text.en for label in flow.panels[0].labels) == is_checked


def test_the_largest_velocity_is_mentioned_only_where_a_record_has_several():
    several = studies("s", heading="dwt,bow [cm/s],stern [cm/s]", rows=[f"{row},5" for row in ROWS])
    said = [
        any("largest counts" in each.text.en for each in printed_blocks(trace, blocks.Paragraph))
        for trace in (several, studies("s"))
    ]
    assert said == [True, False]


def test_no_test_of_fit_is_said_to_prove_the_log_normal():
    verdicts = [value for key, value in sample("nilim-velocity").values.items() if key.endswith(".log_normal")]
    assert {each.magnitude for each in verdicts} == {"holds", "partly"}
    assert not any("妥当" in each.wording.ja + each.origin.reason.ja for each in verdicts)


def test_the_response_on_bulk_carriers_counts_the_records_above_the_curve():
    trace = sample("nilim-velocity")
    X, V = (trace.series[f"velocity.bulk.records.{key}"].numbers for key in "XV")
    above = sum(speed > 0.237 * size**-0.048 for size, speed in zip(X, V, strict=True))  # NILIM 864 eq. (25)
    assert f"Of the {len(V)} records, {above} (" in trace.responses["velocity.bulk.log_normal"].en


@pytest.mark.parametrize("name", ["nilim-velocity", "shear-chain", "yokoshima-1955"])
def test_a_sample_has_no_open_items(name):
    assert not any(vars(open_items(sample(name))).values())
