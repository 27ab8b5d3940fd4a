"""Figures and runs in words, the same on a terminal and on a page."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from changeover._model import TERMS, label_of, number_text
from changeover._solvers import relative_gap
from service.records.comparisons import RunGroup
from service.records.goals import GoalFields, goal_of
from service.records.runs import LevelRecord, RunRecord, figures_in

NOTHING = "-"
ON_TIME_FIRST = "weighted_lateness, total_setup"
_LATENESS_TERMS = {"total_lateness", "weighted_lateness", "max_lateness", "late_jobs"}
_LOOSE_GAP = 0.25
_ID_DIGITS = 12
STOP_REASONS = {
    "optimal": "proved optimal",
    "gap": "reached the wanted gap",
    "time_limit": "reached the time limit",
    "iterations": "used up its iterations",
    "memory_limit": "reached its memory limit",
}


def number(value: float | None) -> str:
    return NOTHING if value is None else number_text(value)


def percent(share: float | None) -> str:
    if share is None:
        return NOTHING
    # A gap that is not closed must not read as 0.
    return "<0.001%" if 0 < share < 1e-5 else f"{share:.{3 if share < 0.01 else 2}%}"


def duration(seconds: float | None) -> str:
    if seconds is None:
        return NOTHING
    if seconds < 100:
        return f"{seconds:.{2 if seconds < 10 else 1}f} s"
    minutes, seconds = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours} h {minutes:02} min" if hours else f"{minutes} min {seconds:02} s"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def lateness_warning(
    run: RunRecord, remedy: str = f'use --minimize "{ON_TIME_FIRST}"'
) -> str | None:
    """Say how many jobs end late, if any. `remedy` is how the reader asks for an on-time plan."""
    figures, goal = figures_in(run), goal_of(run)
    if not (late := figures.get("late_jobs")):
        return None
    advice = ""
    if _LATENESS_TERMS.isdisjoint(goal.terms):
        advice = f" The objective does not punish lateness. To put due dates first, {remedy}."
    elif _LATENESS_TERMS.issuperset(dict(goal.levels[0])) and run["levels"][0]["lower_bound"]:
        fixed = " with these fixed jobs" if run.get("fixed_jobs") else ""
        advice = f" No plan{fixed} has every job on time."
    return (
        f"{late:,} of {counted(run['jobs'], 'job')} {'ends' if late == 1 else 'end'} late, "
        f"by up to {number(figures['max_lateness'])}.{advice}"
    )


def forbidden_warning(run: RunRecord) -> str | None:
    if count := run.get("forbidden_changeovers"):
        return f"The plan uses {counted(count, 'forbidden changeover')}; see the note."
    return None


def terms_shown(records: Iterable[Mapping[str, Any]], asked: Sequence[str] = ()) -> list[str]:
    """The terms, without a rare one that is not `asked` for and is 0 in all of the records."""
    used = {name for record in records for name in TERMS if record.get(name)}
    return [name for name, term in TERMS.items() if not term.is_rare or name in (*asked, *used)]


def objectives_text(levels: Sequence[LevelRecord]) -> str:
    has_plan = levels[0]["objective"] is not None
    return " / ".join(number(level["objective"]) for level in levels) if has_plan else NOTHING


def open_gap(levels: Sequence[LevelRecord]) -> float | None:
    """The gap of the first level that has no proof."""
    level = next((level for level in levels if not level["optimal"]), levels[0])
    return relative_gap(level["objective"], level["lower_bound"])


def is_loose(gap: float | None) -> bool:
    """Whether a gap says more of the bound than of the plan, and so would only alarm."""
    return gap is not None and gap > _LOOSE_GAP


def short_id(instance_id: str) -> str:
    return instance_id[:_ID_DIGITS]


def instance_name(record: RunRecord | RunGroup) -> str:
    return record["instance_name"] or short_id(record["instance_id"])


def instance_text(record: RunRecord | RunGroup) -> str:
    identity = f"{counted(record['jobs'], 'job')}, id {short_id(record['instance_id'])}"
    return f"{record['instance_name']} ({identity})" if record["instance_name"] else identity


def goal_text(record: GoalFields) -> str:
    """A goal in words, such as "0.25 × total completion + 0.75 × max earliness"."""

    def summand(name: str, factor: float) -> str:
        return ("" if factor == 1 else f"{factor:g} × ") + label_of(name).lower()

    levels = goal_of(record).levels
    return ", then ".join(" + ".join(summand(*each) for each in level) for level in levels)


def short_goal_text(record: GoalFields) -> str:
    """A goal for a narrow column, where the paper's reads as a user would give it."""
    weights = goal_of(record).weights
    if weights is None:
        return goal_text(record)
    alpha, beta = weights
    return f"α={alpha:g}" + ("" if math.isclose(alpha + beta, 1) else f" β={beta:g}")
