"""Warnings of likely mistakes in the engineer's formulas and inputs, and refusals of the certain ones."""
