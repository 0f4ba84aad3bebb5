"""Projects of a given size, written afresh for the benchmarks."""

import random
import shutil
from itertools import product
from pathlib import Path

PROJECTS = Path(__file__).parent.parent / "projects"

FORMULA = "0.5 * M_s * V_b**2 * C_m / (1 + (l / r)**2) * sqrt(L_pp / r)"
INPUTS = {
    "M_s": (69000, "t"),
    "V_b": (0.1, "m/s"),
    "C_m": (1.976, ""),
    "l": (43.86, "m"),
    "r": (59.41, "m"),
    "L_pp": (258, "m"),
}
STEP_TITLE = "接岸エネルギー"

_HEADER = 'format = 1\n[project]\ntitle = "計算書"\nlanguage = "ja"\n'


def _project(folder: Path, toml: str, **files: str) -> Path:
    folder.mkdir(parents=True)
    shutil.copytree(PROJECTS / "data", folder.parent / "data", dirs_exist_ok=True)
    for name, content in {"project.toml": toml, **{f"{name}.csv": each for name, each in files.items()}}.items():
        (folder / name).write_text(content, "utf-8")
    return folder


def _sample(name: str, file: str = "project.toml") -> str:
    return (PROJECTS / name / file).read_text("utf-8")


def container_pier(folder: Path) -> Path:
    """Write a copy of the sample container-pier, and return its folder."""
    return _project(folder, _sample("container-pier"))


def steps(folder: Path, count: int) -> Path:
    """Write a project with `count` steps of one formula, and return its folder."""
    inputs = "".join(f'{name} = "{number} {unit}"\n' for name, (number, unit) in INPUTS.items())
    each = (
        f'[[custom.c.steps]]\nformula = "E_{i} = {FORMULA}"\nunit = "kJ"\ntitle = "{STEP_TITLE} {i}"\n'
        for i in range(count)
    )
    return _project(folder, f"{_HEADER}[custom.c.inputs]\n{inputs}{''.join(each)}")


def _ships(berth: str, count: int, hull_limit: int = 400) -> str:
    return "".join(
        f'[berth.{berth}.ships.s{i}]\ntype = "bulk"\ndwt = {28000 + 200 * i}\nlpp = "171 m"\nbeam = "28.3 m"\ndraught '
        f'= "9.5 m"\n'
        f'velocity = {{ coverage = "95 %" }}\nangle = "8 deg"\nparallel_ratio = 0.5\n'
        f'allowable_hull_pressure = "{hull_limit if i == count - 1 else 400} kPa"\n'
        for i in range(count)
    )


def ships(folder: Path, count: int) -> Path:
    """Write container-pier with `count` bulk carriers in place of its ships, and return its folder."""
    return _project(folder, _sample("container-pier").partition("[berth.pier.ships")[0] + _ships("pier", count))


def catalogue(folder: Path) -> Path:
    """Write a project that selects among 2,000 fenders for 10 ships, and return its folder.

    It is the worst case: every model is tried, and nearly all fail only at the last ship's last check.
    """
    berth = _sample("bulk-dolphin").partition("[berth.dolphin]")[2].partition("[berth.dolphin.ships")[0]
    toml = f"{_HEADER}[berth.dolphin]{berth}".replace("../data/sample-cone-catalogue", "models") + _ships(
        "dolphin", 10, 20
    )
    rows = "".join(f"model {i},{3000 + i},{500 + 2 * i},{400 + i / 2}\n" for i in range(2000))
    return _project(folder, toml, models="name,height [mm],rated_energy [kJ],rated_reaction [kN]\n" + rows)


def lengths(folder: Path) -> Path:
    """Write a project that selects among 2,000 V-type fenders at 4 lengths for 10 ships, and return its folder.

    Only the last few models absorb the energy, so nearly all of the 8,000 candidates must be rejected.
    """
    berth = (
        '[berth.quay]\nstructure = "gravity"\nfender_spacing = "10 m"\ntide = { high = "1.8 m", low = "0 m" }\n'
        '[berth.quay.fender]\nshape = "v"\nmounting = "vertical"\ncatalogue = "models.csv"\nface_width = "1 m"\n'
        'lengths = ["2 m", "2.5 m", "3 m", "3.5 m"]\nlevels = { top = "3.5 m" }\n'
    )
    hull = 'depth = "12.5 m"\nlight_draught = "4 m"\nallowable_hull_pressure = "900 kPa"'
    fleet = _ships("quay", 10).replace('allowable_hull_pressure = "400 kPa"', hull)
    rows = "".join(f"model {i},{400 + i / 4},{30 + i / 20},{250 + i / 10}\n" for i in range(2000))
    return _project(folder, _HEADER + berth + fleet, models="name,height [mm],energy [kJ/m],reaction [kN/m]\n" + rows)


def records(folder: Path) -> Path:
    """Write a velocity study of 100,000 seeded records, and return its folder."""
    generator = random.Random(864)
    sizes = [generator.randrange(2000, 100_000) for _ in range(100_000)]
    rows = "".join(f"{size},{60 * size**-0.25 * generator.lognormvariate(0, 0.5):.2f}\n" for size in sizes)
    toml = f'{_HEADER}[velocity.site]\nrecords = "records.csv"\ndesign_size = 30000\n'
    return _project(folder, toml, records="dwt,velocity [cm/s]\n" + rows)


def decks(folder: Path, breaking_load: str) -> Path:
    """Write a ferry with forty decks and six cargoes, half with two groups of lashings. Return its folder."""
    toml = _sample("ferry-decks").partition("[lashing.roro.decks")[0]
    toml += "".join(
        f'[lashing.roro.decks.d{i}]\nheight = "{8 + i / 4} m"\nlongitudinal = ["-66 m", "54 m"]\ntransverse = "10 m"\n'
        for i in range(40)
    )
    side, cross = (
        f'{{ count = {n}, px = "1 m", py = "{py} m", pz = "1.1 m", breaking_load = "{breaking_load}" }}'
        for n, py in ((4, 1), (1, 3.3))
    )
    for i in range(6):
        toml += f'[lashing.roro.cargo.c{i}]\nmass = "{16 + 4 * i} t"\n'
        toml += 'contact = "rubber"\nwidth = "2.4 m"\ncg_height = "2 m"\n'
        toml += f"lashings = [{side}{f', {cross}' * (i % 2)}]\n"
    return _project(folder, toml)


def mooring(folder: Path, case: str) -> Path:
    """Write a ship with 12 lines and 8 fenders under one of the sample's cases, and return its folder.

    If `case` is empty, the project has only the berth.
    """
    toml, lines = _sample("moored-ferry").partition("[berth.pier.mooring.lines.")[0], ""
    if not case:
        return _project(folder, toml.partition("[berth.pier.mooring]")[0])
    toml = toml.replace('"-36 m", "-12 m", "12 m", "36 m"', ", ".join(f'"{x} m"' for x in range(-28, 29, 8)))
    for i, (end, (x, x_q, y_q)) in enumerate(product((1, -1), ((64, 88, -24), (56, 57, -26), (44, 14, -13)) * 2)):
        lines += f'[berth.pier.mooring.lines.l{i}]\non_ship = ["{end * (x - i / 4)} m", "-8 m", "7 m"]\n'
        lines += f'on_quay = ["{end * x_q} m", "{y_q} m", "3 m"]\n'
        lines += 'axial_stiffness = "5000 kN"\nbreaking_load = "700 kN"\npretension = "30 kN"\n'
    heading = f"[berth.pier.mooring.cases.{case}]"
    loads = heading + _sample("moored-ferry").partition(heading)[2].partition("\n\n")[0]
    return _project(folder, toml + lines + loads, **{"wave-forces": _sample("moored-ferry", "wave-forces.csv")})
