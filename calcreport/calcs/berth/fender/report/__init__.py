"""The fender's part of the chapter: its order, tables, figures, advice and conclusion."""
