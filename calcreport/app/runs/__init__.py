"""Running a project: from its files to its trace."""
