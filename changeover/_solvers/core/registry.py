"""The registry of methods. Everything else learns of a method from its entry here.

A method is a module with `run(task)`, and `warm_up()` where it has kernels to compile. In a general
module, `warm_up` gets the instance and the settings, and compiles only what they need. A module is
imported only when it is about to run, since numba and HiGHS are slow to load.
"""

from dataclasses import dataclass
from difflib import get_close_matches
from importlib import import_module
from types import ModuleType

from changeover._model.checks import shown
from changeover._model.errors import InputError
from changeover._model.features import (
    ALL_FEATURES,
    LINKING_FEATURES,
    PAPER_FEATURES,
    SEPARATE_LINE_FEATURES,
    Feature,
    Features,
)
from changeover._model.goal import PAPER_TERMS, Goal
from changeover._model.limits import MAX_JOBS
from changeover._model.terms import TERMS


@dataclass(frozen=True)
class Method:
    name: str
    summary: str
    module: str
    # The module for any problem but the paper's. A method without one refuses other goals.
    general_module: str | None = None
    features: Features = PAPER_FEATURES
    # The module for linked lines, if that is another.
    linked_module: str | None = None
    default_time_limit: float = 600.0
    max_jobs: int = MAX_JOBS
    takes_start: bool = False
    takes_iterations: bool = False
    # It starts a child process. The system keeps one peak memory for all children of a process,
    # so a process that has run it cannot measure another run.
    needs_own_process: bool = False

    def load(self, *, is_general: bool = False, is_linked: bool = False) -> ModuleType:
        name = self.general_module if is_general else self.module
        name = self.linked_module if is_linked and self.linked_module else name
        return import_module(f"changeover._solvers.{name}")

    def takes(self, goal: Goal) -> bool:
        return goal.weights is not None or self.general_module is not None

    def check_features(self, features: Features) -> None:
        if declined := [each.words for each in Feature if each in features - self.features]:
            other = next(method for method in _ENTRIES if features <= method.features)
            raise InputError(
                f"method: {self.name!r} does not handle {' or '.join(declined)}; "
                f"use method {other.name!r}",
                field="method",
            )

    def check_goal(self, goal: Goal) -> None:
        for name in goal.terms:
            if name not in TERMS:
                raise InputError(
                    f"minimize: this release does not know the term {shown(name)}; upgrade it",
                    field="minimize",
                )
        if not self.takes(goal):
            raise InputError(
                f"method: {self.name!r} minimises only sums of {' and '.join(PAPER_TERMS)}; "
                f"for this goal use method {DEFAULT_METHOD!r}",
                field="method",
            )

    def check_size(self, jobs: int) -> None:
        if jobs > self.max_jobs:
            raise InputError(
                f"method: {self.name!r} takes up to {self.max_jobs:,} jobs, as its model would be "
                f"too large to build, and this instance has {jobs:,}; "
                f"use method {DEFAULT_METHOD!r}",
                field="method",
            )


_BY_PORTFOLIO = (
    "completion.portfolio.portfolio",
    "general.portfolio",
    SEPARATE_LINE_FEATURES | LINKING_FEATURES,
    "linked.portfolio",
)
# The rules only order the jobs and leave the timing to the model, so they take any feature.
_BY_RULE = "core.rules", "core.rules", ALL_FEATURES
_ENTRIES = (
    Method(
        "auto",
        "Our best search, with a proven gap; stops early when it has a proof",
        *_BY_PORTFOLIO,
        default_time_limit=10.0,
        takes_start=True,
        takes_iterations=True,
    ),
    Method(
        "exact",
        "Gives nearly all of the time to a proof of optimality",
        *_BY_PORTFOLIO,
        takes_start=True,
        takes_iterations=True,
    ),
    Method("spt", "Shortest processing time first", *_BY_RULE),
    Method("edd", "Earliest due date first", *_BY_RULE),
    Method("mst", "Minimum slack first", *_BY_RULE),
    Method("sst", "Shortest setup next", *_BY_RULE),
    Method("neh", "The paper's insertion heuristic", "paper.neh"),
    Method("tabu", "The paper's tabu search over adjacent swaps", "paper.tabu"),
    Method("random", "The paper's random search", "paper.random_search"),
    Method(
        "mip",
        "An exact position-based model, solved by HiGHS",
        "mip.position_method",
        max_jobs=60,
        takes_start=True,
        needs_own_process=True,
    ),
    Method(
        "mip-paper",
        "The paper's big-M model, solved by HiGHS",
        "mip.paper_method",
        max_jobs=300,
        takes_start=True,
        needs_own_process=True,
    ),
)
METHODS = {method.name: method for method in _ENTRIES}
DEFAULT_METHOD = "auto"


def find_method(name: object) -> Method:
    if isinstance(name, str) and name in METHODS:
        return METHODS[name]
    similar = get_close_matches(str(name).lower(), METHODS, n=1)
    hint = f" Did you mean {similar[0]!r}?" if similar else ""
    raise InputError(
        f"method: {name!r} is unknown; choose from {', '.join(METHODS)}.{hint}", field="method"
    )


def methods() -> dict[str, str]:
    """Return the name of every method that `solve` takes, with a line on what it does."""
    return {method.name: method.summary for method in _ENTRIES}
