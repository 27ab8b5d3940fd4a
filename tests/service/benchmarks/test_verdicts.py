from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta

import pytest
from sqlalchemy import update

from service.benchmarks.catalog import get_benchmark
from service.benchmarks.planned_runs import Selection
from service.benchmarks.webhook import post_verdicts
from service.runtime.settings import load_settings
from service.store.database import now
from service.store.models import Benchmark
from tests.support.benchmarks import TINY, play_benchmark, suite, webhook
from tests.support.servers import free_port

embedded = pytest.mark.stacks("embedded")
TWO_RUNS = suite(TINY.rpartition("[[methods]]")[0])


def night(db, objective, **options):
    benchmark = play_benchmark(db, lambda _: objective, **{"of": TWO_RUNS} | options)
    return benchmark["verdict"]


def standing(verdict):
    return verdict["outcome"], verdict["baseline_id"]


def test_the_baseline_is_the_last_good_benchmark(db, cli):
    verdicts = [night(db, objective) for objective in (1000, 990, 995, 995, None, 990)]

    assert [*map(standing, verdicts)] == [
        ("passed", None),
        ("passed", 1),
        *[("regressed", 2)] * 3,
        ("passed", 2),
    ]
    assert [cli("bench", "report", number, "--check").code for number in (2, 3, 5)] == [0, 1, 1]
    assert cli("bench", "report", 3).code == 0
    assert "spt: 2 of 2 runs failed" in cli("bench", "report", 5, "--check", "--json").err
    points = cli("bench", "trend", "--limit", 5, "--json").json["points"]
    assert [point["regressed_methods"] for point in points] == [[], ["spt"], ["spt"], ["spt"], []]
    assert points[1]["methods"]["spt"]["gap_to_best_known"] == pytest.approx(5 / 990)


def test_a_pin_fixes_the_baseline_and_accepts_a_change_for_good(db, cli):
    night(db, 1000)
    assert standing(night(db, 1100)) == ("regressed", 1)

    assert cli("bench", "pin", 2).code == 0
    assert standing(night(db, 1050)) == standing(night(db, 1060)) == ("passed", 2)
    assert cli("bench", "unpin", "tiny").code == 0

    verdict = night(db, 1050)
    assert standing(verdict) == ("passed", 4)
    assert standing(night(db, 1055)) == ("regressed", 5)
    assert get_benchmark(db, 2)["verdict"]["outcome"] == "regressed"


@embedded
def test_a_drift_too_slow_to_see_overnight_shows_even_after_an_improvement(db, cli):
    """The tolerance is 0.02%, and each night loses 0.003%."""
    night(db, 1100, stop_reason="time_limit")
    verdicts = [night(db, 1000 + 0.03 * day, stop_reason="time_limit") for day in range(10)]

    assert [verdict["outcome"] for verdict in verdicts] == ["passed"] * 8 + ["regressed"] * 2
    (finding,) = verdicts[8]["findings"]
    assert (finding["kind"], finding["drift"], finding["against"]) == ("quality", True, 2)
    assert "by drift since benchmark 2" in cli("bench", "report", 10).out
    assert "regressed" in cli("bench", "trend", "-o", "trend.png").out + cli("bench", "trend").out


@embedded
def test_a_cut_down_benchmark_is_checked_but_does_not_displace_the_whole_one(db):
    night(db, 1000)
    assert standing(night(db, 1000, selection=[Selection(jobs=[4])])) == ("passed", 1)
    assert standing(night(db, 1001, selection=[Selection(jobs=[5])])) == ("regressed", 1)
    assert standing(night(db, 1000)) == ("passed", 1)
    assert standing(night(db, 2000, of=suite(name="another"))) == ("passed", None)


def with_webhook(db, url):
    db.settings = replace(db.settings, webhook_url=url)


def move_back(db, column, by):
    with db.writing() as session:
        session.execute(update(Benchmark).values({column: now(session) - by}))


def test_a_verdict_is_posted_once_however_many_try(db):
    play_benchmark(db, lambda _: None, of=suite(name="<!channel>"))
    assert post_verdicts(db) == []  # there is no default address

    with webhook() as server, ThreadPoolExecutor(4) as pool:
        with_webhook(db, server.url)
        assert list(pool.map(post_verdicts, [db] * 8)) == [[]] * 8

    (body,) = server.bodies
    assert body["benchmark"]["verdict"] == get_benchmark(db, 1)["verdict"]
    assert body["text"].startswith("Benchmark 1 (&lt;!channel&gt;): regressed.\nspt: 2 of 2 runs")
    assert get_benchmark(db, 1)["webhook_posted_at"] is not None


@embedded
@pytest.mark.parametrize("name", ["google-chat", "teams"])
def test_a_chat_service_gets_the_body_that_it_takes_and_no_markup(db, name):
    play_benchmark(db, of=suite(name="<all> *x*"))
    with webhook() as server:
        chosen = {"CHANGEOVER_WEBHOOK_URL": f"{server.url}/a@b", "CHANGEOVER_WEBHOOK_FORMAT": name}
        db.settings = load_settings(chosen)
        assert post_verdicts(db) == []

    (body,) = server.bodies
    if name == "google-chat":
        assert [*body] == ["text"]
        assert body["text"].startswith("Benchmark 1 (\u2039all\u203a *x*): passed.")
    else:
        (attachment,) = body["attachments"]
        assert body["type"] == "message"
        assert attachment["contentType"] == "application/vnd.microsoft.card.adaptive"
        assert attachment["content"]["body"][0] == {
            "type": "RichTextBlock",
            "inlines": [{"type": "TextRun", "text": "Benchmark 1 (<all> *x*): passed."}],
        }


@embedded
def test_the_api_pins_and_unpins_a_baseline(db, http):
    def patch(number, pinned):
        return http.patch(f"/api/v1/benchmarks/{number}", json={"pinned": pinned})

    for _ in range(2):
        night(db, 1000)
    assert [patch(number, True).json()["pinned"] for number in (2, 1)] == [True, True]
    assert patch(2, False).json()["pinned"] is False
    assert standing(night(db, 1000)) == ("passed", 1)
    patch(1, False)
    assert standing(night(db, 1000)) == ("passed", 3)
    assert patch(9, True).status_code == 404


@embedded
def test_a_post_that_fails_is_tried_again_later_and_never_shows_the_address(db, cli):
    night(db, 1000)
    with_webhook(db, f"http://127.0.0.1:{free_port()}/s3cret")
    faults = post_verdicts(db)

    with webhook(500, 307) as server:
        with_webhook(db, server.url)
        assert (post_verdicts(db), server.bodies) == ([], [])
        for _ in range(3):
            shown = cli("bench", "report").out
            move_back(db, Benchmark.webhook_due_at, timedelta(seconds=1))
            faults += post_verdicts(db)

    assert [fault.partition(": the webhook ")[2] for fault in faults] == [
        "cannot be reached (ConnectError).",
        "answered 500.",
        "answered 307.",
    ]
    assert "The verdict was not posted: the webhook answered 307." in shown
    assert (len(server.bodies), get_benchmark(db, 1)["webhook_error"]) == (3, None)


@embedded
def test_a_webhook_that_is_set_up_later_does_not_get_old_verdicts(db):
    night(db, 1000)
    move_back(db, Benchmark.finished_at, timedelta(days=2))
    with webhook() as server:
        with_webhook(db, server.url)
        assert (post_verdicts(db), server.bodies) == ([], [])
