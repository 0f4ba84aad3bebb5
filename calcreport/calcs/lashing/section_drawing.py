"""The section of a cargo with its forces and lashings, to scale."""

from calcreport.calcs.lashing.tension import GROUPS, Arrangement
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Label, Panel, Series, rectangle


def draw_section(sheet: Sheet, arrangement: Arrangement) -> None:
    """The cargo is pushed to the right, and held by the lashings on its left."""
    half, h_c, p_y, p_z = sheet["b_c"].number / 2, sheet["h_c"].number, sheet["p_1y"].number, sheet["p_1z"].number
    foot = -half - p_y
    heads = [(foot + sheet[f"p_{group}y"].number, sheet[f"p_{group}z"].number) for group in arrangement.numbers]
    top = max(1.6 * h_c, *(z for _, z in heads))
    gap = max(top, half) / 12
    right = max(half, *(y for y, _ in heads)) + 2 * gap
    lifts = sheet["F_z"].number < 0
    along = (0, h_c), (right + 2 * gap, h_c)
    series = [
        Series("area", rectangle(foot - 3 * gap, -gap / 2, right + 2 * gap, 0), shade=0.45),
        Series("area", rectangle(-half, 0, half, top), shade=0.07),
        *(
            Series("bold" if group == 1 else "dashed", ((foot, 0), head), _lashing_name(sheet, group, arrangement))
            for group, head in enumerate(heads, 1)
        ),
        Series("marker", ((0, h_c),), Text("重心", "Centre of gravity"), variant=1),
        Series("marker", ((half, 0),), Text("転倒の支点", "Pivot for tipping")),
        Series("arrow", along if sheet["F_y"].number >= 0 else along[::-1]),
        Series("arrow", ((0, -2 * gap), (0, h_c)) if lifts else ((0, h_c), (0, -2 * gap))),
        Series("dimension", ((-half, top + gap), (half, top + gap))),
        Series("dimension", ((right, 0), (right, h_c))),
    ]
    labels = [
        Label(sheet["F_y"].equation, along[1], "right"),
        Label(sheet["F_z"].equation, (0, -2 * gap), "below"),
        Label(sheet["b_c"].equation, (0, top + gap), "above"),
        Label(sheet["h_c"].equation, (right, h_c / 2), "right"),
    ]
    if p_z:
        series.append(Series("dimension", ((foot - 2 * gap, 0), (foot - 2 * gap, p_z))))
        series.append(Series("thin", ((foot - 2.5 * gap, p_z), (-half, p_z))))
        labels.append(Label(sheet["p_1z"].equation, (foot - 3 * gap, max(p_z / 2, gap)), "left"))
    if p_y:
        series.append(Series("dimension", ((foot, -1.5 * gap), (-half, -1.5 * gap))))
        labels.append(Label(sheet["p_1y"].equation, (foot, -1.6 * gap), "left"))
    sheet.figure(
        Text("貨物の断面と外力・固縛装置", "Section of the cargo, with its forces and lashings").of(sheet.subject),
        Panel(tuple(series), labels=tuple(labels)),
        remark=Text(
            "張力が生じる側の固縛装置を示す。寸法は縮尺どおりであるが、貨物の高さと矢印の長さは模式的である。",
            "Only the lashings in tension are drawn. Dimensions are to scale; "
            "the cargo's height and the arrows are not.",
        ),
        height_mm=58,
    )


def _lashing_name(sheet: Sheet, group: int, arrangement: Arrangement) -> Text:
    name = GROUPS[group] if arrangement.groups == 2 else Text("固縛装置", "lashings")
    return Text("{name} {count} 本", "{count} × {name}").format(name=name, count=sheet[f"n_{group}"])
