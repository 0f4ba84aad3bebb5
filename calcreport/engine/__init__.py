"""Formulas, and the sheet on which a procedure calculates."""
