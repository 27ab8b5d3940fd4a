"""Recovers abandoned runs and resends lost wake-up messages. Every worker has a sweeper."""

import time

from service.queue import worker_status
from service.queue.broker import Broker
from service.queue.leases import Holder
from service.queue.recovery import recover_runs
from service.queue.subsets import RunSubset
from service.store.database import Database
from workers.slots import Slots


class Sweeper:
    def __init__(
        self,
        db: Database,
        broker: Broker,
        holder: Holder,
        slots: Slots,
        subset: RunSubset | None,
        started_at: float,
    ) -> None:
        self._db, self._broker, self._holder = db, broker, holder
        self._slots, self._subset = slots, subset
        # Wall-clock time, as the monotonic clock stands still while a laptop sleeps.
        self._last_contact = started_at
        self._expire_leases_from = 0.0

    def sweep(self) -> None:
        """Report that this worker is alive, and recover the runs of workers that are not."""
        worker_status.report_alive(self._db, self._holder.id, self._slots.count, self._subset)
        half_a_lease = self._db.settings.lease_seconds / 2
        if time.time() - self._last_contact > half_a_lease:
            # The database was down or the machine slept, so give live workers time to renew.
            self._expire_leases_from = time.monotonic() + half_a_lease
        self._last_contact = time.time()
        if time.monotonic() >= self._expire_leases_from:
            recover_runs(self._db, self._holder.actor, expire_leases=True)

    def wake_idle_slots(self) -> None:
        """Resend wake-up messages. If a run waits while a slot is idle, its message was lost.

        At most one is sent for each idle slot, so that a long queue does not flood the broker.
        """
        idle = self._slots.idle
        if idle and (waiting := worker_status.count_waiting(self._db, self._subset, at_most=idle)):
            self._broker.wake(waiting)
