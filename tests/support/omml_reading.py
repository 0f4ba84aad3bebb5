"""Reads Office Math into Python's syntax by ECMA-376 part 1, 22.1, without using the product's notation."""

import re
import unicodedata

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_OPERATORS = {
    "=": "=",
    "+": "+",
    "−": "-",
    "×": "*",
    "·": "*",
    "\u2009": "*",
    "/": "/",
    ", ": ",",
    "\u200b": "",
    "\u2002": "",
}
_FUNCTIONS = {"sin⁻¹": "asin", "cos⁻¹": "acos", "tan⁻¹": "atan", "Φ": "Phi", "Φ⁻¹": "Phi_inv"}


def spelt(name):
    """Replace each Greek letter with its name."""
    greek = re.sub("[α-ω]", lambda letter: unicodedata.name(letter[0]).split()[-1].lower(), name)
    return greek.replace("lamda", "lambda")


def read_sides(holder, leaf=lambda text: f"({spelt(text)})"):
    """Return each side of an equation. `leaf` writes each symbol or amount, which it is given as `base_subscript`."""

    def inside(element, name):
        return "(" + "".join(map(read, element.find(M + name))) + ")"

    def read(element):
        kind = element.tag.removeprefix(M)
        if kind == "r":
            text = element.findtext(M + "t")
            return _OPERATORS[text] if text in _OPERATORS else leaf(text)
        if kind == "f":
            return f"({inside(element, 'num')}/{inside(element, 'den')})"
        if kind == "rad":
            assert len(element.find(M + "deg")) == 0
            return "sqrt" + inside(element, "e")
        if kind == "eqArr":
            return "".join(read(each) for line in element for each in line)
        if kind == "d":
            ends = "".join(end.get(M + "val") for end in element.find(M + "dPr"))
            content = inside(element, "e")
            is_arguments = element.getparent().getparent().tag == M + "func"
            return {"()": content[1:-1] if is_arguments else content, "[]": content, "||": "abs" + content}[ends]
        if kind == "func":
            name = "".join(element.find(M + "fName").itertext())
            return _FUNCTIONS.get(name, name) + inside(element, "e")
        assert kind in ("sSub", "sSup", "sSubSup"), kind
        if kind == "sSup":
            base = inside(element, "e")
        else:
            base = leaf("_".join("".join(element.find(M + part).itertext()) for part in ("e", "sub")))
        return base if kind == "sSub" else f"({base}**{inside(element, 'sup')})"

    return "".join(read(each) for line in holder.iter(M + "oMath") for each in line).split("=")
