from datetime import UTC, datetime

import pytest

from service.benchmarks import catalog, schedules
from service.benchmarks.planned_runs import Selection
from service.benchmarks.suites import built_in_suite
from tests.service.web.cases import TAG
from tests.service.web.reading import read
from tests.support.benchmarks import play_benchmark, set_next_slot, suite

pytestmark = pytest.mark.stacks("embedded")


def worse_at_edd(run):
    return 1100.0 if run["method"] == "edd" else 1000.0


def test_the_papers_figures_stand_beside_ours(http, db):
    selection = Selection(jobs=[6], methods=["neh", "exact"], sample=1)
    play_benchmark(
        db,
        lambda run: 1020.0 if run["method"] == "neh" else 1000.0,
        of=built_in_suite("paper-small"),
        selection=[selection],
    )
    page = read(http.get("/benchmarks/1?cells=yes"))
    row = page.table("Mean error by weights, %")[0]
    assert (row["neh"], row["neh (paper)"]) == ("2.00", "1.67")
    assert len(page.table("Mean error by cell, %")) == 6
    assert http.get(page.all("a", download=True)[0]["href"]).text.startswith("## Benchmark 1")


def test_a_regression_is_marked_in_the_list_the_trend_and_the_comparison(http, db):
    play_benchmark(db, of=suite(name="<b>night</b>"))
    play_benchmark(db, worse_at_edd, of=suite(name="<b>night</b>"))
    overview = read(http.get("/benchmarks"))
    assert [(row["Verdict"], row["Findings"]) for row in overview.table("Benchmarks")] == [
        ("regressed", "edd: quality"),
        ("passed", ""),
    ]
    assert "Trend of <b>night</b>" in overview.text
    lines = {line["method"]: line for line in overview.chart("trend-1")["lines"]}
    assert lines["edd"]["values"] == pytest.approx([0, 10])
    assert (lines["edd"]["regressed"], lines["spt"]["regressed"]) == ([False, True], [False, False])

    verdict = read(http.get("/benchmarks/2")).one(id="verdict")
    assert "10% worse" in verdict.text
    (link,) = [link["href"] for link in verdict.all("a") if "compare" in link["href"]]
    rows = read(http.get(link)).table("Paired runs")
    assert [(row["Worse"], row["Mean objective"]) for row in rows] == [
        ("0", "same"),
        ("2", "10.00% more"),
    ]


def test_a_baseline_is_pinned_and_unpinned(http, db):
    play_benchmark(db)
    play_benchmark(db)
    http.post("/benchmarks/1/pin")
    http.post("/benchmarks/2/unpin")  # from a page that is out of date
    assert "baseline" in read(http.get("/benchmarks")).table("Benchmarks")[1]["Verdict"]
    http.post("/benchmarks/1/unpin")
    assert not catalog.get_benchmark(db, 1)["pinned"]


def test_a_suite_is_started_followed_and_cancelled(http):
    assert "No benchmarks yet" in read(http.get("/benchmarks")).text
    started = http.post("/benchmarks", data={"suite": "smoke", "max_jobs": "10"})
    poll = read(http.get(started.headers["location"])).one("main")["data-poll"]
    assert "0 of 6 runs ended" in read(http.get(poll)).text
    list_poll = read(http.get("/benchmarks")).one("main")["data-poll"]
    assert read(http.get(list_poll)).table("Benchmarks")[0]["Verdict"] == "under way"
    http.post("/benchmarks/1/cancel")
    assert "data-live" not in read(http.get(poll)).one("main").attributes


def test_a_suite_is_never_read_from_the_servers_files(http, tmp_path):
    (tmp_path / "own.toml").write_text(suite().text)
    for path in ("/benchmarks", "/benchmarks/schedules"):
        response = http.post(path, data={"suite": str(tmp_path / "own.toml")})
        assert response.is_client_error
        assert read(response, response.status_code).one(role="alert").text.startswith("Suite: ")


def test_a_schedule_is_added_paused_resumed_and_removed(http, db):
    def states():
        return [
            (row["Name"], row["State"]) for row in read(http.get("/benchmarks")).table("Schedules")
        ]

    name = f"a/{TAG}"
    http.post("/benchmarks/schedules", data={"suite": "smoke", "name": name, "time_zone": "UTC"})
    assert states() == [(name, "on")]
    http.post("/benchmarks/schedules/pause", data={"name": name})
    assert states() == [(name, "paused")]
    http.post("/benchmarks/schedules/resume", data={"name": name})
    assert states() == [(name, "on")]
    set_next_slot(db, datetime(2020, 1, 1, tzinfo=UTC))
    assert states() == [(name, "overdue")]
    http.post("/benchmarks/schedules/remove", data={"name": name})
    assert schedules.list_schedules(db) == []


def test_a_refused_schedule_comes_back_in_its_own_form(http):
    page = read(http.post("/benchmarks/schedules", data={"suite": "smoke", "cron": "often"}), 422)
    assert page.one(id="schedules").one(role="alert").text.startswith("When: ")
    assert page.one(aria_invalid="true")["value"] == "often"
