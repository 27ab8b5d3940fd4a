"""The paper's heuristics: four dispatching rules, NEH, tabu search and random search."""
