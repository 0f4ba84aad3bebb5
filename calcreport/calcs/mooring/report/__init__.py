"""The sections on a moored ship in the chapter of its berth, with their tables, figures and conclusion."""
