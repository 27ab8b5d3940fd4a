"""The routes, one module for each topic. Their paths, names and fields are public."""

from service.api.routes import benchmarks, comparisons, instances, operations, runs, schedules

ROUTERS = (
    instances.router,
    runs.router,
    comparisons.router,
    benchmarks.router,
    schedules.router,
    operations.router,
    operations.probes,
)
