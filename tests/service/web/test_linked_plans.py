"""A plan of linked lines on the pages, in the terminal and in the API."""

import json

import pytest
from playwright.sync_api import expect

from changeover import Instance, Line
from service.records.requests import RunRequest
from service.runs import gains
from tests.service.web.browsing import once_loaded
from tests.service.web.reading import read
from tests.support.paint_works import FILL, MIX, NOZZLE, PLAN, WAITED_FOR, paint_works

pytestmark = pytest.mark.stacks("embedded")


def record(db, instance, plan=None):
    return gains.record_order(db, instance, RunRequest(start_from=plan), "tester")


def test_the_pages_say_why_and_list_the_crews_work(db, http):
    run = record(db, paint_works(), PLAN)
    page = read(http.get("/runs/1"))
    rows = [[*row.values()] for line in PLAN for row in page.table(f"Schedule of {line}")]
    why = [*page.table("Schedule of Tank")[0]].index("Waited for")
    assert {row[1]: row[why] for row in rows if row[why] != "-"} == WAITED_FOR
    assert [
        (row["Setup start"][-5:], row["Line"], row["From"], row["To"], row["Cleaning"])
        for row in page.table("Changeovers of the crew")
    ] == [
        ("07:00", "Tank", "white", "red", "-"),
        ("07:20", "West", "white", "red", "-"),
        ("08:00", "East", "white", "white", "yes"),
    ]
    chart = page.chart("gantt")["columns"]
    steps = [job for job, order in zip(chart["name"], chart["order"], strict=True) if order]
    assert steps == [MIX, "2", FILL, "5"]
    assert read(http.get(f"/instances/{run['instance_id']}")).one(id="links").text == (
        "What links its lines Predecessors 2 jobs after others, 1 of them with a wait "
        f"Tools one each of '{NOZZLE}', 'pump', needed by 2 jobs Crews 1 "
        "Cleaning 45 min every 1 h 40 min on 'East' Cannot pause 1 job"
    )


def test_separate_lines_say_why_only_if_a_job_waited(db, http):
    for release in (0, 30):
        record(db, Instance([5, 5], [[0, 0]] * 2, release=[0, release]))
    without, waiting = (read(http.get(f"/runs/{run}")).table("Schedule") for run in (1, 2))
    assert "Waited for" not in without[0]
    assert [row["Waited for"] for row in waiting] == ["-", "its release"]


def test_the_terminal_and_the_api_say_why(stack, cli, http):
    lists = [f"--sequence={line}=" + ",".join(map(quoted, jobs)) for line, jobs in PLAN.items()]
    scored = cli("evaluate", stack.instance_file(paint_works()), *lists)
    assert "Linked by predecessors: 2 jobs after others" in scored.err
    assert "1 job for an order, 1 job for the crew, 1 job for a tool" in scored.out
    rows = cli("show", 1, "--plan").out.splitlines()[-8:]
    assert [row.split("  ")[-1].strip() for row in rows] == [
        WAITED_FOR.get(job, "-") for jobs in PLAN.values() for job in jobs
    ]
    plan = http.get("/api/v1/runs/1/plan").json()
    assert plan == cli("show", 1, "--plan", "--json").json["plan"]
    assert plan[-1]["waited_for"] == {"reason": "tool", "job": FILL, "tool": NOZZLE}
    assert [plan[4][key] for key in ("job", "cleaning", "crew", "setup_start", "setup_end")] == [
        *("5", True, 1, "2027-03-15T08:00:00", "2027-03-15T08:45:00")
    ]


def quoted(job):
    return '"' + job.replace('"', '""') + '"'


def test_a_job_cannot_move_to_a_line_whose_shifts_are_too_short(db, http):
    lines = [Line("Days"), Line("Mornings", shifts="Mon-Fri 06:00-08:00")]
    calendar = paint_works().calendar
    record(db, Instance([200], [[0]], can_pause=[False], calendar=calendar, lines=lines))
    assert read(http.get("/runs/1/adjust")).one("li", role="option")["data-lines"] == "[0]"
    moved = http.post("/runs/1/adjust", data={"plan": json.dumps({"Mornings": ["J1"]})})
    assert "cannot pause and fits in no shift" in moved.json()["refusal"]


def test_in_a_browser_steps_light_up_and_the_board_refuses_a_circle(stack, db, open_tab):
    # "a" is mixed before "A" is filled, and "b" is packed after "B" is filled.
    lines = [
        Line("One", processing=[10, 10, None, None]),
        Line("Two", processing=[None, None, 10, 10]),
    ]
    after = [[], ["B"], ["a"], []]
    instance = Instance(None, [[0] * 4] * 4, ids=[*"abAB"], after=after, lines=lines)
    record(db, instance, {"One": ["a", "b"], "Two": ["A", "B"]})
    tab = open_tab(has_touch=True)
    tab.goto("/runs/1")
    outline = "gantt.layout.shapes[1]"
    expect(tab.locator("#gantt .ytick")).to_have_text(["One", "Two"])
    assert not tab.evaluate(f"{outline}.visible")
    (name := tab.locator("#gantt .point").get_by_text("b", exact=True)).hover(force=True)
    expect(tab.locator("#gantt .hovertext")).to_contain_text("Waited for the order B")
    tab.wait_for_function(f"() => {outline}.visible")
    assert tab.evaluate(f"{outline}.path") == "M30,-0.4H40V0.4H30ZM20,0.6H30V1.4H20Z"
    tab.mouse.move(0, 0)
    tab.wait_for_function(f"() => !{outline}.visible")
    name.tap(force=True)
    tab.wait_for_function(f"() => {outline}.visible")
    tab.get_by_label("Find a job").fill("a")
    tab.wait_for_function(f"() => {outline}.path === 'M0,-0.4H10V0.4H0ZM10,0.6H20V1.4H10Z'")

    tab.goto("/runs/1/adjust")
    card = {job: tab.locator(f"[data-job='\"{job}\"']") for job in instance.ids}
    outcome, names = tab.locator("#outcome"), tab.locator("#board b")
    once_loaded(card["b"]).press("Shift+ArrowUp")
    expect(outcome).to_contain_text("Not moved: jobs wait for each other")
    expect(outcome).to_contain_text("'b' needs 'B' to end first, which comes after 'A' on 'Two'")
    expect(tab.locator(".same-order b")).to_have_text(["b", "B"])
    tab.get_by_role("button", name="Pin to the front").click()
    expect(outcome).to_contain_text("Not pinned: jobs wait for each other")
    expect(names).to_have_text([*"abAB"])
    expect(tab.locator("[data-pin=first], #undo:enabled")).to_have_count(0)

    expect(card["b"]).to_contain_text("waited for the order B")
    card["B"].press("Shift+ArrowUp")
    expect(card["b"]).to_contain_text("ends 20")
    expect(card["b"]).not_to_contain_text("waited")
    tab.get_by_role("button", name="Keep as a run").click()
    tab.wait_for_url("**/runs/2")
    assert stack.get(2)["lines"] == {"One": ["a", "b"], "Two": ["B", "A"]}
