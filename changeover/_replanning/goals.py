"""A replan's goal, which keeps few jobs moving and lets a rush order count."""

from changeover._model.goal import Goal
from changeover._replanning.news import ANY, FEW, LEAST, News

_MOVED, _LATENESS = (Goal.of_terms(name).levels[0] for name in ("moved_jobs", "weighted_lateness"))


def moves_in(goal: Goal) -> str | None:
    """Which choice of how much may move a goal stands for, if any."""
    return {0: LEAST, 1: FEW}.get(goal.levels.index(_MOVED)) if _MOVED in goal.levels else None


def with_moves(goal: Goal, moves: str) -> Goal:
    levels = [level for level in goal.levels if level != _MOVED]
    if moves != ANY or not levels:
        levels.insert(int(moves == FEW), _MOVED)
    return Goal(tuple(levels))


def inherited_goal(goal: Goal) -> Goal:
    return goal if "moved_jobs" in goal.terms else with_moves(goal, FEW)


def asked_goal(earlier: Goal, news: News) -> Goal:
    goal = news.goal or inherited_goal(earlier)
    return goal if news.moves is None else with_moves(goal, news.moves)


def lets_rush_count(goal: Goal) -> bool:
    """Only weighted lateness lets a weight bring an order in on time."""
    return "weighted_lateness" in dict(with_moves(goal, ANY).levels[0])


def for_rush(goal: Goal, news: News) -> tuple[Goal, str]:
    """Put weighted lateness first, unless the goal was given. Also returns a note on that."""
    if news.goal is not None:
        return goal, "A rush order counts only if the goal begins with weighted lateness."
    changed = Goal((_LATENESS, *(level for level in goal.levels if level != _LATENESS)))
    if (moves := moves_in(goal)) is not None:
        changed = with_moves(changed, moves)
    return changed, "The goal now begins with weighted lateness, for the rush order to count."
