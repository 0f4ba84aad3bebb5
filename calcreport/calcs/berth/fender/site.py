"""What the fender's design reads of the berth itself."""

from dataclasses import dataclass

from calcreport.engine.sheet import Sheet
from calcreport.trace.conditions import Condition
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Site:
    structure: Value
    s: Value | None
    R_f: Value | None
    C: Value | None
    service_life: Value | None

    @classmethod
    def on(cls, sheet: Sheet) -> "Site":
        """Once the berth's conditions are recorded."""
        return cls(sheet["structure"], *map(sheet.get, ("s", "R_f", "C", "service_life")))

    @property
    def is_sensitive(self) -> Condition:
        """Whether the fender's reaction matters to the structure, §9.2.4 (2)."""
        return self.structure.is_one_of("piled-pier", "dolphin", "detached-pier")
