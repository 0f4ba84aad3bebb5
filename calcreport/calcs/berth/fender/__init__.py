"""The design of the fender, §9.2."""
