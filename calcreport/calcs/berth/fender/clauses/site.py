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
    n_c: Value | None
    R_fb: Value | None
    s_b: Value | None
    H_small: Value | None

    @classmethod
    def on(cls, sheet: Sheet) -> "Site":
        """Once the berth's conditions are recorded."""
        keys = "s", "R_f", "C", "service_life", "n_c", "R_fb", "s_b", "H_small"
        return cls(sheet["structure"], *map(sheet.get, keys))

    @property
    def has_small_fenders(self) -> bool:
        return bool(self.s_b or self.H_small)

    @property
    def is_sensitive(self) -> Condition:
        """Whether the fender's reaction matters to the structure, §9.2.4 (2)."""
        return self.structure.is_one_of("piled-pier", "dolphin", "detached-pier")
