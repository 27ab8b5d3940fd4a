"""What the news says of single orders: in the columns of a list, by their absence, or by hand."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from changeover._formats.job_lists import typed_ids
from changeover._formats.options import ReadOptions
from changeover._formats.tables.cells.times import typed_length
from changeover._formats.tables.changeovers.matching import suggestion
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._model.provenance import ClosedOrder, Status
from changeover._replanning.news import NewsOptions


class Verdict(NamedTuple):
    """An order's status and who says so. One that a list lacks is "cancelled" by its absence.

    With `unless_ended`, it gives way to a plan by which the order has ended.
    """

    status: Status
    said_by: Literal["plan", "list", "absence", "hand"]
    time_left: float | None = None
    unless_ended: bool = False

    @property
    def is_open(self) -> bool:
        return self.status in ("started", "waiting")


def verdicts_by_hand(
    news: NewsOptions,
    ids: list[str],
    closed: dict[str, ClosedOrder],
    steps: dict[str, list[str]],
    options: ReadOptions,
) -> dict[str, Verdict]:
    """Read what is typed of the orders with these `ids`, or of those that are `closed` already.

    An order with `steps` stands for those of them of which nothing else is said.
    """
    known = [*dict.fromkeys([*ids, *closed, *steps])]
    verdicts, named_in, open_ids = dict[str, Verdict](), dict[str, str](), set(ids)
    lists: dict[str, Status] = {"done": "done", "drop": "cancelled", "waiting": "waiting"}
    said = [
        (name, job, Verdict(status, "hand"))
        for name, status in lists.items()
        for job in typed_ids(getattr(news, name), name, known)
    ]
    for job, time in _remaining(news.remaining or (), known, options):
        verdict = Verdict("started", "hand", time) if time else Verdict("done", "hand")
        if job in steps:
            reason = f"{shown(job)} has steps; say which of {listed(steps[job])} is under way"
            raise options.refusal("remaining", reason)
        said.append(("remaining", job, verdict))
    for name, job, verdict in said:
        is_closing = verdict.status in ("done", "cancelled")
        last = steps.get(job, [job])[-1]
        if open_ids.isdisjoint(steps.get(job, ())):
            check_order(last, name, known if is_closing else ids, closed, options)
        if verdicts.setdefault(job, verdict) != verdict:
            raise options.refusal(
                name, f"{shown(job)} is also given in {options.hint(named_in[job])}"
            )
        named_in[job] = name
    for order in [x for x in verdicts if x in steps]:
        verdict = verdicts.pop(order)
        # The steps that are done have been done, though the rest is no longer wanted.
        verdict = verdict._replace(unless_ended=verdict.status == "cancelled")
        verdicts = {job: verdict for job in steps[order] if job in open_ids} | verdicts
    return verdicts


def check_order(
    job: str, name: str, ids: Sequence[str], closed: dict[str, ClosedOrder], options: ReadOptions
) -> None:
    """Refuse an id, given in the option of this name, that is not among the `ids`."""
    if job in ids:
        return
    if job in closed:
        outcome = "done" if closed[job].status == "done" else "dropped"
        reason = (
            f"{shown(job)} is {outcome} already; to plan it again, give it in {options.hint('add')}"
        )
        raise options.refusal(name, reason)
    raise options.refusal(name, f"there is no order {shown(job)}{suggestion(job, ids)}")


def _remaining(
    texts: Sequence[str], known: list[str], options: ReadOptions
) -> list[tuple[str, float]]:
    pairs = []
    for text in texts:
        is_one = text.count("=") < 2 or text.rpartition("=")[0] in known
        for part in [text] if is_one else text.split(","):
            job, _, time = part.rpartition("=")
            jobs = typed_ids([job], "remaining", known)
            if len(jobs) != 1 or not any(map(str.isdigit, time)):
                raise options.refusal("remaining", f"{shown(part)} is not like A-17=90")
            pairs.append((jobs[0], _length(jobs[0], time.strip(), options)))
    return pairs


def _length(job: str, text: str, options: ReadOptions) -> float:
    try:
        return typed_length(text, f"for {shown(job)}", options)
    except InputError as error:
        raise options.refusal("remaining", str(error)) from None
