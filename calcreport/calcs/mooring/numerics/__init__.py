"""The solvers, on bare numbers in kN, m, t, s and rad. They import NumPy, so they are imported only when used."""
