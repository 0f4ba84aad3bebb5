"""The elements of WordprocessingML that everything else is built from."""

from collections.abc import Iterable

from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from lxml.etree import _Element as Xml

__all__ = ["Xml", "element", "field", "field_end", "field_start", "for_word_alone", "paragraph", "run", "twips"]

_ALTERNATIVES = (
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
    ' xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15"/><mc:Fallback/></mc:AlternateContent>'
)


def element(name: str, /, *children: Xml | None, text: str | None = None, **attributes: object) -> Xml:
    """`name` has a prefix such as `w:`, which its attributes share."""
    prefix = name.partition(":")[0]
    made: Xml = OxmlElement(name, {qn(f"{prefix}:{key}"): str(value) for key, value in attributes.items()})
    made.extend(child for child in children if child is not None)
    if text is not None:
        made.set(qn("xml:space"), "preserve")
        made.text = text
    return made


def twips(points: float) -> int:
    return round(20 * points)


def paragraph(style: str, content: Iterable[Xml] = (), *properties: Xml | None) -> Xml:
    return element("w:p", element("w:pPr", element("w:pStyle", val=style), *properties), *content)


def run(characters: str, style: str = "", position: str = "") -> Xml:
    """`position` is subscript or superscript."""
    properties = [element("w:rStyle", val=style)] if style else []
    properties += [element("w:vertAlign", val=position)] if position else []
    made = element("w:r", element("w:rPr", *properties) if properties else None)
    made.text = characters  # python-docx turns a tab or a newline into its element
    return made


def field_start(instruction: str) -> list[Xml]:
    marks = (
        element("w:fldChar", fldCharType="begin"),
        element("w:instrText", text=f" {instruction} "),
        element("w:fldChar", fldCharType="separate"),
    )
    return [element("w:r", mark) for mark in marks]


def field_end() -> Xml:
    return element("w:r", element("w:fldChar", fldCharType="end"))


def field(instruction: str, shown: str) -> list[Xml]:
    return [*field_start(instruction), run(shown), field_end()]


def for_word_alone(made: Xml) -> Xml:
    """A run whose content only a program that knows Word 2013's markup reads, by ECMA-376 part 3."""
    alternatives = parse_xml(_ALTERNATIVES)
    alternatives[0].extend(made)
    made.append(alternatives)
    return made
