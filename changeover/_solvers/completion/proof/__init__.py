"""Proofs: branching on the maximum earliness, and dynamic programming within a branch."""
