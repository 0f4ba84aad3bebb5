"""The kinds of calculation, one package for each, and the modules that they share."""
