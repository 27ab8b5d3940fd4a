"""The registry of methods, and what all solvers share."""

from changeover._solvers.frontier_search import FRONTIER_TIME_LIMIT, check_frontier
from changeover._solvers.one_pass_bound import simple_bound
from changeover._solvers.options import SolveSettings, check_settings
from changeover._solvers.problem import problem_of
from changeover._solvers.registry import DEFAULT_METHOD, METHODS, find_method, load_method
from changeover._solvers.result import relative_gap

__all__ = [
    "DEFAULT_METHOD",
    "FRONTIER_TIME_LIMIT",
    "METHODS",
    "SolveSettings",
    "check_frontier",
    "check_settings",
    "find_method",
    "load_method",
    "problem_of",
    "relative_gap",
    "simple_bound",
]
