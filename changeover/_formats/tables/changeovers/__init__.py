"""Tables of changeovers, and how they are joined to the jobs."""
