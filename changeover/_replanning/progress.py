"""What has become of each order and each line, by the earlier plan and by the news."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import inf, isclose

from msgspec import structs

from changeover._model.plan import Plan
from changeover._model.provenance import ClosedOrder, LineState, Provenance
from changeover._replanning.clock import Clock
from changeover._replanning.expecting import Expectation, Stage
from changeover._replanning.linking import link
from changeover._replanning.listing import Listing
from changeover._replanning.orders import Order, Orders
from changeover._replanning.reaching import Reach
from changeover._replanning.standing import Progress, Work
from changeover._replanning.verdicts import Verdict

_REUSED_NUMBER = "Planned as new, as the closed order of that number was of another product"
_GROWN_WHEN_DONE = "Done with less than is now listed; add the rest as an order of its own"
_STARTED_UNPLANNED = "Started, though not by the plan, and taken to need all of their planned time"
_IMPLIED = "Taken as done, as a job that comes after them has started"


@dataclass(frozen=True)
class Tracker:
    """Holds the earlier plan with its `orders` and its tools' `copies`, and what it `expected`."""

    plan: Plan
    orders: Orders
    copies: Mapping[str, int]
    expected: dict[str, Expectation]
    known: Provenance
    clock: Clock
    # Whether the lists have a column of steps.
    has_steps: bool

    @property
    def now(self) -> float:
        return self.clock.start

    def progress(
        self, listing: Listing | None, added: Orders, by_hand: dict[str, Verdict]
    ) -> Progress:
        progress = Progress(dict(self.known.closed), dict(self.known.states))
        said = {
            job: verdict
            for job, old in self.orders.items()
            if (verdict := _strongest(by_hand.get(job), _by_list(listing, job, old)))
        }
        reach = Reach(self.plan, self.orders, self.expected, said, self.copies)
        for job in reach.implied:
            progress.remark(_IMPLIED, job)
        lists = self.orders, added, listing.orders if listing else {}
        awaited = {job for orders in lists for order in orders.values() for job in order.after}
        for line, jobs in self.plan.items():
            self._follow_line(progress, line, jobs, listing, reach, awaited)
            self._count_work(progress, line, jobs, reach)
        progress.orders = {
            job: progress.orders[job] for job in self.orders if job in progress.orders
        }
        others = {} if listing is None else self._new_in(listing, by_hand, progress)
        for job, order in (others | added).items():
            _take_in(progress, job, order, by_hand.get(job))
        self._set_ends(progress)
        link(progress, self.orders, self.clock, has_steps=self.has_steps)
        self._free_the_unready(progress)
        return progress

    def _follow_line(
        self,
        progress: Progress,
        line: str,
        jobs: list[str],
        listing: Listing | None,
        reach: Reach,
        awaited: set[str],
    ) -> None:
        state, started = None, []
        for job in jobs:
            old, expected = self.orders[job], reach.reached[job]
            verdict = progress.verdicts[job] = reach.verdicts[job]
            if verdict.status == "done":
                state = LineState(old.product)
            elif _follows_plan(verdict) and expected.stage not in (Stage.NOT_BEGUN, Stage.ENDED):
                left = expected.time_left if expected.stage == Stage.CHANGING_OVER else 0.0
                state = LineState(old.product, job, left)
            if not verdict.is_open:
                # An order that is only absent is new again if a later list has it.
                if verdict.said_by != "absence" or job in awaited:
                    listed = listing.orders.get(job) if listing else None
                    _close(progress, job, line, replace(old, after=(listed or old).after), verdict)
                continue
            # An order that is said to have started is as far as planned, whatever is before it.
            reached = expected if verdict.said_by == "plan" else self.expected[job]
            order = _left_of(progress, job, line, old, listing, verdict, reached)
            if verdict.status == "started" and line not in order.times:
                _take_in(progress, job, order, verdict)
                continue
            progress.orders[job] = order
            holds = expected.stage == Stage.CHANGING_OVER or (
                expected.stage == Stage.SET_UP and old.tools
            )
            if verdict.status == "started":
                started.append(job)
                is_measured = verdict.time_left or (listing and listing.has_amounts)
                if reached.planned.is_due and not is_measured:
                    progress.running[job] = line
            elif verdict.said_by == "plan" and holds and line in order.times:
                progress.under_way.setdefault(line, []).append(job)
        if state is not None:
            progress.states[line] = state
        for job in started:
            _start(progress, job, line, progress.verdicts[job])

    def _count_work(self, progress: Progress, line: str, jobs: list[str], reach: Reach) -> None:
        """Note what a line has done. Where that is in doubt, the longer processing counts."""
        work, under_way = list[Work](), progress.under_way.get(line, [])
        since_start = self.clock.elapsed - self.known.elapsed
        idle_for = since_start + sum(self.orders[job].values["idle_for"] for job in jobs[:1])
        for job in jobs:
            verdict, reached = reach.verdicts[job], reach.reached[job]
            planned = reached.planned
            if verdict.status == "done":
                work.append(Work(planned.setup, planned.processing))
                idle_for = max(-planned.end, 0.0)
            elif verdict.status == "started" and job in under_way:
                made = planned.processing - progress.orders[job].times[line]
                setup = planned.setup if job == under_way[0] else 0.0
                work.append(Work(setup, max(made, planned.open_for)))
            elif _follows_plan(verdict) and reached.stage not in (Stage.NOT_BEGUN, Stage.ENDED):
                has_run = reached.stage == Stage.RUNNING
                work.append(Work(planned.setup, planned.open_for if has_run else 0.0))
        progress.work[line], progress.idle_for[line] = work, idle_for

    def _set_ends(self, progress: Progress) -> None:
        """An order that is done has ended as planned, or else by now. So may one that is absent."""
        for job, verdict in progress.verdicts.items():
            may_be_done = verdict.status == "done" or verdict.said_by == "absence"
            if may_be_done and job in progress.closed:
                end = min(self.expected[job].planned.end, 0.0) if job in self.expected else 0.0
                ended = self.clock.elapsed + end
                progress.closed[job] = structs.replace(progress.closed[job], ended=ended)

    def _free_the_unready(self, progress: Progress) -> None:
        """A job that could not start is not pinned, though its changeover has begun."""

        def may_stay(job: str) -> bool:
            order = progress.orders[job]
            ready = max(order.values["release"], order.values["waits_until"])
            return ready <= self.now and not order.after

        progress.under_way = {
            line: kept
            for line, jobs in progress.under_way.items()
            if (kept := [*filter(may_stay, jobs)])
        }

    def _new_in(self, listing: Listing, by_hand: dict[str, Verdict], progress: Progress) -> Orders:
        """The listed orders that the plan lacks, without those that must not come back."""
        for job in listing.closed:
            if job not in self.orders and job not in listing.orders:
                ended = self.clock.elapsed if listing.closed[job].status == "done" else None
                progress.closed.setdefault(job, structs.replace(listing.closed[job], ended=ended))
        new = {}
        for job, order in listing.orders.items():
            closed = progress.closed.get(job)
            if job in progress.orders or (job in self.orders and closed is None):
                continue
            if closed is None:
                new[job] = order
            elif closed.product not in (None, order.product) and job not in by_hand:
                progress.remark(_REUSED_NUMBER, job)
                new[job] = order
            elif listing.reopens(closed):
                progress.remark("Open after all, by the list", job)
                new[job] = order
            elif closed.status == "done" and (order.known.quantity or 0) > (closed.quantity or inf):
                progress.remark(_GROWN_WHEN_DONE, job)
            elif job not in self.orders:
                progress.remark("Listed, but done or dropped earlier, and so left out", job)
        return new


def _by_list(listing: Listing | None, job: str, old: Order) -> Verdict | None:
    if listing is None:
        return None
    if job in listing.orders:
        status = listing.orders[job].known.status
        return None if status is None else Verdict(status, "list")
    if job in listing.closed:
        return Verdict(listing.closed[job].status, "list")
    return None if old.known.is_added else Verdict("cancelled", "absence", unless_ended=True)


def _strongest(by_hand: Verdict | None, by_list: Verdict | None) -> Verdict | None:
    if by_hand is None or by_list is None or not by_hand.unless_ended:
        return by_hand or by_list
    if by_list.status == "done":
        return by_list
    return by_hand._replace(unless_ended=by_list.unless_ended)


def _follows_plan(verdict: Verdict) -> bool:
    """Whether the line has got as far with this order as the plan says."""
    return verdict.said_by == "plan" or (
        verdict.status == "cancelled" and verdict.said_by != "list"
    )


def _close(progress: Progress, job: str, line: str | None, order: Order, verdict: Verdict) -> None:
    known = order.known
    progress.closed[job] = ClosedOrder(
        verdict.status, verdict.said_by, known.product, known.quantity, line, after=order.after
    )


def _left_of(
    progress: Progress,
    job: str,
    line: str,
    old: Order,
    listing: Listing | None,
    verdict: Verdict,
    expected: Expectation,
) -> Order:
    """What is left of an order of the plan, with its data as the list now has them."""
    listed = listing.orders.get(job) if listing else None
    has_amount = listed is not None and listing is not None and listing.has_amounts
    order = old
    if verdict.status == "waiting" and verdict.said_by != "plan":
        order = old.with_share_left(1.0)
    elif verdict.status == "started" and expected.stage == Stage.RUNNING:
        order = old.with_time_left(line, expected.time_left)
    elif verdict.status == "started" and verdict.time_left is None and not has_amount:
        progress.remark(_STARTED_UNPLANNED, job)
    if listed is None:
        return order
    listed = listed.knowing(is_added=False, is_rush=old.known.is_rush)
    if listed.product != old.product:
        return listed
    listed = replace(listed, initial=old.initial).with_values(held_until=old.values["held_until"])
    if has_amount or order.known.share_left == 1:
        return listed
    return _with_progress_of(order, listed, line, progress, job)


def _with_progress_of(
    order: Order, listed: Order, line: str, progress: Progress, job: str
) -> Order:
    """Take what is made of an order off the whole of it, which is what a list has."""
    before, after = order.known.quantity, listed.known.quantity
    if not (before and after and order.known.unit == listed.known.unit):
        before, after = order.whole_time(line), listed.times.get(line, order.whole_time(line))
    if isclose(before, after):
        return listed.with_share_left(order.known.share_left)
    made = before * (1 - order.known.share_left)
    if after > made:
        progress.remark("Begun, and now listed with another size, which is taken as the whole", job)
        return listed.with_share_left(1 - made / after)
    progress.remark("Begun, and now listed with less than is made, which is taken as the rest", job)
    return listed


def _take_in(progress: Progress, job: str, order: Order, verdict: Verdict | None) -> None:
    """Add an order that has no line in the earlier plan."""
    if verdict is None and order.known.status == "started":
        verdict = Verdict("started", "list")
    closed = progress.closed.pop(job, None)
    if verdict is not None:
        progress.verdicts[job] = verdict
        if verdict.status in ("done", "cancelled"):
            _close(progress, job, None, order, verdict)
            return
    progress.orders[job] = order
    if verdict is None or verdict.status != "started":
        return
    quickest = min(order.times, key=order.times.__getitem__)
    # One that an earlier replan took as done is still on the line that it had then.
    line = closed.line if closed and closed.product == order.product else None
    if line in order.times or len(order.times) == 1:
        _start(progress, job, line if line in order.times else quickest, verdict)
        return
    progress.remark("Started, but on no known line, so the rest may run on any", job)
    if verdict.time_left is not None:
        progress.orders[job] = order.with_time_left(quickest, verdict.time_left)


def _start(progress: Progress, job: str, line: str, verdict: Verdict) -> None:
    """Have an order go on at the front of its line. Only a second one there needs a changeover."""
    order = progress.orders[job].with_values(release=0.0, held_until=0.0, waits_until=0.0)
    if verdict.time_left is not None:
        order = order.with_time_left(line, verdict.time_left)
    progress.orders[job] = order
    progress.under_way.setdefault(line, []).append(job)
    if progress.under_way[line] == [job]:
        progress.states[line] = LineState(order.product, job)
