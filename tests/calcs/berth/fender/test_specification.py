"""The fender's specification. Expected values are worked by hand, or follow from the meaning of a limit."""

import random

import pytest

from calcreport.document.compose import compose
from calcreport.document.model import PrintedTable
from calcreport.render.html.report import report_page
from calcreport.trace.blocks import Table
from tests.support import conclusion_of, numbers_of, sample
from tests.support.fender import LOWER, UPPER, design

PLAIN = {"fender": {"curve": None, "name": "Model 1"}}
TIDE = {"tide": {"high": "2 m", "low": "0 m"}}
HULL = {"depth": "7.6 m", "light_draught": "4 m"}


def specification(trace):
    """Return the cells of the specification by their items, or None if there is none."""
    tables = [each for each in trace.chapters[0].conclusion if isinstance(each, Table) and each.opens_summary]
    return {item.en: cells for item, *cells in tables[0].rows} if tables else None


def takes(key, limit):
    """Return a calculation that checks one of the berth's forces against a limit."""
    inputs = f'inputs.F = {{ from = "berth.q.{key}" }}\ninputs.F_a = "{limit}"'
    return f'[custom.chain]\n{inputs}\n[[custom.chain.checks]]\nid = "force"\ncondition = "F <= F_a"\n'


def test_the_limits_and_loads_of_one_ship_on_a_dolphin():
    found = numbers_of(design(**PLAIN), "berth.q")
    assert 0 <= found["E_spec"] - found["a.E_f"] / LOWER < 0.1
    assert found["R_spec"] == pytest.approx(1082.6)  # 1500 / 1.3854456 = 1082.68
    assert (found["R_des"], found["F_des"]) == pytest.approx((1500, 600))  # 1499.88, and 0.4 of it


def varied_berth(seed):
    """Return the keys of a berth with a random choice of the checks that bear on the rated values."""
    pick = random.Random(seed)
    fender, ship, keys = {"curve": None}, {"velocity": f"{pick.uniform(0.1, 0.15):.3f} m/s"}, {}
    keys["allowable_reaction"] = f"{pick.randint(1300, 2500)} kN"
    if seed % 2:
        fender |= {"allowable_shear": f"{pick.randint(460, 700)} kN"}
    if seed % 3 == 0:
        fender |= {"panel_area": "6 m^2", "levels": {"top": "2.5 m", "bottom": "0.5 m"}}
        ship |= HULL | {"allowable_hull_pressure": f"{pick.randint(250, 330)} kN/m^2"}
        keys |= TIDE
    if seed % 3 == 1:
        fender |= {"mounting": "vertical", "length": "2 m", "levels": {"top": "2.4 m", "bottom": "0.4 m"}}
        ship |= HULL
        keys |= TIDE
    if seed % 4 == 2:
        ship |= {"risk": {"berthings_per_year": 100, "limit": "5 %"}}
    if seed % 5 == 0:
        keys |= {"fenders_in_contact": 2, "allowable_block_reaction": f"{pick.randint(2300, 2800)} kN"}
    return fender, keys | {"ship": ship, "other": ship | {"displacement": f"{pick.randint(8500, 10500)} t"}}


def rated(fender, keys, energy, reaction):
    ratings = {"rated_energy": f"{energy:.1f} kJ", "rated_reaction": f"{reaction:.1f} kN"}
    return design(fender=fender | ratings, **keys)


@pytest.mark.parametrize("seed", range(12))
def test_a_fender_at_the_printed_limits_passes_and_one_just_outside_fails(seed):
    fender, keys = varied_berth(seed)
    trace = design(fender=fender, **keys)
    assert trace.verdict == "pass"
    E, R, load = (
        float(trace.values[f"berth.q.{key}"].figure.replace(",", "")) for key in ("E_spec", "R_spec", "R_des")
    )
    at_the_limits = rated(fender, keys, E, R)
    assert at_the_limits.verdict == "pass"
    assert 0 <= load - max(at_the_limits.values[f"berth.q.{ship}.R_s"].number for ship in "ab") < 1
    assert rated(fender, keys, E - 0.1, R).verdict == rated(fender, keys, E, R + 0.1).verdict == "fail"


TWO_ROWS = {"shape": "v", "mounting": "horizontal", "length": "2 m", "face_width": "0.5 m", "rows": 2}
TWO_ROWS |= {"row_spacing": "1 m", "levels": {"top": "1.9 m", "bottom": "1.4 m"}}


@pytest.mark.parametrize("fender", [TWO_ROWS, {"shape": "pneumatic", "rated_pressure": "130 kN/m^2"}])
def test_the_limits_hold_for_several_rows_and_for_a_floating_fender(fender):
    fender = fender | {"curve": None}
    keys = TIDE | {"allowable_reaction": "2500 kN", "ship": HULL | {"allowable_hull_pressure": "1200 kN/m^2"}}
    trace = design(fender=fender, **keys)
    E, R = (trace.values[f"berth.q.{key}"].number for key in ("E_spec", "R_spec"))
    assert specification(trace)
    assert rated(fender, keys, E, R).verdict == "pass"
    assert rated(fender, keys, E - 0.1, R).verdict == rated(fender, keys, E, R + 0.1).verdict == "fail"


def test_the_conclusion_names_the_fender_with_its_length_spacing_and_number():
    assert "Sample V-500H (length 2.5 m, spacing 5 m, 26 fenders)" in conclusion_of(sample("v-quay"))


def test_counting_the_structures_energy_also_sets_a_least_reaction():
    keys = {"stiffness": "5000 kN/m"}
    found = numbers_of(design(**keys), "berth.q")
    stored = (LOWER * 800) ** 2 / (2 * 5000)
    assert 0 <= found["E_spec"] - (found["a.E_f"] - stored) / LOWER < 0.1
    for reaction in (found["R_least"], found["R_spec"]):
        assert rated({}, keys, found["E_spec"], reaction).verdict == "pass"
    assert rated({}, keys, found["E_spec"], 0.9 * found["R_least"]).verdict == "fail"


def test_where_no_check_limits_the_reaction_it_is_the_models_and_the_table_says_so():
    trace = design(structure="gravity", allowable_reaction=None, pattern="B", **PLAIN)
    assert trace.values["berth.q.R_spec"].number == 800
    assert 0 <= trace.values["berth.q.R_des"].number - UPPER * 800 < 1
    assert "no check limits it" in specification(trace)["Greatest rated reaction"][1].en


@pytest.mark.parametrize("keys", [{"mooring": {"deflection": "40 %"}}, {"small_fender": {"height": "0.2 m"}}])
def test_a_check_that_follows_the_curve_holds_the_limits_to_the_model(keys):
    found = numbers_of(design(**keys), "berth.q")
    assert (found["E_spec"], found["R_spec"]) == (440, 800)


@pytest.mark.parametrize(("key", "limit"), [("a.F_shear", 800), ("a.E_f", 1082.6), ("F_des", 1082.6)])
def test_a_force_that_another_chapter_takes_is_not_exceeded(key, limit):
    trace = design(append=takes(key, "900 kJ" if "E_f" in key else "900 kN"), **PLAIN)
    assert trace.values["berth.q.R_spec"].number == pytest.approx(limit)


@pytest.mark.parametrize("reaction", ["900 kN", None], ids=["fails", "incomplete"])
def test_a_berth_that_does_not_pass_has_no_specification(reaction):
    trace = design(allowable_reaction=reaction, **PLAIN)
    assert specification(trace) is None
    assert "No specification" in conclusion_of(trace)


def test_only_known_rows_are_printed():
    rows = specification(design(**PLAIN))
    assert {"Model", "Height", "Spacing"} <= rows.keys()
    assert not {"Shape", "Length", "Mounting", "Level of the top", "Number of fenders"} & rows.keys()


def test_the_specification_opens_the_summary_and_ends_the_chapter():
    body = compose(design(**PLAIN)).body
    first = next(each for each in body.summary.blocks if isinstance(each, PrintedTable))
    assert len(first.rows) == len(body.chapters[0].conclusion[-1].rows) == len(specification(design(**PLAIN)))
    page = report_page(design(**PLAIN), {}).markup
    assert "Table 1.2 gives the result of each check" in page.replace("\xa0", " ")
    assert page.count('id="v-berth.q.E_spec"') == 1
    assert "must not be used" not in page


def test_a_failure_in_another_chapter_marks_the_specification_as_not_final():
    page = report_page(design(append=takes("a.F_shear", "1 kN"), **PLAIN), {}).markup
    assert page.count("must not be used for drawings or a tender") == 2
