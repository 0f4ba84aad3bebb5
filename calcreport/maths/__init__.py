"""Units, expression trees, their evaluation, and the printing of numbers. Nothing here knows of files or reports."""
