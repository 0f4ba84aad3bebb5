"""Whatever meets the printed manual passes the calculation.

The limits are read from the manual's pages. Tensions are found here from the guideline's equations of equilibrium.
"""

import math
import re
from random import Random

import pytest

from tests.support import conclusion_of
from tests.support.lashing import CROSS, SHIP, G, deck, group, lashed
from tests.support.lashing_rules import BASIS, ON_DECK, english_text_of, weather_level
from tests.support.manual_reading import NUMBER, Allowed, allowed_in_column, angles_of, number_in, pages_of
from tests.support.moves import has_moved, reachable

LPP, BEAM, DEPTH = 180, 27, 20  # of the ship that a manual is written for. The crew cannot change them
HULL = f'lpp = "{LPP} m"\nbeam = "{BEAM} m"\n'
ROUNDING = 1 + 1e-6  # a span is printed to seven figures


def random_design(random):
    """A project with odd figures and units, on a deck that may be far below the centre of rotation."""

    def length(low, high):
        metres = random.uniform(low, high)
        return random.choice([f"{metres:.1f} m", f"{metres:.9f} m", f"{metres / 0.3048:.3f} ft"])

    def load():
        return random.choice([f"{random.uniform(120, 340):.2f} kN", f"{random.randint(12, 34)} tf"])

    def lashings(count, py, is_stiffness_given):
        keys = {"px": length(0.3, 1.5), "py": py, "pz": length(0.6, 1.6), "breaking_load": load()}
        keys |= {"point_breaking_load": load()} if random.random() < 0.6 else {}
        keys |= {"axial_stiffness": f"{random.uniform(1500, 20000):.1f} kN"} if is_stiffness_given else {}
        return f"{{ count = {count}, " + ", ".join(f'{key} = "{each}"' for key, each in keys.items()) + " }"

    is_at_sea, is_stiffness_given = random.random() < 0.8, random.random() < 0.6
    ship = [
        random.choice([f'gm = "{length(1, 5)}"', f'roll_period = "{random.uniform(8, 18):.8f} s"']),
        random.choice(
            [f'kg = "{length(9, 14)}"\nkb = "{length(3, 4.5)}"', f'depth = "{DEPTH} m"\ndraught = "{length(5, 8)}"']
        ),
        random.choice(["", f'pitch_period = "{random.uniform(5, 9):.8f} s"']) if is_at_sea else 'area = "限定沿海"',
        f"safety_factor = {random.choice([4, 4, 4.5, 6])}\nmin_lashings = {random.randint(1, 2)}",
        f"wet_friction = {random.choice([0.3, 0.15, 0.4])}",
    ]
    groups = [lashings(20, length(0.5, 1.4), is_stiffness_given)]
    if random.random() < 0.5:
        groups.append(lashings(random.randint(1, 2), length(1.5, 3.2), is_stiffness_given))
    height = random.choice([length(1.5, 4), length(8, 22)])
    cargo = {"mass": f"{random.uniform(15, 45):.{random.choice([0, 9])}f} t", "width": length(2, 2.6)}
    cargo |= {"type": random.choice(["", "truck", "chassis-relaxed"]), "cg_height": length(1, 2.6)}
    cargo["contact"] = random.choice(["rubber", "rubber", "steel"])
    more = ""
    if random.random() < 0.25:
        cargo |= {"deck_height": height, "transverse": length(-11, 11), "longitudinal": length(-80, 80)}
    else:
        cargo |= ON_DECK
        across = random.choice([f'"{length(6, 12)}"', f'["{length(-12, -3)}", "{length(3, 12)}"]'])
        more = deck(along=f'["{length(-80, -30)}", "{length(30, 80)}"]', across=across)
        more = more.replace('height = "17 m"', f'height = "{height}"')
    for key, waves, roll, pitch in random.choice([[], [("a", 2, 8, 2)], [("a", 2, 9, 3), ("b", 7, 33, 8)]]):
        more += weather_level(key, waves, f"{roll} deg", f"{pitch} deg" * is_at_sea)
    return lashed(*groups, ship=HULL + "\n".join(ship), more=more, **cargo)


def loading_that_meets(page, random):
    """The periods of roll and pitch, and the height of the centre of rotation: eqs. (1) and (2)."""
    GM, roll, pitch, centre, draught = (
        limit and limit.pick(random)
        for limit in map(page.limit, ("GM", "roll period", "pitch period", "mean of KG and KB", "draught"))
    )
    if (centre and centre > DEPTH) or (draught and draught > DEPTH):  # no ship floats so
        return loading_that_meets(page, random)
    return roll or 0.7 * BEAM / math.sqrt(GM), pitch or 0.5 * math.sqrt(LPP), centre or (DEPTH / 2 + draught) / 2


def forces(loading, angles, w, h_c, H_d, b, ell):
    """Eqs. (3) and (4)."""
    (T_r, T_p, centre), (roll, pitch) = loading, angles
    rolling, pitching = roll * (math.tau / T_r) ** 2, pitch * (math.tau / T_p) ** 2
    F_y = w * (G * math.sin(roll) + (H_d + h_c - centre) * rolling)
    return abs(F_y), w * (G * math.cos(roll) - abs(b) * rolling - abs(ell) * pitching)


def gear_that_meets(front, page, side_lashings, random):
    """Each group as (count, px, py, pz, stiffness, allowable load)."""
    factor = float(re.search(rf"1/({NUMBER}) of that at most", front.prose)[1])
    for limits, row in zip(page.table("Limits of the cargo"), page.table("Spans and stiffness"), strict=True):
        count = side_lashings if row["Lashings"] == "Side" else number_in(row["Lashings"].partition("exactly")[2])
        spans = (allowed_in_column(row, heading).pick(random) for heading in ("Along", "Across", "Up"))
        stiffness = next(cell for heading, cell in row.items() if "stiffness" in heading)
        weakest = min(allowed_in_column(limits, heading).pick(random) for heading in ("Gear's", "Points'"))
        yield count, *spans, 1 if "of the same" in stiffness else number_in(stiffness), weakest / factor


def greatest_ratio(groups, F_y, F_z, h_c, b_c, mu):
    """By (9) with (10) and by (19) with (20), both as printed and with the elastic share. One group reduces to (8)."""
    ratios = []
    for is_tipping in (True, False):
        action = h_c * F_y - b_c / 2 * F_z if is_tipping else F_y - mu * F_z
        for power in (1, 0):
            shares, resistance = [], 0
            for n, px, py, pz, EA, allowable in groups:
                p = math.hypot(px, py, pz)
                share = n**power * EA * (pz if is_tipping else py) / p**2
                resistance += n * share * ((b_c + groups[0][2]) * pz if is_tipping else mu * pz + py) / p
                shares.append(share / allowable)
            ratios.append(max(shares) * action / resistance)
    return max(ratios)


def places_under(page, heading):
    """What the page allows of the deck's height, and the corners of the places that a column of numbers is for."""
    if positions := page.table("positions"):
        H_d, b, ell = (number_in(cell) for cell in list(positions[0].values())[1:])
        return Allowed(H_d, -1), [(b, ell), (0, 0)]
    names = [f"{letter}{strip}" for letter in "ABCDEF" for strip in "123"] if heading == "Wet" else heading.split()
    corners = [(b, ell) for across, along in map(page.zone, names) for b in across for ell in along]
    return page.limit("keel: d"), sorted(corners, key=lambda corner: (-abs(corner[1]), -abs(corner[0])))[:6]


def ratios_of_what_is_allowed(trace, random, tries=4):
    """For each number that the manual prints, the ratios of some cargoes and gear that keep to the page."""
    front, page = pages_of(trace)
    cargo, angles = page.table("Limits of the cargo")[0], angles_of(front)
    dry, wet = (
        allowed_in_column(cargo, "Stands on").figure,
        re.search(rf"falling from {NUMBER} to ({NUMBER})", front.prose),
    )
    for row in page.table("EACH side"):
        weather = angles[row.pop("Weather", "Standard")]
        for heading, cell in list(row.items())[1:]:
            height, corners = places_under(page, heading)
            for _ in range(tries * (cell != "×")):
                w, h_c, b_c = (allowed_in_column(cargo, each).pick(random) for each in ("Mass", "Centre", "Width"))
                groups = list(gear_that_meets(front, page, int(cell) + random.choice([0, 0, 0, 1, 3]), random))
                mu = random.choice([float(wet[1]), dry]) if heading == "Wet" and wet else dry
                loading, H_d = loading_that_meets(page, random), height.pick(random)
                for corner in corners:
                    yield greatest_ratio(groups, *forces(loading, weather, w, h_c, H_d, *corner), h_c, b_c, mu)


@pytest.mark.parametrize("seed", range(3))
def test_whatever_meets_the_printed_page_holds(seed):
    random = Random(seed)
    passing = [trace for trace in (random_design(random) for _ in range(12)) if trace.verdict == "pass"]
    assert len(passing) >= 8
    greatest = max(ratio for trace in passing for ratio in ratios_of_what_is_allowed(trace, random))
    assert 0.97 < greatest <= ROUNDING  # nor does the manual ask for more than is needed


def test_a_project_typed_from_the_printed_page_passes():
    random, verdicts = Random(2011), []
    for trace in (random_design(random) for _ in range(20)):
        if trace.verdict != "pass":
            continue
        front, page = pages_of(trace)
        rows = [row for row in page.table("EACH side") if row.pop("Weather", "Standard") == "Standard"]
        cells = [each for row in rows for each in list(row.items())[1:] if each[1] != "×"]
        for heading, cell in random.sample(cells, min(len(cells), 2)):
            height, ((b, ell), *_) = places_under(page, heading)
            cargo = page.table("Limits of the cargo")[0]
            T_r, T_p, centre = loading_that_meets(page, random)
            ship = f'roll_period = "{T_r} s"\npitch_period = "{T_p} s"\nkg = "{1.5 * centre} m"\nkb = "{centre / 2} m"'
            ship += '\narea = "limited-coastal"' * ("within the area “Limited coastal”" in page.prose)
            groups = [
                group(round(n), px, py, pz, f', axial_stiffness = "{EA} kN"').replace("16 tf", f"{4 * T_a} kN")
                for n, px, py, pz, EA, T_a in gear_that_meets(front, page, int(cell), random)
            ]
            w, h_c, b_c = (allowed_in_column(cargo, each).figure for each in ("Mass", "Centre", "Width"))
            keys = {"mass": f"{w} t", "contact": cargo["Stands on (friction)"].split()[0]}
            keys |= {"cg_height": f"{h_c} m", "width": f"{b_c} m"}
            keys |= {"deck_height": f"{height.figure} m", "transverse": f"{b} m", "longitudinal": f"{ell} m"}
            verdicts.append(lashed(*groups, ship=ship, **keys).verdict)
    assert len(verdicts) >= 15
    assert set(verdicts) == {"pass"}


def test_in_a_lower_hold_the_numbers_allow_for_a_ship_with_less_gm():
    """With no inertia of roll, (18) is F_y = w g sin 25° alone on steel: 124.3 kN × √3 / 39.23 kN = 5.5 lashings."""
    stiff = SHIP.replace("1.8 m", "5 m")
    keys = {"ship": stiff, "more": deck(height=1.5), "mass": "30 t", "contact": "steel", "cg_height": "1.2 m"}
    trace = lashed(group(5), max_lashings=6, **keys, **ON_DECK)
    assert (trace.verdict, trace.values["lashing.s.c.d.n_required"].number) == ("pass", 4)
    assert set(list(pages_of(trace)[1].table("EACH side")[0].values())[1:]) == {"6"}
    assert "with less GM than was evaluated more lashings may be needed" in conclusion_of(trace)
    assert "grows as GM falls" in english_text_of(trace.chapters[0].blocks)
    assert "GM" not in conclusion_of(lashed(group(6), **keys, **ON_DECK))


def test_the_numbers_for_a_slow_roll_are_traced_to_the_mass():
    before, after = (
        lashed(group(), more=deck(height=2) + weather_level(), mass=each, **ON_DECK) for each in ("25 t", "50 t")
    )
    slow = {key for key in before.values if ".slow_roll." in key and has_moved(before.values[key], after.values[key])}
    assert "lashing.s.c.d.slow_roll.A_sides.n_required" in slow
    assert slow <= reachable(before, ["lashing.s.c.w"])


def test_a_cargo_that_lifts_off_may_be_no_wider_than_was_evaluated():
    """Where F_z p_y / 2 outweighs h_c F_y, eq. (8) rises with the width."""
    keys = {"ship": SHIP + '\npitch_period = "3 s"', "mass": "3 t", "cg_height": "0.6 m"}
    narrow, wide = (lashed(group(5, py=2, pz=0.5), width=width, **keys) for width in ("2.4 m", "3 m"))
    assert wide.values["lashing.s.c.utilisation"].number > narrow.values["lashing.s.c.utilisation"].number
    assert allowed_in_column(pages_of(narrow)[1].table("Limits of the cargo")[0], "Width") == Allowed(2.4, 0)
    assert max(ratios_of_what_is_allowed(narrow, Random(0), tries=50)) <= ROUNDING
    assert allowed_in_column(pages_of(lashed(group()))[1].table("Limits of the cargo")[0], "Width") == Allowed(2.4, 1)


def test_a_converted_limit_is_rounded_to_its_safe_side():
    """They are 24.99997 t, 1.9999985 m, 2.4000003 m and 1.7999989 m."""
    keys = {"mass": "55115.5 lb", "cg_height": "78.7401 in", "width": "94.4882 in", "transverse": "9.9996 m"}
    _, page = pages_of(lashed(group(), ship=SHIP.replace("1.8 m", "70.8661 in"), **keys))
    cargo = page.table("Limits of the cargo")[0]
    assert [allowed_in_column(cargo, each).figure for each in ("Mass", "Centre", "Width")] == [24.999, 1.999, 2.401]
    assert (page.limit("GM"), places_under(page, "Dry")[1][0]) == (Allowed(1.799, -1), (9.9996, 70))


def container(keys="", height=17, ship=SHIP, more=""):
    table = '[lashing.s.containers.b]\ntype = "container-20ft"\nwidth = "2.26 m"\ncg_height = "1.3 m"\ndecks = "d"\n'
    more = f'{deck(height=height)}{more}{table}securing = "twistlocks"\n{keys}'
    return lashed(group(), ship=ship, more=more, **ON_DECK)


def twistlocks(shear):
    return f'shear_breaking_load = "{shear} kN"\ntension_breaking_load = "500 kN"\n'


@pytest.mark.parametrize("mass", [20, 32])
def test_the_crew_is_told_the_mass_that_was_evaluated_and_not_that_of_the_type(mass):
    _, page = pages_of(lashed(group(6), type="chassis", mass=f"{mass} t"))
    assert allowed_in_column(page.table("Limits of the cargo")[0], "Mass") == Allowed(mass, -1)
    assert pages_of(container(f'mass = "{mass} t"'))[1].limit("mass") == Allowed(mass, -1)


@pytest.mark.parametrize(("height", "shear"), [(17, 290), (17, 400), (2, 185), (2, 200), (2, 230), (2, 400)])
def test_a_container_that_meets_the_printed_page_is_held(height, shear):
    """Two twistlocks take the shear, and two the overturning moment."""
    more = (
        weather_level("a", 2, "12 deg", "2 deg")
        + BASIS
        + weather_level("b", 5, "25 deg", "5 deg")
        + weather_level("c", 7, "32 deg", "7 deg")
    )
    trace, random = container(twistlocks(shear), height, more=more), Random(shear)
    front, page = pages_of(trace)
    barred = re.search("too weak for “(.*?)”", page.prose)
    rows = [angles for label, angles in angles_of(front).items() if not (barred and label in barred[1])]
    limits = [page.limit(each) for each in ("mass", "centre", "width between the corners", "keel: d")]
    in_shear, in_tension = map(float, re.search(r"at least (\d+) kN in shear and (\d+) kN", page.prose).groups())
    for _ in range(200):
        w, h_c, b_c, H_d = (each.pick(random) for each in limits)
        T_r, *others = loading_that_meets(page, random)
        if "if the roll is slower" in page.prose:
            T_r = 0.7 * BEAM / math.sqrt(page.limit("GM").figure)
        F_y, F_z = forces((T_r, *others), random.choice(rows), w, h_c, H_d, 10.5, 66)
        assert F_y / 2 <= in_shear / 4
        assert (h_c * F_y - b_c / 2 * F_z) / (2 * b_c) <= in_tension / 4
    # With no inertia of roll, 4 × 24 t × g sin θ / 2 is 199 kN at 25° and 249 kN at 32°.
    assert ("if the roll is slower" in page.prose) == (shear in (185, 230))


@pytest.mark.parametrize(
    ("stiffnesses", "printed"),
    [(("20000 kN", "1500 kN"), ["20,000", "1,500"]), (("", ""), ["Both of the same material and section"] * 2)],
)
def test_two_groups_are_told_their_stiffness_and_the_exact_number_added(stiffnesses, printed):
    side, added = (f', axial_stiffness = "{each}" }}' if each else " }" for each in stiffnesses)
    _, page = pages_of(lashed(group(6).replace(" }", side), CROSS.replace(" }", added)))
    rows = [list(row.values()) for row in page.table("neither more nor less")]
    assert [row[-1] for row in rows] == printed
    assert rows[1][1] == "Added: exactly 1 a side"
    assert "never change either for stiffer or softer gear" in page.prose


@pytest.mark.parametrize(("points", "printed"), [(120, 120), (240, 240), (None, 16 * G)])
def test_the_points_strength_and_the_safety_factor_are_printed(points, printed):
    more = f', point_breaking_load = "{points} kN"' if points else ""
    front, page = pages_of(lashed(group(9, more=more), ship=SHIP + "\nsafety_factor = 6"))
    assert allowed_in_column(page.table("Limits of the cargo")[0], "Points'") == Allowed(round(printed, 4), 1)
    assert "1/6 of that at most (safety factor 6)" in front.prose
    assert ("does not check the lashing points" in page.prose) == (not points)


def test_the_manual_says_what_was_not_checked():
    assert "does not check the twistlocks' strength" in pages_of(container())[1].prose
    front, page = pages_of(container(twistlocks(400)))
    assert "twistlocks' strength" not in page.prose
    assert "Movement along the ship is not evaluated" in front.prose
