"""A report's PDF, opened for what it carries and what its pages hold."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

from calcreport.core.errors import InputError, Place, refusal
from calcreport.core.provenance import PROVENANCE_FILE, TRACE_FILE, Provenance, digest
from calcreport.core.text import Text
from calcreport.core.trace import Trace

logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # a damaged file gets our message, not its repairs

_APPEARANCE = ("/Resources", "/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group")


class StoredPdf:
    def __init__(self, content: bytes, name: str) -> None:
        self.content = content
        self._place = Place(name)
        with self._reading():
            self._reader = PdfReader(io.BytesIO(content))
            self.attachments = {key: versions[-1] for key, versions in self._reader.attachments.items()}
        if not {PROVENANCE_FILE, TRACE_FILE} <= self.attachments.keys():
            message = Text(
                "calcreport の計算書ではないか、添付の入力と計算記録が取り除かれています。",
                "This PDF was not made by calcreport, or the inputs and trace attached to it have been removed.",
            )
            raise refusal(message, self._place)
        self.provenance = Provenance.from_json(self.attachments[PROVENANCE_FILE], self._place)

    @cached_property
    def trace(self) -> Trace:
        return Trace.from_json(self.attachments[TRACE_FILE], f"{self._place}: {TRACE_FILE}")

    @property
    def inputs(self) -> dict[str, bytes]:
        named = self.provenance.inputs.items()
        return {name: self.attachments[attachment] for name, attachment in named if attachment in self.attachments}

    @cached_property
    def page_digests(self) -> list[str]:
        with self._reading():
            contents = (page.get_contents() for page in self._reader.pages)
            return [digest(b"" if content is None else content.get_data()) for content in contents]

    def pages_with_overlays(self) -> list[int]:
        """A report's only annotations are links. Any other can hide or add to what a page shows."""
        with self._reading():
            return [
                number
                for number, page in enumerate(self._reader.pages, 1)
                if any(
                    each.get_object().get("/Subtype") != "/Link" or "/AP" in each.get_object()
                    for each in page.annotations or ()
                )
            ]

    def appearance_digest(self) -> str:
        """Of the fonts, images and page sizes, with which the same content could be made to look different."""
        known: dict[int, str] = {}
        with self._reading():
            return digest(
                repr(
                    [[_flattened(page.get(key), known) for key in _APPEARANCE] for page in self._reader.pages]
                ).encode()
            )

    def text_of(self, number: int) -> str:
        with self._reading():
            return self._reader.pages[number - 1].extract_text() if number <= len(self._reader.pages) else ""

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception:  # pypdf raises many kinds on a damaged file
            message = Text(
                "PDF として読めません。破損しているか、暗号化されています。",
                "This cannot be read as a PDF: it is damaged, or encrypted.",
            )
            raise refusal(message, self._place) from None


def _flattened(item: Any, known: dict[int, str]) -> str:
    """The same for equal objects, however a file numbers, orders or compresses them."""
    if isinstance(item, IndirectObject):
        if item.idnum not in known:
            known[item.idnum] = "cycle"
            known[item.idnum] = _flattened(item.get_object(), known)
        return known[item.idnum]
    if isinstance(item, dict):
        entries = {
            key: _flattened(each, known)
            for key, each in item.items()
            if key not in ("/Length", "/Filter", "/DecodeParms")
        }
        content = item.get_data() if isinstance(item, StreamObject) else b""
        return digest(repr(sorted(entries.items())).encode() + content)
    if isinstance(item, list):
        return repr([_flattened(each, known) for each in item])
    return f"{float(item):.3f}" if isinstance(item, int | float) else str(item)
