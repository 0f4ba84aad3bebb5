"""The keys of the project file that describe the fender and the conditions of its design."""
