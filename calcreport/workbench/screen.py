"""The contents of the editing screen for one draft. Each is worked out when a template asks for it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calcreport.app.authoring.keys import RESPONSES, field_at, item_at
from calcreport.app.runs.project import Run
from calcreport.common.errors import InputError, Place, Problem
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.table_use import TableUse
from calcreport.common.text import Language, Text
from calcreport.document.context import Context
from calcreport.document.front_matter import findings
from calcreport.engine.simulations import Task
from calcreport.inputs.files import plain_name
from calcreport.inputs.keys.basis import covering_paths
from calcreport.inputs.project_file.editing import undotted
from calcreport.inputs.project_file.toml import TomlTable, dotted
from calcreport.maths.units import unit
from calcreport.trace.blocks import Figure, Working
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Value, Verdict, calculation_of, verdict_of
from calcreport.workbench import previews
from calcreport.workbench.draft import Draft, nested_items
from calcreport.workbench.form import Form, FormChoice, FormGroup, FormRow, Member, words_path
from calcreport.workbench.outline import OutlinePart, outline_of, part_with
from calcreport.workbench.titles import with_titles


@dataclass(frozen=True)
class PlacedProblem:
    """A problem, with the key and the part at which it can be corrected."""

    message: Text
    key: str
    part: OutlinePart
    is_blank: bool  # nothing has been typed there yet


@dataclass(frozen=True)
class Preview:
    """The first rows of a table, each with its line number and role, and the record and plot of what was read."""

    rows: list[tuple[int, str, list[str]]]
    use: TableUse | None
    plot: Figure | None


def _state_with(problems: list[PlacedProblem]) -> str:
    """Return "blank" if every problem is only a field that is not filled in yet, and otherwise "error"."""
    return "blank" if all(each.is_blank for each in problems) else "error"


class Screen:
    """A draft, its run and the part that is open, as the templates see them.

    `document` is None if the draft is not valid TOML. `unsimulated` are the simulations that have yet to be run.
    """

    def __init__(
        self,
        draft: Draft,
        run: Run,
        part: str,
        alternatives: Mapping[str, str],
        language: Language,
        unsimulated: Sequence[Task],
    ) -> None:
        self.unsimulated = unsimulated
        self.draft, self.run, self._alternatives, self.language = draft, run, alternatives, language
        self.trace: Trace = run.trace.in_language(language)
        self.document: TomlTable | None = None
        with suppress(InputError):
            self.document = draft.document
        self.outline = outline_of(self.document or TomlTable(), language)
        self.part = part_with(part, self.outline) if part else self.outline[min(1, len(self.outline) - 1)]
        self.calculation = dotted(self.part.path[:2])

    @cached_property
    def context(self) -> Context:
        """The report's numbering and phrasing for this trace."""
        return Context.of(self.trace)

    @property
    def verdict(self) -> Verdict | str:
        """The overall verdict, or "blank" or "error" while any input is missing or refused."""
        if self.problems:
            return _state_with(self.problems)
        return self.trace.verdict

    @cached_property
    def problems(self) -> list[PlacedProblem]:
        """The problems of the run, each with the field that it belongs to."""
        return [self._placed(each) for each in self.run.failures.listed()]

    def _placed(self, problem: Problem) -> PlacedProblem:
        """Find the key and the part at which a problem can be corrected, and reword its message for the form.

        The message gets titles in place of keys. In a data file or in invalid TOML, it gets its place instead.
        """
        place, calculation = problem.place, self.run.failures.calculation_of.get(problem, "")
        key, message = self.key_of(place, calculation) if place else "", problem.message
        if place and (place.file != PROJECT_FILE or self.document is None):
            message = Text("{place}: {message}", "{place}: {message}").format(place=place, message=message)
        else:
            message = with_titles(message, undotted(key or calculation))
        key = key or calculation
        return PlacedProblem(message, key, part_with(key, self.outline), bool(key) and key not in self._given)

    def key_of(self, place: Place, calculation: str = "") -> str:
        """Return the dotted key of a place. For a place in a table, that is the key that names the file."""
        if place.file == PROJECT_FILE or self.document is None:
            return place.key
        return next((key for key in map(dotted, self.draft.keys_naming(place.file)) if key.startswith(calculation)), "")

    @cached_property
    def _given(self) -> set[str]:
        """The dotted keys for which the draft holds anything but an empty string."""
        return {dotted(path) for path, item in nested_items(self.document) if item != ""}

    @cached_property
    def form(self) -> FormGroup:
        """The form of the open part, with each problem at its field or at the nearest group."""
        assert self.document is not None
        form = Form(self.document, self.trace, self._alternatives, self.part).build()
        by_key: dict[str, Member] = {
            dotted(each.path): each for each in form.with_members() if not isinstance(each, FormChoice)
        }
        for each in self.problems:
            if each.part is self.part:
                member = next((by_key[key] for key in covering_paths(each.key) if key in by_key), form)
                is_only_blank = each.is_blank and isinstance(member, FormRow) and dotted(member.path) == each.key
                if isinstance(member, FormRow) and is_only_blank:
                    member.state = "blank"
                else:
                    member.problems.append(each.message)
        return form

    def state_of(self, part: OutlinePart) -> str:
        """Return the verdict of a part's own checks, or "blank" or "error" if the part has problems."""
        if own := [each for each in self.problems if each.part is part]:
            return _state_with(own)
        return verdict_of(each for each in self.trace.checks.values() if part.is_named_in(each.id))

    def title_of(self, key: str) -> Text | None:
        """Return the title of the field with this dotted key, or None if it has none of its own."""
        field = field_at(undotted(key))
        return field.title if field and field.key else None

    def summary_of(self, problem: PlacedProblem) -> Text:
        """Return a problem as the list of problems shows it.

        A blank field is only named, together with its group, since several groups may have a field of the same title.
        """
        path = undotted(problem.key)
        field = field_at(path)
        if not (field and field.key) or field.kind == "table":
            return problem.message
        if not problem.is_blank:
            return Text("{title}：{cause}", "{title}: {cause}").format(title=field.title, cause=problem.message)
        group = field_at(path[:-1]) if len(path) > len(problem.part.path) + 1 else None
        return field.title.of(group.title) if group and group.title != field.title else field.title

    def calculations_of(self, kind: str) -> dict[str | int, Text]:
        """Return the name of each calculation of a kind, by its id."""
        return {each.path[1]: Text.literal(each.name) for each in self.outline if each.path[0] == kind}

    def checks_by_chapter(self) -> Iterator[tuple[Text, list[Check]]]:
        """Yield the title and the checks of each chapter that has any, beginning with the one being edited."""
        for chapter in sorted(self.trace.chapters, key=lambda each: each.id != self.calculation):
            if checks := self.trace.checks_of(chapter):
                yield chapter.title, checks

    def response_to(self, raised_id: str) -> FormRow:
        """Return the field for the engineer's response to a warning, a note or a check that was not made."""
        assert self.document is not None
        path = words_path(self.document, RESPONSES, raised_id)
        field = field_at(path)
        assert field
        return FormRow(path, field, item_at(self.document, path), field.title)

    def conclusion(self) -> list[Text]:
        """Return the sentences of the open calculation's conclusion, which name any model that it has selected."""
        return [words for each in self.trace.chapters if each.id == self.calculation for words in findings(each)]

    def _blocks(self) -> list[Any]:
        """Return the blocks in the body of the open calculation's chapter, or [] if it has no chapter."""
        return [block for each in self.trace.chapters if each.id == self.calculation for block in each.blocks]

    def figures(self) -> list[Figure]:
        """Return the open calculation's figures. Charts come before drawings, as they move with the inputs."""
        figures = [each for each in self._blocks() if isinstance(each, Figure)]
        return sorted(figures, key=lambda each: not each.panels[0].x)

    def steps(self) -> list[Value]:
        """Return the open part's own results, in the order of the report."""
        own = self.part.scopes
        inner = tuple(scope for each in self.part.with_inner() if each is not self.part for scope in each.scopes)
        ids = (key for each in self._blocks() if isinstance(each, Working) for key in (each.id, *each.also))
        return [self.trace.values[key] for key in ids if key.startswith(own) and not key.startswith(inner)]

    def anchor(self) -> str:
        """Return the anchor at which the report shows the open part, or "" if it is not there."""
        numbering = self.context.numbering
        if len(self.part.path) > 2 and (shown := [each.id for each in self.steps() if numbering.anchor_of(each.id)]):
            return numbering.anchor_of(shown[0])
        return f"section-{numbering.chapters[self.calculation]}" if self.calculation in numbering.chapters else ""

    def file_of(self, row: FormRow) -> str:
        """Return the name of the file that a field gives, or "" if it gives no valid name."""
        typed = row.item.get("file") if isinstance(row.item, dict) else row.item
        with suppress(InputError):
            return plain_name(typed) if isinstance(typed, str) and typed else ""
        return ""

    def preview(self, row: FormRow) -> Preview | None:
        """Return the preview of the table that a field names, or None if that file was not read."""
        name = self.file_of(row)
        if name not in self.run.files.contents:
            return None
        use = next((each for each in self.trace.tables if each.key == dotted(row.path)), None)
        sheet = use.sheet if use else str(item_at(row.item, ("sheet",)) or "")
        rows = previews.first_rows(self.run.files.contents[name], sheet)
        plot = previews.plot_of_file(self.trace, self.calculation, name)
        return Preview([(line, previews.role_of(line, use), cells) for line, cells in rows], use, plot)

    def linkable_values(self, wanted: str | None) -> Iterator[tuple[Text, Value]]:
        """Yield the subject and value of each number in another calculation that a field could take by a link.

        `wanted` is the field's unit, whose dimension the value must have. None accepts any unit.
        """
        for value in self.trace.values.values():
            is_offered = not value.wording and calculation_of(value.id) != self.calculation
            if is_offered and (wanted is None or unit(value.unit).dimension == unit(wanted).dimension):
                yield self.subject_of(value.id), value

    def subject_of(self, result_id: str) -> Text:
        """Return the names of the parts that a result belongs to, from the outermost inwards."""
        parts = (part for each in self.outline for part in each.with_inner() if part.is_named_in(result_id))
        return Text.literal(" › ".join(part.name for part in parts))
