"""A request for a run."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from changeover._model import option
from changeover._solvers import SolveOptions

SOLVE, EVALUATE, FRONTIER = "solve", "evaluate", "frontier"
BENCHMARK_PRIORITY = -100
_LONGEST_KEY = 200

# In one list, or by line.
JobIds = Sequence[str] | Mapping[str, Sequence[str]]


def _key_fault(key: str) -> str | None:
    return None if 0 < len(key) <= _LONGEST_KEY else f"must have 1 to {_LONGEST_KEY} characters"


@dataclass(frozen=True, kw_only=True)
class StartOptions:
    from_run: int | None = option(
        "Continues",
        "Go on from that run's plan, with its goal, method and fixed jobs.",
        metavar="RUN",
    )
    freeze_until: str | None = option(
        "Freeze until",
        "With `from_run`: what its plan has begun by this date or time stays put, and nothing "
        "else begins before then.",
        metavar="WHEN",
    )


@dataclass(frozen=True, kw_only=True)
class QueueOptions:
    priority: int = option("Priority", "Higher priorities go first.", default=0, ge=-1000, le=1000)
    idempotency_key: str | None = option(
        "Key", "Submitting again with this key gives the same run.", check=_key_fault, metavar="KEY"
    )


@dataclass(frozen=True)
class RunRequest(QueueOptions, StartOptions, SolveOptions):
    """What a user asks of a run.

    `start_from`, `first` and `last` are job ids, and `between` the two terms of a frontier.
    Runs with the same `batch` can be listed, counted and waited for together.
    """

    kind: str = SOLVE
    start_from: JobIds | None = None
    first: JobIds | None = None
    last: JobIds | None = None
    between: str | None = None
    instance_name: str | None = None
    batch: str | None = None
