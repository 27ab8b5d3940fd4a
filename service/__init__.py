"""The store, the run queue and the command line. Nothing here is public Python API."""
