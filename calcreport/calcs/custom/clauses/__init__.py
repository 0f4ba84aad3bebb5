"""The calculation of the engineer's own tables, formulas, equations and checks, for each load case."""
