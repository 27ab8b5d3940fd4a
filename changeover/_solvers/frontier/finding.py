"""Asking for a frontier. Its goal says which two terms it is between."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import replace

from changeover._model.errors import InputError
from changeover._model.goal import PAPER_TERMS, Goal
from changeover._model.goal_text import parse_pair
from changeover._model.instance import Instance
from changeover._solvers.core.loading import load_method
from changeover._solvers.core.options import SolveOptions, SolveSettings
from changeover._solvers.core.registry import DEFAULT_METHOD
from changeover._solvers.core.result import Frontier
from changeover._solvers.frontier.any_terms import AnyTermsSearch
from changeover._solvers.frontier.paper_terms import PaperTermsSearch

FRONTIER_TIME_LIMIT = 30.0


def frontier_settings(
    options: SolveOptions, jobs: int, between: str | Sequence[str] | None = None
) -> SolveSettings:
    """Check the options of a frontier. Its time limit is for all of its solves together."""
    if between is not None and (pair := parse_pair(between, "between")) != PAPER_TERMS:
        if options.gives_goal:
            raise InputError("between: give either this or a goal", field="between")
        options = replace(options, minimize=", ".join(pair))
    limit = FRONTIER_TIME_LIMIT if options.time_limit is None else options.time_limit
    settings = replace(options, time_limit=limit).settings(jobs)
    terms_between(settings.goal)
    return settings


def terms_between(goal: Goal) -> tuple[str, str]:
    """The paper's two terms for its goal, or those of a goal that has one in each of two levels."""
    if goal.weights is not None:
        return PAPER_TERMS
    if len(goal.terms) != 2 or goal != Goal.of_terms(*goal.terms):
        raise InputError(
            "minimize: a frontier is between two terms, like 'total_setup, total_lateness'",
            field="minimize",
        )
    return goal.terms[0], goal.terms[1]


def find_frontier(
    instance: Instance,
    settings: SolveSettings,
    on_progress: Callable[[Frontier], None] | None,
    stop: threading.Event,
) -> Frontier:
    """Compile the solver if need be, and then search until the frontier is exact or time is up."""
    load_method(DEFAULT_METHOD, problem=(instance, settings))
    search = AnyTermsSearch if settings.needs_general_solver(instance) else PaperTermsSearch
    return search(instance, settings, terms_between(settings.goal), on_progress, stop).run()
