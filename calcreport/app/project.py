"""Read a project, and run its calculations in dependency order."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal, cast

from calcreport.app.cover import cover_of
from calcreport.calcs.kind import Calculation, Kind
from calcreport.calcs.registry import all_kinds, find_kind, kind_names
from calcreport.common.errors import InputError, Place, Problems, located, refusal, suggestion
from calcreport.common.folders import PROJECT_FILE, TEMPLATE_SUFFIXES, TEMPLATES_FOLDER, is_template
from calcreport.common.text import Language, Text
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.inputs.fields import bad_id
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES, Files, decode
from calcreport.inputs.project_header import LANGUAGE, Header
from calcreport.inputs.section import Context, unknown_key, validate, wrong_kind
from calcreport.inputs.toml import TomlTable, read_toml
from calcreport.maths.ordering import CircularError, in_dependency_order
from calcreport.trace import migrations
from calcreport.trace.blocks import Chapter, Reference, Table
from calcreport.trace.check_figures import outcome
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace, require_known_format
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Caution
from calcreport.version import __version__

FORMAT = 1

_LONGEST_SERIES = 2000  # that the trace keeps without a table that shows it


@dataclass(frozen=True)
class _Calculation:
    id: str
    kind: Kind
    inputs: Calculation
    needs: dict[str, Place]  # the calculations that it refers to, and where


def locate(path: str | os.PathLike[str]) -> tuple[Path, str]:
    """The folder of a project, and the name of its file."""
    path = Path(path)
    file = path / PROJECT_FILE if path.is_dir() else path
    if not file.is_file():
        message = Text(
            "プロジェクトファイル {file} がありません。calcreport new で作成できます。",
            "There is no project file {file}. calcreport new makes one.",
        )
        raise refusal(message, file=file)
    return file.parent, file.name


def calculate(files: Files, name: str, language: Language | None = None) -> Trace:
    """Run the project file `name`. Raises InputError with every problem found."""
    with located(Place(name)):
        document = read_toml(decode(files.read(name, MAX_PROJECT_FILE_BYTES)[1], name), name)
    language = language or _language_of(document)
    with in_language(language):
        context = Context(files)
        _check_format(document, context.problems)
        header = _read_header(document, context)
        calculations = _read_calculations(document, context)
        stepwise = header is not None and header.rounding.word == "stepwise"
        ledger, chapters = _run(calculations, stepwise, context.problems)
        _check_editions(header, context.problems)
        with context.problems.gathered():
            for suffix in TEMPLATE_SUFFIXES:
                for template in files.matching(f"{TEMPLATES_FOLDER}/*{suffix}"):
                    files.read(template)
        context.problems.raise_any()
        assert header is not None
        if stepwise:
            ledger.warnings += _verdicts_changed_by_rounding(ledger, calculations)
        return _trace(header, language, files, calculations, ledger, chapters)


def own_templates(contents: Mapping[str, bytes]) -> dict[str, str]:
    """The project's template overrides, by file name."""
    prefix = TEMPLATES_FOLDER + "/"
    return {name.removeprefix(prefix): decode(content, name) for name, content in contents.items() if is_template(name)}


@contextmanager
def in_language(language: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.language = language
        raise


def _language_of(document: TomlTable) -> Language:
    header = document.get("project")
    return "en" if isinstance(header, TomlTable) and LANGUAGE.find(header.get("language")) == "en" else "ja"


def _check_format(document: TomlTable, problems: Problems) -> None:
    found, place = str(document.get("format", "")), document.key_places.get("format", document.place)
    if found.isascii() and found.isdigit() and len(found) < 9 and int(found):
        require_known_format(int(found), FORMAT, place)
    else:
        problems.add(Text("ファイルの先頭に format = 1 と書いてください。", "Begin the file with format = 1."), place)


def _read_header(document: TomlTable, context: Context) -> Header | None:
    if "project" not in document:
        context.problems.add(Text("[project] の表がありません。", "The table [project] is missing."), document.place)
        return None
    return validate(Header, document["project"], document.key_places["project"], context)


def _check_editions(header: Header | None, problems: Problems) -> None:
    if header and header.editions:
        known = {document.key for kind in all_kinds().values() for document in kind.documents}
        for key in header.editions:
            if key not in known and not problems.are_too_many:
                problems.add(unknown_key(key, sorted(known)), header.place_of("editions"))


def _read_calculations(document: TomlTable, context: Context) -> dict[str, _Calculation | None]:
    """By id, in the order of the file. One with problems is None."""
    found: list[tuple[int, str, _Calculation | None]] = []
    for kind_name, tables in document.items():
        if kind_name in ("format", "project") or context.problems.are_too_many:
            continue
        place = document.key_places[kind_name]
        if not (kind := find_kind(kind_name)):
            context.problems.add(unknown_key(kind_name, ["project", *kind_names()]), place)
        elif not isinstance(tables, TomlTable) or not all(isinstance(each, TomlTable) for each in tables.values()):
            wanted = Text("[{kind}.名前] の形の表", "tables named [{kind}.<id>]").format(kind=kind_name)
            context.problems.add(wrong_kind(f"[{kind_name}]", wanted), place)
        else:
            for name, table in tables.items():
                if context.problems.are_too_many:
                    context.problems.raise_any()
                calculation_id = f"{kind_name}.{name}"
                found.append((table.place.line, calculation_id, _read_one(calculation_id, name, kind, table, context)))
    if not found and not context.problems.found:
        message = Text(
            "計算が一つもありません。使える種類: {kinds}", "The project has no calculation. The kinds are {kinds}."
        )
        context.problems.add(message, document.place, kinds=", ".join(kind_names()))
    return {calculation_id: each for _, calculation_id, each in sorted(found, key=lambda entry: entry[0])}


def _read_one(calculation_id: str, name: str, kind: Kind, table: Any, context: Context) -> _Calculation | None:
    context.links.clear()
    inputs = validate(kind.model, table, table.place, context)
    if error := bad_id(name):
        context.problems.add(error.problems[0].message, table.place)
        return None
    needs = {".".join(target.split(".")[:2]): place for target, place in context.links}
    needs.pop(calculation_id, None)
    return _Calculation(calculation_id, kind, inputs, needs) if inputs else None


def _in_order(calculations: dict[str, _Calculation | None]) -> list[_Calculation]:
    valid = {each.id: each for each in calculations.values() if each}
    try:
        return [valid[key] for key in in_dependency_order({each.id: each.needs for each in valid.values()})]
    except CircularError as error:
        raise refusal(error.message, valid[error.cycle[0]].needs[error.cycle[1]]) from None


def _run(
    calculations: dict[str, _Calculation | None], stepwise: bool, problems: Problems
) -> tuple[Ledger, dict[str, Chapter]]:
    ledger = Ledger(stepwise)
    chapters: dict[str, Chapter] = {}
    with problems.gathered():
        for each in _in_order(calculations):
            for need, place in each.needs.items():
                if need not in calculations and not problems.are_too_many:
                    message = Text("「{id}」という計算はありません。{hint}", "There is no calculation “{id}”. {hint}")
                    problems.add(message, place, id=need, hint=suggestion(need, calculations))
            if all(need in chapters for need in each.needs) and not problems.are_too_many:
                with problems.gathered(each.inputs.place):
                    chapters[each.id] = _chapter(each, ledger)
    return ledger, chapters


def _chapter(calculation: _Calculation, ledger: Ledger) -> Chapter:
    name = calculation.inputs.name_or(calculation.id.partition(".")[2])
    sheet = Sheet(ledger, calculation.id, name)
    calculation.kind.run(sheet, calculation.inputs)
    if calculation.inputs.comparison:
        calculation.inputs.comparison.tabulate(sheet)
    title = Text("{name}　{kind}", "{name}: {kind}").format(name=name, kind=calculation.kind.title.lowered())
    return Chapter(
        calculation.id,
        title if calculation.kind.title else name,
        tuple(sheet.body),
        tuple(sheet.conclusion),
        tuple(sheet.appendix),
    )


def _verdicts_changed_by_rounding(rounded: Ledger, calculations: dict[str, _Calculation | None]) -> Iterator[Caution]:
    problems = Problems()
    full, _ = _run(calculations, False, problems)
    problems.raise_any()
    for check in rounded.checks.values():
        if (other := full.checks.get(check.id)) and other.passed != check.passed:
            message = Text(
                "{title}の判定は逐次丸めでは {rounded} であるが、丸めずに計算すると {full} となる。",
                "{title} is {rounded} with stepwise rounding, but {full} at full precision.",
            )
            yield Caution(
                check.id, check.subject, message.format(title=check.title, rounded=outcome(check), full=outcome(other))
            )
    for value in rounded.values.values():
        if value.wording and (same := full.values.get(value.id)) and same.magnitude != value.magnitude:
            message = Text(
                "{title}は逐次丸めでは「{rounded}」であるが、丸めずに計算すると「{full}」となる。",
                "{title} is “{rounded}” with stepwise rounding, but “{full}” at full precision.",
            )
            yield Caution(
                value.id, value.title, message.format(title=value.title, rounded=value.wording, full=same.wording)
            )


def _trace(
    header: Header,
    language: Language,
    files: Files,
    calculations: dict[str, _Calculation | None],
    ledger: Ledger,
    chapters: dict[str, Chapter],
) -> Trace:
    sources = [*(value.source for value in ledger.values.values()), *(check.source for check in ledger.checks.values())]
    cited = {source.document for source in sources if source} | set(header.editions)
    documents = {document.key: document for each in calculations.values() if each for document in each.kind.documents}
    return Trace(
        format=migrations.FORMAT,
        program=f"calcreport {__version__}",
        language=language,
        force_unit=cast(Literal["kN", "tf"], header.force_unit.word),
        rounding="stepwise" if ledger.stepwise else "full",
        cover=cover_of(header, files),
        files={name: digest(content) for name, content in files.contents.items()},
        documents=tuple(document for key, document in documents.items() if key in cited),
        chapters=tuple(chapters.values()),
        values=ledger.values,
        checks=ledger.checks,
        warnings=tuple(dict.fromkeys(ledger.warnings)),
        source_notes=tuple(dict.fromkeys(ledger.source_notes)),
        editions=header.editions,
        series=_stored_series(ledger, chapters),
        assumptions=tuple(dict.fromkeys(ledger.assumptions)),
    )


def _stored_series(ledger: Ledger, chapters: dict[str, Chapter]) -> dict[str, DataSeries]:
    blocks = (block for each in chapters.values() for block in (*each.blocks, *each.conclusion, *each.appendix))
    cells = (cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row)
    shown = {cell.id for cell in cells if isinstance(cell, Reference)}
    return {
        key: series if key in shown or len(series.numbers) <= _LONGEST_SERIES else replace(series, numbers=())
        for key, series in ledger.series.items()
    }
