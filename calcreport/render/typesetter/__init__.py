"""Typesets equations as glyphs and rules, placed by the measurements of the fonts."""
