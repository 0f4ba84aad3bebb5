"""Assembles the trace from what a run has recorded."""

from dataclasses import replace
from typing import Literal, cast

from calcreport.app.runs.bases import bases_of
from calcreport.app.runs.citing import cited_documents
from calcreport.app.runs.reading import ValidatedProject
from calcreport.app.runs.tables_read import table_uses
from calcreport.common.text import Language
from calcreport.engine.ledger import Ledger
from calcreport.inputs.files import Files
from calcreport.trace import migrations
from calcreport.trace.blocks import Chapter, Reference, Table
from calcreport.trace.provenance import digest
from calcreport.trace.record import Cover, Trace
from calcreport.trace.series import DataSeries
from calcreport.version import __version__

_LONGEST_SERIES = 2000  # numbers; a longer series is stored only if a table shows it


def trace_of(
    project: ValidatedProject,
    cover: Cover,
    language: Language,
    files: Files,
    ledger: Ledger,
    chapters: dict[str, Chapter],
) -> Trace:
    """Return the trace of a run, from its ledger, its chapters and the project's settings."""
    header, calculations = project.header, project.calculations
    editions = header.editions if header else {}
    documents = {document.key: document for each in calculations.values() if each for document in each.kind.documents}
    bases, idle_bases = bases_of(filter(None, calculations.values()), ledger)
    listed = cited_documents(documents.values(), ledger, chapters.values(), bases.values()) | set(editions)
    return Trace(
        format=migrations.FORMAT,
        program=f"calcreport {__version__}",
        language=language,
        force_unit=cast(Literal["kN", "tf"], header.force_unit.word if header else "kN"),
        rounding="stepwise" if ledger.stepwise else "full",
        cover=cover,
        files={name: digest(content) for name, content in files.contents.items()},
        documents=tuple(document for key, document in documents.items() if key in listed),
        chapters=tuple(chapters.values()),
        values=ledger.values,
        checks=ledger.checks,
        warnings=tuple(dict.fromkeys(ledger.warnings)),
        source_notes=tuple(dict.fromkeys(ledger.source_notes)),
        editions=editions,
        detail=cast(Literal["full", "short"], header.detail.word if header else "full"),
        bases=bases,
        idle_bases=idle_bases,
        responses=header.responses if header else {},
        series=_stored_series(ledger, chapters),
        assumptions=tuple(dict.fromkeys(ledger.assumptions)),
        tables=tuple(use for each in calculations.values() if each and each.id in chapters for use in table_uses(each)),
    )


def _stored_series(ledger: Ledger, chapters: dict[str, Chapter]) -> dict[str, DataSeries]:
    """Return the ledger's series, without the numbers of the long ones that no table shows."""
    blocks = (block for each in chapters.values() for block in (*each.blocks, *each.conclusion, *each.appendix))
    cells = (cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row)
    shown = {cell.id for cell in cells if isinstance(cell, Reference)}
    return {
        key: series if key in shown or len(series.numbers) <= _LONGEST_SERIES else replace(series, numbers=())
        for key, series in ledger.series.items()
    }
