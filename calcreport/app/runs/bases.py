"""Finds the basis that the project file gives for each traced input."""

from collections.abc import Iterable

from calcreport.app.runs.reading import ValidatedCalculation
from calcreport.common.errors import Place
from calcreport.common.origins import Input, Link
from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.inputs.keys.basis import basis_of, covering_paths
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value, calculation_of


def bases_of(calculations: Iterable[ValidatedCalculation], ledger: Ledger) -> tuple[dict[str, Text], tuple[str, ...]]:
    """Return the basis of each value and series by its id, and the keys that have a basis but gave no value."""
    by_id = {each.id: each for each in calculations if each.bases}
    found, used = {}, set[str]()
    nodes: list[Value | DataSeries] = [*ledger.values.values(), *ledger.series.values()] if by_id else []
    for node in nodes:
        if isinstance(node.origin, Input | Link) and (calculation := by_id.get(calculation_of(node.id))):
            key = _key_of(node.origin.place, calculation)
            used.update(covering_paths(key))
            if basis := basis_of(key, calculation.bases):
                found[node.id] = basis
    for calculation in by_id.values():
        used.update(path for file in calculation.data_files for path in covering_paths(file.place.key))
    return found, tuple(key for each in by_id.values() if each.id in used for key in each.bases if key not in used)


def _key_of(place: Place, calculation: ValidatedCalculation) -> str:
    """Return the key whose basis covers a place. For a number in a table, that is the key that names the file."""
    return next((file.place.key for file in calculation.data_files if file.name == place.file), place.key)
