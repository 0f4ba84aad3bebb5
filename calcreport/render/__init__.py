"""Turns a document or a trace into a file. Each format has its own folder, beside the parts that they share."""
