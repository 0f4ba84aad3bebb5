"""Every row of the tables that a berth or a pile uses. The expected values are copied from each source."""

import math

import pytest

from calcreport.calcs.nilim.curves import CURVES
from calcreport.calcs.nilim.past_designs import PAST_VELOCITIES, PastDesigns
from calcreport.calcs.nilim.ships import SHIP_TYPE, ShipSize, conversion, usual_measure
from calcreport.maths.evaluation import evaluate
from tests.support import numbers_of
from tests.support.fender import design
from tests.support.pile import pile
from tests.support.ships import SHIP, berth, found

# NILIM 864, table 10. Bulk carriers count as cargo ships, by its table 9. The car carriers' row for DT takes the
# international tonnage, and is not used.
TABLE_10 = {
    "cargo": {("GT", "DWT"): 0.529, ("DT", "DWT"): 1.139},
    "bulk": {("GT", "DWT"): 0.529, ("DT", "DWT"): 1.139},
    "container": {("GT", "DWT"): 0.882, ("DT", "DWT"): 1.344},
    "tanker": {("GT", "DWT"): 0.535, ("DT", "DWT"): 1.138},
    "car-carrier": {("GT", "DWT"): 1.241},
    "lng": {("GT", "DWT"): 1.370, ("DT", "GT"): 1.015},
    "ferry": {("GT", "DWT"): 2.146, ("DT", "GT"): 1.052},
}


@pytest.mark.parametrize("ship_type", SHIP_TYPE.words)
def test_ship_sizes_match_tables_9_and_10_of_nilim_864(ship_type):
    rows = TABLE_10.get(ship_type, {})
    for (result, operand), coefficient in rows.items():
        assert evaluate(conversion(ship_type, operand, result).tree, {operand: 1000}) == pytest.approx(
            1000 * coefficient
        )
    assert bool(conversion(ship_type, "DWT", "GT")) is bool(rows)
    assert bool(conversion(ship_type, "DWT", "DT")) is (len(rows) == 2)
    if rows:
        assert usual_measure(ship_type) == ("GT" if ship_type in ("lng", "ferry", "car-carrier") else "DWT")


@pytest.mark.parametrize(
    ("ship_type", "keys", "coefficient", "size"),
    [
        ("cargo", {}, 1.174, "dwt"),
        ("bulk", {}, 1.174, "dwt"),
        ("container", {}, 1.385, "dwt"),
        ("tanker", {}, 1.235, "dwt"),
        ("roro", {}, 1.022, "gt"),
        ("car-carrier", {"international_gt": 20_000}, 0.751, "international_gt"),
        ("lpg", {}, 1.400, "gt"),
        ("lng", {}, 1.118, "gt"),
        ("passenger", {}, 0.573, "gt"),
        ("ferry", {}, 1.279, "gt"),
        ("ferry", {"route": "long"}, 1.240, "gt"),
    ],
)
def test_the_regressions_match_kds_64_10_10(ship_type, keys, coefficient, size):
    sizes = {"dwt": 10_000, "gt": 9000}
    M_s = found(type=ship_type, displacement={"regression": "kds-64"} | keys, **sizes)["M_s"]
    assert M_s == pytest.approx(coefficient * (sizes | keys)[size])


# NILIM 864: the number of the first equation, and the coefficients at 50, 75, 90, 95, 98 and 99 %.
EQUATIONS = {
    "container": (10, (1.071, 1.558, 2.184, 2.672, 3.353, 3.900)),
    "cargo": (16, (0.563, 0.800, 1.099, 1.328, 1.644, 1.895)),
    "bulk": (22, (0.074, 0.119, 0.183, 0.237, 0.316, 0.384)),
    "tanker": (28, (92.235, 138.360, 199.471, 248.160, 317.398, 373.833)),
    "ferry": (34, (0.163, 0.216, 0.279, 0.325, 0.387, 0.434)),
    "car-carrier": (40, (0.223, 0.312, 0.422, 0.505, 0.619, 0.709)),
    "all": (55, (0.149, 0.222, 0.319, 0.395, 0.504, 0.592)),
}
# Its table B-1: β, ln α, ξ, the number of records, and their least and greatest size.
TABLE_B1 = {
    "container": (-0.280, 0.069, 0.556, 220, 1890, 111_000),
    "cargo": (-0.260, -0.575, 0.522, 128, 1904, 42_570),
    "bulk": (-0.048, -2.608, 0.709, 138, 8624, 327_180),
    "tanker": (-0.616, 4.524, 0.602, 56, 95_636, 319_400),
    "ferry": (-0.114, -1.816, 0.421, 71, 2186, 7367),
    "car-carrier": (-0.167, -1.500, 0.497, 30, 7559, 41_891),
    "all": (-0.102, -1.905, 0.594, 673, 1019, 327_180),
}
WIDER_IN_THE_TEXT = {"cargo": (2000, 43_000), "ferry": (2000, 7000), "all": (1000, 327_000)}


@pytest.mark.parametrize("key", CURVES)
def test_the_velocity_curves_match_table_b1_of_nilim_864(key):
    curve, (*regression, count, least, greatest) = CURVES[key], TABLE_B1[key]
    low, high = WIDER_IN_THE_TEXT.get(key, (least, greatest))
    assert [float(each) for each in (curve.beta, curve.ln_alpha, curve.xi)] == regression
    assert (curve.records, curve.sizes) == (count, (min(least, low), max(greatest, high)))


@pytest.mark.parametrize("key", EQUATIONS)
def test_the_velocities_match_the_printed_curves_of_nilim_864(key):
    (first, coefficients), (beta, *_, size) = EQUATIONS[key], TABLE_B1[key]
    ship = {
        "type": "cargo" if key == "all" else key,
        "dwt": None,
        "gt" if key in ("ferry", "car-carrier") else "dwt": size,
    }
    for number, (coverage, a) in enumerate(zip((50, 75, 90, 95, 98, 99), coefficients, strict=True), first):
        velocity = {"coverage": f"{coverage} %", "curve": "all" if key == "all" else None}
        V_b = berth(velocity=velocity, **ship).values[f"{SHIP}.V_b"]
        assert V_b.number == pytest.approx(a * size**beta, rel=1e-12)
        assert f"({number})" in V_b.source.label.en


# NILIM 864: the clause, the designs counted in its tables 11 to 16, and each class of size with its range in cm/s.
PAST_DESIGNS = {
    "container": ("3.2", 28, [(30_000, 70_000, 10, 15), (70_000, 140_000, 10, 10)]),
    "cargo": ("3.3", 63, [(0, 5000, 10, 30), (5000, 35_000, 10, 15), (35_000, 55_000, 10, 10)]),
    "bulk": ("3.4", 58, [(0, 150_000, 5, 15), (150_000, 350_000, 5, 12)]),
    "tanker": ("3.5", 58, [(0, 500_000, 5, 20)]),
    "lng": ("3.6", 21, [(90_000, 125_000, 10, 15), (125_000, math.inf, 15, 15)]),
    "ferry": ("3.7", 7, [(0, 10_000, 15, 30)]),
}
AT_THE_BERTHS_MEASURED = {"bulk": "0.10 to 0.15 m/s", "tanker": "0.10 to 0.15 m/s", "lng": "0.15 m/s"}


@pytest.mark.parametrize("ship_type", sorted(PAST_DESIGNS.keys() | PAST_VELOCITIES.keys()))
def test_the_past_designs_match_nilim_864(ship_type):
    clause, count, rows = PAST_DESIGNS[ship_type]
    shipped = [(*row.sizes, 100 * row.least, 100 * row.greatest) for row in PAST_VELOCITIES[ship_type]]
    assert shipped == [pytest.approx(row) for row in rows]
    said = PastDesigns(ShipSize(ship_type, {})).describe(None).plain("en")
    assert f"§{clause}" in said and f" {count} " in said
    assert ("measurements" in said) is (ship_type in AT_THE_BERTHS_MEASURED)
    assert ship_type not in AT_THE_BERTHS_MEASURED or f" {AT_THE_BERTHS_MEASURED[ship_type]}" in said.split(". ")[-1]


@pytest.mark.parametrize(
    ("structure", "pattern"),
    [
        *((each, "A") for each in ("gravity", "sheet-pile", "relieving-platform", "cellular")),
        *((each, "B") for each in ("piled-pier", "dolphin", "detached-pier")),
    ],
)
def test_each_structure_takes_the_pattern_of_figure_9_2_2_of_the_port_standard(structure, pattern):
    """Those that are sensitive to the reaction also need it checked, by §9.2.4 (2)."""
    trace = design(structure=structure, allowable_reaction=None)
    assert trace.values["berth.q.pattern"].magnitude == pattern
    assert trace.checks["berth.q.a.reaction"].required is (pattern == "B")


def test_the_guide_figures_match_the_port_standard():
    """The spacing of §9.2.2 (2) for a parallel side of 52 m, and §9.2.3 (3) and §9.2.4 (6), (9), (11)."""
    found = numbers_of(design(structure="gravity"), "berth.q")
    assert [found[key] for key in ("a.s_6", "a.s_5", "phi_min", "phi_max")] == pytest.approx([52 / 6, 52 / 5, 0.9, 1.1])
    shares = [found[f"a.{key}"] / found["a.R_s"] for key in ("F_shear", "F_10", "F_25", "R_2", "R_3")]
    assert shares == pytest.approx([0.4, 0.10, 0.25, 2, 3])


@pytest.mark.parametrize(
    ("result", "A_1", "A_2"), [("y_max", 1.4, 1.2), ("y_energy", 0.4, 0.6), ("y_residual", 0.8, 0.5)]
)
def test_the_coefficients_match_table_9_2_1_of_the_port_standard(result, A_1, A_2):
    found = numbers_of(pile(), "pile.p")
    assert (found[f"for_{result}.A_1"], found[f"for_{result}.A_2"]) == (A_1, A_2)
    assert found[result] == pytest.approx(A_1 * 0.02 + A_2 * 0.03 + 0.05)
