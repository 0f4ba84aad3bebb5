"""A small berth project, and its report with figures, every kind of image and a style sheet of its own."""

from functools import cache

from calcreport.app.reports.outputs import report_pdf
from calcreport.app.runs.project import calculate
from calcreport.inputs.files import Files
from tests.support.pictures import KINDS, as_uri

BERTH = """format = 1
[project]
title = "桟橋の防舷材"
company = "設計会社"
date = 2026-04-01
[berth.pier]
structure = "gravity"
fender_spacing = "10 m"
fender = { height = "600 mm", rated_energy = "100 kJ", rated_reaction = "500 kN" }
[berth.pier.ships.cargo]
type = "cargo"
dwt = 10000
lpp = "120 m"
beam = "20 m"
draught = "8 m"
velocity = "0.1 m/s"
angle = "10 deg"
parallel_ratio = 0.5
"""


@cache
def built():
    """Build that report once, and return its PDF and its input files."""
    listed = ", ".join(f'{{ file = "{name}", caption = "{name}" }}' for name in KINDS)
    added = f'\n[custom.pictures]\ninputs = {{ a = 1 }}\nsteps = [{{ formula = "b = a" }}]\nimages = [{listed}]\n'
    # The project's own style asks for smoothing, and brings images of its own, one of them inside an SVG.
    cmyk = as_uri(KINDS["cmyk.jpg"], "image/jpeg")
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="{cmyk}"/></svg>'
    style = "img { image-rendering: auto !important } "
    style += f"h1 {{ background: url({cmyk}) }} h2 {{ background: url({as_uri(svg.encode(), 'image/svg+xml')}) }}"
    project = (BERTH + added).encode()
    files = Files(KINDS | {"project.toml": project, "templates/report.css": style.encode()})
    return report_pdf(calculate(files, "project.toml"), files.contents), files.contents
