"""The `[project]` table."""

from dataclasses import replace
from typing import Annotated

from pydantic import TypeAdapter

from calcreport.core.errors import Place, refusal
from calcreport.core.text import BLANK, Text
from calcreport.core.trace import ARCHIVE_FOLDER, REVISION_FILE, Cover, Revision
from calcreport.inputs.dates import read_date
from calcreport.inputs.fields import Characters, Day, Words
from calcreport.inputs.files import Files
from calcreport.inputs.images import ImagePath
from calcreport.inputs.options import Chosen, Options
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

    def cover(self, files: Files) -> Cover:
        """The history is of the revisions listed here, and of the others in the project's archive."""
        current = Revision(str(self.revision), self.date, self.reason)
        earlier = {
            each.revision: each for each in _issued(files, but=current.revision) if not each.date > self.date > ""
        }
        earlier |= {each.revision: Revision(str(each.revision), each.date, each.reason) for each in self.revisions}
        return Cover(
            self.title,
            (*sorted(earlier.values(), key=lambda each: each.date), current),
            str(self.number),
            self.facility,
            self.client,
            self.company,
            self.prepared_by,
            self.checked_by,
            self.approved_by,
            self.logo,
        )


def _issued(files: Files, but: str) -> list[Revision]:
    revisions = []
    for name in files.matching(f"{ARCHIVE_FOLDER}/*/{REVISION_FILE}"):
        if name.split("/")[1] == but:
            continue  # so that building an issued revision again gives the issued bytes
        try:
            revision = TypeAdapter(Revision).validate_json(files.read(name)[1])
            revisions.append(replace(revision, date=revision.date and read_date(revision.date).isoformat()))
        except ValueError:
            raise refusal(
                Text("発行済みの版の記録が破損しています。", "The record of an issued revision is damaged."),
                Place(name),
            ) from None
    return revisions
