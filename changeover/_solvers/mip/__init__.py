"""What the two MIP methods share.

`scaling` puts a problem into numbers that HiGHS handles well. `process` runs `highs` on one of the
two models in a child process. `checker` decides what its findings prove about the real problem.
"""
