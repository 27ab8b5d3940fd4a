"""Carrying out a run in a supervised solver process, for workers and for `changeover solve`."""
