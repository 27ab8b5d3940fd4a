"""The options of a solve, and the settings that they come to once checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Self

from changeover._model.errors import InputError
from changeover._model.goal import Goal, GoalOptions
from changeover._model.limits import MAX_SEED, MAX_THREADS
from changeover._model.options import Option, checked_values, values_of
from changeover._solvers.registry import DEFAULT_METHOD, METHODS, find_method


@dataclass(frozen=True, kw_only=True)
class SearchOptions:
    """How long and how a method searches. A run stores these by name, as JSON."""

    time_limit: Annotated[
        float | None,
        Option(
            "Time limit",
            "Stop after this many seconds, with the best plan so far.",
            f"by method, {METHODS[DEFAULT_METHOD].default_time_limit:g} for {DEFAULT_METHOD}",
            gt=0,
            unit="seconds",
            metavar="SECONDS",
        ),
    ] = None
    seed: Annotated[
        int,
        Option(
            "Seed", "For the methods that draw random numbers.", ge=0, le=MAX_SEED, is_rare=True
        ),
    ] = 0
    threads: Annotated[
        int,
        Option("Threads", "How many cores the method may use.", ge=1, le=MAX_THREADS, is_rare=True),
    ] = 1
    gap: Annotated[
        float,
        Option(
            "Stop at a gap of",
            "Stop once the proven gap is this small.",
            ge=0,
            lt=1,
            unit="share",
            is_rare=True,
            record_name="target_gap",
        ),
    ] = 0.0
    iterations: Annotated[
        int | None,
        Option(
            "Iterations",
            "A budget in place of the time limit, so that the run repeats exactly.",
            ge=1,
            le=2**62,
            is_rare=True,
        ),
    ] = None


@dataclass(frozen=True, kw_only=True)
class SolveSettings(SearchOptions):
    """Checked options with the defaults filled in. No time limit means an iteration budget."""

    method: str
    goal: Goal

    @classmethod
    def from_stored(cls, method: str, goal: str, options: Mapping[str, Any]) -> Self:
        """An option that was added after the run was stored gets its default."""
        return cls(method=method, goal=Goal.from_text(goal), **values_of(options, SearchOptions))


@dataclass(frozen=True, kw_only=True)
class SolveOptions(SearchOptions, GoalOptions):
    """All that a user can say about a solve."""

    method: Annotated[
        str | None, Option("Method", f"One of {', '.join(METHODS)}.", DEFAULT_METHOD)
    ] = None

    def settings(self, jobs: int, *, has_start: bool = False) -> SolveSettings:
        """Raises InputError for options that cannot run on this many jobs. It loads no solver."""
        method = find_method(DEFAULT_METHOD if self.method is None else self.method)
        method.check_size(jobs)
        goal, search = self.goal(), checked_values(self, SearchOptions)
        if has_start and not method.takes_start:
            takers = ", ".join(name for name, other in METHODS.items() if other.takes_start)
            raise InputError(
                f"method: {method.name!r} builds its own schedule; to start from one use {takers}",
                field="method",
            )
        if self.iterations is not None and not method.takes_iterations:
            raise InputError(
                f"iterations: method {method.name!r} takes no iteration budget", field="iterations"
            )
        if self.time_limit is None and self.iterations is None:
            search["time_limit"] = method.default_time_limit
        return SolveSettings(method=method.name, goal=goal, **search)
