"""Finds what a PDF holds besides its pages' content that can change what a viewer shows.

The lists here name what is known to be harmless, so that anything else is reported.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdf import PageObject, PdfReader

from calcreport.review.pdf.marks import Frame, frame_of
from calcreport.review.pdf.objects import Flattener, entry
from calcreport.trace.provenance import digest

_HARMLESS_IN_A_PAGE = (
    "/Type /Parent /Contents /Resources /Annots /StructParents /Tabs /PieceInfo /LastModified /Metadata /B "
    "/MediaBox /CropBox /TrimBox /BleedBox /ArtBox /Rotate"
).split()
_HARMLESS_IN_THE_CATALOGUE = (
    "/Type /Pages /Outlines /Names /Dests /Metadata /AF /Lang /Version /Extensions /PageMode /PageLayout /PageLabels "
    "/ViewerPreferences /MarkInfo /StructTreeRoot /PieceInfo /OutputIntents /AcroForm /Perms /DSS /OpenAction"
).split()
_HARMLESS_IN_A_LINK = "/Type /Subtype /Rect /BS /Border /F /Dest /P /StructParent /NM /M".split()
_SEE_THROUGH = "/Text /Popup /Caret /Highlight /Underline /Squiggly /StrikeOut /Ink /Line /PolyLine".split()
_OUTLINES = ("/Square", "/Circle", "/Polygon")


@dataclass(frozen=True)
class Annotation:
    """A comment, stamp or other annotation that a viewer shows on a page. Pages count from 1."""

    page: int
    frame: Frame
    is_opaque: bool  # judged by its kind alone: a highlight or a thin outline hides nothing


@dataclass(frozen=True)
class Additions:
    """The annotations, signatures and active content of a PDF. A report is written with none of them."""

    annotations: tuple[Annotation, ...]  # only those that are visible
    is_signed: bool
    active: tuple[str, ...]  # scripts, layers and the like, by their keys

    @classmethod
    def of(cls, reader: PdfReader) -> "Additions":
        """Find the additions of an open PDF."""
        root = reader.root_object
        placed = [
            (number, each.get_object())
            for number, page in enumerate(reader.pages, 1)
            for each in entry(page, "/Annots") or ()
        ]
        fields = [each.get_object() for each in entry(root, "/AcroForm", "/Fields") or ()]
        active = [key for key in root if key not in _HARMLESS_IN_THE_CATALOGUE]
        active += [key for key in entry(root, "/Names") or () if key not in ("/Dests", "/EmbeddedFiles")]
        active += ["/XFA"] * (entry(root, "/AcroForm", "/XFA") is not None)
        active += ["/OpenAction"] * (entry(root, "/OpenAction", "/S") not in (None, "/GoTo"))
        active += ["/AA"] * any("/AA" in each for each in (*fields, *(each for _, each in placed)))
        return cls(
            tuple(found for number, each in placed if (found := _annotation(number, each))),
            any(entry(each, "/FT") == "/Sig" for each in (*fields, *(each for _, each in placed))),
            tuple(active),
        )


def _annotation(page: int, item: Any) -> Annotation | None:
    """Return the annotation that a PDF object describes, or None if it shows nothing.

    A hyperlink with no border shows nothing, and neither does a form field with no area.
    """
    kind = entry(item, "/Subtype")
    left, bottom, right, top = map(float, entry(item, "/Rect") or (0, 0, 0, 0))
    # Viewers differ on which of the two gives the border's width, and with neither it is 1.
    widths = [entry(item, "/BS", "/W")] * ("/BS" in item) + list((entry(item, "/Border") or ())[2:3])
    is_plain_link = kind == "/Link" and set(widths) == {0} and set(item) <= set(_HARMLESS_IN_A_LINK)
    if is_plain_link or (kind == "/Widget" and (left == right or bottom == top)):
        return None
    is_thin = all(float(each or 1) < 3 for each in widths)
    is_outline = is_thin and ((kind in _OUTLINES and not entry(item, "/IC")) or (kind == "/Link" and "/AP" not in item))
    return Annotation(page, frame_of([(left, bottom), (right, top)]), not (kind in _SEE_THROUGH or is_outline))


def page_settings(page: PageObject, flatten: Flattener) -> dict[str, str]:
    """Return, in comparable form, all besides its content that affects how a page is shown, such as its size."""
    boxes = {"/MediaBox": page.mediabox, "/CropBox": page.cropbox, "/TrimBox": page.trimbox, "/Rotate": page.rotation}
    spaces = entry(page, "/Resources", "/ColorSpace") or {}
    found = {key: each for key, each in page.items() if key not in _HARMLESS_IN_A_PAGE}
    found |= {key: each for key, each in spaces.items() if key.startswith("/Default")}
    return {key: flatten(each) for key, each in (found | boxes).items()}


def bookmarks(root: Any) -> Iterator[str]:
    """Yield the title of each bookmark in a PDF's catalogue, in order."""
    waiting, seen = [entry(root, "/Outlines", "/First")], set()
    while waiting:
        if (item := waiting.pop()) is not None and id(item) not in seen:
            seen.add(id(item))
            yield str(entry(item, "/Title"))
            waiting += entry(item, "/Next"), entry(item, "/First")


def colour_profiles(root: Any) -> Iterator[str]:
    """Yield the SHA-256 of the colour profile of each output intent, or "" for one that has none."""
    for intent in entry(root, "/OutputIntents") or ():
        profile = entry(intent.get_object(), "/DestOutputProfile")
        yield "" if profile is None else digest(profile.get_data())
