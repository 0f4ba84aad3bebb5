"""The strength of cargo lashings on a ferry or RORO ship, by the annex of the MLIT guideline."""

from pathlib import Path

from calcreport.calcs.documents import LASHING_GUIDELINE
from calcreport.calcs.kind import Kind
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.procedure import evaluate_lashings
from calcreport.common.text import Text

KIND = Kind(
    Text("貨物固縛の強度評価", "Strength of the cargo lashings"),
    Lashing,
    evaluate_lashings,
    (LASHING_GUIDELINE,),
    Path(__file__).with_name("starter"),
)
