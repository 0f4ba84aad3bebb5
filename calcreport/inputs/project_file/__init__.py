"""The TOML of a project file: reading it with the place of each value, and editing it."""
