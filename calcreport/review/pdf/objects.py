"""Reads PDF objects, so that they compare by content and not by how a file numbers, orders or compresses them."""

from typing import Any

from pypdf.generic import IndirectObject, StreamObject

from calcreport.trace.provenance import digest

_STORAGE = ("/Length", "/DL")
_NAMES = ("/BaseFont", "/FontName")  # a subset's name is made up, and shows nowhere
_UNPACKED = ("/FlateDecode", ["/FlateDecode"])


class Flattener:
    """A function from a PDF object to a string that is equal for objects of equal content. Use one for each file."""

    def __init__(self) -> None:
        self._known: dict[int, str] = {}

    def __call__(self, item: Any) -> str:
        """Return the string for one PDF object, with all the objects that it refers to written in."""
        if isinstance(item, IndirectObject):
            if item.idnum not in self._known:
                self._known[item.idnum] = "cycle"
                self._known[item.idnum] = self(item.get_object())
            return self._known[item.idnum]
        if isinstance(item, dict):
            packing = ("/Filter", "/DecodeParms") if entry(item, "/Filter") in _UNPACKED else ()
            entries = {key: self(each) for key, each in item.items() if key not in (*_STORAGE, *_NAMES, *packing)}
            content = item.get_data() if isinstance(item, StreamObject) else b""
            return digest(repr(sorted(entries.items())).encode() + content)
        if isinstance(item, list):
            return repr([self(each) for each in item])
        return f"{float(item):.2f}" if isinstance(item, int | float) else str(item)


def entry(dictionary: Any, *path: str) -> Any:
    """Return the object that the keys lead to through nested dictionaries, or None if any key is missing."""
    for key in path:
        if not isinstance(dictionary, dict) or key not in dictionary:
            return None
        dictionary = dictionary[key]
        dictionary = dictionary.get_object() if isinstance(dictionary, IndirectObject) else dictionary
    return dictionary
