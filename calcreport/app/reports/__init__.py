"""Writing, issuing, comparing and verifying the report of a run."""
