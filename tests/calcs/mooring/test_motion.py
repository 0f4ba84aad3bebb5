"""The moored ship's motion. Expected values are in closed form, or are properties, as each test says."""

import json
import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import calcreport
from calcreport.app.runs.project import calculate
from calcreport.calcs.mooring.clauses.spectra import Gusts, Waves
from calcreport.calcs.mooring.numerics import dynamics, signals, starts
from calcreport.calcs.mooring.numerics.layout import LOWER, FenderSpring, Layout, LineSpring
from calcreport.calcs.mooring.numerics.restraints import Restraints
from calcreport.cli import main
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.project_file.editing import edited
from calcreport.review.verify.simulation import with_stored_results
from tests.support import HEADER, conclusion_of, contents_of, numbers_of, refusal_of, warnings_of
from tests.support.fender import BERTH, CURVE, FACTORS, FENDER, SHIP, inline, numbers
from tests.support.fender import LOWER as LOWER_SCALE
from tests.support.mooring import BREASTS, moor, wind
from tests.support.mooring_motion import FORCES, SHORT, WAVES
from tests.support.moves import has_moved, reachable

MASS, RATE, DAMPING = 20_000, 2000, 1200
NATURAL = 2 * math.pi * math.sqrt(MASS / RATE)


def problem(period, **changes):
    """Two lines and two linear fenders that never go slack, which are a linear spring in sway."""
    lines = tuple(LineSpring((x, -10, 0), (x, -30, 0), 1, 20 * RATE / 4, 2000) for x in (-50, 50))
    spring = FenderSpring((0, 10), (0, 10 * RATE / 4), (0, 10))
    scenario = dynamics.Scenario((0, 0, 0), (0, 0, 0), (0, 0), ((0, -2, 0),) * 2)
    waves = Waves(0.2, period, True, (period,), ((0, 1000, 0),), ((0, 0, 0),))
    layout = Layout(lines, (-20, 20), (spring, spring), 130)
    linear = dynamics.MotionProblem(
        layout, (MASS, MASS, 2e7), (0, DAMPING, 0), (0, 0), (scenario,), None, waves, 1, 400, 200, 1
    )
    return replace(linear, **changes)


@pytest.mark.parametrize("period", [NATURAL, 8, 45])
def test_a_linear_spring_has_the_closed_form_response(period):
    omega, found = 2 * math.pi / period, dynamics.simulate(problem(period), float)
    amplitude = 100 / math.hypot(RATE - MASS * omega**2, DAMPING * omega)
    assert (found.most[1].max() + 2, -2 - found.least[1].min()) == pytest.approx((amplitude, amplitude), rel=0.01)


def test_drag_alone_holds_a_resonance_where_its_work_equals_the_waves():  # F = 8 / 3π · D (ω a)²
    found = dynamics.simulate(problem(NATURAL, damping=(0, 0, 0), drag=(0, 20_000), run_in=900), float)
    assert found.most[1].max() + 2 == pytest.approx(math.sqrt(100 * 3 * math.pi / 8 / 20_000 * MASS / RATE), rel=0.02)


def test_a_frictionless_berthing_keeps_its_energy_and_reaches_the_operating_point():
    berth = numbers()
    spring = FenderSpring(
        (0, 0.2, 0.5, 0.7), tuple(LOWER_SCALE * each for each in (0, 800, 640, 800)), (0, 0.2, 0.5, 0.7)
    )
    slack = LineSpring((0, -10, 0), (0, -30, 0), 1, 1e-9, 0)
    restraints, speed = Restraints(Layout((slack,), (0,), (spring,) * 2, 130), np.array([LOWER])), 0.2
    mass, start, velocity = 2 * berth["a.E_f"] / speed**2, np.zeros((3, 1)), np.array([[0], [-speed], [0.0]])
    motion = dynamics.leapfrog(restraints, (mass,) * 3, (0, 0, 0), lambda *_: 0, start, velocity, 0.02, 600)
    sway = [position[1, 0] for position, _ in motion]
    assert -100 * min(sway) == pytest.approx(berth["a.deflection"], rel=1e-3)
    assert (sway[-1] - sway[-2]) / 0.02 == pytest.approx(speed, rel=1e-3)


def test_each_spectrum_and_its_records_have_the_published_variance():
    gusts, frequencies = Gusts(25, 0.003), np.geomspace(1e-5, 1e6, 4000)
    assert np.trapezoid(list(map(gusts.density, frequencies)), frequencies) == pytest.approx(6 * 0.003 * 625, rel=1e-3)
    below_1_hz = 1 - (1 + 48**2) ** (-1 / 3)
    records = signals.gust_records(gusts, 2100, 9000, 2, 1)
    assert records.var(axis=0) == pytest.approx([6 * 0.003 * below_1_hz] * 2, rel=1e-3)
    waves = Waves(2, 8, False, (0.5, 100), ((1000, 0, 0),) * 2, ((0, 0, 0),) * 2)
    assert 4 * signals.wave_records(waves, 2100, 9000, 1, 1)[:, 0].std() / 1000 == pytest.approx(0.999 * 2, rel=1e-3)
    assert 1 / max(np.linspace(0.05, 0.3, 2000), key=waves.density) == pytest.approx(1.05 * 8, rel=2e-3)


def test_the_generator_is_splitmix64():  # its reference implementation's first outputs from the state 0
    first = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F]
    assert signals.phases(0, 0, 1, 3)[:, 0] == pytest.approx([2 * math.pi * each / 2**64 for each in first])


def short_sample(**changes):
    contents, prefix = contents_of("moored-ferry"), "berth.pier.mooring."
    edits = {f"cases.{each}": None for each in ("onshore", "offshore", "any", "gusty")} | SHORT
    edits |= {key.replace("__", "."): each for key, each in changes.items()}
    toml = edited(contents["project.toml"], "project.toml", {prefix + key: each for key, each in edits.items()})
    return contents | {"project.toml": toml}


def test_halving_the_time_step_moves_no_peak_of_a_regular_case():
    simulations = Simulations(is_deferred=True)
    changes = {"cases__working__gusts": False, "cases__working__waves__regular": True, "run_in": "300 s"}
    contents = short_sample(**changes, cases__working__wind__direction="90 deg", cases__working__waves__period="8 s")
    calculate(Files(contents), "project.toml", simulations=simulations)
    ((_, wanted),) = simulations.wanted
    wanted = replace(wanted, scenarios=wanted.scenarios[:1], duration=60)  # the start that is eased in
    coarse, fine = (
        dynamics.simulate(replace(wanted, steps_per_period=each), float)
        for each in (wanted.steps_per_period, 2 * wanted.steps_per_period)
    )
    for part in ("tension", "travel"):
        assert getattr(coarse, part) == pytest.approx(getattr(fine, part), rel=0.01)


@pytest.mark.parametrize("period", [NATURAL, 8])
def test_pushes_die_away_where_there_is_one_lasting_motion(period):  # a linear spring has only the closed form's
    eased, omega = problem(period, steps_per_period=30), 2 * math.pi / period
    found = dynamics.simulate(starts.with_pushes(eased, starts.pushes_for(eased)), float)
    amplitude = 100 / math.hypot(RATE - MASS * omega**2, DAMPING * omega)
    assert found.most[1].ravel() + 2 == pytest.approx([amplitude] * 24, rel=0.02)


def regular_swell(**changes):
    case = {
        "wind__speed": "15 m/s",
        "wind__direction": "270 deg",
        "gusts": False,
        "waves__regular": True,
        "waves__height": "0.4 m",
        "waves__period": "6 s",
        "added_mass__sway": 0.694,
        "added_mass__yaw": 0.694,
    }
    case = {f"cases__working__{key}": each for key, each in (case | changes).items()}
    return Files(short_sample(**case, run_in="300 s", fenders_at=["-32 m", "-11 m", "11 m", "32 m"]))


def test_the_larger_of_two_lasting_motions_is_found():
    """A separate solver gives 80 kN after a gentle start, and a lasting 209 kN and 791 kN after a sudden one."""
    simulations = Simulations()
    trace = calculate(regular_swell(), "project.toml", simulations=simulations)
    found, (motion,) = numbers_of(trace, "berth.pier.mooring.working"), simulations.kept.values()
    assert motion.tension[:, 0].max() == pytest.approx(80, rel=0.03)
    assert (found["fore_breast.T_peak"], found["R_peak"]) == pytest.approx((209, 791), rel=0.03)
    assert max(trace.series["berth.pier.mooring.working.tensions"].numbers) == pytest.approx(209, rel=0.05)


@pytest.mark.parametrize(
    ("changes", "scenarios", "is_warned"),
    [
        ({}, 12, False),
        ({"gusts": True}, 4, False),
        ({"wind__direction": "all"}, 24 * 12, False),
        ({"wind__direction": "all", "current": {"speed": "0.2 m/s", "direction": "all"}}, 24 * 24 * 2, True),
    ],
)
def test_every_direction_has_its_starts_or_there_is_a_warning(changes, scenarios, is_warned):
    simulations = Simulations(is_deferred=True)
    trace = calculate(regular_swell(**changes), "project.toml", simulations=simulations)
    ((_, wanted),) = simulations.wanted
    assert (len(wanted.scenarios), ".starts: " in warnings_of(trace)) == (scenarios, is_warned)


@pytest.mark.parametrize(("height", "is_warned"), [(0.1, False), (2, True)])
def test_a_large_movement_in_a_simulation_is_warned_of(height, is_warned):
    soft = {name: each | {"axial_stiffness": "1600 kN"} for name, each in BREASTS.items()}
    waves = WAVES["waves"] | {"height": f"{height} m", "period": "30 s"}
    forces = {"w.csv": "period [s],sway [kN/m]\n5,500\n60,500"}
    trace = moor(wind(14, 270) | {"waves": waves}, soft, SHORT, files=forces)
    found = numbers_of(trace, "berth.q.mooring.c")
    assert found["sway"] < 3 and (found["sway_max_extreme"] > 3) == is_warned
    assert ("movement: In the simulation" in warnings_of(trace)) == is_warned


@pytest.mark.parametrize("rise", [0, 2])
def test_with_no_fluctuation_the_ship_stays_at_its_equilibrium(rise):
    current = {"speed": "0.7 m/s", "direction": "200 deg", "arm": "5 m"}
    calm = {"waves": WAVES["waves"] | {"height": "0.000001 m"}, "current": current, "rise": f"{rise} m"}
    found = numbers_of(moor(wind(20, 250) | calm, keys=SHORT, files={"w.csv": FORCES}), "berth.q.mooring.c")
    assert (found["sway_min"], found["sway_max"]) == pytest.approx((found["sway"],) * 2, rel=1e-4)
    assert found["fore.T_peak"] == pytest.approx(found["fore.T"], rel=1e-4)


def test_gusts_from_all_directions_are_at_least_as_bad_as_from_one():
    found = [
        numbers_of(calculate(Files(short_sample(cases__working__wind__direction=each)), "project.toml"), "berth.pier")
        for each in ("all", "315 deg")
    ]
    keys = [key for key in found[1] if key.endswith(("T_peak", "working.R_peak"))]
    assert keys and all(found[0][key] >= found[1][key] for key in keys)


def test_a_deferred_simulation_leaves_the_verdict_incomplete_until_it_is_kept():
    files, simulations = short_sample(), Simulations(is_deferred=True)
    assert calculate(Files(files), "project.toml", simulations=simulations).verdict == "incomplete"
    simulations.kept = {(simulate, each): simulate(each, float) for simulate, each in simulations.wanted}
    assert calculate(Files(files), "project.toml", simulations=simulations) == calculate(Files(files), "project.toml")
    assert calculate(Files(short_sample(seed=2)), "project.toml", simulations=simulations).verdict == "incomplete"


@pytest.mark.parametrize(
    ("key", "typed", "value_id"),
    [
        ("seed", 2, "n_s"),
        ("roughness", 0.005, "K"),
        ("duration", "70 s", "t_r"),
        ("cases__working__waves__height", "0.4 m", "working.H_w"),
        ("cases__working__damping__yaw", "1000 kN*m*s", "working.N_psi"),
        ("cases__working__added_mass__sway", 3, "working.k_y"),
        ("cases__working__rise", "1 m", "working.rise"),
        ("midship_coefficient", 0.8, "C_mid"),
    ],
)
def test_what_an_input_moves_has_a_path_from_it(key, typed, value_id):
    edits = ({"cases__working__rise": "0.5 m"} | each for each in ({}, {key: typed}))
    before, after = (calculate(Files(short_sample(**each)), "project.toml") for each in edits)
    moved = {each for each, value in before.values.items() if has_moved(value, after.values[each])}
    assert "berth.pier.mooring.working.sway_max" in moved
    assert moved <= reachable(before, [f"berth.pier.mooring.{value_id}"])


def test_a_pass_on_the_mean_of_the_maxima_concludes_with_the_record_that_is_over():
    def tried(**changes):
        return calculate(Files(short_sample(**changes)), "project.toml", "en")

    usual = tried()
    mean, greatest = map(
        numbers_of(usual, "berth.pier.mooring.working").get, ("deflection_max", "deflection_max_extreme")
    )
    between = tried(allowable_deflection=f"{(mean + greatest) / 2} %")
    assert ["greatest of all the records" in conclusion_of(each) for each in (usual, between)] == [False, True]


def test_a_record_that_crushes_a_fender_fails_with_no_peaks():
    storm = {"waves": WAVES["waves"] | {"height": "4 m", "period": "10 s", "regular": "true"}}
    trace = moor(storm, keys=SHORT, files={"w.csv": FORCES})
    assert (trace.checks["berth.q.mooring.c.motion"].passed, trace.verdict) == (False, "fail")
    assert "fore.T_peak" not in numbers_of(trace, "berth.q.mooring.c")


@pytest.mark.parametrize(
    ("forces", "more", "cause"),
    [
        ("period [s],sway [kN/m]\n4,500\n10,3000", {}, "covers only 65.5"),  # exp(−1.03 × 0.8⁴)
        ("period [s],sway [kN/m]\n6,500\n10,3000", {"regular": "true"}, "not extrapolated"),
        ("period [s],sway [kN]\n2,500\n10,3000", {}, "kN/m"),
        ("period [s],yaw phase [deg]\n2,0\n10,0", {}, "needs a column"),
        ("period [s],sway [kN/m]\n2,500\n12,600\n10,3000", {}, "must rise"),
    ],
)
def test_a_bad_table_of_wave_forces_is_refused(forces, more, cause):
    assert cause in refusal_of(moor, {"waves": WAVES["waves"] | more}, keys=SHORT, files={"w.csv": forces})


@pytest.mark.parametrize(("height", "is_warned"), [(0.8, False), (1.0, True)])
def test_a_wave_too_steep_to_stand(height, is_warned):  # in deep water, a seventh of g T² / 2π = 0.89 m
    waves = WAVES["waves"] | {"height": f"{height} m", "period": "2 s"}
    forces = FORCES.replace("\n2,", "\n0.5,")
    assert ("H_w_breaking" in warnings_of(moor({"waves": waves}, keys=SHORT, files={"w.csv": forces}))) == is_warned


@pytest.mark.parametrize(("factor", "is_warned"), [(1, False), (1000, True)])
def test_a_slip_of_a_thousand_in_a_damping_or_a_wave_force_is_warned_of(factor, is_warned):
    row = f"{500 / factor},{3000 / factor},{90_000 / factor}"
    forces = f"period [s],surge [kN/m],sway [kN/m],yaw [kN*m/m]\n2,{row}\n10,{row}"
    damping = {"surge": f"{30 * factor} kN*s/m", "sway": f"{600 * factor} kN*s/m", "yaw": f"{400_000 * factor} kN*m*s"}
    found = warnings_of(moor(WAVES | {"damping": damping}, keys=SHORT, files={"w.csv": forces}))
    assert {f".{kind}_{mode}: " in found for kind in ("wave", "damping") for mode in damping} == {is_warned}


@pytest.mark.parametrize(
    ("surge", "sway", "yaw", "expected"),
    [
        ((40, 200, 420, 680), (300, 1700, 3100, 3400), (6e3, 44e3, 92e3, 88e3), set()),
        ((40, 200, 420, 680), (0, 0, 0, 0), (0, 0, 0, 0), set()),  # a head sea
        ((300, 1700, 3100, 3400), (40, 200, 420, 680), (0, 0, 0, 0), {"columns"}),
        ((100, 600, 1000, 1100), (40, 200, 320, 380), (6e3, 22e3, 32e3, 33e3), {"columns"}),
        ((40, 200, 420, 680), (300, 1700, 310, 3400), (6e3, 44e3, 92e3, 88e3), {"sway_cell"}),
        ((40, 2000, 420, 680), (300, 1700, 3100, 3400), (6e3, 44e3, 92e3, 8.8e3), {"surge_cell", "yaw_cell"}),
    ],
)
def test_exchanged_columns_and_a_mistyped_cell_are_warned_of(surge, sway, yaw, expected):
    rows = (",".join(map(str, row)) for row in zip((2, 4, 6, 10), surge, sway, yaw, strict=True))
    forces = "\n".join(("period [s],surge [kN/m],sway [kN/m],yaw [kN*m/m]", *rows))
    found = moor(WAVES, keys=SHORT, files={"w.csv": forces}).warnings
    assert {each.id.partition(".wave_")[2] for each in found} - {""} == expected


def test_a_misspelt_phase_is_warned_of():
    found = warnings_of(moor(WAVES, keys=SHORT, files={"w.csv": FORCES.replace("sway phase", "swey phase")}))
    assert "swey phase" in found


def test_a_table_by_falling_period_in_japanese_reads_the_same():
    japanese = "周期 [s],スウェイ [kN/m],スウェイ位相 [deg]\n10,3000,20\n2,500,0"
    one, other = (moor(WAVES, keys=SHORT, files={"w.csv": each}) for each in (FORCES, japanese))
    assert numbers_of(one, "berth.q") == numbers_of(other, "berth.q")
    assert "has no surge, yaw" in warnings_of(one)


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """Two lines and two fenders, since its pages are drawn several times."""
    folder = tmp_path_factory.mktemp("moored")
    mooring = {"fenders_at": ["-20 m", "20 m"], "safety_factor": 2, "lines": BREASTS, "midship_coefficient": 0.95}
    berth = BERTH | {"water_depth": "8 m", "fender": FENDER | {"factors": FACTORS}, "ships": {"a": SHIP}}
    table = inline(berth | {"mooring": mooring | SHORT | {"cases": {"c": WAVES}}})
    project = f'{HEADER}revision = "A"\nprepared_by = "a"\nchecked_by = "b"\ndetail = "short"\n[berth]\nq = {table}'
    for name, content in {"project.toml": project, "c.csv": CURVE, "w.csv": FORCES}.items():
        (folder / name).write_text(content, "utf-8")
    assert main(["issue", str(folder), "--allow-failing"]) == 0
    return folder / "archive" / "A"


@pytest.mark.usefixtures("drawn_once")
@pytest.mark.parametrize(
    ("factor", "state", "status", "strict_status"),
    [(1, "confirmed", 0, 0), (1.04, "within tolerance", 0, 1), (1.3, "altered", 1, 1)],
)
def test_verify_gives_this_machines_figures_and_confirms_no_others(
    factor, state, status, strict_status, issued, monkeypatch, capsys
):
    """Another machine is imitated by scaling the tensions, so each line's ratio must scale by the same factor."""
    real = cache(lambda problem, simulate=dynamics.simulate: simulate(problem, lambda share: None))

    def elsewhere(problem, report):
        return replace(real(problem), tension=factor * real(problem).tension, history=factor * real(problem).history)

    monkeypatch.setattr(dynamics, "simulate", elsewhere)
    capsys.readouterr()
    assert main(["verify", str(issued), "--json", "--lang", "en", "--strict"]) == strict_status
    found = json.loads(capsys.readouterr().out)
    assert (found["state"], found["calculation"]["state"], found["refuted"]) == (state, state, bool(status))
    stored = calcreport.load_trace(issued / "trace.json").to_dict()["checks"]
    lines = [key for key in stored if key.endswith(".strength")]
    assert lines
    assert [found["checks"][key]["ratio"] for key in lines] == pytest.approx(
        [factor * stored[key]["ratio"] for key in lines]
    )
    assert ("T_peak" in str(found["calculation"]["details"])) == (factor != 1)


@cache
def simulated_here(issued):
    simulations = Simulations()
    return calculate(Files(issued / "inputs"), "project.toml", "en", simulations), simulations


def test_the_tolerance_of_each_peak_is_a_share_of_its_own_value(issued):
    """The report promises 15 % for a mean and 30 % for an extreme."""
    values = simulated_here(issued)[0].values
    peaks = {key: each for key, each in values.items() if key.endswith(("T_peak", "T_peak_extreme"))}
    assert len({round(each.number) for each in peaks.values()}) > 1
    for key, each in peaks.items():
        assert each.origin.tolerance == pytest.approx((0.3 if key.endswith("extreme") else 0.15) * each.number)


def test_stored_results_are_not_accepted_with_a_mean_above_its_extreme_or_with_other_warnings(issued):
    own, simulations = simulated_here(issued)
    key = next(each for each in own.values if each.endswith("T_peak"))

    def recalculated(numbers):
        return calculate(Files(issued / "inputs"), "project.toml", "en", replace(simulations, stored=numbers))

    def stored_with(extreme):
        mean = own.values[key]
        edits = {key: replace(mean, magnitude=0.99 * mean.number)}
        edits[f"{key}_extreme"] = replace(own.values[f"{key}_extreme"], magnitude=extreme * mean.number)
        return replace(own, values=own.values | edits)

    assert with_stored_results(stored_with(1), own, recalculated) is not own
    assert with_stored_results(stored_with(0.98), own, recalculated) is own
    assert with_stored_results(stored_with(1), own, lambda numbers: replace(recalculated(numbers), warnings=())) is own
