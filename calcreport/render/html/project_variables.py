"""The extra variables that a project's own template may use.

`cover` is stable. The others are those of release 0.1, so that a block copied from its template still works.
"""

from markupsafe import Markup

from calcreport.common.text import Text
from calcreport.document import checks, responses, text
from calcreport.document.appendices import combined_digest
from calcreport.document.context import Context
from calcreport.document.front_matter import findings
from calcreport.document.inline import literal, symbol_of
from calcreport.document.model import CalculationPart, Part, Report
from calcreport.render.html.released_blocks import as_released
from calcreport.render.html.tables import row_view
from calcreport.render.html.views import View, ViewBuilder
from calcreport.render.layout.markup import to_markup
from calcreport.trace.blocks import Chapter
from calcreport.trace.check_figures import outcome, ratio_figure, relation_sign, side_figures
from calcreport.trace.record import Trace
from calcreport.trace.values import Check

_COVER_TEXTS = ("title", "facility", "client", "company", "prepared_by", "checked_by", "approved_by")
_DEFAULT_COLUMNS = ("chapter", "title", "symbol", "value", "reason")


def project_variables(shipped: View, report: Report, trace: Trace) -> View:
    """Return the variables for a project's template: those of the shipped one, and the extra ones."""
    context = Context.of(trace)
    facts = _ReleasedViews(context)
    by_anchor = {checks.anchor_of(each): facts.check(each) for each in trace.checks.values()}

    def released(part: Part, view: View) -> View:
        names = ("blocks", "conclusion") if isinstance(part, CalculationPart) else ("blocks",)
        return view | {name: as_released(getattr(part, name), view[name], by_anchor) for name in names}

    chapters = zip(map(released, report.body.chapters, shipped["chapters"]), context.trace.chapters, strict=True)
    defaults = [
        {name: cell["content"] for name, cell in zip(_DEFAULT_COLUMNS, row["cells"], strict=True)}
        for row in shipped["defaults"]["blocks"][-1].get("rows", ())
    ]
    notes = [facts.html(_with_response(*each)) for each in responses.source_notes(context)]
    files = [{"name": name, "digest": each} for name, each in trace.files.items()]
    return shipped | {
        "cover": facts.cover(),
        "check_headings": [facts.html(column) for column in text.CHECK_COLUMNS],
        "condition_headings": [facts.html(column) for column in text.CONDITION_COLUMNS],
        "warning_label": facts.html(text.WARNING),
        "incomplete_label": facts.html(text.INCOMPLETE),
        "summary": shipped["summary"] | facts.summary(),
        "standards": shipped["standards"] | facts.standards(),
        "chapters": [view | facts.chapter(chapter, view) for view, chapter in chapters],
        "defaults": shipped["defaults"] | {"rows": defaults},
        "source_notes": shipped["source_notes"] and shipped["source_notes"] | {"notes": notes},
        "symbols": shipped["symbols"] | {"rows": shipped["symbols"]["blocks"][0]["rows"]},
        "records": list(map(released, report.body.records, shipped["records"])),
        "colophon": shipped["colophon"]
        | {"program": trace.program, "digest": combined_digest(trace.files), "files": files},
    }


def _with_response(item: Text, response: Text) -> Text:
    """Add the engineer's response to an item's text, because a template for release 0.1 has no other place for it."""
    return item + text.ABOUT.format(subject=text.RESPONSE, message=response) if response else item


class _ReleasedViews:
    """Builds the cover, the summary, the standards and the checks in the shapes that release 0.1 gave them."""

    def __init__(self, context: Context) -> None:
        self._context, self._trace = context, context.trace

    def html(self, words: Text) -> Markup:
        """Return a text as inline HTML in the report's language."""
        return to_markup(self._context.say(words))

    def cover(self) -> View:
        """Return the view of the cover, with its revisions. Its texts are HTML, and are repeated under `plain`."""
        cover = self._trace.cover
        revisions = [
            {"revision": each.revision, "date": self.html(text.long_date(each.date)), "reason": self.html(each.reason)}
            for each in cover.revisions
        ]
        return {name: self.html(getattr(cover, name)) for name in _COVER_TEXTS} | {
            "plain": {name: getattr(cover, name).plain(self._trace.language) for name in _COVER_TEXTS},
            "number": cover.number,
            "logo": cover.logo,
            "iso_date": cover.current.date,
            "revisions": revisions,
            **{key: revisions[-1][key] for key in ("revision", "date")},
        }

    def summary(self) -> View:
        """Return the view of the summary: the verdict, each chapter's checks and findings, and the warnings."""
        trace = self._trace
        chapters = [
            {
                "number": self._context.numbering.chapters[chapter.id],
                "title": self.html(chapter.title),
                "checks": [self.check(check) for check in trace.checks_of(chapter)],
                "findings": [self.html(each) for each in findings(chapter)],
            }
            for chapter in trace.chapters
        ]
        return {
            "verdict": self._verdict(list(trace.checks.values()), text.OVERALL_VERDICT),
            "chapters": chapters,
            "has_checks": bool(trace.checks),
            "warnings": [
                {
                    "subject": self.html(each.subject),
                    "text": self.html(_with_response(each.message, responses.response_to(self._context, each.id))),
                }
                for each in trace.warnings
            ],
        }

    def standards(self) -> View:
        """Return the view of the cited documents, with flags for stepwise rounding and for tonnes-force."""
        trace = self._trace
        documents = [
            {
                "name": self.html(document.short_name),
                "citation": self.html(responses.answer_caveats(self._context, document.citation)),
                "edition": self.html(trace.editions[document.key]) if document.key in trace.editions else "",
            }
            for document in trace.documents
        ]
        return {
            "documents": documents,
            "stepwise": trace.rounding == "stepwise",
            "with_tonnes_force": self._context.say.with_tonnes_force,
        }

    def chapter(self, chapter: Chapter, view: View) -> View:
        """Return the keys to add to a chapter's `view`: its conclusion's heading, verdict and decisive checks."""
        own = self._trace.checks_of(chapter)
        return {
            "conclusion_heading": next(iter(view["judgement"]), None),
            "verdict": self._verdict(own, text.VERDICT),
            "decisive": [self.check(check) for check in checks.decisive_checks(self._context, own)],
        }

    def _verdict(self, judged: list[Check], label: Text) -> View:
        """Return the view of the box that gives the verdict on these checks."""
        return ViewBuilder(self._trace.language).block(checks.verdict_box(self._context, judged, label))

    def check(self, check: Check) -> View:
        """Return the view of a check. Its `demand` and `capacity` are None if it has no sides."""
        context = self._context
        sides = {
            value_id: {
                "symbol": to_markup(symbol_of(self._trace.values[value_id].symbol)),
                "figure": to_markup(literal(figure)),
                "beside": to_markup(literal(context.say.in_tonnes_force(self._trace.values[value_id]))),
                "anchor": context.numbering.anchor_of(value_id),
            }
            for value_id, figure in side_figures(check, self._trace.values).items()
        }
        return {
            "anchor": checks.anchor_of(check),
            "title": self.html(check.title),
            "subject": self.html(check.subject),
            "demand": sides.get(check.demand),
            "capacity": sides.get(check.capacity),
            "sides": [sides[check.left], sides[check.right]] if check.left else [],
            "sign": relation_sign(check) if check.left else "",
            "ratio": to_markup(literal(ratio_figure(check))),
            "outcome": self.html(outcome(check)),
            "state": checks.outcome_of(context, check).state,
            "reason": self.html(check.reason),
            "governs": check.id in self._trace.governing,
            "row": row_view(checks.check_row(context, check)),
        }
