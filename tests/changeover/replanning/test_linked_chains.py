"""Chains of replans on seeded plants that have every link at once."""

from math import inf
from random import Random

import pytest

import changeover
from changeover._model import begun_before, sequence_of, with_freeze
from tests.changeover.replanning.linked_works import ROUNDING, Diary, prepared, random_works
from tests.changeover.replanning.mill import at

pytestmark = pytest.mark.filterwarnings("ignore::changeover.InputWarning")


def ends_of(schedule, now=0):
    offset = now if schedule.instance.calendar else 0
    return dict(zip(schedule.sequence, (schedule.end + offset).tolist(), strict=True))


def next_moment(random, schedule, now):
    """The edges of a job and of its changeover are where a rule changes."""
    offset = now if schedule.instance.calendar else 0
    times = schedule.setup_start, schedule.start, schedule.end
    edges = sorted({round(x + offset) for some in times for x in some.tolist()} - {now})
    return random.choice(edges[:6] or [now + 1]) + random.choice([0, 0, -1, 1, 7])


@pytest.mark.parametrize("seed", range(9))
def test_with_no_news_every_job_keeps_its_end(seed):
    random, has_calendar = Random(seed), seed % 3 > 0
    result = schedule = changeover.evaluate(random_works(random, has_calendar=has_calendar))
    first, now = ends_of(schedule), 0
    while result is not None:
        now = next_moment(random, schedule, now)
        result = changeover.replan(result, now=at(now) if has_calendar else now)
        left = {job: end for job, end in first.items() if end > now + ROUNDING}
        assert (ends_of(result.schedule, now) if result else {}) == pytest.approx(left)
        if result is not None:
            schedule = result.schedule
            assert result.method == "carried"


@pytest.mark.parametrize("seed", range(8))
def test_through_breakdowns_and_new_plans_what_is_carried_out_keeps_every_rule(seed):
    random, diary = Random(seed), Diary()
    instance = random_works(random)
    schedule, now = changeover.evaluate(instance), 0
    while schedule is not None:
        before, now = now, next_moment(random, schedule, now)
        diary.follow(schedule, before, now)
        line, begin = random.choice(instance.lines).name, now + random.choice([0, 20])
        closed = {line: f"{at(begin)}/{at(begin + 90)}"} if random.random() < 0.4 else None
        replan, rule = prepared(schedule, now, closed=closed), random.choice(["edd", "spt", "sst"])
        schedule = replan.start
        if schedule and random.random() < 0.5:
            first = replan.fixed.first
            schedule = changeover.solve(schedule.instance, method=rule, first=first).schedule
    diary.assert_keeps_the_rules_of(instance)


@pytest.mark.parametrize("seed", range(20))
def test_a_frozen_job_keeps_its_times_once_its_predecessors_are_frozen(seed):
    random = Random(seed)
    instance = random_works(random, 20)
    before, until = changeover.evaluate(instance), random.randrange(20, 400)
    first = begun_before(before, until)
    frozen = set(sequence_of(first))
    held = with_freeze(instance, instance, until, frozen)
    after = changeover.solve(held, method="spt", first=first).schedule
    old, new = ends_of(before), ends_of(after)
    settled = set()
    for job, others in zip(instance.ids, instance.after, strict=True):
        if job in frozen and settled.issuperset(others):
            settled.add(job)
    assert {job: new[job] for job in settled} == {job: old[job] for job in settled}
    begins = dict(zip(after.sequence, after.setup_start, strict=True))
    assert min((begins[job] for job in new if job not in frozen), default=inf) >= until


def random_news(random, now, schedule):
    news, some = {}, random.sample(schedule.sequence, min(4, len(schedule.sequence)))
    for name in ("done", "drop", "waiting", "remaining"):
        if some and random.random() < 0.3:
            job = some.pop()
            news[name] = {job: random.randint(1, 100)} if name == "remaining" else [job]
    begin = now + random.randrange(-100, 100)
    others = {
        "closed": {random.choice([*schedule.lines]): f"{at(begin)}/{at(begin + 120)}"},
        "first": [""],
        "freeze_until": at(now + 60),
        "crews": random.randint(1, 2),
    }
    return news | {name: others[name] for name in others if random.random() < 0.2}


@pytest.mark.parametrize("seed", range(8))
def test_whatever_the_news_no_job_starts_before_an_open_one_that_it_comes_after(seed):
    random = Random(seed)
    instance = random_works(random)
    ancestors = {}
    for job, after in zip(instance.ids, instance.after, strict=True):
        ancestors[job] = set(after).union(*(ancestors[other] for other in after))
    replan, now = prepared(changeover.evaluate(instance), 0), 0
    while replan.start is not None:
        schedule, verdicts = replan.start, replan.progress.verdicts
        assert sorted([*schedule.sequence, *replan.progress.closed]) == sorted(instance.ids)
        ends = ends_of(schedule)
        for job, start in zip(schedule.sequence, schedule.start, strict=True):
            if verdicts[job].status != "started":
                assert all(start >= ends[other] for other in ancestors[job] if other in ends)
        now += random.randrange(150)
        replan = prepared(replan, now, **random_news(random, now, schedule))
