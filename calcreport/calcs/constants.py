"""Physical constants."""

from calcreport.core.sources import Source
from calcreport.core.text import Text
from calcreport.core.variable import Variable

GRAVITY = Variable("g", Text("重力加速度", "Acceleration of gravity"), "m/s^2").constant(
    "9.80665", Source(Text("標準重力加速度", "Standard gravity"))
)
