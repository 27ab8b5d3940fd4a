"""A request for a run."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from changeover._model import Option
from changeover._solvers import SolveOptions

SOLVE, EVALUATE, FRONTIER = "solve", "evaluate", "frontier"
BENCHMARK_PRIORITY = -100
_LONGEST_KEY = 200


def _key_fault(key: str) -> str | None:
    return None if 0 < len(key) <= _LONGEST_KEY else f"must have 1 to {_LONGEST_KEY} characters"


@dataclass(frozen=True, kw_only=True)
class StartOptions:
    from_run: Annotated[
        int | None,
        Option(
            "Continues",
            "Go on from that run's schedule, by default with its goal and method.",
            metavar="RUN",
        ),
    ] = None


@dataclass(frozen=True, kw_only=True)
class QueueOptions:
    priority: Annotated[
        int, Option("Priority", "Runs with a higher priority go first.", ge=-1000, le=1000)
    ] = 0
    idempotency_key: Annotated[
        str | None,
        Option(
            "Key",
            "Submitting again with this key gives the same run.",
            check=_key_fault,
            metavar="KEY",
        ),
    ] = None


@dataclass(frozen=True)
class RunRequest(QueueOptions, StartOptions, SolveOptions):
    """`start_from` is a sequence of job ids.

    Runs with the same `batch` can be listed, counted and waited for together.
    """

    kind: str = SOLVE
    start_from: Sequence[str] | None = None
    instance_name: str | None = None
    batch: str | None = None
