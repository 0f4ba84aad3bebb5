"""The project file itself: reading and editing its TOML, and its `[project]` table."""
