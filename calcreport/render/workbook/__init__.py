"""Writes the checker's workbook, which has the trace as live formulas."""
