"""Writing files so that a failure leaves the last good ones as they were."""

import os
import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from calcreport.common.errors import refusal
from calcreport.common.text import Text


def read_file(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise refusal(
            Text("{path} を読めません（{cause}）。", "Cannot read {path} ({cause})."), path=path, cause=error.strerror
        ) from None


def write_durably(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def temporary_beside(path: Path) -> Path:
    return path.with_name(f".{path.name}.{secrets.token_hex(4)}.partial")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn what the system refuses into advice."""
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
            cause=error.strerror,
        ) from None


@contextmanager
def using_temporary_files() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = Text(
            "一時ファイルを書き込めません（{cause}）。"
            "ディスクの空きを増やすか、環境変数 TMPDIR に別のフォルダを指定してください。",
            "Cannot write temporary files ({cause}). Free some disk space, or set TMPDIR to another folder.",
        )
        raise refusal(message, cause=error.strerror) from None


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """All are written aside, and all are found to be free, before any is replaced."""
    staged = {folder / name: temporary_beside(folder / name) for name in contents}
    try:
        for (path, temporary), content in zip(staged.items(), contents.values(), strict=True):
            with writing(path):
                write_durably(temporary, content)
                if path.exists():
                    path.open("ab").close()  # fails on Windows while a viewer holds the file
        for path, temporary in staged.items():
            with writing(path):
                temporary.replace(path)
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()
    return list(staged)
