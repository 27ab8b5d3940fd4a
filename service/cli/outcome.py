"""A run with what belongs beside it: its frontier, or its gain over the planner's own order."""

from service.cli.backend import Backend
from service.cli.output import display, print_json
from service.cli.plan_view import frontier_view, gain_view
from service.cli.run_view import print_run
from service.records.requests import FRONTIER
from service.records.runs import RunRecord


def print_outcome(backend: Backend, run: RunRecord, as_json: bool) -> None:
    if as_json:
        print_json(outcome_record(backend, run))
        return
    print_run(run, as_json=False)
    if run["kind"] == FRONTIER:
        if (frontier := backend.frontier(run["run_id"]))["points"]:
            display("", *frontier_view(run["run_id"], frontier))
    elif gain := backend.gain(run):
        display("", gain_view(gain))


def outcome_record(backend: Backend, run: RunRecord) -> dict[str, object]:
    """The run's record, and for a frontier its points."""
    if run["kind"] == FRONTIER:
        return {**run, "frontier": backend.frontier(run["run_id"])}
    return {**run}
