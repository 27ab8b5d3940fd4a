"""The searches for a good plan, which steer the kernels."""
