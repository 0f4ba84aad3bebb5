"""Embeds files in a PDF, as PDF/A-3 requires. Nothing in them depends on the clock."""

import hashlib
import posixpath
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import pydyf

from calcreport.render.pdf.objects import add_object, object_at, stream_content
from calcreport.trace.provenance import digest

# Fixed here, as the system's own table differs from machine to machine.
_MEDIA_TYPES = {
    ".toml": "application/toml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".html": "text/html",
    ".css": "text/css",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True)
class Attachment:
    """A file to embed in a PDF. `relationship` is PDF/A-3's word for what the file is to the document."""

    name: str
    content: bytes
    description: str
    relationship: Literal["Source", "Data", "Supplement"]


def page_digests(pdf: pydyf.PDF) -> tuple[str, ...]:
    """Return the SHA-256 of each page's uncompressed content, which any reader of the PDF can work out again."""
    return tuple(
        digest(stream_content(object_at(pdf, object_at(pdf, page)["Contents"]))) for page in pdf.page_references
    )


def attach(pdf: pydyf.PDF, attachments: Iterable[Attachment], iso_date: str) -> None:
    """Embed files in a PDF, dated `iso_date`. That is the report's date, and may be empty."""
    modified = pydyf.String(f"D:{(iso_date or '1970-01-01').replace('-', '')}000000Z")
    names, references = pydyf.Array(), pydyf.Array()
    for each in sorted(attachments, key=lambda each: _name_order(each.name)):
        media_type = _MEDIA_TYPES.get(posixpath.splitext(each.name)[1].lower(), "application/octet-stream")
        checksum = hashlib.md5(each.content, usedforsecurity=False).hexdigest()
        parameters = pydyf.Dictionary({"Size": len(each.content), "ModDate": modified, "CheckSum": f"<{checksum}>"})
        entries = {"Type": "/EmbeddedFile", "Subtype": "/" + media_type.replace("/", "#2f"), "Params": parameters}
        stream = add_object(pdf, pydyf.Stream([each.content], entries, compress=True))
        specification = {
            "Type": "/Filespec",
            "F": pydyf.String(each.name),
            "UF": pydyf.String(each.name),
            "Desc": pydyf.String(each.description),
            "EF": pydyf.Dictionary({"F": stream, "UF": stream}),
            "AFRelationship": f"/{each.relationship}",
        }
        references.append(add_object(pdf, pydyf.Dictionary(specification)))
        names += [pydyf.String(each.name), references[-1]]
    tree = add_object(pdf, pydyf.Dictionary({"Names": names}))
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree
    pdf.catalog["AF"] = references


def _name_order(name: str) -> bytes:
    """Return the bytes by which a PDF sorts this name."""
    return name.encode() if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be")
