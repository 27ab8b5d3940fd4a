"""A worker's slots. Each solves one run at a time, in a solver process that is kept warm."""

import logging
import queue
import threading

from service.queue import leases
from service.queue.attempt import Attempt
from service.queue.leases import Ending, Holder, Lease
from service.queue.solver_process import SolverProcess
from service.queue.subsets import RunSubset
from service.runtime.errors import UnavailableError
from service.store.database import Database

log = logging.getLogger(__name__)


class Slots:
    def __init__(self, db: Database, holder: Holder, count: int, subset: RunSubset | None) -> None:
        self.count = count
        self._db, self._holder, self._subset = db, holder, subset
        self._stopping = threading.Event()
        # Last in, first out: the process that solved last has the most methods loaded.
        self._idle: queue.LifoQueue[SolverProcess] = queue.LifoQueue()
        for _ in range(count):
            self._idle.put(SolverProcess(db.settings.warm_methods))

    @property
    def idle(self) -> int:
        return 0 if self._stopping.is_set() else self._idle.qsize()

    def work_until_queue_is_empty(self) -> None:
        try:
            solver = self._idle.get_nowait()
        except queue.Empty:
            return
        try:
            while not self._stopping.is_set():
                lease = leases.claim_next(self._db, self._holder, self._subset)
                if lease is None:
                    break
                solver = self._alive(solver)
                self._attempt(lease, solver)
        except UnavailableError as error:
            log.warning("%s", error)  # The sweeper wakes the slot once the database is back.
        finally:
            if self._subset is None and not self._stopping.is_set():
                solver = self._alive(solver)
            self._idle.put(solver)

    def stop_taking_runs(self) -> None:
        self._stopping.set()

    def close(self) -> None:
        """Hand back the runs in progress, and end the solver processes."""
        self.stop_taking_runs()
        for _ in range(self.count):
            self._idle.get().close()

    def _alive(self, solver: SolverProcess) -> SolverProcess:
        return solver if solver.is_alive else SolverProcess(self._db.settings.warm_methods)

    def _attempt(self, lease: Lease, solver: SolverProcess) -> None:
        try:
            Attempt(self._db, lease, solver, self._stop_request).run()
        except Exception:
            # Nothing renews the lease any more, so a sweeper requeues the run.
            log.exception(
                "The attempt failed with an unexpected error.", extra={"run_id": lease.run_id}
            )
            solver.close()

    def _stop_request(self) -> Ending | None:
        return "handed_back" if self._stopping.is_set() else None
