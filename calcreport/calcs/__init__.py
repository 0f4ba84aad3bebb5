"""One package for each kind of calculation: its input model, its formulas and its procedure."""
