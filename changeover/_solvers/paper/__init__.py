"""The paper's heuristics: NEH, tabu search and random search."""
