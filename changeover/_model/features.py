"""Features: what an instance or a run uses beyond the paper's jobs on one machine.

Each method, bound and proof declares the features that it handles, and declines the rest. So a new
feature is refused wherever nobody has thought about it yet.
"""

from collections.abc import Iterable
from enum import Enum


class Feature(Enum):
    """A feature, with its name in messages and the first version of the files that holds it."""

    WEIGHTS = "weights", 2
    NAMED_LINES = "named lines", 3
    SEVERAL_LINES = "several lines", 3
    CLOSED_HOURS = "closed hours", 3
    RELEASE_DATES = "release dates", 3
    FORBIDDEN_CHANGEOVERS = "forbidden changeovers", 3
    OVERDUE_JOBS = "overdue jobs", 4
    FREEZE = "jobs that a freeze holds back", 4
    EXTRA_SHIFTS = "extra shifts", 5
    EARLIER_PLAN = "an earlier plan", 5
    PREDECESSORS = "predecessors", 6
    RUNNING_WAITS = "waits that are still running", 6
    TOOLS = "shared tools", 6
    CREWS = "crews", 6
    CLEANING = "cleaning", 6
    NO_PAUSE = "jobs that cannot pause", 6
    # These change nothing unless the instance has predecessors, tools, crews or cleaning.
    WAITS = "waits after predecessors", 6
    TOOL_COPIES = "copies of tools", 6
    CREWLESS_LINES = "lines that need no crew", 6
    BEGUN_JOBS = "jobs that have begun", 6
    # These belong to a run, so no file holds them.
    FIXED_JOBS = "fixed jobs", 1

    def __init__(self, words: str, file_version: int) -> None:
        self.words, self.file_version = words, file_version


Features = frozenset[Feature]

ALL_FEATURES: Features = frozenset(Feature)
# With only these, one line runs the jobs in any order without a pause, as in the paper.
PAPER_FEATURES: Features = frozenset(
    {Feature.WEIGHTS, Feature.NAMED_LINES, Feature.OVERDUE_JOBS, Feature.EARLIER_PLAN}
    | {Feature.WAITS, Feature.TOOL_COPIES, Feature.CREWLESS_LINES, Feature.BEGUN_JOBS}
)
# With only these, no line ever closes or waits.
NONSTOP_FEATURES: Features = PAPER_FEATURES | {
    Feature.SEVERAL_LINES,
    Feature.FORBIDDEN_CHANGEOVERS,
    Feature.FIXED_JOBS,
}
# With only these, a line's times follow from its own jobs, and a pause only delays them.
SEPARATE_LINE_FEATURES: Features = NONSTOP_FEATURES | {
    Feature.CLOSED_HOURS,
    Feature.EXTRA_SHIFTS,
    Feature.RELEASE_DATES,
    Feature.FREEZE,
}
# With any of these, a plan is timed as a whole. They only delay jobs and lengthen changeovers.
LINKING_FEATURES: Features = frozenset(
    {Feature.PREDECESSORS, Feature.RUNNING_WAITS, Feature.TOOLS, Feature.CREWS}
    | {Feature.CLEANING, Feature.NO_PAUSE}
)


def file_version(features: Iterable[Feature]) -> int:
    """The lowest version of the instance files that holds all of these."""
    return max((feature.file_version for feature in features), default=1)
