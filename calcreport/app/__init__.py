"""What the front ends share: running a project, writing its report, and verifying one."""
