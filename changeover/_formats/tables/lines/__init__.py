"""The lines, their hours and rates, and how long each job takes on them."""
