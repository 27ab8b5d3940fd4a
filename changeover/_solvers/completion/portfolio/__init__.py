"""Runs the searches and the proof side by side, for `auto` and `exact`."""
