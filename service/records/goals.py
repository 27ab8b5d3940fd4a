"""A goal as it stands in a record, and the problem that it makes with an instance."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from typing_extensions import TypedDict

from changeover._model import Goal


class GoalFields(TypedDict):
    """A goal, as the text `minimize`. `alpha` and `beta` repeat it where it is the paper's."""

    minimize: str
    alpha: float | None
    beta: float | None


class ProblemKey(NamedTuple):
    """Identifies a problem. Objectives and bounds compare only between runs with the same key."""

    instance_id: str
    goal: str
    fixed_jobs: str = ""


def goal_fields(goal: Goal) -> GoalFields:
    alpha, beta = goal.weights or (None, None)
    return GoalFields(minimize=str(goal), alpha=alpha, beta=beta)


def goal_of(record: Mapping[str, Any]) -> Goal:
    """Return a record's goal. A server of release 0.1.0 sends only the weights."""
    if "minimize" in record:
        return Goal.from_text(record["minimize"])
    return Goal.of_weights(record["alpha"], record["beta"])
