"""One module for each command. `run` takes the parsed arguments and gives the exit status."""

from enum import IntEnum


class Status(IntEnum):
    WELL = 0
    FAILED = 1  # a check fails, verify refutes, or diff finds a change
    REFUSED = 2
    FAULT = 3
