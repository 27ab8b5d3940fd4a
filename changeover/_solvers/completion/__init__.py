"""The solver for the paper's goal on one line: search, bounds and proof."""
