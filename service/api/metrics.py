"""Prometheus metrics: the requests of this process, and the state of the whole service."""

from collections.abc import Iterator
from http import HTTPMethod

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector
from starlette.types import Scope

from service.queue import worker_status
from service.queue.broker import Broker
from service.runs import history
from service.runtime.errors import UnavailableError
from service.store.database import Database


class Metrics:
    def __init__(self, db: Database, broker: Broker) -> None:
        self._registry = CollectorRegistry()
        self._registry.register(_ServiceState(db, broker))
        self._requests = Counter(
            "changeover_http_requests",
            "Requests that were answered.",
            ("method", "route", "status"),
            registry=self._registry,
        )
        self._seconds = Histogram(
            "changeover_http_request_seconds",
            "From the start of a request to the end of its answer.",
            ("method", "route"),
            registry=self._registry,
        )

    def count_request(self, scope: Scope, status: int, seconds: float) -> None:
        """Count a request. Labels come from fixed sets, so callers cannot create new series."""
        method = scope["method"] if scope["method"] in HTTPMethod.__members__ else "other"
        route = getattr(scope.get("route"), "path", "other")
        self._requests.labels(method, route, status).inc()
        self._seconds.labels(method, route).observe(seconds)

    def render(self) -> bytes:
        return generate_latest(self._registry)


class _ServiceState(Collector):
    def __init__(self, db: Database, broker: Broker) -> None:
        self._db, self._broker = db, broker

    def collect(self) -> Iterator[GaugeMetricFamily]:
        try:
            status = worker_status.get_status(self._db, self._broker)
            counts = history.count_runs(self._db)
        except UnavailableError:
            yield _gauge("database_up", "Whether the database answers.", False)
            return
        workers, oldest = status["workers"], status["oldest_waiting"]
        yield _gauge("database_up", "Whether the database answers.", True)
        yield _gauge(
            "broker_up", "Whether the broker takes messages.", status["broker_error"] is None
        )
        yield _gauge("workers", "Workers that are alive.", len(workers))
        slots = sum(worker["slots"] for worker in workers)
        yield _gauge("worker_slots", "Runs that the live workers can solve at a time.", slots)
        waited = oldest["waiting_seconds"] if oldest else 0
        yield _gauge("oldest_waiting_seconds", "How long the oldest queued run has waited.", waited)
        runs = GaugeMetricFamily("changeover_runs", "Runs that are stored.", labels=["status"])
        for name, count in counts.items():
            runs.add_metric([name], count)
        yield runs


def _gauge(name: str, meaning: str, value: float) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"changeover_{name}", meaning, value=value)
