"""A trace as the templates see it: plain data, numbered and in one language."""

import unicodedata
from collections.abc import Iterator
from datetime import date
from itertools import count

from calcreport.common.origins import Default
from calcreport.common.text import Text
from calcreport.document import symbols
from calcreport.document.numbering import FIRST_CHAPTER, Numbering, blocks_of
from calcreport.maths.units import pretty
from calcreport.render.html import inline
from calcreport.render.html.chapter_view import ChapterViews
from calcreport.render.html.inline import Inline
from calcreport.render.html.step_view import StepViews, View, symbol_view
from calcreport.trace.blocks import Chapter, Conditions, Figure, Paragraph, Working
from calcreport.trace.check_figures import verdict_sentence
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace
from calcreport.trace.values import verdict_of

_MONTHS = "January February March April May June July August September October November December".split()


class ReportView:
    """`data` goes to the templates. The boxes in it are filled from `steps.drawings` and `figures`."""

    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._html = Inline(trace.language, trace.force_unit == "tf")
        self.steps = StepViews(trace, self._html, Numbering.of(trace))
        self.figures: dict[str, Figure] = {}
        self._contents: list[View] = []
        self._letters = (_letter(index) for index in count())
        self.data: View = {
            "language": trace.language,
            "cover": self._cover(),
            "summary": self._summary(),
            "standards": self._standards(),
            "chapters": [
                self._chapter(chapter, number) for number, chapter in enumerate(trace.chapters, FIRST_CHAPTER)
            ],
            "defaults": self._defaults(),
            "source_notes": self._source_notes(),
            "symbols": self._symbols(),
            "records": [self._records(chapter) for chapter in trace.chapters if chapter.appendix],
            "colophon": self._colophon(),
            "contents": self._contents,
        }

    def _section(self, number: str) -> ChapterViews:
        return ChapterViews(self.steps, number, self.figures, self._contents)

    def _appendix(self, title: Text) -> View:
        return {"heading": self._section(next(self._letters)).heading(title, 1)}

    def _cover(self) -> View:
        cover = self._trace.cover
        fields = ("title", "facility", "client", "company", "prepared_by", "checked_by", "approved_by")
        revisions = [
            {"revision": each.revision, "date": self._html(_date(each.date)), "reason": self._html(each.reason)}
            for each in cover.revisions
        ]
        return {name: self._html(getattr(cover, name)) for name in fields} | {
            "plain": {name: getattr(cover, name).plain(self._trace.language) for name in fields},
            "number": cover.number,
            "logo": cover.logo,
            "iso_date": cover.current.date,
            "revisions": revisions,
            **{key: revisions[-1][key] for key in ("revision", "date")},
        }

    def _verdict(self, chapter: Chapter | None = None) -> View:
        checks = self._trace.checks_of(chapter) if chapter else list(self._trace.checks.values())
        return {"state": verdict_of(checks), "text": self._html(verdict_sentence(checks))}

    def _summary(self) -> View:
        trace = self._trace
        chapters = [
            {
                "number": number,
                "title": self._html(chapter.title),
                "checks": [self.steps.check(check) for check in trace.checks_of(chapter)],
                "findings": [
                    self._html(block.text)
                    for block in chapter.conclusion
                    if isinstance(block, Paragraph) and block.role == "text"
                ],
            }
            for number, chapter in enumerate(trace.chapters, FIRST_CHAPTER)
        ]
        return {
            "heading": self._section("1").heading(Text("計算結果の概要", "Summary of results"), 1),
            "verdict": self._verdict(),
            "chapters": chapters,
            "has_checks": bool(trace.checks),
            "warnings": [
                {"subject": self._html(each.subject), "text": self._html(each.message)} for each in trace.warnings
            ],
        }

    def _standards(self) -> View:
        trace = self._trace
        documents = [
            {
                "name": self._html(document.short_name),
                "citation": self._html(document.citation),
                "edition": self._html(trace.editions[document.key]) if document.key in trace.editions else "",
            }
            for document in trace.documents
        ]
        return {
            "heading": self._section("2").heading(Text("準拠基準と計算の方針", "Standards used"), 1),
            "documents": documents,
            "stepwise": trace.rounding == "stepwise",
            "with_tonnes_force": trace.force_unit == "tf",
        }

    def _chapter(self, chapter: Chapter, number: int) -> View:
        self.steps.explained.clear()
        section = self._section(str(number))
        checks = self._trace.checks_of(chapter)
        decisive = [each for each in checks if each.id in self._trace.governing or not each.passed]
        return {
            "id": chapter.id,
            "heading": section.heading(chapter.title, 1),
            "blocks": list(section.views(chapter.blocks)),
            "conclusion_heading": section.heading(Text("結論", "Conclusion"), 2)
            if chapter.conclusion or checks
            else None,
            "verdict": self._verdict(chapter),
            "decisive": [self.steps.check(check) for check in decisive],
            "conclusion": list(section.views(chapter.conclusion)),
        }

    def _defaults(self) -> View:
        numbers = {chapter.id: number for number, chapter in enumerate(self._trace.chapters, FIRST_CHAPTER)}
        rows = []
        for value in self._trace.values.values():
            if isinstance(value.origin, Default):
                reason = value.origin.reason.of(value.source.label) if value.source else value.origin.reason
                rows.append(
                    {
                        "chapter": numbers[".".join(value.id.split(".")[:2])],
                        "title": self._html(value.title),
                        "symbol": inline.symbol(value.symbol),
                        "value": self._html.value(value),
                        "reason": self._html(reason),
                    }
                )
        distinct = {tuple(row.values()): row for row in rows}
        return self._appendix(Text("使用した既定値", "Defaults used")) | {"rows": list(distinct.values())}

    def _source_notes(self) -> View | None:
        if not self._trace.source_notes:
            return None
        notes = [self._html(note) for note in self._trace.source_notes]
        return self._appendix(Text("出典に関する注記", "Notes on the sources")) | {"notes": notes}

    def _symbols(self) -> View:
        meanings = {
            (value.symbol, value.title): pretty(value.unit)
            for value in map(self._trace.values.__getitem__, self._explained_ids())
            if value.symbol
        }

        def alphabetical(entry: tuple[str, Text]) -> tuple[str, ...]:
            parts = symbols.split(entry[0])
            return unicodedata.normalize("NFKC", parts.base).lower(), parts.base, parts.subscript.rjust(8)

        rows = [
            {
                **symbol_view(symbol, 52),
                "meaning": self._html(title),
                "unit": inline.plain(meanings[symbol, title]),
            }
            for symbol, title in sorted(meanings, key=alphabetical)
        ]
        return self._appendix(Text("記号一覧", "Symbols")) | {"rows": rows}

    def _explained_ids(self) -> Iterator[str]:
        for chapter in self._trace.chapters:
            for block in blocks_of(chapter):
                yield from (
                    block.ids if isinstance(block, Conditions) else [block.id] if isinstance(block, Working) else ()
                )
        yield from (value_id for value_id, home in self.steps.numbering.homes.items() if home is None)

    def _records(self, chapter: Chapter) -> View:
        section = self._section(next(self._letters))
        heading = section.heading(Text("データ一覧", "Data").of(chapter.title), 1)
        return {"heading": heading, "blocks": list(section.views(chapter.appendix))}

    def _colophon(self) -> View:
        files = self._trace.files
        return self._appendix(Text("本計算書の作成方法", "How this report was made")) | {
            "program": self._trace.program,
            "digest": digest("".join(f"{files[name]}  {name}\n" for name in sorted(files)).encode()),
            "files": [{"name": name, "digest": each} for name, each in files.items()],
        }


def _letter(index: int) -> str:
    return (_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _date(iso: str) -> Text:
    if not iso:
        return Text("", "")
    day = date.fromisoformat(iso)
    return Text(f"{day.year}年{day.month}月{day.day}日", f"{day.day} {_MONTHS[day.month - 1]} {day.year}")
