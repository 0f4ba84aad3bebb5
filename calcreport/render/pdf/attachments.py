"""Files embedded in the PDF, as PDF/A-3 wants them. Nothing in them depends on the clock."""

import hashlib
import posixpath
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import pydyf

from calcreport.render.pdf.embedded_fonts import added, content_of, resolved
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
    name: str
    content: bytes
    description: str
    relationship: Literal["Source", "Data", "Supplement"]


def page_digests(pdf: pydyf.PDF) -> tuple[str, ...]:
    """Of each page's content before it is compressed, as any reader of the PDF will find it."""
    return tuple(digest(content_of(resolved(pdf, resolved(pdf, page)["Contents"]))) for page in pdf.page_references)


def attach(pdf: pydyf.PDF, attachments: Iterable[Attachment], iso_date: str) -> None:
    """`iso_date` is the report's, and may be empty."""
    modified = pydyf.String(f"D:{(iso_date or '1970-01-01').replace('-', '')}000000Z")
    names, references = pydyf.Array(), pydyf.Array()
    for each in sorted(attachments, key=lambda each: _name_order(each.name)):
        media_type = _MEDIA_TYPES.get(posixpath.splitext(each.name)[1].lower(), "application/octet-stream")
        checksum = hashlib.md5(each.content, usedforsecurity=False).hexdigest()
        parameters = pydyf.Dictionary({"Size": len(each.content), "ModDate": modified, "CheckSum": f"<{checksum}>"})
        entries = {"Type": "/EmbeddedFile", "Subtype": "/" + media_type.replace("/", "#2f"), "Params": parameters}
        stream = added(pdf, pydyf.Stream([each.content], entries, compress=True))
        specification = {
            "Type": "/Filespec",
            "F": pydyf.String(each.name),
            "UF": pydyf.String(each.name),
            "Desc": pydyf.String(each.description),
            "EF": pydyf.Dictionary({"F": stream, "UF": stream}),
            "AFRelationship": f"/{each.relationship}",
        }
        references.append(added(pdf, pydyf.Dictionary(specification)))
        names += [pydyf.String(each.name), references[-1]]
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = added(
        pdf, pydyf.Dictionary({"Names": names})
    )
    pdf.catalog["AF"] = references


def _name_order(name: str) -> bytes:
    """A name tree is sorted by the bytes of its strings."""
    return name.encode() if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be")
