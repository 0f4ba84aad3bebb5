"""Reads and writes files, so that a failure gives a clear message and leaves the last good files as they were."""

import errno
import os
import secrets
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from calcreport.common.errors import refusal
from calcreport.common.text import Text

Argument = TypeVar("Argument")
Result = TypeVar("Result")

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)  # s
_CAUSES = {
    errno.ENOENT: "ファイルかフォルダがないか、パスが長すぎます",
    errno.EACCES: "権限がないか、他のプログラムが使用中です",
    errno.EPERM: "権限がありません",
    errno.ENOSPC: "ディスクに空きがありません",
    errno.EISDIR: "フォルダです",
    errno.ENOTDIR: "フォルダではありません",
    errno.EEXIST: "同じ名前のものがあります",
    errno.EROFS: "読取り専用です",
    errno.ENAMETOOLONG: "名前が長すぎます",
    errno.EINVAL: "使えない名前です",
}


def cause_of(error: OSError) -> Text:
    """Return the cause of a system error in both languages. The C library gives it only in English."""
    english = Text.literal(error.strerror or str(error))
    return Text(_CAUSES.get(error.errno or 0, english.ja), english.en)


def retry_while_locked(action: Callable[[Argument], Result], argument: Argument) -> Result:
    """Call `action(argument)`, and try again for about three seconds while it raises PermissionError.

    On Windows a virus scanner or an indexer holds a new file for a moment, and it cannot then be renamed.
    """
    for pause in _PAUSES:
        with suppress(PermissionError):
            return action(argument)
        time.sleep(pause)
    return action(argument)


def read_file(path: Path) -> bytes:
    """Return a file's content, or raise an InputError that says why it cannot be read."""
    try:
        return path.read_bytes()
    except OSError as error:
        raise refusal(
            Text("{path} を読めません（{cause}）。", "Cannot read {path} ({cause})."), path=path, cause=cause_of(error)
        ) from None


def write_durably(path: Path, content: bytes) -> None:
    """Create a file that does not yet exist, with its folders, and wait until the content is on the disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def temporary_beside(path: Path) -> Path:
    """Return an unused, hidden name in the same folder as `path`. Nothing is created."""
    return path.with_name(f".{path.name}.{secrets.token_hex(4)}.partial")


@contextmanager
def explaining_write_errors(path: Path) -> Iterator[None]:
    """Turn a system error inside the `with` statement into an InputError with advice about writing `path`."""
    try:
        yield
    except PermissionError:
        message = Text(
            "{path} に書き込めません。PDF ビューアーや Excel で開いていれば閉じ、"
            "フォルダの書き込み権限を確認してから、再実行してください。",
            "Cannot write {path}. If it is open in a PDF viewer or in Excel, close it; "
            "check that the folder is writable; then try again.",
        )
        raise refusal(message, path=path) from None
    except OSError as error:
        raise refusal(
            Text("{path} に書き込めません（{cause}）。", "Cannot write {path} ({cause})."),
            path=path,
            cause=cause_of(error),
        ) from None


@contextmanager
def using_temporary_files() -> Iterator[None]:
    """Turn a system error inside the `with` statement into an InputError with advice about the temporary folder."""
    try:
        yield
    except OSError as error:
        message = Text(
            "一時ファイルを書き込めません（{cause}）。"
            "ディスクの空きを増やすか、環境変数 TMPDIR に別のフォルダを指定してください。",
            "Cannot write temporary files ({cause}). Free some disk space, or set TMPDIR to another folder.",
        )
        raise refusal(message, cause=cause_of(error)) from None


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """Write files into a folder, and return their paths. Raise InputError if one cannot be written.

    The new files are first written under temporary names, and the old ones are tested for locks. Only if all of that
    succeeds are the old files replaced.
    """
    staged = {folder / name: temporary_beside(folder / name) for name in contents}
    try:
        for (path, temporary), content in zip(staged.items(), contents.values(), strict=True):
            with explaining_write_errors(path):
                write_durably(temporary, content)
                if path.exists():
                    retry_while_locked(path.open, "ab").close()  # fails on Windows while a viewer holds the file
        for path, temporary in staged.items():
            with explaining_write_errors(path):
                retry_while_locked(temporary.replace, path)
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()
    return list(staged)
