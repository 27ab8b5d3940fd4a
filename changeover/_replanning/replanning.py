"""From a plan and the news to the problem that a replan solves."""

from dataclasses import dataclass, replace

from msgspec import structs

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.lines.line_options import refusing
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._model.goal import Goal
from changeover._model.instance import Instance, data_of, with_provenance
from changeover._model.options import checked_values
from changeover._model.plan import FixedJobs
from changeover._model.provenance import LineState, Provenance
from changeover._model.replanning import carried_order
from changeover._model.schedule import Schedule
from changeover._replanning import changeovers, goals
from changeover._replanning.as_planned import went_as_planned
from changeover._replanning.building import Builder
from changeover._replanning.clock import Clock, clock_at, typed_time
from changeover._replanning.gathering import Gathering
from changeover._replanning.going_on import interrupted, with_work_under_way
from changeover._replanning.inheriting import inherited_options
from changeover._replanning.news import News, NewsOptions
from changeover._replanning.pinning import frozen, pinned_jobs
from changeover._replanning.products import Products
from changeover._replanning.situation import tracker_for
from changeover._replanning.standing import Progress
from changeover._replanning.summary import summary_of

# What stands for the method of a plan that is carried over as it is.
CARRIED = "carried"
NOTHING_LEFT = "Nothing is left to do, so there is no new plan."
_BEGUN_AGAIN = (
    "Interrupted, though they cannot pause, and so planned again from the beginning unless {} says "
    "what is left"
)
# The oldest are forgotten beyond this, which is ten times the largest instance.
_MOST_CLOSED = 100_000


@dataclass(frozen=True)
class Replan:
    """A replan that is ready to be solved.

    Attributes:
        start: The earlier plan carried over to the new instance, or None if nothing is left to do.
        is_as_planned: There is no news and no new goal, so `start` is the new plan.
        notes: What it took as done, under way, new and gone, and what it assumed.
        log: How its files were read. Its notes are among the others.
        products: What another order could be of.
        rush_changes_goal: The goal that was asked for or inherited would let no rush order count.
    """

    start: Schedule | None
    goal: Goal
    clock: Clock
    progress: Progress
    notes: list[str]
    log: ReadingLog
    products: Products
    fixed: FixedJobs
    is_as_planned: bool
    rush_changes_goal: bool


def prepare_replan(schedule: Schedule, fixed: FixedJobs, goal: Goal, news: News) -> Replan:
    """Apply the news to a plan that had these fixed jobs and this goal. Raises InputError."""
    earlier, log, notes = schedule.instance, ReadingLog(), list[str]()
    checked_values(news, NewsOptions)
    clock = clock_at(news.now, earlier, news.reading)
    options = inherited_options(earlier, news.reading, clock)
    until = _freeze_time(news, clock, options)
    gathering = Gathering(earlier, tracker_for(schedule, clock, options, notes), news, options, log)
    progress = gathering.progress()
    is_as_planned = went_as_planned(progress, gathering, news)
    _set_given_states(progress, gathering, options)
    new_goal = goals.asked_goal(goal, news)
    if rush_changes_goal := gathering.has_new_rush and not goals.lets_rush_count(new_goal):
        new_goal, note = goals.for_rush(new_goal, news)
        notes.append(note)
    is_as_planned &= news.goal is None and new_goal == goals.inherited_goal(goal)
    if gathering.known.setups is None:
        notes.append(
            "The earlier plan remembers only its instance, and no whole tables. A product that it "
            f"lacks needs {options.hint('setups')}, and a quantity needs {options.hint('rates')}."
        )
    start, pinned = None, FixedJobs()
    if progress.orders:
        instance = _instance(schedule, progress, gathering, clock, options, log)
        pinned = pinned_jobs(instance, fixed, progress.under_way, news, options)
        instance = with_work_under_way(instance, progress, pinned, schedule.lines)
        known = _provenance(progress, gathering, pinned, news, clock, options)
        start = Schedule(with_provenance(instance, known), carried_order(instance, pinned))
        if until is not None:
            start, pinned = frozen(start, pinned, until)
    lines = start.instance.lines if start else ()
    read_as = [f"Read {gathering.known.summary}."] if gathering.known.summary else []
    return Replan(
        start=start,
        goal=new_goal,
        clock=clock,
        progress=progress,
        notes=[
            *read_as,
            *summary_of(progress, gathering.tracker.orders, pinned, lines, clock),
            *notes,
            *log.notes,
        ],
        log=log,
        products=gathering.products,
        fixed=pinned,
        is_as_planned=is_as_planned,
        rush_changes_goal=rush_changes_goal,
    )


def _freeze_time(news: News, clock: Clock, options: ReadOptions) -> float | None:
    if news.freeze_until is None:
        return None
    with refusing(options, "freeze_until"):
        until = typed_time(news.freeze_until, clock.calendar, options.elapsed)
        if until < clock.start:
            raise InputError(f"{shown(news.freeze_until)} is before {options.hint('now')}")
    return until


def _set_given_states(progress: Progress, gathering: Gathering, options: ReadOptions) -> None:
    """Keep the states of the lines that remain, unless the news gives another."""
    states = {
        line: progress.states[line] for line in gathering.lines.names if line in progress.states
    }
    for line, given in gathering.lines.states.items():
        product = changeovers.spelled_as_in(gathering.instances, [given.product]).get(given.product)
        if product is None and gathering.known.setups is None:
            reason = f"{shown(given.product)} is not one of {listed(gathering.products.names)}"
            raise options.refusal("initial_state", reason)
        state = states.get(line)
        if state is None or state.product != product or state.changeover_left:
            states[line] = LineState(product or given.product)
    progress.states = states


def _instance(
    schedule: Schedule,
    progress: Progress,
    gathering: Gathering,
    clock: Clock,
    options: ReadOptions,
    log: ReadingLog,
) -> Instance:
    orders, earlier, names = progress.orders, schedule.instance, gathering.lines.names
    states = {
        line: state.product if (state := progress.states.get(line)) else None for line in names
    }
    has_families = any(data_of(x).family_names is not None for x in gathering.instances)
    by_family = has_families or any(job != order.product for job, order in orders.items())
    if gathering.known.setups is None:
        found = changeovers.from_instances(gathering.instances, orders, states, options, log)
    else:
        has_default = options.default_setup is not None
        found = changeovers.from_tables(
            gathering.products.tables, orders, states, has_default, by_family
        )
    builder = Builder(earlier, gathering.lines, clock, options, log, gathering.tool_copies)
    instance = builder.instance(progress, found, schedule.lines, by_family)
    if not (spoiled := interrupted(instance, progress, clock.start)):
        return instance
    for job in spoiled:
        orders[job] = orders[job].with_share_left(1.0)
        progress.remark(_BEGUN_AGAIN.format(options.hint("remaining")), job)
    return replace(builder, log=ReadingLog()).instance(progress, found, schedule.lines, by_family)


def _provenance(
    progress: Progress,
    gathering: Gathering,
    pinned: FixedJobs,
    news: News,
    clock: Clock,
    options: ReadOptions,
) -> Provenance:
    under_way = {
        line: kept
        for line, jobs in progress.under_way.items()
        if (kept := [job for job in jobs if job in pinned.first.get(line, ())])
    }
    return structs.replace(
        gathering.known,
        options=options.inherited
        | ({} if options.lines is None else {"lines": gathering.lines.names}),
        plant=news.plant or gathering.known.plant,
        elapsed=clock.elapsed,
        states={
            line: state if state.job in progress.orders else structs.replace(state, job=None)
            for line, state in progress.states.items()
        },
        under_way=under_way,
        orders={job: structs.replace(x.known, status=None) for job, x in progress.orders.items()},
        closed=dict([*progress.closed.items()][-_MOST_CLOSED:]),
    )
