"""Readers for numbers, quantities and dates, as people type them."""
