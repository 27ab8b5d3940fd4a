"""Where a command finds its runs: in the database, or on the server in CHANGEOVER_URL."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol

from changeover import Instance
from changeover._formats import Upload
from service.cli.common import open_database, uses_server
from service.cli.remote_backend import RemoteBackend
from service.records.orders import ChangesRecord, OutlineRecord, PlannedJobRecord
from service.records.plans import FrontierRecord, GainRecord
from service.records.replans import ReplanRequest
from service.records.requests import RunRequest
from service.records.runs import EventRecord, RunRecord, TracePointRecord
from service.records.saved_plants import PlantRecord


class Backend(Protocol):
    """What a command can do both on the database and on a server."""

    def queue(
        self, instance: Instance | None, request: RunRequest, *, will_wait: bool
    ) -> tuple[RunRecord, bool, list[str]]:
        """Queue a run. Returns it, whether its key had been used before, and any warnings."""

    def queue_replan(
        self, request: ReplanRequest, *, will_wait: bool
    ) -> tuple[RunRecord | None, bool, list[str]]:
        """The same for a replan. If nothing is left to do, there is no run, and its notes warn."""

    def follow(self, run_id: int) -> Generator[RunRecord, None, None]: ...
    def get_run(self, run_id: int) -> RunRecord: ...
    def cancel_run(self, run_id: int) -> RunRecord: ...
    def search_runs(self, **query: Any) -> list[RunRecord]: ...
    def get_events(self, run_id: int) -> list[EventRecord]: ...
    def get_trace(self, run_id: int) -> list[TracePointRecord]: ...
    def get_frontier(self, run_id: int) -> FrontierRecord: ...
    def get_gain(self, run: RunRecord) -> GainRecord | None: ...
    def get_outline(self, run: RunRecord) -> OutlineRecord | None: ...
    def get_plan(self, run: RunRecord) -> list[PlannedJobRecord]: ...
    def cost_of_replan(self, run: RunRecord) -> ChangesRecord | None: ...
    def get_plant(self, name: str) -> tuple[PlantRecord, dict[str, Upload]]: ...
    def export(self, run_id: int, path: Path, *, point: int | None) -> None: ...


@contextmanager
def open_backend() -> Iterator[Backend]:
    if uses_server():
        with RemoteBackend() as remote:
            yield remote
    else:
        from service.cli.local_backend import LocalBackend

        with open_database() as db:
            yield LocalBackend(db)
