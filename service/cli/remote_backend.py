"""The commands' way to a server. Files are read here, and the instance is what is sent."""

from collections.abc import Generator
from dataclasses import asdict
from pathlib import Path
from typing import cast

from changeover import Client, Instance
from changeover._client import run_path
from service.cli.backend import RunSearch
from service.cli.output import tell
from service.records.plans import FrontierRecord, GainRecord
from service.records.requests import RunRequest
from service.records.runs import QUEUED, EventRecord, RunRecord, TracePointRecord


class RemoteBackend:
    def __init__(self, client: Client) -> None:
        self._client = client
        self._has_submitted = False

    def submit(
        self, instance: Instance | None, request: RunRequest, *, will_wait: bool
    ) -> tuple[RunRecord, bool, list[str]]:
        fields = asdict(request)
        del fields["batch"]
        run, is_repeat, warnings = self._client._submit(instance, fields)
        self._has_submitted = True
        return cast(RunRecord, run), is_repeat, warnings

    def follow(self, run_id: int) -> Generator[RunRecord, None, None]:
        connection = self._client._connection
        # The answer to a submission has said so already.
        if not self._has_submitted and self.get(run_id)["status"] == QUEUED:
            workers = connection.json("GET", "/status")["workers"]
            if all(worker["scope"] is not None for worker in workers):
                tell("The server has no worker, so the run waits.")
        for run in self._client._follow(run_id, tell):
            yield cast(RunRecord, run)

    def get(self, run_id: int) -> RunRecord:
        return cast(RunRecord, self._client.get(run_id))

    def cancel(self, run_id: int) -> RunRecord:
        return cast(RunRecord, self._client.cancel(run_id))

    def runs(self, search: RunSearch) -> list[RunRecord]:
        return cast(list[RunRecord], self._client.runs(**asdict(search)))

    def events(self, run_id: int) -> list[EventRecord]:
        return cast(list[EventRecord], self._client.events(run_id))

    def trace(self, run_id: int) -> list[TracePointRecord]:
        return cast(list[TracePointRecord], self._client.trace(run_id))

    def frontier(self, run_id: int) -> FrontierRecord:
        return cast(FrontierRecord, self._client.frontier(run_id))

    def gain(self, run: RunRecord) -> GainRecord | None:
        found = self._client._connection.json("GET", f"{run_path(run['run_id'])}/gain")
        return cast(GainRecord | None, found)

    def export(self, run_id: int, path: Path, point: int | None) -> None:
        self._client.export(run_id, path, point=point)
