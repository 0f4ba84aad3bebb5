"""Project tables for a pile and for rubber elements. A test adds the keys that make each pass or fail."""

PILE = """[pile.p]
load = "1500 kN"
height = "20 m"
seabed_deflection = "45 mm"
seabed_slope = "0.006 rad"
rigidity = "7.0e7 kN*m^2"
"""
RUBBER = """[rubber_elements.r]
outer_diameter = "45 cm"
inner_diameter = "15 cm"
length = "1.35 m"
compression_limit = "30 %"
fenders = 2
count = 6
conditions.a = { displacement = "9000 t", velocity = { wind = "20 m/s", area_ratio = 0.9 } }
"""
# The same elements, with a stated velocity in place of a drift in wind.
STATED = RUBBER.replace('{ wind = "20 m/s", area_ratio = 0.9 }', '"0.33 m/s"')
