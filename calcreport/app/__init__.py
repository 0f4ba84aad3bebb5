"""The operations that the front ends share: running a project, and writing and verifying its report."""
