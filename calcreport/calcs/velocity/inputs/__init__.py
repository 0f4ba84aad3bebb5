"""The keys of a velocity study, and the columns of its file of records."""
