"""The `[project]` table."""

from typing import Annotated

from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text
from calcreport.inputs.fields import Characters, Day, Words
from calcreport.inputs.images import ImagePath
from calcreport.inputs.options import Options
from calcreport.inputs.section import Section

LANGUAGE = Options(
    "language",
    Text("言語", "Language"),
    {"ja": Text("日本語", "Japanese"), "en": Text("英語", "English")},
)
FORCE_UNIT = Options("force_unit", Text("力の単位", "Unit of force"), {"kN": Text("kN", "kN"), "tf": Text("tf", "tf")})
ROUNDING = Options(
    "rounding",
    Text("数値の丸め", "Rounding"),
    {"full": Text("全桁", "Full precision"), "stepwise": Text("逐次丸め", "Stepwise")},
)

_REVISION = Characters(Text("版", "Revision"))
_DATE = Day(Text("日付", "Date"))
_REASON = Words(Text("改訂の内容・理由", "Reason for the revision"))


class EarlierRevision(Section):
    revision: Annotated[str, _REVISION]
    date: Annotated[str, _DATE] = ""
    reason: Annotated[Text, _REASON] = BLANK


class Header(Section):
    title: Annotated[Text, Words(Text("表題", "Title"))]
    number: Annotated[str, Characters(Text("図書番号", "Document number"))] = ""
    language: Annotated[Chosen, LANGUAGE] = LANGUAGE.default("ja")
    revision: Annotated[str, _REVISION] = ""
    date: Annotated[str, _DATE] = ""
    reason: Annotated[Text, _REASON] = BLANK
    revisions: list[EarlierRevision] = []
    facility: Annotated[Text, Words(Text("施設名", "Facility"))] = BLANK
    client: Annotated[Text, Words(Text("発注者", "Client"))] = BLANK
    company: Annotated[Text, Words(Text("設計者", "Company"))] = BLANK
    prepared_by: Annotated[Text, Words(Text("作成者", "Prepared by"))] = BLANK
    checked_by: Annotated[Text, Words(Text("照査者", "Checked by"))] = BLANK
    approved_by: Annotated[Text, Words(Text("承認者", "Approved by"))] = BLANK
    logo: Annotated[str, ImagePath(Text("表紙のロゴ", "Logo on the cover"))] = ""
    editions: dict[str, Annotated[Text, Words(Text("準拠した版", "Edition worked to"))]] = {}
    force_unit: Annotated[Chosen, FORCE_UNIT] = FORCE_UNIT.default("kN")
    rounding: Annotated[Chosen, ROUNDING] = ROUNDING.default("full")
