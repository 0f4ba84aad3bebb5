"""The parts of a berth's chapter that cover both the ships and the fender."""
