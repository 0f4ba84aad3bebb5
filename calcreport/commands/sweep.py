"""The command `calcreport sweep`, which shows the results and the verdict over a range of one input."""

import json
from argparse import Namespace
from collections.abc import Sequence
from typing import Any

from calcreport.app.runs.project import in_language, locate
from calcreport.app.runs.reading import language_of, parse_project_file
from calcreport.app.runs.sweeping import VERDICT_WORDS, Sweep, SweepPoint, describe_turns, sweep
from calcreport.commands import Status
from calcreport.commands.progress import progress
from calcreport.commands.terminal import print_table
from calcreport.common.errors import refusal
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files
from calcreport.maths.spelling import fold
from calcreport.maths.units import pretty
from calcreport.trace.check_figures import ratio_figure

_COLUMNS = Text("判定", "Verdict"), Text("最大の比", "Highest ratio"), Text("その照査", "Its check")


def run(arguments: Namespace) -> Status:
    """Sweep the input that `--vary` names, and print each step and the turning points as a table or as JSON.

    The status is OK whatever the verdicts. Raises InputError if the key or the range cannot be swept.
    """
    folder, name = locate(arguments.project)
    files = Files(folder)
    language = arguments.lang or language_of(parse_project_file(files, name))
    with in_language(language), progress(str(arguments.project)):
        key, _, span = arguments.vary.partition("=")
        start, *rest = fold(span).split("..")
        if len(rest) != 1 or rest[0].startswith("."):
            message = Text(
                '--vary は "キー=0.1..0.2 m/s" の形で指定してください。', 'Write --vary as "KEY=0.1..0.2 m/s".'
            )
            raise refusal(message)
        swept = sweep(files, name, key.strip(), (start, rest[0]), arguments.steps, arguments.show, language)
    if arguments.json:
        print(json.dumps(_to_dict(swept, language), indent=1))
        return Status.OK
    varied = swept.title.of(Text.literal(pretty(swept.unit))) if swept.unit else swept.title
    columns = [each.plain(language) for each in (varied, *_COLUMNS, Text("注意", "Warnings"))]
    print_table([*columns, *arguments.show], (_row(each, arguments.show, language) for each in swept.points))
    for each in swept.points:
        if each.error:
            print(f"{each.value:.15g}: {each.error.plain(language)}")
    print(*(each.plain(language) for each in describe_turns(swept)), sep="\n")
    return Status.OK


def _row(point: SweepPoint, show: Sequence[str], language: Language) -> list[str]:
    """Return a point's cells: the input, verdict, worst ratio and its check, count of warnings, and those in `show`."""
    worst = point.worst
    shown = {key: ratio_figure(each) for key, each in point.checks.items()} | point.shown
    return [
        f"{point.value:.15g}",
        VERDICT_WORDS[point.verdict].plain(language),
        *((ratio_figure(worst), worst.id) if worst else ("", "")),
        str(len(point.warnings) or ""),
        *(str(shown.get(key, "–")) for key in show),
    ]


def _to_dict(swept: Sweep, language: Language) -> dict[str, Any]:
    """Return what `calcreport sweep --json` prints."""
    points = [
        {
            "value": point.value,
            "verdict": point.verdict,
            "checks": {key: {"passed": each.passed, "ratio": each.ratio} for key, each in point.checks.items()},
            "values": {key: {"value": each.magnitude, "unit": each.unit} for key, each in point.shown.items()},
            "warnings": list(point.warnings),
            "error": point.error.plain(language) or None,
        }
        for point in swept.points
    ]
    turns = [
        {
            "value": turn.value,
            "between": [turn.before.value, turn.after.value],
            "from": turn.before.verdict,
            "to": turn.after.verdict,
            "checks": [each.id for each in turn.checks],
        }
        for turn in swept.turns
    ]
    return {"key": swept.key, "unit": swept.unit, "points": points, "turns": turns}
