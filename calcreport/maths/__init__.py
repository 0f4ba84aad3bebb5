"""Units, expression trees, their evaluation, and numbers as they are printed. No disk, and no document."""
