"""The anytime search: a beam search builds sequences, and a local search improves them."""
