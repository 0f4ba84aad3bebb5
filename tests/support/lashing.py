"""Builders of small lashing projects: one ship `s` with one cargo `c`."""

from calcreport.trace.blocks import Table
from tests.support import HEADER, run

G = 9.80665
SHIP = 'lpp = "180 m"\nbeam = "27 m"\ngm = "1.8 m"\nkg = "11.6 m"\nkb = "3.8 m"'
CARGO = {"mass": "25 t", "contact": "rubber", "width": "2.4 m", "cg_height": "2.0 m"}
CARGO |= {"deck_height": "17.5 m", "transverse": "10 m", "longitudinal": "70 m"}


def group(count=4, px=1.0, py=1.0, pz=1.0, more=""):
    """Return the TOML of one group of lashings with a breaking load of 16 tf."""
    return f'{{ count = {count}, px = "{px} m", py = "{py} m", pz = "{pz} m", breaking_load = "16 tf"{more} }}'


def lashed(*groups, ship=SHIP, more="", **changes):
    """Calculate a cargo with these groups and return the trace. An empty value in `changes` removes that key."""
    cargo = "\n".join(f'{key} = "{each}"' for key, each in (CARGO | changes).items() if each)
    return run(f"{HEADER}[lashing.s]\n{ship}\n[lashing.s.cargo.c]\n{cargo}\nlashings = [{', '.join(groups)}]\n{more}")


def deck(name="d", height=17, along='["-66 m", "54 m"]', across='"10.5 m"', more=""):
    """Return the TOML of one deck."""
    return f'[lashing.s.decks.{name}]\nheight = "{height} m"\nlongitudinal = {along}\ntransverse = {across}\n{more}\n'


def table_of(trace, caption):
    """Return the chapter's first table whose English caption contains these words."""
    return next(each for each in trace.chapters[0].blocks if isinstance(each, Table) and caption in each.caption.en)


CROSS = group(1, 0.5, 3.3, 1.1)
