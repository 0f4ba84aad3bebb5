import numpy as np

from tests.support import HEADER, ROOT, numbers_of, run, sample

RANDOM = np.random.default_rng(864)
SIZES = RANDOM.integers(5000, 60000, 40)
SPEEDS = np.round(60 * SIZES**-0.25 * RANDOM.lognormal(0, 0.4, 40), 1)
ROWS = [f"{size},{speed}" for size, speed in zip(SIZES, SPEEDS, strict=True)]
HEADING = "dwt,velocity [cm/s]"


def paper(study):
    return numbers_of(sample("nilim-velocity"), f"velocity.{study}")


def study(rows=ROWS, heading=HEADING, keys="design_size = 20000", content=None):
    return run(f'{HEADER}[velocity.s]\nrecords = "r.csv"\n{keys}', {"r.csv": content or "\n".join([heading, *rows])})


def fitted(*arguments, **named):
    return numbers_of(study(*arguments, **named), "velocity.s")


def refitted(ship_type, keys=""):
    content = (ROOT / "calcreport/calcs/nilim/measurements.csv").read_bytes()
    return fitted(keys=f'filter = {{ ship_type = "{ship_type}" }}\n{keys}', content=content)
