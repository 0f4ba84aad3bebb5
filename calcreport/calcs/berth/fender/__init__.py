"""The design of a berth's fenders, by §9.2 of the port standard."""
