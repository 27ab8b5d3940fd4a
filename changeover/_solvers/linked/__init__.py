"""The solver for linked lines. It builds on the general one, and times whole plans."""
