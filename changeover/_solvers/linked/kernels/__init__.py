"""The kernels of the solver for linked lines."""
