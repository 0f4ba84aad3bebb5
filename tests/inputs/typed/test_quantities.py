"""Quantities and choices as people type them. Expected values are worked out separately, or converted by pint."""

import math
from pathlib import Path

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcreport import InputError
from calcreport.common.errors import Place
from calcreport.common.text import BLANK
from calcreport.document.inline import characters_of
from calcreport.document.phrasing import Phrasing
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.variable import Variable
from tests.support import overridden, refusal_of, sample

UNITS = {"velocity": "m/s", "mass": "t", "force": "kN", "energy": "kJ", "pressure": "kN/m^2"}
UNITS |= {"angle": "deg", "temperature": "degC", "length": "m", "ratio": ""}
ROWS = [
    line.split("\t") for line in Path(__file__).with_name("typed-quantities.tsv").read_text("utf-8").splitlines()[1:]
]


def read(typed, spelling):
    return read_quantity(typed, Variable("x", BLANK, spelling), Place("test")).magnitude


@pytest.mark.parametrize(("typed", "wanted", "reading"), ROWS)
def test_each_listed_quantity_is_read_or_refused_as_listed(typed, wanted, reading):
    if reading == "refuse":
        assert "“" in refusal_of(read, typed, UNITS[wanted])
    else:
        number, _, spelling = reading.partition(" ")
        assert read(typed, UNITS[wanted]) == pytest.approx(pint.Quantity(float(number), spelling).m_as(UNITS[wanted]))


def test_an_implausible_thousands_reading_is_refused_with_both_named():
    message = refusal_of(overridden, "container-pier", {"berth.pier.water_density": "1,025 t/m³"})
    assert "1025 t/m³ or 1.025 t/m³" in message
    trace = overridden("container-pier", {"berth.pier.water_density": "1,025 kg/m3"})
    assert trace.values["berth.pier.rho"].number == 1.025


PIECES = [*"0123456789.,-+eE ×^/*()%°万千²", "10", "m", "s", "kN", "t", "deg", "degC", "℃", "K"]


@given(
    st.lists(st.sampled_from(PIECES), max_size=10).map("".join) | st.text(), st.sampled_from([None, *UNITS.values()])
)
def test_any_text_gives_a_value_or_our_own_error(typed, spelling):
    try:
        assert math.isfinite(read(typed, spelling))
    except InputError as error:
        assert error.problems[0].message


def test_the_report_shows_how_a_value_was_read():
    values, say = sample("shear-chain").values, Phrasing("ja")
    shown = [characters_of(say.as_entered(values[f"berth.quay.cargo.{key}"])) for key in ("M_s", "L_pp")]
    assert shown == ["1.3万トン = 13,000 t", "123 m"]


@pytest.mark.parametrize("typed", ["PILED-PIER", "Piled pier", "piled_pier", "桟橋", "ｐｉｌｅｄ－ｐｉｅｒ"])
def test_choices_are_read_in_any_case_and_in_japanese(typed):
    assert (
        overridden("container-pier", {"berth.pier.structure": typed}).values["berth.pier.structure"].magnitude
        == "piled-pier"
    )


@pytest.mark.parametrize(
    ("typed", "spelling", "expected"),
    [
        *((f"10{sign}", "deg", 10) for sign in "°º˚゜ﾟᵒ∘"),
        *((f"{sign}5 ℃", "degC", -5) for sign in "-−‐‑‒–—―－ーｰ─━﹣"),
        *((typed, "degC", 20) for typed in ("20゜C", "20 ⁰C", "２０ﾟＣ", "20 °С")),
        *((typed, "deg", 10.5) for typed in ("10°30′", "10°30'", "10° 30’", "１０度３０分", "10゜30´")),
        ("-0°30′36″", "deg", -0.51),
        ("0。15 m/s", "m/s", 0.15),
        ("69、000 t", "t", 69_000),
        ("5 кN∙м", "kJ", 5),
    ],
)
def test_lookalike_characters_are_read_as_the_ones_meant(typed, spelling, expected):
    variable = Variable("x", BLANK, spelling)
    assert read_quantity(typed, variable, Place("p")).magnitude == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["10°60′", "10°30", "10⁰", "1O°"])
def test_an_angle_that_could_be_misread_is_refused(typed):
    assert refusal_of(read_quantity, typed, Variable("x", BLANK, "deg"), Place("p"))


@pytest.mark.parametrize(
    ("typed", "inches"),
    [("3/4 in", 0.75), ("1 1/2 in", 1.5), ("1-1/2 in", 1.5), ("1½ in", 1.5), ("⅜in", 0.375), ("-5/16 inch", -0.3125)],
)
def test_a_fraction_of_an_inch_is_read(typed, inches):
    assert read(typed, "mm") == pytest.approx(25.4 * inches)


@pytest.mark.parametrize(("typed", "decimal"), [("1/2 m", "0.5 m"), ("2 1/4 ft", "2.25 ft"), ("1/1000", "0.001")])
def test_any_other_fraction_is_refused_with_its_decimal(typed, decimal):
    assert f"such as {decimal}." in refusal_of(read, typed, None)


@pytest.mark.parametrize(
    ("typed", "spelling", "meaning"),
    [("2 ton/ft2", "kPa", "long tons"), ("0.2 g", "m/s^2", "gravity"), ("50 kt", "t", "kilot"), ("3 nm", "m", "miles")],
)
def test_a_unit_with_another_meaning_is_refused_with_both_named(typed, spelling, meaning):
    assert meaning in refusal_of(read, typed, spelling)
