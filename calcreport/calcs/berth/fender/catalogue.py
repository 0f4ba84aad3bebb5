"""A maker's catalogue of fenders, read from a table."""

import re
from dataclasses import dataclass

from calcreport.calcs.berth.fender import model as fender_model
from calcreport.common.errors import Place, Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data_file import DataFile
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_NAME_HEADINGS = ("name", "名称", "model", "型式", "形式", "型番", "品番", "品名")
_REQUIRED = {
    fender_model.HEIGHT: ("height", "高さ", "防舷材高さ"),
    fender_model.RATED_ENERGY: (
        "rated_energy",
        "吸収エネルギー",
        "energy",
        "規格吸収エネルギー",
        "吸収エネルギーの規格値",
        "定格吸収エネルギー",
    ),
    fender_model.RATED_REACTION: ("rated_reaction", "反力", "reaction", "規格反力", "反力の規格値", "定格反力"),
}
_OPTIONAL = {
    fender_model.RATED_DEFLECTION: ("rated_deflection", "設計変形量", "規格の設計変形量"),
    fender_model.PANEL_AREA: ("panel_area", "受衝板面積", "受衝板の有効面積"),
}

ILLUSTRATIVE = Text(
    "防舷材の性能値は例示用の架空の値であり、実在の製品のものではない。",
    "The fender data are illustrative and do not represent a real product.",
)


def is_illustrative(name: str) -> bool:
    return bool(re.search(r"^sample\b|illustrative|サンプル|例示", name, re.IGNORECASE))


@dataclass(frozen=True)
class Model:
    name: str
    particulars: tuple[Given, ...]  # height, rated energy, rated reaction, then any others

    def record(self, sheet: Sheet) -> list[Value]:
        return [sheet.given(each) for each in self.particulars]


def read_catalogue(file: DataFile, fender: fender_model.Fender) -> list[Model]:
    """In order of preference: the least height, then the least rated reaction."""
    table, problems = open_table(file, _NAME_HEADINGS, *_REQUIRED.values()), Problems()
    names = table.column(*_NAME_HEADINGS)
    columns = {
        variable: column for variable, headings in (_REQUIRED | _OPTIONAL).items() if (column := table.find(*headings))
    }
    stated = {each.variable for each in fender.particulars() if each}
    for variable in stated & columns.keys():
        message = Text(
            "{title}がカタログとプロジェクトファイルの両方にあります。",
            "{title} is both in the catalogue and in the project file.",
        )
        problems.add(message, file.place, title=variable.title)
    if fender.curve and fender_model.RATED_DEFLECTION not in stated | columns.keys():
        problems.add(fender.missing("rated_deflection"), fender.place_of("rated_deflection"))
    cells = [table.quantities(column, variable, problems) for variable, column in columns.items()]
    seen: set[str] = set()
    for line, row in table.rows:
        if not row[names.index] or row[names.index] in seen:
            problems.add(
                Text("名称が空欄か、重複しています。", "The name is blank, or is used twice."),
                Place(file.name, line, names.heading),
            )
        seen.add(row[names.index])
    problems.raise_any()
    models = [
        Model(" ".join(row[names.index].split()), particulars)
        for (_, row), particulars in zip(table.rows, zip(*cells, strict=True), strict=True)
    ]
    return sorted(
        models,
        key=lambda model: (
            model.particulars[0].magnitude,
            model.particulars[2].magnitude,
            -model.particulars[1].magnitude,
            model.name,
        ),
    )
