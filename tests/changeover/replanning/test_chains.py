"""Long chains of replans on seeded plants, held against what must be true of any of them."""

from datetime import timedelta
from random import Random

import pytest

import changeover
from changeover._formats import pack_provenance, unpack_provenance
from changeover._model import provenance_of
from tests.changeover.replanning.mill import (
    DAY,
    ON_TIME,
    at,
    file,
    first_plan,
    orders,
    replan,
    spans,
)
from tests.changeover.shops import random_general_shop

pytestmark = pytest.mark.filterwarnings("ignore::changeover.InputWarning")

HEADING = "Order,Product,Cases,Due,Ready"
PRODUCTS = ("Nut", "Water", "Pear")
# Thirds and sevenths of a minute, so that the clocks of two plans round differently.
RATES = "Product (cases an hour),East,West\nNut,900,700\nWater,600,600\nPear,,450\n"
QUICKLY = {"iterations": 3}


def row(random, job, now=0):
    ready = at(now + random.randrange(DAY)) if random.random() < 0.2 else ""
    due = now + random.randrange(-200, 3 * DAY)
    return f"{job},{random.choice(PRODUCTS)},{100 * random.randint(1, 30)},{due},{ready}"


def plant(random, rows):
    return first_plan(
        *rows,
        heading=HEADING,
        rates=file("rates.csv", RATES),
        columns={"release": "Ready"},
        shifts=random.choice([None, "Mon-Fri 06:00-14:00", "Mon-Sun 05:30-22:00"]),
        closed={"West": f"{at(200)}/{at(200 + random.randrange(1, DAY))}"},
        initial_state=random.choice([None, *PRODUCTS]),
        solving=QUICKLY,
    )


def times_of(result, offset=0):
    schedule = getattr(result, "schedule", result)
    rows = zip(schedule.sequence, schedule.start + offset, schedule.end + offset, strict=True)
    line_of = {job: line for line, jobs in schedule.lines.items() for job in jobs}
    return {job: (line_of[job], start, end) for job, start, end in rows}


def assert_keeps_its_times(first, later, now):
    assert later.keys() == {job for job, (_, _, end) in first.items() if end > now + 1e-6}
    for job, (line, start, end) in later.items():
        assert (line, end) == (first[job][0], pytest.approx(first[job][2], abs=1e-5))
        assert first[job][1] < now or start == pytest.approx(first[job][1], abs=1e-5)


@pytest.mark.parametrize("seed", range(6))
def test_with_no_news_every_job_keeps_its_times(seed):
    random = Random(seed)
    rows = [row(random, f"SO-{number}") for number in range(25)]
    result, now = plant(random, rows), 0
    first, late = times_of(result), result.schedule.lateness > 0
    late_jobs = {job for job, is_late in zip(result.sequence, late, strict=True) if is_late}
    # The edges of a job and of its changeover are where a rule changes.
    edges = [round(x) for span in spans(result).values() for x in span[1:]]
    while result is not None:
        now = (
            min([x for x in edges if x > now] or [now])
            if random.random() < 0.3
            else now + random.choice([0, 1, random.randrange(400)])
        )
        listed = orders(*rows, heading=HEADING) if random.random() < 0.3 else None
        result = replan(result, now, listed)
        assert_keeps_its_times(first, times_of(result, now) if result else {}, now)
        if result is not None:
            assert (result.method, result.schedule.moved_jobs) == ("carried", 0)
            assert result.schedule.late_jobs == len(late_jobs.intersection(result.sequence))


@pytest.mark.parametrize("seed", range(20))
def test_with_no_news_every_job_of_any_instance_keeps_its_times(seed):
    random = Random(seed)
    shop = random_general_shop(random, 12, random.randint(1, 3))
    shop.unit = 1
    result, now = changeover.evaluate(shop.instance), 0
    first = times_of(result)
    while result is not None:
        now += random.choice([0, 0.5, 1, random.randrange(40)])
        result = changeover.replan(result, now=now)
        assert_keeps_its_times(first, times_of(result) if result else {}, now)


def random_news(random, now, planned, listed, serial):
    """Draw the news, and change `listed`, which has the ERP's row for each order, to match."""
    news, some = {}, random.sample(planned, min(4, len(planned)))
    for name in ("done", "drop", "waiting", "remaining"):
        if some and random.random() < 0.3:
            news[name] = (
                {some.pop(): random.randint(1, 300)} if name == "remaining" else [some.pop()]
            )
    if random.random() < 0.4:
        news["add"] = orders(row(random, f"HAND-{serial}", now), heading=HEADING, name="add.csv")
        news["rush"] = [f"HAND-{serial}"] * random.randint(0, 1)
    for name in ("closed", "open"):
        if random.random() < 0.3:
            begin = now + random.randrange(-200, 600)
            news[name] = {random.choice(["East", "West"]): f"{at(begin)}/{at(begin + 300)}"}
    if random.random() < 0.15:
        news["first"] = []
    if random.random() < 0.2:
        news["freeze_until"] = at(now + 200)
    if random.random() < 0.4:
        listed.pop(random.choice([*listed]))
        listed[f"NEW-{serial}"] = row(random, f"NEW-{serial}", now)
        rows, heading = listed.values(), HEADING
        if random.random() < 0.5:
            words = ("Done", "Cancelled", "Started", *["Open"] * 8)
            rows, heading = [f"{x},{random.choice(words)}" for x in rows], HEADING + ",State"
            news["columns"] = {"status": "State"}
        news["listed"] = orders(*rows, heading=heading)
    return news


@pytest.mark.parametrize("seed", range(10))
def test_whatever_the_news_nothing_begins_before_now_and_no_order_is_lost_or_doubled(seed):
    random = Random(seed)
    listed = {f"SO-{number}": row(random, f"SO-{number}") for number in range(25)}
    result, now, absent = plant(random, listed.values()), 0, set()
    every_order, closed_by_hand = set(listed), set()
    for serial in range(15):
        now += random.randrange(300)
        before, news = (
            set(result.sequence),
            random_news(random, now, result.sequence, listed, serial),
        )
        result = replan(result, now, **news, **QUICKLY)
        schedule, planned = result.schedule, result.sequence
        assert schedule.instance.calendar.start - at(0) == timedelta(minutes=now)
        assert min(begin for _, begin, _ in spans(result).values()) >= now
        assert result.minimize == ON_TIME.replace(", ", ", moved_jobs, ")
        assert schedule.instance.weight.max() <= 100

        every_order |= {*planned, *news.get("rush", ())} | (
            listed.keys() if "listed" in news else set()
        )
        known = provenance_of(schedule.instance)
        assert unpack_provenance(pack_provenance(known)) == known
        closed = known.closed.keys()
        if "listed" in news:
            absent |= (
                {x for x in before - listed.keys() if not x.startswith("HAND")}
                - closed
                - set(planned)
            )
        assert sorted([*planned, *closed, *absent]) == sorted(every_order)
        assert ("add" in news) == (f"HAND-{serial}" in planned)
        closed_by_hand.update(news.get("done", ()), news.get("drop", ()))
        assert closed_by_hand.isdisjoint(planned)
        for job, time in news.get("remaining", {}).items():
            if "first" not in news:
                assert schedule.processing[planned.index(job)] == time
