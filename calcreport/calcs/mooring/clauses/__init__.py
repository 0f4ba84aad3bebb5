"""The formulas and checks of a moored ship, one module for each subject."""
