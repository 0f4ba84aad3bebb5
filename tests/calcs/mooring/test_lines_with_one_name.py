"""Two lines with one name. The expected blocks are a property: every warning is printed, and one line's check."""

from calcreport.trace.blocks import Paragraph, Verification
from tests.support.mooring import BREASTS, moor, wind


def test_every_warning_is_printed_and_only_the_governing_line_is_checked_in_full():
    lines = {key: each | {"name": "Breast"} for key, each in BREASTS.items()}
    trace = moor(wind(15, 290), lines)  # it pulls hardest on the first line, and the second gets the warning
    blocks = trace.chapters[0].blocks
    printed = {each.about for each in blocks if isinstance(each, Paragraph)}
    assert "berth.q.mooring.c.aft.name" in printed
    assert [each.id for each in blocks if isinstance(each, Verification) and each.id.endswith(".strength")] == [
        "berth.q.mooring.c.fore.strength"
    ]
