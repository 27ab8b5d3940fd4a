"""The pages of the history, a run, an instance and a comparison."""

from datetime import date

import pytest
from sqlalchemy import update

import changeover
from service.queue import leases
from service.records.requests import RunRequest
from service.runs import gains, history
from service.store import instances
from service.store.models import InstancePart, Run
from tests.service.web.cases import CHART_MARKUP, FAMILY, SETTLED, TAG, files, finish
from tests.service.web.reading import read
from tests.support.attempts import BAD, GOOD, checkpoint, live_holder, submit_many
from tests.support.benchmarks import play_benchmark
from tests.support.stack import SMALL_INSTANCE

embedded = pytest.mark.stacks("embedded")


def solved(stack, schedule=GOOD, method="spt", **request):
    stack.submit(method, wake=False, **request)
    return finish(stack.db, schedule.sequence)


def listed(page):
    return [int(row["Run"].removeprefix("Run ")) for row in page.table("Runs")]


def test_the_history_filters_sorts_and_pages(http, stack, db):
    solved(stack, BAD, "edd", instance_name="Week 100%")
    solved(stack, GOOD)
    submit_many(db, [(SMALL_INSTANCE, RunRequest(method="sst"))] * 51, "tester")
    assert listed(read(http.get("/runs?name=0%25&status=&method="))) == [1]
    assert listed(read(http.get("/runs?status=succeeded"))) == [2, 1]
    assert listed(read(http.get("/runs?sort=-objective")))[:2] == [1, 2]
    assert "No run matches" in read(http.get("/runs?status=failed")).text

    first = read(http.get("/runs?method=sst"))
    second = read(http.get("/runs" + first.one(rel="next")["href"]))
    assert (listed(first), listed(second)) == (list(range(53, 3, -1)), [3])
    assert second.all(rel="next") == []
    assert second.one(title="Sort by gap")["href"] == "?method=sst&sort=gap"
    assert "Workers 0 Running 0 Queued 51" in first.one(id="service").text


@embedded
def test_a_waiting_run_says_how_to_get_a_worker(http, stack):
    page = read(http.get(f"/runs/{stack.submit(wake=False)}"))
    assert page.one(id="status").one("code").text == "changeover up"
    assert page.one("main")["data-poll"] == "/runs/1/progress"


@embedded
def test_a_running_run_has_its_best_plan_but_its_polls_do_not(http, stack, db):
    stack.submit(wake=False)
    with live_holder(db) as holder:
        leases.renew(db, leases.claim_next(db, holder), checkpoint(bound=7.0))
        page, poll = read(http.get("/runs/1")), read(http.get("/runs/1/progress"))
    assert [row["Job"] for row in page.table("Schedule")] == GOOD.sequence
    assert poll.all(id="plan") == []
    last = poll.chart("trace")["points"][-1]
    assert (last["objective"], last["lower_bound"]) == (GOOD.objective(), 7.0)


@embedded
def test_a_finished_run_shows_its_plan_on_the_calendar(http, db):
    http.post("/new", data=SETTLED | {"action": "solve", "method": "spt"}, files=files())
    page = read(http.get(f"/runs/{finish(db)}"))
    row = {name: cell.replace(" 2027", "") for name, cell in page.table("Schedule")[1].items()}
    assert row == {
        **{"Position": "2", "Job": CHART_MARKUP, "Family": "blue", "<u>Note</u>": ""},
        **{"Setup start": "Sat 03 Apr 06:30", "Start": "Sat 03 Apr 06:45"},
        **{"End": "Sat 03 Apr 07:35", "Due": "Sat 03 Apr 06:30"},
        **{"Setup (minutes)": "15", "Processing (minutes)": "50"},
        **{"Earliness (minutes)": "0", "Lateness": "1 h 05 min"},
    }
    assert page.chart("gantt")["columns"]["family"] == [FAMILY, "blue", FAMILY]
    assert "1 of 3 jobs ends late" in page.text
    assert [row["Event"] for row in page.table("Events")] == ["Submitted", "Started", "Succeeded"]
    assert "data-live" not in page.one("main").attributes


@embedded
@pytest.mark.parametrize(
    ("years_on", "day", "has_year"), [(0, "06-01", False), (0, "12-31", True), (1, "06-01", True)]
)
def test_the_year_is_shown_unless_all_is_in_this_one(http, db, years_on, day, has_year):
    year = date.today().year + years_on
    form = {"start": f"{year}-{day}T23:00", "default_setup": 0, "action": "solve", "method": "spt"}
    http.post("/new", data=form, files={"file": ("a.csv", "Job,Duration,Due\nA,30,40\nB,60,99")})
    first = read(http.get(f"/runs/{finish(db)}")).table("Schedule")[0]
    assert (str(year) in first["End"]) == has_year


@embedded
def test_the_history_leaves_out_benchmarks_and_own_orders_until_asked(http, stack, db):
    play_benchmark(db)
    own = gains.record_order(db, SMALL_INSTANCE, RunRequest(), "tester")["run_id"]
    planned = stack.submit(wake=False)
    assert listed(read(http.get("/runs"))) == [planned]
    assert listed(read(http.get("/runs?all=on")))[:3] == [planned, own, own - 1]


@embedded
def test_a_long_schedule_is_paged(http, stack):
    instance = changeover.Instance([1] * 1001, [[0]], families=["a"] * 1001, family_names=["a"])
    stack.submit(instance=instance, wake=False)
    page = read(http.get(f"/runs/{finish(stack.db)}?page=2"))
    assert [row["Position"] for row in page.table("Schedule")] == ["1,001"]
    assert len(page.chart("gantt")["columns"]["name"]) == 1001


@embedded
def test_a_failed_run_says_why(http, stack, db):
    stack.submit(wake=False)
    with live_holder(db) as holder:
        leases.release(db, leases.claim_next(db, holder), checkpoint(), "refused", TAG)
    assert TAG in read(http.get("/runs/1")).one(id="status").text


@embedded
def test_verifying_tells_a_sound_run_from_a_changed_one(http, stack, db):
    solved(stack)
    assert "Verified" in read(http.get("/runs/1?verify=yes")).one(id="audit").text
    with db.writing() as session:
        session.execute(update(Run).values(objective=5.0))
    assert "objective is stored as 5.0" in read(http.get("/runs/1?verify=yes")).text


@embedded
def test_a_damaged_instance_leaves_the_figures_and_the_trail(http, stack, db):
    solved(stack)
    with db.writing() as session:
        session.execute(update(InstancePart).values(data=b"damaged"))
    page = read(http.get("/runs/1"))
    assert "The plan cannot be shown" in page.one(id="plan").text
    assert len(page.table("Events")) == 3


@embedded
def test_searching_on_keeps_the_settings_but_for_the_seed(http, stack, db):
    solved(stack, method="gated", alpha=0.25, time_limit=7, seed=3)
    assert http.post("/runs/1/continue").headers["location"] == "/runs/2"
    run = history.get_run(db, 2)
    assert run == run | {"from_run_id": 1, "alpha": 0.25, "time_limit": 7, "seed": 4}


@embedded
def test_a_point_of_a_frontier_has_its_own_figures_plan_and_downloads(http, stack):
    stack.submit(None, kind="frontier", wake=False)
    finish(stack.db, GOOD.sequence, BAD.sequence)
    http.post(f"/instances/{stack.get(1)['instance_id']}/own-order")
    page = read(http.get("/runs/1?point=2"))
    assert [row["Job"] for row in page.table("Schedule")] == BAD.sequence
    assert page.table("Gain over your own order")[0]["Point 2"] == f"{BAD.objective():,g}"
    plan = http.get(page.one(id="plan").all("a", download=True)[2]["href"]).json()["plan"]
    assert [row["job"] for row in plan] == BAD.sequence
    assert read(http.get("/runs/1")).one(id="plan").all("h2")[0].text == "Plan of point 1"
    assert "has no point 3" in read(http.get("/runs/1?point=3"), 404).text


def test_an_instance_shows_the_best_known_the_gain_and_the_frontier(http, stack):
    solved(stack, BAD, "edd", instance_name="week")
    solved(stack, GOOD, instance_name="week")
    path = f"/instances/{stack.get(1)['instance_id'][:8]}"
    page = read(http.get(path))
    assert f"{GOOD.objective():,g} , by run 2" in page.one(id="best").text
    assert page.all(id="frontier") == []

    for offer in ("gain", "trade-off"):
        form = page.one(id=offer).all("form")[-1]
        fields = {field["name"]: field["value"] for field in form.all("input")}
        assert http.post(form["action"], data=fields).status_code == 303
    finish(stack.db, GOOD.sequence, BAD.sequence)
    page, own = read(http.get(path)), changeover.evaluate(SMALL_INSTANCE)
    gain = own.objective() - GOOD.objective()
    assert page.table("Gain over your own order")[0]["Change"] == f"{gain:,g} less"
    assert page.chart("frontier")["own_order"]["total_completion"] == own.total_completion
    assert (page.one("h1").text, listed(page)) == ("week", [4, 3, 2, 1])

    refused = read(http.post(path, data={"time_limit": "0"}), 422)
    assert refused.one(role="alert").text == "Time limit: must be above 0 seconds"


@embedded
def test_only_runs_with_the_same_goal_are_ranked_together(http, stack):
    solved(stack, BAD)
    solved(stack, GOOD)
    solved(stack, BAD, alpha=1)
    page = read(http.get("/compare?run=1&run=2&run=3"))
    ranks = [
        [(row["Rank"], row["Run"]) for row in page.table(f"Ranking by {goal}")]
        for goal in ("0.5 × total completion + 0.5 × max earliness", "total completion")
    ]
    assert ranks == [[("1", "Run 2"), ("2", "Run 1")], [("1", "Run 3")]]
    assert "No runs are chosen" in read(http.get("/compare")).text


@embedded
def test_names_stay_text_on_every_page(http, stack):
    name = f"\"'></title>{TAG}\u202e"
    solved(stack, instance_name=name, batch=name)
    instance = f"/instances/{stack.get(1)['instance_id']}"
    for path in ("/runs", "/runs/1", "/compare?run=1", instance, f"/runs?batch={name}"):
        page = read(http.get(path))
        assert f"\"'></title>{TAG}\\u202e" in page.text
        assert page.one("main").all("img") == []


@embedded
def test_a_replan_puts_no_order_in_the_past_and_a_bad_rush_order_keeps_the_form(http, stack, db):
    lines = [changeover.Line("X"), changeover.Line("Idle")]
    instance = changeover.Instance([10, 10], [[0, 0], [0, 0]], ids=["A", "B"], lines=lines)
    stack.submit(None, instance, wake=False)
    finish(db, {"X": ["A", "B"]})
    rush = {"job": "R", "family": "A", "time": "1", "due": "7", "freeze_until": "5"}

    refused = read(http.post("/runs/1/rush", data=rush | {"job": "B"}), 422)
    assert "Order number: there is a job 'B' already" in refused.text
    assert refused.one("input", name="order-1-due")["value"] == "7"

    assert http.post("/runs/1/rush", data=rush).headers["location"] == "/runs/2"
    run = stack.get(2)
    assert (run["first"], run["minimize"]) == (
        {"X": ["A"]},
        "weighted_lateness, moved_jobs, 0.5*total_completion + 0.5*max_earliness",
    )
    instance = instances.load_instance(db, run["instance_id"])
    schedule = changeover.evaluate(instance, {"X": ["A", "B"], "Idle": ["R"]})
    assert schedule.start.tolist() == [5, 10, 5]
