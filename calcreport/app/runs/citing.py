"""Finds the documents that a report cites, in a margin or in a sentence."""

from collections.abc import Iterable, Iterator

from calcreport.common.origins import Default
from calcreport.common.sources import Document
from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.trace.blocks import Chapter, Figure, Paragraph, Table, Verification, Working


def cited_documents(
    documents: Iterable[Document], ledger: Ledger, chapters: Iterable[Chapter], bases: Iterable[Text]
) -> set[str]:
    """Return the keys of the documents that a value or a check has as its source, or that a sentence names.

    A sentence must name the document in both languages, since “standard” alone might mean a standard deviation.
    """
    sources = (each.source for group in (ledger.values, ledger.checks) for each in group.values())
    keys = {source.document for source in sources if source}
    sentences = {*_sentences(ledger, chapters), *bases}
    return keys | {
        document.key
        for document in documents
        if document.key not in keys
        for name in [document.short_name]
        if any(name.ja in each.ja and name.en.casefold() in each.en.casefold() for each in sentences)
    }


def _sentences(ledger: Ledger, chapters: Iterable[Chapter]) -> Iterator[Text]:
    """Yield each text that might name a document: warnings, notes, reasons, paragraphs and remarks."""
    yield from (each.message for each in ledger.warnings)
    yield from (each.text for each in ledger.source_notes)
    yield from (each.reason for each in ledger.checks.values())
    yield from (each.origin.reason for each in ledger.values.values() if isinstance(each.origin, Default))
    for chapter in chapters:
        for block in (*chapter.blocks, *chapter.conclusion, *chapter.appendix):
            match block:
                case Paragraph():
                    yield block.text
                case Table() | Figure():
                    yield block.remark
                case Working() | Verification():
                    yield block.why
