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
    """The project file is no longer the one that the draft began from."""


def require_name(name: str) -> str:
    """Of one file or folder, as Windows would allow it."""
    is_ours = name.startswith((".", " ")) or name.casefold() == ARCHIVE_FOLDER
    if is_ours or not (0 < len(name) <= 100 and is_name_on_windows(name)):
        message = Text(
            '「{name}」はフォルダやファイルの名前に使えません。\\ / : * ? " < > | を含まない別の名前にしてください。',
            '“{name}” cannot name a folder or a file. Choose another name, with none of \\ / : * ? " < > |.',
        )
        raise refusal(message, name=name[:100])
    return name


class Workspace:
    """A project is named by its folder's path from the root."""

    def __init__(self, root: Path) -> None:
        self.root = real_path(root)
        self.is_a_project = (self.root / PROJECT_FILE).is_file()
        self._beside: set[Path] = set()
        if self.is_a_project:  # it may read what it named when its owner started us on it, and nothing more
            read = files_read(Files(self.root), PROJECT_FILE)
            self._beside = {real_path(self.root / name) for name in read}

    def projects(self, folder: Path | None = None, depth: int = 0) -> Iterator[str]:
        folder = folder or self.root
        if (folder / PROJECT_FILE).is_file():
            yield folder.relative_to(self.root).as_posix()
        with suppress(OSError):
            for each in sorted(folder.iterdir()) if depth < _DEEPEST else ():
                is_ours = each.name.casefold() in (ARCHIVE_FOLDER, "build") or each.name.startswith(".")
                if each.is_dir() and not (is_ours or each.is_symlink()):
                    yield from self.projects(each, depth + 1)

    def inside(self, path: Path) -> Path:
        if not (real := real_path(path)).is_relative_to(self.root):
            raise refusal(_OUTSIDE)
        return real

    def writable(self, path: Path) -> Path:
        real = self.inside(path)
        names = (part.casefold().rstrip(". ") for part in real.relative_to(self.root).parts)
        if ARCHIVE_FOLDER in names or any(map(is_archive, real.parents)):
            raise refusal(Text("発行済みの版は変更できません。", "An issued revision cannot be changed."))
        return real

    def folder_of(self, project: str) -> Path:
        with suppress(OSError):  # a name that is too long for the system
            folder = self.inside(self.root / plain_name(project))
            if self.inside(folder / PROJECT_FILE).is_file():
                return folder
        raise refusal(Text("プロジェクト「{name}」がありません。", "There is no project “{name}”."), name=project[:200])

    def stored(self, project: str) -> bytes:
        return self.files(project).read(PROJECT_FILE, MAX_PROJECT_FILE_BYTES)[1]

    def files(self, project: str, draft: str | None = None) -> Files:
        """With a draft, as they would be once it was saved."""
        files = Files(self.folder_of(project), lambda path: real_path(path) in self._beside or self.inside(path))
        return files if draft is None else files.replacing(PROJECT_FILE, _encoded(self.stored(project), draft))

    def save(self, project: str, draft: str, base: str) -> str:
        """`base` is the digest of the file that may be replaced. Gives that of the new one."""
        path = self.writable(self.folder_of(project) / PROJECT_FILE)
        stored = read_file(path)
        if digest(stored) != base:
            raise ChangedOutsideError
        if (content := _encoded(stored, draft)) != stored:
            replace_files(path.parent, {path.name: content})
        return digest(content)

    def add_file(self, project: str, name: str, content: bytes) -> str:
        """No file is ever replaced, so that undoing an edit brings the old table back. Gives its name."""
        folder, wanted = self.folder_of(project), PurePosixPath(DATA_FOLDER, require_name(name))
        candidates = (wanted.with_stem(wanted.stem + f"-{number}" * (number > 1)) for number in count(1))
        for candidate in candidates:
            path = self.writable(folder / candidate)
            if not path.exists():
                replace_files(path.parent, {path.name: content})
            if path.is_file() and read_file(path) == content:
                break
        return candidate.as_posix()


def _encoded(stored: bytes, draft: str) -> bytes:
    return stored if draft == decode(stored, PROJECT_FILE) else encode_like(stored, PROJECT_FILE, draft)
