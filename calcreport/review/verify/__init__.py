"""The verification of a report: its calculation, its pages, its manual and the files of its archive."""
