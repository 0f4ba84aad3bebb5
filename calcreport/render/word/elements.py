"""The elements of WordprocessingML that everything else is built from."""

from collections.abc import Iterable
from typing import Any, TypeAlias

from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn

Xml: TypeAlias = Any  # an element of lxml, whose class has no public name

_ALTERNATIVES = (
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
    ' xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15"/><mc:Fallback/></mc:AlternateContent>'
)


def element(name: str, /, *children: Xml | None, text: str | None = None, **attributes: object) -> Xml:
    """Return a new XML element.

    `name` has a prefix such as `w:`, which its attributes also get. A child that is None is left out.
    """
    prefix = name.partition(":")[0]
    made: Xml = OxmlElement(name, {qn(f"{prefix}:{key}"): str(value) for key, value in attributes.items()})
    made.extend(child for child in children if child is not None)
    if text is not None:
        made.set(qn("xml:space"), "preserve")
        made.text = text
    return made


def twips(points: float) -> int:
    """Convert points to Word's unit, the twentieth of a point."""
    return round(20 * points)


def paragraph(style: str, content: Iterable[Xml] = (), *properties: Xml | None) -> Xml:
    """Return a paragraph in a named style, with any further properties that are not None."""
    return element("w:p", element("w:pPr", element("w:pStyle", val=style), *properties), *content)


def run(characters: str, style: str = "", position: str = "") -> Xml:
    """Return a run of text. `style` names a character style, and `position` is "subscript" or "superscript"."""
    properties = [element("w:rStyle", val=style)] if style else []
    properties += [element("w:vertAlign", val=position)] if position else []
    made = element("w:r", element("w:rPr", *properties) if properties else None)
    made.text = characters  # python-docx turns a tab or a newline into its element
    return made


def field_start(instruction: str) -> list[Xml]:
    """Return the runs that open a field, up to where its result is shown."""
    marks = (
        element("w:fldChar", fldCharType="begin"),
        element("w:instrText", text=f" {instruction} "),
        element("w:fldChar", fldCharType="separate"),
    )
    return [element("w:r", mark) for mark in marks]


def field_end() -> Xml:
    """Return the run that closes a field."""
    return element("w:r", element("w:fldChar", fldCharType="end"))


def field(instruction: str, shown: str) -> list[Xml]:
    """Return the runs of a whole field. `shown` is its result until Word updates it."""
    return [*field_start(instruction), run(shown), field_end()]


def only_for_word(made: Xml) -> Xml:
    """Wrap a run's content so that only a program that knows Word 2013's markup reads it (ECMA-376 part 3)."""
    alternatives = parse_xml(_ALTERNATIVES)
    alternatives[0].extend(made)
    made.append(alternatives)
    return made
