"""The sentences, warnings and refusals of the fender's design, by subject."""
