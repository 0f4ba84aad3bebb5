"""Writes a report as HTML, through the Jinja templates."""
