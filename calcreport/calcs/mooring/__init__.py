"""The analysis of a ship held by its lines against the fenders, in wind, current and waves. A berth calls it."""
