"""Finding runs again, and the goal that an instance's page offers."""

import pytest

from changeover import Instance, Line
from service.records.requests import RunRequest
from service.runs import gains
from tests.service.web.reading import read

pytestmark = pytest.mark.stacks("embedded")

ORDERS = Instance([10, 20], [[0, 1], [2, 0]], [5, 50], ids=["SO-1", "SO-2"])


def record(db, **request):
    return gains.record_order(db, ORDERS, RunRequest(**request), "tester")


@pytest.mark.parametrize(
    ("search", "runs"), [("kw11 final", [1]), ("FINAL", [2, 1]), ("müller so-2", [1]), ("x 1", [])]
)
def test_every_word_must_be_found_and_a_name_opens_its_run(db, http, search, runs):
    for name in ("KW11 Müller final", "KW12 final"):
        record(db, instance_name=name)
    links = read(http.get("/runs", params={"search": search, "all": "on"})).one(id="runs").all("a")
    assert [x["href"] for x in links if "final" in x.text] == [f"/runs/{run}" for run in runs]


def test_scoring_the_files_order_keeps_the_goal(stack, db, http):
    path = f"/instances/{record(db, minimize='total_setup')['instance_id']}"
    http.post(f"{path}/own-order")
    assert read(http.get(path)).one(name="goal", checked=True)["value"] == "total_setup"


@pytest.mark.parametrize(
    ("weights", "beta"), [({"alpha": 0.7}, ""), ({"alpha": 2, "beta": 3}, "3.0")]
)
def test_beta_follows_alpha_unless_it_was_set_apart(db, http, weights, beta):
    page = read(http.get(f"/instances/{record(db, **weights)['instance_id']}"))
    assert page.one(name="beta")["value"] == beta


def test_a_lines_name_cannot_steer_the_terminal(stack, cli):
    name = "X\x1b[2J"
    file = stack.instance_file(Instance([1], [[0]], ids=["A"], lines=[Line(name), Line("B")]))
    done = cli("solve", file, "--method", "spt", "--first", f"{name}=A", "--show-reading")
    assert "On X\\x1b[2J" in done.out
    assert "\x1b" not in done.out + done.err
