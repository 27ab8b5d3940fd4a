"""Waits for queued runs, and starts a temporary worker if one is needed."""

import tempfile
import time
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager
from typing import IO

from service.queue import worker_status
from service.queue.recovery import recover_runs
from service.queue.subsets import RunSubset
from service.records.runs import FINAL_STATUSES, RunRecord
from service.runs import history
from service.runtime.errors import ServiceError, UnavailableError
from service.runtime.processes import ChildProcess, python_module
from service.store.database import Database

_POLL_SECONDS = 0.1
_WORKER_CHECK_SECONDS = 1.0
_MOST_WORKER_STARTS = 4


class WorkerOnDemand:
    """Makes sure that the runs of `subset` have a worker. Call `ensure` often, then `close`.

    With the embedded database and broker, it starts a worker and a broker whenever no worker is
    alive. That worker takes no other runs, so the user neither waits behind nor interrupts a run
    that they did not ask about. In any other setup the operator starts the workers, and this only
    warns that there is none.
    """

    def __init__(
        self, db: Database, subset: RunSubset, tell: Callable[[str], None], slots: int = 1
    ) -> None:
        self._db, self._subset, self._tell, self._slots = db, subset, tell, slots
        self._worker: ChildProcess | None = None
        self._log: IO[bytes] | None = None
        self._starts = 0
        self._has_warned = False
        self._next_check = 0.0

    def ensure(self) -> None:
        """Start a worker, or warn, if there is none. This is cheap enough to call at every poll."""
        if time.monotonic() < self._next_check:
            return
        self._next_check = time.monotonic() + _WORKER_CHECK_SECONDS
        if self._worker is not None and self._worker.exit_code is None:
            return
        if worker_status.has_worker(self._db, self._subset):
            self._has_warned = False
        elif self._db.settings.embedded:
            self._start_worker()
        elif not self._has_warned:
            self._has_warned = True
            self._tell(worker_status.no_worker_warning(self._db.settings))

    def close(self) -> None:
        """Stop the worker. It hands back any run that it is still solving."""
        if self._worker is not None:
            self._worker.stop()
        if self._log is not None:
            self._log.close()
        self._worker = self._log = None

    def _start_worker(self) -> None:
        if self._log is not None and self._starts >= _MOST_WORKER_STARTS:
            self._log.seek(0)
            log_tail = self._log.read()[-2000:].decode(errors="replace")
            raise ServiceError(f"The worker keeps stopping. Its log ends:\n{log_tail}")
        if self._starts == 0:
            self._tell("No worker is running, so one is started for as long as this takes.")
        self.close()
        self._starts += 1
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 - closed by `close`
        arguments = f"--concurrency={self._slots}", f"--only={self._subset.label}"
        self._worker = ChildProcess(
            python_module("workers", *arguments),
            output=self._log,
            environment={
                "CHANGEOVER_HOME": str(self._db.settings.home),
                "CHANGEOVER_WARM_METHODS": "",
                "CHANGEOVER_LOG_FORMAT": "text",
            },
        )


class Outages:
    """Lets a polling loop continue while the database is unavailable. Reports each outage once."""

    def __init__(self, tell: Callable[[str], None]) -> None:
        self._tell, self._is_told = tell, False

    @contextmanager
    def suppressed(self) -> Iterator[None]:
        """Suppress an `UnavailableError` from the block."""
        try:
            yield
        except UnavailableError as error:
            if not self._is_told:
                self._tell(f"{error}. Still waiting.")
            self._is_told = True
        else:
            self._is_told = False


def follow_run(
    db: Database, run_id: int, actor: str, tell: Callable[[str], None]
) -> Generator[RunRecord, None, None]:
    """Yield the run's record, without its sequence, at each poll until the run has ended.

    Close the generator when done, to stop any worker that it started.
    """
    run = history.get_run(db, run_id, with_sequence=False)
    subset, outages = RunSubset.of_run(run_id), Outages(tell)
    with closing(WorkerOnDemand(db, subset, tell)) as worker:
        while True:
            with outages.suppressed():
                recover_runs(db, actor, subset)
                run = history.get_run(db, run_id, with_sequence=False)
                if run["status"] in FINAL_STATUSES:
                    return
                if not run["foreground"]:
                    worker.ensure()
            yield run
            time.sleep(_POLL_SECONDS)
