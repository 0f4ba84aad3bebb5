"""Notices about attached files that the sender of a PDF may not mean to hand over."""

import io
import warnings
from collections.abc import Iterator

from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files

_OUTSIDE = Text(
    "お知らせ: プロジェクトのフォルダの外にある「{name}」（{path}）を、ファイルごと PDF に添付しました。"
    "提出してよい内容か確認してください。",
    "Notice: “{name}” is outside the project's folder ({path}), and the whole file is attached to the PDF. "
    "Check that it may be handed over.",
)
_SHEETS = Text(
    "お知らせ: ブック「{name}」は、すべてのシート（{sheets}）を含めて PDF に添付しました。"
    "提出しないシートがあれば、削除したブックで作り直してください。",
    "Notice: the workbook “{name}” is attached to the PDF with all its sheets: {sheets}. "
    "If any is not to be handed over, use a copy without it.",
)


def attachment_notices(files: Files, language: Language) -> list[str]:
    """Return a notice for each input that lies outside the project's folder, or is a workbook of several sheets."""
    return [notice.plain(language) for notice in _notices(files)]


def _notices(files: Files) -> Iterator[Text]:
    for name, content in files.contents.items():
        if path := files.outside(name):
            yield _OUTSIDE.format(name=name, path=path)
        if len(sheets := _sheet_names(content)) > 1:
            yield _SHEETS.format(name=name, sheets=Text.listed(sheets))


def _sheet_names(content: bytes) -> list[Text]:
    """Return the names of a workbook's sheets without reading their cells, or nothing for any other file."""
    if not content.startswith(b"PK\x03\x04"):
        return []
    from openpyxl.reader.excel import ExcelReader

    try:
        with warnings.catch_warnings(action="ignore"):
            reader = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
            reader.read_manifest()
            reader.read_workbook()
    except Exception:  # some other zip file, for which openpyxl raises whatever its readers do
        return []
    hidden = Text("{name}［非表示］", "{name} (hidden)")
    return [
        hidden.format(name=sheet.name) if sheet.state in ("hidden", "veryHidden") else Text.literal(sheet.name)
        for sheet in reader.parser.sheets
    ]
