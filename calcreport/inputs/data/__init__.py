"""The readers of data files, one for each kind of table."""
