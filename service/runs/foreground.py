"""Runs that are solved here and now, with no broker and no worker."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from service.queue import leases
from service.queue.attempt import Attempt
from service.queue.leases import Holder, Lease
from service.queue.solver_process import SolverProcess
from service.records.requests import RunRequest
from service.records.runs import RunRecord
from service.runs import history, submitting
from service.runtime.liveness import live_holder_id
from service.store.database import Database
from service.store.models import Run


class ForegroundRun:
    """`start` and `finish` are apart so that the caller can let go of the instance in between:
    the solver process unpacks its own copy, and a large one should be in memory only once.
    """

    def __init__(self, db: Database, holder: Holder, solver: SolverProcess) -> None:
        self._db, self._holder, self._solver = db, holder, solver

    def start(self, source: submitting.Source, request: RunRequest) -> Lease:
        checked = submitting.check_request(self._db, source, request)
        # One transaction, so that no worker ever sees the run waiting.
        with self._db.writing() as session:
            run = submitting.add_run(session, checked, self._holder.actor, foreground=True)
            lease = leases.claim(self._db, session, self._holder, Run.id == run.id)
        assert lease is not None
        return lease

    def finish(
        self,
        lease: Lease,
        is_interrupted: Callable[[], bool] = lambda: False,
        on_tick: Callable[[Attempt], None] = lambda _: None,
    ) -> RunRecord:
        """An interrupted run is cancelled, and keeps its best schedule."""
        Attempt(
            self._db,
            lease,
            self._solver,
            lambda: "cancelled" if is_interrupted() else None,
            on_tick,
        ).run()
        return history.get_run(self._db, lease.run_id)


@contextmanager
def foreground_run(db: Database, solver: SolverProcess, actor: str) -> Iterator[ForegroundRun]:
    with live_holder_id(db.settings) as holder_id:
        yield ForegroundRun(db, Holder(holder_id, actor), solver)
