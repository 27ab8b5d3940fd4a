"""The registry of methods, and what all solvers share."""

from changeover._solvers.frontier_search import (
    FRONTIER_TIME_LIMIT,
    find_frontier,
    frontier_settings,
)
from changeover._solvers.one_pass_bound import simple_bound
from changeover._solvers.options import SearchOptions, SolveOptions, SolveSettings
from changeover._solvers.problem import problem_for
from changeover._solvers.registry import DEFAULT_METHOD, METHODS, find_method, load_method
from changeover._solvers.result import relative_gap
from changeover._solvers.running import run_method
