"""The guideline's formulas and checks, and the numbers of lashings that follow from them."""
