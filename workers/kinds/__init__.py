"""One module for each entry of `service.kinds.KINDS`, which runs in the solver process.

Each has `run(job, instance, stop, reporter) -> Report`, and gives its report a `stop_reason`:
"cancelled" if it ended because `stop` was set.
"""
