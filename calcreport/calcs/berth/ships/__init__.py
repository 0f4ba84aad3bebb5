"""The design ships: their size, velocity and berthing energy."""
