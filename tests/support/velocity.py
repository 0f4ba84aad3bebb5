"""Velocity studies for tests: 40 seeded random records, and the published records of NILIM 864."""

import numpy as np

from tests.support import HEADER, ROOT, numbers_of, run, sample

RANDOM = np.random.default_rng(864)
SIZES = RANDOM.integers(5000, 60000, 40)
SPEEDS = np.round(60 * SIZES**-0.25 * RANDOM.lognormal(0, 0.4, 40), 1)
ROWS = [f"{size},{speed}" for size, speed in zip(SIZES, SPEEDS, strict=True)]
HEADING = "dwt,velocity [cm/s]"
STUDY_OF_MOMENTS = '[velocity.{0}]\nmean = "0.046 m/s"\nstandard_deviation = "0.02 m/s"\n'


def sample_numbers(study_id):
    """Return the numbers of one study of the sample `nilim-velocity`, by their keys."""
    return numbers_of(sample("nilim-velocity"), f"velocity.{study_id}")


def run_study(rows=ROWS, heading=HEADING, keys="design_size = 20000", content=None):
    """Run a study of these rows, or of a whole file's `content`, and return its trace."""
    return run(f'{HEADER}[velocity.s]\nrecords = "r.csv"\n{keys}', {"r.csv": content or "\n".join([heading, *rows])})


def study_numbers(*arguments, **named):
    """Run a study as `run_study` does, and return its numbers by their keys."""
    return numbers_of(run_study(*arguments, **named), "velocity.s")


def refit_published_records(ship_type, keys=""):
    """Run a study of the paper's own records for one type of ship, and return its numbers by their keys."""
    content = (ROOT / "calcreport/calcs/nilim/measurements.csv").read_bytes()
    return study_numbers(keys=f'filter = {{ ship_type = "{ship_type}" }}\n{keys}', content=content)


def printed_blocks(trace, kind, chapter=""):
    """Return the blocks of one class from every chapter whose id starts with `chapter`."""
    blocks = (block for each in trace.chapters if each.id.startswith(chapter) for block in each.blocks)
    return [block for block in blocks if isinstance(block, kind)]
