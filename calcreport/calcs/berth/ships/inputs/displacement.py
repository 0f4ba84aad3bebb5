"""The keys that ask for a ship's displacement by the Korean standard's regression."""

from typing import Annotated

from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given

REGRESSION = Options(
    "regression",
    Text("排水量の回帰式", "Regression for the displacement"),
    {"kds-64": Text("KDS 64 10 10", "KDS 64 10 10")},
    help=Text(
        "韓国の港湾設計基準の回帰式。国総研資料 第864号 表-10 より 3～22 % 大きい。",
        "That of the Korean port standard, which is 3 to 22 % above table 10 of NILIM 864.",
    ),
)
ROUTE = Options(
    "route",
    Text("フェリーの航路", "Route of the ferry"),
    {"short": Text("短・中距離", "Short or medium distance"), "long": Text("長距離", "Long distance")},
    {"medium": "short", "短距離": "short", "中距離": "short"},
    help=Text("フェリーの回帰式を選ぶ。", "It selects the regression for a ferry."),
)
_TYPE_THAT_USES = {"route": "ferry", "international_gt": "car-carrier"}
_INTERNATIONAL_GT = Quantity(
    "GT_i",
    Text("国際総トン数", "International gross tonnage"),
    key="GT_international",
    above=0,
    usual=(500, 100_000),
    help=Text("自動車専用船の回帰式に必要である。", "The regression for car carriers needs it."),
)


class DisplacementRule(Section):
    """A displacement to be estimated by a named regression."""

    regression: Annotated[Chosen, REGRESSION]
    route: Annotated[Chosen, ROUTE] = ROUTE.default("short", Text("排水量が大きくなる側", "It gives the greater mass"))
    international_gt: Annotated[Given | None, _INTERNATIONAL_GT] = None

    def keys_of_other_types(self, ship_type: str) -> list[str]:
        """Return the keys that only the regressions for other types of ship use."""
        return [key for key, its_type in _TYPE_THAT_USES.items() if its_type != ship_type]
