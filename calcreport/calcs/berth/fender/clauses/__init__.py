"""The formulas and checks of the fender's design, with one module for each clause or subject."""
