"""The two MIP methods and the code that they share.

`scaling` puts a problem into numbers that HiGHS handles well. `process` runs `highs` on one of the
two models in a child process. `bound_checker` decides what its findings prove about the real
problem.
"""
