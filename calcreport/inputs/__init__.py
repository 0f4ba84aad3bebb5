"""Files and typed text to validated, unit-carrying values, with file and line."""
