"""The public function `replan`."""

import os
import threading
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from changeover._formats.options import ForLines, ReadOptions
from changeover._model.checks import shown
from changeover._model.errors import InputError, InputWarning
from changeover._model.goal import Goal, paper_goal
from changeover._model.instance import Instance
from changeover._model.plan import FixedJobs, GivenJobs
from changeover._model.schedule import Schedule, timing_of
from changeover._replanning.arguments import news_texts, pin_texts
from changeover._replanning.news import READING_NAMES, News
from changeover._replanning.replanning import CARRIED, prepare_replan
from changeover._solvers.core.options import SolveOptions, SolveSettings
from changeover._solvers.core.result import LevelResult, Progress, Result
from changeover._solvers.core.running import quick_bounds, run_method

_File = str | os.PathLike[str]


def replan(
    earlier: Result | Schedule,
    orders: _File | Instance | None = None,
    *,
    now: datetime | float | str | None = None,
    add: _File | Instance | None = None,
    done: Iterable[str | int] | None = None,
    drop: Iterable[str | int] | None = None,
    waiting: Iterable[str | int] | None = None,
    remaining: Mapping[str, float] | None = None,
    rush: Iterable[str | int] | None = None,
    closed: ForLines | None = None,
    open: ForLines | None = None,
    initial_state: ForLines | None = None,
    freeze_until: datetime | float | str | None = None,
    first: GivenJobs | None = None,
    last: GivenJobs | None = None,
    moves: str | None = None,
    minimize: str | None = None,
    setups: _File | None = None,
    rates: _File | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    **options: Any,
) -> Result | None:
    """Make a new plan that starts now, or return None if nothing is left to do.

    Things went as planned unless the news says otherwise, and whatever is not given is inherited.
    The result's `notes` say what was taken as done, under way, new and gone.

    Args:
        earlier: The plan so far. A `Schedule` has no fixed jobs, and the paper's goal.
        orders: The whole present list. Orders that it lacks are gone, and others are new.
        now: When the new plan starts. The default is the present. Without a calendar it is a
            number, which counts from the start of the first plan of the chain.
        add: More orders, beside the others.
        done, drop, waiting: The ids of orders that are done, not wanted, or not begun. An order
            stands for its steps.
        remaining: For orders that are under way, the time that each still needs.
        rush: The ids of orders that come before ordinary ones.
        closed, open, initial_state, setups, rates: As in `read_instance`. The periods add to the
            inherited ones, and win where they overlap those.
        freeze_until: What would begin before this later time stays put too.
        first, last: As in `solve`, in place of the pins on those lines. An empty list frees a line.
        moves: "least", "few" or "any": whether `moved_jobs` is the goal's first level, its second,
            or no part of it. The default is "few", unless the goal has that term or is given.
        minimize: A new goal, as in `solve`.
        on_progress, stop: As in `solve`.
        options: Other options of `solve`, such as `time_limit`, or of `read_instance`, such as
            `columns` and `crews`.

    Raises:
        InputError: An argument is unfit, an order is unknown, or `now` is before the plan's start.
    """
    texts = news_texts(locals())
    if isinstance(earlier, Result):
        schedule, goal = earlier.schedule, Goal.from_text(earlier.minimize)
        fixed = FixedJobs(earlier.first, earlier.last)
    elif isinstance(earlier, Schedule):
        schedule, goal, fixed = earlier, paper_goal(None, None), FixedJobs()
    else:
        raise InputError(
            f"earlier: {shown(earlier)} is not a Result or a Schedule", field="earlier"
        )
    options.update(closed=closed, open=open, initial_state=initial_state)
    reading = {name: options.pop(name) for name in READING_NAMES if name in options}
    solving = SolveOptions(minimize=minimize, **options)
    news = News(
        **texts,
        orders=None if orders is None else _source(orders),
        add=[] if add is None else [_source(add)],
        setups=None if setups is None else Path(setups),
        rates=None if rates is None else Path(rates),
        reading=ReadOptions(**{name: x for name, x in reading.items() if x is not None}),
        first=pin_texts(first, "first"),
        last=pin_texts(last, "last"),
        goal=solving.goal() if solving.gives_goal else None,
    )
    prepared = prepare_replan(schedule, fixed, goal, news)
    for note in prepared.log.notes:
        warnings.warn(note, InputWarning, stacklevel=2)
    if (start := prepared.start) is None:
        return None
    solving = replace(solving, minimize=str(prepared.goal), alpha=None, beta=None)
    settings = replace(solving.settings(len(start.instance), has_start=True), fixed=prepared.fixed)
    if prepared.is_as_planned and solving.method is None:
        result = _carried_result(start, settings)
    else:
        result = run_method(start.instance, settings, timing_of(start).plan, on_progress, stop)
    return replace(result, notes=(*prepared.notes, *result.notes))


def _source(given: _File | Instance) -> Path | Instance:
    return given if isinstance(given, Instance) else Path(given)


def _carried_result(schedule: Schedule, settings: SolveSettings) -> Result:
    goal = settings.goal
    objectives = goal.scores(schedule)
    levels = tuple(map(LevelResult, objectives, map(min, quick_bounds(schedule, goal), objectives)))
    alpha, beta = goal.weights or (None, None)
    return Result(
        schedule=schedule,
        method=CARRIED,
        alpha=alpha,
        beta=beta,
        seed=settings.seed,
        objective=objectives[0],
        lower_bound=levels[0].lower_bound,
        optimal=all(level.optimal for level in levels) and not schedule.forbidden_changeovers,
        stop_reason="finished",
        solve_seconds=0.0,
        trace=(),
        minimize=str(goal),
        levels=levels,
        **vars(settings.fixed),
    )
