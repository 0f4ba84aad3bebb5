"""Warnings about inputs that are possible but unlikely."""
