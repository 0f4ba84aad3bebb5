"""The description of each key of a project file, and the validation that is made from it."""
