"""Headless Chromium on a real server. Each test also fails on any fault that `open_tab` sees."""

import csv
import re

import pytest
from playwright.sync_api import expect

import changeover
from service.api import tokens
from service.runs import cancelling, history
from tests.service.web.browsing import PHONE, drop
from tests.service.web.cases import CHANGEOVERS, CHART_MARKUP, FAMILY, ORDERS, TAG, finish
from tests.support.benchmarks import play_benchmark

pytestmark = pytest.mark.stacks("embedded")


def tooltip_at(tab, mark):
    """Its lines. Marks lie under the chart's own layer for the mouse."""
    tab.mouse.move(0, 0)
    expect(tab.locator(".hovertext")).to_have_count(0)
    mark.hover(force=True)
    expect(tab.locator(".hovertext")).to_have_count(1)
    return tab.locator(".hovertext .line").all_text_contents()


def test_from_upload_to_live_progress_to_gantt_to_download(stack, open_tab):
    stack.start_worker()
    tab = open_tab(timezone_id="America/Los_Angeles")
    tab.goto("/")
    reading = tab.locator("#reading")

    # Each question is settled without choosing the files again.
    orders = {"name": "week.csv", "mimeType": "text/csv", "buffer": ORDERS.encode()}
    tab.get_by_label("Jobs", exact=True).set_input_files(orders)
    drop(tab, "setups", "changeovers.csv", CHANGEOVERS)
    expect(reading).to_contain_text("cell D2")
    tab.get_by_label("Plan starts").fill("2027-04-03T06:00")
    expect(reading).to_contain_text("“Due dates are” set to “day-first”")
    reading.get_by_text("Go to “Due dates are”").click()
    expect(tab.get_by_label("Due dates are")).to_be_focused()
    tab.get_by_label("Due dates are").select_option("day-first")
    expect(reading).to_contain_text("3 jobs, ready to solve")
    expect(reading).to_contain_text("<u>Note</u>")
    assert history.list_runs(stack.db) == []

    tab.get_by_label("The paper’s").check()
    tab.get_by_text("Method and seed").click()
    tab.get_by_label("Method").select_option("gated")
    tab.get_by_role("button", name="Solve").click()
    tab.wait_for_url("**/runs/1")
    tab.evaluate("window.isFirstLoad = true")
    expect(tab.locator("#title .badge")).to_have_text("running")
    first = stack.wait_for_checkpoint(1)["objective"]
    expect(tab.locator("#summary")).to_contain_text(re.compile(rf"Best so far\s*{first:g}"))
    expect(tab.locator("#trace .point").first).to_be_attached()

    stack.open_gate()
    expect(tab.locator("#title .badge")).to_have_text("succeeded")
    expect(tab.locator("#aside")).to_contain_text("Gain over your own order")
    assert tab.evaluate("window.isFirstLoad")
    in_order = ["plain", TAG, CHART_MARKUP]
    expect(tab.locator("#gantt .ytick")).to_have_text(in_order)
    expect(tab.locator("#schedule td:nth-child(2)")).to_have_text(in_order)
    expect(tab.locator(".legend li").first).to_have_text(FAMILY)

    # The times are the plant's, wherever the reader is.
    bars = tab.locator("#gantt .bars").last.locator(".point")
    assert tooltip_at(tab, bars.nth(1))[:2] == [TAG, f"Position 2, {FAMILY}"]
    title, _, amounts, span, due, late = tooltip_at(tab, bars.nth(2))
    assert (title, amounts) == (CHART_MARKUP, "Setup 15 minutes, processing 50 minutes")
    assert re.findall(r"\d\d:\d\d", span + due) == ["06:55", "07:45", "06:30"]
    assert late == "Late by 75 minutes"
    expect(tab.locator("#gantt .xtick").first).to_contain_text("06:00")
    expect(tab.locator("main img, main script, main u, main i")).to_have_count(0)

    with tab.expect_download() as download:
        tab.get_by_role("link", name="CSV").click()
    assert download.value.suggested_filename == "week-run-1.csv"
    rows = list(csv.reader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert [row[1] for row in rows[1:]] == in_order


def test_any_of_1000_jobs_can_be_reached_on_a_phone_and_by_keyboard(stack, open_tab):
    stack.submit(instance=changeover.generate(1000), wake=False)
    finish(stack.db)
    tab = open_tab(viewport=PHONE)
    tab.goto("/runs/1")
    names, window = tab.locator("#gantt .ytick"), tab.locator("#gantt-window output")
    expect(names).to_have_text([f"J{number}" for number in range(1, 31)])

    tab.get_by_label("First job shown").press("End")
    expect(window).to_have_text("Jobs 971 to 1,000 of 1,000")
    expect(names.last).to_have_text("J1000")
    tab.keyboard.press("Tab")
    tab.keyboard.type("j77")
    expect(window).to_have_text("Jobs 62 to 91 of 1,000")
    tab.locator("#gantt-overview .nsewdrag").click(force=True)
    expect(window).to_have_text(re.compile(r"Jobs [45]\d\d to"))
    assert tab.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_the_live_history_keeps_ticks_and_focus_and_a_run_can_be_cancelled(stack, open_tab):
    for method in ("spt", "edd"):
        stack.submit(method, wake=False, instance_name=TAG)
    finish(stack.db)
    tab = open_tab()
    tab.goto("/runs")
    tab.get_by_label("Compare run 1").press("Space")
    stack.submit("sst", wake=False)
    expect(tab.get_by_label("Compare run 3")).to_be_visible()
    expect(tab.get_by_label("Compare run 1")).to_be_checked()
    expect(tab.get_by_label("Compare run 1")).to_be_focused()

    tab.get_by_label("Status").select_option("queued")
    tab.get_by_role("button", name="Filter").click()
    tab.wait_for_url(re.compile("status=queued"))
    tab.get_by_label("Compare run 2").check()
    tab.get_by_role("button", name="Compare 2 runs").click()
    expect(tab.locator("h2 a")).to_have_text(TAG)
    expect(tab.locator("tbody th a")).to_have_text(["Run 1", "Run 2"])

    tab.get_by_role("link", name="Run 2").click()
    tab.get_by_role("button", name="Cancel").click()
    expect(tab.locator("#title .badge")).to_have_text("cancelled")


def test_runs_that_are_ticked_at_once_stay_ticked_on_a_slow_connection(stack, open_tab):
    for method in ("spt", "edd"):
        stack.submit(method, wake=False)
    tab = open_tab()
    slow = {"offline": False, "latency": 400, "downloadThroughput": -1, "uploadThroughput": -1}
    tab.context.new_cdp_session(tab).send("Network.emulateNetworkConditions", slow)
    tab.goto("/runs", wait_until="commit")
    for run_id in (1, 2):
        tab.get_by_label(f"Compare run {run_id}").check()
    expect(tab.locator("#compare")).to_have_text("Compare 2 runs")


def test_every_other_chart_draws_and_no_page_is_wider_than_a_phone(stack, open_tab):
    play_benchmark(stack.db)
    play_benchmark(stack.db, lambda run: 1100.0 if run["method"] == "edd" else 1000.0)
    stack.submit(None, kind="frontier", wake=False, instance_name="x" * 150)
    ids = changeover.generate(8).ids
    run = stack.get(finish(stack.db, ids, ids[::-1]))
    tab = open_tab(viewport=PHONE)

    def visit(path, mark):
        tab.goto(path)
        expect(tab.locator(mark).first).to_be_attached()
        assert tab.evaluate("document.documentElement.scrollWidth") == PHONE["width"], path

    visit("/benchmarks", "#trend-2 .point")
    expect(tab.locator("#trend-1 .legendtext")).to_have_text(["spt", "edd", "Regression"])
    worse = tab.locator("#trend-1 .scatterlayer .trace").nth(1).locator(".point").last
    assert tooltip_at(tab, worse)[:2] == ["edd", "10 %, regressed"]

    visit("/new?source=example", "#reading .success")
    visit("/runs", "tbody tr")
    visit(f"/instances/{run['instance_id']}", "#frontier .point")
    second = tab.locator("#frontier .scatterlayer .point").last
    assert tooltip_at(tab, second)[0] == "Point 2"
    second.click(force=True)
    expect(tab.locator("#plan h2").first).to_have_text("Plan of point 2")


def test_a_token_opens_the_pages_and_the_api_docs_until_it_is_revoked(stack, open_tab):
    token = tokens.create_token(stack.db, "planning", "tester")
    stack.submit(wake=False)
    tab = open_tab("--require-token")
    tab.goto("/docs")
    tab.get_by_label("Token").fill(token)
    tab.keyboard.press("Enter")
    tab.locator(".opblock-get [data-path='/api/v1/status']").click()
    tab.get_by_role("button", name="Try it out").click()
    tab.get_by_role("button", name="Execute").click()
    expect(tab.locator(".live-responses-table")).to_contain_text('"queued": 1')

    tab.goto("/runs/1")
    tokens.revoke_token(stack.db, "planning", "tester")
    expect(tab.get_by_role("heading", name="Sign in")).to_be_visible()


def test_a_live_page_says_when_it_is_cut_off_and_then_catches_up(stack, open_tab):
    stack.submit(wake=False)
    tab = open_tab()
    tab.goto("/runs/1")
    tab.context.set_offline(True)
    expect(tab.locator("#offline")).to_be_visible()
    cancelling.cancel_run(stack.db, 1, "tester")
    tab.context.set_offline(False)
    expect(tab.locator("#title .badge")).to_have_text("cancelled")
    expect(tab.locator("#offline")).to_be_hidden()
    expect(tab.locator("#trace")).to_have_count(0)
    tab.faults[:] = [fault for fault in tab.faults if "ERR_INTERNET_DISCONNECTED" not in fault]


def test_a_planner_takes_the_offered_weights_and_a_goal_with_levels(stack, open_tab):
    stack.start_worker()
    tab = open_tab()
    tab.goto("/new")
    tab.get_by_text("Where a file leaves something open").click()
    drop(tab, "file", "week.csv", "Job,Duration,Due,Priority\nA,10,10,1\nB,10,10,9\nC,10,40,1\n")
    tab.get_by_label("Missing changeovers take").fill("0")
    tab.get_by_label("Missing changeovers take").press("Enter")
    tab.get_by_role("button", name="Use “Priority” as each job’s weight").click()
    expect(tab.locator("#reading")).to_contain_text("weight 'Priority'")
    tab.get_by_label("A goal of my own").check()
    tab.get_by_label("Minimise").fill("tardiness")
    tab.get_by_role("button", name="Solve").click()
    expect(tab.locator("#refusal")).to_contain_text("Did you mean total_lateness?")
    assert "422" in tab.faults.pop()
    tab.get_by_label("Minimise").fill("weighted_lateness, makespan")
    tab.get_by_role("button", name="Solve").click()

    expect(tab.locator("#summary")).to_contain_text(
        re.compile(r"Objective\s*10 / 30\s*Standing\s*optimal")
    )
    expect(tab.locator("#summary")).to_contain_text("No plan has every job on time.")
    assert stack.get(1)["sequence"] == ["B", "A", "C"]


def test_a_plant_gets_a_row_for_each_line_with_its_closed_hours(stack, open_tab):
    stack.start_worker()
    tab, line = open_tab(), "<b>East %{x}"
    tab.goto("/new")
    drop(tab, "file", "week.csv", "Job,Product,Qty\nA,Oak,600\nB,Ash,100\nC,Oak,100\n")
    drop(tab, "setups", "setups.csv", "Product,Oak,Ash\nOak,0,10\nAsh,20,0\n")
    drop(tab, "rates", "rates.csv", f"Product,{line},West\nOak,100,50\nAsh,,100\n")
    tab.get_by_label("Plan starts").fill("2027-03-19T18:00")
    tab.get_by_text("Lines, shifts and holidays").click()
    tab.get_by_label("Shifts", exact=True).fill("Mon-Fri 06:00-22:00\nWest=Daily 00:00-24:00")
    tab.get_by_text("Fixed jobs").click()
    tab.get_by_label("Last jobs").fill(f"{line}=A")
    expect(tab.locator("#reading")).to_contain_text("Mon-Sun 00:00-24:00")
    tab.get_by_role("button", name="Solve").click()

    expect(tab.locator("#gantt .ytick")).to_have_text([line, "West"])
    assert tab.evaluate("gantt.data.find((trace) => trace.name === 'Closed').y").count(0) > 0
    assert stack.get(1)["lines"][line][-1] == "A"
    tab.get_by_label("Find a job").fill("b")
    expect(tab.locator("#gantt-window output")).to_contain_text("on West")
    tab.goto("/new?from_run=1")
    expect(tab.locator("#inherited")).to_contain_text(f"Hours of {line}")
