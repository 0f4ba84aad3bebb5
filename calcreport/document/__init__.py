"""A trace as a report in one language: ordered, numbered and worded, in no particular format."""
