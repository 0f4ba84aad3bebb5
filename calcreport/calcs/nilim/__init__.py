"""The curves, tables and records that NILIM Technical Note 864 publishes, shared by berths and velocity studies."""
