"""Turns a trace into a report in one language. The report is ordered, numbered and worded, but has no file format."""
