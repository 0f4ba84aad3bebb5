"""Rewrite the reference tables of the docs from the code: `python docs/generate.py`."""

import pkgutil
import re
import typing
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from calcreport.app.project import calculate
from calcreport.calcs.kind import Calculation
from calcreport.calcs.registry import all_kinds
from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.inputs import fields
from calcreport.inputs.data_file import File
from calcreport.inputs.files import Files
from calcreport.inputs.images import ImagePath
from calcreport.inputs.options import Options
from calcreport.inputs.project_header import Header
from calcreport.inputs.section import Section
from calcreport.maths.units import with_unit
from calcreport.maths.variable import Given
from calcreport.review.corrections import CORRECTIONS
from calcreport.trace.values import Step

DOCS = Path(__file__).parent

_GENERATED = re.compile(r"(<!-- generated: (\w+) (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
_WORDS = {File: "file", ImagePath: "file", fields.Day: "date"}


def _table(columns: list[str], rows: list[list[str]]) -> str:
    return "".join("| " + " | ".join(row) + " |\n" for row in (columns, ["---"] * len(columns), *rows))


def _takes(reader: Any) -> str:
    match reader:
        case fields.Several():
            return _takes(reader.each) + ", or a list"
        case fields.OrTable():
            return _takes(reader.plain) + ", or a table"
        case Options():
            return ", ".join(f"`{word}`" for word in reader.words)
        case fields.Quantity():
            return (
                "any quantity"
                if reader.unit is None
                else " or ".join(filter(None, (reader.unit or "number", reader.other_unit)))
            )
    return _WORDS.get(type(reader), "text")


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for each in typing.get_args(annotation):
        yield from _parts(each)


def _keys(model: type[Section], prefix: str, skipped: set[str]) -> Iterator[list[str]]:
    for key, spec in model.model_fields.items():
        if key in skipped:
            continue
        parts = [*spec.metadata, *_parts(spec.annotation)]
        container = typing.get_origin(spec.annotation)
        path = prefix + key + {dict: ".<name>", list: "[]"}.get(container, "")
        reader = next((each for each in parts if isinstance(each, fields.Reader)), None)
        if reader or spec.annotation is bool:
            default = "required" if spec.is_required() else ""
            if isinstance(spec.default, Given):
                default = with_unit(spec.default.figure, spec.default.unit)
            elif isinstance(spec.default, Chosen):
                default = f"`{spec.default.word}`"
            title = getattr(reader, "title", Text("", "Go beyond the range of sizes, with a warning"))
            meaning = " / ".join(filter(None, (title.plain("en"), title.plain("ja"))))
            yield [f"`{path}`", meaning, _takes(reader) if reader else "`true`, `false`", default]
        for nested in (each for each in parts if isinstance(each, type) and issubclass(each, Section)):
            yield from _keys(
                nested, path + ".", skipped & {"name", "notes", "images"} if "notes" in nested.model_fields else set()
            )


def inputs(name: str) -> str:
    shared = {"project": Header, "calculation": Calculation}
    model = shared.get(name) or all_kinds()[name].model
    rows = list(_keys(model, "", set() if name in shared else set(Calculation.model_fields)))
    return _table(["key", "meaning", "takes", "default"], rows)


def formulas(name: str) -> str:
    """Those that the kind's modules hold, then those that it builds as the samples run."""
    package = import_module(f"calcreport.calcs.{name}")
    modules = [import_module(f"{package.__name__}.{each.name}") for each in pkgutil.iter_modules(package.__path__)]
    rows = {
        (each.title.en, each.source.label.en, each.equation): [
            f"`{each.key or each.symbol}`",
            each.title.plain("en"),
            f"`{each.equation}`",
            each.source.label.plain("en"),
        ]
        for module in modules
        for each in vars(module).values()
        if isinstance(each, Formula)
    }
    seen = {(title, source) for title, source, _ in rows} | {row[0] + row[3] for row in rows.values()}
    for folder in sorted(path.parent for path in (DOCS.parent / "projects").glob("*/project.toml")):
        for value in calculate(Files(folder), "project.toml").values.values():
            step, key = value.origin, f"`{value.id.rpartition('.')[2]}`"
            if value.id.startswith(name + ".") and isinstance(step, Step) and ".comparison_" not in value.id:
                marks = {(value.title.en, step.source.label.en), key + step.source.label.plain("en")}
                if not marks & seen:
                    seen |= marks
                    rows[value.id, "", ""] = [
                        key,
                        value.title.plain("en"),
                        f"`{value.symbol} = {step.expression}`",
                        step.source.label.plain("en"),
                    ]
    return _table(["id", "result", "formula", "source"], list(rows.values()))


def sources(name: str) -> str:
    return "".join(
        f"- **{each.short_name.en}**: {each.citation.plain('en')} Key in `editions`: `{each.key}`.\n"
        for each in all_kinds()[name].documents
    )


def corrections(_: str) -> str:
    rows = [
        [
            each.version,
            ", ".join(f"`{pattern}`" for pattern in each.ids) or "inputs refused",
            each.description.plain("en"),
        ]
        for each in CORRECTIONS
    ]
    return _table(["since", "results", "correction"], rows) if rows else "No result has been corrected.\n"


def regenerated(page: str) -> str:
    makers = {"inputs": inputs, "formulas": formulas, "sources": sources, "corrections": corrections}
    return _GENERATED.sub(lambda found: found[1] + makers[found[2]](found[3]) + found[4], page)


if __name__ == "__main__":
    for path in DOCS.rglob("*.md"):
        path.write_text(regenerated(path.read_text("utf-8")), "utf-8")
