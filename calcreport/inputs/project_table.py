"""The keys of a project file's `[project]` table."""

from dataclasses import dataclass
from typing import Annotated, Any

from calcreport.common.errors import refusal
from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.basis import words_by_path
from calcreport.inputs.keys.fields import Characters, Date, OwnWords, Reader, Titled
from calcreport.inputs.keys.file_fields import ImagePath
from calcreport.inputs.keys.items import (
    require_typed,
    wrong_type_message,
)
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.section import ReadingContext, Section
from calcreport.inputs.project_file.toml import TomlTable
from calcreport.inputs.typed.dates import read_date


@dataclass(frozen=True)
class _WordsById(Reader):
    """A reader for a table of the user's words by id. It gives a dictionary of `Text`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> dict[str, Text]:
        """Return the words by their dotted id. Refuse an item that is not a table."""
        if not isinstance(item, TomlTable):
            raise refusal(wrong_type_message(item, Text('"ID" = "文章" を並べた表', 'a table of "id" = "words"')))
        return {path: words for path, words, _ in words_by_path(item, context.problems)}


LANGUAGE = Options(
    "language",
    Text("言語", "Language"),
    {"ja": Text("日本語", "Japanese"), "en": Text("英語", "English")},
    help=Text("計算書とメッセージの言語。", "The language of the report and of messages."),
)
FORCE_UNIT = Options(
    "force_unit",
    Text("力の単位", "Unit of force"),
    {"kN": Text("kN", "kN"), "tf": Text("tf", "tf")},
    help=Text("tf を選ぶと、kN の値に tf の値を併記します。", "With tf, forces are shown in tf beside kN."),
)
DETAIL = Options(
    "detail",
    Text("計算書の詳しさ", "Form of the report"),
    {"full": Text("詳細版", "Full"), "short": Text("概要版", "Short")},
    help=Text(
        "概要版は、設計条件、結果の概要、最も厳しいケースの計算過程だけを載せます。",
        "The short form has the conditions, the summary, and the working of the governing cases.",
    ),
)
RESPONSES = _WordsById(
    Text("設計者の見解", "Responses"),
    help=Text(
        "注意、未照査の項目、出典に関する注記の ID ごとの見解。それぞれの下に載ります。",
        "By the id of a warning, an unmade check or a note on a source: your answer, printed under it.",
    ),
)
ROUNDING = Options(
    "rounding",
    Text("数値の丸め", "Rounding"),
    {"full": Text("全桁", "Full precision"), "stepwise": Text("逐次丸め", "Stepwise")},
    help=Text(
        "逐次丸めでは、表示した桁の値を次の式に用いるため、電卓の結果と一致します。",
        "Stepwise carries each result on as it is printed, so that a calculator matches it.",
    ),
)


class _RevisionDate(Date):
    """The date of a revision. It is also written into the Word copy and the workbook, whose calendar begins in 1900."""

    def read(self, item: Any, context: ReadingContext) -> str:
        """Return the date in ISO 8601 form. Refuse one before 1900."""
        return read_date(require_typed(item), first_year=1900).isoformat()


_REVISION = Characters(
    Text("版", "Revision"),
    help=Text(
        "版を表す記号（A、1 など）。発行時のフォルダ名になります。",
        "A mark such as A or 1. It names the folder of an issued revision.",
    ),
)
_DATE = _RevisionDate(
    Text("日付", "Date"),
    help=Text(
        "その版の日付。2026-12-17、令和8年12月17日のように年から書きます。",
        "The revision's date, with the year first, as in 2026-12-17.",
    ),
)
_REASON = OwnWords(
    Text("改訂の内容・理由", "Reason for the revision"),
    help=Text("その版で何をなぜ変えたか。改訂履歴に載ります。", "What changed and why, for the revision history."),
)
_TITLE = OwnWords(Text("表題", "Title"), help=Text("表紙に載せる計算書の表題。", "The report's title, for the cover."))
_NUMBER = Characters(
    Text("図書番号", "Document number"),
    help=Text("この計算書を管理するための番号。", "The number under which the report is filed."),
)
_REVISIONS = Titled(
    Text("以前の版", "Earlier revisions"),
    help=Text(
        "改訂履歴に載せる以前の版。発行済みの版は、書かなくても載ります。",
        "For the revision history. Those that were issued appear without being listed.",
    ),
)
_FACILITY = OwnWords(
    Text("施設名", "Facility"),
    help=Text("計算の対象とする施設または船舶の名称。", "The facility or ship that the report is about."),
)
_CLIENT = OwnWords(
    Text("発注者", "Client"), help=Text("計算書の提出先となる発注者の名称。", "Whom the report is prepared for.")
)
_COMPANY = OwnWords(
    Text("設計者", "Company"),
    help=Text("計算書を作成する会社・組織の名称。", "The firm or office that prepares the report."),
)
_PREPARED_BY = OwnWords(
    Text("作成者", "Prepared by"),
    help=Text("計算を行った人の氏名。表紙に載ります。", "Who made the calculation, for the cover."),
)
_CHECKED_BY = OwnWords(
    Text("照査者", "Checked by"),
    help=Text("計算を照査した人の氏名。表紙に載ります。", "Who checked the calculation, for the cover."),
)
_APPROVED_BY = OwnWords(
    Text("承認者", "Approved by"),
    help=Text("計算書を承認した人の氏名。表紙に載ります。", "Who approved the report, for the cover."),
)
_LOGO = ImagePath(
    Text("表紙のロゴ", "Logo on the cover"),
    help=Text(
        "PNG または JPEG。プロジェクトファイルからの相対パスで指定します。",
        "A PNG or JPEG, by its path from the project file.",
    ),
)
_EDITIONS = OwnWords(
    Text("準拠した版", "Edition worked to"),
    help=Text(
        "基準類のキーごとに、準拠した版を書きます。計算式は変わりません。",
        "By a document's key, the edition that you worked to. It changes no formula.",
    ),
)


class EarlierRevision(Section):
    """One entry of the revision history that the user lists in `revisions`."""

    revision: Annotated[str, _REVISION]
    date: Annotated[str, _DATE] = ""
    reason: Annotated[Text, _REASON] = BLANK


class Header(Section):
    """The `[project]` table: what the cover shows, and the settings for the whole report."""

    title: Annotated[Text, _TITLE]
    number: Annotated[str, _NUMBER] = ""
    language: Annotated[Chosen, LANGUAGE] = LANGUAGE.default("ja")
    revision: Annotated[str, _REVISION] = ""
    date: Annotated[str, _DATE] = ""
    reason: Annotated[Text, _REASON] = BLANK
    revisions: Annotated[list[EarlierRevision], _REVISIONS] = []
    facility: Annotated[Text, _FACILITY] = BLANK
    client: Annotated[Text, _CLIENT] = BLANK
    company: Annotated[Text, _COMPANY] = BLANK
    prepared_by: Annotated[Text, _PREPARED_BY] = BLANK
    checked_by: Annotated[Text, _CHECKED_BY] = BLANK
    approved_by: Annotated[Text, _APPROVED_BY] = BLANK
    logo: Annotated[str, _LOGO] = ""
    editions: dict[str, Annotated[Text, _EDITIONS]] = {}
    force_unit: Annotated[Chosen, FORCE_UNIT] = FORCE_UNIT.default("kN")
    rounding: Annotated[Chosen, ROUNDING] = ROUNDING.default("full")
    detail: Annotated[Chosen, DETAIL] = DETAIL.default("full")
    responses: Annotated[dict[str, Text], RESPONSES] = {}
