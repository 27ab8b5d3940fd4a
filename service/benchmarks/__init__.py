"""Benchmarks: a suite's runs, queued together, reported on, and held against earlier ones."""
