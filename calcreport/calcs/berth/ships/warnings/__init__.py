"""Warnings about a ship's inputs, with the energy that likelier values would give."""
