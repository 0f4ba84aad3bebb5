"""Warnings of fender inputs that look like slips, and refusals of those that are impossible together."""
