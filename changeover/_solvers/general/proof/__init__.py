"""Bounds and proofs: labelling for few jobs, and branch and cut for the total setup."""
