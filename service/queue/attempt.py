"""One attempt at a run: feed the solver, watch it, keep the lease, and store how it ended."""

import logging
import math
import time
from collections.abc import Callable

import msgspec

from changeover._solvers import METHODS
from service.queue import leases
from service.queue.leases import Checkpoint, Ending, Lease, Spent
from service.queue.messages import (
    Failure,
    FromSolver,
    InstanceData,
    Phase,
    Report,
    Stop,
    TracePoint,
    Usage,
)
from service.queue.solver_process import SolverProcess
from service.runtime.errors import UnavailableError
from service.store import instances
from service.store.database import Database

log = logging.getLogger(__name__)

_TICK_SECONDS = 0.05
_CANCEL_POLL_SECONDS = 0.15
_CHECKPOINT_SECONDS = 1.0
_RETRY_SECONDS = 0.5
# How long a solver gets to hand in its best schedule once it is told to stop.
_STOP_SECONDS = 0.8
# Unpacking the largest instance and compiling take under a minute on an idle machine.
_PREPARE_SECONDS = 900.0
# How long a process that is shutting down keeps trying to reach the database.
_LAST_WRITE_SECONDS = 5.0
_MAX_TRACE_POINTS = 1000
# Memory that a run has freed does not always go back to the system.
_RETIRE_ABOVE_BYTES = 1 << 30


class Attempt:
    """Supervises a leased run. `stop_request` returns an ending to stop it, and else None."""

    def __init__(
        self,
        db: Database,
        lease: Lease,
        solver: SolverProcess,
        stop_request: Callable[[], Ending | None],
        on_tick: Callable[["Attempt"], None] = lambda _: None,
    ) -> None:
        self.phase = "preparing"
        self.best: Report | None = None
        self._db, self._lease, self._solver = db, lease, solver
        self._stop_request, self._on_tick = stop_request, on_tick
        self._log = logging.LoggerAdapter(log, {"run_id": lease.run_id, "attempt": lease.attempt})
        self._began = self._solving_since = time.monotonic()
        self._usage: Usage | None = None
        self._trace: list[TracePoint] = []
        self._stored_best: Report | None = None
        self._stored_phase = self.phase
        self._request_is_sent = self._in_outage = False
        self._stopping_as: Ending | None = None
        # Deadlines go by a clock that stands still while this process does. After a freeze, the
        # solver's result may be waiting in the pipe, and must not be taken for an overrun.
        self._watched = 0.0
        self._deadline = _PREPARE_SECONDS
        self._next_poll = self._began
        self._last_renewal = self._began

    @property
    def solve_seconds(self) -> float:
        if self.best is not None and self.best.stop_reason is not None:
            return self.best.seconds
        return time.monotonic() - self._solving_since if self.phase == "solving" else 0.0

    def run(self) -> str | None:
        """Carry out the attempt. Returns the run's new status, or None if it was taken away."""
        self._log.info("Started %s.", self._lease.request.settings.method)
        ending, cause = self._supervise()
        if not self._solver_is_reusable():
            self._solver.close()
        status = self._release(ending, cause)
        if status is None:
            self._log.warning("The run was taken away from this attempt; its write was refused.")
        else:
            level = logging.INFO if cause is None else logging.WARNING
            self._log.log(level, "The run is now %s. %s", status, cause or "")
        return status

    def _supervise(self) -> tuple[Ending, str | None]:
        while True:
            tick_began = time.monotonic()
            self._attend_to_database()
            for message in self._solver.receive(_TICK_SECONDS):
                if outcome := self._take(message):
                    return outcome
            self._on_tick(self)
            if requested := self._stop_request():
                self._stop(requested)
            self._watched += min(time.monotonic() - tick_began, 4 * _TICK_SECONDS)
            if self._watched > self._deadline:
                if self._stopping_as is not None:
                    return self._stopping_as, None
                fault = "ignored its time limit" if self.phase == "solving" else "never got ready"
                return "crashed", f"The solver {fault}, and was killed."

    def _take(self, message: FromSolver) -> tuple[Ending, str | None] | None:
        match message:
            case Usage():
                self._usage = message
            case Phase(name):
                self._enter(name)
            case Report(stop_reason=None):
                if len(self._trace) >= _MAX_TRACE_POINTS:
                    del self._trace[1::2]
                self._trace.append((message.seconds, message.objective, message.lower_bound))
                self.best = msgspec.structs.replace(message, trace=self._trace)
            case Report(stop_reason=reason):
                self.best = message
                if self._stopping_as and reason == "cancelled":
                    return self._stopping_as, None
                return "succeeded", None
            case Failure(cause, permanent):
                return self._stopping_as or ("refused" if permanent else "crashed"), cause
        return None

    def _enter(self, phase: str) -> None:
        self.phase, self._solving_since = phase, time.monotonic()
        if self._stopping_as is not None:
            return
        limit = self._lease.request.settings.time_limit
        if phase != "solving":
            allowed = _PREPARE_SECONDS
        else:
            allowed = math.inf if limit is None else limit + self._db.settings.overrun_seconds
        self._deadline = self._watched + allowed

    def _stop(self, ending: Ending) -> None:
        if self._stopping_as is None:
            self._stopping_as = ending
            self._solver.send(Stop())
            # Before it solves, it has nothing to hand in.
            self._deadline = self._watched + (_STOP_SECONDS if self.phase == "solving" else 0)

    def _attend_to_database(self) -> None:
        """Send the request, or keep the lease.

        The solver works on through an outage, and its progress is stored afterwards.
        """
        if time.monotonic() < self._next_poll or self._stopping_as is not None:
            return
        try:
            if not self._request_is_sent:
                self._send_request()
            elif leases.lease_state(self._db, self._lease) != "held" or not self._renew_if_due():
                self._stop("cancelled")  # where the lease is lost, the last write is refused
        except UnavailableError as error:
            self._note_outage(error)
            self._next_poll = time.monotonic() + _RETRY_SECONDS
        else:
            self._in_outage = False
            self._next_poll = time.monotonic() + _CANCEL_POLL_SECONDS

    def _send_request(self) -> None:
        for part in instances.read_packed(self._db, self._lease.instance_id):
            self._solver.send(InstanceData(part))
        self._solver.send(self._lease.request)
        self._request_is_sent = True

    def _renew_if_due(self) -> bool:
        heartbeat = self._db.settings.heartbeat_seconds
        if self.phase != self._stored_phase or (self.best and not self._stored_best):
            interval = 0.0
        elif self.best is not self._stored_best:
            interval = min(_CHECKPOINT_SECONDS, heartbeat)
        else:
            interval = heartbeat
        if time.monotonic() - self._last_renewal < interval:
            return True
        is_held = leases.renew(self._db, self._lease, self._checkpoint())
        self._last_renewal = time.monotonic()
        self._stored_best, self._stored_phase = self.best, self.phase
        return is_held

    def _checkpoint(self) -> Checkpoint:
        cpu_seconds = self._usage.cpu_seconds if self._usage else 0.0
        return Checkpoint(
            phase=self.phase,
            spent=Spent(self.solve_seconds, time.monotonic() - self._began, cpu_seconds),
            peak_memory_bytes=self._usage.peak_memory_bytes if self._usage else None,
            report=None if self.best is self._stored_best else self.best,
        )

    def _release(self, ending: Ending, cause: str | None) -> str | None:
        """Store the ending. It may stand for hours of work, so wait out any outage."""
        checkpoint, give_up_at = self._checkpoint(), math.inf
        while True:
            try:
                return leases.release(self._db, self._lease, checkpoint, ending, cause)
            except UnavailableError as error:
                self._note_outage(error)
                if self._stop_request():
                    give_up_at = min(give_up_at, time.monotonic() + _LAST_WRITE_SECONDS)
                if time.monotonic() > give_up_at:
                    raise
            time.sleep(_RETRY_SECONDS)

    def _note_outage(self, error: UnavailableError) -> None:
        if not self._in_outage:
            self._log.warning("%s. The run goes on, and is stored once that is back.", error)
        self._in_outage = True

    def _solver_is_reusable(self) -> bool:
        method = METHODS.get(self._lease.request.settings.method)
        return (
            self.best is not None
            and self.best.stop_reason is not None
            and not (method and method.needs_own_process)
            and not (self._usage and self._usage.peak_memory_bytes > _RETIRE_ABOVE_BYTES)
        )
