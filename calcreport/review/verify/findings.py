"""The result of `verify`: one answer each for the calculation, the pages, a manual and an archive's files."""

from dataclasses import dataclass, field
from typing import Any, Literal

from calcreport.common.text import Language, Text
from calcreport.trace.record import Trace

State = Literal[
    "confirmed",
    "within tolerance",
    "not confirmed",
    "annotated",
    "corrected",
    "differs",
    "contradicted",
    "obscured",
    "altered",
]
Question = Literal["calculation", "pages", "manual", "archive"]

MISSING = Text("{name} がありません。", "{name} is missing.")

_REFUTING: tuple[State, ...] = ("altered", "contradicted", "obscured", "differs", "corrected")  # the gravest first
_MOST_DETAILS = 20

_QUESTIONS: dict[Question, Text] = {
    "calculation": Text("計算", "Calculation"),
    "pages": Text("紙面", "Pages"),
    "manual": Text("マニュアル", "Manual"),
    "archive": Text("保存フォルダ", "Archive"),
}
_ANSWERS: dict[State, Text] = {
    "confirmed": Text("一致", "confirmed"),
    "within tolerance": Text("許容差の範囲内", "within the tolerance"),
    "not confirmed": Text("確認できません", "cannot be confirmed"),
    "annotated": Text("注釈の追加あり", "annotated"),
    "corrected": Text("後の版で訂正", "corrected since"),
    "differs": Text("不一致", "differs"),
    "contradicted": Text("計算と矛盾", "contradict the calculation"),
    "obscured": Text("注釈で隠れた記載あり", "partly hidden"),
    "altered": Text("改変あり", "altered"),
}
_HEADLINES: dict[State, Text] = {
    "confirmed": Text("一致: 計算と紙面のどちらも確認できました。", "Confirmed: both the calculation and the pages."),
    "within tolerance": Text(
        "許容差の範囲内: 動揺計算の結果が、この計算機の結果と異なります。下記の数値を比べてください。",
        "Within the tolerance: the simulated results differ from this machine's. Compare the figures below.",
    ),
    "not confirmed": Text(
        "計算は確認できました。紙面は確認できません。", "The calculation is confirmed. The pages cannot be confirmed."
    ),
    "annotated": Text(
        "計算は確認できました。注釈が加えられているため、表示される紙面は確認できません。",
        "The calculation is confirmed. Comments have been added, so the pages cannot be confirmed as they are shown.",
    ),
    "corrected": Text(
        "不一致（訂正）: この計算書には、後の版で訂正された結果があります。",
        "Corrected since: the report has results that a later version has corrected.",
    ),
    "differs": Text(
        "不一致: 保存された入力から、計算書の結果が得られません。",
        "Refuted: the stored inputs do not give the report's results.",
    ),
    "contradicted": Text(
        "不一致: 紙面の記載が計算結果と異なります。", "Refuted: the pages do not say what the calculation gives."
    ),
    "obscured": Text(
        "不一致: 後から加えられた注釈が、数値または判定を隠しています。",
        "Refuted: a comment added afterwards hides a figure or a verdict.",
    ),
    "altered": Text(
        "不一致（改変）: 計算書は作成後に変更されています。", "Altered: the report has been changed since it was made."
    ),
}
_OTHER_FILES_UNCONFIRMED = Text(
    "計算と紙面は確認できました。付属のファイルには、確認できないものがあります。",
    "The calculation and the pages are confirmed. Some of the files beside them cannot be confirmed.",
)


@dataclass
class Answer:
    """The answer to one question. `not_vouched_for` names the files of an archive that only its manifest confirms."""

    state: State
    details: list[Text] = field(default_factory=list)
    not_vouched_for: tuple[str, ...] = ()


@dataclass
class Findings:
    """All that `verify` found. `recalculated` is this program's own trace, or None if it refuses the inputs."""

    answers: dict[Question, Answer]
    sha256: str = ""
    recalculated: Trace | None = None
    templates: tuple[str, ...] = ()
    notes: list[Text] = field(default_factory=list)

    @property
    def state(self) -> State:
        """The gravest state among the answers."""
        states = {answer.state for answer in self.answers.values()}
        order: tuple[State, ...] = (*_REFUTING, "within tolerance", "annotated", "not confirmed")
        return next((each for each in order if each in states), "confirmed")

    @property
    def is_refuted(self) -> bool:
        """Return whether any answer shows the report to be wrong or altered, and not only unconfirmed."""
        return self.state in _REFUTING

    def lines(self, language: Language) -> list[str]:
        """Return the findings as lines of text, beginning with a headline."""
        headline = _HEADLINES[self.state]
        if self.state == "not confirmed" and self.answers["pages"].state == "confirmed":
            headline = _OTHER_FILES_UNCONFIRMED
        lines = [headline.plain(language)]
        for question, answer in self.answers.items():
            lines.append(f"{_QUESTIONS[question].plain(language)}: {_ANSWERS[answer.state].plain(language)}")
            details = list(dict.fromkeys(answer.details))
            if len(details) > _MOST_DETAILS:
                more = Text("ほか {count} 件（--json ですべて表示）", "and {count} more, which --json lists")
                details[_MOST_DETAILS:] = [more.format(count=len(details) - _MOST_DETAILS)]
            lines += (f"  {each.plain(language)}" for each in details)
        return lines + [each.plain(language) for each in self.notes]

    def to_dict(self, language: Language) -> dict[str, Any]:
        """Return the findings as `verify --json` prints them."""
        return {
            "state": self.state,
            "refuted": self.is_refuted,
            **{
                question: {
                    "confirmed": answer.state == "confirmed",
                    "state": answer.state,
                    "details": [each.plain(language) for each in dict.fromkeys(answer.details)],
                }
                for question, answer in self.answers.items()
            },
            "not_vouched_for": [name for answer in self.answers.values() for name in answer.not_vouched_for],
            "templates": list(self.templates),
            "sha256": self.sha256,
            "notes": [each.plain(language) for each in self.notes],
        }
