"""Reads a project file into its validated header and calculations."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from calcreport.app.runs.failures import Failures
from calcreport.calcs.kind import Calculation, Kind
from calcreport.calcs.registry import all_kinds, find_kind, kind_names
from calcreport.common.errors import Place, Problems, located
from calcreport.common.faults import blamed_on_extension
from calcreport.common.text import Language, Text
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES, Files, decode
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.fields import id_error
from calcreport.inputs.keys.items import unknown_key_message, wrong_type_message
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.section import ReadingContext, validate
from calcreport.inputs.project_file.toml import TomlTable, read_toml
from calcreport.inputs.project_table import LANGUAGE, ROUNDING, Header
from calcreport.trace.record import require_known_format
from calcreport.trace.values import calculation_of

FORMAT = 1
_OTHER_TOP_KEYS = ("format", "project")  # every other key at the top of a file is a kind


@dataclass(frozen=True)
class ValidatedCalculation:
    """One calculation whose inputs have been read and validated, ready to run."""

    id: str
    kind: Kind
    inputs: Calculation
    needs: dict[str, Place]  # the calculations that it refers to, and where
    data_files: tuple[DataFile, ...] = ()
    bases: dict[str, Text] = field(default_factory=dict)  # by the path of a key
    targets: frozenset[str] = frozenset()  # the ids of the values that it takes with `from`


@dataclass(frozen=True)
class ValidatedProject:
    """A project's header and calculations. Any of them that could not be read is None."""

    header: Header | None = None
    calculations: dict[str, ValidatedCalculation | None] = field(
        default_factory=dict
    )  # by id, in the order of the file
    stepwise: bool = False


def parse_project_file(files: Files, name: str) -> TomlTable:
    """Parse the project file `name` as TOML, with the place of each key. Nothing is validated yet.

    Raises InputError if the file cannot be read or is not valid TOML.
    """
    with located(Place(name)):
        return read_toml(decode(files.read(name, MAX_PROJECT_FILE_BYTES)[1], name), name)


def language_of(document: TomlTable) -> Language:
    """Return the language that the project file asks for, which is Japanese by default."""
    return "en" if _setting(document, LANGUAGE) == "en" else "ja"


def read_project(document: TomlTable, files: Files, failures: Failures) -> ValidatedProject:
    """Validate a parsed project file, and read the files that it names. Problems are added to `failures`."""
    context = ReadingContext(files, failures)
    _validate_format(document, failures)
    header = _read_header(document, context)
    _validate_editions(header, document, failures)
    calculations = _read_calculations(document, context, failures)
    with failures.gathered():
        for template in files.templates():
            files.read(template)
    return ValidatedProject(header, calculations, _setting(document, ROUNDING) == "stepwise")


def _setting(document: TomlTable, options: Options) -> str | None:
    """Return one choice from [project], even if the rest of that table has problems. None if it is absent or wrong."""
    header = document.get("project")
    return options.find(header.get(options.key)) if isinstance(header, TomlTable) else None


def _validate_format(document: TomlTable, problems: Problems) -> None:
    """Add a problem if `format` is missing or no positive whole number. Raise InputError if the format is too new."""
    found, place = str(document.get("format", "")), document.key_places.get("format", document.place)
    if found.isascii() and found.isdigit() and len(found) < 9 and int(found):
        require_known_format(int(found), FORMAT, place)
    else:
        problems.add(Text("ファイルの先頭に format = 1 と書いてください。", "Begin the file with format = 1."), place)


def _read_header(document: TomlTable, context: ReadingContext) -> Header | None:
    """Validate the table [project]. If it is missing or invalid, add the problems to `context` and return None."""
    if "project" not in document:
        context.problems.add(Text("[project] の表がありません。", "The table [project] is missing."), document.place)
        return None
    return validate(Header, document["project"], document.key_places["project"], context)


def _validate_editions(header: Header | None, document: TomlTable, problems: Problems) -> None:
    """Add a problem for each key of `editions` that names no known document.

    The kinds that the project does not use are searched only if needed, because they are slow to load.
    """
    used = filter(None, (find_kind(name) for name in document if name not in _OTHER_TOP_KEYS))
    if header and header.editions and set(header.editions) - _document_keys(used):
        known = _document_keys(all_kinds().values())
        for key in header.editions:
            if key not in known and not problems.are_too_many:
                problems.add(unknown_key_message(key, sorted(known)), header.place_of("editions"))


def _document_keys(kinds: Iterable[Kind]) -> set[str]:
    return {document.key for kind in kinds for document in kind.documents}


def _read_calculations(
    document: TomlTable, context: ReadingContext, failures: Failures
) -> dict[str, ValidatedCalculation | None]:
    """Validate each calculation, and return them by id in the order of the file.

    One that is invalid is None, and its problems are added to `failures`. Having no calculation is a problem too.
    """
    tables = sorted(_calculation_tables(document, failures), key=lambda entry: entry[2].place.line or 0)
    if not tables and not failures.found:
        message = Text(
            "計算が一つもありません。使える種類: {kinds}", "The project has no calculation. The kinds are {kinds}."
        )
        failures.add(message, document.place, kinds=", ".join(kind_names()))
    calculations: dict[str, ValidatedCalculation | None] = dict.fromkeys(entry[0] for entry in tables)
    for calculation_id, kind, table in tables:
        if not failures.are_too_many:
            with failures.of(calculation_id, table.place):
                calculations[calculation_id] = _read_one(calculation_id, kind, table, context)
    return calculations


def _calculation_tables(document: TomlTable, problems: Problems) -> Iterator[tuple[str, Kind, TomlTable]]:
    """Yield the id, kind and table of each calculation. Add a problem for each top-level key that is not one."""
    for kind_name, tables in document.items():
        if kind_name in _OTHER_TOP_KEYS or problems.are_too_many:
            continue
        place = document.key_places[kind_name]
        if not (kind := find_kind(kind_name)):
            problems.add(unknown_key_message(kind_name, ["project", *kind_names()]), place)
        elif not isinstance(tables, TomlTable) or not all(isinstance(each, TomlTable) for each in tables.values()):
            wanted = Text("[{kind}.名前] の形の表", "tables named [{kind}.<id>]").format(kind=kind_name)
            problems.add(wrong_type_message(f"[{kind_name}]", wanted), place)
        else:
            yield from ((f"{kind_name}.{name}", kind, table) for name, table in tables.items())


def _read_one(
    calculation_id: str, kind: Kind, table: TomlTable, context: ReadingContext
) -> ValidatedCalculation | None:
    """Validate one calculation. If its inputs are invalid, add the problems to `context` and return None.

    The links, data files and bases in `context` are cleared first. Raises InputError if the id is not allowed.
    """
    context.links.clear()
    context.data_files.clear()
    context.bases = {}
    with blamed_on_extension(kind.extension):
        inputs = validate(kind.model, table, table.place, context)
    if error := id_error(calculation_id.partition(".")[2]):
        raise error
    needs = {calculation_of(target): place for target, place in context.links}
    needs.pop(calculation_id, None)
    if not inputs:
        return None
    targets = frozenset(target for target, _ in context.links)
    return ValidatedCalculation(calculation_id, kind, inputs, needs, tuple(context.data_files), context.bases, targets)
