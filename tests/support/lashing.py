from calcreport.trace.blocks import Table
from tests.support import HEADER, run

G = 9.80665
SHIP = 'lpp = "180 m"\nbeam = "27 m"\ngm = "1.8 m"\nkg = "11.6 m"\nkb = "3.8 m"'
CARGO = {"mass": "25 t", "contact": "rubber", "width": "2.4 m", "cg_height": "2.0 m"}
CARGO |= {"deck_height": "17.5 m", "transverse": "10 m", "longitudinal": "70 m"}


def group(count=4, px=1.0, py=1.0, pz=1.0, more=""):
    return f'{{ count = {count}, px = "{px} m", py = "{py} m", pz = "{pz} m", breaking_load = "16 tf"{more} }}'


def lashed(*groups, ship=SHIP, more="", **changes):
    cargo = "\n".join(f'{key} = "{each}"' for key, each in (CARGO | changes).items() if each)
    return run(f"{HEADER}[lashing.s]\n{ship}\n[lashing.s.cargo.c]\n{cargo}\nlashings = [{', '.join(groups)}]\n{more}")


def deck(name="d", height=17, along='["-66 m", "54 m"]', across='"10.5 m"', more=""):
    return f'[lashing.s.decks.{name}]\nheight = "{height} m"\nlongitudinal = {along}\ntransverse = {across}\n{more}\n'


def table_of(trace, caption):
    return next(each for each in trace.chapters[0].blocks if isinstance(each, Table) and caption in each.caption.en)


CROSS = group(1, 0.5, 3.3, 1.1)
