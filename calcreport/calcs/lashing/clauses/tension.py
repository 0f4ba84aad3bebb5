"""Annex 2 (2): the tension in one lashing against tipping and against sliding, (6) to (24)."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.conditions import any_of
from calcreport.trace.values import Value

Mode = Literal["tipping", "sliding"]
ByGroup = dict[int, Value]

MODES: dict[Mode, Text] = {"tipping": Text("転倒", "Tipping"), "sliding": Text("並行移動", "Sliding")}
GROUPS = {1: Text("側面の固縛", "side lashings"), 2: Text("追加の固縛", "added lashings")}

_ACTION: dict[Mode, str] = {"tipping": "(h_c * F_y - b_c / 2 * F_z)", "sliding": "(F_y - mu * F_z)"}


_TENSION: dict[Mode, Text] = {
    "tipping": Text("転倒に対する固縛装置の張力", "Tension in a lashing against tipping"),
    "sliding": Text("並行移動に対する固縛装置の張力", "Tension in a lashing against sliding"),
}

TIPPING = Formula(
    f"T_t = p_1 / ((b_c + p_1y) * n_1 * p_1z) * {_ACTION['tipping']}",
    _TENSION["tipping"],
    GUIDELINE.equation(8),
    "kN",
    key="T_1_tipping",
    zero_if_negative=text.SLACK,
)
SLIDING = Formula(
    "T_s = 1 / n_1 * p_1 * ((F_y - mu * F_z) / (p_1y + mu * p_1z))",
    _TENSION["sliding"],
    GUIDELINE.equation(18),
    "kN",
    key="T_1_sliding",
    zero_if_negative=text.SLACK,
)

# The number of the equation for T_1, by mode and by whether the materials differ. That for T_2 follows it.
_EQUATIONS = {("tipping", True): 13, ("tipping", False): 15, ("sliding", True): 21, ("sliding", False): 23}


def _weight_term(index: int, power: int, two_materials: bool) -> str:
    """Return the factors that weight a group's share: its count to this power, and its stiffness if that differs."""
    count = {0: "", 1: f"n_{index} * ", 2: f"n_{index}**2 * "}[power]
    return count + (f"EA_{index} * " if two_materials else "")


def _resistance_term(mode: Mode, index: int, power: int, two_materials: bool) -> str:
    """Return a group's term in the denominator of the tension, with its count to this power."""
    weight, other = _weight_term(index, power, two_materials), f"p_{3 - index}**3"
    if mode == "tipping":
        return f"{weight}{other} * (b_c + p_1y) * p_{index}z**2"
    return f"{weight}(mu * p_{index}z + p_{index}y) * {other} * p_{index}y"


@cache
def tension_of_two_groups(mode: Mode, group: int, two_materials: bool, elastic: bool) -> Formula:
    """Return the formula for the tension in one of two groups: eqs. (13) to (16) and (21) to (24).

    The `elastic` share is the same formula with the count n left out of eqs. (9) and (19).
    """
    weight = _weight_term(group, 1 - elastic, two_materials)
    resistance = " + ".join(_resistance_term(mode, index, 2 - elastic, two_materials) for index in GROUPS)
    lengths = "p_1 * p_2**3" if group == 1 else "p_1**3 * p_2"
    span = f"p_{group}{'z' if mode == 'tipping' else 'y'}"
    title = _TENSION[mode].of(GROUPS[group])
    return Formula(
        f"T_{group}{mode[0]}{'_e' * elastic} = {weight}{lengths} * {span} / ({resistance}) * {_ACTION[mode]}",
        title.of(Text("弾性分担", "elastic share")) if elastic else title,
        OWN_METHOD if elastic else GUIDELINE.equation(_EQUATIONS[mode, two_materials] + group - 1),
        "kN",
        key=f"T_{group}_{mode}{'_elastic' * elastic}",
        zero_if_negative=text.SLACK,
    )


@cache
def _peak_count(mode: Mode, two_materials: bool) -> Formula:
    """Return the formula for the number of side lashings at which their tension is greatest."""
    side, added = (_resistance_term(mode, index, 0, two_materials) for index in GROUPS)
    title = Text("側面の固縛の張力が最大となる本数", "Number at which the side lashings' tension is greatest")
    return Formula(f"n_peak = n_2 * sqrt({added} / ({side}))", title, OWN_METHOD, key=f"n_peak_{mode}")


@dataclass(frozen=True)
class Arrangement:
    """The number of a cargo's groups of lashings and whether their materials differ, which select the equations."""

    group_count: int
    two_materials: bool

    @property
    def has_two_groups(self) -> bool:
        """Whether there are added lashings as well as the side lashings."""
        return self.group_count == 2

    @property
    def group_numbers(self) -> range:
        """The numbers of the groups: 1 for the side lashings, and 2 for any added ones."""
        return range(1, self.group_count + 1)

    def titled(self, title: Text, group: int) -> Text:
        """Return the title, with the group's name added if there are two groups."""
        return title.of(GROUPS[group]) if self.has_two_groups else title


def calculate_tensions(sheet: Sheet, arrangement: Arrangement, mode: Mode, elastic: bool = False) -> ByGroup:
    """Calculate the tension in one lashing of each group, by the guideline or as the `elastic` share.

    A single group shares with no other, so its elastic share is an empty dictionary.
    """
    if not arrangement.has_two_groups:
        return {} if elastic else {1: sheet.step(TIPPING if mode == "tipping" else SLIDING)}
    return {
        group: sheet.step(tension_of_two_groups(mode, group, arrangement.two_materials, elastic)) for group in GROUPS
    }


def find_peak_counts(trial: Sheet, arrangement: Arrangement) -> list[float]:
    """Return the number of side lashings at which their tension is greatest, for each mode that loads them.

    With two groups T_1 is n_1 a / (n_1² b + c), which rises until n_1 = √(c / b) and falls from there on.
    """
    spans: dict[Mode, str] = {"tipping": "p_1z", "sliding": "p_1y"}  # with none, T_1 is zero for any number
    return [trial.step(_peak_count(mode, arrangement.two_materials)).number for mode in MODES if trial[spans[mode]] > 0]


@cache
def lever(group: int, groups: int) -> Formula:
    """Return the formula for the lever of a group's restoring moment: eq. (7), (11) or (12)."""
    return Formula(
        f"k{f'_{group}' * (groups == 2)} = (b_c + p_1y) * (p_{group}z / sqrt(p_{group}y**2 + p_{group}z**2))",
        Text("反転倒モーメントのてこの長さ", "Lever of the restoring moment"),
        GUIDELINE.equation(7 if groups == 1 else 10 + group),
        "m",
        key=f"k_{group}",
    )


@cache
def restoring_moment(groups: int) -> Formula:
    """Return the formula for the restoring moment of this many groups: eq. (6) or (10)."""
    terms = (f"sqrt(p_{i}y**2 + p_{i}z**2) / p_{i} * n_{i} * T_{i}_tipping * k_{i}" for i in range(1, groups + 1))
    why = Text(
        "検算であり、転倒モーメント $M_R$ に一致する。", "It is a cross-check, and equals the overturning moment $M_R$."
    )
    title = Text("固縛による反転倒モーメント", "Restoring moment of the lashings")
    return Formula("M_A = " + " + ".join(terms), title, GUIDELINE.equation(6 if groups == 1 else 10), "kN*m", why=why)


_RESISTANCE = Text("固縛と摩擦による抵抗力", "Resistance of lashings and friction")
_BALANCES = Text("検算であり、外力 $F_y$ に一致する。", "It is a cross-check, and equals the force $F_y$.")
SLIDING_RESISTANCE = Formula(
    "F_A = n_1 * (p_1y / p_1) * T_1_sliding + mu * (F_z + n_1 * (p_1z / p_1) * T_1_sliding)",
    _RESISTANCE,
    GUIDELINE.equation(17),
    "kN",
    why=_BALANCES,
)
SLIDING_RESISTANCE_OF_TWO = Formula(
    "F_A = mu * F_z + "
    + " + ".join(f"(mu * (p_{i}z / p_{i}) + p_{i}y / p_{i}) * n_{i} * T_{i}_sliding" for i in (1, 2)),
    _RESISTANCE,
    GUIDELINE.equation(20),
    "kN",
    why=_BALANCES,
)


@cache
def sharing(mode: Mode, two_materials: bool) -> Formula:
    """Return the formula that gives T_1 from T_2: eq. (9) or (19)."""
    axis, (first, second) = "z" if mode == "tipping" else "y", (f"n_{i}" + f" * EA_{i}" * two_materials for i in (1, 2))
    return Formula(
        f"T_1{mode[0]} = {first} * p_1{axis} / p_1**2 * (p_2**2 / ({second} * p_2{axis})) * T_2_{mode}",
        _TENSION[mode].of(GROUPS[1]),
        GUIDELINE.equation(9 if mode == "tipping" else 19),
        "kN",
        why=Text(
            "検算であり、二つの張力の関係から求めても一致する。",
            "As a cross-check, the relation between the two tensions gives it again.",
        ),
        key=f"T_1_{mode}_from_T_2",
    )


def record_cross_checks(sheet: Sheet, arrangement: Arrangement, mode: Mode, T: ByGroup) -> None:
    """Record steps that confirm the tensions, by putting them back into the equations that they were solved from.

    Nothing is recorded if all the lashings are slack.
    """
    if not sheet.assume(any_of(each > 0 for each in T.values())):
        return
    if arrangement.has_two_groups and sheet.assume(T[2] > 0):
        sheet.step(sharing(mode, arrangement.two_materials))
    if mode == "sliding":
        sheet.step(SLIDING_RESISTANCE if arrangement.group_count == 1 else SLIDING_RESISTANCE_OF_TWO)
        return
    for group in arrangement.group_numbers:
        formula = lever(group, arrangement.group_count)
        sheet.step(formula, title=arrangement.titled(formula.title, group))
    sheet.step(restoring_moment(arrangement.group_count))
