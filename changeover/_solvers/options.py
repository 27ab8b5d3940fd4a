"""The checked settings of one solve."""

from dataclasses import dataclass

from changeover._model import checks
from changeover._model.errors import InputError
from changeover._model.goal import resolve_weights
from changeover._model.limits import MAX_SEED, MAX_THREADS
from changeover._solvers.registry import DEFAULT_METHOD, METHODS, find_method


@dataclass(frozen=True)
class SolveSettings:
    """The fields are named after `solve`'s arguments. No time limit means an iteration budget."""

    method: str
    alpha: float
    beta: float
    time_limit: float | None
    seed: int
    threads: int
    gap: float
    iterations: int | None


def check_settings(
    jobs: int,
    *,
    method: str | None = None,
    alpha: float | None = None,
    beta: float | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    gap: float = 0.0,
    iterations: int | None = None,
    has_start: bool = False,
) -> SolveSettings:
    """Fill in the defaults and refuse what cannot run, without loading a solver."""
    entry = find_method(DEFAULT_METHOD if method is None else method)
    entry.check_size(jobs)
    alpha, beta = resolve_weights(alpha, beta)
    if has_start and not entry.takes_start:
        takers = ", ".join(name for name, other in METHODS.items() if other.takes_start)
        raise InputError(
            f"method: {entry.name!r} builds its own schedule; to start from one use {takers}",
            field="method",
        )
    if iterations is not None:
        iterations = checks.whole_number(iterations, "iterations", 1, 2**62)
        if not entry.takes_iterations:
            raise InputError(
                f"iterations: method {entry.name!r} takes no iteration budget", field="iterations"
            )
    if time_limit is not None:
        time_limit = checks.amount(time_limit, "time_limit")
        if time_limit == 0:
            raise InputError("time_limit: must be above 0 seconds", field="time_limit")
    elif iterations is None:
        time_limit = entry.default_time_limit
    if checks.amount(gap, "gap") >= 1:
        raise InputError(f"gap: {gap:g} is not below 1; write 1% as 0.01", field="gap")
    return SolveSettings(
        method=entry.name,
        alpha=alpha,
        beta=beta,
        time_limit=time_limit,
        seed=checks.whole_number(seed, "seed", 0, MAX_SEED),
        threads=checks.whole_number(threads, "threads", 1, MAX_THREADS),
        gap=float(gap),
        iterations=iterations,
    )
