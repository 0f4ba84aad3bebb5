import math

from calcreport.trace.blocks import Paragraph
from tests.support.lashing import G

ON_DECK = {"deck_height": "", "transverse": "", "longitudinal": ""}
BASIS = 'basis = "Seakeeping study"\n'


def forces(b, ell, roll=25, pitch=5, w=25, h_c=2, b_c=2.4):
    rolling = math.radians(roll) * (math.tau / (0.7 * 27 / math.sqrt(1.8))) ** 2
    pitching = math.radians(pitch) * (math.tau / (0.5 * math.sqrt(180))) ** 2
    F_y = w * (G * math.sin(math.radians(roll)) + (17 + h_c - 7.7) * rolling)
    F_z = w * (G * math.cos(math.radians(roll)) - b * rolling - ell * pitching)
    return F_y, F_z, h_c * F_y - b_c / 2 * F_z


def needed(b, ell, roll=25, pitch=5, mu=0.4, allowable=4 * G):
    """Lashings a side, not rounded."""
    F_y, F_z, M_R = forces(b, ell, roll, pitch)
    return math.sqrt(3) * max(M_R / 3.4, (F_y - mu * F_z) / (1 + mu)) / allowable


def level(key="a", height=3, roll="18 deg", pitch="3 deg"):
    return f'[lashing.s.weather.{key}]\nwave_height = "{height} m"\nroll = "{roll}"\n' + f'pitch = "{pitch}"\n' * bool(
        pitch
    )


def said(blocks):
    return " ".join(
        each.text.en if isinstance(each, Paragraph) else getattr(each, "remark", each).en
        for each in blocks
        if hasattr(each, "remark") or isinstance(each, Paragraph)
    )
