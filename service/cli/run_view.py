"""How runs and their events look on a terminal. It needs nothing but their records."""

import shutil
import sys
from collections.abc import Iterator

from rich.table import Table
from rich.text import Text

from service.cli.output import (
    cell,
    display,
    facts,
    local_time,
    paragraph,
    print_json,
    status_cell,
    table,
)
from service.records.runs import EventRecord, RunRecord, TracePointRecord
from service.views.wording import STOP_REASONS, counted, duration, lateness_warning, number, percent

_ID_DIGITS = 12
_SEQUENCE_HEAD, _SEQUENCE_TAIL = 20, 4
_LONGEST_NAME = 40
_WIDE_SCREEN = 110

_Fact = tuple[str, Text | str | None]


def print_run(run: RunRecord, as_json: bool) -> None:
    if as_json:
        print_json(run)
        return
    title = Text.assemble((f"Run {run['run_id']}: ", "bold"), status_cell(run["status"]))
    if why := run["phase"] or STOP_REASONS.get(run["stop_reason"] or ""):
        title.append(cell(f", {why}"))
    display(title, facts([*_request_facts(run), *_result_facts(run), *_effort_facts(run)]))


def runs_table(runs: list[RunRecord]) -> Table:
    columns = {
        "Run": [cell(run["run_id"]) for run in runs],
        "Status": [status_cell(run["status"]) for run in runs],
        "Instance": [cell(_short_name(run)) for run in runs],
        "Jobs": [cell(run["jobs"]) for run in runs],
        "Method": [cell(run["method"]) for run in runs],
        "α/β": [cell(f"{run['alpha']:g}/{run['beta']:g}") for run in runs],
        "Objective": [cell(number(run["objective"])) for run in runs],
        "Gap": [cell("optimal" if run["optimal"] else percent(run["gap"])) for run in runs],
        "Time": [cell(duration(run["solve_seconds"])) for run in runs],
        "Submitted": [cell(local_time(run["submitted_at"], "%Y-%m-%d %H:%M")) for run in runs],
    }
    if sys.stdout.isatty() and shutil.get_terminal_size().columns < _WIDE_SCREEN:
        del columns["Submitted"], columns["Jobs"]
    result = table(
        *columns, numeric=("Run", "Jobs", "Objective", "Gap", "Time"), folding=("Instance",)
    )
    for row in zip(*columns.values(), strict=True):
        result.add_row(*row)
    return result


def events_table(events: list[EventRecord]) -> Table:
    headings = ("When", "Event", "Try", "By", "Host", "Version")
    result = table(*headings, numeric=("Try",), folding=("Event", "By", "Host"))
    for event in events:
        what = cell(event["kind"].replace("_", " "))
        if event["detail"]:
            what.append(paragraph(f": {event['detail']}", "dim"))
        result.add_row(
            cell(local_time(event["at"])),
            what,
            cell(event["attempt"] or None),
            *(cell(value) for value in (event["actor"], event["host"], event["version"])),
        )
    return result


def trace_table(points: list[TracePointRecord]) -> Table:
    headings = ("Seconds", "Objective", "Lower bound")
    result = table(*headings, numeric=headings)
    for point in points:
        result.add_row(
            f"{point['seconds']:,.3f}", number(point["objective"]), number(point["lower_bound"])
        )
    return result


def _short_name(run: RunRecord) -> str:
    name = run["instance_name"] or run["instance_id"][:_ID_DIGITS]
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def _request_facts(run: RunRecord) -> Iterator[_Fact]:
    identity = f"{counted(run['jobs'], 'job')}, id {run['instance_id'][:_ID_DIGITS]}"
    yield "Instance", f"{run['instance_name']} ({identity})" if run["instance_name"] else identity
    yield (
        "Method",
        _listed(
            run["method"],
            f"alpha {run['alpha']:g}, beta {run['beta']:g}, seed {run['seed']}",
            run["time_limit"] and f"limit {number(run['time_limit'])} s",
            run["iterations"] and counted(run["iterations"], "iteration"),
            run["target_gap"] and f"wanted gap {percent(run['target_gap'])}",
            run["threads"] > 1 and f"{run['threads']} threads",
            run["from_run_id"] and f"from run {run['from_run_id']}",
            run["priority"] and f"priority {run['priority']}",
        ),
    )


def _result_facts(run: RunRecord) -> Iterator[_Fact]:
    if run["objective"] is not None:
        label = "Objective" if run["status"] == "succeeded" else "Best so far"
        yield label, cell(number(run["objective"]), "bold")
        yield "Total completion", number(run["total_completion"])
        yield "Max earliness", number(run["max_earliness"])
        if run["lower_bound"] is not None:
            proof = "optimal" if run["optimal"] else f"gap {percent(run['gap'])}"
            yield "Lower bound", f"{number(run['lower_bound'])} ({proof})"
        yield "Makespan", f"{number(run['makespan'])}, of which setups {number(run['total_setup'])}"
        warning = lateness_warning(run)
        yield "Late jobs", "none" if warning is None else cell(warning, "yellow")
        yield "Sequence", _abridged(run.get("sequence") or [])
    for note in run["notes"]:
        yield "Note", paragraph(note)
    if run["error"]:
        yield "Error", paragraph(run["error"], "red")


def _effort_facts(run: RunRecord) -> Iterator[_Fact]:
    if run["solve_seconds"] is not None:
        yield (
            "Effort",
            _listed(
                f"{duration(run['solve_seconds'])} solving",
                f"{duration(run['wall_seconds'])} in all",
                f"{duration(run['cpu_seconds'])} CPU",
                run["peak_memory_bytes"] and f"{run['peak_memory_bytes'] / 1e6:,.0f} MB",
                not run["foreground"] and f"{duration(run['queue_seconds'])} queued",
                run["attempts"] > 1 and f"{run['attempts']} attempts",
            ),
        )
    yield "Submitted", f"{local_time(run['submitted_at'])} by {run['submitted_by']}"
    yield "Solved on", run["host"] and f"{run['host']}, version {run['version']}"


def _listed(*parts: object) -> str:
    return ", ".join(str(part) for part in parts if part)


def _abridged(sequence: list[str]) -> str:
    if len(sequence) <= 2 * _SEQUENCE_HEAD:
        return ", ".join(sequence)
    shown = [*sequence[:_SEQUENCE_HEAD], "…", *sequence[-_SEQUENCE_TAIL:]]
    return f"{', '.join(shown)} (--json has all of it)"
