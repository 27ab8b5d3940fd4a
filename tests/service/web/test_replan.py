"""The Replan page: two weeks of a plant in Chromium, and the form without a script."""

import re

import pytest
from playwright.sync_api import expect

from changeover import Instance
from service.runs import verifying
from tests.service.web.browsing import PHONE, drop, once_loaded
from tests.service.web.cases import TAG, finish
from tests.service.web.reading import read

pytestmark = pytest.mark.stacks("embedded")

SETUPS = "Product,Oak,Ash,Elm\nOak,0,30,45\nAsh,60,0,forbidden\nElm,15,15,0\n"
RATES = "Product,East,West\nOak,100,\nAsh,,100\nElm,100,100\n"
# From Monday at six, East makes the oak until Tuesday at ten, and West the ash until then too.
ORDERS = f"""\
Order,Product,Qty,Due
{TAG},Oak,400,2031-03-17 11:00
O-2,Oak,400,2031-03-18 14:00
O-3,Oak,400,2031-03-18 15:00
A-1,Ash,1200,2031-03-18 11:00
"""
NEXT_WEEK = f"""\
Order,Product,Qty,Due,Status,Qty done
{TAG},Oak,400,2031-03-17 11:00,Done,400
O-2,Oak,400,2031-03-18 14:00,Started,300
A-1,Ash,1200,2031-03-18 11:00,Done,1200
E-1,Elm,100,2031-03-24 07:00,Released,0
"""


def replan(tab):
    tab.get_by_role("button", name="Replan", exact=True).click()
    expect(tab.locator("#title .badge")).to_have_text("succeeded")
    return tab.locator("#cost")


def fits_the_screen(tab):
    return tab.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_two_weeks(stack, open_tab, cli):
    for name, text in (("setups.csv", SETUPS), ("rates.csv", RATES), ("week.csv", ORDERS)):
        (stack.folder / name).write_text(text)
    plant = "--setups", "setups.csv", "--rates", "rates.csv", "--shifts", "Mon-Fri 06:00-14:00"
    cli("plant", "save", "Mill", *plant, "--minimize", "total_lateness, total_setup")
    cli("solve", "week.csv", "--plant", "Mill", "--start", "2031-03-17T06:00")
    stack.start_worker()
    tab = open_tab(viewport={"width": 1280, "height": 1000})

    # She pins an order to the end of its line.
    tab.goto("/runs/1/adjust")
    once_loaded(tab.get_by_role("option", name="O-2")).click()
    tab.get_by_role("button", name="Pin to the end").click()
    expect(tab.locator("#outcome")).to_contain_text("O-2 is pinned at position 3")
    tab.get_by_role("button", name="Keep as a run").click()
    expect(tab.locator("#title")).to_contain_text("adjusted by hand")

    # Monday at eleven: the first order overruns, West breaks down, and a rush order comes in.
    tab.goto("/plants")
    expect(tab.get_by_label("Plants").locator("tbody")).to_contain_text("Run 2")
    tab.get_by_role("link", name="Replan").click()
    expect(tab.locator("#inherited")).to_contain_text(re.compile("Mill.*Mon-Fri 06:00-14:00", re.S))
    once_loaded(tab.get_by_label("Now", exact=True)).fill("2031-03-17T11:00")
    east = tab.get_by_label("Orders on East").locator(".badge")
    expect(east).to_have_text(["done", "under way", "waiting"])
    tab.get_by_label(f"{TAG}: time left").fill("30")
    tab.keyboard.press("Tab")
    expect(east).to_have_text(["under way", "waiting", "waiting"])
    tab.get_by_role("button", name="Add another order").click()
    for row, (job, size, value) in enumerate(
        [("RUSH", "Quantity", "100"), ("X", "Processing", "20")]
    ):
        order = tab.get_by_role("group", name="New order").nth(row)
        order.get_by_label("Order number").fill(job)
        order.get_by_label("Product").fill("Elm")
        order.get_by_label(size).fill(value)
    tab.get_by_label("Due", exact=True).first.fill("2031-03-17T13:30")
    tab.get_by_label("Rush order").first.check()
    period = tab.get_by_role("group", name="Period")
    period.get_by_label("Line").select_option("West")
    period.get_by_label("From").fill("2031-03-17T11:00")
    period.get_by_label("Until").fill("2031-03-18T08:00")
    expect(tab.locator("#reading")).to_contain_text(
        "the goal will be: weighted lateness, then moved jobs, then total lateness"
    )
    cost = replan(tab)
    expect(cost).to_contain_text(re.compile(r"Newly late.*A-1 \(Ash\) by 20 h 00 min", re.S))
    expect(cost).to_contain_text("RUSH (Elm) ends Mon 17 Mar 2031 13:15 on East")
    assert stack.get(3)["last"] == {"East": ["O-2"]}

    # Tuesday at seven, with no news, the breakdown still holds.
    tab.get_by_role("link", name="Replan").click()
    once_loaded(tab.get_by_label("Now", exact=True)).fill("2031-03-18T07:00")
    expect(tab.locator("#reading")).to_contain_text("Taken as done by Tue 18 Mar 2031 07:00")
    expect(replan(tab)).to_contain_text("No order has moved")
    expect(tab.locator("#hours")).to_contain_text(
        "closed from Tue 18 Mar 2031 07:00 to Tue 18 Mar 2031 08:00"
    )

    # Next Monday, on a phone, from the ERP's list. Elm may not follow the ash that West ran last.
    tab.set_viewport_size(PHONE)
    tab.get_by_role("link", name="Replan").click()
    once_loaded(tab.get_by_label("Now", exact=True)).fill("2031-03-24T06:00")
    expect(tab.locator("#reading")).to_contain_text("Nothing is left to do")
    drop(tab, "orders", "next.csv", NEXT_WEEK)
    tab.get_by_role("button", name="Use “Status”").click()
    expect(tab.locator("#reading")).to_contain_text("'O-2' on 'East' with 4 h 00 min left")
    tab.get_by_role("button", name="Use “Qty done”").click()
    expect(tab.locator("#reading")).to_contain_text("'O-2' on 'East' with 1 h 00 min left")
    assert fits_the_screen(tab)
    expect(replan(tab)).to_contain_text(
        "E-1 (Elm) ends Mon 24 Mar 2031 08:45 on East, 1 h 45 min late"
    )
    assert fits_the_screen(tab)
    assert stack.get(5)["lines"] == {"East": ["O-2", "E-1"], "West": []}

    tab.get_by_role("link", name="Before it: run 4").click()
    expect(tab.locator("#chain")).to_contain_text(re.compile("Plant: Mill.*After it: run 5", re.S))
    expect(tab.locator("main img")).to_have_count(0)
    assert all(verdict["ok"] for verdict in verifying.verify_all(stack.db))


@pytest.fixture
def planned(stack):
    stack.submit(None, Instance([10, 10], [[0, 1], [1, 0]], ids=["A", "B"]), wake=False)
    finish(stack.db)


def test_a_rush_order_changes_the_goal_only_once_that_was_shown(planned, http, stack):
    order = {"job": "R", "family": "A", "time": "1", "rush": "on"}
    form = {f"order-1-{name}": text for name, text in order.items()} | {
        "now": "5",
        "action": "solve",
    }
    shown = read(http.post("/runs/1/replan", data=form))
    assert "the goal will be: weighted lateness, then moved jobs" in shown.text
    form["knows_of_goal"] = shown.one("input", name="knows_of_goal")["value"]
    assert http.post("/runs/1/replan", data=form).headers["location"] == "/runs/2"
    assert "This is not the latest plan" in read(http.get("/runs/1/replan")).text


@pytest.mark.parametrize(
    ("fields", "saying"),
    [
        ({"order-1-job": "N"}, "Product: is needed for a new order"),
        ({"order-1-job": "N", "order-1-family": "A"}, "'N' needs either this or a quantity"),
        ({"order-1-job": "N", "order-1-family": "Z", "order-1-time": "1"}, "no product 'Z'"),
        ({"order-1-job": "N", "order-1-family": "A", "order-1-quantity": "1"}, "has no rate"),
        ({"period-1-kind": "closed", "period-1-from": "7"}, "needs both of its times"),
        ({"period-1-kind": "open", "period-1-from": "7", "period-1-to": "6"}, "must end after"),
        ({"done-0": "on", "drop-0": "on"}, "'A' is also given in “Done”"),
    ],
)
def test_a_refused_form_keeps_what_was_typed(planned, http, fields, saying):
    form = fields | {"now": "5", "action": "solve"}
    refused = read(http.post("/runs/1/replan", data=form), 422)
    assert saying in refused.text
    for name, text in fields.items():
        field = refused.one(name=name)
        assert field.tag == "select" or "checked" in field.attributes or field["value"] == text
