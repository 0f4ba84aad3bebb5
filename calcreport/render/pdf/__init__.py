"""Lays out the HTML as the pages of a PDF, paints in the equations and figures, and attaches files."""
