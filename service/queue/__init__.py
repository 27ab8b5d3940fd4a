"""Getting a run solved exactly once: leases, attempts, recovery and the broker."""
