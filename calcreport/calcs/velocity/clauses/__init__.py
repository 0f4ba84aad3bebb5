"""The formulas and statistical tests of a velocity study, one module for each clause."""
