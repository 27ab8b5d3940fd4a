import pytest

from changeover import generate
from service.benchmarks.planned_runs import Selection
from tests.support.benchmarks import TINY, play_benchmark, play_queue, suite

embedded = pytest.mark.stacks("embedded")


@pytest.fixture
def history(stack):
    """Runs 1 to 5 are on one problem, 6 has other weights, 7 another instance; 8 is waiting."""
    for method in ("spt", "edd", "edd", "mst", "neh"):
        stack.submit(method, wake=False)
    stack.submit("spt", alpha=1, beta=1, wake=False)
    stack.submit("spt", generate(5), instance_name="[red]\x1b", wake=False)
    objectives = {1: 1200.0, 2: 1500.0, 3: 1200.0, 4: 2000.0, 5: 1000.0, 6: 600.0, 7: 700.0}
    play_queue(stack.db, lambda run: objectives[run["run_id"]])
    stack.submit("tabu", wake=False)


def rankings(groups):
    return [
        [(each["rank"], each["run"]["run_id"], each["gap_to_best_known"]) for each in group["runs"]]
        for group in groups
    ]


def test_runs_are_ranked_only_within_one_instance_and_weights(history, cli):
    groups = cli("compare", 8, 4, 6, 1, 7, 3, 3, "--json").json

    assert rankings(groups) == [
        [(1, 1, 0.2), (1, 3, 0.2), (3, 4, 1.0), (None, 8, None)],
        [(1, 6, 0)],
        [(1, 7, 0)],
    ]
    assert groups[0]["best_known"]["run_id"] == 5


@embedded
def test_an_instance_shows_each_methods_best_run(history, stack, cli):
    groups = cli("compare", "--instance", stack.get(1)["instance_id"][:8], "--json").json

    assert rankings(groups) == [[(1, 5, 0), (2, 1, 0.2), (2, 3, 0.2), (4, 4, 1.0)], [(1, 6, 0)]]


@embedded
def test_the_table_has_the_objective_its_parts_both_gaps_and_the_time(history, stack, cli):
    shown, run = cli("compare", 4, 7), stack.get(4)

    parts = f"{run['total_completion']:,.0f} {run['max_earliness']:,.0f}"
    assert f"1 4 mst 2,000 100.00% unproved 1.0 {parts}" in " ".join(shown.out.split())
    assert r"[red]\x1b (5 jobs" in shown.out
    assert "not ranked against each other" in shown.err


def test_two_benchmarks_are_compared_over_their_pairs(db, cli):
    play_benchmark(db)
    objectives = {("spt", 4): 1100.0, ("spt", 5): 950.0, ("edd", 4): 1000.0, ("edd", 5): None}
    longer = suite(TINY + "time_limit = 5", name="longer")
    play_benchmark(db, lambda run: objectives[run["method"], run["jobs"]], of=longer)

    comparison = cli("compare", "--benchmarks", "tiny", "longer", "--json").json

    spt, edd = comparison["methods"]
    assert (spt["better"], spt["same"], spt["worse"]) == (1, 0, 1)
    assert spt["change"] == pytest.approx((0.10 - 0.05) / 2)
    assert spt["first"]["gap_to_best_known"] == pytest.approx((0 + 50 / 950) / 2)
    assert (spt["second"]["objective"], spt["second"]["gap_to_best_known"]) == (1025, 0.05)
    assert (edd["same"], edd["same_limits"], comparison["unpaired"]) == (1, False, [1, 1])
    assert [finding["kind"] for finding in comparison["findings"]] == ["quality", "failures"]
    assert "spt 1 0 1 2.50% more" in " ".join(cli("compare", "--benchmarks", 1, 2).out.split())


@embedded
def test_benchmarks_with_other_instances_are_not_ranked(db, cli):
    for jobs in (4, 5):
        play_benchmark(db, selection=[Selection(jobs=[jobs])])
    assert "They have no runs with the same" in cli("compare", "--benchmarks", 1, 2).out


@embedded
def test_bad_usage_gets_exit_code_2(cli):
    for arguments in ("", "1", "1 --instance abcd", "--instance abcd", "--benchmarks 1 2"):
        assert cli("compare", *arguments.split()).code == 2
