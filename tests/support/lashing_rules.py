"""The guideline's equations worked separately for the test ship, and helpers for tests of the crew's rules."""

import math

from calcreport.trace.blocks import Paragraph
from tests.support.lashing import G

ON_DECK = {"deck_height": "", "transverse": "", "longitudinal": ""}
BASIS = 'basis = "Seakeeping study"\n'


def forces(b, ell, roll=25, pitch=5, w=25, h_c=2, b_c=2.4):
    """Return F_y, F_z and M_R by eqs. (3) to (5), for a cargo on a deck 17 m above the keel."""
    rolling = math.radians(roll) * (math.tau / (0.7 * 27 / math.sqrt(1.8))) ** 2
    pitching = math.radians(pitch) * (math.tau / (0.5 * math.sqrt(180))) ** 2
    F_y = w * (G * math.sin(math.radians(roll)) + (17 + h_c - 7.7) * rolling)
    F_z = w * (G * math.cos(math.radians(roll)) - b * rolling - ell * pitching)
    return F_y, F_z, h_c * F_y - b_c / 2 * F_z


def lashings_needed(b, ell, roll=25, pitch=5, mu=0.4, allowable=4 * G):
    """Return the number of lashings a side by eqs. (8) and (18), not rounded, for spans of 1 m."""
    F_y, F_z, M_R = forces(b, ell, roll, pitch)
    return math.sqrt(3) * max(M_R / 3.4, (F_y - mu * F_z) / (1 + mu)) / allowable


def weather_level(key="a", height=3, roll="18 deg", pitch="3 deg"):
    """Return the TOML of one level of weather."""
    table = f'[lashing.s.weather.{key}]\nwave_height = "{height} m"\nroll = "{roll}"\n'
    return table + (f'pitch = "{pitch}"\n' if pitch else "")


def english_text_of(blocks):
    """Return the English of the blocks' paragraphs and remarks, joined by spaces."""
    return " ".join(
        each.text.en if isinstance(each, Paragraph) else getattr(each, "remark", each).en
        for each in blocks
        if hasattr(each, "remark") or isinstance(each, Paragraph)
    )
