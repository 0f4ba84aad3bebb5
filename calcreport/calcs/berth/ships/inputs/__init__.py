"""The keys that describe a design ship in the project file."""
