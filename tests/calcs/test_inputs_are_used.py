"""No kind accepts an input and then ignores it: each one that is given is in the trace, or is named by a warning.

This is a property. A key that is added to a kind fails here until a sample or one of the VARIANTS gives it.
"""

import re
import tomllib
from functools import cache

import pytest

from calcreport.app.runs.project import calculate
from calcreport.calcs.registry import all_kinds
from calcreport.common.origins import Input, Link
from calcreport.common.text import KEY_MARK
from calcreport.engine.sheet import Sheet
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.keys.description import describe
from calcreport.inputs.project_file.editing import edited
from tests.support import SAMPLES, contents_of

# These say how a result is found or shown. They are no values, and the tests of their kinds cover their effect.
SETTINGS = re.compile(
    r"lashing\.[^.]+\.working|custom\.[^.]+\.(plots\[\d+\]\.between|steps\[\d+\]\.digits|tables\.[^.]+\.method)"
)


def under(table, **changes):
    return {f"{table}.{key}".replace("__", "."): value for key, value in changes.items()}


INERTIA = {"added_mass": {"surge": 0.1, "sway": 1.8, "yaw": 1.2}}
DAMPING = {"damping": {"surge": "30 kN*s/m", "sway": "600 kN*s/m", "yaw": "400000 kN*m*s"}}
# Each is a sample with changes, which give the keys that no sample has.
VARIANTS = {
    "mooring coefficients": (
        "moored-ferry",
        under(
            "berth.pier.mooring",
            wind_coefficients={"transverse": 0.9, "bow": 0.5, "stern": 0.5, "cross_force": 0.8},
            wind_centre_shift=0.2,
            air_density="1.2 kg/m^3",
            water_depth="9 m",
            current_coefficient=2,
            form_coefficient=0.1,
            propeller_area="5 m^2",
            roughness=0.003,
            records=8,
            duration="1800 s",
            run_in="300 s",
            seed=2,
            allowable_deflection="60 %",
            cases__onshore__current__arm="5 m",
            cases__gusty__added_mass__surge=0.2,
            cases__working__added_mass=None,
            cases__working__damping=None,
            cases__any=None,
            **INERTIA,
            **DAMPING,
        ),
    ),
    "fender with no panel": (
        "risk-and-levels",
        under(
            "berth.quay",
            pattern="B",
            small_fender={"setback": "0.8 m"},
            fender__panel_area=None,
            fender__length="3 m",
            fender__mounting="vertical",
            fender__face_width="0.8 m",
            fender__factors__velocity={
                "at": ["1 s", "20 s"],
                "energy": [1.1, 1.0],
                "reaction": [1.1, 1.0],
                "deceleration_factor": 0.7,
            },
            ships__large__type="ferry",
            ships__large__gt=15000,
            ships__large__displacement__route="long",
            ships__large__virtual_mass=1.8,
            ships__large__softness_factor=0.95,
            ships__large__configuration_factor=0.95,
            ships__small__velocity__curve="all",
        ),
    ),
    "layout": (
        "caisson-quay-fails",
        under("berth.quay", length="170 m", end_distance="5 m", ships__cargo__bow_radius={"loa": "132 m"}),
    ),
    "fenders in rows": (
        "risk-and-levels",
        under(
            "berth.quay.fender",
            panel_area=None,
            shape="square",
            length="3 m",
            mounting="horizontal",
            rows=2,
            row_spacing="1.5 m",
            levels={"top": "2.5 m", "bottom": "2 m"},
        ),
    ),
    "pneumatic fender": (
        "risk-and-levels",
        under("berth.quay.fender", panel_area=None, levels=None, shape="pneumatic", rated_pressure="130 kPa"),
    ),
    "rule of selection": ("bulk-dolphin", {"berth.dolphin.fender.select_by": "size"}),
    "other methods": (
        "other-methods",
        under(
            "berth",
            jetty__ships__lng__added_mass="ueda",
            jetty__ships__lng__type="car-carrier",
            jetty__ships__lng__displacement={"regression": "kds-64", "international_gt": 90000},
            wharf__ships__coaster__contact="alongside",
            wharf__ships__coaster__deflection="0.2 m",
        ),
    ),
    "studies": (
        "nilim-velocity",
        under("velocity.bulk", type="bulk", measure="DWT", bands=[100000])
        | {"velocity.stated": {"mean": "0.08 m/s", "standard_deviation": "0.03 m/s"}},
    ),
    "measured periods": (
        "ferry-decks",
        under(
            "lashing.roro",
            roll_period="15 s",
            pitch_period="7 s",
            safety_factor=5,
            wet_friction=0.2,
            working="all",
            containers__box__mass="20 t",
            containers__box__securing="block-stowage",
            containers__box__gap="0.1 m",
            containers__box__ship="existing",
        ),
    ),
    "stated stiffness": (
        "yokoshima-1955",
        under("rubber_elements.dolphin", specimen=None, stiffness="1600 tf/m", count=8, comparison=None)
        | {"rubber_elements.dolphin.conditions.laden.velocity": "0.16 m/s"},
    ),
    "pile with an energy": ("bulk-dolphin", {"pile.monopile.berthing_energy": "100 kJ"}),
}


def typed_inputs(model, table, path):
    """Yield the path of each quantity and choice in a typed table, with the model and the key that declare it."""
    for key, field in describe(model).fields.items():
        if key in table:
            yield from typed_entries(field, table[key], f"{path}.{key}", (model, key))


def typed_entries(field, item, path, declaration):
    if field.nesting and isinstance(item, list):
        for index, each in enumerate(item):
            yield from typed_entries(field.entry(index), each, f"{path}[{index + 1}]", declaration)
    elif field.nesting[:1] == ("several",):
        yield from typed_entries(field.entry(0), item, path, declaration)
    elif field.nesting:
        for key, each in item.items():
            yield from typed_entries(field.entry(key), each, f"{path}.{key}", declaration)
    elif field.model and isinstance(item, dict) and "from" not in item:
        yield from typed_inputs(field.model, item, path)
    elif field.kind in ("quantity", "choice"):
        yield path, declaration


def declared_inputs(model, outer=()):
    for key, field in describe(model).fields.items():
        if field.kind in ("quantity", "choice"):
            yield model, key
        if field.model and field.model not in outer:
            yield from declared_inputs(field.model, (*outer, model))


@cache
def project(name):
    """Return the files of a sample or a variant, and the inputs that its project file gives."""
    sample, changes = VARIANTS.get(name, (name, {}))
    toml = edited(contents_of(sample)["project.toml"], "project.toml", changes)
    document = tomllib.loads(toml.decode())
    typed = {
        path: declaration
        for kind_name, kind in all_kinds().items()
        for calculation, table in document.get(kind_name, {}).items()
        for path, declaration in typed_inputs(kind.model, table, f"{kind_name}.{calculation}")
    }
    return contents_of(sample) | {"project.toml": toml}, typed


def ignored_inputs(name):
    files, typed = project(name)
    trace = calculate(Files(files), "project.toml", "en", Simulations(is_deferred=True))
    origins = (each.origin for each in (*trace.values.values(), *trace.series.values()))
    traced = {each.place.key for each in origins if isinstance(each, Input | Link)}

    def is_warned_of(path):
        kind, calculation, *keys = re.sub(r"\[\d+\]", "", path).split(".")
        warnings = [each for each in trace.warnings if each.id.startswith(f"{kind}.{calculation}.")]
        return any(keys[-1] in each.message.marked.en.split(KEY_MARK)[1::2] for each in warnings)

    return [path for path in typed if not (path in traced or is_warned_of(path) or SETTINGS.match(path))]


@pytest.mark.parametrize("name", [*SAMPLES, *VARIANTS])
def test_each_input_that_is_given_is_traced_or_warned_of(name):
    assert ignored_inputs(name) == []


def test_every_input_of_every_kind_is_given_by_one_of_these_projects():
    given = {declaration for name in (*SAMPLES, *VARIANTS) for declaration in project(name)[1].values()}
    declared = {each for kind in all_kinds().values() for each in declared_inputs(kind.model)}
    assert sorted(f"{model.__name__}.{key}" for model, key in declared - given) == []


def test_an_input_that_a_kind_drops_is_found(monkeypatch):
    def without_design_life(sheet, caption, entries, conditions=Sheet.conditions):
        conditions(sheet, caption, [each for each in entries if "design_life" not in repr(each)])

    monkeypatch.setattr(Sheet, "conditions", without_design_life)
    assert ignored_inputs("other-methods") == ["berth.wharf.design_life"]
