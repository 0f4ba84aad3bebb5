"""Plots figures with matplotlib in a worker process, and hands them back as drawings."""
