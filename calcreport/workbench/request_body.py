"""The JSON that the browser sends with a request."""

from pydantic import BaseModel, Field

from calcreport.inputs.project_file.toml import KeyPath
from calcreport.workbench.draft import Edit
from calcreport.workbench.guard import BadRequestError


class RequestBody(BaseModel):
    """The body of any JSON request. Each route uses the keys that it needs.

    `text` is the draft, and `base` the digest of the file that it began from. `part` is the key of the part that is
    open, and `alternatives` the choices made in its form. `fields` are those of the dialog or the button that asks.
    """

    project: str = ""
    text: str = ""
    base: str = ""
    part: str = ""
    alternatives: dict[str, str] = {}
    is_bilingual: bool = False
    edits: list[Edit] = Field([], max_length=1000)
    path: KeyPath = ()
    fields: dict[str, str] = {}

    def required_field(self, name: str) -> str:
        """Return one of `fields`. Raise BadRequestError if it is missing."""
        if name not in self.fields:
            raise BadRequestError(f"fields.{name}")
        return self.fields[name]
