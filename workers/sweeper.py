"""What mends the queue. Every worker has a sweeper, so there is one wherever there is work done."""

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
        self._judge_leases_from = 0.0

    def sweep(self) -> None:
        """Say that this worker is alive, and take runs away from those that are not."""
        worker_status.report_alive(self._db, self._holder.id, self._slots.count, self._subset)
        half_a_lease = self._db.settings.lease_seconds / 2
        if time.time() - self._last_contact > half_a_lease:
            # The database was away or the machine slept: give live workers time to renew.
            self._judge_leases_from = time.monotonic() + half_a_lease
        self._last_contact = time.time()
        if time.monotonic() >= self._judge_leases_from:
            recover_runs(self._db, self._holder.actor, judge_leases=True)

    def wake_idle_slots(self) -> None:
        """A run that waits while a slot is idle has lost its message, so send it again.

        Going by idle slots keeps a long queue from flooding the broker.
        """
        idle = self._slots.idle
        if idle and (waiting := worker_status.count_waiting(self._db, self._subset, at_most=idle)):
            self._broker.wake(waiting)
