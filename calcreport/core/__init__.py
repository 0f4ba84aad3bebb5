"""Units, expressions, formulas and the trace. Knows nothing of ships or PDF."""
