import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import update

from service.benchmarks import due_schedules
from service.benchmarks.catalog import list_benchmarks
from service.benchmarks.cron import next_slot
from service.benchmarks.due_schedules import start_due_schedules
from service.benchmarks.schedules import add_nightly_once, add_schedule, list_schedules
from service.benchmarks.starting import start_benchmark
from service.runs import history
from service.runtime.errors import UnavailableError
from service.store.models import BenchmarkSchedule
from tests.support.benchmarks import TINY, play_queue, set_next_slot, suite

embedded = pytest.mark.stacks("embedded")
DAY = timedelta(days=1)


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


FIRST = utc("2027-01-10 02:00")


def schedule(db, cron="0 2 * * *", zone="UTC", first=FIRST, name=None):
    add_schedule(db, suite(), "tester", cron=cron, time_zone=zone, name=name)
    set_next_slot(db, first)


def outcomes(db, moment):
    return [
        (slot["outcome"], slot["benchmark_id"]) for slot in start_due_schedules(db, moment).values()
    ]


@embedded
@pytest.mark.parametrize(
    ("cron", "start", "expected"),
    [
        # Berlin skips from 02:00 to 03:00 at 01:00 UTC on 28 March 2027.
        ("30 2 * * *", "03-27 00:00", ["03-27 01:30", "03-28 01:00", "03-29 00:30"]),
        # It goes back from 03:00 to 02:00 at 01:00 UTC on 31 October.
        ("30 2 * * *", "10-30 00:00", ["10-30 00:30", "10-31 00:30", "11-01 01:30"]),
    ],
    ids=["spring", "autumn"],
)
def test_a_night_fires_once_across_a_clock_change(db, cron, start, expected):
    start = utc(f"2027-{start}")
    schedule(db, cron, "Europe/Berlin", next_slot(cron, "Europe/Berlin", start))
    fired = []

    for moment in (start + timedelta(minutes=15 * step) for step in range(4 * 24 * 3)):
        if outcomes(db, moment):
            fired.append(f"{moment:%m-%d %H:%M}")
            play_queue(db)

    assert fired == expected
    assert len(list_benchmarks(db)) == 3


@pytest.mark.parametrize(
    ("cron", "zone", "after", "expected"),
    [
        ("30 2 * * *", "Europe/Berlin", "10-31 01:10", "11-01 01:30"),  # in the repeated hour
        ("0 * * * *", "Europe/Berlin", "10-31 00:00", "10-31 01:00"),  # every real hour
        ("0 2,3 * * *", "Europe/Berlin", "03-28 01:00", "03-29 00:00"),  # both were at the jump
        ("0 0 * * *", "America/Santiago", "09-04 12:00", "09-05 04:00"),  # midnight is skipped
        ("15 2 * * *", "Australia/Lord_Howe", "10-02 12:00", "10-02 15:30"),  # by half an hour
        ("0 6 * * MON", "Europe/Istanbul", "01-01 00:00", "01-04 03:00"),
    ],
)
def test_the_next_slot(cron, zone, after, expected):
    assert next_slot(cron, zone, utc(f"2027-{after}")) == utc(f"2027-{expected}")


def test_schedulers_that_tick_together_fire_a_slot_once(db):
    schedule(db)
    together = threading.Barrier(3)

    def tick(moment):
        together.wait()
        return outcomes(db, moment)

    with ThreadPoolExecutor(3) as pool:
        for day in range(3):
            fired = [slot for slots in pool.map(tick, [FIRST + day * DAY] * 3) for slot in slots]
            assert [outcome for outcome, _ in fired] == ["started"]
            assert history.count_runs(db)["queued"] == 4
            play_queue(db)


def test_a_week_of_downtime_is_caught_up_once(db):
    schedule(db)
    back = FIRST + 7.5 * DAY

    assert outcomes(db, FIRST - timedelta(seconds=1)) == []
    assert outcomes(db, back) == [("started", 1)]
    play_queue(db)
    assert outcomes(db, back) == outcomes(db, back + 0.49 * DAY) == []
    assert outcomes(db, FIRST + 8 * DAY) == [("started", 2)]


@embedded
def test_a_night_that_is_still_under_way_is_not_doubled(db, cli):
    schedule(db)
    assert outcomes(db, FIRST) == [("started", 1)]
    play_queue(db, at_most=3)

    assert outcomes(db, FIRST + DAY) == [("skipped", 1)]
    assert "skipped, as benchmark 1 was under way" in cli("bench", "schedule", "list").out
    play_queue(db)
    assert outcomes(db, FIRST + 1.5 * DAY) == []
    assert outcomes(db, FIRST + 2 * DAY) == [("started", 2)]
    play_queue(db)
    start_benchmark(db, suite(), "a person")
    assert outcomes(db, FIRST + 3 * DAY) == [("skipped", 3)]


def test_an_outage_half_way_leaves_the_slot_due(db, monkeypatch):
    def lose_the_database(*arguments):
        add_benchmark(*arguments)
        raise UnavailableError("gone")

    schedule(db)
    add_benchmark = due_schedules.add_benchmark
    with monkeypatch.context() as patch:
        patch.setattr(due_schedules, "add_benchmark", lose_the_database)
        with pytest.raises(UnavailableError):
            outcomes(db, FIRST)

    assert history.list_runs(db) == []
    assert [outcome for outcome, _ in outcomes(db, FIRST)] == ["started"]


@embedded
def test_a_slot_that_cannot_start_says_why_and_holds_up_no_other(db):
    for name in ("full", "lost-zone"):
        schedule(db, name=name)
    with db.writing() as session:
        lost = update(BenchmarkSchedule).where(BenchmarkSchedule.name == "lost-zone")
        session.execute(lost.values(time_zone="Atlantis/Poseidonis"))
    settings, db.settings = db.settings, replace(db.settings, max_queued=1)

    assert outcomes(db, FIRST) == [("failed", None)] * 2

    full, lost_zone = list_schedules(db)
    assert "The queue is full" in full["last_slot"]["error"]
    assert "Atlantis" in lost_zone["last_slot"]["error"]
    db.settings = settings
    assert outcomes(db, FIRST + DAY) == [("started", 1)]


def test_add_pause_resume_and_remove(stack, cli):
    def command(*arguments):
        return cli("bench", "schedule", *arguments)

    (stack.folder / "mine.toml").write_text(TINY)
    added = command("add", "mine.toml", "--time-zone", "Asia/Tokyo", "--json").json
    (stack.folder / "mine.toml").unlink()
    assert added["next_slot"].endswith("T17:00:00.000+00:00")
    assert command("add", "smoke", "--name", "mine").code == 2

    set_next_slot(stack.db, utc("2020-01-01"))
    assert command("list", "--check").code == 1
    assert command("pause", "mine", "--json").json["paused"]
    assert start_due_schedules(stack.db) == {}
    due = datetime.fromisoformat(command("resume", "mine", "--json").json["next_slot"])
    assert due >= datetime.fromisoformat(added["next_slot"])
    assert command("list", "--check").code == 0
    assert outcomes(stack.db, due) == [("started", 1)]

    assert command("remove", "mine").code == 0
    assert command("list", "--json").json == outcomes(stack.db, due + DAY) == []
    assert command("resume", "mine").code == 2
    assert command("add", "smoke", "--name", "mine", "--json").json["suite"] == "smoke"


@embedded
def test_nightly_is_off_until_switched_on_and_a_restart_respects_the_operator(db, cli):
    assert list_schedules(db) == []
    add_nightly_once(db, "scheduler")
    assert [(each["name"], each["paused"]) for each in list_schedules(db)] == [("nightly", False)]

    cli("bench", "schedule", "pause", "nightly")
    add_nightly_once(db, "scheduler")
    assert list_schedules(db)[0]["paused"]
    cli("bench", "schedule", "remove", "nightly")
    add_nightly_once(db, "scheduler")
    assert list_schedules(db) == []


@embedded
def test_a_bad_schedule_is_refused(db, cli):
    for option, value, message in [
        ("--cron", "nightly", "is not five fields"),
        ("--cron", "* * * * * *", "is not five fields"),
        ("--cron", "0 25 * * *", "bad hour"),
        ("--cron", "0 2 30 2 *", "bad day-of-month"),
        ("--cron", "0 2 */31 2 1#5", "is never due"),
        ("--time-zone", "CEST", "is not a name such as"),
        ("--time-zone", "../../etc/passwd", "is not a name such as"),
        ("--time-zone", "Europe", "is not a name such as"),
        ("--name", " ", "a name has 1 to"),
    ]:
        refusal = cli("bench", "schedule", "add", "smoke", option, value)
        assert refusal.code == 2
        assert message in refusal.err
    assert list_schedules(db) == []
