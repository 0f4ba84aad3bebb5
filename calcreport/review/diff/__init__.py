"""The comparison of two traces, as `calcreport diff` shows it."""
