"""What the workbench answers, by the stage of the work."""
