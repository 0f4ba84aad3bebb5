"""Performance curves as makers lay them out. Each gives the same points as a plain table of the same numbers."""

import pytest

from tests.support.tables import ONE_MODEL, run_berth


@pytest.mark.parametrize(
    "content",
    [
        "性能曲線\nDeflection (%),0,35,55,70\nReaction (%),0,100,88,100",
        "変形率,%,0,35,55,70\n反力比,%,0,100,88,100",
        "ひずみ ε(%),反力比\n0,0\n35,1.0\n55,0.88\n70,1",
        "備考,変形量(%),反力(%)\n,0,0\n最大,35,100\n,55,88\n,70,100\n最大,,100",
    ],
    ids=range(4),
)
def test_a_curve_in_another_layout_gives_the_same_points(content):
    def points(table):
        trace = run_berth(table, ONE_MODEL + 'curve = "k.csv"')
        return {key: each.numbers for key, each in trace.series.items()}

    assert points(content) == points("deflection [%],reaction [%]\n0,0\n35,100\n55,88\n70,100")
