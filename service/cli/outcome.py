"""A run with what belongs beside it: its frontier, or its gain over the planner's own order."""

from typing import TYPE_CHECKING

from service.cli.output import display, print_json
from service.cli.plan_view import frontier_view, gain_view
from service.cli.run_view import print_run
from service.kinds import FRONTIER
from service.records import RunRecord

if TYPE_CHECKING:
    from service.store.database import Database


def print_outcome(db: "Database", run: RunRecord, as_json: bool) -> None:
    from service.frontiers import get_frontier
    from service.planning import get_gain

    if as_json:
        print_json(outcome_record(db, run))
        return
    print_run(run, as_json=False)
    if run["kind"] == FRONTIER:
        if (frontier := get_frontier(db, run["run_id"]))["points"]:
            display("", *frontier_view(run["run_id"], frontier))
    elif gain := get_gain(db, run):
        display("", gain_view(gain))


def outcome_record(db: "Database", run: RunRecord) -> dict[str, object]:
    """The run's record, and for a frontier its points."""
    from service.frontiers import get_frontier

    if run["kind"] == FRONTIER:
        return {**run, "frontier": get_frontier(db, run["run_id"])}
    return {**run}
