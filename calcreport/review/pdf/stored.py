"""Opens a report's PDF, to read its attachments and its pages."""

import io
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from pypdf import PdfReader

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import Text
from calcreport.review.pdf.additions import Additions, bookmarks, colour_profiles, page_settings
from calcreport.review.pdf.marks import Mark, MarkReader
from calcreport.review.pdf.objects import Flattener, entry
from calcreport.review.pdf.visible_text import VisibleText
from calcreport.trace.provenance import PROVENANCE_FILE, TRACE_FILE, Provenance, digest
from calcreport.trace.record import Trace

logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # a damaged file gets our message, not its repairs


class PdfPages:
    """The pages of any PDF. Each property raises InputError, with the file's `name`, if the file is damaged."""

    def __init__(self, content: bytes, name: str) -> None:
        self.content = content
        self._place = Place(name)
        self._flatten = Flattener()
        with self._reading():
            self._reader = PdfReader(io.BytesIO(content))

    @cached_property
    def page_digests(self) -> list[str]:
        """The SHA-256 of each page's content stream."""
        with self._reading():
            contents = (page.get_contents() for page in self._reader.pages)
            return [digest(b"" if content is None else content.get_data()) for content in contents]

    @cached_property
    def marks(self) -> list[list[Mark]]:
        """The glyphs, shapes and images of each page."""
        reader = MarkReader(self._flatten)
        with self._reading():
            return [reader.read(page) for page in self._reader.pages]

    @cached_property
    def texts(self) -> list[VisibleText]:
        """The visible text of each page."""
        return [VisibleText(marks) for marks in self.marks]

    @cached_property
    def settings(self) -> list[dict[str, str]]:
        """The settings of each page that affect how it is shown, such as its size and rotation."""
        with self._reading():
            return [page_settings(page, self._flatten) for page in self._reader.pages]

    @cached_property
    def resource_digests(self) -> list[str]:
        """A digest of the fonts, images and other resources of each page."""
        with self._reading():
            return [self._flatten(page.get("/Resources")) for page in self._reader.pages]

    @cached_property
    def additions(self) -> Additions:
        """The annotations, signatures and scripts that the file has."""
        with self._reading():
            return Additions.of(self._reader)

    @cached_property
    def viewer_details(self) -> tuple[str, ...]:
        """The title and bookmarks that a viewer shows beside the pages, and the digests of the colour profiles."""
        with self._reading():
            root = self._reader.root_object
            return str(entry(self._reader.trailer, "/Info", "/Title")), *bookmarks(root), *colour_profiles(root)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """Turn any error inside the `with` statement into an InputError that says the PDF is damaged or encrypted."""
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


class StoredPdf(PdfPages):
    """A report's PDF, with its inputs, trace and provenance attached. Any other PDF is refused."""

    def __init__(self, content: bytes, name: str) -> None:
        super().__init__(content, name)
        with self._reading():
            self.attachments = {key: versions[-1] for key, versions in self._reader.attachments.items()}
        if not {PROVENANCE_FILE, TRACE_FILE} <= self.attachments.keys():
            message = Text(
                "calcreport の計算書ではないか、添付の入力と計算記録が取り除かれています。"
                "マニュアルは、manual.pdf の名前で report.pdf と同じフォルダに置き、verify コマンドで照合します。",
                "This PDF was not made by calcreport, or the inputs and trace attached to it have been removed. "
                "To verify a manual, put it beside its report.pdf as manual.pdf, and use the verify command.",
            )
            raise refusal(message, self._place)
        self.provenance = Provenance.from_json(self.attachments[PROVENANCE_FILE], self._place)

    @cached_property
    def trace(self) -> Trace:
        """The attached trace."""
        return Trace.from_json(self.attachments[TRACE_FILE], f"{self._place}: {TRACE_FILE}")

    @property
    def inputs(self) -> dict[str, bytes]:
        """The contents of the attached input files, by their names in the project."""
        named = self.provenance.inputs.items()
        return {name: self.attachments[attachment] for name, attachment in named if attachment in self.attachments}

    def state_with_digest(self, sha256: str) -> "StoredPdf | None":
        """Return this PDF, or an earlier state of it, that has this SHA-256. Return None if there is no such state.

        Signing or annotating a PDF appends to the file, so an earlier state is a first part of its bytes.
        """
        ends = (end.start() + 5 + extra for end in re.finditer(b"%%EOF", self.content) for extra in range(3))
        if digest(self.content) == sha256:
            return self
        length = next((end for end in ends if digest(self.content[:end]) == sha256), None)
        return StoredPdf(self.content[:length], self._place.file) if length else None
