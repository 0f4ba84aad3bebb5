"""The workbench, a front end in the browser. The browser holds the draft, and the project's folder holds all else."""
