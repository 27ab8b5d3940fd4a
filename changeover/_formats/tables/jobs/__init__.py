"""The table of jobs: its rows, its columns and its dates."""
