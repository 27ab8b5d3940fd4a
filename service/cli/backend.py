"""What a command needs of the place where its runs are kept: a database or a server."""

from collections.abc import Generator
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from changeover import Instance
from service.records.plans import FrontierRecord, GainRecord
from service.records.requests import RunRequest
from service.records.runs import EventRecord, RunRecord, TracePointRecord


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
