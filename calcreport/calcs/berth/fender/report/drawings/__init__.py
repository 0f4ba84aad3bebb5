"""The section and the front elevation of the fenders. Lengths are in metres, and y is the level above chart datum."""
