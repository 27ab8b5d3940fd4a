"""Where a command finds its runs: in the database, or on the server in CHANGEOVER_URL."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from changeover import Client, Instance
from service.cli.common import open_database, uses_server
from service.kinds import RunRequest
from service.plan_records import FrontierRecord, GainRecord
from service.records import EventRecord, RunRecord, TracePointRecord


@dataclass(frozen=True)
class RunSearch:
    status: str | None
    method: str | None
    instance_id: str | None
    name: str | None
    benchmark_id: int | None
    sort: str
    limit: int
    offset: int
    sequence: bool


class Backend(Protocol):
    def submit(
        self, instance: Instance | None, request: RunRequest, *, will_wait: bool
    ) -> tuple[RunRecord, bool, list[str]]:
        """The run, whether its key had been used before, and warnings."""

    def follow(self, run_id: int) -> Generator[RunRecord, None, None]:
        """The run's record, without its sequence, until it has ended."""

    def get(self, run_id: int) -> RunRecord: ...

    def cancel(self, run_id: int) -> RunRecord: ...

    def runs(self, search: RunSearch) -> list[RunRecord]: ...

    def events(self, run_id: int) -> list[EventRecord]: ...

    def trace(self, run_id: int) -> list[TracePointRecord]: ...

    def frontier(self, run_id: int) -> FrontierRecord: ...

    def gain(self, run: RunRecord) -> GainRecord | None: ...

    def export(self, run_id: int, path: Path, point: int | None) -> None: ...


@contextmanager
def open_backend() -> Iterator[Backend]:
    if uses_server():
        from service.cli.remote_backend import RemoteBackend

        with Client() as client:
            yield RemoteBackend(client)
    else:
        from service.cli.local_backend import LocalBackend

        with open_database() as db:
            yield LocalBackend(db)
