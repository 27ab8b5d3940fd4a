"""The methods of `LocalBackend`, on a server. Files are read here, and the instance is sent."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any
from urllib.parse import quote

from changeover import Client, Instance
from changeover._client import Record
from changeover._formats import Upload
from changeover._model import storable_text
from service.cli.output import tell
from service.records.requests import RunRequest
from service.records.runs import QUEUED, RunRecord


class RemoteBackend(Client):
    _has_submitted = False

    def queue(
        self, instance: Instance | None, request: RunRequest, *, will_wait: bool
    ) -> tuple[Record, bool, list[str]]:
        self._has_submitted = True
        return self._submit(instance, asdict(request))

    def follow(self, run_id: int) -> Iterator[Record]:
        # The answer to a submission has already said whether there is a worker.
        if not self._has_submitted and self.get(run_id)["status"] == QUEUED:
            workers = self._connection.json("GET", "/status")["workers"]
            if all(worker["scope"] is not None for worker in workers):
                tell("The server has no worker, so the run waits.")
        yield from self._follow(run_id, tell)

    def gain(self, run: RunRecord) -> Any:
        return self._connection.json("GET", f"/runs/{run['run_id']}/gain")

    def plant(self, name: str) -> tuple[Record, dict[str, Upload]]:
        path = f"/plants/{quote(storable_text(name, 'plant'), safe='')}"
        plant = self._connection.json("GET", path)
        return plant, {
            role: Upload(file_name, self._connection.send("GET", f"{path}/{role}").content)
            for role, file_name in plant["files"].items()
        }
