"""The ships' part of a berth's chapter: its tables, figures and conclusion."""
