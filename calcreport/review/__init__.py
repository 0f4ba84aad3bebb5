"""For the checker: explain, diff, archive and verify. They are handed whatever they need to rebuild."""
