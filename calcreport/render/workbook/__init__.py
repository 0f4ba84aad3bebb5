"""The checker's workbook: the trace as live formulas."""
