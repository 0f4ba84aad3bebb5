"""Rewrite the reference tables of the docs from the code: `python docs/generate.py`."""

import pkgutil
import re
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path

from calcreport.app.runs.project import calculate
from calcreport.calcs.kind import Calculation, Subject
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.registry import all_kinds
from calcreport.engine.formula import Formula
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.keys.conditions import NEVER
from calcreport.inputs.keys.description import FieldDescription, TableDescription, describe
from calcreport.inputs.keys.description_text import condition_words, range_words
from calcreport.inputs.project_table import Header
from calcreport.review.corrections import CORRECTIONS
from calcreport.trace.values import Step, Value

DOCS = Path(__file__).parent

_GENERATED = re.compile(r"(<!-- generated: (\w+) (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
_TAKES = dict.fromkeys(("file", "image", "included"), "file")
_TAKES |= {"date": "date", "table": "table", "flag": "`true`, `false`", "quantity": "any quantity", "calculation": "id"}
_NESTED = {"several": "", "list": "[]", "named": ".<name>", "keyed": ".<name>"}


def _table(columns: list[str], rows: list[list[str]]) -> str:
    return "".join("| " + " | ".join(row) + " |\n" for row in (columns, ["---"] * len(columns), *rows))


def _takes(field: FieldDescription) -> str:
    takes = _TAKES.get(field.kind, "text")
    if field.kind == "choice":
        takes = ", ".join(f"`{word}`" for word in field.choices)
    elif field.kind == "quantity" and field.unit is not None:
        takes = ", ".join(filter(None, (field.unit or "number", range_words(field).en)))
        takes += f"; or {field.other_unit}" if field.other_unit else ""
    takes += "; or a table" if field.model and field.kind != "table" else ""
    return takes + ("; or a list" if "several" in field.nesting else "")


def _default_or_need(field: FieldDescription, table: TableDescription) -> str:
    if field.is_required:
        return "required"
    parts = []
    if field.default is not None:
        default = str(field.default).lower() if field.kind == "flag" else str(field.default)
        parts.append(default if field.kind == "quantity" else f"`{default}`")
    groups = [group for group in table.alternatives if field.key in group.keys]
    for group in (group for group in groups if group.keys[0] == field.key):
        parts.append(
            "give " + ", or ".join(" and ".join(f"`{key}`" for key in each.needed) for each in group.alternatives)
        )
    parts += [f"see `{group.keys[0]}`" for group in groups if group.keys[0] != field.key]
    if field.needed_when != NEVER:
        of_groups = {when for group in groups for key, when in group.needs() if key == field.key}
        if not groups or field.needed_when not in of_groups:
            parts.append("needed if " + condition_words(field.needed_when).en)
    if others := [key for key in field.excludes if not any(key in group.keys for group in groups)]:
        parts.append("not with " + " or ".join(f"`{key}`" for key in others))
    return "; ".join(parts)


def _keys(table: TableDescription, prefix: str, skipped: set[str]) -> Iterator[list[str]]:
    for field in (each for each in table.fields.values() if each.key not in skipped):
        path = prefix + field.key + "".join(_NESTED[each] for each in field.nesting)
        need = _default_or_need(field, table)
        if field.kind != "table" or need:
            meaning = " / ".join(filter(None, (field.title.plain("en"), field.title.plain("ja"))))
            yield [f"`{path}`", meaning, _takes(field), need]
        if inner := field.table:
            elsewhere = (
                key for each in (Subject, Analysis) if issubclass(inner.model, each) for key in each.model_fields
            )
            yield from _keys(inner, path + ".", set(elsewhere))


def inputs(name: str) -> str:
    """Return the Markdown table of the keys of a kind, or of `project`, `calculation` or `mooring`."""
    shared = {"project": Header, "calculation": Calculation, "mooring": Analysis}
    model = shared.get(name) or all_kinds()[name].model
    rows = list(_keys(describe(model), "", set() if name in shared else set(Calculation.model_fields)))
    return _table(["key", "meaning", "takes", "default, or when needed"], rows)


@cache
def _sample_values() -> list[Value]:
    folders = sorted(path.parent for path in (DOCS.parent / "projects").glob("*/project.toml"))
    traces = (calculate(Files(each), "project.toml", simulations=Simulations(is_deferred=True)) for each in folders)
    return [value for trace in traces for value in trace.values.values()]


def formulas(name: str) -> str:
    """Return the Markdown table of a kind's formulas: those in its modules, then those built as the samples run."""
    package = import_module(f"calcreport.calcs.{name}")
    modules = [import_module(each.name) for each in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")]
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
    for value in _sample_values():
        step, key = value.origin, f"`{value.id.rpartition('.')[2]}`"
        is_own = value.id.startswith(name + ".") and not re.search(r"\.comparison_|\.mooring\.", value.id)
        if is_own and isinstance(step, Step):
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
    """Return the Markdown list of the documents that a kind cites."""
    return "".join(
        f"- **{each.short_name.en}**: {each.citation.plain('en')} Key in `editions`: `{each.key}`.\n"
        for each in all_kinds()[name].documents
    )


def _abridged(ids: tuple[str, ...], most: int = 4) -> str:
    return ", ".join(f"`{each}`" for each in ids[:most]) + f" and {len(ids) - most} more" * (len(ids) > most)


def corrections(_: str) -> str:
    """Return the Markdown table of every correction since the first release."""
    rows = [
        [
            each.version,
            _abridged(each.ids) or ("the crew's manual" if each.is_of_manual else "inputs refused"),
            each.description.plain("en"),
        ]
        for each in CORRECTIONS
    ]
    return _table(["since", "results", "correction"], rows) if rows else "No result has been corrected.\n"


def regenerated(page: str) -> str:
    """Return a page with each part between `<!-- generated: … -->` and `<!-- end -->` written afresh."""
    makers = {"inputs": inputs, "formulas": formulas, "sources": sources, "corrections": corrections}
    return _GENERATED.sub(lambda found: found[1] + makers[found[2]](found[3]) + found[4], page)


if __name__ == "__main__":
    for path in DOCS.rglob("*.md"):
        path.write_text(regenerated(path.read_text("utf-8")), "utf-8")
