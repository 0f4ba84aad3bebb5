"""The workbench's routes, grouped by the stage of the work. A route under /api has the name of its function."""
