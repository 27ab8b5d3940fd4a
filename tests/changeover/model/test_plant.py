"""Lines, open hours, release dates and forbidden changeovers in the evaluator."""

from datetime import UTC, datetime, timedelta
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from changeover import Calendar, Instance, Line, Schedule, evaluate
from changeover._model.instance import changed
from changeover._model.schedule import timing_of
from changeover._model.timing import Wait
from tests.changeover.oracle import examples
from tests.changeover.shops import general_shops
from tests.support.sheets import refused

FRIDAY = Calendar(datetime(2027, 3, 19, 14))
TWO_LINES = Instance(
    [10, 20, 30],
    np.ones((3, 3)),
    ids=[*"ABC"],
    lines=[Line("East"), Line("West", processing=[5, None, 5], initial_setup=[2, 2, 2])],
)


def one_job(time, **plant):
    return evaluate(Instance([time], [[0]], **plant))


@given(general_shops(max_jobs=12), st.randoms(use_true_random=False))
@examples(300)
def test_any_plan_is_timed_as_by_stepping_through_time(shop, random):
    plan = [[] for _ in shop.lines]
    for job in Random(random.random()).sample(range(len(shop.due)), len(shop.due)):
        able = [at for at, line in enumerate(shop.lines) if line.processing[job] is not None]
        plan[random.choice(able)].append(job)
    named = {f"L{at + 1}": [f"J{job + 1}" for job in jobs] for at, jobs in enumerate(plan)}
    schedule, figures = evaluate(shop.instance, named), shop.figures(plan)

    ends = [end for at, jobs in enumerate(plan) for end, _ in shop.timed(at, tuple(jobs))]
    assert schedule.end == pytest.approx(np.array(ends) * shop.unit)
    assert len(schedule.forbidden_changeovers) == figures.pop("forbidden")
    for term, figure in figures.items():
        assert getattr(schedule, term) == pytest.approx(float(figure * shop.size_of(term)))
    moments = [schedule.setup_start, schedule.setup_end, schedule.start, schedule.end]
    assert (np.diff(moments, axis=0) >= 0).all()
    assert schedule.lines == named

    timing, at = timing_of(schedule), 0
    for number, (line, jobs) in enumerate(zip(shop.lines, plan, strict=True)):
        free = 0
        for job, (end, setup) in zip(jobs, shop.timed(number, tuple(jobs)), strict=True):
            begins = max(free, shop.held_until[job])
            set_up = line.after(begins, setup or 0)
            start = line.after(max(set_up, shop.release[job]), 1) - 1
            if setup:
                found = timing.setup_start[at], timing.setup_end[at]
                assert found == pytest.approx(
                    np.array([line.after(begins, 1) - 1, set_up]) * shop.unit
                )
            if line.processing[job]:
                assert timing.start[at] == pytest.approx(start * shop.unit)
                assert (timing.waited_for[at] == Wait.NOTHING) == (start == free + (setup or 0))
            free, at = end, at + 1


@pytest.mark.parametrize(
    ("closed", "release", "held_until", "times", "reason"),
    [
        ([], 0, 0, (0, 7), Wait.NOTHING),
        ([], 7, 0, (0, 7), Wait.NOTHING),
        ([[0, 240]], 0, 0, (240, 247), Wait.CLOSED_HOURS),
        ([[7, 40]], 30, 0, (0, 40), Wait.CLOSED_HOURS),
        ([], 30, 0, (0, 30), Wait.RELEASE),
        ([], 30, 10, (10, 30), Wait.RELEASE),
        ([], 30, 25, (25, 32), Wait.FREEZE),
        ([[20, 40]], 0, 25, (40, 47), Wait.FREEZE),
    ],
)
def test_a_job_knows_why_it_waited(closed, release, held_until, times, reason):
    instance = Instance([10], [[0]], initial_setup=[7], release=[release], closed=closed)
    timing = timing_of(evaluate(changed(instance, held_until=[held_until])))
    assert (timing.setup_start[0], timing.start[0], timing.waited_for[0]) == (*times, reason)


def test_a_first_job_without_a_setup_starts_when_its_line_opens():
    schedule = one_job(10, calendar=FRIDAY, shifts="Fri 18:00-22:00")
    assert (schedule.setup_start[0], schedule.start[0], schedule.end[0]) == (240, 240, 250)


def test_an_overdue_job_is_late_from_its_due_date_in_every_term():
    schedule = one_job(120, due=[-66 * 60], weight=[2])
    assert (schedule.late_jobs, schedule.max_earliness) == (1, 0)
    assert schedule.max_lateness == schedule.total_lateness == 68 * 60
    assert schedule.weighted_lateness == 2 * 68 * 60


@pytest.mark.parametrize("zone", [None, "Europe/Berlin", "America/New_York"])
@pytest.mark.parametrize("start", [datetime(2027, 3, 12, 23, 30), datetime(2027, 10, 29, 3)])
def test_shifts_follow_the_wall_clock_across_midnight_and_clock_changes(zone, start):
    zone = zone and ZoneInfo(zone)
    moment, ends = start.replace(tzinfo=zone or UTC).astimezone(UTC), []
    for minute in range(1, 30 * 1440):
        wall = moment.astimezone(zone or UTC)
        began_on = (wall - timedelta(hours=6)).weekday()
        is_night = not 6 <= wall.hour < 22 and began_on in (4, 5, 6)
        ends += [minute] * (is_night or (wall.weekday() == 2 and 8 <= wall.hour < 12))
        moment += timedelta(minutes=1)
    instance = Instance(
        [30] * 200,
        [[0]],
        families=["a"] * 200,
        family_names=["a"],
        calendar=Calendar(start.replace(tzinfo=zone)),
        shifts=["fri-SUN 22:00–6:00", "Wednesday 08:00-10:00, 09:00-12:00"],
    )
    assert evaluate(instance).end.tolist() == ends[29::30][:200]
    assert instance.lines[0].shifts == ("Wed 08:00-10:00", "Wed 09:00-12:00", "Fri-Sun 22:00-06:00")


@pytest.mark.parametrize("weeks", [1, 100, 2611, 10**6])
def test_shifts_have_no_last_week(weeks):
    schedule = one_job(weeks * 60, calendar=FRIDAY, shifts="Fri 14:00-15:00")
    assert schedule.makespan == (weeks - 1) * 7 * 1440 + 60


def test_work_that_ends_as_the_line_closes_ends_then_despite_rounding():
    schedule = evaluate(Instance([0.1, 0.2, 1], np.zeros((3, 3)), [1, 0.3, 9], closed=[[0.3, 5]]))
    assert schedule.end == pytest.approx([0.1, 0.3, 6])
    assert (schedule.late_jobs, schedule.start[2]) == (0, pytest.approx(5))


def test_a_setup_is_done_before_the_release():
    schedule = one_job(10, initial_setup=[7], release=[30], closed=[[25, 40]])
    assert (schedule.setup_end[0], schedule.start[0], schedule.end[0]) == (7, 40, 50)


def test_one_list_goes_to_the_lines_on_which_its_jobs_end_first():
    assert evaluate(TWO_LINES).lines == {"East": ["B"], "West": ["A", "C"]}
    schedule = evaluate(TWO_LINES, {"west": ["C"], "East": ["B", "A"]})
    assert (schedule.sequence, schedule.line.tolist()) == ([*"BAC"], [0, 0, 1])
    assert (schedule.end.tolist(), schedule.processing.tolist()) == ([20, 31, 7], [20, 10, 5])
    assert Schedule(TWO_LINES, [1, 0, -1, 2]).lines == schedule.lines


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        ({"North": [*"ABC"]}, "there is no line 'North' among 'East', 'West'"),
        ({"West": [*"ABC"]}, "'B' cannot run on 'West', only on 'East'"),
        ({"East": [*"ABC"], "West": ["A"]}, "'A' is given twice"),
        ({"East": ["A"], "West": ["C"]}, "leaves out 'B'"),
        ({"East": ["A", "X"]}, "sequence['East'][1]: there is no job 'X'"),
    ],
)
def test_a_plan_that_does_not_fit_is_refused(plan, message):
    with refused(message):
        evaluate(TWO_LINES, plan)


@pytest.mark.parametrize(
    ("plant", "message"),
    [
        ({"lines": [Line("A", processing=[None])]}, "no line can run the job 'J1'"),
        ({"lines": [Line("A"), Line("A")]}, "lines[1]: 'A' is a duplicate"),
        ({"lines": [Line(f"L{at}") for at in range(101)]}, "there must be 1 to 100, not 101"),
        ({"lines": [Line("A", setup=[[-1]])]}, "lines[0].setup[0][0]"),
        ({"lines": ["A"]}, "lines[0]: expected a changeover.Line"),
        ({"closed": [[5, 2]]}, "closed[0]: ends at 2, before it begins at 5"),
        ({"closed": [5, 9]}, "closed[0]: expected a list"),
        ({"release": [-1]}, "release[0] ('J1'): -1 is negative"),
        ({"shifts": "Mon 06:00-14:00"}, "need a calendar"),
        ({"shifts": "Mon 06:00-06:00", "calendar": FRIDAY}, "never opens"),
        ({"shifts": "Mon 06:00-25:00", "calendar": FRIDAY}, "not from 00:00 to 24:00"),
        ({"shifts": "Mox 06:00-14:00", "calendar": FRIDAY}, "is not like 'Mon-Fri 06:00-22:00'"),
    ],
)
def test_a_plant_that_cannot_work_is_refused(plant, message):
    with refused(message):
        one_job(1, **plant)
