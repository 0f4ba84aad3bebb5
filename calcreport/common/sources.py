"""Documents, and places in them."""

from dataclasses import dataclass

from calcreport.common.text import Text


@dataclass(frozen=True)
class Source:
    """What is printed at the margin, and the key of the document cited, if there is one."""

    label: Text
    document: str = ""

    @property
    def adapted(self) -> "Source":
        """For a step that follows the idea of this place, which does not print it."""
        return Source(Text(f"{self.label.ja} を準用", f"After {self.label.en}"), self.document)


@dataclass(frozen=True, slots=True)
class Document:
    key: str
    short_name: Text
    citation: Text

    def at(self, place: Text) -> Source:
        return Source(Text(f"{self.short_name.ja} {place.ja}", f"{self.short_name.en} {place.en}"), self.key)

    def clause(self, number: str) -> Source:
        return self.at(Text(f"§{number}", f"§{number}"))

    def equation(self, number: str | int) -> Source:
        return self.at(Text(f"式({number})", f"eq. ({number})"))

    def table(self, number: str | int) -> Source:
        return self.at(Text(f"表-{number}", f"table {number}"))


GEOMETRY = Source(Text("幾何学的関係", "Geometry"))
DEFINITION = Source(Text("定義", "By definition"))
OWN_METHOD = Source(Text("本計算書の方法", "This report's method"))
