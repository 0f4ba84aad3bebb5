"""The lean route: it gives the same pages as plain WeasyPrint in less time. Only the shipped templates take it."""
