"""What can be asked of the service. A kind of run is an entry here and a `workers.kinds` module."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from changeover import InputError
from changeover._model import resolve_weights
from changeover._solvers import METHODS, SolveSettings, check_frontier, check_settings

# Workers take the highest priority first. People's runs have 0 unless they choose another.
LOWEST_PRIORITY, HIGHEST_PRIORITY = -1000, 1000
BENCHMARK_PRIORITY = -100

EVALUATE, FRONTIER = "evaluate", "frontier"
# What the history shows as the method of an order that was only scored.
GIVEN_ORDER = "given"


@dataclass(frozen=True)
class RunRequest:
    """What is left at None gets the library's default, or the earlier run's with `from_run`.

    `start_from` is a sequence of job ids. `options` holds whatever else the kind takes, as JSON.
    Runs with the same `batch` can be listed, counted and waited for together.
    """

    kind: str = "solve"
    method: str | None = None
    alpha: float | None = None
    beta: float | None = None
    time_limit: float | None = None
    seed: int = 0
    threads: int = 1
    gap: float = 0.0
    iterations: int | None = None
    start_from: Sequence[str] | None = None
    from_run: int | None = None
    options: Mapping[str, Any] = field(default_factory=dict)
    instance_name: str | None = None
    priority: int = 0
    batch: str | None = None
    idempotency_key: str | None = None


@dataclass(frozen=True)
class Kind:
    # Refuses a request that cannot run on this many jobs, and fills in its defaults.
    check: Callable[[RunRequest, int], SolveSettings]
    # Whether a retry goes on from the checkpoint with the time left, or starts afresh.
    resumes: Callable[[SolveSettings], bool] = lambda _: False


def _check_solve(request: RunRequest, jobs: int) -> SolveSettings:
    return check_settings(
        jobs,
        method=request.method,
        alpha=request.alpha,
        beta=request.beta,
        time_limit=request.time_limit,
        seed=request.seed,
        threads=request.threads,
        gap=request.gap,
        iterations=request.iterations,
        has_start=request.start_from is not None,
    )


def _solve_resumes(settings: SolveSettings) -> bool:
    # A run with an iteration budget is meant to repeat exactly, so it must start afresh.
    return takes_start(settings.method) and settings.iterations is None


def takes_start(method: str) -> bool:
    return method in METHODS and METHODS[method].takes_start


def _check_evaluate(request: RunRequest, jobs: int) -> SolveSettings:
    _refuse_unused(request, "method", "time_limit", "gap", "iterations")
    settings = check_settings(jobs, alpha=request.alpha, beta=request.beta)
    return replace(settings, method=GIVEN_ORDER, time_limit=None)


def _check_frontier(request: RunRequest, jobs: int) -> SolveSettings:
    """The weights only choose the point that stands for the run in the history."""
    _refuse_unused(request, "method", "gap", "iterations", "start_from")
    settings = check_frontier(
        jobs, time_limit=request.time_limit, seed=request.seed, threads=request.threads
    )
    alpha, beta = resolve_weights(request.alpha, request.beta)
    return replace(settings, method=FRONTIER, alpha=alpha, beta=beta)


def _refuse_unused(request: RunRequest, *names: str) -> None:
    for name in names:
        if getattr(request, name) != getattr(RunRequest, name):
            raise InputError(f"{name}: a run of the kind {request.kind!r} takes none", field=name)


KINDS = {
    "solve": Kind(_check_solve, _solve_resumes),
    EVALUATE: Kind(_check_evaluate),
    FRONTIER: Kind(_check_frontier),
}


def find_kind(name: str) -> Kind:
    if name not in KINDS:
        raise InputError(f"kind: {name!r} is not one of {', '.join(KINDS)}", field="kind")
    return KINDS[name]


class ProblemKey(NamedTuple):
    """Only runs on the same problem can be held against each other."""

    instance_id: str
    alpha: float
    beta: float
