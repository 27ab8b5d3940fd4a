"""Options and terms come without a migration, so a run may have more or fewer than we know."""

import pytest

from changeover._model import figures_of
from service.runs import history
from tests.support.attempts import BAD, GOOD, complete_next

pytestmark = pytest.mark.slow


def test_a_run_that_is_older_than_an_option_gets_its_default(stack):
    stack.submit(wake=False, idempotency_key="key")
    with stack.db.writing() as session:
        history.find_run(session, 1).options = {"time_limit": 600.0}

    assert (stack.get(1)["seed"], stack.get(1)["threads"]) == (0, 1)
    assert stack.submit(wake=False, idempotency_key="key") == 1


@pytest.mark.stacks("embedded")
def test_a_run_with_an_unknown_option_or_goal_is_listed_and_is_not_solved_without_it(stack, http):
    first, second = stack.submit(wake=False), stack.submit(wake=False)
    with stack.db.writing() as session:
        run = history.find_run(session, first)
        run.options = {**run.options, "patience": 3}
        history.find_run(session, second).goal = "happiness"
    stack.start_worker()

    assert "option patience" in stack.assert_sound(first, "failed")["error"]
    assert "does not know the term 'happiness'" in stack.wait_for_end(second)["error"]
    listed = http.get("/api/v1/runs").json()
    assert [(run["options"], run["alpha"]) for run in listed] == [
        ({}, None),
        ({"patience": 3}, 0.5),
    ]


def test_a_run_that_is_older_than_a_term_is_scored_again_where_the_figure_is_needed(stack, http):
    for kind, schedule in (("evaluate", BAD), ("frontier", GOOD), ("solve", GOOD)):
        stack.submit(None, kind=kind, wake=False)
        complete_next(stack.db, schedule)
    with stack.db.writing() as session:
        for run_id in (1, 2):
            result = history.find_run(session, run_id).results[0]
            result.figures = {x: y for x, y in result.figures.items() if x != "total_setup"}

    assert http.get("/api/v1/runs/1").json()["total_setup"] is None
    assert http.get("/api/v1/runs/1/verify").json()["ok"]
    (point,) = http.get("/api/v1/runs/2/frontier").json()["points"]
    assert point.items() >= figures_of(GOOD).items()
    change = http.get("/api/v1/runs/3/gain").json()["figures"]["total_setup"]
    assert (change["before"], change["after"]) == (BAD.total_setup, GOOD.total_setup)
    assert [http.get(f"/runs/{run_id}").status_code for run_id in (1, 2, 3)] == [200] * 3
