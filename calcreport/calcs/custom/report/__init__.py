"""The chapter of the engineer's own calculation, with its tables of cases and its plots."""
