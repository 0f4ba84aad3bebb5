"""Equations as glyphs and rules, placed from font metrics."""
