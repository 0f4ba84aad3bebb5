"""The commands, one module each. A module's `run` takes the parsed arguments and returns the exit status."""

from enum import IntEnum


class Status(IntEnum):
    """The exit status of a command."""

    OK = 0
    FAILED = 1  # a check fails, verify refutes, or diff finds a change
    REFUSED = 2
    FAULT = 3
