"""Writes the editable copy of a report, as a Word document."""
