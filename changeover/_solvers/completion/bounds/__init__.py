"""Lower bounds: the relaxations, and the graph that they share with the exact method."""
