"""The `Backend` on the database. What only some commands need is imported late."""

from collections.abc import Generator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from changeover import Instance
from changeover._export import format_of, save
from changeover._formats import Upload
from service.cli.output import tell
from service.records.orders import ChangesRecord, OutlineRecord, PlannedJobRecord
from service.records.plans import FrontierRecord, GainRecord
from service.records.replans import ReplanRequest
from service.records.requests import RunRequest
from service.records.runs import FINAL_STATUSES, EventRecord, RunRecord, TracePointRecord
from service.records.saved_plants import PlantRecord
from service.runs import history, orders
from service.runs.frontiers import get_frontier
from service.runtime.identity import this_user
from service.store import plants
from service.store.database import Database

if TYPE_CHECKING:
    from service.runs.submitting import Submission


class LocalBackend:
    def __init__(self, db: Database) -> None:
        self._db = db

    def queue(
        self, instance: Instance | None, request: RunRequest, *, will_wait: bool
    ) -> tuple[RunRecord, bool, list[str]]:
        from service.runs.submitting import submit

        return self._woken_for(submit(self._db, instance, request, this_user()), will_wait)

    def queue_replan(
        self, request: ReplanRequest, *, will_wait: bool
    ) -> tuple[RunRecord | None, bool, list[str]]:
        from service.runs.replanning import check_replan
        from service.runs.submitting import submit_checked

        checked, replan = check_replan(self._db, request)
        if checked is None:
            return None, False, replan.notes
        return self._woken_for(submit_checked(self._db, [checked], this_user())[0], will_wait)

    def _woken_for(
        self, submission: "Submission", will_wait: bool
    ) -> tuple[RunRecord, bool, list[str]]:
        from service.queue.broker import Broker
        from service.runs.submitting import wake_workers

        warnings = []
        if submission.run["status"] not in FINAL_STATUSES:
            warnings = wake_workers(self._db, Broker(self._db), will_wait=will_wait)
        return submission.run, not submission.is_new, warnings

    def follow(self, run_id: int) -> Generator[RunRecord, None, None]:
        from service.runs.waiting import follow_run

        return follow_run(self._db, run_id, this_user(), tell)

    def get_run(self, run_id: int) -> RunRecord:
        return history.get_run(self._db, run_id)

    def cancel_run(self, run_id: int) -> RunRecord:
        from service.runs.cancelling import cancel_run

        return cancel_run(self._db, run_id, this_user())

    def search_runs(self, **query: Any) -> list[RunRecord]:
        from service.benchmarks.catalog import search_runs

        return search_runs(self._db, **query)

    def get_events(self, run_id: int) -> list[EventRecord]:
        return history.get_events(self._db, run_id)

    def get_trace(self, run_id: int) -> list[TracePointRecord]:
        return history.get_trace(self._db, run_id)

    def get_frontier(self, run_id: int) -> FrontierRecord:
        return get_frontier(self._db, run_id)

    def get_gain(self, run: RunRecord) -> GainRecord | None:
        from service.runs.gains import get_gain

        return get_gain(self._db, run)

    def get_outline(self, run: RunRecord) -> OutlineRecord | None:
        return orders.get_outline(self._db, run)

    def get_plan(self, run: RunRecord) -> list[PlannedJobRecord]:
        return orders.get_plan(self._db, run)

    def cost_of_replan(self, run: RunRecord) -> ChangesRecord | None:
        return orders.cost_of_replan(self._db, run)

    def get_plant(self, name: str) -> tuple[PlantRecord, dict[str, Upload]]:
        return plants.get_plant(self._db, name), plants.get_files(self._db, name)

    def export(self, run_id: int, path: Path, *, point: int | None) -> None:
        from service.runs.exporting import export_run

        save(export_run(self._db, run_id, format_of(path), point=point).data, path)
