"""How kernels are compiled and cached, and the small kernels that all solvers share."""
