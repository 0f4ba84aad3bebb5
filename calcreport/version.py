"""The version of calcreport."""

__version__ = "0.3.0"
