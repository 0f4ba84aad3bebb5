"""Embeds a subset of a font in a PDF, with true widths and a map back to Unicode."""

import hashlib

import pydyf
import uharfbuzz as hb

from calcreport.render.fonts import Font, FontName, Kerning, font
from calcreport.render.pdf.objects import add_object

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""
_SYMBOLIC, _ITALIC = 4, 64


class EmbeddedFont:
    """A font with only the characters of `text`. Making one adds it to `pdf`, where `reference` points to it."""

    def __init__(self, name: FontName, text: str, pdf: pydyf.PDF) -> None:
        characters = sorted(set(text))
        content = font(name).subset(characters)
        self._subset = Font(hb.Face(content))
        self._characters = {self._subset.index(each): each for each in reversed(characters)}
        self._codes = {ord(each): f"{self._subset.index(each):04x}" for each in characters}
        tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(content).digest()[:6])
        base_font = f"/{tag}+calcreport-{name}"
        is_cff = content.startswith(b"OTTO")
        kind = {"Subtype": "/OpenType"} if is_cff else {"Length1": len(content)}
        descriptor = {
            "Type": "/FontDescriptor",
            "FontName": base_font,
            "Flags": _SYMBOLIC | (_ITALIC if name == "italic" else 0),
            "FontBBox": pydyf.Array([-1000, -1000, 3000, 3000]),
            "ItalicAngle": -16 if name == "italic" else 0,
            "Ascent": 880,
            "Descent": -220,
            "CapHeight": 700,
            "StemV": 80,
            "FontFile3" if is_cff else "FontFile2": add_object(pdf, pydyf.Stream([content], kind, compress=True)),
        }
        system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        descendant = {
            "Type": "/Font",
            "Subtype": "/CIDFontType0" if is_cff else "/CIDFontType2",
            "BaseFont": base_font,
            "CIDSystemInfo": pydyf.Dictionary(system),
            "CIDToGIDMap": "/Identity",
            "W": self._widths(),
            "FontDescriptor": add_object(pdf, pydyf.Dictionary(descriptor)),
        }
        composite = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": base_font,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([add_object(pdf, pydyf.Dictionary(descendant))]),
            "ToUnicode": add_object(pdf, pydyf.Stream([self._unicode_map()], compress=True)),
        }
        self.reference = add_object(pdf, pydyf.Dictionary(composite))

    def text_operator(self, text: str, kerning: Kerning) -> str:
        """Return the PDF operator that shows a text in this font, with its kerning."""
        if not kerning:
            return f"<{text.translate(self._codes)}> Tj"
        parts, start = [], 0
        for end, by in kerning:
            parts.append(f"<{text[start:end].translate(self._codes)}>{by}")
            start = end
        return f"[{''.join(parts)}<{text[start:].translate(self._codes)}>] TJ"

    def _widths(self) -> pydyf.Array:
        """Return the PDF's /W array, which has each glyph's width in thousandths of an em."""
        widths = pydyf.Array()
        for index, character in sorted(self._characters.items()):
            widths += [index, pydyf.Array([round(self._subset.glyph(character).advance * 1000)])]
        return widths

    def _unicode_map(self) -> str:
        """Return the ToUnicode CMap, which maps glyphs back to characters for searching and copying."""
        pairs = [
            f"<{index:04x}> <{each.encode('utf-16-be').hex()}>" for index, each in sorted(self._characters.items())
        ]
        batches = (pairs[start : start + 100] for start in range(0, len(pairs), 100))  # the most that a CMap allows
        return _CMAP.format("\n".join(f"{len(batch)} beginbfchar\n{' '.join(batch)}\nendbfchar" for batch in batches))
