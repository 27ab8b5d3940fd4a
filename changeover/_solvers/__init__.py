"""The registry of methods, and what all solvers share."""

from changeover._solvers.core.loading import load_method
from changeover._solvers.core.options import (
    DEFAULT_PROOF_MEMORY,
    SearchOptions,
    SolveOptions,
    SolveSettings,
)
from changeover._solvers.core.registry import DEFAULT_METHOD, METHODS, find_method
from changeover._solvers.core.result import LevelResult, relative_gap
from changeover._solvers.core.running import quick_bounds, run_method
from changeover._solvers.frontier.finding import (
    FRONTIER_TIME_LIMIT,
    find_frontier,
    frontier_settings,
    terms_between,
)
