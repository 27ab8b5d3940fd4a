"""The options of a solve, and the settings that they come to once checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from changeover._model.errors import InputError
from changeover._model.features import PAPER_FEATURES, Feature, Features
from changeover._model.goal import Goal
from changeover._model.goal_options import GoalOptions
from changeover._model.instance import Instance, data_of
from changeover._model.limits import MAX_SEED, MAX_THREADS
from changeover._model.options import checked_values, option, rare, values_of
from changeover._model.plan import FixedJobs
from changeover._solvers.core.registry import DEFAULT_METHOD, METHODS, find_method

DEFAULT_PROOF_MEMORY = 2048


@dataclass(frozen=True, kw_only=True)
class SearchOptions:
    """How long and how a method searches. A run stores these by name, as JSON."""

    time_limit: float | None = option(
        "Time limit",
        "Stop after this many seconds, with the best plan so far.",
        f"by method, {METHODS[DEFAULT_METHOD].default_time_limit:g} for {DEFAULT_METHOD}",
        gt=0,
        unit="seconds",
        metavar="SECONDS",
    )
    seed: int = rare("Seed", "For methods that draw random numbers.", default=0, ge=0, le=MAX_SEED)
    threads: int = rare("Threads", "How many cores to use.", default=1, ge=1, le=MAX_THREADS)
    gap: float = rare(
        "Stop at a gap of",
        "Stop once the proven gap is this small.",
        default=0.0,
        ge=0,
        lt=1,
        unit="share",
        record_name="target_gap",
    )
    proof_memory: int | None = rare(
        "Memory for the proof",
        "How many MiB the proof may use.",
        f"{DEFAULT_PROOF_MEMORY}",
        ge=1,
        le=2**18,
        metavar="MIB",
    )
    iterations: int | None = rare(
        "Iterations", "A budget in place of the time limit, for a repeatable run.", ge=1, le=2**62
    )


@dataclass(frozen=True, kw_only=True)
class SolveSettings(SearchOptions):
    """Checked options with the defaults filled in. No time limit means an iteration budget."""

    method: str
    goal: Goal
    fixed: FixedJobs = field(default_factory=FixedJobs)

    @classmethod
    def from_stored(cls, method: str, goal: str, options: Mapping[str, Any]) -> Self:
        """Rebuild the settings of a stored run. An option that is newer gets its default."""
        return cls(method=method, goal=Goal.from_text(goal), **values_of(options, SearchOptions))

    @property
    def proof_bytes(self) -> int:
        return (self.proof_memory or DEFAULT_PROOF_MEMORY) << 20

    @property
    def proof_first(self) -> bool:
        """Whether the proofs get most of the budget, and the solve ends when they do."""
        return self.method == "exact"

    def features_on(self, instance: Instance) -> Features:
        """What a solve of this instance has to handle."""
        features = data_of(instance).features
        return features | {Feature.FIXED_JOBS} if self.fixed else features

    def needs_general_solver(self, instance: Instance) -> bool:
        """Whether this is anything but the paper's problem, which has solvers of its own."""
        return self.goal.weights is None or not self.features_on(instance) <= PAPER_FEATURES


@dataclass(frozen=True, kw_only=True)
class SolveOptions(SearchOptions, GoalOptions):
    """All that a user can say about a solve."""

    method: str | None = option("Method", f"One of {', '.join(METHODS)}.", DEFAULT_METHOD)

    def settings(self, jobs: int, *, has_start: bool = False) -> SolveSettings:
        """Check the options for this many jobs, without loading a solver. Raises InputError."""
        method = find_method(DEFAULT_METHOD if self.method is None else self.method)
        method.check_size(jobs)
        goal, search = self.goal(), checked_values(self, SearchOptions)
        method.check_goal(goal)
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
