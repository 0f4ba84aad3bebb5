"""The documents that a report cites, and references to their clauses, equations and tables."""

from dataclasses import dataclass

from calcreport.common.text import Text


@dataclass(frozen=True)
class Source:
    """A reference that is printed at the margin. `document` is the key of the document cited, if there is one."""

    label: Text
    document: str = ""

    @property
    def adapted(self) -> "Source":
        """This reference marked as adapted (準用), for a step that follows the idea of a clause and not its letter."""
        return Source(Text(f"{self.label.ja} を準用", f"After {self.label.en}"), self.document)


@dataclass(frozen=True, slots=True)
class Document:
    """A standard, paper or manual. `short_name` is printed at the margin, and `citation` in the list of documents."""

    key: str
    short_name: Text
    citation: Text

    def at(self, place: Text) -> Source:
        """Return a reference to a place in this document that is described in words."""
        return Source(Text(f"{self.short_name.ja} {place.ja}", f"{self.short_name.en} {place.en}"), self.key)

    def clause(self, number: str) -> Source:
        """Return a reference to a numbered clause of this document."""
        return self.at(Text(f"§{number}", f"§{number}"))

    def equation(self, number: str | int) -> Source:
        """Return a reference to a numbered equation of this document."""
        return self.at(Text(f"式({number})", f"eq. ({number})"))

    def table(self, number: str | int) -> Source:
        """Return a reference to a numbered table of this document."""
        return self.at(Text(f"表-{number}", f"table {number}"))


GEOMETRY = Source(Text("幾何学的関係", "Geometry"))
DEFINITION = Source(Text("定義", "By definition"))
OWN_METHOD = Source(Text("本計算書の方法", "This report's method"))
