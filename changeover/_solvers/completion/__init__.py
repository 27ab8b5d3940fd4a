"""The solver for the paper's goal on one machine: heuristic search, lower bounds and proof."""
