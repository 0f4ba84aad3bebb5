"""Every result that a release has corrected, and every input that one has begun to refuse."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase

from calcreport.common.text import Text


@dataclass(frozen=True)
class Correction:
    """In `ids`, * stands for any names. With none, it is of inputs that are now refused."""

    version: str  # the first that has it
    ids: tuple[str, ...]
    description: Text

    def concerns(self, result_id: str) -> bool:
        return any(fnmatchcase(result_id, pattern) for pattern in self.ids)


CORRECTIONS: tuple[Correction, ...] = (
    Correction(
        "0.2.0",
        (),
        Text(
            "templates フォルダの外を指すシンボリックリンクは、テンプレートとして読み込まない。",
            "A symbolic link that leads out of `templates/` is not followed.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "メモリや時間を使い果たすほど大きい表やプロジェクトは受け付けない。",
            "A table or project past the documented limits of size is refused.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "接岸速度の実測データは、200,000 行を超える表や、"
            "通常の数値でないセルが 10,000 種類を超える表を受け付けない。",
            "A table of velocity records is refused above 200,000 rows, "
            "or 10,000 different cells that are not ordinary numbers.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "繰り返しが極端に多いテンプレートは受け付けない。",
            "A project's template whose loops run away is refused.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "読めないデータファイルは、計算に用いない場合でも受け付けない。",
            "A data file that cannot be read is refused, even where the calculation would not have used it.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "時別値、月別値、同じ日付の複数地点の値は、日平均気温として受け付けない。",
            "Hourly or monthly temperatures, or several stations' on the same days, are refused as daily means.",
        ),
    ),
)


def corrections_since(version: str) -> Iterator[Correction]:
    return (each for each in CORRECTIONS if _numbers(each.version) > _numbers(version))


def _numbers(version: str) -> list[int]:
    return [int(each) for each in re.findall(r"[0-9]{1,9}", version)]
