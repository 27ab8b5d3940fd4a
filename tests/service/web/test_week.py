"""A planner's week in Chromium, against a real server and worker."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from changeover import Instance
from service.runs import verifying
from tests.service.web.browsing import PHONE, drop, once_loaded
from tests.service.web.cases import TAG, finish

pytestmark = pytest.mark.stacks("embedded")

PLANT = "Mill <i> & 1"
SETUPS = "Product,Oak,Ash,Elm\nOak,0,30,45\nAsh,60,0,45\nElm,15,15,0\n"
RATES = "Product,East,West\nOak,100,100\nAsh,,100\nElm,100,100\n"
ORDERS = f"""\
Order,Product,Qty,Due
{TAG},Ash,100,2031-03-17 07:00
SO-2,Oak,100,2031-03-17 07:00
SO-3,Ash,200,2031-03-17 09:00
SO-4,Oak,200,2031-03-17 08:30
SO-5,Oak,100,2031-03-17 10:00
"""


def figure(tab, part, label):
    return tab.locator(f"{part} dt:text-is('{label}') + dd")


def plan_week(tab, name, orders, start):
    drop(tab, "file", name, orders)
    tab.get_by_label("Plan starts").fill(start)
    tab.get_by_label("East is set up for").fill("Oak")
    tab.get_by_label("West is set up for").fill("Ash")
    tab.keyboard.press("Tab")
    expect(tab.locator("#reading")).to_contain_text(re.compile(r"Initial state of West\s*Ash"))
    expect(tab.get_by_label("On time first")).to_be_checked()
    tab.get_by_role("button", name="Solve").click()
    expect(tab.locator("#title .badge")).to_have_text("succeeded")


def printed(tab):
    return [page.extract_text() for page in PdfReader(io.BytesIO(tab.pdf(format="A4"))).pages]


def test_from_saving_the_plant_to_erasing_the_week(stack, open_tab):
    stack.start_worker()
    tab = open_tab(viewport={"width": 1280, "height": 1000})

    tab.goto("/plants")
    tab.get_by_label("Name", exact=True).fill(PLANT)
    drop(tab, "setups", "setups.csv", SETUPS)
    drop(tab, "rates", "rates.csv", RATES)
    tab.get_by_label("Shifts").fill("Mon-Fri 06:00-22:00")
    tab.get_by_role("button", name="Save the plant").click()
    expect(tab.get_by_label("Plant", exact=True)).to_have_value(PLANT)

    plan_week(tab, "Şubat.csv", ORDERS, "2031-03-17T06:00")
    expect(figure(tab, "#overview", "Ends")).to_have_text("Mon 17 Mar 2031 10:00")
    expect(tab.locator("#late")).to_have_text("Late: SO-4 by 30 min.")
    assert stack.get(1)["lines"] == {"East": ["SO-2", "SO-4", "SO-5"], "West": [TAG, "SO-3"]}
    east, west = printed(tab)
    assert re.findall(r"\d (SO-\d)", east) == ["SO-2", "SO-4", "SO-5"]
    assert re.findall(r"\d (SO-\d) (\d+)", west) == [("SO-3", "200")]

    # A move that a line cannot run is taken back, and the others change the figures.
    tab.get_by_role("link", name="Adjust").click()
    once_loaded(tab.get_by_role("option", name="SO-3")).press("Shift+ArrowLeft")
    expect(tab.locator("#outcome")).to_contain_text("Not moved")
    tab.get_by_role("option", name="SO-2").press("Shift+ArrowDown")
    expect(figure(tab, "#adjusted", "Lateness in all")).to_have_text("2 h 00 min")
    tab.get_by_role("button", name="Undo").click()
    expect(figure(tab, "#adjusted", "Lateness in all")).to_have_text("30 min")
    last = tab.get_by_role("option", name="SO-3")
    lower_edge = {"x": 20, "y": last.bounding_box()["height"] - 3}
    tab.get_by_role("option", name="SO-5").drag_to(last, target_position=lower_edge)
    expect(figure(tab, "#adjusted", "Changeover")).to_have_text("1 h 00 min")
    tab.get_by_role("button", name="Keep as a run").click()
    expect(tab.locator("#title")).to_contain_text("adjusted by hand")
    assert stack.get(3)["lines"] == {"East": ["SO-2", "SO-4"], "West": [TAG, "SO-3", "SO-5"]}
    tab.get_by_role("link", name="What moved").click()
    expect(tab.get_by_label("What changed").locator("tbody tr")).to_have_text(
        [re.compile(r"SO-5\s*Oak\s*newly late, moved\s*East, after SO-4: .* 09:00 to 10:00")]
    )

    tab.goto("/runs/3/replan")
    tab.get_by_label("Order number").fill("RUSH")
    tab.get_by_label("Product").fill("Ash")
    tab.get_by_label("Processing time (minutes)").fill("30")
    tab.get_by_label("Due", exact=True).fill("2031-03-17T07:30")
    tab.get_by_label("Rush order").check()
    tab.get_by_label("Now", exact=True).fill("2031-03-17T06:30")
    tab.get_by_role("button", name="Replan").click()
    expect(tab.locator("#title .badge")).to_have_text("succeeded")
    rushed = stack.get(4)
    assert rushed["first"] == {"East": ["SO-2"], "West": [TAG]}
    assert rushed["lines"]["West"][:2] == [TAG, "RUSH"]
    expect(tab.locator("main img, main i")).to_have_count(0)

    tab.get_by_label("Name", exact=True).fill("With the rush order")
    tab.get_by_role("button", name="Rename this run").click()
    with tab.expect_download() as download:
        tab.get_by_role("link", name="Excel").click()
    assert download.value.suggested_filename == "With-the-rush-order-run-4.xlsx"
    for text, runs in (("şubat", ["Run 3", "Run 1"]), ("so-4", ["Run 4", "Run 3", "Run 1"])):
        tab.goto("/runs")
        tab.get_by_label("Name or order number").fill(text)
        tab.keyboard.press("Enter")
        tab.wait_for_url(re.compile("search="))
        expect(tab.locator("#runs tbody th a")).to_have_text(runs)

    # Next week has a product that this one lacked.
    tab.goto("/plants")
    tab.get_by_role("link", name="Start afresh").click()
    expect(tab.get_by_label("Plant", exact=True)).to_have_value(PLANT)
    plan_week(tab, "next.csv", "Order,Product,Qty,Due\nN,Elm,100,2031-03-25", "2031-03-24T06:00")
    expect(figure(tab, "#overview", "Changeover")).to_have_text("45 min")

    tab.goto("/runs/1")
    tab.get_by_role("link", name="All runs on this instance").click()
    tab.get_by_label("I know that this cannot be undone").check()
    tab.get_by_role("button", name="Erase this instance").click()
    expect(tab.locator("main")).to_contain_text("erased this instance")
    tab.goto("/runs/1")
    expect(tab.locator("#status")).to_contain_text("erased this run")
    assert [x["problems"] for x in verifying.verify_all(stack.db)] == [[]] * 6


def test_lateness_is_in_sight_on_any_screen_and_paper_loses_nothing(stack, open_tab):
    ids = [f"Order-{number}-of-a-customer-with-a-long-name" for number in range(3)]
    notes = {f"Note {number}": ["A long remark on this order"] * 3 for number in range(8)}
    instance = Instance([3260, 1, 1], [[0] * 3] * 3, [10, 4e3, 4e3], ids=ids, extra_columns=notes)
    stack.submit(instance=instance, wake=False)
    finish(stack.db)
    tab = open_tab(color_scheme="dark")
    tab.goto("/runs/1")

    for viewport in (PHONE, {"width": 1024, "height": 768}):
        tab.set_viewport_size(viewport)
        box = tab.locator("#schedule td:text-is('3,250')").bounding_box()
        assert box["x"] + box["width"] <= viewport["width"]

    (text,) = printed(tab)
    assert all(part in text.split() for part in ("Lateness", "3,260", "3,250", "4,000"))
    assert all(job in "".join(text.split()) for job in ids)
    tab.emulate_media(media="print")
    colour = tab.locator("#schedule td").nth(1).evaluate("cell => getComputedStyle(cell).color")
    assert max(map(int, re.findall(r"\d+", colour))) < 80
