"""Runs the command line for `python -m calcreport`."""

from calcreport.cli import run

if __name__ == "__main__":
    run()
