"""Workbooks of each kind, as tables."""
