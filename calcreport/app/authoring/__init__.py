"""Help for writing a project: starters, the JSON Schema, and the description of each key."""
