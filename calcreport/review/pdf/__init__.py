"""Reads a PDF back: its attachments, what its pages draw, and what has been added to it."""
