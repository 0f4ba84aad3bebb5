"""The docs' examples are run as a reader would run them, and their tables are the code's."""

import re
import runpy
import shlex
from pathlib import Path

import pytest

from calcreport.cli import main
from tests.support import ROOT

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))
}
EXAMPLE = re.compile(
    r"<!-- file: (?P<file>\S+) -->\n```\w+\n(?P<content>.*?)```"
    r"|<!-- replace: (?P<replace>.*?) -->|<!-- entry point: (?P<entry>.*?) -->"
    r"|```sh\n(?P<shell>.*?)```|```python\n(?P<python>.*?)```",
    re.DOTALL,
)


@pytest.mark.parametrize("name", [name for name, page in PAGES.items() if "\ncalcreport " in page and "```sh" in page])
def test_the_examples_of_a_page_run_as_written(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    commands, names = 0, {}
    for example in EXAMPLE.finditer(PAGES[name]):
        if example["file"]:
            Path(example["file"]).parent.mkdir(parents=True, exist_ok=True)
            Path(example["file"]).write_text(example["content"], "utf-8")
        elif example["replace"]:
            file, old, new = example["replace"].split(" | ")
            assert old in Path(file).read_text("utf-8")
            Path(file).write_text(Path(file).read_text("utf-8").replace(old, new), "utf-8")
        elif example["entry"]:
            Path("example-1.dist-info").mkdir()
            Path("example-1.dist-info/METADATA").write_text("Name: example\nVersion: 1\n")
            Path("example-1.dist-info/entry_points.txt").write_text(f"[calcreport.kinds]\n{example['entry']}\n")
        elif example["python"]:
            exec(example["python"], names)
        for line in re.findall(r"(?m)^calcreport .*", example["shell"] or ""):
            assert main(shlex.split(line, comments=True)[1:]) == int(line.endswith("# exit 1")), line
            commands += 1
    assert commands


def test_generated_tables_are_up_to_date():
    regenerated = runpy.run_path(ROOT / "docs" / "generate.py")["regenerated"]
    assert [name for name, page in PAGES.items() if regenerated(page) != page] == [], "run python docs/generate.py"


def test_every_link_leads_to_a_file():
    links = [(name, target) for name, page in PAGES.items() for target in re.findall(r"\]\(([^)#]+)", page)]
    assert [(name, target) for name, target in links if not ((ROOT / name).parent / target).exists()] == []
