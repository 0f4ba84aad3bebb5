"""The folder that the workbench serves. Every path from the browser or from a project passes through here."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath

from calcreport.app.runs.project import files_read
from calcreport.common.errors import refusal
from calcreport.common.folders import ARCHIVE_FOLDER, PROJECT_FILE, is_name_on_windows, real_path
from calcreport.common.storage import read_file, replace_files
from calcreport.common.text import Text
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES, Files, decode, encode_like, plain_name
from calcreport.review.archive import is_archive
from calcreport.trace.provenance import digest

ITSELF = "."
DATA_FOLDER = "data"

_DEEPEST = 4
_OUTSIDE = Text(
    "作業フォルダの外のファイルは使えません。「ファイルを選ぶ」で取り込んでください。",
    "A file outside the workbench's folder cannot be used. Bring it in with “Choose a file”.",
)


class ChangedOutsideError(Exception):
    """The error for a project file that is no longer the one that the draft began from."""


def require_name(name: str) -> str:
    """Return the name of one file or folder. Refuse one that Windows forbids, a hidden one, or that of the archive."""
    is_ours = name.startswith((".", " ")) or name.casefold() == ARCHIVE_FOLDER
    if is_ours or not (0 < len(name) <= 100 and is_name_on_windows(name)):
        message = Text(
            '「{name}」はフォルダやファイルの名前に使えません。\\ / : * ? " < > | を含まない別の名前にしてください。',
            '“{name}” cannot name a folder or a file. Choose another name, with none of \\ / : * ? " < > |.',
        )
        raise refusal(message, name=name[:100])
    return name


class Workspace:
    """The served folder and its projects. A project is named by the path of its folder from the root."""

    def __init__(self, root: Path) -> None:
        self.root = real_path(root)
        self.is_a_project = (self.root / PROJECT_FILE).is_file()
        self._beside: set[Path] = set()
        if self.is_a_project:  # outside its folder, it may read only the files that it named at the start
            read = files_read(Files(self.root), PROJECT_FILE)
            self._beside = {real_path(self.root / name) for name in read}

    def projects(self, folder: Path | None = None, depth: int = 0) -> Iterator[str]:
        """Yield the name of each project, without those in archives, builds, hidden folders and symbolic links."""
        folder = folder or self.root
        if (folder / PROJECT_FILE).is_file():
            yield folder.relative_to(self.root).as_posix()
        with suppress(OSError):
            for each in sorted(folder.iterdir()) if depth < _DEEPEST else ():
                is_ours = each.name.casefold() in (ARCHIVE_FOLDER, "build") or each.name.startswith(".")
                if each.is_dir() and not (is_ours or each.is_symlink()):
                    yield from self.projects(each, depth + 1)

    def require_inside(self, path: Path) -> Path:
        """Return the real path. Refuse one that leads outside the served folder."""
        if not (real := real_path(path)).is_relative_to(self.root):
            raise refusal(_OUTSIDE)
        return real

    def require_writable(self, path: Path) -> Path:
        """Return the real path. Refuse one that leads outside the served folder, or into an archive."""
        real = self.require_inside(path)
        names = (part.casefold().rstrip(". ") for part in real.relative_to(self.root).parts)
        if ARCHIVE_FOLDER in names or any(map(is_archive, real.parents)):
            raise refusal(Text("発行済みの版は変更できません。", "An issued revision cannot be changed."))
        return real

    def folder_of(self, project: str) -> Path:
        """Return a project's folder. Refuse a name that is no project inside the served folder."""
        with suppress(OSError):  # a name that is too long for the system
            folder = self.require_inside(self.root / plain_name(project))
            if self.require_inside(folder / PROJECT_FILE).is_file():
                return folder
        raise refusal(Text("プロジェクト「{name}」がありません。", "There is no project “{name}”."), name=project[:200])

    def stored(self, project: str) -> bytes:
        """Return the content of the project file as it is on disk."""
        return self.files(project).read(PROJECT_FILE, MAX_PROJECT_FILE_BYTES)[1]

    def files(self, project: str, draft: str | None = None) -> Files:
        """Return the files that the project may read. A `draft` takes the place of the project file, as if saved."""
        files = Files(
            self.folder_of(project), lambda path: real_path(path) in self._beside or self.require_inside(path)
        )
        return files if draft is None else files.replacing(PROJECT_FILE, _encoded(self.stored(project), draft))

    def save(self, project: str, draft: str, base: str) -> str:
        """Write the draft as the project file, and return its digest.

        Raises ChangedOutsideError unless the file on disk still has the digest `base`.
        """
        path = self.require_writable(self.folder_of(project) / PROJECT_FILE)
        stored = read_file(path)
        if digest(stored) != base:
            raise ChangedOutsideError
        if (content := _encoded(stored, draft)) != stored:
            replace_files(path.parent, {path.name: content})
        return digest(content)

    def add_file(self, project: str, name: str, content: bytes) -> str:
        """Store a file in the project's data folder, and return its path from the project.

        A taken name gets a number. No file is ever replaced, so that undoing an edit brings the old table back.
        """
        folder, wanted = self.folder_of(project), PurePosixPath(DATA_FOLDER, require_name(name))
        candidates = (wanted.with_stem(wanted.stem + f"-{number}" * (number > 1)) for number in count(1))
        for candidate in candidates:
            path = self.require_writable(folder / candidate)
            if not path.exists():
                replace_files(path.parent, {path.name: content})
            if path.is_file() and read_file(path) == content:
                break
        return candidate.as_posix()


def _encoded(stored: bytes, draft: str) -> bytes:
    """Return the draft as bytes in the encoding of the stored file, or `stored` itself if nothing has changed."""
    return stored if draft == decode(stored, PROJECT_FILE) else encode_like(stored, PROJECT_FILE, draft)
