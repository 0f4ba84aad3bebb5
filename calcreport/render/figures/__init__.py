"""Figures: plotted by matplotlib in a second process, and handed back as drawings."""
