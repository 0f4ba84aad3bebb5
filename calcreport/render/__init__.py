"""A document or a trace to a file, with one folder for each format."""
