"""A pile with round figures, whose results can be worked by hand."""

from tests.support import HEADER, run


def pile(more="", load='"600 kN"'):
    """Calculate the pile with `more` keys added, and return the trace.

    At 600 kN, P h³ / 3 EI = 600 × 1000 / (3 × 4,000,000) = 0.05 m, and i_0 h = 0.03 m.
    """
    keys = 'height = "10 m"\nseabed_deflection = "20 mm"\nseabed_slope = "0.003 rad"\nrigidity = "4e6 kN*m^2"'
    return run(f"{HEADER}[pile.p]\nload = {load}\n{keys}\n{more}")
