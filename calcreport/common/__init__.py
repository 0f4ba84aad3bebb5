"""What every layer shares: wording in two languages, errors, sources, and where a given value came from."""
