"""A design berthing velocity from measurements, by chapter 4 of NILIM Technical Note 864."""

from pathlib import Path

from calcreport.calcs.documents import NILIM_864, PIANC_WG145
from calcreport.calcs.kind import Kind
from calcreport.calcs.velocity.inputs.study import VelocityStudy
from calcreport.calcs.velocity.report.chapter import study_velocity
from calcreport.calcs.velocity.report.several_studies import print_together
from calcreport.common.text import Text

KIND = Kind(
    Text("接岸速度の統計解析", "Berthing velocity study"),
    VelocityStudy,
    study_velocity,
    (NILIM_864, PIANC_WG145),
    Path(__file__).with_name("starter"),
    print_together,
)
