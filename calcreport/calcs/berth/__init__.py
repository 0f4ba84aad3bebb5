"""The kind `berth`: the berthing energy of the design ships, and the design of the fenders."""

from pathlib import Path

from calcreport.calcs import documents
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.procedure import design_berth
from calcreport.calcs.kind import Kind, Starter
from calcreport.common.text import Text

KIND = Kind(
    Text("防衝設備の検討", "Berthing and fenders"),
    Berth,
    design_berth,
    (
        documents.PORT_STANDARD,
        documents.NILIM_864,
        documents.PIANC_2002,
        documents.PIANC_WG145,
        documents.SIMPLIFIED_NOTE,
        documents.HARUTA_1955,
        documents.KDS_64,
        documents.BLENDERMANN_1994,
        documents.UFC_MOORINGS,
        documents.DAVENPORT_1961,
        documents.BRETSCHNEIDER_MITSUYASU,
    ),
    Path(__file__).with_name("starter"),
    other_starters=(
        Starter(
            "v-quay",
            Text("V 型防舷材の岸壁", "A quay with V-type fenders"),
            Path(__file__).with_name("starter_v_quay"),
        ),
    ),
)
