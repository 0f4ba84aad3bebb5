"""The checker's tools: explain, diff, archive and verify. Their caller hands them the means to rebuild a report."""
