"""The `Backend` on a server. Files are read here, and the instance is sent."""

import re
from collections.abc import Generator, Iterator
from dataclasses import asdict
from typing import Any, cast
from urllib.parse import quote

from changeover import Client, InputError, Instance
from changeover._formats import Upload
from changeover._model import storable_text, values_of
from changeover._solvers import SolveOptions
from service.cli.output import tell
from service.records.orders import ChangesRecord, OutlineRecord, PlannedJobRecord
from service.records.plans import FrontierRecord, GainRecord
from service.records.replans import ReplanRequest
from service.records.requests import QueueOptions, RunRequest
from service.records.runs import QUEUED, EventRecord, RunRecord, TracePointRecord
from service.records.saved_plants import PlantRecord


class RemoteBackend(Client):
    """A client whose plain dicts have the types of the records that the server made them from."""

    _has_submitted = False

    def queue(
        self, instance: Instance | None, request: RunRequest, *, will_wait: bool
    ) -> tuple[RunRecord, bool, list[str]]:
        self._has_submitted = True
        run, is_repeat, warnings = self._submit(instance, asdict(request))
        return cast(RunRecord, run), is_repeat, warnings

    def queue_replan(
        self, request: ReplanRequest, *, will_wait: bool
    ) -> tuple[RunRecord | None, bool, list[str]]:
        """Send the files and flags as they are, since only the server knows how to read them."""
        self._has_submitted, solving = True, request.solving
        fields = {
            **request.typed,
            **values_of(solving, SolveOptions),
            **values_of(solving, QueueOptions),
        }
        fields["instance_name"] = solving.instance_name
        files = [*request.files.items(), *(("add", file) for file in request.add)]
        try:
            run, is_repeat, warnings = self._replan(request.run_id, fields, files)
        except InputError as error:
            raise InputError(
                _with_flags(str(error), error.field, request), field=error.field
            ) from None
        return cast(RunRecord | None, run), is_repeat, warnings

    def follow(self, run_id: int) -> Generator[RunRecord, None, None]:
        # The answer to a submission has already said whether there is a worker.
        if not self._has_submitted and self.get(run_id)["status"] == QUEUED:
            workers = self._connection.json("GET", "/status")["workers"]
            if all(worker["scope"] is not None for worker in workers):
                tell("The server has no worker, so the run waits.")
        yield from cast(Iterator[RunRecord], self._follow(run_id, tell))

    def get_run(self, run_id: int) -> RunRecord:
        return cast(RunRecord, self.get(run_id))

    def cancel_run(self, run_id: int) -> RunRecord:
        return cast(RunRecord, self.cancel(run_id))

    def search_runs(self, **query: Any) -> list[RunRecord]:
        return cast(list[RunRecord], self.runs(**query))

    def get_events(self, run_id: int) -> list[EventRecord]:
        return cast(list[EventRecord], self.events(run_id))

    def get_trace(self, run_id: int) -> list[TracePointRecord]:
        return cast(list[TracePointRecord], self.trace(run_id))

    def get_frontier(self, run_id: int) -> FrontierRecord:
        return cast(FrontierRecord, self.frontier(run_id))

    def get_gain(self, run: RunRecord) -> GainRecord | None:
        return cast(GainRecord | None, self._connection.json("GET", f"/runs/{run['run_id']}/gain"))

    def get_outline(self, run: RunRecord) -> OutlineRecord | None:
        if "replan_start" not in run:  # a server of an earlier release
            return None
        return cast(
            OutlineRecord | None, self._connection.json("GET", f"/runs/{run['run_id']}/outline")
        )

    def get_plan(self, run: RunRecord) -> list[PlannedJobRecord]:
        return cast(
            list[PlannedJobRecord], self._connection.json("GET", f"/runs/{run['run_id']}/plan")
        )

    def cost_of_replan(self, run: RunRecord) -> ChangesRecord | None:
        earlier = run["from_run_id"] if run.get("replan_start") and run["lines"] else None
        if earlier is None or not self.get(earlier)["lines"]:
            return None
        return cast(ChangesRecord, self.changes(earlier, run["run_id"]))

    def get_plant(self, name: str) -> tuple[PlantRecord, dict[str, Upload]]:
        path = f"/plants/{quote(storable_text(name, 'plant'), safe='')}"
        plant = self._connection.json("GET", path)
        return plant, {
            role: Upload(file_name, self._connection.send("GET", f"{path}/{role}").content)
            for role, file_name in plant["files"].items()
        }


def _with_flags(message: str, field: str | None, request: ReplanRequest) -> str:
    """Name the options in a server's message by their flags."""
    hint = request.reader().hint
    if field and field in request.typed and message.startswith(f"{field}: "):
        message = hint(field) + message.removeprefix(field)
    return re.sub(r"`(\w+)`", lambda named: hint(named[1]), message)
