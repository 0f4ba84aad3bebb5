"""The stored, versioned record of a calculation: a graph of values, the checks on them, and its chapters."""
