"""The routes, one module for each topic. Their paths, names and fields are public."""

from service.api.routes import (
    benchmarks,
    comparisons,
    instances,
    operations,
    plants,
    replans,
    runs,
    schedules,
)

ROUTERS = (
    instances.router,
    plants.router,
    runs.router,
    replans.router,
    comparisons.router,
    benchmarks.router,
    schedules.router,
    operations.router,
    operations.probes,
)
