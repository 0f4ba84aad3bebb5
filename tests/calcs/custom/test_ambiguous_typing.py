"""Formulas and units that could be read in two ways. Each expected value is worked by hand."""

import pytest

from calcreport.maths.expression import to_text
from calcreport.maths.parsing import parse
from tests.support import HEADER, refusal_of, run


def run_formula(inputs, formula="", unit=None, check=""):
    stated = f', unit = "{unit}"' if unit else ""
    steps = f'steps = [{{ formula = "y = {formula}"{stated} }}]\n' if formula else ""
    checks = f'checks = [{{ id = "k", condition = "{check}" }}]' if check else ""
    return run(f"{HEADER}[custom.a]\ninputs = {{ {inputs} }}\n{steps}{checks}")


def result(*arguments, **named):
    trace = run_formula(*arguments, **named)
    assert not trace.warnings
    return str(trace.values["custom.a.y"])


def warning_keys(*arguments, **named):
    return [each.id.removeprefix("custom.a.") for each in run_formula(*arguments, **named).warnings]


RAIN = 'C = 0.8, I = "100 mm/h", A = "%s"'
BEAM = 'M = "20 kN*m", Z = "500 cm3"'


@pytest.mark.parametrize(
    ("inputs", "formula", "unit"),
    [
        (RAIN % "20000 m2", "1/360 * C * I * A", "m3/s"),
        (RAIN % "2 ha", "C * I * A / 360", "m3/s"),
        (RAIN % "2 ha", "0.00278 * C * I * A", "m3/s"),
        (RAIN % "20000 m2", "0.278 * C * I * A", None),
        (RAIN % "20000 m2", "C * I * A / (3.6 * 10^6)", "m3/s"),
        (BEAM, "M * 10^6 / Z", "N/mm2"),
        (BEAM, "M / Z / 1e3", None),
        (BEAM, "M * 1000 * 1000 / Z", "N/mm2"),
        (BEAM + ", k = 1000", "k * M / Z", "N/mm2"),
        ('M = "2 tf*m", Z = "500 cm3"', "M * 10^5 / Z", "kgf/cm2"),
        ('q = "2 N/mm2", b = "300 mm", d = "750 mm"', "q * b * d * 1000", "kN"),
        ('F = "500 kN"', "F / 1000", "kN"),
        ('F = "500 kN"', "F / 9.8", None),
        ('F = "500 kN"', "0.102 * F", "tf"),
        ('L = "5 m"', "L * 1000", None),
        ('L = "5 m"', "L * 100", "cm"),
        ('L = "5 in"', "L * 25.4", None),
        ('L = "60 in"', "L / 12", "ft"),
        ('M = "10 kip*ft"', "M * 12", "kip*in"),
        ('M = "10 kip*ft"', "M * 12", None),
        ('w = "2 kip/ft", L = "20 ft"', "w * L^2 / 8 * 12", "kip*in"),
        ('w = "2 kip/ft", L = "20 ft", E = "29000 ksi", I = "500 in4"', "5 * w * L^4 * 1728 / (384 * E * I)", "in"),
        ('V = "12 knot"', "0.5144 * V", "m/s"),
        ('V = "12 knot"', "0.514 * V", None),
        ('V = "12 m/s"', "V * 3.6", None),
        ('t = "2 day"', "t * 24", "h"),
        ('Q = "2 m3/s"', "Q * 60", None),
        ('F = "5 kN", L = "300 mm", M = "1 kN*m"', "max(M, M + F * L / 1000)", None),
    ],
)
def test_a_conversion_written_by_hand_is_warned_of(inputs, formula, unit):
    assert warning_keys(inputs, formula, unit) == ["y_factor"]


def test_a_conversion_in_a_check_or_an_equation_is_warned_of():
    assert warning_keys(BEAM + ', f = "30 N/mm2"', check="M / Z / 1000 <= f") == ["k_factor", "k_margin"]
    step = '{ solve = "M * 10^6 / Z = 140 N/mm2", for = "Z", between = ["1 cm3", "1e9 cm3"] }'
    trace = run(f'{HEADER}[custom.a]\ninputs.M = "20 kN*m"\nsteps = [{step}]')
    assert [each.id for each in trace.warnings] == ["custom.a.Z_factor"]


@pytest.mark.parametrize(
    ("inputs", "formula", "unit", "expected"),
    [
        (RAIN % "2 ha", "C * I * A", "m3/s", "0.4444 m³/s"),
        ('L = "7.2 m"', "L / 360", "mm", "20.00 mm"),
        ('L = "5 m", a = "1 m"', "(L + a) / 1000", "mm", "6.000 mm"),
        ('b = "1 ft", h = "2 ft"', "b * h^3 / 12", "ft4", "0.6667 ft⁴"),
        ('EI = "9 kip*ft2", L = "3 ft"', "12 * EI / L^3", "kip/ft", "4.000 kip/ft"),
        ('w = "6 kN/m", L = "2 m"', "w * L^2 / 12", None, "2.000 kN·m"),
        ('d = "20 mm"', "60 * d", None, "1,200 mm"),
        ('F = "2 kN"', "1.2 * 10^3 * F", None, "2,400 kN"),
        (
            'a = "20 m", b = "10 cm"',
            "0.505 * a + b",
            "m",
            "10.20 m",
        ),  # the bare numbers give 20.1, as a + b does by chance
        ("n = 2", "n * 1000", None, "2,000"),
    ],
)
def test_a_coefficient_is_not_taken_for_a_conversion(inputs, formula, unit, expected):
    assert result(inputs, formula, unit) == expected


def test_the_rational_formula_in_hectares_needs_no_conversion_factor():  # 0.8 × 100 × 2 / 360
    step = '{ formula = "Q = C * I * A / 360", unit = "m3/s", taken_in = { I = "mm/h", A = "ha" } }'
    trace = run(f"{HEADER}[custom.a]\ninputs = {{ {RAIN % '20000 m2'} }}\nsteps = [{step}]")
    assert (str(trace.values["custom.a.Q"]), trace.warnings) == ("0.4444 m³/s", ())


@pytest.mark.parametrize(
    "formula",
    [
        *("max(k, 1,5)", "MIN(1,5, k)", "max(k,1,5)", "max(1,5 * k, 2)", "max(k， 1，5)"),
        *("sum(k, 1,5)", "mean(1,5, k)", "max(k * 1 m, 1,5 m)", "max(k^1,5, 2)", "if(k > 1, 1,5, 2)", "sqrt(1,5)"),
    ],
)
def test_a_comma_that_could_be_a_decimal_comma_is_refused(formula):
    assert "could be the decimal 1.5, or the two arguments 1 and 5" in refusal_of(run_formula, "k = 1.2", formula)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        *(("max(k, 1, 5)", "5.000"), ("if(k>1,1,0)", "1.000"), ("max(0,1-k)", "0"), ("min(1,2*k)", "1.000")),
        *(("max(k,1.5,2)", "2.000"), ("max(k,1,1.5)", "1.500"), ("round(k*10,0)", "12"), ("round(k,1)", "1.2")),
    ],
)
def test_a_comma_with_one_reading_separates_arguments(formula, expected):
    assert result("k = 1.2", formula) == expected


def test_a_comma_in_round_is_warned_of():
    assert (warning_keys("k = 3", "round(k * 1,5)"), warning_keys("k = 3", "round(k * 1, 5)")) == (["y_comma"], [])


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("P * 3/4 in", 1.5), ("P * 1 1/2 in", 3), ("P * ¾ in", 1.5), ("P * (2 in - 1/8in)", 3.75), ("P * 1½ inch", 3)],
)
def test_a_fraction_of_an_inch_is_read_as_one_length(formula, expected):
    trace = run_formula('P = "2 kip"', formula)
    assert (trace.values["custom.a.y"].to("kip*inch"), trace.warnings) == (pytest.approx(expected), ())


@pytest.mark.parametrize(
    ("formula", "unit"),
    [("P * 1/2 m", None), ("P * 3 / 4 in", None), ("P * 1/3 ft", None), ("P * 1/2 %", "kN"), ("P * pi/6 rad", "kN")],
)
def test_any_other_number_over_a_number_with_a_unit_is_warned_of(formula, unit):
    assert warning_keys('P = "2 kN"', formula, unit) == ["y_fraction"]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("P * 1/2 m", "kN/m", "1.000 kN/m"),
        ("P * 1 / (2 m)", None, "1.000 kN/m"),
        ("P * 1/2 * 1 m", None, "1.000 kN·m"),
        ("P^2/4 in", "kN2/in", "1.000 kN²/inch"),
    ],
)
def test_a_clear_divisor_with_a_unit_gets_no_warning(formula, unit, expected):
    assert result('P = "2 kN"', formula, unit) == expected


def test_a_fraction_as_a_divisor_has_one_dimension_in_both_readings():
    assert [warning_keys('P = "2 kN"', each, "kN/m") for each in ("P / 1/2 m", "P/3/4 in")] == [["y_fraction"]] * 2
    assert [result('P = "3 kN"', each, "kN/in") for each in ("P / 3/4 in", "P / 3 / 4 in")] == [
        "4.000 kN/inch",
        "0.2500 kN/inch",
    ]


def test_a_refusal_says_how_a_fraction_was_read():
    assert "read as 1 divided by 2 m" in refusal_of(run_formula, 'P = "2 kN"', "P * 1/2 m", "kN*m")
    assert "a mixed number or a subtraction" in refusal_of(run_formula, 'b = "2 in"', "b * 1-1/2 in")


@pytest.mark.parametrize("stored", ["P * 3 / 4 inch", "max(k, 1, 5)", "500 g", "5 t/ft^2", "200 Gal"])
def test_an_expression_as_a_trace_stores_it_keeps_its_reading(stored):
    assert to_text(parse(stored)) == stored


DRUM = 'v = "2 m/s", D = "0.5 m", T = "2 s", n = "30 rpm", w = "3 rad/s", q = "2 L"'


@pytest.mark.parametrize(
    ("formula", "unit", "check"),
    [
        *((each, "rpm", "") for each in ("v / (pi * D)", "1 / T", "60 / T", "sqrt(1 / T^2)", "max(n, 1 / T)")),
        *((each, "rpm", "") for each in ("w / (2 * pi)", "30 * w / pi", "9.55 * w")),
        *(("n", "1/s", ""), ("n", "1/min", ""), ("1 / n", "s", ""), ("1 / n", None, ""), ("q * n", "L/min", "")),
        *(("1 / T", None, "y <= n"), ("", None, "v / (pi * D) <= 25 rpm"), ("", None, "w / (2 * pi) <= n")),
    ],
)
def test_turns_are_never_taken_for_radians(formula, unit, check):
    assert "rpm" in refusal_of(run_formula, DRUM, formula, unit, check).partition("custom.a")[2]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("360° * v / (pi * D)", "rpm", "76.39 rpm"),
        ("1 rad * v / (D / 2)", "rpm", "76.39 rpm"),
        ("360° / T", "rpm", "30.00 rpm"),
        ("2 * pi / T", "rpm", "30.00 rpm"),
        ("w", "rpm", "28.65 rpm"),
        ("360° / n", "s", "2.000 s"),
        ("2 * pi / n", "s", "2.000 s"),
        ("n / (2 * pi)", "Hz", "0.5000 Hz"),
        ("q * n / 360°", "L/min", "60.00 L/min"),
        ("n * D / 2", "m/s", "0.7854 m/s"),
        ("2 kN*m * n", "kW", "6.283 kW"),
    ],
)
def test_a_speed_of_rotation_is_accepted_where_its_angle_is_stated(formula, unit, expected):
    assert result(DRUM, formula, unit) == expected


@pytest.mark.parametrize(
    ("typed", "meanings"),
    [
        *((each, "gravity or grams") for each in ("0.2 g", "0.2 G")),
        *((each, "acceleration or gallons") for each in ("500 gal", "50 gal/min", "50 Gal/min")),
        *((each, "kilonewtons or knots") for each in ("12 kn", "12 Kn")),
        *((each, "short or long tons") for each in ("2 ton/ft2", "2 t/ft2", "2 tons/in2", "2 ft-ton")),
        *((each, "kips or kelvins") for each in ("5 K-ft", "5 K/ft", "5 k")),
        ("5 Nm3/h", "normal cubic metres"),
        ("5 nm", "nautical miles"),
        ("5 Mt", "megatonnes"),
        ("5 mN", "millinewtons or meganewtons"),
        ("5 mPa", "millipascals or megapascals"),
        ("5 ms", "milliseconds"),
        ("5 mil", "thousandths of an inch"),
        ("5 a", "ares or years"),
    ],
)
def test_a_unit_with_two_meanings_is_refused_with_both_named(typed, meanings):
    assert meanings in refusal_of(run_formula, f'x = "{typed}"')


@pytest.mark.parametrize(
    ("formula", "meanings"),
    [("x * 0.2 g", "gravity"), ("x * 980 gal", "gallons"), ("x * 2 t/ft2", "long tons"), ("x * 2 nm", "nautical")],
)
def test_a_constant_in_a_unit_with_two_meanings_is_refused(formula, meanings):
    assert meanings in refusal_of(run_formula, "x = 1", formula)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        *(("200 Gal", "m/s^2", 2), ("200 ガル", "m/s^2", 2), ("1.8 g/cm3", "t/m^3", 1.8), ("2 ton", "kg", 2000)),
        *(("5 Kn/m", "kN/m", 5), ("5 KN", "kN", 5), ("5 Nm", "J", 5), ("2 MT", "kg", 2000), ("2 ha", "m^2", 20000)),
        *(("20 deg C", "degC", 20), ("20 deg K", "K", 20), ("30 r/min", "rpm", 30), ("1 tonne/ft", "t/ft", 1)),
    ],
)
def test_a_unit_with_one_meaning_is_accepted(typed, unit, expected):
    value = run_formula(f'x = "{typed}"', "x").values["custom.a.y"]
    assert value.to(unit) == pytest.approx(expected)


def test_the_dimension_of_a_result_settles_its_unit():
    assert result('a = "2 m/s2"', "a", "gal") == "200.0 Gal"
    assert "gravity or grams" in refusal_of(run_formula, 'a = "2 m/s2"', "a", "g")


def test_a_mass_that_was_meant_as_a_force_is_explained():
    assert "kgf/cm2" in refusal_of(run_formula, 's = "1400 kg/cm2", f = "140 N/mm2"', check="s <= f")


def test_tons_among_us_units_and_a_temperature_as_an_angle_are_warned_of():
    assert warning_keys('W = "2 tons", P = "500 lb"', "W + P") == ["W_ton"]
    assert warning_keys('W = "2 tons", P = "500 kg"', "W + P") == []
    assert warning_keys('a = 1.2e-5, dT = "30 度", L = "10 m"', "a * dT * L") == ["dT_degrees"]


@pytest.mark.parametrize("name", ["h2", "t2", "m2", "L3"])
def test_a_symbol_that_ends_in_a_digit_is_not_taken_for_a_power_of_a_unit(name):
    assert "could be a unit or your symbol" in refusal_of(run_formula, f'{name} = "3 m"', f"{name} * 2 {name}")
