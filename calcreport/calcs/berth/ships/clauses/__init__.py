"""The formulas for a ship's size, berthing velocity and berthing energy, one module for each source or clause."""
