"""Any goal on any shop: searches, bounds and proofs."""
