"""Berthing energy and fender design."""

from pathlib import Path

from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.procedure import design_berth
from calcreport.calcs.documents import (
    BLENDERMANN_1994,
    BRETSCHNEIDER_MITSUYASU,
    DAVENPORT_1961,
    HARUTA_1955,
    KDS_64,
    NILIM_864,
    PIANC_2002,
    PIANC_WG145,
    PORT_STANDARD,
    SIMPLIFIED_NOTE,
    UFC_MOORINGS,
)
from calcreport.calcs.kind import Kind
from calcreport.common.text import Text

KIND = Kind(
    Text("防衝設備の検討", "Berthing and fenders"),
    Berth,
    design_berth,
    (
        PORT_STANDARD,
        NILIM_864,
        PIANC_2002,
        PIANC_WG145,
        SIMPLIFIED_NOTE,
        HARUTA_1955,
        KDS_64,
        BLENDERMANN_1994,
        UFC_MOORINGS,
        DAVENPORT_1961,
        BRETSCHNEIDER_MITSUYASU,
    ),
    Path(__file__).with_name("starter"),
)
