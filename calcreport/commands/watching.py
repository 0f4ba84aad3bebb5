"""Waits for a project's files to change."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from calcreport.common.folders import templates_in
from calcreport.trace.provenance import digest

_INTERVAL = 0.02  # seconds


@dataclass
class Watch:
    """The files that a build read. `read` has the digest of each, or None for one that was missing.

    Comparing with the content that was read, and not with a time, catches an edit made during the build.
    """

    folder: Path
    read: Mapping[Path, str | None]
    _stamps: dict[Path, tuple[int, int] | None] = field(default_factory=dict)

    def has_changed(self) -> bool:
        """Return whether a file differs from what was read, or a template has been added."""
        templates = dict.fromkeys(self.folder / name for name in templates_in(self.folder))
        return any(self._differs(path, expected) for path, expected in {**templates, **self.read}.items())

    def _differs(self, path: Path, expected: str | None) -> bool:
        """Return whether a file no longer has the digest `expected`, where None stands for a missing file.

        The file's time and size are remembered. While they stay the same, later calls return False without reading it.
        """
        try:
            stamp = path.stat().st_mtime_ns, path.stat().st_size
            if self._stamps.get(path) == stamp:
                return False
            self._stamps[path] = stamp
            return digest(path.read_bytes()) != expected
        except OSError:
            return expected is not None


def wait_for_change(watches: Mapping[int, Watch]) -> list[int]:
    """Wait until the files of some watches have changed, and return the keys of those watches."""
    while not (changed := [key for key, watch in watches.items() if watch.has_changed()]):
        time.sleep(_INTERVAL)
    time.sleep(_INTERVAL)  # an editor may save in several steps
    return changed
