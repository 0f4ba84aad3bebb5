"""Adds, finds and adjusts the objects of a PDF that pydyf has not yet written."""

import zlib
from typing import IO

import pydyf

_END_OF_STREAM = b"\nendstream\nendobj"


def compress_streams(pdf: pydyf.PDF) -> None:
    """Compress each stream now.

    Otherwise pydyf would do it twice: to write it, and for the file's identifier.

    The XMP metadata is left as plain text, so that an archive's tools can find it without reading PDF.
    """
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream) and each.compress:
            each.compress = False
            if each.extra.get("Type") != "/Metadata":
                each.stream = [zlib.compress(stream_content(each))]
                each.extra = {**each.extra, "Filter": "/FlateDecode"}


def end_streams_clearly(pdf: pydyf.PDF) -> None:
    """Make `pdf` write CR LF, and not LF alone, after a stream whose own last byte is CR.

    About one compressed stream in 256 ends so. A validator would take that CR for part of the line's end, and find
    the stream one byte too short. It is done during writing, since pydyf makes two streams of its own only then.
    """
    write_line = pdf.write_line

    def write_clearly(content: bytes, output: IO[bytes]) -> None:
        if content.endswith(b"\r" + _END_OF_STREAM):
            content = content.removesuffix(_END_OF_STREAM) + b"\r" + _END_OF_STREAM
        write_line(content, output)

    pdf.write_line = write_clearly


def add_object(pdf: pydyf.PDF, item: pydyf.Object) -> bytes:
    """Add an object to a PDF, and return the reference to it."""
    pdf.add_object(item)
    return bytes(item.reference)


def object_at(pdf: pydyf.PDF, reference: bytes) -> pydyf.Object:
    """Return the object that a reference points to."""
    return pdf.objects[int(reference.split()[0])]


def stream_content(stream: pydyf.Stream) -> bytes:
    """Return the bytes of a stream, before they are compressed."""
    return bytes(pydyf.Stream(stream.stream).data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream"))


def forbid_interpolation(pdf: pydyf.PDF) -> None:
    """Turn off the smoothing of every image, which PDF/A forbids.

    A style could not do this: a project may override it, and it does not reach into an SVG.
    """
    for each in pdf.objects:
        if "Interpolate" in getattr(each, "extra", ()):
            each.extra["Interpolate"] = "false"
