"""The files of a project. Each is read once and kept, so that a report can carry what it used."""

import codecs
import posixpath
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from difflib import SequenceMatcher
from pathlib import Path

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.folders import TEMPLATES_FOLDER, is_template, real_path, templates_in
from calcreport.common.storage import cause_of
from calcreport.common.text import Text

MAX_FILE_BYTES = 50_000_000
MAX_PROJECT_FILE_BYTES = 2_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_NOT_FOUND = Text("ファイル「{name}」がありません。", "There is no file “{name}”.")


class Files:
    """The files of one project, read from a folder or from stored contents.

    With stored contents, nothing is ever read from disk. `admit` is called with each path before it is opened on
    disk, and may refuse it.
    """

    def __init__(self, origin: Path | Mapping[str, bytes], admit: Callable[[Path], object] | None = None) -> None:
        self._origin, self._admit = origin, admit
        self._replaced: dict[str, bytes] = {}
        self.contents: dict[str, bytes] = {}
        self.wanted: set[str] = set()  # every name that was asked for, even if the file was not there

    def replacing(self, name: str, content: bytes) -> "Files":
        """Return a fresh `Files` of the same origin, in which the named file has the given content."""
        files = Files(self._origin, self._admit)
        files._replaced = self._replaced | {plain_name(name): content}
        return files

    def read(self, typed: str, limit: int = MAX_FILE_BYTES) -> tuple[str, bytes]:
        """Return a file's plain name and its content. Refuse a file that is missing or has over `limit` bytes.

        The name is added to `wanted`, even if the file is missing, and the content is kept in `contents`.
        """
        name = plain_name(typed)
        self.wanted.add(name)
        if name not in self.contents:
            content = self._fetch(name, limit + 1)
            if len(content) > limit:
                message = Text(
                    "ファイル「{name}」が大きすぎます（上限 {limit} MB）。",
                    "“{name}” is too large (at most {limit} MB).",
                )
                raise refusal(message, name=name, limit=limit // 10**6)
            self.contents[name] = content
        return name, self.contents[name]

    def matching(self, pattern: str) -> list[str]:
        """Return the sorted names of the files that match a pattern, in which * stands for part of one name."""
        if isinstance(self._origin, Path):
            found = (path for path in self._origin.glob(pattern) if path.is_file() or path.is_symlink())
            return sorted(path.relative_to(self._origin).as_posix() for path in found)
        return sorted(name for name in self._origin if re.fullmatch(re.escape(pattern).replace(r"\*", "[^/]*"), name))

    def templates(self) -> list[str]:
        """Return the names of the project's own template files."""
        if isinstance(self._origin, Path):
            _require_within_templates(self._origin, TEMPLATES_FOLDER)
            return templates_in(self._origin)
        return sorted(filter(is_template, self._origin))

    def outside(self, name: str) -> Path | None:
        """Return a file's real path if `../` or a symbolic link leads out of the project's folder, or else None."""
        if not isinstance(self._origin, Path):
            return None
        path = real_path(self._origin / name)
        return None if path.is_relative_to(real_path(self._origin)) else path

    def _fetch(self, name: str, most: int) -> bytes:
        """Return a file's content: its replacement, its stored copy, or at most `most` bytes of it from disk.

        Refuse a file that is missing, cannot be read or is not admitted, and a symbolic link out of the templates
        folder.
        """
        if name in self._replaced:
            return self._replaced[name]
        if not isinstance(self._origin, Path):
            if name not in self._origin:
                raise refusal(_NOT_FOUND, name=name)
            return self._origin[name]
        _require_within_templates(self._origin, name)
        if self._admit:
            self._admit(self._origin / name)
        try:
            path = self._origin / name
            if not path.is_file():
                raise refusal(_NOT_FOUND, name=name)
            with path.open("rb") as file:
                return file.read(most)
        except OSError as error:
            message = Text("ファイル「{name}」を読めません（{cause}）。", "Cannot read “{name}” ({cause}).")
            raise refusal(message, name=name, cause=cause_of(error)) from None


def _require_within_templates(folder: Path, name: str) -> None:
    """Refuse a symbolic link that leads out of the templates folder. A name outside that folder is not tested.

    Templates are attached to the report without being named in the project. So a symbolic link could put any file into
    the PDF without the user noticing.
    """
    if (first := name.partition("/")[0]).casefold() != TEMPLATES_FOLDER:
        return
    if not real_path(folder / name).is_relative_to(real_path(folder) / first):
        message = Text(
            "「{name}」はシンボリックリンクで、プロジェクトの templates フォルダの外を指しています。"
            "テンプレートは PDF に添付されるため、リンクはたどりません。リンクをやめて、実物をコピーしてください。",
            "“{name}” is a symbolic link that leads out of the project's templates folder. "
            "Templates are attached to the PDF, so it is not followed. Replace the link with a copy.",
        )
        raise refusal(message, name=name)


def plain_name(typed: str) -> str:
    """Return a typed path in its normal form, with / between folders.

    Refuse one that is absolute or has a control character.
    """
    if re.search(r"[\x00-\x1f]", typed):
        message = Text(
            "ファイル名に制御文字があります。フォルダの区切りは \\ ではなく / と書いてください。",
            "The file name holds a control character. Separate folders with /, not \\.",
        )
        raise refusal(message)
    name = posixpath.normpath(typed.strip().replace("\\", "/"))
    if re.match(r"/|[A-Za-z]+:", name):
        message = Text(
            "「{name}」はプロジェクトファイルからの相対パスで指定してください。"
            "計算書に入力ファイルを添付して保存するためです。",
            "Give “{name}” relative to the project file. The report carries its inputs, and must open on any machine.",
        )
        raise refusal(message, name=typed)
    return name


def decode(content: bytes, name: str) -> str:
    """Decode text in UTF-8, UTF-16 or cp932, and make every line end a line feed. Refuse any other encoding."""
    return re.sub(r"\r*\n|\r", "\n", _text_and_encoding(content, name)[0]).lstrip("\ufeff").rstrip("\x1a")


def encode_like(original: bytes, name: str, text: str) -> bytes:
    """Encode text with the encoding and line ends of the original file.

    UTF-8 is used if that encoding cannot hold the text.
    """
    before, encoding = _text_and_encoding(original, name)
    line_end = re.search(r"\r?\n|\r", before)
    marked = "\ufeff" * before.startswith("\ufeff") + text.replace("\n", line_end[0] if line_end else "\n")
    with suppress(UnicodeError, InputError):
        if decode(content := marked.encode(encoding), name) == text:
            patched = _with_original_lines(original, before, content, text)
            return patched if encoding in ("utf-8", "cp932") and decode(patched, name) == text else content
    return marked.encode()


def _with_original_lines(original: bytes, before: str, content: bytes, text: str) -> bytes:
    """Give each line that was not edited its original bytes.

    A file may mix its line ends, and cp932 has two codes for some characters, so encoding again could change such a
    line.
    """
    old, new = original.splitlines(keepends=True), content.splitlines(keepends=True)
    if original == before.encode() and b"\r" not in original:
        return content
    matcher = SequenceMatcher(None, re.split(r"\r?\n|\r", before), text.split("\n"))
    for change, old_start, old_end, start, end in matcher.get_opcodes():
        for index, line in zip(range(start, min(end, len(new))), old[old_start:old_end], strict=False):
            ending = line[len(line.rstrip(b"\r\n")) :]
            if change == "equal":
                new[index] = line
            elif ending:
                new[index] = new[index].rstrip(b"\r\n") + ending
    return b"".join(new)


def _text_and_encoding(content: bytes, name: str) -> tuple[str, str]:
    """Return a file's characters, with any byte order mark still in them, and the name of its encoding.

    Refuse a file that is not in one of the accepted encodings.
    """
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        if "\x00" not in text:
            return text, encoding
    message = Text(
        "文字コードを判別できません。UTF-8、UTF-16、Shift_JIS（cp932）のいずれかのテキストとして保存してください。",
        "The file is not text in UTF-8, UTF-16 or Shift_JIS (cp932). Save it in one of those encodings.",
    )
    raise refusal(message, Place(name))


def _likely_encodings(content: bytes) -> tuple[str, ...]:
    """Return the encodings to try, in order, judging by any byte order mark or zero bytes."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\x00" in content:
        return ("utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be",)
    if content.startswith(codecs.BOM_UTF8) or _is_euc_jp(content):
        return ("utf-8",)
    return "utf-8", "cp932"


def _is_euc_jp(content: bytes) -> bool:
    """Tell whether the bytes are EUC-JP, which cp932 would wrongly decode as a jumble of half-width kana."""
    try:
        return not content.isascii() and bool(re.search("[ぁ-ヶ]", content.decode("euc_jp")))
    except UnicodeError:
        return False
