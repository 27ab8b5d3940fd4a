"""Checking that what is stored is still what was computed."""

from collections.abc import Iterator, Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session, load_only

from changeover import InputError, Instance
from changeover._formats import content_hash
from changeover._model import TERMS, figure_error, figures_of, schedule_of
from changeover._solvers import relative_gap
from service.records.arithmetic import excess, grouped
from service.records.runs import ERASED, FINAL_STATUSES, SUCCEEDED, VerdictRecord
from service.records.scores import Score, objectives_in
from service.runs import history
from service.runs.comparing import on_problem
from service.store import instances
from service.store.database import Database
from service.store.models import Event, Run, StoredInstance


def verify_run(db: Database, run_id: int) -> VerdictRecord:
    """Check the instance against its hash, re-score the schedules, and check bound and events."""
    with db.reading() as session:
        instance_id = history.find_run(session, run_id, load_only(Run.instance_id)).instance_id
    return _verdict(db, run_id, _intact_instance(db, instance_id))


def verify_all(db: Database) -> Iterator[VerdictRecord]:
    """Verify every run, instance by instance, so that each is unpacked once and then freed."""
    with db.reading() as session:
        runs = session.execute(select(Run.instance_id, Run.id).order_by(Run.instance_id, Run.id))
        by_instance = grouped(runs, lambda run: run.instance_id)
    for instance_id, own in by_instance.items():
        instance = _intact_instance(db, instance_id)
        for run in own:
            yield _verdict(db, run.id, instance)
        del instance


def _intact_instance(db: Database, instance_id: str) -> Instance | str:
    """The instance, or what is wrong with it."""
    try:
        instance = instances.load_instance(db, instance_id)
    except InputError as error:
        return f"the stored instance cannot be read: {error}"
    if content_hash(instance) != instance_id:
        return "the stored instance does not match its hash"
    return instance


def _verdict(db: Database, run_id: int, instance: Instance | str) -> VerdictRecord:
    try:
        with db.reading() as session:
            run = history.find_run(session, run_id)
            events = select(Event).where(Event.run_id == run_id).order_by(Event.id)
            trail = session.scalars(events).all()
            problems = [*_event_problems(run, [x.status for x in trail if x.kind != ERASED])]
            if session.get_one(StoredInstance, run.instance_id).erased_at is not None:
                problems += _erasure_problems(run, trail)
                return VerdictRecord(run_id=run_id, ok=not problems, problems=problems, erased=True)
            problems += _claim_problems(run)
            problems += _fixing_problems(run)
            rivals = _rivals(session, run)
        if isinstance(instance, str):
            problems.append(instance)
        else:
            problems += [*_score_problems(run, instance), *_disproof(db, run, instance, rivals)]
    # JSON or a goal has lost its form.
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        problems = [f"the stored run cannot be read: {error}"]
    return VerdictRecord(run_id=run_id, ok=not problems, problems=problems)


def _event_problems(run: Run, statuses: list[str]) -> Iterator[str]:
    last = statuses[-1] if statuses else "without events"
    if last != run.status:
        yield f"status is {run.status}, but the events leave it {last}"
    if any(status in FINAL_STATUSES for status in statuses[:-1]):
        yield "there are events after the one that ended it"


def _erasure_problems(run: Run, trail: Sequence[Event]) -> Iterator[str]:
    if not any(event.kind == ERASED for event in trail):
        yield "its instance is erased, but no event says so"
    if run.results or run.objective is not None:
        yield "its instance is erased, but it still has a result"


def _claim_problems(run: Run) -> Iterator[str]:
    if not run.results and (run.status == SUCCEEDED or run.objective is not None):
        yield "its schedule is missing"
    for level, claim in enumerate(run.levels):
        objective, bound = claim["objective"], claim["lower_bound"]
        if objective is not None and (bound or 0) > objective:
            yield f"lower_bound {bound!r}{_of_level(level)} is above the objective {objective!r}"
        if (run.optimal or claim["optimal"]) and (objective is None or bound != objective):
            which = f"its bound{_of_level(level)}"
            yield f"it is marked optimal, but {which} does not reach its objective"
    yield from _mismatch("gap", run.gap, relative_gap(run.objective, run.lower_bound))


def _fixing_problems(run: Run) -> Iterator[str]:
    if run.detail.fixed.digest != run.fixed_jobs:
        yield "its fixed jobs do not match their digest"
    if run.forbidden_changeovers and run.optimal:
        yield "it is marked optimal, but uses a forbidden changeover"


def _score_problems(run: Run, instance: Instance) -> Iterator[str]:
    goal = run.settings.goal
    if unknown := [name for name in goal.terms if name not in TERMS]:
        yield f"its goal has the term {unknown[0]!r}, which this release does not know"
        return
    for result in run.results:
        try:
            schedule = schedule_of(instance, result.plan)
        except InputError as error:
            yield f"the stored schedule cannot be scored: {error}"
            continue
        figures = figures_of(schedule)
        if not run.detail.fixed.are_kept_in(result.plan):
            yield "the stored schedule moves a job that is fixed"
        if result is run.results[0]:
            forbidden = len(schedule.forbidden_changeovers)
            yield from _mismatch("forbidden_changeovers", run.forbidden_changeovers, forbidden)
            errors = goal.rounding_errors(figures, run.jobs)
            levels = zip(run.levels, goal.objectives(figures), errors, strict=True)
            for level, (claim, *computed) in enumerate(levels):
                yield from _mismatch(f"objective{_of_level(level)}", claim["objective"], *computed)
        for name, figure in figures.items():
            stored = result.figures.get(name, figure)  # an older run lacks the newer terms
            yield from _mismatch(name, stored, figure, figure_error(name, figures, run.jobs))


def _rivals(session: Session, run: Run) -> list[int]:
    """The other runs on the problem whose objectives beat this one's bounds, the best first."""
    if run.objective is None:
        return []
    highest = (run.objective + run.score.errors[0]) if run.later_levels else run.lower_bound or 0.0
    rivals = select(Run.id, Run.objective, Run.later_levels).where(
        *on_problem(run.problem), Run.objective <= highest, Run.id != run.id
    )
    errors = run.score.errors
    return [
        rival
        for rival, objective, later in session.execute(rivals.order_by(Run.objective, Run.id))
        if Score((objective or 0.0, *objectives_in(later)), errors).disproved_level(run.levels)
        is not None
    ]


def _disproof(db: Database, run: Run, instance: Instance, rivals: list[int]) -> Iterator[str]:
    """Report a bound that a rival beats. Its plan is scored again, as the rival may be damaged."""
    goal = run.settings.goal
    for rival in rivals:
        try:
            with db.reading() as session:
                plan = session.get_one(Run, rival).results[0].plan
            schedule = schedule_of(instance, plan)
            errors = goal.rounding_errors(figures_of(schedule), run.jobs)
            score = Score(goal.scores(schedule), errors, len(schedule.forbidden_changeovers))
            if not run.detail.fixed.are_kept_in(plan):
                continue
        except (ValueError, LookupError):  # the rival's own verdict reports this
            continue
        if (level := score.disproved_level(run.levels)) is not None:
            claim = "its proof of optimality" if run.optimal else "its bound"
            yield (
                f"{claim} is false: lower_bound{_of_level(level)} is "
                f"{run.levels[level]['lower_bound']:.12g}, and the schedule of run {rival} has the "
                f"objective {score.objectives[level]:.12g}"
            )
            return


def _of_level(level: int) -> str:
    return f" of level {level + 1}" if level else ""


def _mismatch(
    name: str, stored: object, computed: float | None, rounding_error: float = 0.0
) -> Iterator[str]:
    if isinstance(stored, int | float) and computed is not None:
        agree = excess(stored, computed, rounding_error) == 0
    else:
        agree = stored == computed
    if not agree:
        yield f"{name} is stored as {stored!r}, but comes out as {computed!r}"
