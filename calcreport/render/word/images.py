"""Puts figures and the user's images into a Word document."""

import base64
import io

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.shape import CT_Inline
from docx.parts.document import DocumentPart
from docx.shared import Pt
from PIL import Image

from calcreport.render.drawing import ImageFiles
from calcreport.render.images import normalise_image
from calcreport.render.word.elements import Xml, element

# How Office 2016 and later are told of an SVG to show in place of the bitmap.
_SVG_IN_PLACE = (
    f'<a:extLst {nsdecls("a", "r")}><a:ext uri="{{{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{}"/>'
    "</a:ext></a:extLst>"
)


class ImageWriter:
    """Adds images to one document, and returns the runs that show them."""

    def __init__(self, part: DocumentPart) -> None:
        self._part = part
        self._count = 0

    def figure(self, picture: ImageFiles, description: str) -> Xml:
        """Add a plotted figure as SVG, with a PNG for programs that cannot show that. Return its run."""
        placed = self._image_run(picture.png, picture.width, picture.height, description)
        package = self._part.package
        svg = Part(package.next_partname("/word/media/figure%d.svg"), "image/svg+xml", picture.svg, package)
        relation = self._part.relate_to(svg, RELATIONSHIP_TYPE.IMAGE)
        next(placed.iter(qn("a:blip"))).append(parse_xml(_SVG_IN_PLACE.format(relation)))
        return placed

    def from_uri(self, uri: str, width: float, height: float, description: str) -> Xml:
        """Add the image in a data URI, as large as fits in `width` by `height` points. Return its run."""
        content = normalise_image(base64.b64decode(uri.partition(",")[2]))
        with Image.open(io.BytesIO(content)) as image:
            if image.format != "PNG":  # python-docx knows only some of the headers that a JPEG may have
                image.save(saved := io.BytesIO(), "JPEG", quality=95)
                content = saved.getvalue()
        return self._image_run(content, width, height, description)

    def _image_run(self, content: bytes, width: float, height: float, description: str) -> Xml:
        """Add a PNG or JPEG file, as large as fits in `width` by `height` points. Return its run."""
        relation, image = self._part.get_or_add_image(io.BytesIO(content))
        scale = min(width / image.px_width, height / image.px_height)
        self._count += 1
        size = Pt(image.px_width * scale), Pt(image.px_height * scale)
        inline = CT_Inline.new_pic_inline(self._count, relation, f"image{self._count}", *size)
        inline.attrib.update({f"dist{side}": "0" for side in "TBLR"})
        inline.docPr.set("descr", description)
        return element("w:r", element("w:drawing", inline))
