"""The cover of a report, with the history of its revisions."""

from dataclasses import replace
from datetime import date

from pydantic import TypeAdapter

from calcreport.common.errors import Place, refusal
from calcreport.common.folders import ARCHIVE_FOLDER, REVISION_FILE
from calcreport.common.text import Text
from calcreport.inputs.files import Files
from calcreport.inputs.project_table import Header
from calcreport.trace.record import Cover, Revision


def cover_of(header: Header, files: Files) -> Cover:
    """Return the cover. Its history has the revisions that the header lists, and the earlier ones in the archive.

    Raises InputError if the record of an archived revision is damaged.
    """
    current = Revision(str(header.revision), header.date, header.reason)
    earlier = {
        each.revision: each
        for each in issued_revisions(files, excluded=current.revision)
        if not each.date > header.date > ""
    }
    earlier |= {each.revision: Revision(str(each.revision), each.date, each.reason) for each in header.revisions}
    return Cover(
        header.title,
        (*sorted(earlier.values(), key=lambda each: each.date), current),
        str(header.number),
        header.facility,
        header.client,
        header.company,
        header.prepared_by,
        header.checked_by,
        header.approved_by,
        header.logo,
    )


def issued_revisions(files: Files, excluded: str | None = None) -> list[Revision]:
    """Return the revisions in the project's archive, without the one named `excluded`. Refuse a damaged record."""
    revisions = []
    for name in files.matching(f"{ARCHIVE_FOLDER}/*/{REVISION_FILE}"):
        if name.split("/")[1] == excluded:
            continue  # so that building an issued revision again gives the issued bytes
        try:
            revision = TypeAdapter(Revision).validate_json(files.read(name)[1])
            revisions.append(replace(revision, date=revision.date and date.fromisoformat(revision.date).isoformat()))
        except ValueError:
            message = Text("発行済みの版の記録が破損しています。", "The record of an issued revision is damaged.")
            raise refusal(message, Place(name)) from None
    return revisions
