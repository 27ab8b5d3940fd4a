"""Any goal on any plant: searches, bounds and proofs."""
