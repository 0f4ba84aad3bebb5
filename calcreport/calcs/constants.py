"""Physical constants."""

from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.maths.variable import Variable

GRAVITY = Variable("g", Text("重力加速度", "Acceleration of gravity"), "m/s^2").constant(
    "9.80665", Source(Text("標準重力加速度", "Standard gravity"))
)
