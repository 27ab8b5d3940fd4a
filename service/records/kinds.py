"""The kinds of run. Each is an entry here, and a module in `workers.kinds` that carries it out."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from changeover import InputError
from changeover._model import options_of
from changeover._solvers import METHODS, SearchOptions, SolveSettings, frontier_settings
from service.records.requests import EVALUATE, FRONTIER, SOLVE, RunRequest

# What the history shows as the method of an order that was only scored, and of a run's plan in
# which somebody has moved jobs.
GIVEN_ORDER, ADJUSTED = "given", "adjusted"


@dataclass(frozen=True)
class Kind:
    # Refuses a request that cannot run on this many jobs, and fills in its defaults.
    check: Callable[[RunRequest, int], SolveSettings]
    # Whether a retry goes on from the checkpoint with the time left, or starts afresh.
    resumes: Callable[[SolveSettings], bool] = lambda _: False


def takes_start(method: str) -> bool:
    return method in METHODS and METHODS[method].takes_start


def _check_solve(request: RunRequest, jobs: int) -> SolveSettings:
    _refuse_all_but(request, "method", *options_of(SearchOptions), "start_from", "first", "last")
    return request.settings(jobs, has_start=request.start_from is not None)


def _solve_resumes(settings: SolveSettings) -> bool:
    # A run with an iteration budget is meant to repeat exactly, so it must start afresh.
    return takes_start(settings.method) and settings.iterations is None


def _check_evaluate(request: RunRequest, jobs: int) -> SolveSettings:
    # The API accepts a seed and threads here, though scoring has no use for them.
    _refuse_all_but(request, "start_from", "seed", "threads")
    return SolveSettings(method=GIVEN_ORDER, goal=request.goal())


def _check_frontier(request: RunRequest, jobs: int) -> SolveSettings:
    # The goal names the two terms, and chooses the point that stands for the run.
    _refuse_all_but(request, "time_limit", "seed", "threads", "between", "first", "last")
    return replace(frontier_settings(request, jobs, request.between), method=FRONTIER)


def _refuse_all_but(request: RunRequest, *taken: str) -> None:
    for name in ("method", *options_of(SearchOptions), "start_from", "between", "first", "last"):
        if name not in taken and getattr(request, name) != getattr(RunRequest(), name):
            raise InputError(f"{name}: a run of the kind {request.kind!r} takes none", field=name)


KINDS = {
    SOLVE: Kind(_check_solve, _solve_resumes),
    EVALUATE: Kind(_check_evaluate),
    FRONTIER: Kind(_check_frontier),
}


def find_kind(name: str) -> Kind:
    if name not in KINDS:
        raise InputError(f"kind: {name!r} is not one of {', '.join(KINDS)}", field="kind")
    return KINDS[name]
