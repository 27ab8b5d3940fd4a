"""In Chromium: nothing that a planner has typed, chosen or moved is lost on the way."""

import re

import pytest
from playwright.sync_api import expect

from changeover import Instance, Line
from service.records.requests import RunRequest
from service.runs import gains
from service.store import plants
from tests.service.web.browsing import drop, once_loaded
from tests.support.polling import until

pytestmark = pytest.mark.stacks("embedded")

SETUPS = "Product,Oak,Ash\nOak,0,30\nAsh,60,0\n"
RATES = "Product (an hour),East,West\nOak,100,100\nAsh,100,100\n"
ORDERS = "Order,Product,Qty,Due\nA,Oak,100,60\nB,Ash,100,60\n"
# Middle cannot run A, and A may not follow B.
SHOP = Instance(
    [10] * 30,
    [[None if (source, target) == (1, 0) else 0 for target in range(30)] for source in range(30)],
    [15] * 30,
    ids=["A", "B", *(f"SO-{number}" for number in range(28))],
    lines=[Line("Left"), Line("Middle", processing=[None] + [10] * 29), Line("Right")],
)
PLAN = {"Left": list(SHOP.ids), "Middle": [], "Right": []}


def has_only_refusals(tab):
    """The browser logs each request that failed, and these tests make some fail."""
    faults, tab.faults[:] = tab.faults[:], []
    return all("Failed to load resource" in fault for fault in faults)


def let_through(tab, held):
    """Playwright calls a route's handler only while the test waits on it."""
    until(lambda: tab.wait_for_timeout(10) or held, "the request")
    held[0].continue_()


def test_plants_and_new_runs(stack, db, open_tab):
    tab = open_tab()
    tab.goto("/plants")
    tab.get_by_label("Name", exact=True).fill("Mill")
    drop(tab, "setups", "a.csv", SETUPS, ("b.csv", RATES))
    expect(tab.get_by_role("alert")).to_contain_text("Drop each one on its own box")
    drop(tab, "setups", "Rates 2031.csv", RATES, ("wash.csv", SETUPS))
    expect(tab.locator("#reading")).to_contain_text(re.compile("wash.csv.*'East', 'West'", re.S))
    tab.get_by_label("Closed").fill("Good Friday")
    tab.get_by_role("button", name="Save the plant").click()
    expect(tab.get_by_role("alert")).to_be_in_viewport()
    tab.get_by_label("Closed").fill("")
    tab.get_by_role("button", name="Save the plant").click()
    expect(tab.get_by_label("Plant", exact=True)).to_have_value("Mill")
    assert plants.get_plant(db, "Mill")["files"] == {
        "rates": "Rates 2031.csv",
        "setups": "wash.csv",
    }

    tab.get_by_role("button", name="Solve").click()
    expect(tab.locator("#refusal")).to_contain_text("Choose the file with the jobs first")
    (stack.folder / "week.csv").write_text(ORDERS)
    tab.locator("#file").set_input_files(stack.folder / "week.csv")
    tab.get_by_label("West is set up for").fill("Ash")
    tab.get_by_role("button", name="Solve").click()
    tab.wait_for_url("**/runs/1")
    tab.go_back()
    expect(tab.get_by_label("West is set up for")).to_have_value("Ash")
    expect(tab.locator("#reading")).to_contain_text(re.compile(r"Initial state of West\s*Ash"))

    tab.goto("/runs/1")
    tab.get_by_label("Name", exact=True).fill(" ")
    tab.get_by_role("button", name="Rename this run").click()
    expect(tab.locator("form:has(#instance_name) + [role=alert]")).to_contain_text("must have 1 to")

    tab.goto("/runs?all=on")
    for run in (1, 2):
        tab.get_by_label(f"Compare run {run}").check()
    tab.get_by_role("button", name="Compare 2 runs").click()
    tab.wait_for_url(re.compile("compare"))
    tab.go_back()
    expect(tab.get_by_role("button", name="Tick runs to compare")).to_be_disabled()
    expect(tab.locator("[name=run]:checked")).to_have_count(0)
    assert has_only_refusals(tab)


def test_the_board_is_what_is_kept(stack, db, open_tab):
    gains.record_order(db, SHOP, RunRequest(start_from=PLAN), "tester")
    tab = open_tab(viewport={"width": 1366, "height": 650})
    tab.goto("/runs/1/adjust")
    outcome, job = tab.locator("#outcome"), tab.locator("[data-job='\"A\"']")
    expect(once_loaded(job)).to_contain_text("due 15")

    tab.get_by_label("Find a job").fill("so-27")
    expect(tab.locator("[aria-selected]")).to_contain_text("SO-27")
    tab.keyboard.press("End")
    tab.mouse.wheel(0, 2000)
    for part in ("[aria-selected]", "#adjusted .figures", "#keep"):
        expect(tab.locator(part)).to_be_in_viewport(ratio=0.9)

    job.press("Shift+ArrowDown")
    expect(job.get_by_text("Forbidden changeover")).to_be_visible()
    job.press("Shift+ArrowRight")
    expect(outcome).to_contain_text("A is at position 1 on Right")
    expect(job.get_by_text("Forbidden changeover")).to_be_hidden()
    carried = job.evaluate(
        """(item) => {
            const dataTransfer = new DataTransfer();
            item.dispatchEvent(new DragEvent("dragstart", { dataTransfer, bubbles: true }));
            return dataTransfer.getData("text/plain");
        }"""
    )
    assert carried == "A"

    # While the server is out of reach, neither an undo nor keeping changes the board.
    tab.route("**/adjust", lambda route: route.abort())
    tab.get_by_role("button", name="Undo").click()
    expect(outcome).to_contain_text("does not answer")
    tab.get_by_role("button", name="Keep as a run").click()
    expect(tab.get_by_role("alert")).to_contain_text("out of reach")
    expect(tab.get_by_role("listbox", name="Right").get_by_role("option")).to_have_count(1)
    tab.unroute("**/adjust")

    # A move that is still in flight is kept too.
    held = []
    tab.route("**/adjust", lambda route: held.append(route), times=1)
    tab.locator("[data-job='\"B\"']").press("Shift+ArrowRight")
    tab.get_by_role("button", name="Keep as a run").click()
    let_through(tab, held)
    tab.wait_for_url("**/runs/2")
    assert stack.get(2)["lines"] == {"Left": PLAN["Left"][2:], "Middle": ["B"], "Right": ["A"]}
    assert has_only_refusals(tab)


def test_a_page_takes_no_input_before_its_scripts_have_run(open_tab):
    tab, held = open_tab(), []
    tab.route("**/drop.js", lambda route: held.append(route))
    tab.goto("/new", wait_until="commit")
    form = tab.locator("#new-run")
    form.wait_for(state="attached")
    expect(form).to_be_hidden()
    let_through(tab, held)
    expect(form).to_be_visible(timeout=9000)
