"""One module for each entry of `service.records.kinds.KINDS`, which runs in the solver process.

Each has `run(request, instance, stop, reporter) -> Report`, and gives its report a `stop_reason`:
"cancelled" if it ended because `stop` was set.
"""
