"""How the streams of a PDF are compressed and ended."""

import zlib
from typing import IO

import pydyf

from calcreport.render.pdf.embedded_fonts import content_of

_END_OF_STREAM = b"\nendstream\nendobj"


def compress_streams(pdf: pydyf.PDF) -> None:
    """Compress each stream now, or pydyf would do it twice: to write it, and for the file's identifier.

    The XMP metadata is left as plain text, so that an archive's tools can find it without reading PDF.
    """
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream) and each.compress:
            each.compress = False
            if each.extra.get("Type") != "/Metadata":
                each.stream = [zlib.compress(content_of(each))]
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
