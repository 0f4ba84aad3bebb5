"""The warnings about a mooring: inputs that look mistyped, what the cases leave out, and results that need care."""
