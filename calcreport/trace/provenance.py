"""The record that a PDF carries so that it can be verified: its inputs, its pages, and the program that made it."""

import hashlib
import json
import posixpath
from collections.abc import Iterable
from dataclasses import asdict, dataclass

from calcreport.common.errors import Place, refusal
from calcreport.common.text import Text

FORMAT = 1
PROVENANCE_FILE = "provenance.json"
TRACE_FILE = "trace.json"
MANUAL_FILE = "manual.pdf"


def digest(content: bytes) -> str:
    """Return the SHA-256 of the content, in hexadecimal."""
    return hashlib.sha256(content).hexdigest()


@dataclass(frozen=True)
class Program:
    """The version of calcreport and of its libraries. `fingerprint` is a digest of the source, which shows any edit."""

    version: str
    fingerprint: str
    libraries: dict[str, str]


@dataclass(frozen=True)
class Provenance:
    """The content of provenance.json: which program made a PDF, from which attachments, with which pages."""

    format: int
    program: Program
    inputs: dict[str, str]  # the attachment that holds each input, by its name in the project
    pages: tuple[str, ...]  # the SHA-256 of each page's content
    manual: str = ""  # the SHA-256 of the manual that was made with it

    def to_json(self) -> bytes:
        """Return the content of provenance.json."""
        return json.dumps(asdict(self), ensure_ascii=False, indent=1).encode() + b"\n"

    @staticmethod
    def from_json(content: bytes, place: Place) -> "Provenance":
        """Read provenance.json. Raise InputError at `place` if it is damaged or of a newer format."""
        from pydantic import TypeAdapter  # late, as the worker that writes a PDF needs neither

        from calcreport.trace.record import require_known_format

        try:
            require_known_format(json.loads(content)["format"], FORMAT, place)
            return TypeAdapter(Provenance).validate_json(content)
        except (ValueError, KeyError, TypeError, RecursionError):
            message = Text("添付の {name} が破損しています。", "The attached {name} is damaged.")
            raise refusal(message, place, name=PROVENANCE_FILE) from None


def attachment_names(inputs: Iterable[str]) -> dict[str, str]:
    """Return the name under which each input is attached to the PDF.

    Viewers take no folders, so it is the file's own name, with a number in front where two files share one.
    """
    names: dict[str, str] = {}
    taken = {PROVENANCE_FILE, TRACE_FILE}
    for name in inputs:
        attachment, count = posixpath.basename(name), 1
        while attachment.lower() in taken:
            count += 1
            attachment = f"{count}-{posixpath.basename(name)}"
        taken.add(attachment.lower())
        names[name] = attachment
    return names
