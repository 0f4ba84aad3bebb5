"""The keys of a moored ship in the project file."""
