"""The editable copy of a report, as a Word document."""
