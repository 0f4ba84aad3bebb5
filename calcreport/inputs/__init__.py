"""Reading files and typed text into validated values, each with its unit, its file and its line.

`keys` describes and validates the keys of a project file, and `project_file` reads and edits its TOML. `typed` reads
numbers, quantities and dates. `tables` opens CSV and xlsx tables, and `data` has a reader for each kind of them.
"""
