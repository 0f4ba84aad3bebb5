"""The solvers, which work on bare numbers in kN, m, t, s and rad.

All but `layout` import NumPy, which is slow to load. So whatever is needed before `procedure` may import only `layout`.
"""
