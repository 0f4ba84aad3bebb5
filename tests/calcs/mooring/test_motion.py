"""The moored ship's motion. Expected values are in closed form, or are properties, as each test says."""

from dataclasses import replace

import pytest

from calcreport.app.runs.project import calculate
from calcreport.calcs.mooring.numerics import dynamics
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.project_file.editing import edited
from tests.support import conclusion_of, contents_of, numbers_of, warnings_of
from tests.support.mooring import BREASTS, FORCES, SHORT, WAVES, moor, wind
from tests.support.moves import has_moved, reachable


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


def test_a_deferred_simulation_leaves_the_verdict_incomplete_until_it_is_run():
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
def test_the_trace_links_an_input_to_every_result_that_it_changes(key, typed, value_id):
    edits = ({"cases__working__rise": "0.5 m"} | each for each in ({}, {key: typed}))
    before, after = (calculate(Files(short_sample(**each)), "project.toml") for each in edits)
    moved = {each for each, value in before.values.items() if has_moved(value, after.values[each])}
    assert "berth.pier.mooring.working.sway_max" in moved
    assert moved <= reachable(before, [f"berth.pier.mooring.{value_id}"])


def test_the_conclusion_says_when_one_record_exceeds_a_limit_that_the_mean_meets():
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
